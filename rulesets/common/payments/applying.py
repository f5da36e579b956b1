"""Applying a payment."""

from collections.abc import Iterator
from typing import Any

from meterlaw.engine.rules import Letter, Letters, Now, rule
from meterlaw.facts.base import Keep
from meterlaw.facts.billing.ledger import Ledger, Posted
from meterlaw.facts.billing.payments import (
    Backdated,
    PaymentApplied,
    PaymentEntry,
    PaymentRecord,
    RegulatedFirst,
)
from meterlaw.facts.events import CountsPayment, Payment
from meterlaw.facts.money import ZERO, total

RECEIPT = Letter(
    __file__,
    "payment_applied",
    required=["amount", "balance"],
    optional=[
        "past_due",
        "current",
        "ess",
        "unapplied",
        "paid",
        "station_date",
        "reinstated",
        "taken_back",
    ],
)


@rule()
def take_payment(
    payment: Payment, backdated: Backdated | None, regulated_first: RegulatedFirst | None, now: Now
) -> PaymentEntry:
    """A payment counts from its date, or from an earlier day where a rule allows one."""
    return PaymentEntry(
        payment=now.event,
        paid=backdated.date if backdated else payment.date,
        amount=payment.amount,
        method=payment.method,
        regulated_first=regulated_first is not None,
    )


@rule()
def apply_payment(
    event: CountsPayment, entry: PaymentEntry, posted: Posted, ledger: Ledger, write: Letters
) -> Iterator[PaymentApplied | Keep]:
    """A payment settles the oldest charges first, and the rest is held for later ones."""
    figures = {"amount": entry.amount, **_split(entry, posted), "balance": posted.ledger.balance}
    station_date = getattr(event, "station_date", None)
    text = write(
        RECEIPT,
        **figures,
        paid=entry.paid,
        station_date=None if station_date == event.date else station_date,
        reinstated=entry.again,
        taken_back=max(ledger.balance - entry.amount - posted.ledger.balance, ZERO),
    )
    yield PaymentApplied(**figures, text=text)
    yield Keep(
        PaymentRecord(
            event=entry.payment,
            paid=entry.paid,
            amount=entry.amount,
            method=entry.method,
            settled=posted.settled,
        )
    )


def _split(entry: PaymentEntry, posted: Posted) -> dict[str, Any]:
    own = [due for due in posted.settled if due.kind != "ess"]
    ess = total([due.amount for due in posted.settled if due.kind == "ess"])
    past_due = total([due.amount for due in own if due.past_due(entry.paid)])
    current = total([due.amount for due in own]) - past_due
    return {
        "past_due": past_due,
        "current": current,
        "ess": ess if entry.regulated_first or ess else None,
        "unapplied": entry.amount - past_due - current - ess,
    }
