"""Reads, missed reads and work on meters."""

from typing import Literal, Self

from pydantic import model_validator

from meterlaw.facts.events.base import BillingEvent, NeedsService, at_most_one, in_order
from meterlaw.facts.fields import (
    Date,
    Fahrenheit,
    Identifier,
    PositiveQuantity,
    Quantity,
)

MissedReadReason = Literal[
    "no_access", "meter_failure", "weather", "terrain", "arrangement", "other"
]


class MeterVisit(BillingEvent):
    """A period that the rules must rate, whether the meter was read or not."""

    meter: Identifier | None = None
    period_start: Date | None = None
    period_end: Date | None = None
    usage: Quantity | None = None
    therms: Quantity | None = None
    heating_value: PositiveQuantity | None = None
    normal_temperature: Fahrenheit | None = None

    @model_validator(mode="after")
    def _check_period(self) -> Self:
        in_order(self, "period_start", "period_end")
        in_order(self, "period_start", "date")
        in_order(self, "period_end", "date")
        at_most_one(self, "usage", "therms")
        return self


class ActualRead(MeterVisit):
    reading: Quantity | None = None
    demand_kw: Quantity | None = None
    special: bool = False
    charge_agreed: bool = False

    @model_validator(mode="after")
    def _check_measure(self) -> Self:
        at_most_one(self, "reading", "usage", "therms")
        return self


class Read(ActualRead):
    type: Literal["read"] = "read"


class ServiceEnded(ActualRead):
    type: Literal["service_ended"] = "service_ended"


class MissedRead(MeterVisit):
    type: Literal["missed_read"] = "missed_read"
    reason: MissedReadReason = "other"


class MeterExchanged(NeedsService):
    type: Literal["meter_exchanged"] = "meter_exchanged"
    final_reading: Quantity
    new_reading: Quantity
    meter: Identifier | None = None


class DemandDetermined(NeedsService):
    type: Literal["demand_determined"] = "demand_determined"
    horsepower: PositiveQuantity | None = None
    kw: Quantity | None = None

    @model_validator(mode="after")
    def _check_measure(self) -> Self:
        at_most_one(self, "horsepower", "kw")
        if self.horsepower is None and self.kw is None:
            raise ValueError("give horsepower (from the nameplate) or kw (from a test)")
        return self
