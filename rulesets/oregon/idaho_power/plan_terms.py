"""5: the budget pay plan, which this rule names and another defines."""

from meterlaw.engine.rules import rule
from meterlaw.facts.billing.plan_amounts import PlanAmount
from meterlaw.facts.billing.plans import PlanDoubt, PlanWanted
from meterlaw.facts.conditions import GIVEN
from meterlaw.facts.money import ZERO

_ELSEWHERE = "The plan's terms are in a rule that we do not hold."


@rule(clause="5", when=[PlanWanted.where(amount=GIVEN)], reading=_ELSEWHERE)
def take_given_plan_amount(wanted: PlanWanted) -> PlanAmount:
    """The plan amount is the one that the company gives."""
    return PlanAmount(amount=wanted.amount or ZERO, working="the amount that the company has set")


@rule(clause="5", when=[PlanWanted.where(amount=None)], reading=_ELSEWHERE)
def ask_for_plan_amount() -> PlanDoubt:
    """Without an amount, the plan is left to a person."""
    return PlanDoubt(
        result="review",
        reason="amount_needed",
        text="Rule G has no formula for the plan, so the request must give its amount.",
    )
