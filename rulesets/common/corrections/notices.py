"""The letter that comes with a correction."""

from collections.abc import Iterator
from typing import get_args

from meterlaw.engine.rules import Letter, Letters, rule
from meterlaw.facts.billing.agreements import PaymentArrangementDecision
from meterlaw.facts.billing.bills import Refund
from meterlaw.facts.billing.corrections import (
    Adjustment,
    AdjustmentNotice,
    BackBill,
    BillShare,
    Disclosure,
    NoArrangement,
    NoticeDeadline,
    Topic,
    UnderbillingCharge,
)
from meterlaw.facts.billing.hindsight import LatePaymentReversal
from meterlaw.facts.billing.ledger import Posted
from meterlaw.facts.money import ZERO, dollars, total

NOTICE = Letter(
    __file__,
    "adjustment_notice",
    required=["cause", "first_bill", "last_bill", "amount", "due_date", "bills", *get_args(Topic)],
    optional=["late_charges_reversed", "refund", "balance"],
)


@rule()
def send_adjustment_notice(
    adjustment: Adjustment,
    posted: Posted,
    charge: UnderbillingCharge | None,
    reversals: list[LatePaymentReversal],
    refunds: list[Refund],
    disclosures: list[Disclosure],
    deadline: NoticeDeadline | None,
    write: Letters,
) -> AdjustmentNotice:
    """The customer is told in writing why, for what period and by how much a bill was wrong."""
    bills, topics = adjustment.bills, {each.topic for each in disclosures}
    told = {topic: topic in topics for topic in get_args(Topic)}
    figures = _particulars(adjustment) | _account(posted, reversals, refunds)
    return AdjustmentNotice(
        amount=adjustment.amount,
        period_start=bills[0].date,
        period_end=bills[-1].date,
        breakdown=tuple(BillShare(date=bill.date, amount=bill.amount) for bill in bills),
        send_by=deadline.date if deadline else None,
        contents=("circumstances", "period", "amount", *filter(told.get, told)),
        text=write(NOTICE, **figures, **told, due_date=charge and charge.due_date),
    )


def _account(
    posted: Posted, reversals: list[LatePaymentReversal], refunds: list[Refund]
) -> dict[str, object]:
    """As it stands at the end of the event."""
    refund = total([each.amount for each in refunds])
    return {
        "late_charges_reversed": ZERO - total([each.amount for each in reversals]),
        "refund": refund,
        "balance": posted.ledger.balance + refund,
    }


def _particulars(adjustment: Adjustment) -> dict[str, object]:
    bills = adjustment.bills
    return {
        "cause": adjustment.cause,
        "first_bill": bills[0].date,
        "last_bill": bills[-1].date,
        "amount": adjustment.amount,
        "bills": [(bill.date, bill.amount, bill.billed) for bill in bills],
    }


@rule(unless=[NoArrangement])
def offer_time_payment(back_bill: BackBill) -> Iterator[PaymentArrangementDecision | Disclosure]:
    """A customer who is billed for an under-billing may pay it over time."""
    yield PaymentArrangementDecision(
        result="eligible",
        text=f"The under-billed {dollars(back_bill.amount)} may be paid under a time-payment "
        "agreement.",
    )
    yield Disclosure(topic="time_payment_offer")
