"""What a schedule needs of a period's readings besides their sum: the split and the peaks."""

import re
from collections.abc import Iterable, Iterator
from datetime import date
from decimal import Decimal, localcontext
from typing import Any

from meterlaw.engine.formats.usage.billing_periods import Period
from meterlaw.engine.formats.usage.clock import HOUR
from meterlaw.engine.formats.usage.intervals import DAY, Interval, Remarks, total_of
from meterlaw.engine.formats.values.words import shown, squashed
from meterlaw.engine.inference.pricebook import PriceBook
from meterlaw.facts.money import ARITHMETIC, ZERO, plain
from meterlaw.facts.rates import MINUTES_IN_HOUR, Rates, Timetable

_KW_PLACES = 6
# No bill is this long. It bounds the work that a mistyped year can cause.
_LONGEST = 800 * DAY
_Timetables = dict[date, Timetable]


def rates_by_day(book: PriceBook, tariff: str, schedule: str, period: Period) -> dict[date, Rates]:
    """Days with no price are left out: the rules refuse them."""
    found = {}
    for day in _days(period.start, min(period.end, period.start + _LONGEST)):
        if by_month := book.sheet(tariff, day).schedules.get(schedule):
            found[day] = by_month[day.month - 1].value
    return found


def measured(period: Period, rates: dict[date, Rates], remarks: Remarks) -> dict[str, Any]:
    """The fields of the period's `read`. Those that the schedule has no use for are left out."""
    fields: dict[str, Any] = {}
    in_force = list(dict.fromkeys(rates.values()))
    with localcontext(ARITHMETIC):
        if names := _names(each.energy_periods for each in in_force):
            fields["usage_by_period"] = _split(
                period, _energy_tables(period, rates), names, remarks
            )
        if period.demands or any(map(_bills_demand, in_force)):
            demands = period.demands or _interval_demands(period.used)
            fields["demand_kw"] = max((each.quantity for each in demands), default=None)
            if names := _names(each.demand_periods for each in in_force):
                tables = {day: each.periods_on(day)[1] for day, each in rates.items()}
                peaks = _peaks(demands, tables, names)
                fields["demand_by_period"] = peaks or _peaks(
                    _no_more(period, demands), tables, names
                )
    return fields


def _bills_demand(rates: Rates) -> bool:
    blocks = [*rates.energy, *(block for each in rates.energy_periods for block in each.blocks)]
    by_the_kw = any(block.per == "kw" for block in blocks)
    charged = rates.demand or rates.demand_periods or rates.basic_charge_per_kw is not None
    return bool(charged or rates.ratchet or by_the_kw)


def _names(periods: Iterable[tuple[Any, ...]]) -> list[str]:
    return list(dict.fromkeys(each.name for listed in periods for each in listed))


def _energy_tables(period: Period, rates: dict[date, Rates]) -> _Timetables:
    """A day whose prices have no periods is split by the bill's others, so that all adds up."""
    other = next(each for each in rates.values() if each.energy_periods)
    return {
        day: (own if (own := rates.get(day)) and own.energy_periods else other).periods_on(day)[0]
        for day in _days(period.start - DAY, min(period.end, period.start + _LONGEST) + DAY)
    }


def _split(
    period: Period, tables: _Timetables, names: list[str], remarks: Remarks
) -> dict[str, Decimal] | None:
    sums: dict[str, Decimal] = {}
    for each in period.used:
        if len(held := _periods_of(each, tables)) == 1:
            name = held.pop() or names[0]
            sums[name] = sums.get(name, ZERO) + each.quantity
        elif (parts := _own_parts(each, names)) is not None:
            for name, quantity in parts:
                sums[name] = sums.get(name, ZERO) + quantity
        else:
            _cannot_split(each, names, remarks)
            return None
    return {name: total_of([sums[name]]) for name in names if name in sums}


def _periods_of(each: Interval, tables: _Timetables) -> set[str | None]:
    """The period of its start, or for a day or more all that it passes through."""
    if each.in_days:
        days = _days(each.first_day, min(each.day_after, each.first_day + _LONGEST))
        return {name for day in days for name in set(tables.get(day, (None,)))}
    start = each.start
    table = tables.get(start.date())
    return {table[start.hour * MINUTES_IN_HOUR + start.minute] if table else None}


def _own_parts(each: Interval, names: list[str]) -> list[tuple[str, Decimal]] | None:
    known = {_likeness(name): name for name in names}
    parts = [(known.get(_likeness(name), ""), figure) for name, figure in each.parts if figure]
    whole = total_of(figure for _, figure in parts) == each.quantity
    return (parts or [(names[0], ZERO)]) if whole and all(name for name, _ in parts) else None


def _likeness(name: str) -> str:
    """`TOU on-peak` is `peak`."""
    return re.sub(r"^(tou(?=\D))?(on(?=peak))?", "", squashed(name))


def _cannot_split(each: Interval, names: list[str], remarks: Remarks) -> None:
    message = "readings of a day or more cannot be split among the schedule's periods"
    mend = "Use a download by the hour, or one with a column for each period."
    known = set(map(_likeness, names))
    if odd := [name for name, figure in each.parts if figure and _likeness(name) not in known]:
        message = f"the file's period {shown(odd[0])} is none of the schedule's: {', '.join(names)}"
        mend = f"Say which it is, as with --period {shown(f'{odd[0]}={names[0]}')}."
    if all(warning.message != message for warning in remarks.warnings):
        remarks.warnings.append(each.remark(message, mend))


def _interval_demands(used: list[Interval]) -> list[Interval]:
    """Each interval's kWh over its hours. One reading of a day or more leaves the peak unknown."""
    if any(each.in_days or each.unit != "kWh" for each in used):
        return []
    hour = int(HOUR.total_seconds())
    demands = []
    for each in used:
        kwh = max(each.quantity - each.again, each.again)
        seconds = max(int((each.end - each.start).total_seconds()), 1)
        kw = kwh * (hour // seconds) if hour % seconds == 0 else _kw(kwh * hour / seconds)
        demands.append(Interval(each.start, each.end, kw, "kWh", "", each.file, each.line))
    return demands


def _kw(figure: Decimal) -> Decimal:
    return plain(round(figure, _KW_PLACES))


def _no_more(period: Period, stated: list[Interval]) -> list[Interval]:
    """A meter's own peak for a whole bill has no hour, so the intervals give each period's."""
    highest = max((each.quantity for each in stated), default=ZERO)
    found = _interval_demands(period.used)
    return [each._replace(quantity=min(each.quantity, highest)) for each in found]


def _peaks(
    demands: list[Interval], tables: _Timetables, names: list[str]
) -> dict[str, Decimal] | None:
    peaks = dict.fromkeys(names, ZERO)
    for each in demands:
        if len(held := _periods_of(each, tables)) == 1:
            parts = [(name, each.quantity) for name in held if name]
        else:
            known = {_likeness(name): name for name in names}
            parts = [(known[key], kw) for n, kw in each.parts if (key := _likeness(n)) in known]
            if not parts:
                return None
        for name, kw in parts:
            peaks[name] = max(peaks[name], kw)
    return peaks if demands else None


def _days(start: date, end: date) -> Iterator[date]:
    return (start + DAY * count for count in range((end - start).days))
