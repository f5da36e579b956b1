"""Meters, the periods between visits to them, and what was used."""

from datetime import date
from decimal import Decimal
from typing import ClassVar, Self

from meterlaw.facts.base import Choice, Entry, Fact
from meterlaw.facts.billing.rating import ByPeriod
from meterlaw.facts.billing.requests import RequestDecision
from meterlaw.facts.conclusions import Decision, Notice, Objection
from meterlaw.facts.rates import Ratchet


class Meter(Entry):
    """Where one meter's billing has got to."""

    name: str | None = None
    billed_through: date
    last_actual: date
    # The last good reading of the register, and the one that the last estimate showed.
    reading: Decimal | None = None
    estimated_reading: Decimal | None = None
    # To add to the register's next advance: an exchanged meter's remainder, less usage
    # that reads have since given directly.
    carried: Decimal = Decimal(0)
    # The numbers of the estimated bills that the next reading will true up.
    estimates: tuple[int, ...] = ()
    estimates_in_a_row: int = 0
    demand_kw: Decimal | None = None
    demand_by_period: ByPeriod = ()
    # The date of `reading`, where it is not `last_actual`.
    read_on: date | None = None
    # The bills whose figures the register's next advance is measured from.
    rests_on: tuple[int, ...] = ()
    # Since the last actual reading: the meter was replaced, or an estimate found it out of order.
    exchanged: bool = False
    failed: bool = False
    billed: bool = False
    closed: bool = False

    def reread(self, reading: Decimal) -> Self:
        """With its last good reading put right, and what estimates have added to it kept."""
        shown = self.estimated_reading
        if shown is not None:
            shown = max(shown + reading - (self.reading or 0), reading)
        return self.but(reading=reading, estimated_reading=shown)

    def left_with(
        self, carried: Decimal, estimates: tuple[int, ...], rests_on: tuple[int, ...]
    ) -> Self:
        """With what the meter that it replaced leaves to the next bill."""
        return self.but(
            estimated_reading=None,
            carried=carried,
            estimates=estimates,
            rests_on=rests_on,
            exchanged=True,
            failed=False,
        )

    @property
    def last_read_bill(self) -> int | None:
        """The first that the next advance rests on, unless another register has taken over."""
        return self.rests_on[0] if self.rests_on and not self.exchanged else None

    @property
    def key(self) -> str | None:
        return self.name


class Period(Fact):
    """The days that this read would bill."""

    start: date
    end: date
    billed: date
    meter: Meter
    # The schedule on the first day, and each change to it after that.
    schedule: str
    schedule_changes: tuple[tuple[date, str], ...] = ()
    metered: bool = True
    estimated: bool = False
    final: bool = False
    # Whether the event brings a reading, usage or therms.
    measured: bool = True
    metered_kw: Decimal | None = None
    # Of all the prices in force during it.
    energy_periods: tuple[str, ...] = ()
    # The same names, for each set of prices that has any.
    energy_period_sets: tuple[tuple[str, ...], ...] = ()
    demand_periods: tuple[str, ...] = ()
    ratchets: tuple[Ratchet, ...] = ()
    export_priced: bool = False

    @property
    def time_of_use(self) -> bool:
        return bool(self.energy_periods)

    @property
    def last_schedule(self) -> str:
        return self.schedule_changes[-1][1] if self.schedule_changes else self.schedule

    @property
    def days(self) -> int:
        return (self.end - self.start).days

    @property
    def billed_through(self) -> date:
        return self.meter.billed_through

    @property
    def last_actual_read(self) -> date:
        return self.meter.last_actual

    @property
    def last_reading(self) -> Decimal | None:
        return self.meter.reading

    @property
    def exchanged_on(self) -> date | None:
        return self.meter.read_on if self.meter.exchanged else None

    @property
    def last_demand_kw(self) -> Decimal | None:
        return self.meter.demand_kw

    @property
    def estimates_in_a_row(self) -> int:
        return self.meter.estimates_in_a_row

    @property
    def estimates_to_true_up(self) -> int:
        return len(self.meter.estimates)

    @property
    def meter_closed(self) -> bool:
        return self.meter.closed


class Estimating(Fact):
    """The period is to be billed without a reading."""


class EstimateHistory(Fact):
    """The dates of the actual bills from which an estimate could be made."""

    year_ago: date | None = None
    latest: date | None = None
    # The number of the one that serves best.
    bill: int | None = None


class PeriodShares(Fact):
    """The weights by which an estimate is shared among time-of-use periods."""

    usage_by_period: ByPeriod | None = None
    working: str


class Split(Fact):
    """A read's usage by period, beside what its register shows."""

    total: Decimal
    advance: Decimal


class BankCycle(Fact):
    """The account banks its exports, and the bank next ends on this day."""

    ends: date
    working: str


class Usage(Fact):
    """What the period is billed for: kWh or ccf, or else therms."""

    quantity: Decimal | None = None
    therms: Decimal | None = None
    working: str


class MinimumUsage(Usage):
    """No usage is estimated, so the schedule's minimum is billed."""


class BillingDemand(Fact):
    """The demand that the period is billed for."""

    kw: Decimal
    working: str


class NameplateDemand(Fact):
    """The demand that a motor's nameplate stands for."""

    kw: Decimal
    working: str


class EstimatePolicy(Choice):
    """Whether the company estimates usage or bills the minimum."""

    bills: str


class EstimateObjection(Objection):
    """Something stands in the way of an estimated bill."""

    precedence: ClassVar[tuple[str, ...]] = ("estimate_limit", "no_history", "periods_unknown")


class EstimateLimit(EstimateObjection):
    """The tariff allows no further estimate."""


class UsageDecision(Decision):
    code: ClassVar[str] = "usage"


class PeriodsUnknown(UsageDecision):
    """The usage is known, but not its hours."""


class BillingPeriodDecision(Decision):
    """No bill is issued for the period."""

    code: ClassVar[str] = "billing_period"


class ReadOverdue(Decision):
    code: ClassVar[str] = "billing_period"


class BillingDemandDecision(Decision):
    code: ClassVar[str] = "billing_demand"


class EstimatedBillDecision(Decision):
    code: ClassVar[str] = "estimated_bill"


class SpecialReadDecision(RequestDecision):
    code: ClassVar[str] = "special_read"


class ActualReadRequired(Notice):
    code: ClassVar[str] = "actual_read_required"


class NetMeteringCycleEnded(Notice):
    code: ClassVar[str] = "net_metering_cycle_ended"

    usage: Decimal
