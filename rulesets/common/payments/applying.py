"""Applying a payment."""

from collections.abc import Iterator
from datetime import date

from meterlaw.engine.rules import History, Now, Utility, rule
from meterlaw.facts.base import Keep
from meterlaw.facts.billing.books import Books, oldest_first
from meterlaw.facts.billing.lateness import LateChargeRecord, LatePaymentReversal
from meterlaw.facts.billing.ledger import Due, Entries, Ledger, Posted
from meterlaw.facts.billing.payments import (
    Backdated,
    PaymentApplied,
    PaymentRecord,
    RegulatedFirst,
)
from meterlaw.facts.dates import spoken
from meterlaw.facts.events import Payment
from meterlaw.facts.money import dollars, total
from meterlaw.rulesets.common.letter_frame import balance, letter


@rule()
def apply_payment(
    payment: Payment,
    ledger: Ledger,
    backdated: Backdated | None,
    reversals: list[LatePaymentReversal],
    regulated_first: RegulatedFirst | None,
    history: History,
    utility: Utility,
    now: Now,
) -> Iterator[PaymentApplied | Posted | Entries]:
    """A payment settles the oldest charges first, and the rest is held for later ones."""
    day = backdated.date if backdated else payment.date

    def past_due_first(due: Due) -> tuple[bool, bool, bool, int]:
        return due.deferred, due.kind == "ess", not due.past_due(day), due.number

    books = Books(ledger, now.event)
    for reversal in reversals:
        books.reverse_late_charge(reversal.record.event, -reversal.amount)
    settled = books.pay(
        now.event, payment.amount, past_due_first if regulated_first else oldest_first
    )
    posted = books.close(**_last_late_charge(reversals, history))
    ess = total([due.amount for due in settled if due.kind == "ess"])
    own = total([due.amount for due in settled]) - ess
    past_due = total([due.amount for due in settled if due.kind != "ess" and due.past_due(day)])
    applied = PaymentApplied(
        amount=payment.amount,
        past_due=past_due,
        current=own - past_due,
        ess=ess if regulated_first or ess else None,
        unapplied=payment.amount - own - ess,
        balance=posted.balance,
        text="",
    )
    yield applied.but(
        text=letter(utility, now, "Payment received", _receipt(applied), _timing(payment, day))
    )
    yield Posted(ledger=posted)
    yield from books.entries(posted)
    notice = ledger.notice if ledger.notice and ledger.notice.issued <= day else None
    yield Keep(
        PaymentRecord(
            event=now.event,
            paid=day,
            amount=payment.amount,
            method=payment.method,
            settled=tuple(settled),
            notice=notice,
        )
    )


def _last_late_charge(reversals: list[LatePaymentReversal], history: History) -> dict[str, object]:
    """A late charge that is wholly reversed no longer holds back the next."""
    if not reversals:
        return {}
    left = {reversal.reverses: reversal.record.amount for reversal in reversals}
    charges = history.newest_first(LateChargeRecord)
    standing = (charge.date for charge in charges if left.get(charge.outcome, charge.amount))
    return {"last_late_charge": next(standing, None)}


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
