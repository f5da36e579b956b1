"""What a notice asks to be paid and by when, for the box at its top and for its stub."""

from collections.abc import Sequence
from datetime import date
from decimal import Decimal

from msgspec import Struct

from meterlaw.engine.books.records import ledger_after
from meterlaw.engine.explain.casefile import Applied, Fields
from meterlaw.facts.billing.ledger import Due
from meterlaw.facts.dates import spoken
from meterlaw.facts.money import dollars, total


class Deadline(Struct):
    text: str
    urgent: bool = False


class Demand(Struct):
    label: str
    amount: str
    # Empty where there is nothing to pay.
    deadlines: list[Deadline]


def demand_of(notice: Fields, applied: Applied) -> Demand | None:
    match notice["code"]:
        case "bill":
            asked = [due for due in ledger_after([applied]).dues if due.due]
            deadlines = [*_deadlines(asked, applied.date), *_cure(notice)]
            return Demand("Amount due", _money(notice["amount_due"]), deadlines)
        case "payment_failed":
            by = Deadline(f"by {_day(notice['cure_by'])}", urgent=True)
            return Demand("To pay again", _money(notice["amount"]), [by])
        case "adjustment_notice":
            # A credit on the account may have settled some or all of it.
            dues = ledger_after([applied]).dues
            if own := [
                d for d in dues if (d.event, d.kind) == (applied.id, "correction") and d.due
            ]:
                amount = dollars(total(due.amount for due in own))
                return Demand("Correction due", amount, _deadlines(own, applied.date))
    return None


def _deadlines(dues: Sequence[Due], today: date) -> list[Deadline]:
    """One date is given for the whole only where it is true of the whole."""
    late = [due.amount for due in dues if due.past_due(today)]
    days = sorted({due.due for due in dues if due.due and not due.past_due(today)})
    if len(days) == 1 and not late:
        return [Deadline(f"by {spoken(days[0])}")]
    parts = [(total(due.amount for due in dues if due.due == day), day) for day in days]
    return [
        *([Deadline(f"{dollars(total(late))} is past due", urgent=True)] if late else []),
        *(Deadline(f"{dollars(amount)} by {spoken(day)}") for amount, day in parts),
    ]


def _cure(bill: Fields) -> list[Deadline]:
    if "cure_by" not in bill:
        return []
    amount, day = _money(bill["cure_amount"]), _day(bill["cure_by"])
    return [Deadline(f"Pay at least {amount} by {day} to make good a failed payment", urgent=True)]


def _money(amount: str) -> str:
    return dollars(Decimal(amount))


def _day(day: str) -> str:
    return spoken(date.fromisoformat(day))
