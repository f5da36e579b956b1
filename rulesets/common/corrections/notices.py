"""The letter that comes with a correction."""

from collections.abc import Iterator

from meterlaw.engine.rules import Now, Utility, rule
from meterlaw.facts.billing.agreements import PaymentArrangementDecision
from meterlaw.facts.billing.corrections import (
    Adjustment,
    AdjustmentNotice,
    BackBill,
    BillShare,
    Disclosure,
    NoArrangement,
    NoticeDeadline,
    UnderbillingCharge,
)
from meterlaw.facts.billing.ledger import Posted
from meterlaw.facts.dates import spoken
from meterlaw.facts.events import ErrorCause
from meterlaw.facts.money import dollars
from meterlaw.rulesets.common.letter_frame import balance, letter

_CIRCUMSTANCES: dict[ErrorCause, str] = {
    "billing_error": "an error in preparing the bills",
    "meter_error": "a meter that did not register correctly",
    "wrong_schedule": "billing on the wrong rate schedule",
    "unassigned_meter": "usage that the meter recorded while no account was open at the premises",
    "fraud": "fraudulent use of the service",
    "tampering": "tampering with the metering equipment",
    "diversion": "service diverted around the meter",
    "theft": "theft of service",
    "misinformation": "incorrect information that we were given",
    "false_identification": "false identification that we were given",
    "unlawful_conduct": "unlawful conduct in the use of the service",
}


@rule()
def send_adjustment_notice(
    adjustment: Adjustment,
    posted: Posted,
    charge: UnderbillingCharge | None,
    disclosures: list[Disclosure],
    deadline: NoticeDeadline | None,
    utility: Utility,
    now: Now,
) -> AdjustmentNotice:
    """The customer is told in writing why, for what period and by how much a bill was wrong."""
    first, last = adjustment.bills[0].date, adjustment.bills[-1].date
    period = (
        f"billing from {spoken(first)} to {spoken(last)}"
        if first < last
        else f"billing of {spoken(first)}"
    )
    amount = dollars(adjustment.amount)
    return AdjustmentNotice(
        amount=adjustment.amount,
        period_start=first,
        period_end=last,
        breakdown=tuple(BillShare(date=bill.date, amount=bill.amount) for bill in adjustment.bills),
        send_by=deadline.date if deadline else None,
        contents=("circumstances", "period", "amount", *(each.topic for each in disclosures)),
        text=letter(
            utility,
            now,
            "Correction of your bills",
            f"We billed you too {'little' if charge else 'much'} because of "
            f"{_CIRCUMSTANCES[adjustment.cause]}. This correction covers the {period}.",
            f"The adjustment is a charge of {amount}, payable by {spoken(charge.due_date)}."
            if charge
            else f"The adjustment is a credit of {amount}.",
            *(each.text for each in sorted(disclosures, key=lambda each: each.place)),
            f"With this adjustment your account's balance is {balance(posted.ledger.balance)}.",
        ),
    )


@rule(unless=[NoArrangement])
def offer_time_payment(back_bill: BackBill) -> Iterator[PaymentArrangementDecision | Disclosure]:
    """A customer who is billed for an under-billing may pay it over time."""
    amount = dollars(back_bill.amount)
    yield PaymentArrangementDecision(
        result="eligible",
        text=f"The under-billed {amount} may be paid under a time-payment agreement.",
    )
    yield Disclosure(
        topic="time_payment_offer",
        text=f"You have the right to pay the {amount} in installments, under a time-payment "
        "agreement. Contact us to arrange it.",
    )
