"""The two forms of time-payment agreement that a household may choose."""

from collections.abc import Iterator
from typing import NoReturn

from meterlaw.engine.rules import Letter, Letters, Parameters, rule
from meterlaw.facts.billing.account import Account, ServiceEnd
from meterlaw.facts.billing.agreements import (
    AgreementRequestDecision,
    ChargesLevelized,
    Deferral,
    Installment,
    InstallmentAskedLately,
    LevelizingEnded,
    NewAgreement,
    PlanFormChosen,
    RunningAgreement,
    TimePaymentTerms,
)
from meterlaw.facts.billing.bills import Billing
from meterlaw.facts.billing.ledger import Ledger
from meterlaw.facts.billing.plan_amounts import BaseUnknown, BaseWanted, PlanBase
from meterlaw.facts.billing.plans import BudgetPlan, PlanBar, PlanEnding
from meterlaw.facts.conditions import GIVEN, above, other_than
from meterlaw.facts.errors import refusal
from meterlaw.facts.events import BudgetPlanRequested, TimePaymentAgreed
from meterlaw.facts.money import ZERO, cents, dollars
from meterlaw.rulesets.common.agreements.terms import whole_debt

TERMS = Letter(
    __file__,
    "payment_plan_terms",
    required=["deferred", "payment", "later_payments"],
    optional=["base", "replaces"],
)
_CHOICE = TimePaymentAgreed.where(plan=GIVEN)
_LEVELIZED = PlanFormChosen.where(form="levelized")
_MONTHLY_BILL = Billing.where(final=False)
_Terms = AgreementRequestDecision | TimePaymentTerms | NewAgreement


@rule(when=[_CHOICE, Account.where(customer_class=other_than("residential"))])
def keep_payment_plans_residential(agreed: TimePaymentAgreed) -> AgreementRequestDecision:
    """The state's forms of agreement are for households."""
    return AgreementRequestDecision(
        result="ineligible",
        reason="not_residential",
        text=f"The {agreed.plan} plan is for residential accounts only. Installments over a "
        "number of months can be agreed instead.",
    )


@rule(when=[_CHOICE, Account.where(customer_class="residential")])
def choose_payment_plan(
    agreed: TimePaymentAgreed, ledger: Ledger
) -> Iterator[PlanFormChosen | Deferral]:
    """A household may choose either form for its whole balance."""
    debt = whole_debt(ledger)
    yield debt
    yield PlanFormChosen(
        form=agreed.plan or "", amount=debt.amount, annual_usage=agreed.annual_usage
    )


def _terms(
    chosen: PlanFormChosen, base: PlanBase | None, payments: int, ledger: Ledger, write: Letters
) -> Iterator[_Terms]:
    monthly = max(base.amount, ZERO) if base else None
    payment, later = (monthly or ZERO) + cents(chosen.amount / payments), payments - 1
    working = f"{base.working} + " if base else ""
    yield AgreementRequestDecision(
        result="eligible", text=f"The {chosen.form} plan begins with {dollars(payment)} down."
    )
    yield TimePaymentTerms(
        amount=payment,
        months=payments,
        down_payment=payment,
        working=f"{working}{dollars(chosen.amount)} ÷ {payments} = {dollars(payment)}",
        text=write(
            TERMS,
            deferred=chosen.amount,
            payment=payment,
            later_payments=later,
            base=monthly,
            replaces=ledger.under_agreement,
        ),
    )
    yield NewAgreement(
        amount=chosen.amount, installment=payment, months=later, down_payment=True, base=monthly
    )


@rule(
    when=[PlanFormChosen.where(form="arrearage")],
    reading="The down payment is due on the day of the agreement, which replaces any other.",
)
def make_arrearage_plan(
    chosen: PlanFormChosen, ledger: Ledger, law: Parameters, write: Letters
) -> Iterator[_Terms]:
    """A twelfth of the balance is paid down, and eleven bills ask the same beside their own."""
    return _terms(chosen, None, law.payments_in_plan, ledger, write)


@rule(when=[_LEVELIZED, ServiceEnd])
def refuse_levelized_plan_after_service() -> NoReturn:
    """A levelized plan pays for service to come, so it needs an account that still has some."""
    message = "a levelized plan cannot follow the end of service"
    raise refusal("plan", message, "Choose arrearage, or give months.")


@rule(when=[_LEVELIZED], reading="The average bill is a budget plan's base amount, not rounded up.")
def ask_for_average_bill(chosen: PlanFormChosen) -> BaseWanted:
    """A levelized plan rests on the account's average bill."""
    return BaseWanted(annual_usage=chosen.annual_usage)


@rule(when=[PlanFormChosen])
def refer_levelized_plan(unknown: BaseUnknown) -> AgreementRequestDecision:
    """With no year of usage to go on, the company must estimate one."""
    return AgreementRequestDecision(result="review", reason="no_usage_history", text=unknown.text)


@rule(reading="The down payment is due on the day of the agreement, which replaces any other.")
def make_levelized_plan(
    chosen: PlanFormChosen, base: PlanBase, ledger: Ledger, law: Parameters, write: Letters
) -> Iterator[_Terms]:
    """An average bill and a twelfth of the balance are paid down, and then eleven times more."""
    return _terms(chosen, base, law.payments_in_plan, ledger, write)


@rule(when=[BudgetPlan, PlanFormChosen, PlanBase], reading="One account cannot be levelized twice.")
def end_plan_for_levelized_plan() -> PlanEnding:
    """A levelized plan takes the place of a running budget plan."""
    return PlanEnding(reason="cancelled", cause="levelized")


@rule(
    when=[BudgetPlanRequested, Ledger.where(levelized=True)],
    reading="One account cannot be levelized twice.",
)
def refuse_plan_while_levelized() -> PlanBar:
    """A household on a levelized plan cannot join the budget plan too."""
    return PlanBar(
        reason="already_enrolled",
        text="The account already pays equal amounts, under a levelized time-payment plan.",
    )


@rule(
    when=[_MONTHLY_BILL, RunningAgreement.where(levelized=True, left=above(0))],
    unless=[InstallmentAskedLately],
)
def ask_level_payment(running: RunningAgreement) -> Installment:
    """Each of the eleven bills asks for the same as the down payment."""
    working = f"the level payment of {dollars(running.installment)}"
    return Installment(number=running.agreement, amount=running.installment, working=working)


@rule(when=[RunningAgreement.where(levelized=True)])
def levelize_charges(running: RunningAgreement) -> ChargesLevelized:
    """The payments of a levelized plan stand in place of each bill's own charges."""
    return ChargesLevelized(number=running.agreement)


@rule(
    when=[RunningAgreement.where(left=0)],
    unless=[InstallmentAskedLately],
    reading="The rule does not say what follows the last payment.",
)
def end_levelized_plan(running: RunningAgreement) -> LevelizingEnded:
    """The twelfth bill is an ordinary one, with which whatever is left over falls due."""
    return LevelizingEnded(number=running.agreement, working="the plan's payments are all billed")


@rule(when=[Billing.where(final=True), RunningAgreement.where(levelized=True)])
def end_levelized_plan_with_service(running: RunningAgreement) -> LevelizingEnded:
    """A final bill asks for whatever a levelized plan has left over."""
    return LevelizingEnded(number=running.agreement, working="service has ended")
