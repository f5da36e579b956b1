"""Which of an event's firings lie behind one outcome, and which of those bear on it."""

from collections.abc import Iterator
from typing import NamedTuple

from meterlaw.engine.explain.casefile import Fields, Fired, FiredFact
from meterlaw.engine.explain.glossary import Glossary
from meterlaw.facts.billing.bills import Billing, BillNote, BillPosted
from meterlaw.facts.billing.lines import RatedLine
from meterlaw.facts.billing.meters import BillingDemand, Usage
from meterlaw.facts.billing.rating import Therms
from meterlaw.facts.billing.riders import IncludedTax
from meterlaw.facts.billing.standing import Difference, Rated
from meterlaw.facts.billing.statements import BillEntry
from meterlaw.facts.conclusions import Charge, Conclusion

# A rate carries every quantity of its period, though each line is priced on one at most.
_NOT_PRICED_ON: dict[str, tuple[type, ...]] = {
    "monthly_charge": (Usage, Therms, BillingDemand),
    "basic_charge": (Usage, Therms, BillingDemand),
    "facilities_charge": (Usage, Therms, BillingDemand),
    "demand_charge": (Usage, Therms),
    "energy_charge": (BillingDemand,),
    "force_majeure_credit": (Usage, Therms),
}


class Link(NamedTuple):
    """A firing, by its place in the event's trace, and what it concluded toward the outcome."""

    number: int
    derived: list[FiredFact]
    # False where it only set the scene, as a meter read does for a late charge.
    bears: bool


def chain_of(trace: list[Fired], outcome: Fields, terms: Glossary) -> list[Link]:
    """In firing order. The last gave the outcome."""
    last = next(n for n, fired in enumerate(trace) if outcome["id"] in fired.outcomes)
    own = _own_fact(trace[last], outcome, terms)
    # By fact id: whether it bears on the outcome.
    wanted = {own.id: True}
    choices: set[str] = set()
    by_the_kw = outcome["code"] == "energy_charge" and any(map(_sized_by_kw, trace[last].facts))
    aside = (Billing, BillNote, *(() if by_the_kw else _NOT_PRICED_ON.get(outcome["code"], ())))
    summed_up = tuple(_summed_up(trace, outcome, terms))
    chain: list[Link] = []
    for number in range(last, -1, -1):
        fired = trace[number]
        wanted |= {fact.id: True for fact in fired.derived if fact.type in choices}
        if not (derived := [fact for fact in fired.derived if fact.id in wanted]):
            continue
        bearing = [fact for fact in derived if wanted[fact.id]]
        chain.append(Link(number, bearing or derived, bool(bearing)))
        deeper = any(not terms.is_a(fact, summed_up) for fact in bearing)
        for fact in _used(fired, terms):
            wanted[fact.id] = wanted.get(fact.id) or (deeper and not terms.is_a(fact, aside))
        if deeper:
            choices |= terms.choices_against(fired.rule)
    return chain[::-1]


def _sized_by_kw(fact: FiredFact) -> bool:
    blocks = fact.values.get("energy") or fact.values.get("period", {}).get("blocks", ())
    return any(block.get("per") == "kw" for block in blocks)


def _used(fired: Fired, terms: Glossary) -> list[FiredFact]:
    """A bill gathers the lines of every period that its event rated, and takes only its own."""
    if not any(terms.is_a(fact, (Billing, BillEntry)) for fact in fired.facts):
        return fired.facts
    lines = (RatedLine, Rated, IncludedTax)
    return [f for f in fired.facts if not (f.values.get("job") and terms.is_a(f, lines))]


def _summed_up(trace: list[Fired], outcome: Fields, terms: Glossary) -> Iterator[type]:
    """The facts whose own working is enough, without each step that led to them."""
    rerated = sum(terms.is_a(fact, (Difference,)) for fired in trace for fact in fired.derived)
    if outcome["code"] != "bill":
        yield BillPosted
    if outcome["code"] != "estimate_adjustment" and (rerated > 1 or outcome["code"] == "bill"):
        yield Difference


def _own_fact(fired: Fired, outcome: Fields, terms: Glossary) -> FiredFact:
    """A firing's outcomes are the conclusions that it derived, less any charge of zero."""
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
