"""A rate schedule as the operator writes it."""

import re
from calendar import month_name
from collections.abc import Iterable
from itertools import product
from typing import Annotated, Any, Self, get_args

from pydantic import AfterValidator, Field, model_validator

from meterlaw.facts.dates import MONTHS_IN_YEAR
from meterlaw.facts.fields import (
    Date,
    Identifier,
    Input,
    Number,
    Percent,
    PositiveQuantity,
    Quantity,
    fault_at,
)
from meterlaw.facts.rates import (
    MINUTES_IN_DAY,
    MINUTES_IN_HOUR,
    Days,
    Per,
    PricedBlock,
    PricedPeriod,
    Ratchet,
    Rates,
    Times,
    Timetable,
    clock_time,
    timetable,
)

_HOURS = re.compile(r"(\d\d?):([0-5]\d) ?[-\u2013] ?(\d\d?):([0-5]\d)", re.ASCII)

Months = Annotated[
    tuple[Annotated[int, Field(ge=1, le=12)], ...], Field(min_length=1, max_length=12)
]


class Block(Input):
    """`up_to` counts from zero, not from the block before: for the bill, or `per` day or kW."""

    up_to: PositiveQuantity | None = None
    per: Per | None = None
    price: Number


def _ascending_and_open(blocks: tuple[Block, ...]) -> tuple[Block, ...]:
    if any(block.up_to is None for block in blocks[:-1]):
        raise ValueError("only the last block may leave out up_to: add it to the others")
    for per in {block.per for block in blocks}:
        limits = [block.up_to for block in blocks[:-1] if block.up_to and block.per == per]
        if limits != sorted(set(limits)):
            raise ValueError("each up_to must be larger than the one before: count them from zero")
    if blocks and blocks[-1].up_to is not None:
        raise ValueError("usage past the last up_to has no price: add a block without up_to")
    return blocks


def _in_plain_kw(blocks: tuple[Block, ...]) -> tuple[Block, ...]:
    for place, block in enumerate(blocks):
        if block.per:
            raise fault_at((place, "per"), "a demand block is sized in kW alone: take out per")
    return blocks


Blocks = Annotated[tuple[Block, ...], AfterValidator(_ascending_and_open)]
DemandBlocks = Annotated[Blocks, AfterValidator(_in_plain_kw)]


def _priced(blocks: tuple[Block, ...]) -> tuple[Block, ...]:
    if not blocks:
        raise ValueError("this period has no price: give it blocks, as [{price: 0.10}]")
    return blocks


def _hours(text: str) -> str:
    found = _HOURS.fullmatch(text)
    start, end = (
        int(found[n]) * MINUTES_IN_HOUR + int(found[n + 1]) if found else 0 for n in (1, 3)
    )
    if start == end or start >= MINUTES_IN_DAY or end > MINUTES_IN_DAY:
        raise ValueError("these are not hours of a day: write them as 17:00-21:00, or 22:00-06:00")
    return f"{clock_time(start)}-{clock_time(end)}"


class Period(Input):
    """Time of use. A name may be listed again, with the same blocks, to give it more hours."""

    name: Identifier
    months: Months | None = None
    days: Days | None = None
    hours: tuple[Annotated[str, AfterValidator(_hours)], ...] = ()
    blocks: Annotated[Blocks, AfterValidator(_priced)]


class DemandPeriod(Period):
    blocks: Annotated[DemandBlocks, AfterValidator(_priced)]


class DemandRatchet(Input):
    """Billing demand is at least `percent` of the highest of the `months` bills before."""

    percent: Annotated[Percent, Field(gt=0)]
    months: Annotated[int, Field(ge=1, le=120)]
    of_months: Months | None = None


class Components(Input):
    """A component that is left out is not part of the schedule."""

    monthly_charge: Quantity | None = None
    daily_charge: Quantity | None = None
    energy: Blocks = ()
    energy_periods: Annotated[tuple[Period, ...], Field(max_length=600)] = ()
    demand: DemandBlocks = ()
    demand_periods: Annotated[tuple[DemandPeriod, ...], Field(max_length=600)] = ()
    holidays: tuple[Date, ...] = ()
    ratchet: DemandRatchet | None = None
    basic_charge_per_kw: Quantity | None = None
    minimum_charge: Quantity | None = None
    fractional_minimum: Quantity | None = None
    export_price: Quantity | None = None

    @model_validator(mode="after")
    def _check_periods(self) -> Self:
        if self.energy and self.energy_periods:
            message = "energy_periods stand in place of energy, which would not be used"
            raise fault_at(("energy",), f"{message}: make it the last period, or take it out")
        months = getattr(self, "months", range(1, MONTHS_IN_YEAR + 1))
        for field in ("energy_periods", "demand_periods"):
            if periods := getattr(self, field):
                _check_names(field, periods, months)
        return self


class Season(Components):
    """The components that differ in the given months."""

    months: Months


def _no_month_twice(seasons: tuple[Season, ...]) -> tuple[Season, ...]:
    months = [month for season in seasons for month in season.months]
    if twice := [month for month in months if months.count(month) > 1]:
        raise ValueError(f"month {twice[0]} is listed twice: keep it in one season")
    return seasons


class Schedule(Components):
    metered: bool = True
    seasons: Annotated[
        tuple[Season, ...], Field(max_length=12), AfterValidator(_no_month_twice)
    ] = ()

    @model_validator(mode="after")
    def _check_hours(self) -> Self:
        for month in range(1, MONTHS_IN_YEAR + 1):
            if (giver := self.givers(month).get("energy_periods")) and giver.energy_periods:
                season = () if giver is self else ("seasons", self.seasons.index(giver))
                _refuse_gap((*season, "energy_periods"), giver.energy_periods, month)
        return self

    def givers(self, month: int) -> dict[str, Components]:
        """For each component that is given, the schedule or the season whose value holds."""
        givers: dict[str, Components] = dict.fromkeys(self.model_fields_set - {"seasons"}, self)
        for season in self.seasons:
            if month in season.months:
                if season.energy or season.energy_periods:
                    givers.pop("energy", None)
                    givers.pop("energy_periods", None)
                givers |= dict.fromkeys(season.model_fields_set - {"months"}, season)
        return givers

    def rates(self, month: int) -> Rates:
        parts: dict[str, Any] = {
            name: getattr(giver, name) for name, giver in self.givers(month).items()
        }
        for name in ("energy", "demand"):
            parts[name] = _priced_blocks(parts.get(name, ()))
            parts[f"{name}_periods"] = _priced_periods(parts.get(f"{name}_periods", ()))
        if given := parts.get("ratchet"):
            parts["ratchet"] = Ratchet(**given.model_dump(exclude_none=True))
        return Rates(**parts)


def _priced_blocks(blocks: tuple[Block, ...]) -> tuple[PricedBlock, ...]:
    return tuple(
        PricedBlock(up_to=each.up_to, per=each.per if each.up_to else None, price=each.price)
        for each in blocks
    )


def _priced_periods(periods: tuple[Period, ...]) -> tuple[PricedPeriod, ...]:
    by_name: dict[str, dict[int, Period]] = {}
    for place, period in enumerate(periods):
        by_name.setdefault(period.name, {})[place] = period
    return tuple(
        PricedPeriod(
            name=name,
            blocks=_priced_blocks(entries[min(entries)].blocks),
            times=tuple(
                Times(months=each.months or (), days=each.days, hours=each.hours)
                for each in entries.values()
            ),
            places=tuple(entries),
        )
        for name, entries in by_name.items()
    )


def _check_names(field: str, periods: tuple[Period, ...], months: Iterable[int]) -> None:
    """Each name has one set of prices, and holds some hour."""
    priced = _priced_periods(periods)
    tables = (timetable(priced, month, days) for month, days in product(months, get_args(Days)))
    reached = set().union(*tables)
    first: dict[str, Period] = {}
    for place, period in enumerate(periods):
        if first.setdefault(period.name, period).blocks != period.blocks:
            message = f"period '{period.name}' is listed before with other prices"
            raise fault_at((field, place, "name"), f"{message}: rename it, or use seasons")
        if period.name not in reached:
            message = f"no hour is left for period '{period.name}', so its price would not be used"
            mend = (
                "an hour goes to the first period that holds it, so move it up or check its months"
            )
            raise fault_at((field, place), f"{message}: {mend}")


def _refuse_gap(route: tuple[str | int, ...], periods: tuple[Period, ...], month: int) -> None:
    priced = _priced_periods(periods)
    for days in get_args(Days):
        table: Timetable = timetable(priced, month, days)
        if None in table:
            start = table.index(None)
            end = next((at for at in range(start, MINUTES_IN_DAY) if table[at]), MINUTES_IN_DAY)
            gap = f"{clock_time(start)}-{clock_time(end)} on {days} in {month_name[month]}"
            mend = "add a last period with no months, days or hours, which takes all other hours"
            raise fault_at(route, f"no period gives a price for {gap}: {mend}")
