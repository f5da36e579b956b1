"""The ways in which a budget plan ends."""

from collections.abc import Iterator

from meterlaw.engine.rules import Now, Utility, rule
from meterlaw.facts.base import Citing, Drop
from meterlaw.facts.billing.bills import Billing, RefundDue
from meterlaw.facts.billing.books import oldest_first
from meterlaw.facts.billing.ledger import Ledger, Posted
from meterlaw.facts.billing.plans import BudgetPlan, BudgetPlanEnded, PlanEnding, PlanStanding
from meterlaw.facts.events import BudgetPlanCancelled
from meterlaw.facts.money import dollars, total
from meterlaw.rulesets.common.letter_frame import letter


@rule(when=[BudgetPlan])
def cancel_plan(cancelled: BudgetPlanCancelled) -> PlanEnding:
    """A plan ends at once when either side cancels it. Its balance falls due with the next bill."""
    who = "You have" if cancelled.by == "customer" else "We have"
    return PlanEnding(reason="cancelled", text=f"{who} cancelled the plan.")


@rule(when=[BudgetPlan, Billing.where(final=True)])
def end_plan_with_service() -> PlanEnding:
    """A plan ends with the service, and its balance falls due with the final bill."""
    return PlanEnding(reason="service_ended", text="The plan has ended with your service.")


@rule()
def announce_plan_ending(
    ending: PlanEnding, plan: BudgetPlan, posted: Posted, utility: Utility, now: Now
) -> Iterator[BudgetPlanEnded | Citing | Drop]:
    """The customer is told that the plan has ended, and where the account stands."""
    balance = posted.ledger.balance
    standing = (
        f"Your account is {dollars(-balance)} in credit."
        if balance < 0
        else f"Your balance is {dollars(balance)}, payable on the regular terms."
    )
    after = "Any further bill will ask for your actual charges."
    yield Citing(ending)
    yield BudgetPlanEnded(
        reason=ending.reason,
        text=letter(
            utility, now, f"Your {utility.plan} has ended", f"{ending.text} {standing} {after}"
        ),
    )
    yield Drop(plan)


@rule(when=[PlanEnding.where(reason="service_ended")])
def refund_credit_with_service() -> RefundDue:
    """A credit is refunded when the plan ends with the service."""
    return RefundDue(text="The budget plan ended with the service, and left a credit.")


@rule(when=[PlanEnding, BudgetPlanCancelled.where(refund=True)])
def refund_credit_on_request() -> RefundDue:
    """A customer who leaves the plan may have its credit refunded."""
    return RefundDue(text="The budget plan was cancelled, and left a credit.")


@rule(when=[Billing.where(final=False)])
def count_missed_plan_payments(plan: BudgetPlan, ledger: Ledger, now: Now) -> PlanStanding:
    """Each bill looks at which of the plan's payments are past due."""
    missed = [
        due
        for due in ledger.past_due_items(now.date)
        if due.kind == "plan_amount"
        and not due.installment
        and (due.billed or now.date) >= plan.started
    ]
    ahead = tuple(
        total([other.amount for other in ledger.dues if oldest_first(other) < oldest_first(due)])
        for due in missed
        if due.amount == due.in_full
    )
    return PlanStanding(past_due=len(missed), wholly_unpaid=len(ahead), ahead=ahead)


RULES = (cancel_plan, end_plan_with_service, announce_plan_ending)
# For a tariff that does not refund on every ending.
REFUNDS = (refund_credit_with_service, refund_credit_on_request)
