"""Calendar arithmetic. A month after 31 January is the last day of February."""

from calendar import monthrange
from collections.abc import Iterable
from datetime import date, timedelta
from functools import lru_cache
from typing import TYPE_CHECKING

from meterlaw.facts.base import Value

if TYPE_CHECKING:
    from holidays import HolidayBase

MONTHS_IN_YEAR = 12
_DAY_NAMES = ("Monday", "Tuesday", "Wednesday", "Thursday", "Friday", "Saturday", "Sunday")
_MONTH_NAMES = (
    *("January", "February", "March", "April", "May", "June", "July", "August"),
    *("September", "October", "November", "December"),
)


@lru_cache(maxsize=8192)
def add_days(day: date, days: int) -> date:
    return day + timedelta(days)


@lru_cache(maxsize=8192)
def add_months(day: date, months: int) -> date:
    year, month = divmod(day.year * MONTHS_IN_YEAR + day.month - 1 + months, MONTHS_IN_YEAR)
    return date(year, month + 1, min(day.day, monthrange(year, month + 1)[1]))


def first_of_months_ending(last: date, months: int) -> date:
    """The first date in "the N months ending on" or "the most recent N months"."""
    return add_days(add_months(last, -months), 1)


def no_more_than(months: int, *, before: date) -> date:
    """The first date that is "no more than N months before" another."""
    return add_months(before, -months)


def business_days_after(day: date, count: int, state: str) -> date:
    """A business day is a weekday that is not one of the state's holidays, as observed."""
    return _holidays(state).get_nth_working_day(day, count)


def holiday_on(day: date, state: str) -> str | None:
    """The name of the state's holiday that falls or is observed on a day."""
    name: str | None = _holidays(state).get(day)
    return name


def weekday_of(day: date) -> str:
    return _DAY_NAMES[day.weekday()]


@lru_cache
def _holidays(state: str) -> "HolidayBase":
    from holidays import country_holidays  # slow to import, seldom needed

    return country_holidays("US", subdiv=state, language="en_US")


@lru_cache(maxsize=8192)
def spoken(day: date) -> str:
    """A date as a letter gives it, whatever the host's locale."""
    return f"{_MONTH_NAMES[day.month - 1]} {day.day}, {day.year}"


class Span(Value):
    """The days from `start` up to the day before `end`."""

    start: date
    end: date

    @property
    def days(self) -> int:
        return max((self.end - self.start).days, 0)

    def days_within(self, start: date, end: date) -> int:
        return max((min(self.end, end) - max(self.start, start)).days, 0)

    def without(self, others: Iterable["Span"]) -> tuple["Span", ...]:
        pieces = [self]
        for other in others:
            pieces = [
                side
                for piece in pieces
                for side in (
                    Span(start=piece.start, end=min(piece.end, other.start)),
                    Span(start=max(piece.start, other.end), end=piece.end),
                )
                if side.days
            ]
        return tuple(piece for piece in pieces if piece.days)
