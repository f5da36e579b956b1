"""Payments, and what follows when a bank returns one."""

from datetime import date
from decimal import Decimal
from typing import ClassVar, Literal

from meterlaw.facts.base import Choice, Entry, Fact
from meterlaw.facts.billing.books import Books, oldest_first
from meterlaw.facts.billing.ledger import Due, FiveDayNotice
from meterlaw.facts.billing.postings import Posting, Turn
from meterlaw.facts.conclusions import Charge, Notice
from meterlaw.facts.dates import spoken
from meterlaw.facts.events import PaymentMethod
from meterlaw.facts.money import dollars

WithdrawalReason = Literal["returned", "reversed"]


class PaymentRecord(Entry):
    """A payment, and what it settled on its day."""

    event: str
    paid: date
    amount: Decimal
    method: PaymentMethod = "check"
    settled: tuple[Due, ...] = ()
    notice: FiveDayNotice | None = None
    # While it is withdrawn: the day, the way, the event, and how many late charges came earlier.
    returned: date | None = None
    undone_as: WithdrawalReason = "returned"
    undone_by: str | None = None
    late_charges_before: int = 0

    @property
    def spoken(self) -> str:
        return f"the {self.method} payment of {dollars(self.amount)} on {spoken(self.paid)}"

    @property
    def key(self) -> str:
        return self.event


class Backdated(Fact):
    """The payment counts from a day that later bills did not know of."""

    date: date


class PaidAtStation(Backdated):
    """The payment counts from the day that a pay station took it."""


class RegulatedFirst(Fact):
    """The payment goes to the company's charges before a supplier's, past due before current."""


class PaymentEntry(Posting):
    """A payment settles what is unpaid, and the rest of it is held."""

    turn: ClassVar[Turn] = Turn.PAYMENT

    # The id of the event that brought it, and the day from which it counts.
    payment: str
    paid: date
    amount: Decimal
    method: PaymentMethod = "check"
    regulated_first: bool = False
    # It is being reinstated.
    again: bool = False

    def enter(self, books: Books) -> None:
        books.show("payment_reinstated" if self.again else "payment", -self.amount)
        order = self._past_due_first if self.regulated_first else oldest_first
        books.pay(self.payment, self.amount, order)

    def _past_due_first(self, due: Due) -> tuple[object, ...]:
        return due.deferred, due.kind == "ess", not due.past_due(self.paid), oldest_first(due)


class Reopening(Posting):
    """What a payment had settled is unpaid again, and none of it is held any longer."""

    turn: ClassVar[Turn] = Turn.WITHDRAWAL

    payment: PaymentRecord
    settled: tuple[Due, ...]
    reason: WithdrawalReason

    def enter(self, books: Books) -> None:
        books.show(f"payment_{self.reason}", self.payment.amount)
        books.undo_payment(self.payment.event, self.settled)


class NamedPayment(Fact):
    """The payment that an event names."""

    payment: PaymentRecord

    @property
    def paid(self) -> date:
        return self.payment.paid

    @property
    def withdrawn(self) -> date | None:
        return self.payment.returned


class Reinstated(Fact):
    """This payment counts again."""

    payment: PaymentRecord


class Withdrawal(Fact):
    """This payment no longer counts."""

    reason: ClassVar[WithdrawalReason]

    payment: PaymentRecord
    working: str


class Reversed(Withdrawal):
    """This payment was posted by mistake."""

    reason: ClassVar[WithdrawalReason] = "reversed"


class Returned(Withdrawal):
    """The bank has not honored this payment."""

    reason: ClassVar[WithdrawalReason] = "returned"

    @property
    def method(self) -> PaymentMethod:
        return self.payment.method


class ReturnPolicy(Choice):
    """Whether the company charges for returned payments."""

    levied: bool


class ReturnChargeWaived(Fact):
    """No charge is made for this returned payment."""

    text: str


class PaymentApplied(Notice):
    code: ClassVar[str] = "payment_applied"

    amount: Decimal
    past_due: Decimal
    current: Decimal
    ess: Decimal | None
    unapplied: Decimal
    balance: Decimal


class PaymentWithdrawn(Notice):
    code: ClassVar[str] = "payment_withdrawn"

    amount: Decimal
    reason: WithdrawalReason
    # Before any fee.
    balance: Decimal


class ReturnedPaymentCharge(Charge, Posting):
    code: ClassVar[str] = "returned_payment_charge"

    def enter(self, books: Books) -> None:
        books.charge(self.amount, "return_charge")
