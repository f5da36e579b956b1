"""Why one rule gave nothing at one event, read from the rule's own conditions."""

from collections.abc import Sequence
from typing import Any, NamedTuple

from meterlaw.engine.explain.glossary import glossary
from meterlaw.engine.explain.needs import entry_for, lack_of, plain, shortfall
from meterlaw.engine.explain.obstacles import Check, Kind, Obstacle, about, joined
from meterlaw.engine.explain.wording import LIMITS, OPPOSITES, met, sentence, words
from meterlaw.engine.inference.chaining import WorkingMemory
from meterlaw.engine.inference.probes import check
from meterlaw.engine.inference.rule import Rule
from meterlaw.facts.base import Record
from meterlaw.facts.billing.account import Account
from meterlaw.facts.billing.bills import Billing
from meterlaw.facts.billing.lines import (
    ExportCredit,
    LeviedLine,
    PaperlessCredit,
    ScheduleLine,
    TaxCharge,
)
from meterlaw.facts.billing.rating import TODAYS_BILL
from meterlaw.facts.billing.riders import Levy
from meterlaw.facts.conclusions import Charge, Decision, Notice, Objection
from meterlaw.facts.errors import InputError
from meterlaw.facts.events import Event
from meterlaw.facts.patterns import Condition, Pattern

# How far an obstacle leaves an event from the outcome: all was met but for an exception; a
# condition failed; the account lacks what the rule is about.
EXCEPTED, UNMET, FAR = 1, 100, 10_000
# Each rule between the obstacle and the outcome leaves it a little further.
_ONE_RULE_BACK = 2
# The lines that an event charges only for the period that it bills.
PERIOD_LINES = (ScheduleLine, LeviedLine, ExportCredit, PaperlessCredit)


class Diagnosis(NamedTuple):
    distance: int
    obstacles: tuple[Obstacle, ...]


class Examiner:
    """The working memory of one event, questioned after the fact."""

    def __init__(self, memory: WorkingMemory) -> None:
        self._memory = memory
        self._terms = glossary(memory.scope.state.tariff)
        self._makers = {each: firing for firing in memory.firings for each in firing.derived}
        self._known: dict[tuple[Rule, type], Diagnosis] = {}

    def diagnose(self, rule: Rule, wanted: type) -> Diagnosis:
        """Why the rule asserted no fact of the wanted type."""
        if (rule, wanted) not in self._known:
            self._known[rule, wanted] = Diagnosis(FAR * FAR, ())  # rules may chain in a circle
            self._known[rule, wanted] = self._diagnose(rule, wanted)
        return self._known[rule, wanted]

    def grounds(self, fact_id: int) -> Obstacle:
        """A derived fact as an exception, with the conditions that raised it."""
        facts, firing = self._memory.facts, self._makers[fact_id]
        rule = firing.rule
        # A rule that turns objections into a decision has no grounds of its own.
        earlier = [n for n in firing.facts if self._objects(n)]
        checks = [
            self._check(condition, facts[each], raised=True)
            for pattern, each in zip(rule.when, firing.facts, strict=False)
            for condition in pattern.conditions
            if condition.operand is not None
        ]
        text = getattr(facts[fact_id], "text", None) or rule.gist
        if isinstance(facts[fact_id], Notice):  # its text is the whole letter
            text = f"Another letter goes out in its place: {words(facts[fact_id].code)}"
        because = [self.grounds(each) for each in earlier]
        return self._obstacle("exception", text, rule, checks, because, firing.clause)

    def _objects(self, fact_id: int) -> bool:
        fact = self._memory.facts[fact_id]
        return isinstance(fact, Objection | Decision) and fact.result != "eligible"

    def _diagnose(self, rule: Rule, wanted: type) -> Diagnosis:
        rated = issubclass(wanted, PERIOD_LINES)
        if rated and not self._candidates(Pattern(Billing), {}):
            return self._missing(rule, Pattern(Billing))
        # Of all the periods that an event rates, only today's has lines that are charged.
        keys = {"job": TODAYS_BILL} if rated else {}
        found: list[Diagnosis] = []
        for pattern in rule.when:
            candidates = self._candidates(pattern, keys)
            if pattern.type is Levy:  # one rule gives riders and taxes alike
                facts, tax = self._memory.facts, wanted is TaxCharge
                candidates = [
                    (fact_id, failed)
                    for fact_id, failed in candidates
                    if facts[fact_id].terms.tax == tax and all(c.field != "kind" for c in failed)
                ]
            if candidates:
                fact_id, failed = min(candidates, key=lambda each: len(each[1]))
                for key in getattr(pattern.type, "joins_on", ()):
                    keys.setdefault(key, getattr(self._memory.facts[fact_id], key))
                if failed:
                    found.append(self._failed(rule, fact_id, failed))
            else:
                found.append(self._missing(rule, pattern))
        blockers = {
            fact_id: self._blocker(rule, fact_id)
            for pattern in rule.unless
            for fact_id, failed in self._candidates(pattern, keys)
            if not failed
        }
        if blockers:
            # Beside an exception, what else went undone at the event is beside the point.
            found = [Diagnosis(EXCEPTED, tuple(blockers.values())), *filter(_lacks, found)]
        if not found:
            obstacle = self._gave_nothing(rule, wanted)
            return Diagnosis(EXCEPTED if obstacle.kind == "zero" else 2 * UNMET, (obstacle,))
        distance = sum(each.distance for each in found)
        found = [each for each in found if each.distance >= FAR] or found
        # Two missing facts may go back to one cause.
        distinct = {
            tuple(r.text for r in o.roots): o
            for each in reversed(found)
            for o in reversed(each.obstacles)
        }
        return Diagnosis(distance, tuple(reversed(distinct.values())))

    def _candidates(
        self, pattern: Pattern, keys: dict[str, int]
    ) -> list[tuple[int, list[Condition]]]:
        """Each fact of the pattern's type, with the conditions that it fails."""
        joins = getattr(pattern.type, "joins_on", ())
        return [
            (fact_id, failed)
            for fact_id, fact in enumerate(self._memory.facts)
            if isinstance(fact, pattern.type)
            and all(getattr(fact, k) == keys[k] for k in joins if k in keys)
            for failed in [[c for c in pattern.conditions if not self._values(c, fact)[0]]]
            if not any(each.field in joins for each in failed)
        ]

    def _values(self, condition: Condition, fact: Any) -> tuple[bool, Any, Any]:
        try:
            return check(condition, fact, self._memory.scope)
        except InputError:  # the step never came to ask for this parameter
            return False, getattr(fact, condition.field), "a figure that is not yet in force"

    def _check(self, condition: Condition, fact: Any, *, raised: bool = False) -> Check:
        """A limit that raised an exception is turned round, to say what was needed."""
        values = self._values(condition, fact)[1:]
        actual, needed = map(plain, values)
        test: str = condition.operator
        if raised and test in LIMITS:
            test, raised = OPPOSITES[test], False
        found = condition.field, actual, test, needed
        text = met(*found) if raised else shortfall(fact, *found)
        return Check(words(type(fact).__name__), *found, text)

    def _failed(self, rule: Rule, fact_id: int, failed: list[Condition]) -> Diagnosis:
        fact = self._memory.facts[fact_id]
        checks = [self._check(each, fact) for each in failed]
        because = [self.grounds(fact_id)] if self._objects(fact_id) else []
        obstacle = self._obstacle("condition", joined(checks), rule, checks, because)
        return Diagnosis(UNMET + len(checks) - 1, (obstacle,))

    def _missing(self, rule: Rule, pattern: Pattern) -> Diagnosis:
        kind = pattern.type
        attempts = [
            self.diagnose(maker, kind)
            for maker in self._memory.program.rules
            if any(issubclass(each, kind) for each in maker.asserts)
        ]
        if not attempts or issubclass(kind, Record | Event):
            return Diagnosis(FAR, (self._obstacle("missing", lack_of(kind), rule),))
        nearest = min(attempts, key=lambda each: each.distance)
        unexplained = all(r.kind == "nothing" for each in nearest.obstacles for r in each.roots)
        if unexplained and entry_for(kind, "absent"):
            return Diagnosis(nearest.distance, (self._obstacle("missing", lack_of(kind), rule),))
        missing = self._obstacle("missing", lack_of(kind), rule, because=nearest.obstacles)
        return Diagnosis(nearest.distance + _ONE_RULE_BACK, (missing,))

    def _blocker(self, rule: Rule, fact_id: int) -> Obstacle:
        if fact_id in self._makers:
            return self.grounds(fact_id)
        return self._obstacle("exception", about(type(self._memory.facts[fact_id])), rule)

    def _gave_nothing(self, rule: Rule, wanted: type) -> Obstacle:
        for fact_id, firing in self._makers.items():
            fact = self._memory.facts[fact_id]
            meant = firing.rule is rule and issubclass(type(fact), wanted)
            if meant and isinstance(fact, Charge) and not fact.amount:
                return self._obstacle("zero", f"The amount came to zero. {fact.text}", rule)
        return self._obstacle("nothing", lack_of(wanted), rule)

    def _obstacle(
        self,
        kind: Kind,
        text: str,
        rule: Rule,
        checks: Sequence[Check] = (),
        because: Sequence[Obstacle] = (),
        clause: str | None = None,
    ) -> Obstacle:
        clause = clause or str(rule.clause)
        # A rule's reading says what follows from it, which does not matter where it gave nothing.
        reading = rule.reading if kind == "exception" else None
        return Obstacle(
            kind=kind,
            text=sentence(text),
            rule=rule.name,
            clause=clause,
            clause_title=self._terms.title(clause),
            basis="law" if rule.basis == "reading" and not reading else rule.basis,
            reading=reading,
            checks=tuple(checks),
            because=tuple(because),
        )


def _lacks(found: Diagnosis) -> bool:
    """The rule is not for this account at all."""
    roots = (root for each in found.obstacles for root in each.roots)
    account = words(Account.__name__)
    return found.distance >= FAR or any(c.fact == account for r in roots for c in r.checks)
