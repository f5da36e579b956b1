"""A rule: conditions that are data, and a small function that says what follows from them."""

import inspect
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from functools import cached_property
from types import NoneType, UnionType
from typing import Any, Literal, NoReturn, Union, get_args, get_origin, get_type_hints

from meterlaw.engine.inference.notation import as_patterns, is_fact
from meterlaw.engine.inference.scope import SCOPE_NAMES
from meterlaw.facts.base import Choice, Citing, Drop, Fact, Keep, Tally
from meterlaw.facts.conclusions import Conclusion
from meterlaw.facts.errors import RulesetError
from meterlaw.facts.outcomes import Basis
from meterlaw.facts.patterns import Pattern, names_in


@dataclass(frozen=True)
class Argument:
    """Where one argument of a rule's function comes from."""

    source: Literal["match", "all", "optional", "scope"]
    # A position among the rule's patterns, a type to gather, or a view of the scope.
    key: Any


@dataclass(frozen=True, eq=False)
class Rule:
    name: str
    gist: str
    body: Callable[..., Any]
    when: tuple[Pattern, ...]
    unless: tuple[Pattern, ...]
    arguments: tuple[Argument, ...]
    # The places of the patterns whose type is also gathered: one match or many, they fire once.
    gathered_patterns: tuple[int, ...]
    asserts: tuple[type[Fact], ...]
    # True for a check on input, which only ever raises.
    refuses: bool
    clause: str | None
    # What the rule takes from our reading of the text and not from the text itself.
    reading: str | None
    # True for a rule that a tariff goes without, where none of its other rules gives what it needs.
    optional: bool = False
    # What other rules must be there to make of this one's work, or it would be lost in silence.
    leads_to: tuple[type[Fact], ...] = ()

    @property
    def place(self) -> tuple[str, int, str]:
        """Matches of one round fire in this order, however a tariff lists its rules."""
        return self.body.__module__, self.body.__code__.co_firstlineno, self.name

    def under(self, clause: str | None, reading: str | None) -> "Rule":
        """A copy. `replace` would be slow enough to show in a short run."""
        cited = object.__new__(Rule)
        vars(cited).update(vars(self), clause=clause, reading=reading)
        return cited

    @cached_property
    def needs(self) -> frozenset[type]:
        return frozenset(each.type for each in self.when)

    @cached_property
    def gives(self) -> frozenset[type]:
        """The types of pattern that what it asserts can meet."""
        return frozenset(base for kind in self.asserts for base in kind.__mro__)

    @cached_property
    def concludes(self) -> bool:
        return Conclusion in self.gives

    @cached_property
    def tallies(self) -> bool:
        return any(issubclass(kind, Tally) for kind in self.asserts)

    @cached_property
    def gathers(self) -> tuple[type, ...]:
        return tuple(each.key for each in self.arguments if each.source in ("all", "optional"))

    @property
    def codes(self) -> tuple[str, ...]:
        """The codes of the outcomes that the rule can give."""
        kinds = (kind for kind in self.asserts if issubclass(kind, Conclusion))
        return tuple(kind.code for kind in kinds if isinstance(kind.code, str))

    @property
    def basis(self) -> Basis:
        operands = (test.operand for each in self.when for test in each.conditions)
        kinds = (*self.asserts, *(each.type for each in self.when))
        if any(map(_is_policy, operands)) or any(issubclass(kind, Choice) for kind in kinds):
            return "policy"
        return "reading" if self.reading else "law"


def rule(
    *,
    clause: str | None = None,
    when: Iterable[Pattern | type] = (),
    unless: Iterable[Pattern | type] = (),
    reading: str | None = None,
    optional: bool = False,
    leads_to: Iterable[type[Fact]] = (),
) -> Callable[[Callable[..., Any]], Rule]:
    """Make a rule of a function. docs/writing-a-rule.md explains the notation."""

    def define(body: Callable[..., Any]) -> Rule:
        hints = get_type_hints(body)
        if "return" not in hints or not body.__doc__:
            raise RulesetError(f"Rule {body.__name__} needs a return annotation and a docstring.")
        returns = hints.pop("return")
        patterns = as_patterns(body.__name__, "when", when)
        arguments = tuple(_argument(body, name, hint, patterns) for name, hint in hints.items())
        if len(arguments) != body.__code__.co_argcount:
            raise RulesetError(f"Every argument of rule {body.__name__} needs an annotation.")
        if not patterns:
            raise RulesetError(f"Rule {body.__name__} matches no fact, so it can never fire.")
        return Rule(
            name=body.__name__,
            gist=" ".join(inspect.cleandoc(body.__doc__).split()),
            body=body,
            when=tuple(patterns),
            unless=tuple(as_patterns(body.__name__, "unless", unless)),
            arguments=arguments,
            gathered_patterns=tuple(
                place
                for place, pattern in enumerate(patterns)
                if Argument("all", pattern.type) in arguments
            ),
            asserts=tuple(dict.fromkeys(_asserted_types(body, returns))),
            refuses=returns is NoReturn,
            clause=clause,
            reading=reading,
            optional=optional,
            leads_to=tuple(leads_to),
        )

    return define


def _is_policy(operand: object) -> bool:
    return any(each.source == "policy" for each in names_in(operand))


def _argument(body: Callable[..., Any], name: str, hint: Any, patterns: list[Pattern]) -> Argument:
    """Bind one argument. A fact that `when` does not mention is added to the patterns."""
    if hint in SCOPE_NAMES:
        return Argument("scope", hint)
    origin, members = get_origin(hint), get_args(hint)
    if origin is list and is_fact(members[0]):
        return Argument("all", members[0])
    if origin in (Union, UnionType) and members[1:] == (NoneType,) and is_fact(members[0]):
        return Argument("optional", members[0])
    if not is_fact(hint):
        raise RulesetError(
            f"Argument '{name}' of rule {body.__name__} is not a fact. Annotate it with a type of "
            "fact or event, a list of one, or a view such as Parameters or History."
        )
    for position, pattern in enumerate(patterns):
        if issubclass(pattern.type, hint):
            return Argument("match", position)
    patterns.append(Pattern(hint))
    return Argument("match", len(patterns) - 1)


def _asserted_types(body: Callable[..., Any], hint: Any) -> Iterator[type[Fact]]:
    if members := get_args(hint):
        for member in members:
            yield from _asserted_types(body, member)
    elif isinstance(hint, type) and issubclass(hint, Fact):
        if issubclass(hint, Conclusion) and not hasattr(hint, "code"):
            raise RulesetError(
                f"Rule {body.__name__} gives {hint.__name__}, which has no code. "
                'Add one, as in `code: ClassVar[str] = "meter_test_fee"`.'
            )
        yield hint
    elif hint not in (Keep, Drop, Citing, NoneType, NoReturn, Ellipsis):
        raise RulesetError(f"Rule {body.__name__} returns {hint}, which is not a fact.")
