"""The life of a budget plan."""

from typing import Literal

from meterlaw.facts.events.base import NeedsService
from meterlaw.facts.fields import (
    PositiveMoney,
    Quantity,
)


class BudgetPlanEvent(NeedsService):
    """Any event in the life of a budget plan."""


class BudgetPlanRequested(BudgetPlanEvent):
    type: Literal["budget_plan_requested"] = "budget_plan_requested"
    annual_usage: Quantity | None = None
    amount: PositiveMoney | None = None


class BudgetPlanChange(BudgetPlanEvent):
    """An event that acts on a plan already running."""


class BudgetPlanRevised(BudgetPlanChange):
    type: Literal["budget_plan_revised"] = "budget_plan_revised"
    annual_usage: Quantity | None = None
    amount: PositiveMoney | None = None


class BudgetSettlementRequested(BudgetPlanChange):
    type: Literal["budget_settlement_requested"] = "budget_settlement_requested"


class BudgetPlanCancelled(BudgetPlanChange):
    type: Literal["budget_plan_cancelled"] = "budget_plan_cancelled"
    by: Literal["customer", "company"] = "customer"
    refund: bool = False
