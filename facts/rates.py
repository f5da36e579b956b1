"""Prices as the rules see them: one schedule's in one season, and the riders."""

from calendar import SATURDAY, month_abbr
from datetime import date
from decimal import Decimal
from functools import lru_cache
from typing import Literal

from meterlaw.facts.base import Value

MINUTES_IN_HOUR = 60
MINUTES_IN_DAY = 24 * MINUTES_IN_HOUR

Per = Literal["day", "kw"]
Days = Literal["weekdays", "weekends"]
# The name of the period that holds each minute of a day, or None.
Timetable = tuple[str | None, ...]


class PricedBlock(Value):
    price: Decimal
    up_to: Decimal | None = None
    per: Per | None = None


class Times(Value):
    """A condition that is left out holds always."""

    months: tuple[int, ...] = ()
    days: Days | None = None
    # As `17:00-21:00`, which holds its start and not its end.
    hours: tuple[str, ...] = ()

    @property
    def spoken(self) -> str:
        months = ", ".join(month_abbr[month] for month in self.months)
        parts = (self.days, " and ".join(self.hours), months and f"in {months}")
        return " ".join(part for part in parts if part) or "all other hours"


class PricedPeriod(Value, cache_hash=True):
    """A time-of-use period. `times` are those of the schedule's entries that bear its name."""

    name: str
    blocks: tuple[PricedBlock, ...]
    times: tuple[Times, ...]
    # Where each of `times` stands in the schedule: an hour belongs to the first that holds it.
    places: tuple[int, ...]

    @property
    def spoken(self) -> str:
        return "; ".join(each.spoken for each in self.times)


class Ratchet(Value):
    percent: Decimal
    months: int
    # Empty where a bill of any month may set it.
    of_months: tuple[int, ...] = ()


class Rates(Value, cache_hash=True):
    monthly_charge: Decimal | None = None
    daily_charge: Decimal | None = None
    energy: tuple[PricedBlock, ...] = ()
    energy_periods: tuple[PricedPeriod, ...] = ()
    demand: tuple[PricedBlock, ...] = ()
    demand_periods: tuple[PricedPeriod, ...] = ()
    holidays: tuple[date, ...] = ()
    ratchet: Ratchet | None = None
    basic_charge_per_kw: Decimal | None = None
    minimum_charge: Decimal | None = None
    fractional_minimum: Decimal | None = None
    export_price: Decimal | None = None
    metered: bool = True

    def periods_on(self, day: date) -> tuple[Timetable, Timetable]:
        """The energy period and the demand period of each minute of a local day."""
        weekend = day.weekday() >= SATURDAY or day in self.holidays
        days: Days = "weekends" if weekend else "weekdays"
        return (
            timetable(self.energy_periods, day.month, days),
            timetable(self.demand_periods, day.month, days),
        )


@lru_cache(maxsize=512)
def timetable(periods: tuple[PricedPeriod, ...], month: int, days: Days) -> Timetable:
    entries = {
        place: (period.name, times)
        for period in periods
        for place, times in zip(period.places, period.times, strict=True)
    }
    names: list[str | None] = [None] * MINUTES_IN_DAY
    for place in sorted(entries, reverse=True):
        name, times = entries[place]
        if times.days in (None, days) and month in (times.months or (month,)):
            for start, end in _minutes(times.hours):
                names[start:end] = [name] * (end - start)
    return tuple(names)


def _minutes(hours: tuple[str, ...]) -> list[tuple[int, int]]:
    spans = []
    for text in hours or ("00:00-24:00",):
        start, end = (int(at[:2]) * MINUTES_IN_HOUR + int(at[3:]) for at in text.split("-"))
        spans += [(start, end)] if start < end else [(start, MINUTES_IN_DAY), (0, end)]
    return spans


def clock_time(minute: int) -> str:
    return f"{minute // MINUTES_IN_HOUR:02}:{minute % MINUTES_IN_HOUR:02}"


class RiderTerms(Value, cache_hash=True):
    """What a rider or tax charges: by the unit, a fixed amount or a percentage."""

    name: str
    per_unit: Decimal | None = None
    up_to: Decimal | None = None
    amount: Decimal | None = None
    percent: Decimal | None = None
    of: tuple[str, ...] = ()
    cap: Decimal | None = None
    tax: bool = False
    included: bool = False


class PricedRider(Value):
    """A rider's terms, and who pays it: any schedule and any account, where none is named."""

    terms: RiderTerms
    schedules: tuple[str, ...] = ()
    when: tuple[tuple[str, object], ...] = ()
