"""The validated field types that events and prices are built from."""

import unicodedata
from datetime import date
from decimal import Decimal
from typing import Annotated

from pydantic import AfterValidator, BaseModel, BeforeValidator, ConfigDict, Field, ValidationError

from meterlaw.facts.money import ARITHMETIC, cents, plain

EARLIEST_DATE = date(1900, 1, 1)
LATEST_DATE = date(2199, 12, 31)
MOST_WHOLE_DIGITS = 15
MOST_DECIMALS = 20
# Marks that text picks up from web pages and joined files, and that nobody can see.
INVISIBLE = "\ufeff\u200b\u200c\u200d\u200e\u200f\u2060"
_PADDING = " \t\r\n\0"
_FINEST = Decimal(f"1e-{MOST_DECIMALS}")


class Input(BaseModel):
    """Something a user supplies. A field that it does not know is an error."""

    model_config = ConfigDict(
        frozen=True,
        extra="forbid",
        defer_build=True,
        coerce_numbers_to_str=True,
        validate_by_name=True,
        serialize_by_alias=True,
    )


def fault_at(route: tuple[str | int, ...], fault_and_mend: str) -> ValidationError:
    """For a validator to raise where the fault is in one part, so that its line can be named."""
    context = {"error": ValueError(fault_and_mend), "depth": len(route)}
    return ValidationError.from_exception_data(
        "input", [{"type": "value_error", "loc": route, "input": None, "ctx": context}]
    )


def trimmed(text: str) -> str:
    """Texts that look alike come out equal, so that one account is never taken for two."""
    if text.isascii():
        return text.strip(_PADDING)
    spaced = unicodedata.normalize("NFC", text).replace("\xa0", " ")
    return spaced.strip().strip(INVISIBLE + _PADDING).strip()


def _text(text: str) -> str:
    if not (text := trimmed(text)):
        raise ValueError("this is empty: give it a value")
    return text


def _within_whole_digits(number: Decimal) -> Decimal:
    if number and number.adjusted() >= MOST_WHOLE_DIGITS:
        raise ValueError(
            f"the limit is {MOST_WHOLE_DIGITS} digits before the point: check the value"
        )
    return number


def _money(amount: Decimal) -> Decimal:
    rounded = cents(_within_whole_digits(amount))
    if rounded != amount:
        raise ValueError(f"{amount} has a fraction of a cent: give whole cents")
    return rounded


def _number(number: Decimal) -> Decimal:
    whole = _within_whole_digits(number) == number.to_integral_value()
    if not whole and number.quantize(_FINEST, context=ARITHMETIC) != number:
        raise ValueError(f"the limit is {MOST_DECIMALS} decimals: round it")
    return plain(number)


def _not_a_timestamp(value: object) -> object:
    # pydantic would read 0 or "86400" as seconds since 1970, and drop a midnight's time zone.
    if (len(value) == 10 and value[4] == "-") if type(value) is str else isinstance(value, date):
        return value
    raise ValueError("this is not a date: write it as 2025-01-31")


Date = Annotated[date, Field(ge=EARLIEST_DATE, le=LATEST_DATE), BeforeValidator(_not_a_timestamp)]
Identifier = Annotated[str, Field(min_length=1, max_length=200), AfterValidator(_text)]
Text = Annotated[str, Field(min_length=1, max_length=2000), AfterValidator(_text)]

Money = Annotated[Decimal, AfterValidator(_money)]
PositiveMoney = Annotated[Decimal, Field(gt=0), AfterValidator(_money)]
UnsignedMoney = Annotated[Decimal, Field(ge=0), AfterValidator(_money)]

Number = Annotated[Decimal, AfterValidator(_number)]
Quantity = Annotated[Decimal, Field(ge=0), AfterValidator(_number)]
PositiveQuantity = Annotated[Decimal, Field(gt=0), AfterValidator(_number)]
Percent = Annotated[Decimal, Field(ge=0, le=100), AfterValidator(_number)]
Fahrenheit = Annotated[Decimal, Field(ge=-100, le=150), AfterValidator(_number)]
