"""Which riders a period has, and in what order, where its lists of riders differ."""

from collections.abc import Iterator, Sequence
from functools import partial

from meterlaw.facts.billing.account import Account
from meterlaw.facts.billing.riders import Levy, RiderPeriod
from meterlaw.facts.rates import PricedRider, RiderTerms

# A name, and how many riders of that name come before it in its list.
_Key = tuple[str, int]


def levies(
    period: RiderPeriod, lists: Sequence[Sequence[PricedRider]], account: Account
) -> Iterator[Levy]:
    """`lists` are those in force in each span. A rider that is not paid takes up no turn."""
    levied = partial(Levy, job=period.job, usage=period.usage, unit=period.unit)
    held: dict[_Key, dict[RiderTerms, int]] = {}
    orders: list[list[_Key]] = []
    barred: dict[str, Levy] = {}
    for span, riders in zip(period.spans, lists, strict=True):
        order: list[_Key] = []
        for rider in riders:
            terms = rider.terms
            if unmet := _unmet(rider, span.schedule, account):
                barred.setdefault(terms.name, levied(terms=terms, only_for=unmet))
                continue
            key = terms.name, 0
            while key in order:
                key = terms.name, key[1] + 1
            order.append(key)
            by_terms = held.setdefault(key, {})
            by_terms[terms] = by_terms.get(terms, 0) + span.days
        if order not in orders:
            orders.append(order)
    yield from (levy for name, levy in barred.items() if (name, 0) not in held)
    sets = (
        (place, terms, days)
        for key in _merged(orders, held)
        for place, (terms, days) in enumerate(held[key].items())
    )
    period_days = sum(span.days for span in period.spans)
    for turn, (place, terms, days) in enumerate(sets):
        levy = levied(turn=turn, terms=terms, earlier_terms=place)
        yield levy if days == period_days else levy.but(days=days, period_days=period_days)


def _unmet(rider: PricedRider, schedule: str, account: Account) -> str | None:
    if rider.schedules and schedule not in rider.schedules:
        return f"schedule {' or '.join(rider.schedules)}"
    for field, needed in rider.when:
        if _folded(getattr(account, field)) != _folded(needed):
            stated = str(needed).lower() if isinstance(needed, bool) else needed
            return f"accounts whose {field.removeprefix('customer_')} is {stated}"
    return None


def _folded(value: object) -> object:
    return value.casefold() if isinstance(value, str) else value


def _merged(orders: list[list[_Key]], held: dict[_Key, dict[RiderTerms, int]]) -> list[_Key]:
    """An order that keeps each list's, and the newest's where they disagree.

    Of two riders that no list orders, a percentage comes last, so that it is of the whole bill.
    """
    merged: list[_Key] = []
    while len(orders := [order for order in orders if order]) > 1:
        free = [first for first, *_ in orders if not any(first in other[1:] for other in orders)]
        key = min(free or orders[-1][:1], key=lambda key: _lateness(next(iter(held[key]))))
        merged.append(key)
        orders = [[each for each in order if each != key] for order in orders]
    return merged + (orders[0] if orders else [])


def _lateness(terms: RiderTerms) -> tuple[bool, bool]:
    return terms.percent is not None, terms.tax
