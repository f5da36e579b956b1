"""Late charges that would not have been levied, had the company known what it knows now."""

from collections.abc import Iterator
from itertools import takewhile

from meterlaw.engine.rules import History, Now, rule
from meterlaw.facts.base import Keep
from meterlaw.facts.billing.entries import WaiverRecord
from meterlaw.facts.billing.hindsight import (
    Hindsight,
    LastLateCharge,
    LateChargeRecord,
    LatePaymentReversal,
)
from meterlaw.facts.billing.lateness import ChargeAverted
from meterlaw.facts.billing.ledger import Ledger
from meterlaw.facts.billing.payments import Backdated, PaidAtStation
from meterlaw.facts.billing.standing import BillsPutRight
from meterlaw.facts.conditions import TODAY, on_or_after
from meterlaw.facts.dates import spoken
from meterlaw.facts.events import Payment
from meterlaw.facts.money import ZERO, dollars


@rule(when=[Ledger.where(last_late_charge=on_or_after(TODAY))], unless=[PaidAtStation])
def count_payment_from_its_date(payment: Payment) -> Backdated:
    """A payment made by a bill's date counts before that bill, whenever it is recorded."""
    return Backdated(date=payment.date)


@rule()
def look_back_from_payment(payment: Payment, backdated: Backdated) -> Hindsight:
    """The late charges since a payment's date are worked out again with the payment in."""
    working = f"The payment of {spoken(backdated.date)} counts from that day"
    return Hindsight(since=backdated.date, paid=payment.amount, working=working)


@rule(reading="No late charge stands on an amount that should not have been billed.", optional=True)
def look_back_from_correction(put_right: BillsPutRight, now: Now) -> Hindsight:
    """The late charges since a wrong bill are worked out again as if it had been right."""
    since = min((change.date for change in put_right.changes), default=now.date)
    return Hindsight(since=since, bills=put_right.changes, working="Earlier bills were wrong")


@rule(reading="A late charge that should not have been levied is reversed, not erased.")
def reverse_late_charges(
    news: Hindsight, averted: ChargeAverted | None, history: History
) -> Iterator[LatePaymentReversal | LastLateCharge | Keep]:
    """Each late charge is worked out again on its lower base, and none is raised."""
    left = {}
    for charge in _since(news, history):
        right = history.recall(charge).with_hindsight(news)
        if averted and averted.date == charge.date:
            right = right.but(amount=ZERO, queue=())
        waived = history.get(WaiverRecord, charge.outcome)
        amount = charge.amount - max(
            right.amount, min(waived.amount, charge.amount) if waived else ZERO
        )
        yield LatePaymentReversal(
            amount=ZERO - amount,
            reverses=charge.outcome,
            record=right,
            text=f"{news.working}, so the late charge of {spoken(charge.date)} should have been "
            f"{dollars(right.amount)} and not {dollars(charge.amount)}.",
        )
        yield Keep(right)
        news, left[charge.outcome] = news.without(charge, amount), right.amount
    charges = history.newest_first(LateChargeRecord)
    standing = (charge.date for charge in charges if left.get(charge.outcome, charge.amount))
    yield LastLateCharge(date=next(standing, None))


def _since(news: Hindsight, history: History) -> list[LateChargeRecord]:
    """Oldest first."""
    charges = takewhile(
        lambda each: each.date >= news.since, history.newest_first(LateChargeRecord)
    )
    return list(charges)[: history.count(LateChargeRecord) - news.sound][::-1]
