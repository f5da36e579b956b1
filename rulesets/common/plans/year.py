"""A budget plan's bills, and the balance that its annual review finds."""

from collections.abc import Iterator

from meterlaw.engine.rules import rule
from meterlaw.facts.base import Keep
from meterlaw.facts.billing.bills import Billing, BillPosted
from meterlaw.facts.billing.plan_reviews import HeldPaymentsTakenIn, PlanBalance
from meterlaw.facts.billing.plans import (
    AnnualReview,
    BudgetPlan,
    PlanAsk,
    PlanAskedLately,
    PlanEnding,
)
from meterlaw.facts.conditions import LAW, TODAY, after, at_least, days_before
from meterlaw.facts.dates import spoken
from meterlaw.facts.money import ZERO, dollars, total


@rule(
    when=[BudgetPlan.where(last_billed=after(days_before(TODAY, LAW.days_between_asks)))],
    reading="The plan amount is asked once a month, however often the account is billed.",
)
def hold_back_plan_amount(billing: Billing, plan: BudgetPlan) -> PlanAskedLately:
    """A bill that comes soon after a plan bill does not ask again, and is not one of the twelve."""
    return PlanAskedLately(working=f"the bill of {spoken(plan.last_billed or billing.date)} did")


@rule(unless=[PlanEnding, PlanAskedLately])
def ask_plan_amount(billing: Billing, plan: BudgetPlan) -> Iterator[PlanAsk | Keep]:
    """A plan bill shows the real charges, but asks for the plan amount."""
    billed = plan.but(bills_this_year=plan.bills_this_year + 1, last_billed=billing.date)
    yield PlanAsk(amount=plan.amount, number_in_year=billed.bills_this_year, plan=billed)
    yield Keep(billed)


@rule(when=[PlanAsk.where(number_in_year=at_least(LAW.plan_bills))])
def review_plan_year(ask: PlanAsk) -> AnnualReview:
    """The plan is reviewed after each year of bills."""
    renewed = ask.plan.but(bills_this_year=0, settlement_requested=False)
    return AnnualReview(plan=renewed, settlement_requested=ask.plan.settlement_requested)


@rule(reading="The balance is what the plan charged, less its amounts and any payment still held.")
def measure_plan_balance(
    review: AnnualReview, posted: BillPosted
) -> Iterator[PlanBalance | HeldPaymentsTakenIn]:
    """The review sets the year's real charges against what the plan asked for and was paid."""
    ledger = posted.ledger
    held = total([credit.amount for credit in ledger.credits if credit.payment])
    amount = (ledger.plan_balance or ZERO) - held
    less = f" and the {dollars(held)} of payments still held" if held else ""
    if held:
        yield HeldPaymentsTakenIn(amount=held, working=f"{dollars(held)} goes into the balance")
    yield PlanBalance(
        amount=amount,
        settlement_requested=review.settlement_requested,
        working=f"all charged under the plan, less the plan amounts billed{less}, is "
        f"{dollars(amount)}",
    )
