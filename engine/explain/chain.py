"""Which of an event's firings lie behind one outcome, and which of those bear on it."""

from typing import NamedTuple

from meterlaw.engine.explain.casefile import Fields, Fired, FiredFact
from meterlaw.engine.explain.glossary import Glossary
from meterlaw.facts.base import Choice
from meterlaw.facts.billing.bills import Billing, BillNote, BillPosted
from meterlaw.facts.billing.lines import RatedLine
from meterlaw.facts.billing.meters import BillingDemand, Usage
from meterlaw.facts.billing.rating import Netting, RatchetedDemand, Therms
from meterlaw.facts.billing.riders import IncludedTax
from meterlaw.facts.billing.standing import Difference, Rated
from meterlaw.facts.billing.statements import BillEntry
from meterlaw.facts.conclusions import Charge, Conclusion

_ENERGY, _DEMAND = (Usage, Therms, Netting), (BillingDemand, RatchetedDemand)
# A rate carries every quantity of its period, though each line is priced on one at most.
_NOT_PRICED_ON: dict[str, tuple[type, ...]] = {
    "monthly_charge": (*_ENERGY, *_DEMAND),
    "basic_charge": (*_ENERGY, *_DEMAND),
    "facilities_charge": (*_ENERGY, *_DEMAND),
    "demand_charge": _ENERGY,
    "energy_charge": _DEMAND,
    "force_majeure_credit": _ENERGY,
}


class Link(NamedTuple):
    """A firing, by its place in the event's trace, and what it concluded toward the outcome."""

    number: int
    derived: tuple[FiredFact, ...]
    # False where it only set the scene, as a meter read does for a late charge.
    bears: bool


class Chains:
    """One event's trace, read backward from any of its outcomes."""

    def __init__(self, trace: list[Fired], terms: Glossary) -> None:
        self._trace, self._terms = trace, terms
        self._givers = {each: n for n, fired in enumerate(trace) for each in fired.outcomes}
        self._makers = {fact.id: n for n, fired in enumerate(trace) for fact in fired.derived}
        derived = [fact for fired in trace for fact in fired.derived]
        differences, choices = terms.names((Difference,)), terms.names((Choice,))
        self._rerated = sum([fact.type in differences for fact in derived])
        self._choices = [fact for fact in derived if fact.type in choices]
        self._used: dict[int, list[FiredFact]] = {}

    def behind(self, outcome: Fields) -> list[Link]:
        """In firing order. The last gave the outcome."""
        trace, terms, makers = self._trace, self._terms, self._makers
        last = self._givers[outcome["id"]]
        aside = terms.names((Billing, BillNote, *_not_priced_on(outcome, trace[last])))
        summed_up = terms.names(self._summed_up(outcome["code"]))
        # By fact id: whether it bears on the outcome.
        wanted = {_own_fact(trace[last], outcome, terms).id: True}
        pending = {last}
        chain: list[Link] = []
        while pending:
            pending.remove(number := max(pending))
            fired = trace[number]
            derived = [fact for fact in fired.derived if fact.id in wanted]
            bearing = [fact for fact in derived if wanted[fact.id]]
            chain.append(Link(number, tuple(bearing or derived), bool(bearing)))
            deeper = not summed_up.issuperset([fact.type for fact in bearing])
            for fact in self._used_by(number):
                if not wanted.get(fact.id):
                    wanted[fact.id] = deeper and fact.type not in aside
                    pending.add(makers[fact.id])
            for fact in self._choices if deeper else ():
                if makers[fact.id] < number and fact.type in terms.choices_against(fired.rule):
                    wanted[fact.id] = True
                    pending.add(makers[fact.id])
        return chain[::-1]

    def _used_by(self, number: int) -> list[FiredFact]:
        """A bill gathers the lines of every period that its event rated, and takes only its own."""
        if number not in self._used:
            facts, terms = self._trace[number].facts, self._terms
            used = [fact for fact in facts if fact.id in self._makers]
            if not terms.names((Billing, BillEntry)).isdisjoint([fact.type for fact in used]):
                lines = terms.names((RatedLine, Rated, IncludedTax))
                used = [f for f in used if not (f.type in lines and f.values.get("job"))]
            self._used[number] = used
        return self._used[number]

    def _summed_up(self, code: str) -> tuple[type, ...]:
        """The facts whose own working is enough, without each step that led to them."""
        if code == "bill":
            return (Difference,)
        several = self._rerated > 1 and code != "estimate_adjustment"
        return (BillPosted, Difference) if several else (BillPosted,)


def _not_priced_on(outcome: Fields, fired: Fired) -> tuple[type, ...]:
    code = outcome["code"]
    if code == "demand_charge" and "period" in outcome:  # it has a peak of its own
        return (*_ENERGY, *_DEMAND)
    if code == "energy_charge" and any(map(_sized_by_kw, fired.facts)):
        return ()
    return _NOT_PRICED_ON.get(code, ())


def _sized_by_kw(fact: FiredFact) -> bool:
    blocks = fact.values.get("energy") or fact.values.get("period", {}).get("blocks", ())
    return any(block.get("per") == "kw" for block in blocks)


def _own_fact(fired: Fired, outcome: Fields, terms: Glossary) -> FiredFact:
    """A firing's outcomes are the conclusions that it derived, less any charge of zero."""
    if len(fired.derived) == 1:
        return fired.derived[0]
    issued = [
        fact
        for fact in fired.derived
        if terms.is_a(fact, (Conclusion,))
        and not (terms.is_a(fact, (Charge,)) and fact.values["amount"] == "0.00")
    ]
    if len(issued) == len(fired.outcomes):
        return issued[fired.outcomes.index(outcome["id"])]
    # The store names facts that the installed tariff lacks.
    same = (fact for fact in fired.derived if fact.values.get("text") == outcome["text"])
    return next(same, fired.derived[0])
