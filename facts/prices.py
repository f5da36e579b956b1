"""The prices and company policy that the operator supplies."""

from typing import Annotated, ClassVar

from pydantic import Field

from meterlaw.facts.additions import Extensible, Place
from meterlaw.facts.fields import (
    Date,
    Identifier,
    Percent,
    UnsignedMoney,
)
from meterlaw.facts.money import ZERO
from meterlaw.facts.riders import Riders
from meterlaw.facts.schedules import Schedule


class Policy(Extensible):
    """What the company decides where its tariff does not."""

    place: ClassVar[Place] = "policy"

    due_days: Annotated[int, Field(ge=1, le=365)] = 15
    late_charges: bool = True
    returned_payment_charges: bool = True
    waive_below: UnsignedMoney = ZERO
    budget_plan_commercial: bool = False
    round_split_blocks: bool = False


class PriceEntry(Extensible):
    """What changes on one date. Riders and a schedule are replaced whole, policy key by key."""

    place: ClassVar[Place] = "prices"

    starts: Date = Field(alias="from")
    illustrative: bool | None = None
    late_payment_percent: Percent | None = None
    returned_payment_charge: UnsignedMoney | None = None
    paperless_credit: UnsignedMoney | None = None
    special_read_charge: UnsignedMoney | None = None
    policy: Policy | None = None
    riders: Riders | None = None
    schedules: dict[Identifier, Schedule] = Field(default_factory=dict)
