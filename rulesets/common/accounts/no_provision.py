"""Requests for which a tariff may have no provision."""

from meterlaw.engine.rules import rule
from meterlaw.facts.billing.meters import SpecialReadDecision
from meterlaw.facts.billing.plans import (
    BudgetPlanDecision,
    PlanEnding,
    PlanRequestDecision,
    PlanStart,
)
from meterlaw.facts.billing.relief import ForceMajeureDecision
from meterlaw.facts.billing.suppliers import EssBillingDecision
from meterlaw.facts.billing.transfers import BalanceTransferDecision
from meterlaw.facts.events import (
    ActualRead,
    BudgetPlanEvent,
    EssChargesReceived,
    ForceMajeureRequested,
    PriorBalanceFound,
)


@rule(when=[ActualRead.where(special=True)])
def no_special_read_charge() -> SpecialReadDecision:
    """The tariff has no charge for a special read."""
    text = "The tariff has no charge for a special read. It is billed like any other."
    return SpecialReadDecision(result="ineligible", reason="no_provision", text=text)


@rule(when=[ForceMajeureRequested])
def no_force_majeure() -> ForceMajeureDecision:
    """The tariff has no force majeure relief."""
    text = "The tariff's billing rule has no provision for force majeure relief."
    return ForceMajeureDecision(result="ineligible", reason="no_provision", text=text)


@rule(unless=[PlanStart, PlanEnding])
def no_budget_plan(event: BudgetPlanEvent) -> PlanRequestDecision | BudgetPlanDecision:
    """The tariff has no budget plan. One that was taken over can only run on, or end."""
    text = "The tariff's billing rule has no provision for a budget plan."
    kind = PlanRequestDecision if event.by_customer else BudgetPlanDecision
    return kind(result="ineligible", reason="no_provision", text=text)


@rule(when=[PriorBalanceFound])
def no_balance_transfer() -> BalanceTransferDecision:
    """The tariff does not move a balance from one account to another."""
    text = (
        "The tariff's billing rule has no provision for moving a balance from an earlier account."
    )
    return BalanceTransferDecision(result="ineligible", reason="no_provision", text=text)


@rule(when=[EssChargesReceived])
def no_supplier_billing() -> EssBillingDecision:
    """The tariff does not bill for a supplier."""
    text = "The tariff's billing rule has no provision for billing a supplier's charges."
    return EssBillingDecision(result="ineligible", reason="no_provision", text=text)
