"""Exact amounts. All rounding is half up."""

from collections.abc import Iterable
from decimal import ROUND_CEILING, ROUND_HALF_UP, Context, Decimal

# The step runs in this context, so a host's own decimal settings cannot move a cent.
ARITHMETIC = Context(prec=80, rounding=ROUND_HALF_UP)

ZERO = Decimal("0.00")
CENT = Decimal("0.01")
ONE = Decimal(1)
PERCENT = 100
_DIGITS_IN_GROUP = 3


def cents(amount: Decimal) -> Decimal:
    return amount.quantize(CENT, ROUND_HALF_UP, ARITHMETIC) or ZERO  # never -0.00


def whole(quantity: Decimal) -> Decimal:
    return quantity.quantize(ONE, ROUND_HALF_UP, ARITHMETIC)


def up_to_dollar(amount: Decimal) -> Decimal:
    return cents(amount.quantize(ONE, ROUND_CEILING, ARITHMETIC))


def known(figure: Decimal | None) -> Decimal:
    """A figure that a rule's conditions require. One that is absent is never taken for zero."""
    assert figure is not None
    return figure


def total(amounts: Iterable[Decimal]) -> Decimal:
    return sum(amounts, ZERO)


def plain(quantity: Decimal) -> Decimal:
    """The same value with no trailing zeros and no exponent, so equal values print alike."""
    if str(quantity).isdigit():
        return quantity
    if quantity == quantity.to_integral_value():
        return quantity.quantize(ONE, context=ARITHMETIC) or Decimal(0)
    return quantity.normalize(ARITHMETIC)


def figure(quantity: Decimal) -> str:
    """A quantity as a person reads it."""
    if (digits := str(quantity)).isdigit():
        return digits if len(digits) <= _DIGITS_IN_GROUP else f"{int(digits):,}"
    return f"{plain(quantity):,f}"


def dollars(amount: Decimal) -> str:
    """An amount or a unit price as a person reads it, with at least two decimals."""
    digits = str(amount)
    if digits.find(".", 0, -2) in (1, 2, 3) and digits[0] != "-" and "E" not in digits:
        return f"${digits}"  # the usual case, which needs no formatting
    digits = f"{amount.copy_abs():,f}"
    if "." not in digits[:-2]:
        digits = f"{amount.copy_abs():,.2f}"
    return f"-${digits}" if amount < 0 else f"${digits}"
