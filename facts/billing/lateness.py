"""What is overdue at a bill, and the late charge on it."""

from collections.abc import Mapping
from datetime import date
from decimal import Decimal
from typing import ClassVar

from meterlaw.facts.base import Choice, Entry, Fact, Record, Value
from meterlaw.facts.billing.books import Books
from meterlaw.facts.billing.ledger import Due
from meterlaw.facts.billing.postings import Posting, Turn
from meterlaw.facts.conclusions import Charge, Decision, Objection
from meterlaw.facts.money import ZERO, cents, total


class Queued(Value):
    """An unpaid amount, and whether a late charge falls on it."""

    amount: Decimal
    chargeable: bool = True
    # Where it is itself a late charge, the event that made it.
    late_charge_of: str | None = None


class Arrears(Fact):
    """Earlier bills have left something unpaid."""

    past_due: Decimal
    under_agreement: bool = False
    previous_bill: date | None = None
    working: str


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


class Narrowing(Fact):
    """Only some of what is overdue can bear a late charge."""

    asked_only: bool = False
    billed_before: date | None = None
    due_before: date | None = None
    without_late_charges: bool = False
    # Why there is no charge, where nothing is left.
    reason: str
    text: str

    def admits(self, due: Due, today: date) -> bool:
        return (
            (due.past_due(today) or not self.asked_only)
            and (self.billed_before is None or (due.billed or today) < self.billed_before)
            and (self.due_before is None or self._fell_due_before(due, self.due_before))
            and (due.kind != "late_charge" or not self.without_late_charges)
        )

    @staticmethod
    def _fell_due_before(due: Due, day: date) -> bool:
        return due.past_due(day) if due.installment else due.overdue(day)


class LateThreshold(Fact):
    """No late charge falls on less than this."""

    amount: Decimal


class StatutoryRate(Fact):
    """A statute sets the late charge, in place of the company's price."""

    numerator: Decimal
    denominator: int
    working: str


class LateBase(Fact):
    """The amount on which a late charge would fall."""

    amount: Decimal
    threshold: Decimal = ZERO
    last_late_charge: date | None = None
    items: tuple[Due, ...] = ()
    on_plan: bool = False
    # All that is unpaid, in the order in which a payment would settle it.
    queue: tuple[Queued, ...]
    working: str


class LateChargeRecord(Entry):
    """A late charge, with what is needed to work it out again if a payment turns up."""

    outcome: str
    event: str
    date: date
    amount: Decimal
    queue: tuple[Queued, ...]
    numerator: Decimal
    denominator: int
    threshold: Decimal = ZERO
    # It went into a plan balance, so no later charge fell on it.
    on_plan: bool = False

    @property
    def key(self) -> str:
        return self.outcome

    @property
    def base(self) -> Decimal:
        return total([each.amount for each in self.queue if each.chargeable])

    def after(self, paid: Decimal, reversed_by_event: Mapping[str, Decimal]) -> "LateChargeRecord":
        """The charge had this much more been paid, and earlier charges been this much less."""
        unpaid, paid = [], paid + total(reversed_by_event.values())
        for each in self.queue:
            less = min(reversed_by_event.get(each.late_charge_of or "", ZERO), each.amount)
            unpaid.append(each.but(amount=each.amount - less))
            paid -= less
        queue = []
        for each in unpaid:
            if each.amount > paid:
                queue.append(each.but(amount=each.amount - paid))
            paid = max(paid - each.amount, ZERO)
        rest = self.but(queue=tuple(queue))
        base = rest.base if rest.base >= self.threshold else ZERO
        return rest.but(amount=cents(base * self.numerator / self.denominator))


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


class LatePaymentReversal(Charge, Posting):
    code: ClassVar[str] = "late_payment_reversal"
    internal: ClassVar[tuple[str, ...]] = ("record",)
    turn: ClassVar[Turn] = Turn.REVERSAL

    reverses: str
    record: LateChargeRecord

    def enter(self, books: Books) -> None:
        books.reverse_late_charge(self.record.event, -self.amount)


class LastLateCharge(Posting):
    """The date of the last late charge that stands. One wholly reversed holds back no other."""

    turn: ClassVar[Turn] = Turn.REVERSAL

    date: date | None

    def enter(self, books: Books) -> None:
        books.noted["last_late_charge"] = self.date


class LatePaymentDecision(Decision):
    code: ClassVar[str] = "late_payment"
