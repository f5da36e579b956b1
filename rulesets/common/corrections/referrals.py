"""Under-billing beyond the limit, where a person decides whether it is collected."""

from meterlaw.engine.rules import History, Now, rule
from meterlaw.facts.base import Keep
from meterlaw.facts.billing.corrections import (
    BackBill,
    Counted,
    HeldUnderbilling,
    Referral,
    UnderbillingDecision,
    size_of,
)
from meterlaw.facts.billing.reviews import Answered
from meterlaw.facts.conditions import LAW, above, one_of
from meterlaw.facts.events import UnderbillingDiscovered
from meterlaw.facts.money import dollars


@rule(
    when=[
        UnderbillingDiscovered.where(cause=one_of(LAW.causes_for_review)),
        Counted.where(excluded=above(0)),
    ],
    reading="The text has no exception for this unlawful cause, so a person decides on the rest.",
)
def refer_excluded_underbilling(found: UnderbillingDiscovered, counted: Counted) -> Referral:
    """The limit holds, but what it excludes after unlawful conduct is left to a person."""
    return Referral(
        reason="unlawful_cause",
        text=f"The cause is {found.cause.replace('_', ' ')}, so a person must decide whether the "
        f"other {dollars(counted.excluded)} can be collected.",
    )


@rule(when=[Referral])
def hold_excluded_underbilling(found: UnderbillingDiscovered, counted: Counted, now: Now) -> Keep:
    """What is under review waits for the answer."""
    review = now.outcome_id(UnderbillingDecision.code)
    return Keep(HeldUnderbilling(review=review, cause=found.cause, bills=counted.outside))


@rule(
    when=[Answered.where(code="underbilling", reason="unlawful_cause", approved=True)],
    reading="A person's approval releases what was held.",
)
def bill_approved_underbilling(answered: Answered, history: History) -> BackBill:
    """What a person approves is billed."""
    held = history.known(HeldUnderbilling, answered.review)
    return BackBill(amount=size_of(held.bills), cause=held.cause, bills=held.bills)
