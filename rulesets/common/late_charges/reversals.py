"""A payment that turns up after a bill that it should have preceded."""

from collections.abc import Iterator
from decimal import Decimal
from itertools import takewhile

from meterlaw.engine.rules import History, rule
from meterlaw.facts.base import Keep
from meterlaw.facts.billing.lateness import (
    ChargeAverted,
    LastLateCharge,
    LateChargeRecord,
    LatePaymentReversal,
)
from meterlaw.facts.billing.ledger import Ledger
from meterlaw.facts.billing.payments import Backdated, PaidAtStation
from meterlaw.facts.conditions import TODAY, on_or_after
from meterlaw.facts.dates import spoken
from meterlaw.facts.events import Payment
from meterlaw.facts.money import ZERO, dollars


@rule(when=[Ledger.where(last_late_charge=on_or_after(TODAY))], unless=[PaidAtStation])
def count_payment_from_its_date(payment: Payment) -> Backdated:
    """A payment made by a bill's date counts before that bill, whenever it is recorded."""
    return Backdated(date=payment.date)


@rule(reading="A late charge that the payment would have prevented is reversed, not erased.")
def reverse_late_charges(
    payment: Payment, backdated: Backdated, averted: ChargeAverted | None, history: History
) -> Iterator[LatePaymentReversal | LastLateCharge | Keep]:
    """Each late charge since the payment's date is worked out again with the payment in."""
    charges = history.newest_first(LateChargeRecord)
    reversed_by_event: dict[str, Decimal] = {}
    left: dict[str, Decimal] = {}
    for charge in reversed(list(takewhile(lambda each: each.date >= backdated.date, charges))):
        should_be = history.recall(charge).after(payment.amount, reversed_by_event)
        if averted and averted.date == charge.date:
            should_be = should_be.but(amount=ZERO, queue=())
        yield LatePaymentReversal(
            amount=should_be.amount - charge.amount,
            reverses=charge.outcome,
            record=should_be,
            text=f"The payment of {spoken(backdated.date)} came before the bill of "
            f"{spoken(charge.date)}, whose late charge should have been "
            f"{dollars(should_be.amount)} and not {dollars(charge.amount)}.",
        )
        yield Keep(should_be)
        left[charge.outcome] = should_be.amount
        if not charge.on_plan:
            reversed_by_event[charge.event] = charge.amount - should_be.amount
    charges = history.newest_first(LateChargeRecord)
    standing = (charge.date for charge in charges if left.get(charge.outcome, charge.amount))
    yield LastLateCharge(date=next(standing, None))
