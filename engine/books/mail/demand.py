"""What a notice asks to be paid and by when, for the box at its top and for its stub."""

from datetime import date
from decimal import Decimal

from msgspec import Struct

from meterlaw.engine.books.records import ledger_after
from meterlaw.engine.explain.casefile import Applied, Fields
from meterlaw.facts.dates import spoken
from meterlaw.facts.money import dollars, total


class Demand(Struct):
    label: str
    amount: str
    # Absent where there is nothing to pay.
    by: str | None
    remarks: list[str] = []


def demand_of(notice: Fields, applied: Applied) -> Demand | None:
    match notice["code"]:
        case "bill":
            by = _day(notice["due_date"]) if Decimal(notice["amount_due"]) else None
            return Demand("Amount due", _money(notice["amount_due"]), by, _earlier_dates(notice))
        case "payment_failed":
            return Demand("To pay again", _money(notice["amount"]), _day(notice["cure_by"]))
        case "adjustment_notice":
            return _of_correction(applied)
    return None


def _earlier_dates(bill: Fields) -> list[str]:
    remarks = []
    if Decimal(bill.get("past_due", 0)):
        remarks.append(f"{_money(bill['past_due'])} of this is past due.")
    if "cure_by" in bill:
        amount, day = _money(bill["cure_amount"]), _day(bill["cure_by"])
        remarks.append(f"Pay {amount} by {day} to make good a failed payment.")
    return remarks


def _of_correction(applied: Applied) -> Demand | None:
    """A credit on the account may have settled some or all of it."""
    dues = ledger_after([applied]).dues
    unpaid = [due for due in dues if (due.event, due.kind) == (applied.id, "correction")]
    if not (unpaid and unpaid[0].due):
        return None
    amount = total(due.amount for due in unpaid)
    return Demand("Correction due", dollars(amount), spoken(unpaid[0].due))


def _money(amount: str) -> str:
    return dollars(Decimal(amount))


def _day(day: str) -> str:
    return spoken(date.fromisoformat(day))
