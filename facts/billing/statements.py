"""A bill and a refund, as they are entered in the ledger."""

from datetime import date
from typing import ClassVar

from meterlaw.facts.billing.bills import Refund
from meterlaw.facts.billing.books import Books
from meterlaw.facts.billing.lines import EssCharges, LatePaymentCharge
from meterlaw.facts.billing.postings import Posting, Turn
from meterlaw.facts.money import ZERO


class BillEntry(Posting):
    """Today's bill takes in its lines, and asks for all that has been waiting for one."""

    turn: ClassVar[Turn] = Turn.BILL

    date: date
    due_date: date
    working: str

    def enter(self, books: Books) -> None:
        draft, before = books.draft, books.before
        late, ess = draft.sum_of(LatePaymentCharge), draft.sum_of(EssCharges)
        if draft.offset is None:
            books.bill(draft.sum_of() - late - ess, late, ess)
        else:
            books.bill(ZERO, ZERO, ess - draft.offset)
        books.ask(self.date, self.due_date)
        draft.movements, books.movements = tuple(books.movements), []
        books.noted |= {"last_bill": self.date, "stated": books.balance - draft.paid_out}
        if before.last_bill not in (None, self.date):
            books.noted["bill_before"] = before.last_bill
        if late:
            books.noted["last_late_charge"] = self.date


class CreditRefund(Refund, Posting):
    """Money that the account holds is paid out."""

    turn: ClassVar[Turn] = Turn.REFUND

    def enter(self, books: Books) -> None:
        books.pay_out(self.amount)
