"""A bill and a refund, as they are entered in the ledger."""

from datetime import date
from decimal import Decimal
from typing import ClassVar

from meterlaw.facts.billing.bills import BillPosted, Refund
from meterlaw.facts.billing.books import Books
from meterlaw.facts.billing.ledger import Ledger
from meterlaw.facts.billing.postings import Posting, Turn
from meterlaw.facts.money import ZERO, dollars, total

_NOT_ASKED = {
    "plan_debit": "the plan balance",
    "plan_credit": "the plan's credit",
    "deferred": "what is still deferred",
    "held": "credit that is held",
    "paid_out": "the net credit paid out",
}


class BillEntry(Posting):
    """Today's bill takes in its lines, and asks for all that has been waiting for one."""

    turn: ClassVar[Turn] = Turn.BILL

    billed: date
    due_date: date
    working: str

    def enter(self, books: Books) -> None:
        draft, before = books.draft, books.before
        late, ess = draft.late_charge, draft.ess_charges
        if draft.offset is None:
            books.bill(draft.new_charges - late - ess, late, ess)
        else:
            books.bill(ZERO, ZERO, ess - draft.offset)
        books.ask(self.billed, self.due_date)
        draft.movements, books.movements = tuple(books.movements), []
        books.noted |= {"last_bill": self.billed, "stated": books.balance - draft.paid_out}
        if before.last_bill not in (None, self.billed):
            books.noted["bill_before"] = before.last_bill
        if late:
            books.noted["last_late_charge"] = self.billed

    def posted(self, books: Books, ledger: Ledger, entered: tuple[int, int]) -> BillPosted:
        draft, before = books.draft, books.before
        new, balance = draft.new_charges, ledger.balance - draft.paid_out
        previous = before.stated
        if previous is None:
            previous = balance - new - total([each.amount for each in draft.movements])
        by_day: dict[date, Decimal] = {}
        for due in ledger.dues:
            if due.due and self.billed <= due.due < self.due_date:
                by_day[due.due] = by_day.get(due.due, ZERO) + due.amount
        posted = BillPosted(
            ledger=ledger,
            entered=entered,
            previous=previous,
            previous_was_billed=before.stated is not None or before.last_bill is None,
            movements=draft.movements,
            new_charges=new,
            ess_charges=draft.ess_charges,
            balance=balance,
            not_asked=_not_asked(ledger, draft.paid_out),
            amount_due=ledger.asked,
            past_due=total([due.amount for due in ledger.dues if due.past_due(self.billed)]),
            due_earlier=tuple(sorted(by_day.items())),
            due_date=self.due_date,
            budget_amount=draft.budget_amount,
            installment=draft.installment,
            working="",
        )
        return posted.but(working=_derivation(posted))


def _not_asked(ledger: Ledger, paid_out: Decimal) -> tuple[tuple[str, Decimal], ...]:
    plan = ledger.plan_balance or ZERO
    amounts = (
        ("plan_debit" if plan > 0 else "plan_credit", -plan),
        ("deferred", -ledger.unasked),
        ("held", ledger.held),
        ("paid_out", paid_out),
    )
    return tuple([each for each in amounts if each[1]])


def _derivation(bill: BillPosted) -> str:
    terms = [_term(each.code, each.amount) for each in bill.movements]
    text = f"previous balance {dollars(bill.previous)}{''.join(terms)}"
    text += _term("new_charges", bill.new_charges)
    if bill.not_asked:
        text += f" = balance {dollars(bill.balance)}; that"
        text += "".join([_term(_NOT_ASKED[what], amount) for what, amount in bill.not_asked])
    text += f" = {dollars(bill.amount_due)} due"
    return f"{text}, of which {dollars(bill.past_due)} is past due" if bill.past_due else text


def _term(what: str, amount: Decimal) -> str:
    return f" {'−' if amount < 0 else '+'} {what.replace('_', ' ')} {dollars(abs(amount))}"


class CreditRefund(Refund, Posting):
    """Money that the account holds is paid out."""

    turn: ClassVar[Turn] = Turn.REFUND

    def enter(self, books: Books) -> None:
        books.pay_out(self.amount)
