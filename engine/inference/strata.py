"""The order in which rules may run: a fact is negated or gathered only once it is complete."""

from collections.abc import Callable, Collection, Iterable, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any

from meterlaw.engine.inference.inlining import Inliner
from meterlaw.engine.inference.matcher import Network, Shape
from meterlaw.engine.inference.rule import Argument, Rule
from meterlaw.engine.inference.scope import SCOPE_NAMES
from meterlaw.facts.base import Record
from meterlaw.facts.errors import RulesetError

# Calls a rule's function for one match, given the memory, its facts and scope, and the ids.
Call = Callable[..., Any]


@dataclass(frozen=True, eq=False)
class Compiled:
    rules: tuple[Rule, ...]
    calls: tuple[Call, ...]
    shapes: Sequence[Shape]
    # The types of fact that the rules look at, and those of them that are there from the start.
    types: tuple[type, ...]
    opening: tuple[type, ...]
    # Whether what one of these rules asserts can meet another's pattern.
    chains: bool
    # The places of the rules that give a tally.
    tallying: frozenset[int]

    @cached_property
    def alone(self) -> Network:
        return Network(self.shapes, self.types)

    @cached_property
    def shared(self) -> Network:
        return Network(self.shapes, self.types, shared=True)


class Stratum:
    """Rules that chain freely among themselves."""

    def __init__(self, rules: Sequence[Rule], bits: dict[type, int]) -> None:
        self.rules = rules
        self._bits = bits
        self._calls: dict[Rule, Call] = {}
        self._alike: dict[tuple[tuple[Rule, ...], tuple[type, ...]], Compiled] = {}
        mentioned = tuple({each.type for rule in rules for each in (*rule.when, *rule.unless)})
        self.relevant = sum(bit for kind, bit in bits.items() if issubclass(kind, mentioned))
        # By the set of relevant fact types present. None where no rule can fire.
        self.compiled: dict[int, Compiled | None] = {}

    def compile(self, present: int) -> Compiled | None:
        """A session costs by the size of its network, so it holds only what can be reached."""
        types = {kind for kind, bit in self._bits.items() if bit & present}
        rules = reachable(self.rules, types)
        if not rules:
            return None
        asserted = {kind for rule in rules for kind in rule.asserts}
        shapes = [
            (rule.when, [each for each in rule.unless if _any_is(types, each.type)])
            for rule in rules
        ]
        seen = tuple({each.type for when, unless in shapes for each in (*when, *unless)})
        met = tuple(
            kind for kind in self._bits if kind in types | asserted and issubclass(kind, seen)
        )
        opening = tuple(kind for kind in met if kind in types)
        # Events that differ only in facts which these rules ignore can share a session.
        if (key := (tuple(rules), opening)) not in self._alike:
            self._alike[key] = Compiled(
                rules=tuple(rules),
                calls=tuple(map(self._call, rules)),
                shapes=shapes,
                types=met,
                opening=opening,
                chains=not asserted.isdisjoint(met),
                tallying=frozenset(place for place, rule in enumerate(rules) if rule.tallies),
            )
        return self._alike[key]

    def _call(self, rule: Rule) -> Call:
        if rule not in self._calls:
            code = Inliner()
            arguments = ", ".join(self._argument(rule, each, code) for each in rule.arguments)
            call = f"{code.name(rule.body)}({arguments})"
            self._calls[rule] = code.function("memory, facts, scope, ids", call)
        return self._calls[rule]

    def _argument(self, rule: Rule, argument: Argument, code: Inliner) -> str:
        if argument.source == "match":
            return f"facts[ids[{argument.key}]]"
        if argument.source == "scope":
            return SCOPE_NAMES[argument.key].format(kind=code.name(argument.key))
        kinds = tuple(kind for kind in self._bits if issubclass(kind, argument.key))
        joins = tuple(
            (key, places[0])
            for key in argument.key.joins_on
            if (places := [n for n, each in enumerate(rule.when) if key in _keys(each.type)])
        )
        gathering = f"memory.gather({code.name(kinds)}, {code.name(joins)}, ids)"
        if argument.source == "optional":
            gathering = f"memory.at_most_one({gathering}, {code.name(rule)})"
        absent = "[]" if argument.source == "all" else "None"
        mask = sum(self._bits[kind] for kind in kinds)
        return f"({gathering} if memory.present & {mask} else {absent})"


def _keys(kind: type) -> tuple[str, ...]:
    return getattr(kind, "joins_on", ())


class Program:
    """The rules of one tariff that one type of event can reach, in strata."""

    def __init__(self, rules: Sequence[Rule], event_type: type) -> None:
        patterns = (each.type for rule in rules for each in (*rule.when, *rule.unless))
        gathered = (kind for rule in rules for kind in rule.gathers)
        records = [kind for kind in (*patterns, *gathered) if issubclass(kind, Record)]
        self.rules = reachable(rules, [event_type, *records])
        types = [event_type, *records, *(kind for rule in self.rules for kind in rule.asserts)]
        self.bits = {kind: 1 << place for place, kind in enumerate(dict.fromkeys(types))}
        levels = _levels(self.rules)
        self.strata = [
            Stratum([rule for rule in self.rules if levels[rule] == level], self.bits)
            for level in sorted(set(levels.values()))
        ]


def reachable(rules: Sequence[Rule], given: Iterable[type]) -> list[Rule]:
    """The rules that could fire, starting from facts of the given types."""
    available = {base for kind in given for base in kind.__mro__}
    waiting = list(rules)
    while found := [rule for rule in waiting if rule.needs <= available]:
        waiting = [rule for rule in waiting if not rule.needs <= available]
        available.update(*(rule.gives for rule in found))
    return [rule for rule in rules if rule.needs <= available]


def _any_is(types: Collection[type], base: type) -> bool:
    return any(issubclass(kind, base) for kind in types)


# A rule, one that it waits for, and the number of strata that must lie between them.
_Wait = tuple[Rule, Rule, int]


def _with_tally_last(tally: Rule, waits: list[_Wait]) -> list[_Wait]:
    """A tally needs no stratum of its own, and does not wait for the rules that build on it."""
    following = {tally}
    while more := {rule for rule, producer, _ in waits if producer in following} - following:
        following |= more
    return [
        (rule, producer, 0 if rule is tally else gap)
        for rule, producer, gap in waits
        if rule is not tally or producer not in following
    ]


def _levels(rules: Sequence[Rule]) -> dict[Rule, int]:
    producers: dict[type, list[Rule]] = {}
    for rule in rules:
        for base in rule.gives:
            producers.setdefault(base, []).append(rule)
    waits = [
        (rule, producer, gap)
        for rule in rules
        for types, gap in (
            ([each.type for each in rule.when], 0),
            ([*(each.type for each in rule.unless), *rule.gathers], 1),
        )
        for kind in types
        for producer in producers.get(kind, ())
    ]
    for tally in (rule for rule in rules if rule.tallies):
        waits = _with_tally_last(tally, waits)
    levels = dict.fromkeys(rules, 0)
    for _ in range(len(rules) + 1):
        raised = []
        for rule, producer, gap in waits:
            if levels[rule] < levels[producer] + gap:
                levels[rule] = levels[producer] + gap
                raised.append(rule.name)
        if not raised:
            return levels
    raise RulesetError(
        "These rules are in or behind a cycle that negates or gathers its own conclusions: "
        + ", ".join(sorted(set(raised)))
    )
