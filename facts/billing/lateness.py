"""What is overdue at a bill, and the late charge on it."""

from datetime import date
from decimal import Decimal
from typing import ClassVar

from meterlaw.facts.base import Choice, Fact, Record
from meterlaw.facts.billing.bills import SmallPrint
from meterlaw.facts.billing.hindsight import Queued
from meterlaw.facts.billing.ledger import Due, DueKind
from meterlaw.facts.conclusions import Decision, Objection
from meterlaw.facts.money import ZERO


class Arrears(Fact):
    """Earlier bills have left something unpaid."""

    past_due: Decimal
    under_agreement: bool = False
    working: str


class Unpaid(Fact):
    """One item that is unpaid at a bill. `date.max` stands for a day that has not been set."""

    joins_on: ClassVar[tuple[str, ...]] = ("item",)

    # Its place in the order in which a payment would settle the account's items.
    item: int
    kind: DueKind
    amount: Decimal
    billed: date = date.max
    # The day by which it is now asked for, and the day after which it has been overdue.
    due: date = date.max
    overdue_after: date = date.max
    installment: bool = False
    previous_bill: date = date.min

    @property
    def carried_from(self) -> date:
        """An installment is carried forward from its own due date."""
        return self.due if self.installment else self.overdue_after


class Spared(Fact):
    """This unpaid item bears no late charge."""

    item: int
    working: str | None = None


class Excepted(Spared):
    """An exception spares this item, and is the reason given if nothing else is left."""

    reason: str
    text: str


class LatePolicy(Choice):
    """Whether the company levies late charges."""

    levied: bool


class HouseholdBasis(Choice):
    """Which of the state's bases the company has chosen for households' late charges."""

    basis: str


class LateChargeForgone(Fact):
    """The company does not levy the late charge that the tariff allows."""


class LateExemption(Objection):
    """The account is exempt from a late charge on this bill."""

    precedence: ClassVar[tuple[str, ...]] = (
        *("no_rule_in_force", "low_income", "current_agreement", "aid_applied"),
        *("small_balance", "current_plan", "budget_plan", "deferred"),
        *("not_two_months_overdue", "state_agency", "government_account", "too_soon"),
    )


class LateThreshold(Fact):
    """No late charge falls on less than this."""

    amount: Decimal


class LeastLateCharge(Fact):
    """A late charge, where there is one, is at least this."""

    amount: Decimal


class LateTerms(SmallPrint):
    """Today's bill must give the rate of the late charge, and when it applies."""

    late_percent: Decimal | None
    late_threshold: Decimal | None = None
    late_after_two_months: bool = False


class StatutoryRate(Fact):
    """A statute sets the late charge, in place of the company's price."""

    numerator: Decimal
    denominator: int
    working: str


class LateBase(Fact):
    """The amount on which a late charge would fall."""

    amount: Decimal
    # All that could bear a charge, and the balance brought forward. The amount is the lower.
    overdue: Decimal
    ceiling: Decimal
    threshold: Decimal = ZERO
    least: Decimal = ZERO
    last_late_charge: date | None = None
    items: tuple[Due, ...] = ()
    on_plan: bool = False
    # All that is unpaid, in the order in which a payment would settle it.
    queue: tuple[Queued, ...]
    working: str


class Overdue(Fact):
    """All that can bear a late charge, beside the most on which one may fall."""

    base: LateBase

    @property
    def amount(self) -> Decimal:
        return self.base.amount

    @property
    def ceiling(self) -> Decimal:
        return max(self.base.ceiling, ZERO)


class ChargeAverted(Fact):
    """With this payment in, the bill of this date would have borne no late charge at all."""

    date: date


class AidApplication(Record):
    """The customer has shown applications for financial aid on these dates."""

    dates: tuple[date, ...]

    @property
    def first(self) -> date:
        return min(self.dates)


class LatestAid(Fact):
    """The latest application for aid that the bill's date has seen."""

    applied: date


class ChargedSinceAid(Fact):
    """A late charge was billed on or after the date of this application for aid."""

    charged: date


class LatePaymentDecision(Decision):
    code: ClassVar[str] = "late_payment"
