"""The prices and company policy that the operator supplies."""

from typing import Annotated, ClassVar, Literal

from pydantic import Field

from meterlaw.facts.additions import Extensible, Place
from meterlaw.facts.fields import (
    Date,
    Fahrenheit,
    Identifier,
    Percent,
    PositiveQuantity,
    UnsignedMoney,
)
from meterlaw.facts.money import ZERO
from meterlaw.facts.riders import Riders
from meterlaw.facts.schedules import Schedule


class Policy(Extensible):
    """What the company decides where its tariff does not."""

    place: ClassVar[Place] = "policy"

    due_days: Annotated[int, Field(ge=15, le=365)] = 15
    late_charges: bool = True
    returned_payment_charges: bool = True
    residential_late_basis: Literal["preferred_date", "balance_200", "two_months"] = (
        "preferred_date"
    )
    waive_below: UnsignedMoney = ZERO
    budget_plan_commercial: bool = False
    estimate: Literal["usage", "minimum"] = "usage"
    immediate_notice_days: Annotated[int, Field(ge=0, le=365)] = 3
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
    heating_value: PositiveQuantity | None = None
    normal_temperatures: (
        Annotated[tuple[Fahrenheit, ...], Field(min_length=12, max_length=12)] | None
    ) = None
    outage_phone: Identifier | None = None
    policy: Policy | None = None
    riders: Riders | None = None
    schedules: dict[Identifier, Schedule] = Field(default_factory=dict)
