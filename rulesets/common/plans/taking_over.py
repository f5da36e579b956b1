"""A plan that was already running when the account was taken over."""

from collections.abc import Iterator
from typing import NoReturn

from meterlaw.engine.rules import History, rule
from meterlaw.facts.base import Keep
from meterlaw.facts.billing.ledger import Ledger
from meterlaw.facts.billing.payments import PaymentRecord
from meterlaw.facts.billing.plans import BudgetPlan, PlanBalanceBroughtForward, PlanStart
from meterlaw.facts.conditions import GIVEN
from meterlaw.facts.errors import refusal
from meterlaw.facts.events import BudgetPlanContinued
from meterlaw.facts.money import dollars


@rule(when=[BudgetPlanContinued, Ledger.where(plan_balance=GIVEN)])
def refuse_second_continued_plan() -> NoReturn:
    """A plan cannot be taken over by an account that already has one."""
    raise refusal(
        "type",
        "the account is already on a plan, so another cannot be continued",
        "Remove this event. budget_plan_revised changes the amount of the plan that is running.",
    )


@rule(reading="No text speaks of taking an account over from another billing system.")
def continue_plan(
    continued: BudgetPlanContinued, history: History
) -> Iterator[PlanStart | PlanBalanceBroughtForward | Keep]:
    """A plan goes on at its amount and its place in the year. Its balance is not asked for."""
    yield PlanStart()
    yield PlanBalanceBroughtForward(
        amount=continued.plan_balance,
        text=f"Budget plan balance brought forward: {dollars(continued.plan_balance)}.",
    )
    yield Keep(
        BudgetPlan(
            started=continued.date,
            amount=continued.amount,
            bills_this_year=continued.bills,
            payments_before=history.count(PaymentRecord),
        )
    )
