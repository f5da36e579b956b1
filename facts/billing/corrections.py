"""Billing errors: how far back they can be put right, and what the customer is told."""

import datetime
from datetime import date
from decimal import Decimal
from typing import ClassVar, Literal

from meterlaw.facts.base import Entry, Fact, Value
from meterlaw.facts.billing.books import Books
from meterlaw.facts.billing.meters import Meter
from meterlaw.facts.billing.postings import Posting
from meterlaw.facts.billing.standing import BillRecord
from meterlaw.facts.conclusions import Charge, Decision, Notice, Objection
from meterlaw.facts.events import ErrorCause
from meterlaw.facts.money import total


class Misbilled(Value):
    """One wrong bill. The amount is positive where it errs in the direction reported."""

    date: date
    amount: Decimal
    meter: str | None = None
    # What it stands at, where it is on record.
    billed: Decimal | None = None
    # Present where it was rated again; an error given by amount has the numbers of its records.
    corrected: BillRecord | None = None
    numbers: tuple[int, ...] = ()
    carried: bool = False
    # The date of the later bill with which a misread pairs it.
    paired_with: "datetime.date | None" = None

    @property
    def counts_on(self) -> "datetime.date":
        return self.paired_with or self.date


def size_of(bills: tuple[Misbilled, ...]) -> Decimal:
    return total([bill.amount for bill in bills])


class ErrorReport(Fact):
    """An error as it is reported, with the wrong bills whose errors are given by amount."""

    discovered: date
    cause: ErrorCause = "billing_error"
    start_known: bool = True
    wrong_schedule: bool = False
    refund: bool = False
    # Negative where the bill was too high.
    stated: tuple[Misbilled, ...] = ()
    # The bills of a misread, by number, and the date by which the limits judge them all.
    paired: tuple[int, ...] = ()
    paired_with: date | None = None


class NetError(Fact):
    """What the wrong bills should have charged, less what they stand at."""

    amount: Decimal
    bills: tuple[Misbilled, ...]


class UsageRestated(Fact):
    """A discovery gives a bill's usage."""

    bill: int
    bill_date: date
    billed: Decimal | None
    usage: Decimal | None
    # The number of the bill that holds its meter's last reading.
    last_read: int | None


class Misread(Fact):
    """The bill whose read was wrong, its meter, and the next bill that was measured from it."""

    bill: BillRecord
    meter: Meter
    following: BillRecord | None = None

    @property
    def from_register(self) -> bool:
        return self.bill.measurement is not None


class Remeasured(Fact):
    """The bills and the meter, as a corrected read leaves them."""

    bills: tuple[BillRecord, ...]
    meter: Meter
    paired_with: date
    # What the register is then left to show for the days that followed, where that is known.
    usage_after: Decimal | None = None
    working: str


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


class CreditOnBill(Fact):
    """All that a discovery would credit, by amount, on a bill that is on record."""

    date: date
    credit: Decimal
    stands_at: Decimal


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


class Approval(Fact):
    """A person has approved what was held. Bills dated before `first` stay out."""

    cause: ErrorCause
    stated: tuple[Misbilled, ...]
    first: date | None = None
    refund: bool = False


class Restatement(Fact):
    """The wrong bills take their right service, whether or not anything is charged for it."""

    cause: ErrorCause
    # Their differences cancel out, so each can stand at its right amount with nothing posted.
    cancels_out: bool = False


class WrongRegister(Fact):
    """The error shows that the meter's register cannot be trusted for the wrong bills' days."""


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
