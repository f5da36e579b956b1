"""Times of day, spans and lengths, as the cells of a usage table give them."""

import re
from contextlib import suppress
from datetime import datetime, time, timedelta
from functools import lru_cache

from meterlaw.engine.formats.usage.intervals import DAY
from meterlaw.engine.formats.values.conventions import Conventions
from meterlaw.engine.formats.values.dates import read_moment
from meterlaw.engine.formats.values.words import Unreadable, shown
from meterlaw.facts.dates import add_months

_RANGE = re.compile(
    r"(?i)\s(?:-|to|through|thru)\s|[\u2013\u2014]|(?<=/\d\d)-|(?<=/\d{4})-(?=\d+/)"
)
_CLOCK_RANGE = re.compile(r"(?i)\s*(?:-|to|[\u2013\u2014])\s*")
_MONTH_THEN_YEAR = re.compile(r"(?i)([a-z]+|\d\d?)[-/, ]+(\d{4}|(?<=[a-z][- ])\d\d)")
_YEAR_THEN_MONTH = re.compile(r"\d{4}([-/])\d\d?")
_TIME = re.compile(
    r"(?i)(\d\d?)(?::([0-5]\d)(?::([0-5]\d))?|\.0)?\s*(?:([ap])\.?m\.?)?(?: [pmce][sd]?t)?"
)
_END_OF_DAY = re.compile(r"(?<=[ T])24:00(?=(:00)?($|[-+Z ]))")
_START_OF_DAY = re.compile(r"(?i)[ T]0?0:00")
_LENGTH = re.compile(r"(?i)(\d{1,5})[- ]?(s|m|h|d)[a-z()]*")
_SECONDS = {"s": 1, "m": 60, "h": 3600, "d": 86400}
# The lengths that meters use are told apart by their size.
_BARE_LENGTHS = {
    **{str(minutes): minutes * 60 for minutes in (5, 10, 15, 30, 60, 1440)},
    **{str(seconds): seconds for seconds in (300, 600, 900, 1800, 3600, 86400)},
}
_LONGEST_TEXT = 130
# A day on which daylight saving ends has 25.
_LAST_HOUR = 25


@lru_cache(maxsize=4096)
def clock_of(text: str) -> timedelta | None:
    """The time since midnight. A bare number is an hour."""
    if text.isdigit() and len(text) == len("hhmm"):
        text = f"{text[:2]}:{text[2:]}"
    if not (found := _TIME.fullmatch(text)):
        return None
    hour, minute, second = (int(part or 0) for part in found.groups()[:3])
    if found[4] and hour <= 12:
        hour = hour % 12 + (12 if found[4].lower() == "p" else 0)
    return timedelta(hours=hour, minutes=minute, seconds=second) if hour <= _LAST_HOUR else None


@lru_cache(maxsize=4096)
def clock_range(text: str) -> tuple[timedelta, timedelta] | None:
    """Such as `00:00 - 00:15`."""
    ends = [clock_of(each) for each in _CLOCK_RANGE.split(text[:_LONGEST_TEXT])]
    return (
        (ends[0], ends[1])
        if len(ends) == 2 and ends[0] is not None and ends[1] is not None
        else None
    )


def is_clock(text: str) -> bool:
    return not text.isdigit() and (clock_of(text) is not None or clock_range(text) is not None)


def is_hour_number(text: str) -> bool:
    return text.isdecimal() and len(text) <= 2


def starts_a_day(text: str) -> bool:
    return clock_of(text) == timedelta() or bool(_START_OF_DAY.search(text))


def ends_a_day(text: str) -> bool:
    return clock_of(text) == DAY or bool(_END_OF_DAY.search(text))


def read_length(text: str, *, bare: bool) -> timedelta | None:
    """`bare` lets a number with no unit be a length."""
    if found := _LENGTH.fullmatch(text):
        return timedelta(seconds=int(found[1]) * _SECONDS[found[2].lower()]) or None
    if ":" in text:
        return clock_of(text) or None
    return timedelta(seconds=_BARE_LENGTHS[text]) if bare and text in _BARE_LENGTHS else None


def moment_of(value: object, conventions: Conventions) -> datetime:
    if isinstance(value, str) and "24:00" in value and _END_OF_DAY.search(value):
        return read_moment(_END_OF_DAY.sub("00:00", value), conventions) + DAY
    return read_moment(value, conventions)


def ends_in(text: str) -> list[str]:
    return [each.strip() for each in _RANGE.split(text[:_LONGEST_TEXT])]


def period_of(value: object, conventions: Conventions) -> tuple[datetime, datetime, bool]:
    """Its start and its end, and whether that is known to be the first moment after it."""
    text = str(value)[:_LONGEST_TEXT]
    if len(ends := ends_in(text)) == 2:
        start = moment_of(ends[0], conventions)
        if is_clock(ends[1]) and (clock := clock_of(ends[1])) is not None:
            return start, midnight_of(start) + (clock or DAY), False
        return start, moment_of(ends[1], conventions), bool(_START_OF_DAY.search(ends[1]))
    if found := _MONTH_THEN_YEAR.fullmatch(text):
        value = f"{found[2]}-{found[1]}-1" if len(found[2]) == 4 else f"1-{found[1]}-{found[2]}"
    elif found := _YEAR_THEN_MONTH.fullmatch(text):
        value = f"{text}{found[1]}1"
    # A spreadsheet keeps a month as the date of its first day.
    with suppress(Unreadable):
        if (first := read_moment(value, conventions).date()).day == 1:
            start, end = (datetime.combine(add_months(first, n), time()) for n in (0, 1))
            return start, end, True
    mend = "Write a month as 2025-01, or a period as 2025-01-15 to 2025-02-14."
    raise Unreadable(f"{shown(text)} is neither a month nor a period", mend)


def midnight_of(moment: datetime) -> datetime:
    return datetime.combine(moment.date(), time(), moment.tzinfo)
