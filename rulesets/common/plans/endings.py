"""The ways in which a budget plan ends."""

from collections.abc import Iterator

from meterlaw.engine.rules import Letter, Letters, rule
from meterlaw.facts.base import Citing, Drop
from meterlaw.facts.billing.bills import Billing, Refund, RefundDue
from meterlaw.facts.billing.ledger import Posted
from meterlaw.facts.billing.plans import (
    BudgetPlan,
    BudgetPlanEnded,
    PlanBar,
    PlanEnding,
    PlanRemoved,
)
from meterlaw.facts.events import BudgetPlanCancelled
from meterlaw.facts.money import total

ENDED = Letter(
    __file__, "budget_plan_ended", required=["cause", "balance"], optional=["missed", "refunded"]
)


@rule(when=[BudgetPlan], unless=[PlanBar, PlanRemoved])
def cancel_plan(cancelled: BudgetPlanCancelled) -> PlanEnding:
    """A plan ends at once when either side cancels it. Its balance falls due with the next bill."""
    return PlanEnding(reason="cancelled", cause=cancelled.by)


@rule(when=[BudgetPlan, Billing.where(final=True)])
def end_plan_with_service() -> PlanEnding:
    """A plan ends with the service, and its balance falls due with the final bill."""
    return PlanEnding(reason="service_ended", cause="service")


@rule()
def announce_plan_ending(
    ending: PlanEnding, plan: BudgetPlan, posted: Posted, refunds: list[Refund], write: Letters
) -> Iterator[BudgetPlanEnded | Citing | Drop]:
    """The customer is told that the plan has ended, and where the account stands."""
    refunded = total([refund.amount for refund in refunds])
    balance = posted.ledger.balance + refunded
    text = write(
        ENDED, cause=ending.cause, missed=ending.missed, balance=balance, refunded=refunded
    )
    yield Citing(ending)
    yield BudgetPlanEnded(reason=ending.reason, text=text)
    yield Drop(plan)


@rule(when=[PlanEnding.where(reason="service_ended")])
def refund_credit_with_service() -> RefundDue:
    """A credit is refunded when the plan ends with the service."""
    return RefundDue(text="The budget plan ended with the service, and left a credit.")


@rule(when=[PlanEnding, BudgetPlanCancelled.where(refund=True)])
def refund_credit_on_request() -> RefundDue:
    """A customer who leaves the plan may have its credit refunded."""
    return RefundDue(text="The budget plan was cancelled, and left a credit.")


RULES = (cancel_plan, end_plan_with_service, announce_plan_ending)
# For a tariff that does not refund on every ending.
REFUNDS = (refund_credit_with_service, refund_credit_on_request)
