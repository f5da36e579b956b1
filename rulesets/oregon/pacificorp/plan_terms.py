"""I.H: who may join the equal payment plan, and how a customer leaves it."""

from collections.abc import Iterator

from meterlaw.engine.rules import rule
from meterlaw.facts.base import Keep
from meterlaw.facts.billing.account import Account
from meterlaw.facts.billing.bills import RefundDue
from meterlaw.facts.billing.hindsight import LatePaymentReversal
from meterlaw.facts.billing.ledger import Ledger
from meterlaw.facts.billing.payments import PaymentEntry
from meterlaw.facts.billing.plan_amounts import PlanAmount
from meterlaw.facts.billing.plans import (
    Affordability,
    BudgetPlan,
    Payoff,
    PlanBar,
    PlanDoubt,
    PlanPaidOff,
)
from meterlaw.facts.conditions import GIVEN, OWN, above, at_most
from meterlaw.facts.events import BudgetPlanCancelled, BudgetPlanRequested
from meterlaw.facts.money import dollars, total


@rule(clause="I.H", when=[BudgetPlanRequested, Account.where(satisfactory_credit=False)])
def compare_balance_with_plan(amount: PlanAmount, ledger: Ledger) -> Affordability:
    """Without satisfactory credit, the balance is set against one month of the plan."""
    return Affordability(owed=ledger.balance, most=amount.amount)


@rule(clause="I.H", when=[Affordability.where(owed=above(OWN.most))])
def refuse_plan_for_balance(standing: Affordability) -> PlanDoubt:
    """A customer without satisfactory credit may owe no more than the plan amount."""
    return PlanDoubt(
        reason="balance_too_high",
        text=f"Credit is not satisfactory, and the balance of {dollars(standing.owed)} is more "
        f"than the plan amount of {dollars(standing.most)}.",
    )


@rule(
    clause="I.H",
    when=[BudgetPlanCancelled.where(by="customer"), Ledger.where(balance=above(0))],
    reading="The cancellation stands as notice, and need not be repeated.",
)
def require_balance_paid_to_cancel(
    cancelled: BudgetPlanCancelled, plan: BudgetPlan, ledger: Ledger
) -> Iterator[PlanBar | Keep]:
    """A customer leaves the plan by giving notice and paying the whole balance."""
    yield PlanBar(
        reason="balance_owed",
        text=f"The plan cannot end while the account owes {dollars(ledger.balance)}. The notice "
        "stands: the plan goes on for now, and ends with the payment that clears the balance.",
    )
    yield Keep(plan.but(cancelled=cancelled.date, refund_wanted=cancelled.refund))


@rule(clause="I.H", when=[BudgetPlan.where(cancelled=GIVEN)])
def set_payment_against_balance(
    entry: PaymentEntry, ledger: Ledger, reversals: list[LatePaymentReversal]
) -> Payoff:
    """After such a notice, each payment is set against the whole balance."""
    balance = ledger.balance + total([each.amount for each in reversals])
    working = f"{dollars(entry.amount)} is paid of a balance of {dollars(balance)}"
    return Payoff(left=balance - entry.amount, working=working)


@rule(clause="I.H", when=[Payoff.where(left=at_most(0))])
def end_plan_when_paid_off() -> PlanPaidOff:
    """The plan ends with the payment that clears the balance."""
    return PlanPaidOff(reason="cancelled", cause="paid_off")


@rule(clause="I.H", when=[PlanPaidOff, BudgetPlan.where(refund_wanted=True)])
def refund_credit_after_payoff() -> RefundDue:
    """A refund that was asked for with the cancellation is paid when the plan ends."""
    return RefundDue(text="The budget plan was cancelled, and left a credit.")
