"""The budget payment plan: who may join, its amount, and what ends it."""

from meterlaw.engine.rules import rule
from meterlaw.facts.billing.account import Account
from meterlaw.facts.billing.ledger import Ledger
from meterlaw.facts.billing.plans import (
    PlanAmount,
    PlanBar,
    PlanBase,
    PlanCarry,
    PlanEnding,
    PlanStanding,
)
from meterlaw.facts.conditions import above, other_than
from meterlaw.facts.events import BudgetPlanRequested
from meterlaw.facts.money import ZERO, dollars, up_to_dollar
from meterlaw.rulesets.common.plans.amounts import with_twelfth

_CLAUSE = "budget-plan"


@rule(
    clause=_CLAUSE,
    when=[BudgetPlanRequested, Account.where(customer_class=other_than("residential"))],
)
def keep_plan_residential() -> PlanBar:
    """The plan is for residential customers."""
    return PlanBar(reason="not_residential", text="The plan is for residential accounts only.")


@rule(clause=_CLAUSE, when=[BudgetPlanRequested, Account.where(satisfactory_credit=False)])
def require_satisfactory_credit() -> PlanBar:
    """A customer needs satisfactory credit to join."""
    return PlanBar(reason="unsatisfactory_credit", text="The account's credit is not satisfactory.")


@rule(clause=_CLAUSE, when=[BudgetPlanRequested, Ledger.where(balance=above(0))])
def require_nothing_owed(ledger: Ledger) -> PlanBar:
    """A customer must owe nothing to join."""
    return PlanBar(reason="balance_owed", text=f"The account owes {dollars(ledger.balance)}.")


@rule(clause=_CLAUSE)
def round_plan_amount_up(base: PlanBase, carry: PlanCarry | None) -> PlanAmount:
    """The plan amount, with a twelfth of any balance carried, is rounded up to the dollar."""
    amount, working = with_twelfth(base, carry)
    return PlanAmount(
        amount=up_to_dollar(amount),
        carried=carry.amount if carry else ZERO,
        annual_usage=base.annual_usage,
        working=f"{working}, rounded up to {dollars(up_to_dollar(amount))}",
    )


@rule(clause=_CLAUSE, when=[PlanStanding.where(past_due=above(0))])
def end_plan_for_late_payment() -> PlanEnding:
    """One plan payment still overdue at the next bill ends the plan."""
    return PlanEnding(
        reason="non_payment",
        text="The plan has ended because a plan payment is past due. If a balance stays "
        "unpaid, your service may be disconnected under our Rule 5.",
    )
