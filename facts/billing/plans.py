"""Budget (equal payment) plans."""

from datetime import date
from decimal import Decimal
from typing import ClassVar

from meterlaw.facts.base import Choice, Fact, Record
from meterlaw.facts.billing.books import Books
from meterlaw.facts.billing.entries import BroughtForward
from meterlaw.facts.billing.postings import Posting, Turn
from meterlaw.facts.billing.requests import Reply, RequestDecision
from meterlaw.facts.conclusions import Decision, Notice, Objection
from meterlaw.facts.money import ZERO, total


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
    # The amount before its twelfth and any rounding. The first release did not keep it.
    base: Decimal | None = None
    # What the last review left unsettled. Absent before one, and from the first release.
    reviewed_balance: Decimal | None = None
    # How many payments were on record when the plan began.
    payments_before: int | None = None
    # The customer has cancelled, and the plan ends once the balance is paid.
    cancelled: date | None = None
    refund_wanted: bool = False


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


class TakenAsHousehold(Fact):
    """The account may join the plan on a household's terms."""

    working: str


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
        arrears = past_due if self.takes_in_arrears else []
        books.plan_balance = total([due.amount for due in arrears])
        books.dues = [due for due in books.dues if due not in arrears]


class PlanBalanceBroughtForward(BroughtForward, Posting):
    turn: ClassVar[Turn] = Turn.PLAN_AMOUNT

    def enter(self, books: Books) -> None:
        books.charge(self.amount)


class PlanAskedLately(Fact):
    """A recent bill asked for this month's plan amount."""

    working: str


class PlanAsk(Posting):
    """Today's bill asks for the plan amount."""

    turn: ClassVar[Turn] = Turn.PLAN_AMOUNT

    amount: Decimal
    number_in_year: int
    plan: BudgetPlan

    def enter(self, books: Books) -> None:
        books.charge(-self.amount)
        books.enter(self.amount, "plan_amount", in_full=self.amount)
        books.draft.budget_amount = self.amount


class PlanStanding(Fact):
    """How many plan payments are past due, and how many of those are wholly unpaid."""

    past_due: int
    wholly_unpaid: int
    # For each of those, oldest first, what a payment must settle before it reaches that one.
    ahead: tuple[Decimal, ...] = ()
    working: str


class AnnualReview(Fact):
    """Today's bill completes the plan's year."""

    plan: BudgetPlan
    settlement_requested: bool


class PlanEnding(Posting):
    """The plan ends today, and its balance falls due with today's bill or the next."""

    turn: ClassVar[Turn] = Turn.ENDING

    reason: str
    # For the letter: customer, company, paid_off, levelized, service, late or missed.
    cause: str
    missed: int = 0

    def enter(self, books: Books) -> None:
        books.end_plan()


class PlanRemoved(PlanEnding):
    """The plan ends for non-payment."""


class Payoff(Fact):
    """What a payment leaves of the balance of a plan that the customer has cancelled."""

    left: Decimal
    working: str


class PlanPaidOff(PlanEnding):
    """The plan ends before today's payment is entered, which settles its balance."""

    turn: ClassVar[Turn] = Turn.CHARGE


class BudgetPlanDecision(Decision):
    code: ClassVar[str] = "budget_plan"


class PlanRequestDecision(RequestDecision):
    code: ClassVar[str] = "budget_plan"


class BudgetAmount(Reply):
    code: ClassVar[str] = "budget_amount"

    amount: Decimal


class BudgetPlanEnded(Notice):
    code: ClassVar[str] = "budget_plan_ended"

    reason: str
