"""The steps toward a disconnection, and what stands in its way."""

from datetime import date
from typing import Annotated, ClassVar, Literal, Self

from pydantic import Field, ValidationInfo, field_validator, model_validator

from meterlaw.facts.events.base import Event, in_order
from meterlaw.facts.fields import Date

ServedBy = Literal["mail", "person", "electronic"]
WeatherKind = Literal["air", "heat", "cold"]
# The two kinds of notice, by the number of days for which each is named.
FIVE_DAY, TWENTY_DAY = 5, 20


class DisconnectNoticeIssued(Event):
    only_informs: ClassVar[bool] = True

    type: Literal["disconnect_notice_issued"] = "disconnect_notice_issued"
    due_date: Date
    days: Annotated[int, Field(json_schema_extra={"enum": [FIVE_DAY, TWENTY_DAY]})] = FIVE_DAY
    served: ServedBy = "mail"

    @field_validator("days")
    @classmethod
    def _check_days(cls, days: int) -> int:
        if days not in (FIVE_DAY, TWENTY_DAY):
            raise ValueError(f"there is no {days}-day notice: give {TWENTY_DAY} or {FIVE_DAY}")
        return days

    @model_validator(mode="after")
    def _check_due_date(self) -> Self:
        in_order(self, "date", "due_date")
        return self


class DisconnectionRequested(Event):
    """May service be cut off for non-payment on this date?"""

    type: Literal["disconnection_requested"] = "disconnection_requested"


class DisputeOpened(Event):
    type: Literal["dispute_opened"] = "dispute_opened"


class DisputeClosed(Event):
    type: Literal["dispute_closed"] = "dispute_closed"


class SevereWeather(Event):
    """Weather at the service address, from `start` through `end`."""

    only_informs: ClassVar[bool] = True

    type: Literal["severe_weather"] = "severe_weather"
    kind: WeatherKind
    start: Date
    end: Date

    @property
    def start_month(self) -> int:
        return self.start.month

    @field_validator("end")
    @classmethod
    def _check_end(cls, end: date, info: ValidationInfo) -> date:
        if end < (start := info.data.get("start", end)):
            raise ValueError(f"end {end} is before start {start}: correct one of them")
        return end
