"""Forward chaining: one event's facts, and the firing of a rule on a match of them."""

from collections.abc import Sequence
from typing import Any

from msgspec import Struct

from meterlaw.engine.inference.parameters import Sourced
from meterlaw.engine.inference.rule import Rule
from meterlaw.engine.inference.scope import Scope
from meterlaw.engine.inference.strata import Call, Program
from meterlaw.facts.base import Citing, Drop, Entry, Fact, Keep
from meterlaw.facts.errors import InputError, RulesetError, as_ruleset_fault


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

    __slots__ = (
        *("program", "scope", "facts", "firings", "present", "ids_by_type"),
        *("sent", "failure", "_fired_once", "_tallied"),
    )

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
        # How many of the facts the matcher's open session has been offered.
        self.sent = 0
        self.failure: Exception | None = None
        bits = program.bits
        for fact in given:
            if (kind := type(fact)) in bits:
                self.ids_by_type[kind] = [len(self.facts)]
                self.present |= bits[kind]
                self.facts.append(fact)

    def fail(self, error: Exception, rule: Rule) -> None:
        if isinstance(error, InputError):
            error.refused_by = (self.scope.state.tariff, rule.name)
        self.failure = as_ruleset_fault(error, f"Rule {rule.name}")

    def finish(self) -> None:
        """A tally fires once more, if what followed from it gave more to add up."""
        for rule, call, ids, known in self._tallied[:]:
            if any(isinstance(fact, rule.gathers) for fact in self.facts[known:]):
                try:
                    self.fire(rule, call, ids, again=True)
                except Exception as error:
                    self.fail(error, rule)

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

    def fire(self, rule: Rule, call: Call, ids: tuple[int, ...], again: bool = False) -> None:
        if rule.gathered_patterns:
            rest = tuple(each for n, each in enumerate(ids) if n not in rule.gathered_patterns)
            if (rule, rest) in self._fired_once:
                return
            self._fired_once.add((rule, rest))
        facts, scope, asserts, by_type = self.facts, self.scope, rule.asserts, self.ids_by_type
        firing = Firing(rule, rule.clause, [*ids], [], [], [], [])
        probed, scope.consulted = scope.consulted, firing.consulted
        results: Any = call(self, facts, scope, firing.facts)
        if type(results) in asserts:
            results = (results,)
        elif not hasattr(results, "__iter__"):
            results = () if results is None else (results,)
        for result in results:
            kind = type(result)
            if kind in asserts:
                firing.derived.append(fact_id := len(facts))
                facts.append(result)
                if kind in by_type:
                    by_type[kind].append(fact_id)
                else:
                    by_type[kind] = [fact_id]
                    self.present |= self.program.bits[kind]
            elif kind is Keep or kind is Drop:
                firing.changes.append(result)
            elif kind is Citing:
                firing.clause = self._clause_of(result.source)
            else:
                raise RulesetError(
                    f"Rule {rule.name} gave a {kind.__name__}, "
                    "which its return annotation does not list."
                )
        scope.consulted = probed
        if rule.tallies and not again:
            self._tallied.append((rule, call, ids, len(facts)))
            if not firing.derived:
                return  # there was nothing to add up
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
