"""An account's items, and the money passed to its supplier, as double entries."""

from collections.abc import Iterator
from datetime import date
from decimal import Decimal
from typing import NamedTuple

from meterlaw.engine.books.adjusted_taxes import adjusted_taxes
from meterlaw.engine.books.chart import CASH, RECEIVABLE, SUPPLIERS, place_of
from meterlaw.engine.books.items import Item
from meterlaw.engine.books.reading import AccountBook, Period
from meterlaw.engine.explain.casefile import Applied
from meterlaw.facts.money import total

# A place in the chart of accounts, and a debit or, below zero, a credit.
Posting = tuple[str, Decimal]


class JournalEntry(NamedTuple):
    date: date
    id: str
    code: str
    description: str
    postings: list[Posting]


def entries_of(book: AccountBook, period: Period) -> list[JournalEntry]:
    by_id = {item.id: item for item in book.items}
    items = [item for item in book.items if item.date in period]
    taxes = adjusted_taxes(book.case.events, items)
    entries = [_entry(item, by_id, taxes.get(item.id, {})) for item in items]
    for applied in book.case.events:
        if applied.date in period:
            entries += _paid_to_supplier(applied)
    return sorted(entries, key=lambda entry: entry.date)


def _entry(item: Item, by_id: dict[str, Item], taxes: dict[str, Decimal]) -> JournalEntry:
    postings = [
        (RECEIVABLE, item.amount),
        (_other_side(item, by_id), total(taxes.values()) - item.amount),
        *((place_of("tax", name), -amount) for name, amount in taxes.items() if amount),
    ]
    return JournalEntry(item.date, item.id, item.code, item.description, postings)


def _other_side(item: Item, by_id: dict[str, Item]) -> str:
    """What is waived of a tax or of a supplier's charges is no longer owed to them."""
    if undone := by_id.get(item.outcome.get("reverses", "")):
        place = _other_side(undone, by_id)
        if place.startswith("Liabilities:"):
            return place
    return place_of(item.code, item.outcome.get("name"))


def _paid_to_supplier(applied: Applied) -> Iterator[JournalEntry]:
    for notice in applied.outcomes:
        if notice["code"] == "ess_remittance":
            paid = Decimal(notice["amount"])
        elif notice["code"] == "net_credit":
            # The part that is no refund has settled the supplier's charges.
            refunds = (each["amount"] for each in applied.outcomes if each["code"] == "refund")
            paid = Decimal(notice["to_ess"]) + Decimal(notice["to_customer"])
            paid = max(paid - total(map(Decimal, refunds)), Decimal(0))
        else:
            continue
        if paid:
            what = "Paid to the supplier" if paid > 0 else "Taken back from the supplier"
            postings = [(SUPPLIERS, paid), (CASH, -paid)]
            yield JournalEntry(applied.date, notice["id"], notice["code"], what, postings)
