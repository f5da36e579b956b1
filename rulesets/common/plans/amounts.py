"""A budget plan's amount, where the tariff gives a formula for it."""

from decimal import Decimal

from meterlaw.engine.rules import rule
from meterlaw.facts.billing.plan_amounts import (
    BaseUnknown,
    BaseWanted,
    PlanAmount,
    PlanBase,
    PlanCarry,
)
from meterlaw.facts.billing.plans import PlanBar, PlanDoubt, PlanWanted
from meterlaw.facts.dates import MONTHS_IN_YEAR
from meterlaw.facts.money import ZERO, cents, dollars


@rule(unless=[PlanBar])
def ask_for_base_amount(wanted: PlanWanted) -> BaseWanted:
    """The plan amount rests on the cost of an average month."""
    return BaseWanted(annual_usage=wanted.annual_usage)


@rule(when=[PlanWanted])
def refer_plan_without_base(unknown: BaseUnknown) -> PlanDoubt:
    """A plan whose amount cannot be worked out is left to a person."""
    return PlanDoubt(result="review", reason="no_usage_history", text=unknown.text)


def with_twelfth(base: PlanBase, carry: PlanCarry | None) -> PlanAmount:
    """The plan amount before rounding, never below zero."""
    carried = carry.amount if carry else ZERO
    amount: Decimal = max(base.amount + carried / MONTHS_IN_YEAR, ZERO)
    working = base.working
    if carry and carried:
        sign = "plus" if carried > 0 else "less"
        working += f", {sign} a twelfth of {carry.working}, makes {dollars(cents(amount))}"
    return PlanAmount(
        amount=amount,
        carried=carried,
        base=base.amount,
        annual_usage=base.annual_usage,
        working=working,
    )


@rule()
def set_plan_amount(base: PlanBase, carry: PlanCarry | None) -> PlanAmount:
    """The plan amount is the base, with a twelfth of any balance that the plan carries."""
    exact = with_twelfth(base, carry)
    return exact.but(amount=cents(exact.amount))


RULES = (ask_for_base_amount, refer_plan_without_base)
