"""The tax inside a true-up, a correction or relief, each of which is charged as one amount."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from decimal import Decimal

from meterlaw.engine.books.items import Item
from meterlaw.engine.books.records import kept
from meterlaw.engine.explain.casefile import Applied
from meterlaw.facts.billing.standing import BillRecord

_ADJUSTMENTS = (
    *("estimate_adjustment", "force_majeure_credit"),
    *("underbilling_charge", "overbilling_credit"),
)


def adjusted_taxes(
    events: Sequence[Applied], items: Sequence[Item]
) -> dict[str, dict[str, Decimal]]:
    """By an item's id and a tax's name: how far the taxes of the bills that it adjusts moved."""
    adjustments = [item for item in items if item.code in _ADJUSTMENTS]
    found: dict[str, dict[str, Decimal]] = defaultdict(lambda: defaultdict(Decimal))
    for applied, before, after in _changed_bills(events) if adjustments else ():
        made = [item for item in adjustments if item.applied is applied]
        own = [item for item in made if item.outcome.get("bill_date") == str(after.date)]
        for item in (own or made)[:1]:
            for sign, record in ((-1, before), (1, after)):
                for name, amount in record.taxes:
                    found[item.id][name] += sign * amount
    return dict(found)


def _changed_bills(events: Sequence[Applied]) -> Iterator[tuple[Applied, BillRecord, BillRecord]]:
    """What part of a `past_bill` was tax is not known until it has been rated."""
    bills: dict[int, BillRecord] = {}
    unrated: set[int] = set()
    for applied in events:
        for number, record in {each.number: each for each in kept(applied, BillRecord)}.items():
            if applied.event["type"] == "past_bill":
                unrated.add(number)
            elif number in bills and record.taxes != bills[number].taxes:
                if number not in unrated:
                    yield applied, bills[number], record
                unrated.discard(number)
            bills[number] = record
