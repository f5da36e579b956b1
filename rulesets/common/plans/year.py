"""A budget plan's bills, and its annual review."""

from collections.abc import Iterator

from meterlaw.engine.rules import Now, Utility, rule
from meterlaw.facts.base import Keep
from meterlaw.facts.billing.bills import Billing, BillPosted, Refund
from meterlaw.facts.billing.plans import (
    AnnualReview,
    BudgetAmount,
    BudgetPlan,
    PlanAmount,
    PlanAsk,
    PlanBalance,
    PlanCarry,
    PlanDebitDue,
    PlanEnding,
    PlanSettled,
)
from meterlaw.facts.conditions import LAW, TODAY, above, at_least, below, other_than
from meterlaw.facts.money import ZERO, dollars
from meterlaw.rulesets.common.plans.requests import amount_letter, set_to


@rule(when=[BudgetPlan.where(last_billed=other_than(TODAY))], unless=[PlanEnding])
def ask_plan_amount(billing: Billing, plan: BudgetPlan) -> Iterator[PlanAsk | Keep]:
    """A plan bill shows the real charges, but asks for the plan amount."""
    billed = plan.but(bills_this_year=plan.bills_this_year + 1, last_billed=billing.date)
    yield PlanAsk(amount=plan.amount, number_in_year=billed.bills_this_year, plan=billed)
    yield Keep(billed)


@rule(when=[PlanAsk.where(number_in_year=at_least(LAW.plan_bills))])
def review_plan_year(ask: PlanAsk) -> Iterator[AnnualReview | Keep]:
    """The plan is reviewed after each year of bills."""
    renewed = ask.plan.but(bills_this_year=0, settlement_requested=False)
    yield AnnualReview(plan=renewed, settlement_requested=ask.plan.settlement_requested)
    yield Keep(renewed)


@rule(reading="The balance reviewed is what the plan charged, less the plan amounts billed.")
def measure_plan_balance(review: AnnualReview, posted: BillPosted) -> PlanBalance:
    """The review sets the year's real charges against what the plan asked for."""
    amount = posted.ledger.plan_balance or ZERO
    return PlanBalance(
        amount=amount,
        settlement_requested=review.settlement_requested,
        working=f"all charged under the plan, less the plan amounts billed, is {dollars(amount)}",
    )


@rule(when=[PlanBalance.where(settlement_requested=True, amount=below(0))])
def refund_plan_credit(balance: PlanBalance) -> Iterator[Refund | PlanSettled]:
    """On request, a credit in the plan is refunded at the review."""
    yield Refund(
        amount=-balance.amount,
        text=f"Refund of {dollars(-balance.amount)}, the credit in the budget plan at its review.",
    )
    yield PlanSettled(text=f"As you asked, its credit of {dollars(-balance.amount)} is refunded.")


@rule(when=[PlanBalance.where(settlement_requested=True, amount=above(0))])
def settle_plan_debit(balance: PlanBalance) -> Iterator[PlanSettled | PlanDebitDue]:
    """On request, a debit in the plan falls due with the next bill."""
    yield PlanDebitDue(amount=balance.amount)
    yield PlanSettled(
        text=f"As you asked, its debit of {dollars(balance.amount)} falls due with your next bill."
    )


@rule(unless=[PlanSettled])
def carry_plan_balance(balance: PlanBalance) -> PlanCarry:
    """A plan balance that is not settled is spread over the next year."""
    side = "debit" if balance.amount > 0 else "credit"
    return PlanCarry(
        amount=balance.amount, working=f"the plan's {side} of {dollars(abs(balance.amount))}"
    )


@rule()
def renew_plan(
    review: AnnualReview,
    amount: PlanAmount,
    settled: PlanSettled | None,
    utility: Utility,
    now: Now,
) -> Iterator[BudgetAmount | Keep]:
    """The customer is told the next year's amount."""
    lead = "We have made the annual review of your plan."
    if settled:
        lead += f" {settled.text}"
    yield amount_letter(lead, amount, utility, now)
    yield set_to(review.plan, amount)


BILLS = (ask_plan_amount, review_plan_year, measure_plan_balance, refund_plan_credit)
# For a tariff that sets the amount anew each year.
RENEWAL = (carry_plan_balance, renew_plan)
