"""The discovery of a billing error."""

from decimal import Decimal
from typing import Annotated, ClassVar, Literal, Self

from pydantic import Field, model_validator

from meterlaw.facts.dates import MONTHS_IN_YEAR, add_months
from meterlaw.facts.events.base import (
    AFTER_BILLS,
    Event,
    at_most_one,
    in_order,
)
from meterlaw.facts.events.metering import ByPeriod, check_periods
from meterlaw.facts.fields import (
    Date,
    Identifier,
    Input,
    Number,
    PositiveMoney,
    Quantity,
    Text,
)

UnlawfulCause = Literal[
    "fraud",
    "tampering",
    "diversion",
    "theft",
    "misinformation",
    "false_identification",
    "unlawful_conduct",
]


ErrorCause = Literal[
    "billing_error", "meter_error", "wrong_schedule", "unassigned_meter", UnlawfulCause
]


MOST_WRONG_BILLS = 2400


class WrongBill(Input):
    """A wrong bill, with the size of its error or its correct usage."""

    date: Date
    through: Date | None = None
    amount: PositiveMoney | None = None
    usage: Quantity | None = None
    therms: Quantity | None = None
    meter: Identifier | None = None

    @model_validator(mode="after")
    def _check(self) -> Self:
        at_most_one(self, "amount", "usage", "therms")
        in_order(self, "date", "through")
        return self

    @property
    def repeats(self) -> int:
        if (last := self.through) is None:
            return 1
        months = (last.year - self.date.year) * MONTHS_IN_YEAR + last.month - self.date.month
        return months + (add_months(self.date, months) <= last)

    @property
    def dates(self) -> list[Date]:
        if self.through is None:
            return [self.date]
        return [add_months(self.date, months) for months in range(self.repeats)]


class ErrorDiscovered(Event):
    needs_outcome: ClassVar[bool] = True

    bills: Annotated[tuple[WrongBill, ...], Field(min_length=1)]
    cause: ErrorCause = "billing_error"
    start_known: bool = True
    should_have_known: bool = False
    meter_error_percent: Number | None = None
    correct_schedule: Identifier | None = None
    good_faith: bool = False
    options_notice_given: bool = False
    extension_reason: Text | None = None
    refund: bool = False

    @model_validator(mode="after")
    def _check_bills(self) -> Self:
        if sum(bill.repeats for bill in self.bills) > MOST_WRONG_BILLS:
            raise ValueError(
                f"bills lists more than {MOST_WRONG_BILLS} bills: check each through date"
            )
        for bill in self.bills:
            if (last := bill.dates[-1]) > self.date:
                raise ValueError(
                    f"bills lists {last}, after the discovery on {self.date}: correct one of them"
                )
            if (
                bill.amount is None
                and (bill.usage, bill.therms, self.correct_schedule) == (None,) * 3
            ):
                raise ValueError(
                    f"bills does not say what was wrong on {bill.date}: "
                    "give its amount or usage, or the event's correct_schedule"
                )
        return self

    @property
    def rank(self) -> int:
        rated_today = any(b.amount is None and b.dates[-1] == self.date for b in self.bills)
        return AFTER_BILLS if rated_today else self.rank_in_day

    @property
    def absolute_error_percent(self) -> Decimal | None:
        return None if self.meter_error_percent is None else abs(self.meter_error_percent)

    @property
    def wrong_schedule(self) -> bool:
        rescheduled = self.cause == "billing_error" and self.correct_schedule is not None
        return self.cause == "wrong_schedule" or rescheduled


class UnderbillingDiscovered(ErrorDiscovered):
    type: Literal["underbilling_discovered"] = "underbilling_discovered"


class OverbillingDiscovered(ErrorDiscovered):
    type: Literal["overbilling_discovered"] = "overbilling_discovered"


class ReadCorrected(Event):
    """A bill's reading, usage or demand was wrong."""

    type: Literal["read_corrected"] = "read_corrected"
    bill_date: Date
    meter: Identifier | None = None
    # To tell apart several bills of one meter and date.
    period_end: Date | None = None
    reading: Quantity | None = None
    usage: Quantity | None = None
    therms: Quantity | None = None
    demand_kw: Quantity | None = None
    exported: Quantity | None = None
    usage_by_period: ByPeriod | None = None
    demand_by_period: ByPeriod | None = None
    refund: bool = False

    @model_validator(mode="after")
    def _check(self) -> Self:
        in_order(self, "bill_date", "date")
        at_most_one(self, "reading", "usage", "therms")
        at_most_one(self, "usage_by_period", "therms")
        at_most_one(self, "exported", "therms")
        check_periods(self.usage, self.usage_by_period, self.demand_kw, self.demand_by_period)
        figures = (self.reading, self.usage, self.therms, self.demand_kw, self.exported)
        if set(figures) == {None} and not (self.usage_by_period or self.demand_by_period):
            raise ValueError("nothing is corrected: give reading, usage, therms or demand_kw")
        return self

    @property
    def rank(self) -> int:
        return AFTER_BILLS if self.bill_date == self.date else self.rank_in_day
