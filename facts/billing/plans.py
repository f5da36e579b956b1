"""Budget (equal payment) plans."""

from datetime import date
from decimal import Decimal
from typing import ClassVar

from meterlaw.facts.base import Choice, Fact, Record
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


class PlanAsk(Fact):
    """Today's bill asks for the plan amount."""

    amount: Decimal
    number_in_year: int
    plan: BudgetPlan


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


class PlanEnding(Fact):
    """The plan ends today."""

    reason: str
    text: str


class BudgetPlanDecision(Decision):
    code: ClassVar[str] = "budget_plan"


class BudgetAmount(Notice):
    code: ClassVar[str] = "budget_amount"

    amount: Decimal


class BudgetPlanEnded(Notice):
    code: ClassVar[str] = "budget_plan_ended"

    reason: str
