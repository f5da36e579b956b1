"""Rules with one `when` test or one `unless` dropped, and the events where that would tell."""

from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from copy import copy
from dataclasses import dataclass, replace
from functools import cache
from typing import Any, NamedTuple

from meterlaw.engine.inference.chaining import WorkingMemory
from meterlaw.engine.inference.probes import check
from meterlaw.engine.inference.rule import Rule
from meterlaw.engine.inference.strata import Program, Stratum
from meterlaw.engine.inference.tariff import Tariff
from meterlaw.facts.errors import InputError
from meterlaw.facts.patterns import Condition, Named, Pattern, Shifted


class Guard(NamedTuple):
    """One condition of a rule, whichever tariffs adopt it."""

    body: Callable[..., Any]
    pattern: int
    # The place of a test in a pattern of `when`. None for a pattern of `unless`.
    test: int | None


@dataclass(frozen=True)
class DroppedCondition:
    target: Guard
    rule: Rule
    tariffs: Sequence[Tariff]

    def __str__(self) -> str:
        _, place, test = self.target
        if test is None:
            pattern = self.rule.unless[place]
            dropped = f"unless {_worded(pattern.type, pattern.conditions)}"
        else:
            pattern = self.rule.when[place]
            dropped = f"when {_worded(pattern.type, pattern.conditions[test : test + 1])}"
        module = self.rule.body.__module__.removeprefix("meterlaw.rulesets.")
        return f"{module} {self.rule.name}: {dropped}"

    @contextmanager
    def applied(self) -> Iterator[None]:
        for tariff in self.tariffs:
            vars(tariff)["program"] = self._programs_of(tariff)
        try:
            yield
        finally:
            for tariff in self.tariffs:
                del vars(tariff)["program"]

    def _programs_of(self, tariff: Tariff) -> Callable[[type], Program]:
        """Only the rule's own stratum is compiled anew. Fewer conditions never need more strata."""

        @cache
        def program(event_type: type) -> Program:
            mutant = copy(Tariff.program(tariff, event_type))
            mutant.strata = [
                Stratum([self._loosened(rule) for rule in stratum.rules], mutant.bits)
                if any(rule.body is self.target.body for rule in stratum.rules)
                else stratum
                for stratum in mutant.strata
            ]
            return mutant

        return program

    def _loosened(self, rule: Rule) -> Rule:
        body, place, test = self.target
        if rule.body is not body:
            return rule
        if test is None:
            return replace(rule, unless=_without(rule.unless, place))
        when = list(rule.when)
        when[place] = replace(when[place], conditions=_without(when[place].conditions, test))
        return replace(rule, when=tuple(when))


def dropped_conditions(tariffs: Sequence[Tariff]) -> Iterator[DroppedCondition]:
    rules = {rule.body: rule for tariff in tariffs for rule in tariff.rules}
    for body, rule in sorted(rules.items(), key=lambda each: each[1].place):
        for place, pattern in enumerate(rule.when):
            for test in range(len(pattern.conditions)):
                yield DroppedCondition(Guard(body, place, test), rule, tariffs)
        for place in range(len(rule.unless)):
            yield DroppedCondition(Guard(body, place, None), rule, tariffs)


def lone_obstacles(memory: WorkingMemory) -> Iterator[Guard]:
    """The conditions that alone kept a rule from firing on some facts of this event."""
    present = {base for kind in memory.ids_by_type for base in kind.__mro__}
    for rule in memory.program.rules:
        if all(pattern.type in present for pattern in rule.when):
            yield from _obstacles(rule, memory, 0, {}, [])


def _obstacles(
    rule: Rule, memory: WorkingMemory, place: int, keys: dict[str, Any], failed: list[Guard]
) -> Iterator[Guard]:
    """Extend a match of the patterns before `place`, for as long as at most one test fails."""
    if place == len(rule.when):
        failed = failed + [
            Guard(rule.body, number, None)
            for number, pattern in enumerate(rule.unless)
            if any(not unmet for _, unmet in _candidates(pattern, memory, keys))
        ]
        if len(failed) == 1:
            yield failed[0]
        return
    for joined, unmet in _candidates(rule.when[place], memory, keys):
        if len(failed) + len(unmet) <= 1:
            more = [Guard(rule.body, place, test) for test in unmet]
            yield from _obstacles(rule, memory, place + 1, keys | joined, failed + more)


def _candidates(
    pattern: Pattern, memory: WorkingMemory, keys: dict[str, Any]
) -> Iterator[tuple[dict[str, Any], list[int]]]:
    """For each fact of the type that agrees with the keys: its own, and the tests that it fails."""
    for kind, ids in memory.ids_by_type.items():
        if issubclass(kind, pattern.type):
            for fact in (memory.facts[each] for each in ids):
                joined = {key: getattr(fact, key) for key in getattr(pattern.type, "joins_on", ())}
                if all(keys.get(key, value) == value for key, value in joined.items()):
                    tests = enumerate(pattern.conditions)
                    yield joined, [place for place, test in tests if _fails(test, fact, memory)]


def _fails(condition: Condition, fact: Any, memory: WorkingMemory) -> bool:
    try:
        return not check(condition, fact, memory.scope).holds
    except InputError:  # it reads a parameter that is not in force yet
        return True


def _without(items: tuple[Any, ...], place: int) -> tuple[Any, ...]:
    return (*items[:place], *items[place + 1 :])


def _worded(kind: type, tests: Sequence[Condition]) -> str:
    worded = ", ".join(f"{each.field} {each.operator} {_operand(each.operand)}" for each in tests)
    return f"{kind.__name__}({worded})" if tests else kind.__name__


def _operand(operand: object) -> str:
    if isinstance(operand, Shifted):
        sign = "+" if operand.direction > 0 else "-"
        return f"{_operand(operand.day)} {sign} {_operand(operand.count)}"
    return (operand.name or operand.source) if isinstance(operand, Named) else str(operand)
