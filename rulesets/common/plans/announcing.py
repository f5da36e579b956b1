"""Setting a plan's amount, and the letter that tells the customer."""

from collections.abc import Iterator

from meterlaw.engine.rules import Letter, Letters
from meterlaw.facts.base import Keep
from meterlaw.facts.billing.plan_amounts import PlanAmount
from meterlaw.facts.billing.plan_reviews import PlanSettled
from meterlaw.facts.billing.plans import BudgetAmount, BudgetPlan
from meterlaw.facts.dates import MONTHS_IN_YEAR
from meterlaw.facts.money import whole

AMOUNT = Letter(
    __file__,
    "budget_amount",
    required=["amount"],
    optional=["occasion", "base", "annual_usage", "monthly_usage", "carried", "settled"],
)


def announce(
    occasion: str,
    plan: BudgetPlan,
    amount: PlanAmount,
    write: Letters,
    settled: PlanSettled | None = None,
) -> Iterator[BudgetAmount | Keep]:
    """`occasion` is joined, revised, reviewed or settled."""
    annual = amount.annual_usage
    figures = {"amount": amount.amount, "carried": amount.carried, "base": amount.base}
    text = write(
        AMOUNT,
        occasion=occasion,
        annual_usage=annual,
        monthly_usage=None if annual is None else whole(annual / MONTHS_IN_YEAR),
        settled=settled.amount if settled else None,
        **figures,
    )
    yield BudgetAmount(amount=amount.amount, text=text)
    yield Keep(plan.but(annual_usage=annual, **figures))
