"""Settling the plan balance on request, at the annual review or just after it."""

from collections.abc import Iterator

from meterlaw.engine.rules import rule
from meterlaw.facts.base import Keep
from meterlaw.facts.billing.bills import Refund
from meterlaw.facts.billing.ledger import Ledger
from meterlaw.facts.billing.plan_reviews import (
    LateSettlement,
    PlanBalance,
    PlanDebitDue,
    PlanSettled,
    SettledAfterReview,
    SettlementLimit,
    YearBegun,
)
from meterlaw.facts.billing.plans import AnnualReview, BudgetPlan, PlanRequestDecision
from meterlaw.facts.conditions import OWN, above, below, on_or_before
from meterlaw.facts.events import BudgetSettlementRequested
from meterlaw.facts.money import ZERO, dollars, total


@rule(when=[PlanBalance.where(settlement_requested=True, amount=below(0))])
def refund_plan_credit(balance: PlanBalance) -> Iterator[Refund | PlanSettled]:
    """On request, a credit in the plan is refunded, as far as it has not been already."""
    credit = dollars(-balance.amount)
    left = -balance.amount - balance.refunded
    which = f"the rest of the {credit}" if balance.refunded else "the"
    text = f"Refund of {dollars(left)}, {which} credit in the budget plan at its review."
    yield Refund(amount=left, text=text)
    yield PlanSettled(amount=balance.amount, working=f"the plan's credit of {credit} is refunded")


@rule(when=[PlanBalance.where(settlement_requested=True, amount=above(0))])
def settle_plan_debit(balance: PlanBalance) -> Iterator[PlanSettled | PlanDebitDue]:
    """On request, a debit in the plan falls due with the next bill."""
    working = f"the plan's debit of {dollars(balance.amount)} falls due with the next bill"
    yield PlanDebitDue(amount=balance.amount)
    yield PlanSettled(amount=balance.amount, working=working)


@rule()
def begin_plan_year(
    review: AnnualReview, balance: PlanBalance, settled: PlanSettled | None
) -> Iterator[YearBegun | Keep]:
    """A new year of the plan begins, with whatever balance is not settled."""
    plan = review.plan.but(reviewed_balance=ZERO if settled else balance.amount)
    yield YearBegun(plan=plan)
    yield Keep(plan)


@rule(when=[BudgetSettlementRequested, BudgetPlan.where(bills_this_year=0)])
def date_settlement_request(plan: BudgetPlan, ledger: Ledger) -> LateSettlement:
    """Before the first plan bill of a year, the last one was the bill of the review."""
    now = ledger.plan_balance or ZERO
    balance = now if plan.reviewed_balance is None else plan.reviewed_balance
    refunds = total([each.amount for each in ledger.movements if each.code == Refund.code])
    return LateSettlement(
        reviewed=plan.last_billed,
        last_bill=ledger.last_bill,
        balance=balance,
        refunded=max(min(refunds, now - balance, -balance), ZERO),
    )


@rule(
    when=[LateSettlement.where(last_bill=on_or_before(OWN.reviewed))],
    reading="A customer learns the review's balance only from the review, so may ask just after.",
)
def reopen_last_review(late: LateSettlement) -> PlanBalance:
    """A request that comes after a review and before the next bill is for that review."""
    working = f"the last review left {dollars(late.balance)} unsettled"
    return PlanBalance(
        amount=late.balance, settlement_requested=True, refunded=late.refunded, working=working
    )


@rule(when=[BudgetSettlementRequested])
def grant_late_settlement(
    settled: PlanSettled, plan: BudgetPlan
) -> Iterator[PlanRequestDecision | SettledAfterReview | Keep]:
    """The last review's balance is settled, once."""
    after = plan.but(reviewed_balance=ZERO, carried=ZERO)
    yield PlanRequestDecision(result="eligible", text=f"As requested, {settled.working}.")
    yield SettledAfterReview(plan=after)
    yield Keep(after)


@rule(when=[BudgetSettlementRequested], unless=[PlanSettled])
def note_settlement_request(
    plan: BudgetPlan, limit: SettlementLimit | None
) -> Iterator[PlanRequestDecision | Keep]:
    """The customer may ask for the plan balance to be settled at the next annual review."""
    text = "The request to settle is noted for the plan's next annual review."
    yield PlanRequestDecision(result="eligible", text=f"{text} {limit.text}" if limit else text)
    yield Keep(plan.but(settlement_requested=True))


RULES = (
    *(refund_plan_credit, begin_plan_year, date_settlement_request, reopen_last_review),
    *(grant_late_settlement, note_settlement_request),
)
