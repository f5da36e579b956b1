"""Rating: from a period of service to the lines of its schedule.

One event may rate several periods, such as today's and the estimated ones that it trues up. Each
is a job, and each set of prices within a job is a part. Only job 0 is charged as it stands.
"""

from datetime import date
from decimal import Decimal
from itertools import pairwise
from typing import ClassVar, Literal

from meterlaw.facts.base import Fact
from meterlaw.facts.dates import Span
from meterlaw.facts.money import cents
from meterlaw.facts.rates import PricedBlock, PricedPeriod, Ratchet

TODAYS_BILL = 0
PLAN_QUOTE = -1
DAYS_IN_QUOTED_MONTH = 30

LineName = Literal["monthly", "energy", "demand", "basic", "facilities", "minimum"]
ByPeriod = tuple[tuple[str, Decimal], ...]


class Job(Fact):
    joins_on: ClassVar[tuple[str, ...]] = ("job",)

    job: int = TODAYS_BILL


class Part(Job):
    joins_on: ClassVar[tuple[str, ...]] = ("job", "part")

    part: int = 0


class Service(Job):
    """A period of service, with all that its rating depends on."""

    start: date
    end: date
    billed: date
    schedule: str
    schedule_changes: tuple[tuple[date, str], ...] = ()
    initial_or_final: bool = False
    usage: Decimal | None = None
    therms: Decimal | None = None
    demand_kw: Decimal | None = None
    basic_load_kw: Decimal | None = None
    facilities_charge: Decimal | None = None
    heating_value: Decimal | None = None
    normal_temperature: Decimal | None = None
    temperature_corrected: bool = False
    pressure_corrected: bool = False
    town: str | None = None
    atmospheric_pressure: Decimal | None = None
    delivery_pressure: Decimal | None = None
    # Weights: a period's share of the usage is its figure over their sum.
    usage_by_period: ByPeriod = ()
    demand_by_period: ByPeriod = ()
    exported: Decimal | None = None
    paperless: bool = False
    metered: bool = True
    # The bill's place among the account's, and its meter: a ratchet and a bank look back from it.
    number: int = 0
    meter: str | None = None
    # Those of the prices in force during the period.
    ratchets: tuple[Ratchet, ...] = ()
    # The day on which the net-metering bank next ends. Absent where there is no bank.
    bank_ends: date | None = None

    @property
    def ratcheted(self) -> bool:
        return bool(self.ratchets)

    @property
    def days(self) -> int:
        return (self.end - self.start).days

    @property
    def last_schedule(self) -> str:
        return self.schedule_changes[-1][1] if self.schedule_changes else self.schedule


class GasFactor(Job):
    """A correction of the metered volume of gas."""

    numerator: Decimal
    denominator: Decimal
    working: str


class Therms(Job):
    """The gas used, in therms."""

    quantity: Decimal
    working: str


class Netting(Job):
    """What is left to bill once the exports and the bank are taken off the usage."""

    billed_usage: Decimal
    # After this bill, and before any ending.
    bank: Decimal
    ends: bool = False
    working: str


class RatchetedDemand(Job):
    """The billing demand under one ratchet."""

    ratchet: Ratchet
    kw: Decimal
    working: str


class Proration(Job):
    """The period is irregular, so some of its charges are scaled to its length."""

    days: int
    month: int
    lines: tuple[LineName, ...]
    working: str


class Rate(Part):
    """One set of prices, and the quantities that it is applied to."""

    schedule: str
    monthly_charge: Decimal | None = None
    daily_charge: Decimal | None = None
    energy: tuple[PricedBlock, ...] = ()
    energy_periods: tuple[PricedPeriod, ...] = ()
    demand: tuple[PricedBlock, ...] = ()
    demand_periods: tuple[PricedPeriod, ...] = ()
    export_price: Decimal | None = None
    basic_charge_per_kw: Decimal | None = None
    minimum_charge: Decimal | None = None
    fractional_minimum: Decimal | None = None
    facilities_charge: Decimal | None = None
    usage: Decimal | None = None
    unit: str
    demand_kw: Decimal | None = None
    usage_by_period: ByPeriod = ()
    demand_by_period: ByPeriod = ()
    # The exports that no bank takes.
    exported: Decimal | None = None
    basic_load_kw: Decimal | None = None
    # Absent for the average month on which a budget plan is quoted.
    period_days: int | None = None
    # The days that these prices held, where others held for the rest.
    days_in_force: int | None = None
    spans: tuple[Span, ...] = ()
    # Whether this part takes its days' share of each block to the whole kWh.
    rounds_blocks: bool = False
    proration: Proration | None = None

    @property
    def prorated(self) -> bool:
        return self.proration is not None

    @property
    def days(self) -> int:
        return DAYS_IN_QUOTED_MONTH if self.period_days is None else self.period_days

    @property
    def prices_energy(self) -> bool:
        return bool(self.energy or self.energy_periods)

    @property
    def times_energy(self) -> bool:
        return bool(self.energy_periods)

    @property
    def times_demand(self) -> bool:
        return bool(self.demand_periods)

    @property
    def lacks_kw_for_blocks(self) -> bool:
        if self.demand_kw is None:
            for blocks in self._energy_tables:
                for block in blocks:
                    if block.per == "kw":
                        return True
        return False

    @property
    def _energy_tables(self) -> list[tuple[PricedBlock, ...]]:
        return (
            [each.blocks for each in self.energy_periods] if self.energy_periods else [self.energy]
        )

    @property
    def energy_blocks(self) -> int:
        return len(self.energy)

    @property
    def demand_blocks(self) -> int:
        return len(self.demand)

    @property
    def block_sizes(self) -> tuple[Decimal, ...]:
        """Of the energy blocks that are sized for the bill, and not by the day or the kW."""
        if not self.energy_periods:
            return sizes_of(self.energy)
        return tuple({size: 0 for blocks in self._energy_tables for size in sizes_of(blocks)})

    @property
    def sized_blocks(self) -> int:
        return len(self.block_sizes)

    @property
    def prorated_fixed_charge(self) -> Decimal | None:
        """The monthly charge, or the minimum where there is none, scaled to the period."""
        fixed = self.minimum_charge if self.monthly_charge is None else self.monthly_charge
        if fixed is None or self.proration is None:
            return None
        return cents(fixed * self.proration.days / self.proration.month)

    def weigh(
        self, amount: Decimal, line: LineName | None, divisor: Decimal | int = 1
    ) -> tuple[Decimal, str]:
        """A line's amount once prorated, weighted and rounded, with those steps in words."""
        steps = ""
        if self.proration and line in self.proration.lines:
            amount, divisor = amount * self.proration.days, divisor * self.proration.month
            steps = f" × {self.proration.days}/{self.proration.month} of a month"
        if self.days_in_force and self.period_days:
            amount, divisor = amount * self.days_in_force, divisor * self.period_days
            steps += f" × {self.days_in_force}/{self.period_days} days at this price"
        return cents(amount / divisor), steps

    def unweighted(self, amount: Decimal, line: LineName | None) -> Decimal | None:
        """What a line would be had its prices held for the whole period. None if they did."""
        return self.but(days_in_force=None).weigh(amount, line)[0] if self.days_in_force else None


class PriceChange(Job):
    """More than one set of prices was in force during the period."""

    rates: tuple[Rate, ...]
    days: tuple[int, ...]
    working: str


def sizes_of(blocks: tuple[PricedBlock, ...]) -> tuple[Decimal, ...]:
    limits = [block.up_to for block in blocks if block.up_to is not None and not block.per]
    return tuple(upper - lower for lower, upper in pairwise([Decimal(0), *limits]))


class BlockSizes(Part):
    """The energy blocks, scaled to the period."""

    sizes: tuple[Decimal, ...]
    working: str


class ChartedBlockSizes(BlockSizes):
    """The energy blocks, as the tariff's chart gives them."""


class PeriodShare(Part):
    """An energy period's part of the usage: `weight` over `of`."""

    period: PricedPeriod
    weight: Decimal
    of: Decimal
    working: str


class PeriodPeak(Part):
    """The highest demand in a demand period's hours, where it is known."""

    period: PricedPeriod
    kw: Decimal | None = None
    working: str


class Floor(Part):
    """A prorated fixed charge is held at the least that the tariff allows."""

    line: LineName
    amount: Decimal
    working: str


class ScheduleMinimum(Part):
    """The least that the schedule charges for the period."""

    amount: Decimal
    working: str


class Minimum(Part):
    """The schedule's minimum, beside what its other lines come to."""

    amount: Decimal
    lines: Decimal
    working: str


class UnknownDemand(Fact):
    """A charge has no kW to be worked out from."""

    text: str
