"""What a plan asks each month, and the figures that it rests on."""

from decimal import Decimal

from meterlaw.facts.base import Fact
from meterlaw.facts.billing.rating import Rate
from meterlaw.facts.money import ZERO


class BaseWanted(Fact):
    """The cost of an average month is to be worked out."""

    annual_usage: Decimal | None = None


class UsageHistory(Fact):
    """A year's usage from the bills on record, and the fewest days billed on any meter."""

    usage: Decimal
    days: int
    working: str


class BaseUnknown(Fact):
    """The cost of an average month cannot be worked out from what is on record."""

    text: str


class PlanUsage(Fact):
    """The year's usage on which the plan is based."""

    annual: Decimal
    working: str


class AverageMonth(Fact):
    """The quantities of an average month, on today's prices."""

    rate: Rate

    @property
    def lacks_period_shares(self) -> bool:
        return bool(self.rate.energy_periods and self.rate.usage and not self.rate.usage_by_period)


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
    base: Decimal | None = None
    annual_usage: Decimal | None = None
    working: str
