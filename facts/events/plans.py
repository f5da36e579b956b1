"""The life of a budget plan."""

from typing import Annotated, Literal

from pydantic import Field

from meterlaw.facts.events.base import NeedsService, TakesOver
from meterlaw.facts.fields import (
    Money,
    PositiveMoney,
    Quantity,
)
from meterlaw.facts.money import ZERO


class BudgetPlanEvent(NeedsService):
    """Any event in the life of a budget plan."""

    @property
    def by_customer(self) -> bool:
        """Whether it is the customer's request, which is answered by letter."""
        return self.type in ("budget_plan_requested", "budget_settlement_requested")


class BudgetPlanRequested(BudgetPlanEvent):
    type: Literal["budget_plan_requested"] = "budget_plan_requested"
    annual_usage: Quantity | None = None
    amount: PositiveMoney | None = None


class BudgetPlanContinued(BudgetPlanEvent, TakesOver):
    """A plan that was running in the system from which the account is taken over."""

    type: Literal["budget_plan_continued"] = "budget_plan_continued"
    amount: PositiveMoney
    plan_balance: Money = ZERO
    # How many of the plan year's twelve bills were sent. The twelfth brings a new year.
    bills: Annotated[int, Field(ge=0, le=11)] = 0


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

    @property
    def by_customer(self) -> bool:
        return self.by == "customer"
