"""The budget payment plan: who may join, its amount, and what ends it."""

from meterlaw.engine.rules import rule
from meterlaw.facts.billing.account import Account
from meterlaw.facts.billing.ledger import Ledger
from meterlaw.facts.billing.plan_amounts import PlanAmount, PlanBase, PlanCarry
from meterlaw.facts.billing.plan_reviews import SettlementLimit
from meterlaw.facts.billing.plans import PlanBar, PlanEnding, PlanStanding, TakenAsHousehold
from meterlaw.facts.conditions import above, other_than
from meterlaw.facts.events import BudgetPlanRequested, BudgetSettlementRequested
from meterlaw.facts.money import dollars, up_to_dollar
from meterlaw.rulesets.common.plans.amounts import with_twelfth

_CLAUSE = "budget-plan"


@rule(
    clause=_CLAUSE,
    when=[BudgetPlanRequested, Account.where(customer_class=other_than("residential"))],
    unless=[TakenAsHousehold],
)
def keep_plan_residential() -> PlanBar:
    """The plan is for residential customers."""
    return PlanBar(
        reason="not_residential",
        text="The plan is for households, and small businesses that owe nothing.",
    )


@rule(clause=_CLAUSE, when=[BudgetPlanRequested, Account.where(satisfactory_credit=False)])
def require_satisfactory_credit() -> PlanBar:
    """A customer needs satisfactory credit to join."""
    return PlanBar(reason="unsatisfactory_credit", text="The account's credit is not satisfactory.")


@rule(clause=_CLAUSE, when=[BudgetPlanRequested, Ledger.where(balance=above(0))])
def require_nothing_owed(ledger: Ledger) -> PlanBar:
    """A customer must owe nothing to join."""
    text = f"The account owes {dollars(ledger.balance)}, and must owe nothing to join."
    return PlanBar(reason="balance_owed", text=text)


@rule(clause=_CLAUSE)
def round_plan_amount_up(base: PlanBase, carry: PlanCarry | None) -> PlanAmount:
    """The plan amount, with a twelfth of any balance carried, is rounded up to the dollar."""
    exact = with_twelfth(base, carry)
    amount = up_to_dollar(exact.amount)
    return exact.but(amount=amount, working=f"{exact.working}, rounded up to {dollars(amount)}")


@rule(clause=_CLAUSE, when=[BudgetSettlementRequested])
def settle_only_credits() -> SettlementLimit:
    """Only a credit is settled on request."""
    return SettlementLimit(
        text="Only a credit is settled; a debit goes into the next year's amount."
    )


@rule(clause=_CLAUSE, when=[PlanStanding.where(past_due=above(0))])
def end_plan_for_late_payment() -> PlanEnding:
    """One plan payment still overdue at the next bill ends the plan."""
    return PlanEnding(reason="non_payment", cause="late")
