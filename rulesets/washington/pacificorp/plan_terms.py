"""F: the equal payment plan."""

from collections.abc import Iterator
from datetime import date
from decimal import Decimal

from meterlaw.engine.rules import History, Now, Parameters, rule
from meterlaw.facts.base import Drop, Keep
from meterlaw.facts.billing.bills import BillRecord, RefundDue
from meterlaw.facts.billing.lateness import ChargeAverted
from meterlaw.facts.billing.ledger import Ledger
from meterlaw.facts.billing.payments import PaidAtStation, Reinstated
from meterlaw.facts.billing.plan_amounts import ArrearsTakenIn
from meterlaw.facts.billing.plans import (
    Affordability,
    EarlierPayment,
    PlanBar,
    PlanEnding,
    PlanRemoval,
    PlanRemoved,
    PlanStanding,
)
from meterlaw.facts.conditions import (
    LAW,
    OWN,
    TODAY,
    above,
    after,
    at_least,
    at_most,
    months_before,
    on_or_before,
)
from meterlaw.facts.dates import spoken
from meterlaw.facts.events import BudgetPlanRequested, Payment
from meterlaw.facts.money import ZERO, dollars, total

_BOTH = "The text joins its two conditions with 'or'. We require both."


@rule(clause="F", when=[BudgetPlanRequested])
def compare_balance_with_bills(ledger: Ledger, history: History, law: Parameters) -> Affordability:
    """The balance is set against the account's last two months of bills."""
    by_day: dict[date, Decimal] = {}
    for bill in history.newest_first(BillRecord):
        if bill.date not in by_day and len(by_day) == law.most_bills_owed:
            break
        by_day[bill.date] = by_day.get(bill.date, ZERO) + history.recall(bill).new_charges
    return Affordability(owed=ledger.balance, most=max(total(by_day.values()), ZERO))


@rule(clause="F", when=[Affordability.where(owed=above(OWN.most))], reading=_BOTH)
def refuse_plan_for_balance(standing: Affordability) -> PlanBar:
    """A customer who owes more than those bills cannot join."""
    return PlanBar(
        reason="balance_too_high",
        text=f"The account owes {dollars(standing.owed)}, which is more than the "
        f"{dollars(standing.most)} of its latest bills.",
    )


@rule(
    clause="F",
    when=[
        BudgetPlanRequested,
        PlanRemoval.where(date=after(months_before(TODAY, LAW.months_barred_after_removal))),
    ],
    reading=_BOTH,
)
def refuse_plan_after_removal(removal: PlanRemoval, law: Parameters) -> PlanBar:
    """A customer lately removed from the plan for non-payment cannot rejoin."""
    return PlanBar(
        reason="recently_removed",
        text=f"The account was removed from the plan for non-payment on {spoken(removal.date)}, "
        f"within the last {law.months_barred_after_removal} months.",
    )


@rule(clause="F", when=[BudgetPlanRequested])
def spread_arrears_over_plan(ledger: Ledger, now: Now) -> ArrearsTakenIn:
    """What is past due on joining is paid off over the plan's first year."""
    arrears = ledger.past_due(now.date)
    return ArrearsTakenIn(amount=arrears, working=f"the {dollars(arrears)} past due")


@rule(
    clause="F",
    when=[PlanStanding.where(wholly_unpaid=at_least(LAW.missed_payments_to_end_plan))],
    reading="A plan payment counts as missed when it is past due and wholly unpaid.",
)
def end_plan_for_missed_payments(
    standing: PlanStanding, law: Parameters, now: Now
) -> Iterator[PlanRemoved | Keep]:
    """Two plan payments overdue and unpaid, at a bill or a cancellation, are a removal."""
    yield PlanRemoved(reason="non_payment", cause="missed", missed=standing.wholly_unpaid)
    margin = standing.ahead[-law.missed_payments_to_end_plan]
    yield Keep(PlanRemoval(date=now.date, averted_above=margin))


@rule(clause="F")
def set_payment_against_removal(
    payment: Payment, removal: PlanRemoval, at_station: PaidAtStation | None
) -> EarlierPayment:
    """A payment is set against what a removal from the plan found unpaid."""
    return EarlierPayment(
        date=at_station.date if at_station else payment.date,
        amount=payment.amount,
        removed=removal.date,
        averts_above=removal.averted_above,
    )


@rule(clause="F")
def set_reinstatement_against_removal(again: Reinstated, removal: PlanRemoval) -> EarlierPayment:
    """So is a reinstated payment, which the removal missed if it had been undone by then."""
    return EarlierPayment(
        date=again.payment.returned or again.payment.paid,
        amount=again.payment.amount,
        removed=removal.date,
        averts_above=removal.averted_above,
    )


@rule(
    clause="F",
    when=[EarlierPayment.where(date=on_or_before(OWN.removed), amount=above(OWN.averts_above))],
    reading="The plan stays ended, but nothing else follows from a default that never was.",
)
def lift_unfounded_removal(removal: PlanRemoval) -> Iterator[ChargeAverted | Drop]:
    """A payment that would have kept the plan undoes the late charge and the bar on rejoining."""
    yield ChargeAverted(date=removal.date)
    yield Drop(removal)


@rule(
    clause="F",
    when=[EarlierPayment.where(date=on_or_before(OWN.removed), amount=at_most(OWN.averts_above))],
)
def count_payment_toward_removal(paid: EarlierPayment, removal: PlanRemoval) -> Keep:
    """A payment too small to have kept the plan is remembered, in case another turns up."""
    return Keep(removal.but(averted_above=removal.averted_above - paid.amount))


@rule(clause="F", when=[PlanEnding])
def refund_credit_on_any_ending() -> RefundDue:
    """However the plan ends, a credit is refunded."""
    return RefundDue(text="The equal payment plan ended, and left a credit.")
