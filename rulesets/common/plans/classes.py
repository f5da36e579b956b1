"""A plan for households, which the company may also offer to businesses."""

from meterlaw.engine.rules import CompanyPolicy, rule
from meterlaw.facts.billing.account import Account
from meterlaw.facts.billing.plans import PlanBar, PlanPolicy, TakenAsHousehold
from meterlaw.facts.events import BudgetPlanRequested


@rule(
    when=[BudgetPlanRequested, Account.where(customer_class="commercial")],
    unless=[TakenAsHousehold],
)
def consult_plan_policy(policy: CompanyPolicy) -> PlanPolicy:
    """The tariff leaves it to the company whether businesses may join."""
    return PlanPolicy(commercial=policy.budget_plan_commercial)


@rule(when=[PlanPolicy.where(commercial=False)])
def keep_businesses_off_plan() -> PlanBar:
    """A business cannot join unless the company offers it the plan."""
    return PlanBar(
        reason="not_residential", text="The company does not offer the plan to commercial accounts."
    )


@rule(
    when=[BudgetPlanRequested, Account.where(customer_class="government")],
    reading="A government account is neither residential nor commercial.",
)
def keep_agencies_off_plan() -> PlanBar:
    """The plan is for residential and commercial accounts alone."""
    return PlanBar(reason="not_residential", text="The plan is not open to government accounts.")
