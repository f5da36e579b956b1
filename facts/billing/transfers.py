"""Balances moved from an earlier account."""

from datetime import date
from decimal import Decimal
from typing import ClassVar

from meterlaw.facts.base import Fact, Record
from meterlaw.facts.billing.books import Books
from meterlaw.facts.billing.ledger import Agreement
from meterlaw.facts.billing.postings import Posting, Turn
from meterlaw.facts.conclusions import Charge, Decision, Notice


class TransfersAwaitingTerms(Record):
    """The events whose transfers join the agreement once no installment is past due."""

    events: tuple[str, ...]


class Respread(Fact):
    """Transferred balances are to join the newest agreement."""

    transfers: tuple[str, ...]
    transferred: Decimal
    # Absent where its last installment has been billed.
    agreement: Agreement | None
    # What its installments not yet billed would have paid off.
    unbilled: Decimal
    installment_past_due: bool

    @property
    def installments_left(self) -> int:
        return self.agreement.left if self.agreement else 0


class NewTerms(Fact):
    """The number of installments over which the agreement is spread anew."""

    months: int


class TransfersDeferred(Posting):
    """The balances that these events moved join an agreement, which takes new terms."""

    turn: ClassVar[Turn] = Turn.TERMS

    transfers: tuple[str, ...]
    amount: Decimal
    number: int | None
    installment: Decimal
    months: int

    def enter(self, books: Books) -> None:
        number = self.number
        if number is None:
            number = books.begin_agreement(self.installment, self.months)
        books.agreements = [
            each.but(installment=self.installment, left=self.months)
            if each.number == number
            else each
            for each in books.agreements
        ]
        books.defer(self.amount, books.close().transfers(self.transfers), number)


class TransferNotice(Notice):
    code: ClassVar[str] = "transfer_notice"

    amount: Decimal
    period_start: date
    period_end: date
    address: str


class BalanceTransfer(Charge, Posting):
    code: ClassVar[str] = "balance_transfer"
    internal: ClassVar[tuple[str, ...]] = ("outside_plan",)

    outside_plan: bool = False

    def enter(self, books: Books) -> None:
        (books.enter if self.outside_plan else books.charge)(self.amount, "transfer")


class BalanceTransferDecision(Decision):
    code: ClassVar[str] = "balance_transfer"
