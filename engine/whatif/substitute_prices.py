"""Prices that let a story run under a tariff whose own prices do not cover it.

No amount that rests on one may be shown. A comparison finds those amounts by running the story
again with every stand-in raised, and again with each lowered, and leaving out whatever moved.
"""

from collections.abc import Callable
from decimal import Decimal
from typing import Any

from meterlaw.engine.inference.pricebook import PriceBook
from meterlaw.facts.fields import EARLIEST_DATE
from meterlaw.facts.money import cents
from meterlaw.facts.prices import PriceEntry
from meterlaw.facts.schedules import Schedule

STAND_IN = Decimal(1)
FEES = (
    "late_payment_percent",
    "returned_payment_charge",
    "paperless_credit",
    "special_read_charge",
)
_PRICES = (
    *("price", "monthly_charge", "basic_charge_per_kw"),
    *("minimum_charge", "fractional_minimum", "daily_charge", "export_price"),
)


Scale = Callable[[Decimal], Decimal]
# As given, higher and lower. The added cents move a price of zero too.
SCALES: tuple[Scale, ...] = (
    lambda amount: amount,
    lambda amount: cents(amount * Decimal("2.37") + Decimal("0.13")),
    lambda amount: cents(amount * Decimal("0.29")),
)


def schedules_of(book: PriceBook, tariff: str) -> set[str]:
    return {name for entry in book.entries.get(tariff, ()) for name in entry.schedules}


def with_stand_ins(
    book: PriceBook, tariff: str, home: str, borrowed: set[str], scale: Scale
) -> PriceBook:
    """The tariff's own prices, over the home tariff's `borrowed` schedules and a token for fees."""
    fee = scale(STAND_IN)
    entries = [PriceEntry.model_validate({"from": EARLIEST_DATE, **dict.fromkeys(FEES, fee)})]
    for entry in book.entries.get(home, ()):
        schedules = {
            name: Schedule.model_validate(_scaled(each.model_dump(exclude_unset=True), scale))
            for name, each in entry.schedules.items()
            if name in borrowed
        }
        entries.append(PriceEntry.model_validate({"from": entry.starts, "schedules": schedules}))
    return PriceBook({tariff: [*entries, *book.entries.get(tariff, ())]}, book.policy)


def _scaled(part: Any, scale: Scale) -> Any:
    if isinstance(part, list | tuple):
        return [_scaled(each, scale) for each in part]
    if isinstance(part, dict):
        return {
            name: scale(each) if name in _PRICES and each is not None else _scaled(each, scale)
            for name, each in part.items()
        }
    return part
