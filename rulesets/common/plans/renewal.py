"""Setting the plan amount anew, after the annual review or a settlement of its balance."""

from collections.abc import Iterator

from meterlaw.engine.rules import Letters, rule
from meterlaw.facts.base import Keep
from meterlaw.facts.billing.plan_amounts import (
    BaseUnknown,
    BaseWanted,
    PlanAmount,
    PlanBase,
    PlanCarry,
)
from meterlaw.facts.billing.plan_reviews import (
    PlanBalance,
    PlanSettled,
    SettledAfterReview,
    YearBegun,
)
from meterlaw.facts.billing.plans import AnnualReview, BudgetAmount, BudgetPlanDecision
from meterlaw.facts.conditions import GIVEN
from meterlaw.facts.money import ZERO, dollars
from meterlaw.rulesets.common.plans.announcing import announce


@rule(unless=[PlanSettled])
def carry_plan_balance(balance: PlanBalance) -> PlanCarry:
    """A plan balance that is not settled is spread over the next year."""
    side = "debit" if balance.amount > 0 else "credit"
    return PlanCarry(
        amount=balance.amount, working=f"the plan's {side} of {dollars(abs(balance.amount))}"
    )


@rule()
def renew_plan(
    year: YearBegun, amount: PlanAmount, settled: PlanSettled | None, write: Letters
) -> Iterator[BudgetAmount | Keep]:
    """The customer is told the next year's amount."""
    return announce("reviewed", year.plan, amount, write, settled)


@rule(when=[AnnualReview])
def refer_renewal(unknown: BaseUnknown) -> BudgetPlanDecision:
    """Where the next year's amount cannot be worked out, the old one stays until it is revised."""
    return BudgetPlanDecision(
        result="review",
        reason="no_usage_history",
        text=f"The plan's annual review cannot set a new amount, so the old one stays. "
        f"{unknown.text}",
    )


@rule(when=[SettledAfterReview.where(base=GIVEN)])
def keep_reviewed_base(settled: SettledAfterReview) -> PlanBase:
    """A settlement takes away the twelfth, and leaves the base as it was."""
    base = settled.base or ZERO
    working = f"the base of {dollars(base)}"
    return PlanBase(amount=base, annual_usage=settled.plan.annual_usage, working=working)


@rule(when=[SettledAfterReview.where(base=None)])
def recover_reviewed_base(settled: SettledAfterReview) -> BaseWanted:
    """A base that is not on record is worked out again."""
    return BaseWanted(annual_usage=settled.plan.annual_usage)


@rule()
def renew_settled_plan(
    after: SettledAfterReview, amount: PlanAmount, settled: PlanSettled, write: Letters
) -> Iterator[BudgetAmount | Keep]:
    """The customer is told the amount without the twelfth."""
    return announce("settled", after.plan, amount, write, settled)
