"""Billing errors: how far back they can be put right, and what the customer is told."""

from datetime import date
from decimal import Decimal
from typing import ClassVar

from meterlaw.facts.base import Entry, Fact, Value
from meterlaw.facts.billing.bills import BillRecord
from meterlaw.facts.billing.books import Books
from meterlaw.facts.billing.postings import Posting
from meterlaw.facts.conclusions import Charge, Decision, Notice, Objection
from meterlaw.facts.events import ErrorCause
from meterlaw.facts.money import total


class Misbilled(Value):
    """One wrong bill. The amount is positive where it errs in the direction reported."""

    date: date
    amount: Decimal
    meter: str | None = None
    # What the bill charged, where it is on record.
    billed: Decimal | None = None
    corrected: BillRecord | None = None


def size_of(bills: tuple[Misbilled, ...]) -> Decimal:
    return total([bill.amount for bill in bills])


class StatedErrors(Fact):
    """The wrong bills whose errors the event itself gives."""

    bills: tuple[Misbilled, ...] = ()


class BillingError(Fact):
    """The wrong bills, oldest first."""

    amount: Decimal
    last_wrong_bill: date
    bills: tuple[Misbilled, ...]
    working: str


class Underbilling(BillingError):
    """The customer was billed too little."""


class Overbilling(BillingError):
    """The customer was billed too much."""


class ErrorClause(Fact):
    """Which of the tariff's clauses governs this error."""

    text: str


class Window(Fact):
    """The bills that can be corrected are those dated from `first`, or all if it is absent."""

    first: date | None = None
    working: str


class WidenedWindow(Window):
    """An exception lets the correction reach further back than usual."""


class UnlimitedWindow(WidenedWindow):
    """The customer's own conduct lifts the limit."""


class ExtendedWindow(WidenedWindow):
    """The company has extended the limit, and must say why."""


class Counted(Fact):
    """The part of the error that lies inside the window."""

    amount: Decimal
    excluded: Decimal
    first_bill: date | None = None
    inside: tuple[Misbilled, ...] = ()
    outside: tuple[Misbilled, ...] = ()
    working: str


class CorrectionObjection(Objection):
    """No adjustment is made."""


class NoRuleInForce(CorrectionObjection):
    """The tariff's rule on corrections had not yet taken effect."""


class Referral(Fact):
    """A person must decide whether what the window excludes can be collected."""

    reason: str
    text: str


class HeldUnderbilling(Entry):
    """Under-billing that is collected only if a person approves it."""

    review: str
    cause: ErrorCause
    bills: tuple[Misbilled, ...]

    @property
    def key(self) -> str:
        return self.review


class Adjustment(Fact):
    """The correction that is made."""

    amount: Decimal
    cause: ErrorCause
    bills: tuple[Misbilled, ...]


class BackBill(Adjustment):
    """An amount is to be collected."""


class Repayable(Adjustment):
    """An amount is to be credited."""


class NoArrangement(Fact):
    """The company need not offer time to pay."""


class Disclosure(Fact):
    """Something that the notice of adjustment must say."""

    topic: str
    text: str
    # Figures come first in the letter, then offers, then the way to complain.
    place: int = 1


class NoticeDeadline(Fact):
    """The corrected bill must be sent by this date."""

    date: date


class UnderbillingCharge(Charge, Posting):
    code: ClassVar[str] = "underbilling_charge"

    due_date: date

    def enter(self, books: Books) -> None:
        books.correct(self.amount, self.due_date)


class OverbillingCredit(Charge, Posting):
    code: ClassVar[str] = "overbilling_credit"

    def enter(self, books: Books) -> None:
        books.correct(self.amount)


class CorrectionDecision(Decision):
    amount: Decimal
    excluded: Decimal
    first_bill: date | None = None
    last_bill: date | None = None
    bill_count: int


class UnderbillingDecision(CorrectionDecision):
    code: ClassVar[str] = "underbilling"


class OverbillingDecision(CorrectionDecision):
    code: ClassVar[str] = "overbilling"


class BillShare(Value):
    date: date
    amount: Decimal


class AdjustmentNotice(Notice):
    code: ClassVar[str] = "adjustment_notice"

    amount: Decimal
    period_start: date
    period_end: date
    breakdown: tuple[BillShare, ...]
    send_by: date | None
    contents: tuple[str, ...]


class CommissionReport(Notice):
    code: ClassVar[str] = "commission_report"

    send_by: date
