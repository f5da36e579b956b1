"""A budget plan's annual review, and the settling of its balance."""

from datetime import date
from decimal import Decimal
from typing import ClassVar

from meterlaw.facts.base import Fact
from meterlaw.facts.billing.books import Books
from meterlaw.facts.billing.plans import BudgetPlan
from meterlaw.facts.billing.postings import Posting, Turn
from meterlaw.facts.money import ZERO


class YearBegun(Fact):
    """The plan as its review leaves it, before any new amount."""

    plan: BudgetPlan


class PlanBalance(Fact):
    """What was charged under the plan, less the plan amounts billed."""

    amount: Decimal
    settlement_requested: bool
    working: str
    # How much of a credit has been paid out since its review.
    refunded: Decimal = ZERO


class HeldPaymentsTakenIn(Posting):
    """Payments that were held for later plan amounts go into the plan balance."""

    turn: ClassVar[Turn] = Turn.CHARGE

    amount: Decimal
    working: str

    def enter(self, books: Books) -> None:
        # They settle an item of their own, so that the return of one can reopen it.
        books.credits.sort(key=lambda credit: credit.payment is None)
        books.charge(-self.amount)
        books.enter(self.amount)
        books.settle()


class LateSettlement(Fact):
    """A request to settle, beside the dates of the plan's last review and of the last bill."""

    reviewed: date | None
    last_bill: date | None
    balance: Decimal
    refunded: Decimal = ZERO


class SettlementLimit(Fact):
    """The tariff settles less than the customer may expect."""

    text: str


class PlanSettled(Fact):
    """The plan balance is settled, and not carried into the next year."""

    amount: Decimal
    working: str


class SettledAfterReview(Fact):
    """The last review's balance is settled after all, so the amount is set without its twelfth."""

    plan: BudgetPlan

    @property
    def base(self) -> Decimal | None:
        return self.plan.base


class PlanDebitDue(Posting):
    """This much of the plan balance falls due with the next bill."""

    turn: ClassVar[Turn] = Turn.TERMS

    amount: Decimal

    def enter(self, books: Books) -> None:
        books.charge(-self.amount)
        books.enter(self.amount)
