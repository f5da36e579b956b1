"""A request for force majeure relief."""

from decimal import Decimal
from typing import Literal, Self

from pydantic import model_validator

from meterlaw.facts.events.base import (
    AmendsBilling,
    in_order,
)
from meterlaw.facts.fields import (
    Date,
    Percent,
)

ForceMajeureCause = Literal[
    "act_of_god",
    "flood",
    "earthquake",
    "weather",
    "fire",
    "explosion",
    "accident",
    "strike",
    "sabotage",
    "riot",
    "public_enemy",
    "government_order",
    "other",
]


class ForceMajeureRequested(AmendsBilling):
    type: Literal["force_majeure_requested"] = "force_majeure_requested"
    start: Date
    end: Date
    cause: ForceMajeureCause
    curtailed_percent: Percent = Decimal(100)
    written: bool = True
    avoidable: bool = False

    @model_validator(mode="after")
    def _check_period(self) -> Self:
        in_order(self, "start", "end")
        return self

    @property
    def days(self) -> int:
        return (self.end - self.start).days
