"""A rule's `when` and `unless` as they were written, checked for slips."""

from collections.abc import Collection
from decimal import Decimal
from typing import Literal, get_args, get_origin

from meterlaw.facts.base import Entry, Fact
from meterlaw.facts.errors import RulesetError, did_you_mean
from meterlaw.facts.events import Event
from meterlaw.facts.patterns import Comparison, Condition, Named, Pattern

_FORM = "Write a type of fact, such as Account, or Account.where(field=test)."


def is_fact(kind: object) -> bool:
    return isinstance(kind, type) and issubclass(kind, Fact | Event)


def as_patterns(rule: str, part: str, given: object) -> list[Pattern]:
    if isinstance(given, str | type | Pattern) or not hasattr(given, "__iter__"):
        raise RulesetError(f"Rule {rule}: `{part}` is not a list. Write {part}=[...].")
    patterns = [each if isinstance(each, Pattern) else Pattern(each) for each in given]
    for each in patterns:
        if fault := fault_in(each):
            raise RulesetError(f"Rule {rule}, in `{part}`: {fault}")
    return patterns


def fault_in(pattern: Pattern, added: type = object) -> str | None:
    """`added` declares the fields that a tariff adds to the pattern's type."""
    kind = pattern.type
    if isinstance(kind, type) and issubclass(kind, Entry):
        return f"{kind.__name__} is history, which is never asserted. Look it up with History."
    if not is_fact(kind):
        return f"{getattr(kind, '__qualname__', None) or repr(kind)} is not a pattern. {_FORM}"
    return next(filter(None, (_fault_of(kind, each, added) for each in pattern.conditions)), None)


def _fault_of(kind: type, condition: Condition, added: type) -> str | None:
    field, operand = f"{kind.__name__}.{condition.field}", condition.operand
    listed = condition.operator in ("one of", "none of")
    if isinstance(operand, float):
        return f"{field} is tested against the float {operand}. Use a Decimal, or a parameter."
    if callable(operand) or isinstance(operand, Comparison | Pattern):
        return f"{field} is not tested against a value. Write a test such as above(LAW.name)."
    if listed and (isinstance(operand, str) or not isinstance(operand, Collection | Named)):
        return f"{field} needs several choices. Give a tuple of them."
    if isinstance(operand, list | set | dict):
        return f"{field} is tested against a {type(operand).__name__}. Give a tuple."
    if not listed and isinstance(operand, tuple) and any(map(_is_test, operand)):
        return f"{field} has a tuple of tests. Put them in a list, or use one_of."
    for word in operand if isinstance(operand, tuple) else (operand,):
        if isinstance(word, str) and (
            mend := _unless_possible((*kind.__mro__, *added.__mro__), condition.field, word)
        ):
            return f"{field} is never '{word}'. {mend}"
    return None


def _is_test(value: object) -> bool:
    return isinstance(value, Comparison)


def _unless_possible(bases: tuple[type, ...], field: str, word: str) -> str | None:
    declared = (vars(base).get("__annotations__", {}) for base in bases)
    annotation = next((each[field] for each in declared if field in each), None)
    if annotation in (bool, int, Decimal):
        return "Give the value without quotes."
    choices = get_args(annotation) if get_origin(annotation) is Literal else (word,)
    return None if word in choices else did_you_mean(word, map(str, choices))
