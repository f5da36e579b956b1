"""One value as a choice, a text or a whole number."""

from collections.abc import Mapping
from datetime import date
from decimal import Decimal
from types import NoneType, UnionType
from typing import Annotated, Any, Union, get_args, get_origin

from meterlaw.engine.formats.values.conventions import Conventions
from meterlaw.engine.formats.values.messages import suggestion
from meterlaw.engine.formats.values.numbers import read_number
from meterlaw.engine.formats.values.words import Unreadable, shown, squashed
from meterlaw.facts.fields import MOST_WHOLE_DIGITS


def read_choice(value: object, choices: Mapping[str, str], what: str) -> str:
    """`choices` is keyed by squashed spelling."""
    choice = choices.get(squashed(value)) if isinstance(value, str) else None
    if choice is None:
        mend = suggestion(shown(value).strip("'"), tuple(choices.values()))
        raise Unreadable(f"{shown(value)} is not {what}", mend)
    return choice


def read_text(value: object) -> str:
    if isinstance(value, str):
        return value
    if isinstance(value, int) and not isinstance(value, bool):
        return str(Decimal(value))  # str() refuses an int of thousands of digits
    if isinstance(value, float | Decimal | date):
        return str(value)
    raise Unreadable(f"{shown(value)} is not text", "Give one value, in quotes.")


def read_whole(value: object, conventions: Conventions) -> int:
    number = read_number(value, conventions)
    if number and number.adjusted() >= MOST_WHOLE_DIGITS:
        raise Unreadable(f"{shown(value)} has too many digits", "Check the value.")
    if number != number.to_integral_value():
        raise Unreadable(f"{shown(value)} is not a whole number", "Leave out the fraction.")
    return int(number)


def bare_type(annotation: Any) -> Any:
    """The type without its constraints and without None."""
    while get_origin(annotation) in (Annotated, Union, UnionType):
        annotation = next(each for each in get_args(annotation) if each is not NoneType)
    return annotation
