"""Joining a budget plan, and changing one that is running."""

from collections.abc import Iterator

from meterlaw.engine.rules import Now, Utility, rule
from meterlaw.facts.base import Citing, Keep
from meterlaw.facts.billing.plans import (
    ArrearsTakenIn,
    BudgetAmount,
    BudgetPlan,
    BudgetPlanDecision,
    PlanAmount,
    PlanBar,
    PlanCarry,
    PlanObjection,
    PlanStart,
    PlanWanted,
)
from meterlaw.facts.conclusions import weightiest
from meterlaw.facts.dates import spoken
from meterlaw.facts.events import (
    BudgetPlanChange,
    BudgetPlanRequested,
    BudgetPlanRevised,
    BudgetSettlementRequested,
)
from meterlaw.facts.money import dollars
from meterlaw.rulesets.common.letter_frame import letter


def amount_letter(lead: str, amount: PlanAmount, utility: Utility, now: Now) -> BudgetAmount:
    return BudgetAmount(
        amount=amount.amount,
        text=letter(
            utility,
            now,
            f"Your {utility.plan}",
            f"{lead} From your next bill you will pay {dollars(amount.amount)} a month: "
            f"{amount.working}.",
            "Each bill will still show your actual charges and your balance. The amount is an "
            "estimate, not a promise of what your service will cost, and we may revise it. "
            "You may leave the plan at any time by telling us; any balance then falls due.",
        ),
    )


def set_to(plan: BudgetPlan, amount: PlanAmount) -> Keep:
    return Keep(
        plan.but(amount=amount.amount, carried=amount.carried, annual_usage=amount.annual_usage)
    )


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
def decline_plan_request(objections: list[PlanObjection]) -> Iterator[BudgetPlanDecision | Citing]:
    """A request that fails, or that awaits a person, changes nothing."""
    objection = weightiest(objections)
    lead = "needs a person" if objection.result == "review" else "is declined"
    yield Citing(objection)
    yield BudgetPlanDecision(
        result=objection.result,
        reason=objection.reason,
        text=f"The budget plan request {lead}. {objection.text}",
    )


@rule(when=[BudgetPlanRequested], unless=[PlanObjection])
def start_plan(
    amount: PlanAmount, arrears: ArrearsTakenIn | None, utility: Utility, now: Now
) -> Iterator[BudgetPlanDecision | BudgetAmount | PlanStart | Keep]:
    """A customer who qualifies joins the plan, and is told its amount."""
    yield BudgetPlanDecision(
        result="eligible",
        text=f"The account joins the budget plan at {dollars(amount.amount)} a month.",
    )
    yield amount_letter("You have joined the plan.", amount, utility, now)
    yield set_to(BudgetPlan(started=now.date, amount=amount.amount), amount)
    yield PlanStart(takes_in_arrears=arrears is not None)


@rule(when=[BudgetPlanRevised], unless=[PlanObjection])
def revise_plan(
    plan: BudgetPlan, amount: PlanAmount, utility: Utility, now: Now
) -> Iterator[BudgetAmount | Keep]:
    """The customer is told the revised amount, which the next bill asks for."""
    yield amount_letter("We have revised our estimate.", amount, utility, now)
    yield set_to(plan, amount)


@rule(when=[BudgetSettlementRequested])
def note_settlement_request(plan: BudgetPlan) -> Iterator[BudgetPlanDecision | Keep]:
    """The customer may ask for the plan balance to be settled at the next annual review."""
    yield BudgetPlanDecision(
        result="eligible", text="The request to settle is noted for the plan's next annual review."
    )
    yield Keep(plan.but(settlement_requested=True))
