"""Which plan payments count as missed, where that can end the plan."""

from datetime import date
from decimal import Decimal
from itertools import accumulate, islice

from meterlaw.engine.rules import History, Now, rule
from meterlaw.facts.billing.bills import Billing
from meterlaw.facts.billing.ledger import CreditSpent, Due, Ledger
from meterlaw.facts.billing.payments import PaymentRecord
from meterlaw.facts.billing.plans import BudgetPlan, PlanStanding
from meterlaw.facts.events import BudgetPlanCancelled
from meterlaw.facts.money import ZERO, dollars, total
from meterlaw.facts.phrases import counted

_FIRST = "For ending a plan, the payments made since it began count toward its amounts first."


def _of_plan(due: Due, plan: BudgetPlan) -> bool:
    return due.kind == "plan_amount" and (due.billed or plan.started) >= plan.started


def _paid_elsewhere(plan: BudgetPlan, history: History) -> Decimal:
    """How much of the payments since the plan began went to something other than its amounts."""
    payments = history.newest_first(PaymentRecord)
    if plan.payments_before is None:
        since = [each for each in payments if each.paid > plan.started]
    else:
        newer = islice(payments, history.count(PaymentRecord) - plan.payments_before)
        since = [each for each in newer if each.paid >= plan.started]
    standing = {each.event: each for each in since if not each.returned}
    later = [each for each in history.newest_first(CreditSpent) if each.payment in standing]
    settled = [due for each in standing.values() for due in each.settled]
    settled += [due for each in later for due in each.settled]
    return total([due.amount for due in settled if not _of_plan(due, plan)])


def _standing(plan: BudgetPlan, ledger: Ledger, history: History, today: date) -> PlanStanding:
    due_items = ledger.past_due_items(today)
    unpaid = [due for due in due_items if _of_plan(due, plan) and not due.installment]
    paid = _paid_elsewhere(plan, history) if unpaid else ZERO
    # What a further payment would have to exceed to reach each one, and to settle it.
    marks = [each - paid for each in accumulate((due.amount for due in unpaid), initial=ZERO)]
    missed = [(due, marks[n]) for n, due in enumerate(unpaid) if marks[n + 1] > 0]
    ahead = tuple(mark for due, mark in missed if mark >= 0 and due.amount == due.in_full)
    counting = f", counting {dollars(paid)} that was paid on other charges" if paid else ""
    return PlanStanding(
        past_due=len(missed),
        wholly_unpaid=len(ahead),
        ahead=ahead,
        working=f"{counted(len(missed), 'plan payment')} past due, {len(ahead)} wholly "
        f"unpaid{counting}",
    )


@rule(when=[Billing.where(final=False)], reading=_FIRST)
def count_missed_plan_payments(
    plan: BudgetPlan, ledger: Ledger, history: History, now: Now
) -> PlanStanding:
    """Each bill looks at which of the plan's payments are past due."""
    return _standing(plan, ledger, history, now.date)


@rule(when=[BudgetPlanCancelled], reading=_FIRST)
def count_missed_payments_on_cancelling(
    plan: BudgetPlan, ledger: Ledger, history: History, now: Now
) -> PlanStanding:
    """A cancellation by either side looks at which of the plan's payments are past due."""
    return _standing(plan, ledger, history, now.date)
