"""A rule's conditions as data: the matcher compiles them, and why-not reads them."""

import linecache
import re
import traceback
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from typing import Any, Literal

from meterlaw.facts.errors import RulesetError, did_you_mean

Operator = Literal[
    "is", "is not", "one of", "none of", "includes", "below", "at most", "above", "at least"
]


@dataclass(frozen=True)
class Named:
    """A value looked up when the rule is matched."""

    source: Literal["law", "policy", "own", "today"]
    name: str


@dataclass(frozen=True)
class Shifted:
    """A date some days or months from another."""

    day: object
    count: object
    shift: Callable[[Any, int], Any]
    direction: Literal[1, -1]


@dataclass(frozen=True)
class Comparison:
    operator: Operator
    operand: object


@dataclass(frozen=True)
class Condition:
    field: str
    operator: Operator
    operand: object


@dataclass(frozen=True)
class Pattern:
    """The facts of one type, or of its subtypes, that meet every condition."""

    type: type
    conditions: tuple[Condition, ...] = ()


def pattern(fact_type: type, tests: dict[str, object]) -> Pattern:
    conditions = []
    for field, test in tests.items():
        for each in test if isinstance(test, list) else [test]:
            comparison = each if isinstance(each, Comparison) else Comparison("is", each)
            conditions.append(Condition(field, comparison.operator, comparison.operand))
    made = Pattern(fact_type, tuple(conditions))
    # A tariff may add fields to some types, so their names wait for its check.
    if not getattr(fact_type, "takes_added_fields", False) and (fault := unknown_field(made)):
        raise RulesetError(f"{_where_written()}: {fault}")
    return made


def unknown_field(tested: Pattern, added: Iterable[str] = ()) -> str | None:
    kind = tested.type
    declared = [*getattr(kind, "model_fields", ()), *added]
    for condition in tested.conditions:
        own = [each.name for each in names_in(condition.operand) if each.source == "own"]
        for field in (condition.field, *own):
            if field not in declared and not hasattr(kind, field):
                known = {*dir(kind), *declared}
                mend = did_you_mean(field, sorted(name for name in known if name[0] != "_"))
                return f"{kind.__name__} has no field '{field}'. {mend}"
    return None


def names_in(operand: object) -> Iterator[Named]:
    if isinstance(operand, Shifted):
        yield from names_in(operand.day)
        yield from names_in(operand.count)
    elif isinstance(operand, Named):
        yield operand


def _where_written() -> str:
    """A decorator's patterns are made before its rule is, so the name comes from the source."""
    caller = traceback.extract_stack(limit=4)[0]
    lines, line = linecache.getlines(caller.filename), caller.lineno or 1
    opening = next((text for text in reversed(lines[:line]) if text[:1].strip()), "")
    named = re.search(r"^def (\w+)", "".join(lines[line:]), re.MULTILINE)
    place = f"{caller.filename}:{line}"
    return f"{place}: rule {named[1]}" if named and opening.startswith("@") else place
