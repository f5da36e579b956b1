"""Reads, missed reads and work on meters."""

from collections.abc import Mapping
from decimal import Decimal, localcontext
from typing import Annotated, Literal, Self

from pydantic import Field, model_validator

from meterlaw.facts.events.base import (
    BillingEvent,
    NeedsService,
    TakesOver,
    at_most_one,
    in_order,
)
from meterlaw.facts.fields import (
    Date,
    Fahrenheit,
    Identifier,
    Money,
    PositiveQuantity,
    Quantity,
)
from meterlaw.facts.money import ARITHMETIC, plain, total

MissedReadReason = Literal[
    "no_access", "meter_failure", "weather", "terrain", "arrangement", "other"
]

# A figure for each time-of-use period, by its name in the prices.
ByPeriod = Annotated[dict[Identifier, Quantity], Field(min_length=1, max_length=100)]


def check_periods(
    usage: Decimal | None,
    usage_by_period: Mapping[str, Decimal] | None,
    demand_kw: Decimal | None,
    demand_by_period: Mapping[str, Decimal] | None,
) -> None:
    if usage is not None and usage_by_period:
        with localcontext(ARITHMETIC):
            split = plain(total(usage_by_period.values()))
        if split != usage:
            raise ValueError(
                f"usage_by_period adds up to {split}, but usage is {usage}: "
                "correct one of them, or leave usage out"
            )
    for period, kw in (demand_by_period or {}).items():
        if demand_kw is not None and kw > demand_kw:
            raise ValueError(
                f"demand_by_period gives {kw} kW for {period}, above the demand_kw of "
                f"{demand_kw}: give the highest demand of all hours as demand_kw"
            )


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

    @property
    def actual(self) -> bool:
        return False

    @property
    def measured(self) -> bool:
        return self.usage is not None or self.therms is not None


class ActualRead(MeterVisit):
    reading: Quantity | None = None
    demand_kw: Quantity | None = None
    exported: Quantity | None = None
    usage_by_period: ByPeriod | None = None
    demand_by_period: ByPeriod | None = None
    special: bool = False
    charge_agreed: bool = False

    @model_validator(mode="after")
    def _check_measure(self) -> Self:
        at_most_one(self, "reading", "usage", "therms")
        at_most_one(self, "usage_by_period", "therms")
        at_most_one(self, "exported", "therms")
        check_periods(self.usage, self.usage_by_period, self.demand_kw, self.demand_by_period)
        return self

    @property
    def actual(self) -> bool:
        return True

    @property
    def measured(self) -> bool:
        return self.reading is not None or super().measured or bool(self.usage_by_period)

    @property
    def by_period(self) -> bool:
        return bool(self.usage_by_period or self.demand_by_period)


class Read(ActualRead):
    type: Literal["read"] = "read"


class ServiceEnded(ActualRead):
    type: Literal["service_ended"] = "service_ended"
    estimated: bool = False

    @model_validator(mode="after")
    def _check_estimate(self) -> Self:
        for name in ("reading", "exported"):
            if self.estimated and getattr(self, name) is not None:
                raise ValueError(
                    f"{name} comes from the meter, and estimated says that it was not read: "
                    "leave one of them out"
                )
        return self

    @property
    def actual(self) -> bool:
        return not self.estimated


class MissedRead(MeterVisit):
    type: Literal["missed_read"] = "missed_read"
    reason: MissedReadReason = "other"


class MeterExchanged(NeedsService):
    type: Literal["meter_exchanged"] = "meter_exchanged"
    final_reading: Quantity
    new_reading: Quantity
    multiplier: PositiveQuantity | None = None
    dials: Annotated[int, Field(ge=1, le=15)] | None = None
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


class PastBill(TakesOver):
    """A bill from before the account was taken over."""

    type: Literal["past_bill"] = "past_bill"
    bill_date: Date
    period_start: Date
    period_end: Date | None = None
    amount: Money
    usage: Quantity | None = None
    therms: Quantity | None = None
    demand_kw: Quantity | None = None
    usage_by_period: ByPeriod | None = None
    demand_by_period: ByPeriod | None = None
    estimated: bool = False
    schedule: Identifier | None = None
    meter: Identifier | None = None
    heating_value: PositiveQuantity | None = None
    normal_temperature: Fahrenheit | None = None

    @model_validator(mode="after")
    def _check(self) -> Self:
        in_order(self, "bill_date", "date")
        in_order(self, "period_end", "bill_date")
        if self.period_start >= self.end:
            raise ValueError(
                f"period_start {self.period_start} is not before the period's end, {self.end}: "
                "correct one of them"
            )
        at_most_one(self, "usage", "therms")
        at_most_one(self, "usage_by_period", "therms")
        check_periods(self.usage, self.usage_by_period, self.demand_kw, self.demand_by_period)
        return self

    @property
    def end(self) -> Date:
        return self.period_end or self.bill_date
