"""The steps toward a disconnection."""

from typing import Literal, Self

from pydantic import model_validator

from meterlaw.facts.events.base import Event, in_order
from meterlaw.facts.fields import (
    Date,
)


class DisconnectNoticeIssued(Event):
    type: Literal["disconnect_notice_issued"] = "disconnect_notice_issued"
    due_date: Date

    @model_validator(mode="after")
    def _check_due_date(self) -> Self:
        in_order(self, "date", "due_date")
        return self
