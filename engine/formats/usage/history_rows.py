"""One row of a bill history: its dates, its usage, and what else it says."""

import re
from collections.abc import Callable, Collection
from contextlib import suppress
from dataclasses import dataclass
from datetime import datetime, time, timedelta
from decimal import Decimal
from typing import Any, TypeVar

from meterlaw.engine.formats.usage.clock import HOUR
from meterlaw.engine.formats.usage.columns import is_sent_back
from meterlaw.engine.formats.usage.intervals import DAY
from meterlaw.engine.formats.usage.units import UNITS_MEND, Unit, unit_named
from meterlaw.engine.formats.values.conventions import Conventions
from meterlaw.engine.formats.values.dates import read_moment
from meterlaw.engine.formats.values.numbers import read_number
from meterlaw.engine.formats.values.words import Unreadable, read_truth, shown
from meterlaw.facts.dates import add_months
from meterlaw.facts.fields import MOST_DECIMALS

_T = TypeVar("_T")

_RANGE = re.compile(r"(?i)\s(?:-|to|through|thru)\s|[\u2013\u2014]|(?<=/\d\d)-|(?<=/\d{4})-")
_MONTH_THEN_YEAR = re.compile(r"(?i)([a-z]+|\d\d?)[-/, ]+(\d{4}|(?<=[a-z][- ])\d\d)")
_YEAR_THEN_MONTH = re.compile(r"\d{4}([-/])\d\d?")
_TIME = re.compile(r"(?i)(\d\d?)(?::([0-5]\d)(?::([0-5]\d))?)?\s*(?:([ap])\.?m\.?)?")
_ESTIMATE = re.compile(r"(?i)^(e|est\.?)$|(?<!not )estimat")
_WITH_UNIT = re.compile(r"(.{0,63}[\d)])\s*([A-Za-z]{2,12})")
_LONGEST_PERIOD = 130
_MOST_DAYS = 3660


@dataclass(slots=True)
class HistoryRow:
    line: int
    start: datetime | None = None
    end: datetime | None = None
    # A lone date, which may be either end.
    date: datetime | None = None
    days: int | None = None
    # True where the end is known to be the first moment after the period.
    exact: bool = False
    quantity: Decimal | None = None
    unit: Unit | None = None
    meter: str = ""
    sent_back: bool = False
    estimated: bool = False
    demand_kw: Decimal | None = None


class RowReader:
    """`cells` holds the row by role. `faults` fills with each role that cannot be read."""

    def __init__(self, cells: dict[str, Any], conventions: Conventions) -> None:
        self._cells, self._conventions = cells, conventions
        self.faults: list[tuple[str, Unreadable]] = []

    def row(self, line: int, dated_by: Collection[str], unit: Unit | None) -> HistoryRow:
        """`unit` is that of a row which names none."""
        row, cells = HistoryRow(line), self._cells
        self._date(row, dated_by)
        row.days = self._read("days", self._days)
        row.demand_kw = self._read("demand", lambda value: self._quantity(value, "kw"))
        if found := _WITH_UNIT.fullmatch(str(cells["usage"])):
            cells["usage"], cells["unit"] = found.groups()
        row.unit = self._read("unit", _unit) or unit
        if (quantity := self._read("usage", self._quantity)) is not None:
            row.quantity = row.unit.convert(quantity) if row.unit else quantity
        names = (str(cells.get(role, "")) for role in ("account", "meter"))
        row.meter = "/".join(filter(None, names))[-200:]
        row.sent_back = is_sent_back(str(cells.get("type", "")))
        remarks = (str(cells.get(role, "")) for role in ("read_type", "notes", "type"))
        row.estimated = self._read("estimated", _is_estimate) or any(map(_ESTIMATE.search, remarks))
        return row

    def _read(self, role: str, read: Callable[[Any], _T], *, needed: bool = False) -> _T | None:
        try:
            if (value := self._cells.get(role, "")) != "":
                return read(value)
            if needed:
                raise Unreadable("this is empty", "Fill it in, or remove the row.")
        except Unreadable as error:
            self.faults.append((role, error))
        return None

    def _date(self, row: HistoryRow, roles: Collection[str]) -> None:
        for role in roles:
            if role in ("period", "month"):
                span = self._read(role, self._period, needed=True)
                row.start, row.end, row.exact = span or (None, None, False)
            elif role in ("start", "end", "date"):
                field = "start" if role == "date" and "start_time" in roles else role
                setattr(row, field, self._read(role, self._moment, needed=True))
        if "start_time" in roles and not self.faults:
            row.start = self._read("start_time", lambda at: self._at(at, row.start), needed=True)
        if "end_time" in roles and not self.faults:
            day, on_its_own_date = row.end or row.start or row.date, row.end is not None
            row.end, row.date = (
                self._read("end_time", lambda at: self._at(at, day), needed=True),
                None,
            )
            # An end at 00:00 is the next day's; one an hour back is the end of daylight saving.
            if row.end and row.start and not on_its_own_date and _before(row.end, row.start):
                row.end += DAY

    def _moment(self, value: object) -> datetime:
        return read_moment(value, self._conventions)

    def _period(self, value: object) -> tuple[datetime, datetime, bool]:
        text = str(value)[:_LONGEST_PERIOD]
        if len(ends := _RANGE.split(text)) == 2:
            return self._moment(ends[0].strip()), self._moment(ends[1].strip()), False
        if found := _MONTH_THEN_YEAR.fullmatch(text):
            value = f"{found[2]}-{found[1]}-1" if len(found[2]) == 4 else f"1-{found[1]}-{found[2]}"
        elif found := _YEAR_THEN_MONTH.fullmatch(text):
            value = f"{text}{found[1]}1"
        # A spreadsheet keeps a month as the date of its first day.
        with suppress(Unreadable):
            if (first := self._moment(value).date()).day == 1:
                start, end = (datetime.combine(add_months(first, n), time()) for n in (0, 1))
                return start, end, True
        mend = "Write a month as 2025-01, or a period as 2025-01-15 to 2025-02-14."
        raise Unreadable(f"{shown(text)} is neither a month nor a period", mend)

    def _at(self, value: object, day: datetime | None) -> datetime:
        """A time on the given day. The cell may hold a date of its own."""
        if not (found := _TIME.fullmatch(str(value))):
            return self._moment(value)
        hour, minute, second = (int(part or 0) for part in found.groups()[:3])
        if found[4] and hour <= 12:
            hour = hour % 12 + (12 if found[4].lower() == "p" else 0)
        if day is None or hour > 24 or not (found[2] or found[4]):
            mend = "Write a time as 13:00, beside a column with its date."
            raise Unreadable(f"{shown(value)} is not a time on any date", mend)
        midnight = datetime.combine(day.date(), time(), day.tzinfo)
        return midnight + timedelta(hours=hour, minutes=minute, seconds=second)

    def _quantity(self, value: object, unit: str = "") -> Decimal:
        number = read_number(value, self._conventions, unit)
        if "$" in str(value) or abs(number.adjusted()) > MOST_DECIMALS:
            raise Unreadable(f"{shown(value)} is not a quantity", "Check the value and its column.")
        return number

    def _days(self, value: object) -> int:
        days = self._quantity(value, "days")
        if days != int(days) or not 0 < days <= _MOST_DAYS:
            raise Unreadable(f"{shown(value)} is not a count of days", "Check the value.")
        return int(days)


def _before(end: datetime, start: datetime) -> bool:
    return end.replace(tzinfo=None) < start.replace(tzinfo=None) - HOUR


def _unit(value: object) -> Unit:
    if (unit := unit_named(str(value))) is None:
        raise Unreadable(f"{shown(value)} is not a unit of usage", UNITS_MEND)
    return unit


def _is_estimate(value: object) -> bool:
    flag = str(value).casefold()
    if flag in ("a", "actual"):
        return False
    return flag in ("*", "x") or bool(_ESTIMATE.search(flag)) or read_truth(flag)
