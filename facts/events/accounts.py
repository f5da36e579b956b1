"""Opening and changing an account, answering a review, and the passing of time."""

from decimal import Decimal
from typing import Annotated, Any, ClassVar, Literal

from pydantic import Field

from meterlaw.facts.additions import Extensible, Place
from meterlaw.facts.events.base import (
    AmendsBilling,
    Event,
)
from meterlaw.facts.fields import (
    Identifier,
    PositiveQuantity,
    Quantity,
    Text,
    UnsignedMoney,
)

CustomerClass = Literal["residential", "commercial", "government"]


class AccountFields(Extensible):
    place: ClassVar[Place] = "account_fields"

    customer_class: Annotated[CustomerClass, Field(alias="class")] = "residential"
    low_income: bool = False
    small_commercial: bool = False
    paperless: bool = False
    medical_certificate: bool = False
    net_metering: bool = False
    net_metering_month: Annotated[int, Field(ge=1, le=12)] = 3
    satisfactory_credit: bool = True
    name: Text | None = None
    service_address: Text | None = None
    mailing_address: Text | None = None
    dials: Annotated[int, Field(ge=1, le=15)] | None = None
    multiplier: PositiveQuantity = Decimal(1)
    daily_kwh: Quantity | None = None
    basic_load_kw: Quantity | None = None
    facilities_charge: UnsignedMoney | None = None
    town: Identifier | None = None

    @property
    def given_fields(self) -> dict[str, Any]:
        names = self.model_fields_set & {*AccountFields.model_fields, *(self.model_extra or ())}
        return {name: getattr(self, name) for name in sorted(names)}


class AccountOpened(AccountFields, Event):
    model_config = Extensible.model_config

    type: Literal["account_opened"] = "account_opened"
    tariff: Identifier
    schedule: Identifier
    continuing: bool = False
    reading: Quantity | None = None
    meter: Identifier | None = None

    rank_in_day: ClassVar[int] = 0
    # The engine itself opens the account.
    only_informs: ClassVar[bool] = True


class AccountChanged(AccountFields, AmendsBilling):
    """Only the fields that are given change. A null clears a field that may be absent."""

    model_config = Extensible.model_config

    type: Literal["account_changed"] = "account_changed"
    schedule: Identifier | None = None

    @property
    def changes(self) -> dict[str, Any]:
        changes = self.given_fields
        return {**changes, "schedule": self.schedule} if self.schedule else changes


class ReviewAnswered(Event):
    """A person's answer to a decision that the tariff left to one."""

    type: Literal["review_answered"] = "review_answered"
    review: Text
    result: Literal["eligible", "ineligible"]
    by: Text | None = None
    note: Text | None = None


class Tick(Event):
    type: Literal["tick"] = "tick"

    rank_in_day: ClassVar[int] = 4
    only_informs: ClassVar[bool] = True
