"""Joining a budget plan, and revising one that is running."""

from collections.abc import Iterator

from meterlaw.engine.rules import History, Letters, Now, rule
from meterlaw.facts.base import Citing, Keep
from meterlaw.facts.billing.payments import PaymentRecord
from meterlaw.facts.billing.plan_amounts import ArrearsTakenIn, PlanAmount, PlanCarry
from meterlaw.facts.billing.plans import (
    BudgetAmount,
    BudgetPlan,
    BudgetPlanDecision,
    PlanBar,
    PlanObjection,
    PlanRequestDecision,
    PlanStart,
    PlanWanted,
)
from meterlaw.facts.conclusions import weightiest
from meterlaw.facts.dates import spoken
from meterlaw.facts.events import (
    BudgetPlanChange,
    BudgetPlanEvent,
    BudgetPlanRequested,
    BudgetPlanRevised,
)
from meterlaw.facts.money import dollars
from meterlaw.rulesets.common.plans.announcing import announce


@rule(when=[BudgetPlanRequested])
def refuse_second_plan(plan: BudgetPlan) -> PlanBar:
    """An account has one plan at a time."""
    return PlanBar(
        reason="already_enrolled", text=f"The account has had a plan since {spoken(plan.started)}."
    )


@rule(when=[BudgetPlanChange], unless=[BudgetPlan])
def require_running_plan() -> PlanBar:
    """Only a plan that is running can be revised, settled or cancelled."""
    return PlanBar(reason="not_enrolled", text="The account is not on a budget plan.")


@rule()
def ask_for_plan(request: BudgetPlanRequested) -> PlanWanted:
    """A customer may ask for a plan at any time of year."""
    return PlanWanted(annual_usage=request.annual_usage, amount=request.amount)


@rule()
def revise_estimate(
    revision: BudgetPlanRevised, plan: BudgetPlan
) -> Iterator[PlanWanted | PlanCarry]:
    """The company may revise its estimate, also after a move. The added twelfth stays."""
    yield PlanWanted(annual_usage=revision.annual_usage, amount=revision.amount)
    yield PlanCarry(amount=plan.carried, working=f"the {dollars(abs(plan.carried))} carried")


@rule(when=[PlanObjection])
def decline_plan_request(
    event: BudgetPlanEvent, objections: list[PlanObjection]
) -> Iterator[PlanRequestDecision | BudgetPlanDecision | Citing]:
    """A request that fails, or that awaits a person, leaves the plan as it is."""
    objection = weightiest(objections)
    yield Citing(objection)
    yield (PlanRequestDecision if event.by_customer else BudgetPlanDecision)(
        result=objection.result, reason=objection.reason, text=objection.text
    )


@rule(when=[BudgetPlanRequested], unless=[PlanObjection])
def start_plan(
    amount: PlanAmount, arrears: ArrearsTakenIn | None, history: History, write: Letters, now: Now
) -> Iterator[PlanRequestDecision | BudgetAmount | PlanStart | Keep]:
    """A customer who qualifies joins the plan, and is told its amount."""
    yield PlanRequestDecision(
        result="eligible",
        text=f"The account joins the budget plan at {dollars(amount.amount)} a month.",
    )
    payments = history.count(PaymentRecord)
    plan = BudgetPlan(started=now.date, amount=amount.amount, payments_before=payments)
    yield from announce("joined", plan, amount, write)
    yield PlanStart(takes_in_arrears=arrears is not None)


@rule(when=[BudgetPlanRevised])
def revise_plan(
    plan: BudgetPlan, amount: PlanAmount, write: Letters
) -> Iterator[BudgetAmount | Keep]:
    """The customer is told the revised amount, which the next bill asks for."""
    return announce("revised", plan, amount, write)
