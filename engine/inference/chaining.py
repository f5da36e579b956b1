"""Forward chaining: one event's facts through each stratum in turn, to a fixed point."""

from collections.abc import Sequence
from typing import Any

from msgspec import Struct

from meterlaw.engine.inference.matcher import LOCK, Match
from meterlaw.engine.inference.parameters import Sourced
from meterlaw.engine.inference.rule import Rule
from meterlaw.engine.inference.scope import Scope
from meterlaw.engine.inference.strata import Call, Compiled, Program
from meterlaw.facts.base import Citing, Drop, Entry, Fact, Keep
from meterlaw.facts.errors import InputError, RulesetError

# Far above what the largest valid event derives; past it, rules are feeding each other.
MOST_FACTS = 200_000


class Firing(Struct, gc=False):
    """One rule applied to one match. A fact's id is its place in the working memory."""

    rule: Rule
    clause: str | None
    # Those of the rule's patterns first, in their order, then those gathered.
    facts: list[int]
    consulted: list[Sourced | Entry]
    derived: list[int]
    changes: list[Keep | Drop]
    outcomes: list[str]


class WorkingMemory:
    """The facts of one event and the firings that derived them. Nothing is ever retracted."""

    def __init__(self, program: Program, scope: Scope, given: Sequence[Any]) -> None:
        self.program = program
        self.scope = scope
        self.facts: list[Any] = [None]  # id 0 is the matcher's stage fact
        self.firings: list[Firing] = []
        # The program's bits for the types of which there is a fact.
        self.present = 0
        self.ids_by_type: dict[type, list[int]] = {}
        self._fired_once: set[tuple[Rule, tuple[int, ...]]] = set()
        # Each tally's match, with the number of facts that there were once it had fired.
        self._tallied: list[tuple[Rule, Call, tuple[int, ...], int]] = []
        for fact in given:
            if (kind := type(fact)) in program.bits:
                self._assert(fact, kind)

    def run(self) -> None:
        with LOCK:
            for stratum in self.program.strata:
                if present := self.present & stratum.relevant:
                    if present not in stratum.compiled:
                        stratum.compiled[present] = stratum.compile(present)
                    if compiled := stratum.compiled[present]:
                        self._exhaust(compiled)
        for rule, call, ids, known in self._tallied:
            gathered = rule.gathers
            if any(isinstance(fact, gathered) for fact in self.facts[known:]):
                self._fire(rule, call, ids)

    def gather(
        self, kinds: tuple[type, ...], joins: tuple[tuple[str, int], ...], ids: list[int]
    ) -> list[Any]:
        """The facts of some types that agree with the matched ones on the keys they share.

        Their ids are added to those of the match, for the trace.
        """
        facts, by_type = self.facts, self.ids_by_type
        found: list[int] = []
        for kind in kinds:
            if kind in by_type:
                found += by_type[kind]
        for key, place in joins:
            value = getattr(facts[ids[place]], key)
            found = [each for each in found if getattr(facts[each], key) == value]
        found.sort()
        matched, gathered = tuple(ids), []
        for each in found:
            gathered.append(facts[each])
            if each not in matched:
                ids.append(each)
        return gathered

    @staticmethod
    def at_most_one(gathered: list[Any], rule: Rule) -> Any:
        if len(gathered) > 1:
            raise RulesetError(f"Rule {rule.name} expects one {type(gathered[0]).__name__}.")
        return gathered[0] if gathered else None

    def _exhaust(self, compiled: Compiled) -> None:
        network, facts, scope = compiled.network, self.facts, self.scope
        encoders, by_type = network.encoders, self.ids_by_type
        messages = []
        for kind, encode in compiled.opening:
            for fact_id in by_type[kind]:
                messages.append(encode(fact_id, facts[fact_id], scope))
        try:
            matches = network.open(messages)
            held: list[Match] = []
            while matches or held:
                first_new = len(facts)
                for place, ids in matches:
                    if place in compiled.tallying:
                        held.append((place, ids))
                    else:
                        self._fire(compiled.rules[place], compiled.calls[place], ids)
                if not matches:
                    place, ids = held.pop(0)
                    self._tally(compiled.rules[place], compiled.calls[place], ids)
                if not (compiled.chains or held):
                    break
                if len(facts) > MOST_FACTS:
                    raise RulesetError(f"Rule {self.firings[-1].rule.name} never stops firing.")
                messages = []
                for fact_id in range(first_new, len(facts)):
                    if (kind := type(facts[fact_id])) in encoders:
                        messages.append(encoders[kind](fact_id, facts[fact_id], scope))
                matches = network.add(messages) if messages else []
        finally:
            network.close()

    def _tally(self, rule: Rule, call: Call, ids: tuple[int, ...]) -> None:
        self._fire(rule, call, ids)
        if not self.firings[-1].derived:
            self.firings.pop()  # there was nothing to add up
        self._tallied.append((rule, call, ids, len(self.facts)))

    def _fire(self, rule: Rule, call: Call, ids: tuple[int, ...]) -> None:
        if rule.gathered_patterns:
            rest = tuple(each for n, each in enumerate(ids) if n not in rule.gathered_patterns)
            if (rule, rest) in self._fired_once:
                return
            self._fired_once.add((rule, rest))
        facts, scope, asserts = self.facts, self.scope, rule.asserts
        firing = Firing(rule, rule.clause, list(ids), [], [], [], [])
        probed, scope.consulted = scope.consulted, firing.consulted
        try:
            results: Any = call(self, facts, scope, firing.facts)
            if not hasattr(results, "__iter__"):
                results = () if results is None else (results,)
            for result in results:
                kind = type(result)
                if kind in asserts:
                    firing.derived.append(len(facts))
                    self._assert(result, kind)
                elif kind is Keep or kind is Drop:
                    firing.changes.append(result)
                elif kind is Citing:
                    firing.clause = self._clause_of(result.source)
                else:
                    raise RulesetError(
                        f"Rule {rule.name} gave a {kind.__name__}, "
                        "which its return annotation does not list."
                    )
        except InputError as error:
            error.refused_by = (scope.state.tariff, rule.name)
            raise
        scope.consulted = probed
        self.firings.append(firing)

    def _clause_of(self, source: Fact | str) -> str | None:
        if isinstance(source, str):
            return source
        facts = self.facts
        for firing in reversed(self.firings):
            for each in firing.derived:
                if facts[each] is source:
                    return firing.clause
        raise RulesetError(f"A rule cites a {type(source).__name__} that no rule asserted.")

    def _assert(self, fact: Any, kind: type) -> None:
        if kind in self.ids_by_type:
            self.ids_by_type[kind].append(len(self.facts))
        else:
            self.ids_by_type[kind] = [len(self.facts)]
            self.present |= self.program.bits[kind]
        self.facts.append(fact)
