"""What Rule 6 adds to the input."""

from decimal import Decimal
from typing import Annotated

from pydantic import Field

from meterlaw.facts.fields import Fahrenheit, Input, PositiveQuantity, Quantity

USUAL_DELIVERY_PRESSURE = Decimal("0.25")


class AccountFields(Input):
    temperature_corrected: bool = False
    pressure_corrected: bool = False
    atmospheric_pressure: PositiveQuantity | None = None
    delivery_pressure: Quantity = USUAL_DELIVERY_PRESSURE


class Prices(Input):
    heating_value: PositiveQuantity | None = None
    normal_temperatures: (
        Annotated[tuple[Fahrenheit, ...], Field(min_length=12, max_length=12)] | None
    ) = None
