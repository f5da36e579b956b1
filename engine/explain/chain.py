"""Which of an event's firings lie behind one outcome, and which of those bear on it."""

from collections.abc import Iterator
from functools import lru_cache
from typing import NamedTuple

from msgspec import Struct

from meterlaw.engine.explain.casefile import Fields, Fired, FiredFact
from meterlaw.engine.explain.glossary import Glossary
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
# Most events fire the same rules on the same kinds of fact as many before them.
_SHAPES_TO_KEEP = 512


class Link(Struct, frozen=True, gc=False, cache_hash=True):
    """A firing, by its place in the event's trace, and what it concluded toward the outcome."""

    number: int
    # Among the facts that it derived.
    places: tuple[int, ...]
    # False where it only set the scene, as a meter read does for a late charge.
    bears: bool

    def derived(self, fired: Fired) -> list[FiredFact]:
        return [fired.derived[place] for place in self.places]


class Chain(NamedTuple):
    # In firing order. The last gave the outcome.
    links: tuple[Link, ...]
    # The types of fact that they concluded.
    kinds: frozenset[str]


class _Start(NamedTuple):
    """All by which a chain depends on its outcome."""

    number: int
    fact: int | None
    code: str
    not_priced_on: tuple[type, ...]


class Chains:
    """One event's trace, read backward from any of its outcomes."""

    def __init__(self, trace: list[Fired], terms: Glossary) -> None:
        self._trace, self._terms = trace, terms
        self._givers = {each: n for n, fired in enumerate(trace) for each in fired.outcomes}
        shape: list[object] = []
        for fired in trace:
            shape.append(fired.rule)
            shape += [fact.id for fact in fired.facts]
            shape += [(fact.id, fact.type) for fact in fired.derived]
        self._known = _chains_of_shape(terms, tuple(shape))

    def behind(self, outcome: Fields) -> Chain:
        fired = self._trace[number := self._givers[outcome["id"]]]
        own = _own_fact(fired, outcome, self._terms)
        start = _Start(number, own.id, outcome["code"], _not_priced_on(outcome, fired))
        if start not in self._known:
            links = tuple(self._walk(start))[::-1]
            derived = (fact for each in links for fact in each.derived(self._trace[each.number]))
            self._known[start] = Chain(links, frozenset(fact.type for fact in derived))
        return self._known[start]

    def _walk(self, start: _Start) -> Iterator[Link]:
        trace, terms = self._trace, self._terms
        # By fact id: whether it bears on the outcome.
        wanted = {start.fact: True}
        choices: set[str] = set()
        aside, summed_up = (Billing, BillNote, *start.not_priced_on), self._summed_up(start.code)
        for number in range(start.number, -1, -1):
            fired = trace[number]
            wanted |= {fact.id: True for fact in fired.derived if fact.type in choices}
            if not (places := [n for n, fact in enumerate(fired.derived) if fact.id in wanted]):
                continue
            bearing = [n for n in places if wanted[fired.derived[n].id]]
            yield Link(number, tuple(bearing or places), bool(bearing))
            deeper = any(not terms.is_a(fired.derived[n], summed_up) for n in bearing)
            for fact in _used(fired, terms):
                wanted[fact.id] = wanted.get(fact.id) or (deeper and not terms.is_a(fact, aside))
            if deeper:
                choices |= terms.choices_against(fired.rule)

    def _summed_up(self, code: str) -> tuple[type, ...]:
        """The facts whose own working is enough, without each step that led to them."""
        if code == "bill":
            return (Difference,)
        derived = (fact for fired in self._trace for fact in fired.derived)
        rerated = sum(self._terms.is_a(fact, (Difference,)) for fact in derived)
        several = rerated > 1 and code != "estimate_adjustment"
        return (BillPosted, Difference) if several else (BillPosted,)


@lru_cache(maxsize=_SHAPES_TO_KEEP)
def _chains_of_shape(terms: Glossary, shape: tuple[object, ...]) -> dict[_Start, Chain]:
    """Filled as they are found."""
    return {}


def _used(fired: Fired, terms: Glossary) -> list[FiredFact]:
    """A bill gathers the lines of every period that its event rated, and takes only its own."""
    if not any(terms.is_a(fact, (Billing, BillEntry)) for fact in fired.facts):
        return fired.facts
    lines = (RatedLine, Rated, IncludedTax)
    return [f for f in fired.facts if not (terms.is_a(f, lines) and f.values.get("job"))]


def _not_priced_on(outcome: Fields, fired: Fired) -> tuple[type, ...]:
    code = outcome["code"]
    if code == "demand_charge" and "period" in outcome:  # it has a peak of its own
        return (*_ENERGY, *_DEMAND)
    if code == "energy_charge" and any(map(_sized_by_kw, fired.facts)):
        return ()
    return _NOT_PRICED_ON.get(code, ())


def _sized_by_kw(fact: FiredFact) -> bool:
    if not fact.mentions(b'"kw"'):
        return False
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
