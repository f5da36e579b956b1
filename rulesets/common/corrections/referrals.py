"""Under-billing beyond the limit, where a person decides whether it is collected."""

from collections.abc import Iterator

from meterlaw.engine.rules import History, Now, rule
from meterlaw.facts.base import Keep
from meterlaw.facts.billing.corrections import (
    BackBill,
    Counted,
    HeldUnderbilling,
    Referral,
    UnderbillingDecision,
)
from meterlaw.facts.billing.reviews import Answered
from meterlaw.facts.billing.standing import Revision
from meterlaw.facts.billing.wrong_bills import Approval, NetError
from meterlaw.facts.conditions import LAW, above, one_of
from meterlaw.facts.events import UnderbillingDiscovered
from meterlaw.facts.money import dollars
from meterlaw.rulesets.common.corrections.approvals import RELEASED, revisions_of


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


@rule(when=[Answered.where(reason="unlawful_cause", approved=True)], reading=RELEASED)
def release_underbilling(answered: Answered, history: History) -> Iterator[Approval | Revision]:
    """What the limit excluded is taken up again, on the bills as they now stand."""
    held = history.known(HeldUnderbilling, answered.review)
    yield Approval(cause=held.cause, stated=tuple(b for b in held.bills if not b.corrected))
    yield from revisions_of(held.bills, history)


@rule(when=[NetError.where(amount=above(0))], reading=RELEASED)
def bill_approved_underbilling(approval: Approval, error: NetError) -> BackBill:
    """What a person approves is billed."""
    return BackBill(amount=error.amount, cause=approval.cause, bills=error.bills)
