"""Billing errors: how far back they can be put right, and what the customer is told."""

from datetime import date
from decimal import Decimal
from typing import ClassVar, Literal

from meterlaw.facts.base import Entry, Fact, Value
from meterlaw.facts.billing.books import Books
from meterlaw.facts.billing.postings import Posting
from meterlaw.facts.billing.wrong_bills import Misbilled
from meterlaw.facts.conclusions import Charge, Decision, Notice, Objection
from meterlaw.facts.events import ErrorCause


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

    precedence: ClassVar[tuple[str, ...]] = (
        *("no_rule_in_force", "meter_within_tolerance", "good_faith", "options_notice_given"),
        *("no_difference", "time_barred", "uneconomical", "exceeds_bill"),
    )


class Dismissal(CorrectionObjection):
    """The error is not acted on, so the bills keep even the usage and schedule that they had."""


class ExceedsBill(Dismissal):
    """A credit is larger than what its bill stands at."""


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


class HeldOverbilling(Entry):
    """A discovery that is credited only if a person approves it."""

    review: str
    cause: ErrorCause
    refund: bool = False
    bills: tuple[Misbilled, ...]
    # The first date of its window.
    first: date | None = None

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

    refund: bool = False


class NoArrangement(Fact):
    """The company need not offer time to pay."""


# In the order in which a notice's `contents` lists them.
Topic = Literal[
    "complaint_process",
    "corrected_amount",
    "monthly_breakdown",
    "refund_or_credit",
    "renegotiation_offer",
    "time_payment_offer",
]


class Disclosure(Fact):
    """Something that the notice of adjustment must say."""

    topic: Topic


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
