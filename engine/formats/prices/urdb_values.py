"""The numbers, units and period numbers of a URDB record."""

from collections.abc import Mapping
from decimal import Decimal
from typing import TypeVar

from meterlaw.engine.formats.prices.urdb_hours import HOURS_IN_DAY, Blocks
from meterlaw.engine.formats.prices.urdb_unrated import BY_HAND
from meterlaw.engine.formats.values.conventions import STANDARD
from meterlaw.engine.formats.values.numbers import read_number
from meterlaw.engine.formats.values.words import Unreadable, shown, squashed
from meterlaw.facts.dates import MONTHS_IN_YEAR
from meterlaw.facts.errors import refusal
from meterlaw.facts.fields import MOST_WHOLE_DIGITS
from meterlaw.facts.money import plain

Units = Mapping[str, str]
_T = TypeVar("_T")

# Records that passed through floats have noise further down.
_FINEST = Decimal("1e-12")
DOWNLOAD = "Download the record again, as JSON with detail=full."


def by_unit(field: str, given: object, units: Units) -> str:
    """What the unit stands for. The first is meant where none is given."""
    for unit, meaning in units.items():
        if given is None or squashed(str(given)) == squashed(unit):
            return meaning
    message = f"the unit {shown(given)} cannot be rated, only {' or '.join(units)}"
    raise refusal(field, message, BY_HAND)


def all_year(value: _T) -> list[_T]:
    return [value] * MONTHS_IN_YEAR


def number_of(value: object, field: str) -> Decimal:
    try:
        number = read_number(value, STANDARD)
    except Unreadable as error:
        raise refusal(field, error.message, error.mend) from None
    if number and number.adjusted() >= MOST_WHOLE_DIGITS:
        raise refusal(field, f"{shown(value)} has too many digits", "Check the value.")
    return plain(number.quantize(_FINEST))


def day_of(periods: list[Blocks], hours: object, field: str) -> tuple[int, ...]:
    if not isinstance(hours, list) or len(hours) != HOURS_IN_DAY:
        raise refusal(field, "each month must list 24 hours", DOWNLOAD)
    return tuple(index_of(periods, hour, field) for hour in hours)


def index_of(periods: list[Blocks], index: object, field: str) -> int:
    number = index if type(index) is int else number_of(index, field)
    if not (0 <= number < len(periods) and number == int(number)):
        raise refusal(field, f"there is no period {shown(index)}", "Count periods from 0.")
    return int(number)
