"""I.F: what this tariff adds to a correction."""

from collections.abc import Iterator

from meterlaw.engine.rules import rule
from meterlaw.facts.billing.agreements import PaymentArrangementDecision
from meterlaw.facts.billing.corrections import BackBill, NoArrangement
from meterlaw.facts.conditions import LAW, one_of


@rule(
    clause="I.F",
    when=[BackBill.where(cause=one_of(LAW.causes_without_limit))],
    reading="No arrangement is required after unlawful conduct, so none is offered.",
)
def withhold_time_payment(
    back_bill: BackBill,
) -> Iterator[NoArrangement | PaymentArrangementDecision]:
    """A customer who caused the under-billing unlawfully is not owed time to pay."""
    yield NoArrangement()
    yield PaymentArrangementDecision(
        result="ineligible",
        reason="unlawful_cause",
        text="No payment arrangement is offered, as the cause is "
        f"{back_bill.cause.replace('_', ' ')}.",
    )
