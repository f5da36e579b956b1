"""Time-payment agreements: their terms, their installments and their entries in the ledger."""

from datetime import date
from decimal import Decimal
from typing import ClassVar

from meterlaw.facts.base import Fact
from meterlaw.facts.billing.books import Books, oldest_first
from meterlaw.facts.billing.ledger import Agreement, Due
from meterlaw.facts.billing.postings import Posting, Turn
from meterlaw.facts.billing.requests import Reply, RequestDecision
from meterlaw.facts.conclusions import Decision
from meterlaw.facts.money import ZERO


class Deferral(Fact):
    """What the customer asks to defer, beside what the account owes."""

    amount: Decimal
    owed: Decimal
    # Absent where a plan sets the terms.
    months: int | None = None
    # What is owed outside the running agreements. Absent where there is none to run beside.
    outside: Decimal | None = None


class SideBySide(Fact):
    """The new agreement leaves the running ones as they are."""

    working: str


class NewAgreement(Posting):
    """An amount is deferred, oldest charges first, to be paid in installments."""

    turn: ClassVar[Turn] = Turn.TERMS

    amount: Decimal
    installment: Decimal
    # How many installments later bills ask for.
    months: int
    replaces: bool = True
    # Whether one more is due at once.
    down_payment: bool = False
    # Under a levelized agreement, the part of each installment that stands for a month's service.
    base: Decimal | None = None

    def enter(self, books: Books) -> None:
        books.settle()
        earlier = books.end_agreements() if self.replaces else []
        others = [due for due in books.dues if not due.deferred and due not in earlier]
        number = books.begin_agreement(self.installment, self.months, self.base)
        books.defer(self.amount, [*earlier, *sorted(others, key=oldest_first)], number)
        if self.base is not None:
            books.plan_balance = ZERO
        if self.down_payment:
            books.ask_of_agreement(number, self.installment, due=books.today)


class OfAgreement(Fact):
    joins_on: ClassVar[tuple[str, ...]] = ("agreement",)

    agreement: int


class RunningAgreement(OfAgreement):
    """An agreement as today's bill finds it."""

    deferred: Decimal
    installment: Decimal
    left: int
    levelized: bool = False
    last_billed: date | None = None
    working: str


class InstallmentAskedLately(OfAgreement):
    """A recent bill asked for this month's installment."""

    working: str


class Installment(Posting):
    """Today's bill asks for this much of one agreement."""

    turn: ClassVar[Turn] = Turn.INSTALLMENT

    number: int
    amount: Decimal
    working: str

    def enter(self, books: Books) -> None:
        books.ask_of_agreement(self.number, self.amount)
        books.agreements = [
            each.but(left=each.left - 1, last_billed=books.today)
            if each.number == self.number
            else each
            for each in books.agreements
        ]
        books.draft.installment = (books.draft.installment or ZERO) + self.amount


class ChargesLevelized(Posting):
    """Today's charges join what a levelized agreement defers, less any advance on them."""

    turn: ClassVar[Turn] = Turn.AFTER_BILL

    number: int

    def enter(self, books: Books) -> None:
        if books.plan_balance is not None and books.plan_balance > 0:
            books.defer(books.plan_balance, [], self.number)


class LevelizingEnded(Posting):
    """What a levelized agreement leaves falls due with today's bill, or stays as a credit."""

    turn: ClassVar[Turn] = Turn.ENDING

    number: int
    working: str

    def enter(self, books: Books) -> None:
        ending = [each for each in books.agreements if each.number == self.number]
        books.end_agreements(ending)


class TimePaymentTerms(Reply):
    code: ClassVar[str] = "time_payment_terms"

    amount: Decimal
    months: int
    down_payment: Decimal | None = None


class PaymentArrangementDecision(Decision):
    code: ClassVar[str] = "payment_arrangement"


class AgreementRequestDecision(RequestDecision):
    code: ClassVar[str] = "payment_arrangement"


class PlanFormChosen(Fact):
    """A household chooses one of the state's forms of agreement."""

    form: str
    amount: Decimal
    annual_usage: Decimal | None = None


def deferred_under(agreement: Agreement, dues: tuple[Due, ...]) -> Decimal:
    amounts = (due.amount for due in dues if due.deferred and due.agreement == agreement.number)
    return sum(amounts, ZERO)
