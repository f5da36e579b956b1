"""Time-payment agreements, and balances moved from an earlier account."""

from datetime import date
from decimal import Decimal
from typing import ClassVar

from meterlaw.facts.base import Fact, Record
from meterlaw.facts.billing.books import Books
from meterlaw.facts.billing.ledger import Agreement, Ledger
from meterlaw.facts.billing.postings import Posting, Turn
from meterlaw.facts.conclusions import Charge, Decision, Notice
from meterlaw.facts.money import cents, total


class Deferral(Fact):
    """What the customer asks to defer, beside what the account owes."""

    amount: Decimal
    owed: Decimal
    months: int


class Spreading(Posting):
    """All that is deferred is spread evenly over some months."""

    turn: ClassVar[Turn] = Turn.TERMS

    months: int

    def enter(self, books: Books) -> None:
        books.settle()
        deferred = total([due.amount for due in books.dues if due.deferred])
        books.agreement = Agreement(installment=cents(deferred / self.months), left=self.months)


class NewAgreement(Spreading):
    """An amount is deferred, in place of what any earlier agreement deferred."""

    amount: Decimal

    def enter(self, books: Books) -> None:
        books.replace_agreement(self.amount)
        super().enter(books)


class TransfersDeferred(Spreading):
    """The balances that these events moved join the agreement."""

    transfers: tuple[str, ...]
    amount: Decimal

    def enter(self, books: Books) -> None:
        books.defer(self.amount, books.close().transfers(self.transfers))
        super().enter(books)


class Installment(Posting):
    """Today's bill asks for this much of the agreement."""

    turn: ClassVar[Turn] = Turn.INSTALLMENT

    amount: Decimal
    working: str

    def enter(self, books: Books) -> None:
        books.ask_installment(self.amount)


class TransfersAwaitingTerms(Record):
    """The events whose transfers join the agreement once no installment is past due."""

    events: tuple[str, ...]


class Respread(Fact):
    """Transferred balances are to join the agreement."""

    ledger: Ledger
    transfers: tuple[str, ...]
    transferred: Decimal
    installments_left: int
    installment_past_due: bool


class NewTerms(Fact):
    """The number of installments over which the agreement is spread anew."""

    months: int


class TimePaymentTerms(Notice):
    code: ClassVar[str] = "time_payment_terms"

    amount: Decimal
    months: int


class TransferNotice(Notice):
    code: ClassVar[str] = "transfer_notice"

    amount: Decimal
    period_start: date
    period_end: date
    address: str


class BalanceTransfer(Charge, Posting):
    code: ClassVar[str] = "balance_transfer"

    def enter(self, books: Books) -> None:
        """Under an agreement it stays out of any plan, since it is to join the agreement."""
        (books.enter if books.before.under_agreement else books.charge)(self.amount, "transfer")


class BalanceTransferDecision(Decision):
    code: ClassVar[str] = "balance_transfer"


class PaymentArrangementDecision(Decision):
    code: ClassVar[str] = "payment_arrangement"
