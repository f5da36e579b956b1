"""What the columns of a usage table mean, under the names that utilities give them."""

import re
from functools import lru_cache
from typing import NamedTuple

from meterlaw.engine.formats.usage.measures import Measure, measure_of
from meterlaw.engine.formats.usage.units import words_of

_OF_BILL = r"((bill|billing|service|read|reading|usage|meter read|interval) )?(period |cycle )?"
_WHEN = r"( (date time|datetime|date|timestamp))?"
_STAMP = r"(date (and )?time|datetime|time ?stamp)"
# For each role its names, the most telling first.
_ROLES = {
    "start": (
        rf"{_OF_BILL}(start|begin|from){_WHEN}",
        r"date from|start of period|(previous|prior) (meter )?read(ing)? date",
    ),
    "end": (
        rf"{_OF_BILL}(end|ending|to|through|thru){_WHEN}",
        r"date to|end of period|((current|present) )?(meter )?read(ing)? date|date read",
    ),
    "date": (rf"(usage )?(date|{_STAMP})", r"(usage )?day", r"(bill|billing|statement) date"),
    "period": (r"((bill|billing|service|usage) )?(period|dates)|date range",),
    "month": (r"((bill|billing|usage) )?month( year)?|year month",),
    "year": (),
    "start_time": (r"(interval )?(start |begin )?time|hour( beginning| starting)?|hr",),
    "end_time": (r"(interval )?end time|(hour|hr|time) end(ing)?|he",),
    "duration": (r"(interval )?(duration|length)( in)?( min\w*| sec\w*)?|interval( min\w*)?",),
    "days": (
        r"((number|no|num) )?(of )?((bill|billing|billed|service) )?days"
        r"( (in|of) (bill|billing|service|period|cycle)( period| cycle)?| billed| used)?",
    ),
    "unit": (r"((usage|consumption) )?(units?|uom|units? of measure(ment)?)",),
    "estimated": (r"(is )?estimat(ed?|ion)( (read|bill|indicator|flag))?",),
    "read_type": (
        r"(meter )?(read|reading|bill) (type|status|code|method|quality)|type of read(ing)?"
        r"|actual (or )?estimated?|estimated? (or )?actual",
        r"quality|status",
    ),
    "notes": (r"notes?|comments?|remarks",),
    "type": (r"type",),
    "flow": (r"(flow |energy )?direction|channel",),
    "fuel": (r"(meter|service|fuel|energy|utility) type|commodity|resource",),
    "tou": (r"(tou|time of use|rate|tariff) (period|bucket|name)|time of use",),
    "meter": (
        r"meter( (id|no|number|serial( number)?))?|(service|usage) point( id)?",
        r".* meter id|esi ?id|service( agreement)?( id| number)?|sa id",
        r"meter name",
    ),
    "account": (r"account( (id|no|number))?", r"property name"),
    "multiplier": (r"(meter|billing) (multiplier|constant)",),
}
# Tried on what is left of a name without the words of `_ABOUT`, where no name above fits.
_LOOSE = {
    "start": rf"({_STAMP} |date )?(start(ing|s)?|begin(ning)?|from)( date| {_STAMP}| at)?",
    "end": rf"({_STAMP} |date )?(end(ing|s)?|to|stop)( date| {_STAMP}| at)?",
    "start_time": r"(start(ing)?|begin(ning)?|from) (time|hour)|time (start|from)|time|hour",
    "end_time": r"(end(ing)?|to|stop) (time|hour)|time (end|to)",
    "date": rf"date|day|{_STAMP}",
    "period": r"range",
}
_ABOUT = re.compile(
    r"\b(energy|consumption|usage|delivered|received|generation|net|interval|meter|read|reading"
    r"|service|billing|period|of day|of|utc|gmt)\b"
)
_HINTS = re.compile(r"\b(local|[pmce][sdp]t|mm|dd|yy|yyyy|hh|ss)\b")
_DATING = (("start", "end"), ("period",), ("date",), ("month",))
# A second column of these changes nothing that is billed.
_HARMLESS_TWICE = ("notes", "year", "duration", "fuel")
_MAY_MEASURE = re.compile(
    r"(?i)us[ae]|consum|q(uanti)?ty|import|export|deliver|receiv|generat|net|peak|tier|value"
    r"|energy|read|register|present|current|wh|th|cf|feet|ft3|hours|btu"
)
_CLOCK_COLUMN = re.compile(r"(?i)(?:h(?:e|r|our)?[ _]?)?(\d\d?(?::\d\d){0,2}(?: ?[ap]m)?)(?: kwh)?")
_FEWEST_CLOCK_COLUMNS = 23


class Columns(NamedTuple):
    roles: dict[str, int]
    measures: list[Measure]
    # Pairs of columns that claim one role equally.
    rivals: list[tuple[int, int]]

    @property
    def dated_by(self) -> list[str]:
        """The roles that give a row its period. A bill's own date is the last resort."""
        days = next((found for each in _DATING if (found := self._present(*each))), [])
        return days + self._present("start_time", "end_time")

    def _present(self, *roles: str) -> list[str]:
        return [role for role in roles if role in self.roles]


def find_columns(header: list[str]) -> Columns:
    found = _find_columns(tuple(header))
    return Columns(dict(found.roles), list(found.measures), list(found.rivals))


@lru_cache(maxsize=64)
def _find_columns(header: tuple[str, ...]) -> Columns:
    found = Columns({}, [], [])
    words = {at: " ".join(_HINTS.sub("", words_of(cell)).split()) for at, cell in enumerate(header)}
    for role, patterns in _ROLES.items():
        any(_claim(found, role, each, words) for each in (role.replace("_", " "), *patterns))
    named = {*found.roles.values(), *(place for _, place in found.rivals)}
    loose = {at: _loosely(each) for at, each in words.items() if at not in named}
    for role, pattern in _LOOSE.items():
        if role not in found.roles:
            _claim(found, role, pattern, loose)
    named |= set(found.roles.values())
    measures = (measure_of(at, each) for at, each in words.items() if at not in named)
    found.measures.extend(filter(None, measures))
    return found


def _loosely(words: str) -> str:
    left = " ".join(_ABOUT.sub("", words.replace("time period", "period")).split())
    return left or ("range" if words.endswith("period") else "")


def _claim(found: Columns, role: str, pattern: str, words: dict[int, str]) -> bool:
    places = [at for at, each in words.items() if re.fullmatch(pattern, each)]
    if places:
        found.roles[role] = places[0]
        if role not in _HARMLESS_TWICE:
            found.rivals.extend((places[0], other) for other in places[1:])
    return bool(places)


def clock_columns(header: list[str]) -> dict[int, str]:
    """Of a table with a row for each day and a column for each time of day: those times."""
    if len(header) < _FEWEST_CLOCK_COLUMNS:
        return {}
    times = {
        at: found[1] for at, each in enumerate(header) if (found := _CLOCK_COLUMN.fullmatch(each))
    }
    return times if len(set(times.values())) >= _FEWEST_CLOCK_COLUMNS else {}


def score_usage_header(header: list[str]) -> int:
    across = clock_columns(header)
    if not across and not any(map(_MAY_MEASURE.search, header)):
        return 0
    found = find_columns(header)
    # Beside a code, a column such as `Value` is a billed line's.
    billed = "code" in map(words_of, header)
    usage = [
        each
        for each in found.measures
        if (each.kind in ("usage", "register") or each.unit)
        and each.flow != "demand"
        and not (billed and (each.weak or each.flow))
    ]
    return len(found.roles) + len(usage) if found.dated_by and (usage or across) else 0
