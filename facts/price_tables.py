"""A schedule's blocks and time-of-use periods as the operator writes them."""

import re
from calendar import month_name
from collections.abc import Iterable
from itertools import product
from typing import Annotated, get_args

from pydantic import AfterValidator, Field

from meterlaw.facts.fields import (
    Identifier,
    Input,
    Number,
    PositiveQuantity,
    fault_at,
)
from meterlaw.facts.rates import (
    MINUTES_IN_DAY,
    MINUTES_IN_HOUR,
    Days,
    Per,
    PricedBlock,
    PricedPeriod,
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


def priced_blocks(blocks: tuple[Block, ...]) -> tuple[PricedBlock, ...]:
    return tuple(
        PricedBlock(up_to=each.up_to, per=each.per if each.up_to else None, price=each.price)
        for each in blocks
    )


def priced_periods(periods: tuple[Period, ...]) -> tuple[PricedPeriod, ...]:
    by_name: dict[str, dict[int, Period]] = {}
    for place, period in enumerate(periods):
        by_name.setdefault(period.name, {})[place] = period
    return tuple(
        PricedPeriod(
            name=name,
            blocks=priced_blocks(entries[min(entries)].blocks),
            times=tuple(
                Times(months=each.months or (), days=each.days, hours=each.hours)
                for each in entries.values()
            ),
            places=tuple(entries),
        )
        for name, entries in by_name.items()
    )


def check_names(field: str, periods: tuple[Period, ...], months: Iterable[int]) -> None:
    """Each name has one set of prices, and holds some hour."""
    priced = priced_periods(periods)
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


def refuse_gap(route: tuple[str | int, ...], periods: tuple[Period, ...], month: int) -> None:
    priced = priced_periods(periods)
    for days in get_args(Days):
        table: Timetable = timetable(priced, month, days)
        if None in table:
            start = table.index(None)
            end = next((at for at in range(start, MINUTES_IN_DAY) if table[at]), MINUTES_IN_DAY)
            gap = f"{clock_time(start)}-{clock_time(end)} on {days} in {month_name[month]}"
            mend = "add a last period with no months, days or hours, which takes all other hours"
            raise fault_at(route, f"no period gives a price for {gap}: {mend}")
