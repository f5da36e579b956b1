"""Dates and timestamps as people and billing systems write them."""

import re
from datetime import date, datetime, time, timedelta, timezone
from decimal import Decimal
from functools import lru_cache

from meterlaw.engine.formats.options import DateOrder
from meterlaw.engine.formats.values.conventions import Conventions, find_zone
from meterlaw.engine.formats.values.words import Unreadable, shown
from meterlaw.facts.dates import MONTHS_IN_YEAR
from meterlaw.facts.fields import EARLIEST_DATE, LATEST_DATE

_LONGEST = 64
_PLAIN_LENGTH = 40
_FIRST_SHORT_YEAR = 1969  # as POSIX reads two-digit years
_MONTHS = "january february march april may june july august september october november december"
_MONTH_NUMBERS = {
    name[:length]: number
    for number, name in enumerate(_MONTHS.split(), 1)
    for length in (3, 4, len(name))
}
_ISO = "Write it as year-month-day, such as 2025-01-31"

_CLOCK = re.compile(
    r"(?:t|,?\s+(?:at\s+)?)(?P<hour>\d\d?):(?P<minute>\d\d)(?::(?P<second>\d\d)(?:[.,]\d+)?)?"
    r"\s*(?:(?P<half>[ap])\.?m\.?)?\s*"
    r"(?:(?P<utc>z|utc|gmt)?(?:(?P<hours>[-+]\d\d):?(?P<minutes>\d\d)?)?|[pmce][sd]?t)$"
)
_WEEKDAY = re.compile(r"^(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?,?\s+")
_YEAR = r"(?P<year>\d{4}|\d\d)"
_DAY = r"(?P<day>\d\d?)(?:st|nd|rd|th)?"
_SELF_EVIDENT = [
    re.compile(r"(?P<year>\d{4})([-/.])(?P<month>\d\d?|[a-z]+)\2(?P<day>\d\d?)"),
    re.compile(r"(?P<year>(?:19|2[01])\d\d)(?P<month>\d\d)(?P<day>\d\d)"),
    re.compile(rf"(?P<month>[a-z]+)[-./\s]+{_DAY}[-,/\s]+{_YEAR}"),
    re.compile(rf"{_DAY}[-./\s]*(?P<month>[a-z]+)[-.,/\s]*{_YEAR}"),
]
_YEAR_LAST = re.compile(rf"(?P<first>\d\d?)(?P<gap>[-/.])(?P<second>\d\d?)(?P=gap){_YEAR}(?!\d)")
_SERIAL = re.compile(r"[2-9]\d{4}(\.\d+)?")
_ORDER_NAMES = {"mdy": "month first", "dmy": "day first"}


def read_date(value: object, conventions: Conventions) -> date:
    """A timestamp counts on the date that it shows, unless the user has named a time zone."""
    if type(value) is date:
        return value
    return read_moment(value, conventions).date()


def read_moment(value: object, conventions: Conventions) -> datetime:
    if isinstance(value, datetime):
        moment = value
    elif isinstance(value, date):
        moment = datetime.combine(value, time())
    elif type(value) is str and len(value) <= _PLAIN_LENGTH and value.isprintable():
        moment = _from_text(value, conventions)
    elif isinstance(value, str | int | float | Decimal) and len(shown(value)) <= _LONGEST:
        moment = _from_text(shown(value)[1:-1], conventions)
    else:
        raise Unreadable(f"{shown(value)} is not a date", f"{_ISO}.")
    if not EARLIEST_DATE.year <= moment.year <= LATEST_DATE.year:
        raise Unreadable(
            f"{shown(value)} is outside the dates from {EARLIEST_DATE} to {LATEST_DATE}",
            "Check the year.",
        )
    if conventions.timezone and moment.tzinfo:
        return moment.astimezone(find_zone(conventions.timezone))
    return moment


def is_dotted(text: str) -> bool:
    found = _YEAR_LAST.match(text)
    return found is not None and found["gap"] == "."


def order_shown_by(text: str) -> DateOrder | None:
    """The only order in which a date can be read, if there is just one."""
    found = _YEAR_LAST.match(text)
    if not found:
        return None
    first, second = int(found["first"]), int(found["second"])
    if not min(first, second) <= MONTHS_IN_YEAR < max(first, second) <= 31:
        return None
    return "dmy" if first > second else "mdy"


@lru_cache(maxsize=4096)
def _from_text(typed: str, conventions: Conventions) -> datetime:
    text = _WEEKDAY.sub("", typed.casefold())
    clock = _CLOCK.search(text)
    year, month, day = _parts(text[: clock.start()] if clock else text, typed, conventions)
    if len(year) == 2:
        year = str(_FIRST_SHORT_YEAR + (int(year) - _FIRST_SHORT_YEAR) % 100)
    try:
        found = date(int(year), _MONTH_NUMBERS.get(month) or int(month), int(day))
        return datetime.combine(found, _time(clock) if clock else time())
    except ValueError:
        raise Unreadable(
            f"{shown(typed)} is not a date that exists", "Check the day and the month."
        ) from None


def _parts(text: str, typed: str, conventions: Conventions) -> tuple[str, str, str]:
    for form in _SELF_EVIDENT:
        if found := form.fullmatch(text):
            return found["year"], found["month"], found["day"]
    if found := _YEAR_LAST.fullmatch(text):
        first, second = found["first"], found["second"]
        if int(first) != int(second) and _order(text, typed, conventions) == "dmy":
            first, second = second, first
        return found["year"], first, second
    if _SERIAL.fullmatch(text):
        raise Unreadable(
            f"{shown(typed)} is not a date, but looks like a spreadsheet's serial number for one",
            "Format the cells as dates and save the file again.",
        )
    raise Unreadable(f"{shown(typed)} is not a date", f"{_ISO}.")


def _order(text: str, typed: str, conventions: Conventions) -> DateOrder:
    order = conventions.dotted_order if "." in text else conventions.date_order
    order = order or order_shown_by(text)
    flag = conventions.takes_date_flag
    if order is None:
        raise Unreadable(
            f"{shown(typed)} has dots, so it may be day first or month first",
            "Give --date-order dmy or --date-order mdy." if flag else f"{_ISO}.",
        )
    if (other := order_shown_by(text)) and other != order:
        raise Unreadable(
            f"{shown(typed)} is {_ORDER_NAMES[other]}, "
            f"and dates in this file are read {_ORDER_NAMES[order]}",
            f"{_ISO}, or give --date-order {other} if all are so." if flag else f"{_ISO}.",
            spoils_file=True,
        )
    return order


def _time(clock: re.Match[str]) -> time:
    hour = int(clock["hour"])
    if clock["half"] and hour <= 12:
        hour = hour % 12 + (12 if clock["half"] == "p" else 0)
    zone = None
    if clock["utc"] or clock["hours"]:
        hours = clock["hours"] or "+0"
        minutes = int(f"{hours[0]}{clock['minutes'] or 0}")
        zone = timezone(timedelta(hours=int(hours), minutes=minutes))
    return time(hour, int(clock["minute"]), int(clock["second"] or 0), tzinfo=zone)
