"""Local time, which decides the month that a reading belongs to."""

from calendar import monthrange
from collections.abc import Callable
from datetime import UTC, datetime, time, timedelta, timezone
from functools import cache

from meterlaw.engine.formats.documents.files import InputFile
from meterlaw.engine.formats.values.conventions import find_zone
from meterlaw.facts.errors import refusal

# From an instant to the same instant with the fixed offset of local time.
Clock = Callable[[datetime], datetime]

HOUR = timedelta(hours=1)
_NO_RULE = (0, 0xFFFFFFFF)
_WEEK = 7
# Every US zone with daylight saving changes at the same wall-clock time.
_US = "America/Los_Angeles"
_LIKELY_ZONES = (_US, "America/Denver", "America/Chicago", "America/New_York", "UTC")


def zone_clock(name: str) -> Clock:
    zone = find_zone(name)
    return lambda moment: fixed(moment.astimezone(zone))


def fixed(moment: datetime) -> datetime:
    """A time with no zone is taken as it is written."""
    return moment.replace(tzinfo=_offset(moment.utcoffset() or timedelta()))


def guessed_clock(
    file: InputFile, first: datetime, *, within_days: bool, shows_hours: bool = False
) -> Clock:
    """For a file in UTC. Downloads begin at local midnight; else a table's hours stand."""
    name = next((z for z in _LIKELY_ZONES if zone_clock(z)(first).time() == time()), None)
    mend = "Give --timezone, such as America/Los_Angeles."
    file.note(f"zone: {name}, where it starts at midnight" if name else "zone: UTC")
    if within_days and name is None and shows_hours:
        file.warn("the file gives no local time, so its hours are UTC's", mend)
    elif within_days and name is None:
        raise refusal(None, "the file gives no local time, so its months cannot be told", mend)
    elif within_days:
        file.warn(
            f"the file gives no local time; {name}, where it starts at midnight, is used", mend
        )
    return zone_clock(name or "UTC")


def espi_clock(standard: int, saving: int, start_rule: int, end_rule: int) -> Clock:
    """From a feed's LocalTimeParameters. Raises `ValueError` for a rule that names no date."""
    winter, summer = (_offset(timedelta(seconds=each)) for each in (standard, standard + saving))
    if not saving or start_rule in _NO_RULE or end_rule in _NO_RULE:
        return lambda moment: moment.astimezone(winter)

    @cache
    def changes(year: int) -> tuple[datetime, datetime]:
        start, end = _rule_time(start_rule, year), _rule_time(end_rule, year)
        return start.replace(tzinfo=winter), end.replace(tzinfo=summer)

    def clock(moment: datetime) -> datetime:
        start, end = changes(moment.year)
        saves = start <= moment < end if start < end else not end <= moment < start
        return moment.astimezone(summer if saves else winter)

    changes(2001)
    return clock


def skips_the_hour(before: datetime, after: datetime) -> bool:
    """Whether two wall-clock times are the same instant, as daylight saving begins."""
    zone = find_zone(_US)
    instants = {each.replace(tzinfo=zone).astimezone(UTC) for each in (before, after)}
    return after - before == HOUR and len(instants) == 1


def comes_twice(moment: datetime) -> bool:
    """Whether a wall-clock time is in the hour that repeats as daylight saving ends."""
    first, second = (moment.replace(tzinfo=find_zone(_US), fold=n).utcoffset() for n in (0, 1))
    return bool(first and second and first > second)


@cache
def _offset(offset: timedelta) -> timezone:
    return timezone(offset)


def _rule_time(rule: int, year: int) -> datetime:
    """ESPI's DstRuleType packs a month, an operator, a day, a weekday and a time into 32 bits."""
    month, operator, day = rule >> 28, rule >> 25 & 7, rule >> 20 & 31
    weekday, hours, seconds = (rule >> 17 & 7) - 1, rule >> 12 & 31, rule & 0xFFF
    if operator == 7:  # the last such weekday
        day = monthrange(year, month)[1] - _WEEK + 1
    elif operator >= 2:  # the first to the fifth; 1 is the first on or after the day
        day = 1 + (operator - 2) * _WEEK
    earliest = datetime(year, month, 1) + timedelta(days=day - 1, hours=hours, seconds=seconds)
    return earliest + timedelta(days=(weekday - earliest.weekday()) % _WEEK if operator else 0)
