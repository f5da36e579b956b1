"""Applying a payment."""

from collections.abc import Iterator
from datetime import date

from meterlaw.engine.rules import Now, Utility, rule
from meterlaw.facts.base import Keep
from meterlaw.facts.billing.ledger import Ledger, Posted
from meterlaw.facts.billing.payments import (
    Backdated,
    PaymentApplied,
    PaymentEntry,
    PaymentRecord,
    RegulatedFirst,
)
from meterlaw.facts.dates import spoken
from meterlaw.facts.events import Payment
from meterlaw.facts.money import dollars, total
from meterlaw.rulesets.common.letter_frame import balance, letter


@rule()
def take_payment(
    payment: Payment, backdated: Backdated | None, regulated_first: RegulatedFirst | None, now: Now
) -> PaymentEntry:
    """A payment counts from its date, or from an earlier day where a rule allows one."""
    return PaymentEntry(
        payment=now.event,
        paid=backdated.date if backdated else payment.date,
        amount=payment.amount,
        regulated_first=regulated_first is not None,
    )


@rule()
def apply_payment(
    payment: Payment,
    entry: PaymentEntry,
    posted: Posted,
    ledger: Ledger,
    utility: Utility,
    now: Now,
) -> Iterator[PaymentApplied | Keep]:
    """A payment settles the oldest charges first, and the rest is held for later ones."""
    applied, day = _split(entry, posted), entry.paid
    yield applied.but(
        text=letter(utility, now, "Payment received", _receipt(applied), _timing(payment, day))
    )
    yield Keep(
        PaymentRecord(
            event=now.event,
            paid=day,
            amount=payment.amount,
            method=payment.method,
            settled=posted.settled,
            notice=ledger.notice if ledger.notice and ledger.notice.issued <= day else None,
        )
    )


def _split(entry: PaymentEntry, posted: Posted) -> PaymentApplied:
    own = [due for due in posted.settled if due.kind != "ess"]
    ess = total([due.amount for due in posted.settled if due.kind == "ess"])
    past_due = total([due.amount for due in own if due.past_due(entry.paid)])
    current = total([due.amount for due in own]) - past_due
    return PaymentApplied(
        amount=entry.amount,
        past_due=past_due,
        current=current,
        ess=ess if entry.regulated_first or ess else None,
        unapplied=entry.amount - past_due - current - ess,
        balance=posted.ledger.balance,
        text="",
    )


def _timing(payment: Payment, counts_from: date) -> str:
    if payment.station_date in (None, payment.date):
        return ""
    if counts_from == payment.station_date:
        return f"It counts from {spoken(counts_from)}, when the pay station took it."
    return f"It counts from {spoken(counts_from)}, not from the day that the pay station took it."


def _receipt(applied: PaymentApplied) -> str:
    uses = (
        (applied.past_due, "went to past-due charges"),
        (applied.current, "went to current charges"),
        (applied.ess, "went to your supplier's charges"),
        (applied.unapplied, "is held for later bills"),
    )
    split = ", ".join([f"{dollars(amount)} {use}" for amount, use in uses if amount])
    return (
        f"Thank you for your payment of {dollars(applied.amount)}: {split}. "
        f"Your balance is {balance(applied.balance)}."
    )
