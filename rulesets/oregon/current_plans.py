"""Late charges under an agreement or a plan, for every class of Oregon's electric customers."""

from meterlaw.engine.rules import rule
from meterlaw.facts.billing.lateness import Arrears, Excepted, LateExemption, Unpaid
from meterlaw.facts.billing.plans import BudgetPlan, PlanEnding
from meterlaw.facts.conditions import TODAY, on_or_after

_CURRENT = "An agreement or plan is current when nothing that was asked for is past due."


@rule(when=[Arrears.where(under_agreement=True, past_due=0)], reading=_CURRENT)
def exempt_current_agreement() -> LateExemption:
    """A time-payment agreement that is current bears no late charge."""
    return LateExemption(reason="current_agreement", text="The time-payment agreement is current.")


@rule(when=[BudgetPlan, Arrears.where(past_due=0)], unless=[PlanEnding], reading=_CURRENT)
def exempt_current_plan() -> LateExemption:
    """A budget plan that is current bears no late charge."""
    return LateExemption(reason="current_plan", text="The budget plan is current.")


@rule(
    when=[
        Arrears.where(under_agreement=True),
        Unpaid.where(due=on_or_after(TODAY)),
    ],
    reading="Under an agreement that is not current, the charge is on what was asked for.",
)
def spare_deferred_arrears(unpaid: Unpaid) -> Excepted:
    """What an agreement has not yet asked for bears no late charge."""
    return Excepted(
        item=unpaid.item,
        reason="deferred",
        text="What the time-payment agreement has not yet asked for cannot bear one.",
    )
