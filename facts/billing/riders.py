"""Riders and taxes on their way to a bill. Each set of terms has a turn, in the order listed."""

from datetime import date
from decimal import Decimal
from typing import ClassVar

from meterlaw.facts.base import Value
from meterlaw.facts.billing.rating import Job
from meterlaw.facts.rates import RiderTerms


class RiderSpan(Value):
    start: date
    days: int
    schedule: str


class RiderPeriod(Job):
    """Riders or taxes were in force during the period."""

    billed: date
    # The bill's place among the account's. A plan's average month has none.
    number: int | None = None
    usage: Decimal | None = None
    unit: str
    spans: tuple[RiderSpan, ...]


class Turn(Job):
    joins_on: ClassVar[tuple[str, ...]] = ("job", "turn")

    turn: int = 0


class Levy(Turn):
    """One set of a rider's or a tax's terms, and the days of the period for which it held."""

    terms: RiderTerms
    # Absent where it held for the whole period.
    days: int | None = None
    period_days: int | None = None
    # The turns just before this one that belong to the same rider, and so are not in its base.
    earlier_terms: int = 0
    usage: Decimal | None = None
    unit: str
    # The condition that this bill does not meet, if any.
    only_for: str | None = None

    @property
    def kind(self) -> str:
        if self.terms.percent is not None:
            return "included" if self.terms.included else "percentage"
        return "by_unit" if self.terms.amount is None else "fixed"


class Subtotal(Turn):
    """The bill so far: the code, the name and the amount of what stands before this turn."""

    lines: tuple[tuple[str, str | None, Decimal], ...]


class IncludedTax(Job):
    """A tax that the prices already hold. The bill shows it, and does not charge it."""

    name: str
    amount: Decimal
    label: str
    working: str
