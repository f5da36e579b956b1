"""One row of a usage table: its dates, its figures, and what else it says."""

import re
from collections.abc import Callable
from dataclasses import dataclass, field
from datetime import UTC, datetime, timedelta
from decimal import Decimal
from functools import lru_cache
from typing import Any, TypeVar

from meterlaw.engine.formats.usage import history_times as times
from meterlaw.engine.formats.usage.clock import HOUR
from meterlaw.engine.formats.usage.intervals import DAY, Flow
from meterlaw.engine.formats.usage.layout import Layout
from meterlaw.engine.formats.usage.measures import Measure, flow_named
from meterlaw.engine.formats.usage.units import (
    UNITS_MEND,
    Unit,
    fuel_named,
    is_ours,
    unit_named,
    words_of,
)
from meterlaw.engine.formats.values.conventions import Conventions
from meterlaw.engine.formats.values.numbers import read_number
from meterlaw.engine.formats.values.words import BadCell, Unreadable, read_truth, shown
from meterlaw.facts.errors import Problem
from meterlaw.facts.fields import MOST_DECIMALS, MOST_WHOLE_DIGITS

_T = TypeVar("_T")

_ESTIMATE = re.compile(r"(?i)^(e|est\.?)$|(?<!not )estimat")
_WITH_UNIT = re.compile(r"(.{0,63}[\d)])\s*([A-Za-z]{2,12})")
_NOT_GIVEN = frozenset(
    spelt
    for word in ("Not Available", "Not Applicable", "No Data", "Missing", "NA", "-", "--", "---")
    for spelt in (word, word.lower(), word.upper(), word.capitalize())
)
_MOST_DAYS = 3660


@dataclass(slots=True)
class HistoryRow:
    line: int
    start: datetime | None = None
    end: datetime | None = None
    # A lone date, which may be either end.
    date: datetime | None = None
    days: int | None = None
    length: timedelta | None = None
    # True where the end is known to be the first moment after the period.
    exact: bool = False
    # True where the row gave its start alone.
    from_start: bool = False
    # The hour of its day that it ends, where hours are numbered.
    hour: int | None = None
    # One for each of the layout's measures.
    figures: list[Decimal | None] = field(default_factory=list)
    # True where a cell says, in words, that the utility has no figure.
    not_given: bool = False
    multiplier: Decimal | None = None
    unit: Unit | None = None
    meter: str = ""
    fuel: str | None = None
    flow: Flow | None = None
    period: str = ""
    estimated: bool = False


class RowReader:
    """`problems` fills with each cell that cannot be read."""

    def __init__(self, layout: Layout, conventions: Conventions, problems: list[Problem]) -> None:
        self._layout, self._conventions, self._problems = layout, conventions, problems
        self._roles, self._dated_by = layout.columns.roles, layout.columns.dated_by
        names = {role: words_of(layout.section.header[at]) for role, at in self._roles.items()}
        self._in_utc = any(re.search(r"\b(utc|gmt)\b", names[role]) for role in self._dated_by)
        self._bare_lengths = names.get("duration") != "interval"
        self._cells: list[Any] = []
        self._line = 0

    def row(self, line: int, cells: list[Any]) -> HistoryRow:
        """A row of something that is not billed, such as water, is read no further."""
        row, roles, self._line, self._cells = HistoryRow(line), self._roles, line, cells
        said = [cells[roles[role]] for role in ("fuel", "type", "unit") if role in roles]
        row.fuel = next(filter(None, (fuel_named(str(cell)) for cell in said)), None)
        if not is_ours(row.fuel):
            return row
        self._date(row)
        row.days = self._read("days", self._days)
        row.length = self._read("duration", self._length)
        row.multiplier = self._read("multiplier", self._quantity)
        row.unit = self._read("unit", _unit)
        row.figures = [self._figure(row, measure) for measure in self._layout.columns.measures]
        row.meter = "/".join(filter(None, (self._text("account"), self._text("meter"))))
        row.flow = _flow(self._text("flow")) or _flow(self._text("type"))
        row.period = self._text("tou")
        row.estimated = self._read("estimated", _is_estimate) or any(
            _ESTIMATE.search(self._text(role))
            for role in ("read_type", "notes", "type")
            if role in roles
        )
        return row

    def _text(self, role: str) -> str:
        """An apostrophe keeps a spreadsheet from rounding a long number."""
        return str(self._cells[self._roles[role]]).lstrip("'") if role in self._roles else ""

    def _read(self, role: str, read: Callable[[Any], _T], *, needed: bool = False) -> _T | None:
        return self._at(self._roles[role], read, needed) if role in self._roles else None

    def _at(self, place: int, read: Callable[[Any], _T], needed: bool = False) -> _T | None:
        try:
            if isinstance(value := self._cells[place], BadCell):
                raise Unreadable(value.message, value.mend)
            if value != "" and (needed or value not in _NOT_GIVEN):
                return read(value)
            if needed:
                raise Unreadable("this is empty", "Fill it in, or remove the row.")
        except Unreadable as error:
            column = self._layout.name(place)
            self._problems.append(Problem(error.message, column, error.mend, line=self._line))
        return None

    def _figure(self, row: HistoryRow, measure: Measure) -> Decimal | None:
        def read(value: object) -> Decimal:
            if found := isinstance(value, str) and _WITH_UNIT.fullmatch(value):
                value, unit = found[1], _unit(found[2])
                row.unit = row.unit if measure.flow == "demand" else unit
            if measure.flow != "demand" and measure.unit and row.unit not in (None, measure.unit):
                mend = "Make the two agree."
                raise Unreadable("the row names another unit than its column", mend)
            return self._quantity(value)

        row.not_given |= measure.flow != "demand" and self._cells[measure.place] in _NOT_GIVEN
        return self._at(measure.place, read)

    def _date(self, row: HistoryRow) -> None:
        roles, before = self._dated_by, len(self._problems)
        for role in roles:
            if role in ("period", "month"):
                span = self._read(role, self._period, needed=True)
                row.start, row.end, row.exact = span or (None, None, False)
            elif role in ("start", "end", "date"):
                field = "start" if role == "date" and "start_time" in roles else role
                setattr(row, field, self._read(role, self._moment, needed=True))
        if len(self._problems) == before:
            self._time(row)
        if self._in_utc:
            row.start, row.end, row.date = (
                each and (each if each.tzinfo else self._from_utc(each))
                for each in (row.start, row.end, row.date)
            )

    def _time(self, row: HistoryRow) -> None:
        on_its_own_date = row.end is not None
        if "start_time" in self._roles:
            day = row.start
            if day and (span := times.clock_range(self._text("start_time"))):
                row.start, row.end = (times.midnight_of(day) + each for each in span)
            else:
                row.start = self._read("start_time", lambda at: self._on(at, day), needed=True)
        if "end_time" in self._roles:
            last_day = row.end or row.start or row.date
            row.end = self._read("end_time", lambda at: self._on(at, last_day), needed=True)
            row.date = None
            if times.is_hour_number(hour := self._text("end_time")) and row.end and not row.start:
                row.hour, row.start, row.exact = int(hour), row.end - HOUR, True
        # An end at 00:00 is the next day's; one an hour back is the end of daylight saving.
        if row.end and row.start and not on_its_own_date and _before(row.end, row.start):
            row.end += DAY

    def _from_utc(self, moment: datetime) -> datetime:
        return times.moment_of(moment.replace(tzinfo=UTC), self._conventions)

    def _moment(self, value: object) -> datetime:
        if "year" in self._roles and "month" in self._roles and len(str(value)) <= 2:
            value = f"{self._text('year')}-{self._text('month')}-{value}"
        return times.moment_of(value, self._conventions)

    def _period(self, value: object) -> tuple[datetime, datetime, bool]:
        year, text = self._text("year"), str(value)
        with_year = f"{text} {year}" if year and (text.isalpha() or len(text) <= 2) else value
        return times.period_of(with_year, self._conventions)

    def _on(self, value: object, day: datetime | None) -> datetime:
        """A time on the given day. The cell may hold a date of its own."""
        if (clock := times.clock_of(str(value))) is None and len(str(value)) > len("00:00:00"):
            return self._moment(value)
        if day is None or clock is None:
            mend = "Write a time as 13:00, beside a column with its date."
            raise Unreadable(f"{shown(value)} is not a time on any date", mend)
        return times.midnight_of(day) + clock

    def _length(self, value: object) -> timedelta | None:
        return times.read_length(str(value), bare=self._bare_lengths)

    def _quantity(self, value: object, unit: str = "") -> Decimal:
        number = read_number(value, self._conventions, unit)
        if "$" in str(value) or not -MOST_DECIMALS <= number.adjusted() < MOST_WHOLE_DIGITS:
            raise Unreadable(f"{shown(value)} is not a quantity", "Check the value and its column.")
        return number

    def _days(self, value: object) -> int:
        days = self._quantity(value, "days")
        if days != int(days) or not 0 < days <= _MOST_DAYS:
            raise Unreadable(f"{shown(value)} is not a count of days", "Check the value.")
        return int(days)


def _before(end: datetime, start: datetime) -> bool:
    return end.replace(tzinfo=None) < start.replace(tzinfo=None) - HOUR


@lru_cache(maxsize=256)
def _flow(text: str) -> Flow | None:
    return flow_named(words_of(text))


def _unit(value: object) -> Unit:
    if (unit := unit_named(str(value))) is None:
        raise Unreadable(f"{shown(value)} is not a unit of usage", UNITS_MEND)
    return unit


def _is_estimate(value: object) -> bool:
    flag = str(value).casefold()
    if flag in ("a", "actual"):
        return False
    return flag in ("*", "x") or bool(_ESTIMATE.search(flag)) or read_truth(flag)
