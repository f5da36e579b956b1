"""Budget (equal payment) plans."""

from datetime import date
from decimal import Decimal
from typing import ClassVar

from meterlaw.facts.base import Choice, Fact, Record
from meterlaw.facts.billing.books import Books
from meterlaw.facts.billing.postings import Posting, Turn
from meterlaw.facts.conclusions import Decision, Notice, Objection
from meterlaw.facts.money import ZERO


class BudgetPlan(Record):
    """The account is on a budget plan."""

    started: date
    amount: Decimal
    # The balance of which each plan amount includes a twelfth.
    carried: Decimal = ZERO
    annual_usage: Decimal | None = None
    bills_this_year: int = 0
    last_billed: date | None = None
    settlement_requested: bool = False


class PlanRemoval(Record):
    """The account was removed from a plan for non-payment."""

    date: date
    # Any more than this, paid by that date, would have kept the plan going.
    averted_above: Decimal


class EarlierPayment(Fact):
    """A payment that is recorded after a removal from the plan, and may have come before it."""

    removed: date
    date: date
    amount: Decimal
    averts_above: Decimal


class PlanPolicy(Choice):
    """Whether the company offers the plan to commercial accounts."""

    commercial: bool


class PlanObjection(Objection):
    """Something stands in the way of the request."""

    precedence: ClassVar[tuple[str, ...]] = (
        *("already_enrolled", "not_enrolled", "not_residential", "unsatisfactory_credit"),
        *("balance_owed", "balance_too_high", "recently_removed"),
    )


class PlanBar(PlanObjection):
    """The request fails whatever the plan amount would be."""


class PlanDoubt(PlanObjection):
    """The plan amount cannot be worked out, or the account owes too much beside it."""


class PlanWanted(Fact):
    """A plan amount is to be worked out."""

    annual_usage: Decimal | None = None
    amount: Decimal | None = None


class UsageHistory(Fact):
    """The usage on the account's latest bills, where each of them shows one."""

    usage: Decimal | None = None
    working: str


class PlanUsage(Fact):
    """The year's usage on which the plan is based."""

    annual: Decimal
    working: str


class PlanBase(Fact):
    """What one average month costs."""

    amount: Decimal
    annual_usage: Decimal | None = None
    working: str


class PlanCarry(Fact):
    """A balance that the plan spreads over its year."""

    amount: Decimal
    working: str


class ArrearsTakenIn(PlanCarry):
    """What is past due on joining is spread over the plan's first year."""


class PlanAmount(Fact):
    """What each plan bill asks for."""

    amount: Decimal
    carried: Decimal = ZERO
    annual_usage: Decimal | None = None
    working: str


class Affordability(Fact):
    """What the account owes, beside the most that it may owe to join."""

    owed: Decimal
    most: Decimal


class PlanStart(Posting):
    """From today the plan takes in the account's charges."""

    turn: ClassVar[Turn] = Turn.TERMS

    takes_in_arrears: bool = False

    def enter(self, books: Books) -> None:
        past_due = [due for due in books.dues if due.kind != "ess" and due.past_due(books.today)]
        books.start_plan(past_due if self.takes_in_arrears else [])


class PlanAsk(Posting):
    """Today's bill asks for the plan amount."""

    turn: ClassVar[Turn] = Turn.PLAN_AMOUNT

    amount: Decimal
    number_in_year: int
    plan: BudgetPlan

    def enter(self, books: Books) -> None:
        books.ask_plan_amount(self.amount)


class PlanStanding(Fact):
    """How many plan payments are past due, and how many of those are wholly unpaid."""

    past_due: int
    wholly_unpaid: int
    # For each of those, oldest first, what a payment must settle before it reaches that one.
    ahead: tuple[Decimal, ...] = ()


class AnnualReview(Fact):
    """Today's bill completes the plan's year."""

    plan: BudgetPlan
    settlement_requested: bool


class PlanBalance(Fact):
    """What was charged under the plan, less the plan amounts billed."""

    amount: Decimal
    settlement_requested: bool
    working: str


class PlanSettled(Fact):
    """The plan balance is settled, and not carried into the next year."""

    text: str


class PlanDebitDue(Posting):
    """This much of the plan balance falls due with the next bill."""

    turn: ClassVar[Turn] = Turn.TERMS

    amount: Decimal

    def enter(self, books: Books) -> None:
        books.charge(-self.amount)
        books.enter(self.amount)


class PlanEnding(Posting):
    """The plan ends today, and its balance falls due with today's bill or the next."""

    turn: ClassVar[Turn] = Turn.ENDING

    reason: str
    text: str

    def enter(self, books: Books) -> None:
        books.end_plan()


class BudgetPlanDecision(Decision):
    code: ClassVar[str] = "budget_plan"


class BudgetAmount(Notice):
    code: ClassVar[str] = "budget_amount"

    amount: Decimal


class BudgetPlanEnded(Notice):
    code: ClassVar[str] = "budget_plan_ended"

    reason: str
