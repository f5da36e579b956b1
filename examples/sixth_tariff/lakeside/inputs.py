"""What the tariff adds to the input: an event, an account field and a price."""

from typing import Literal

from meterlaw.facts.events import Event
from meterlaw.facts.fields import Input, PositiveQuantity, UnsignedMoney


class OutageEnded(Event):
    """Power is back, after some hours without it."""

    type: Literal["outage_ended"] = "outage_ended"
    hours: PositiveQuantity


class AccountFields(Input):
    life_support: bool = False


class Prices(Input):
    outage_credit: UnsignedMoney | None = None
