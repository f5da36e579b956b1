"""What each payment settled: on its own day, and later from the part of it that was held."""

from collections.abc import Iterable, Sequence
from datetime import date
from decimal import Decimal

from msgspec import Struct

from meterlaw.engine.books.items import PAYMENT, Item
from meterlaw.engine.books.records import kept
from meterlaw.engine.explain.casefile import Applied
from meterlaw.engine.explain.wording import words
from meterlaw.facts.billing.ledger import CreditSpent, Due
from meterlaw.facts.billing.payments import PaymentRecord
from meterlaw.facts.money import ZERO

_KINDS = {
    "return_charge": "returned payment charge",
    "transfer": "transferred balance",
    "brought_forward": "old bill",
    "ess": "supplier's charges",
}


class Settled(Struct):
    amount: Decimal
    what: str
    # The event that made the charges, and its date, or that of the old bill that it took over.
    event: str
    date: date

    def __str__(self) -> str:
        return f"{self.amount:,} {self.what} of {self.date}"


def settlements(events: Sequence[Applied], items: Iterable[Item]) -> dict[str, list[Settled]]:
    """By the id of a payment's item. A payment that is reinstated has a second item."""
    made = {item.applied: item for item in items if item.code == PAYMENT}
    standing: dict[str, str] = {}
    pieces: dict[str, dict[int | None, tuple[Due, ...]]] = {}
    for applied in events:
        if item := made.get(applied):
            standing[item.payment] = item.id
            pieces[item.id] = {}
        for entry in kept(applied, PaymentRecord, CreditSpent) if standing else ():
            if isinstance(entry, CreditSpent) and entry.payment in standing:
                pieces[standing[entry.payment]][entry.number] = entry.settled
            elif isinstance(entry, PaymentRecord) and item and entry.event == item.payment:
                pieces[item.id][None] = entry.settled
    by_id = {each.id: each for each in events}
    return {
        paid: _grouped((due for dues in parts.values() for due in dues), by_id)
        for paid, parts in pieces.items()
    }


def _grouped(dues: Iterable[Due], events: dict[str, Applied]) -> list[Settled]:
    found: dict[tuple[str, str], Settled] = {}
    for due in dues:
        what = _what(due, events[due.event])
        empty = Settled(ZERO, what, due.event, min(events[due.event].date, due.billed or date.max))
        found.setdefault((due.event, what), empty).amount += due.amount
    return list(found.values())


def _what(due: Due, source: Applied) -> str:
    codes = {each["code"] for each in source.outcomes if each["kind"] == "charge"}
    if due.kind != "charges":
        return _KINDS.get(due.kind) or words(due.kind)
    if "refund" in codes and due.billed is None:
        return "refund"
    if any(each["code"] == "bill" for each in source.outcomes):
        return "bill"
    return words(codes.pop()) if len(codes) == 1 else "charges"
