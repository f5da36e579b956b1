"""Payments, and what becomes of them."""

from typing import Literal, Self

from pydantic import model_validator

from meterlaw.facts.events.base import AmendsBilling, Event, in_order
from meterlaw.facts.fields import (
    Date,
    Identifier,
    PositiveMoney,
)

PaymentMethod = Literal["check", "ach", "card", "cash"]


class Payment(Event):
    type: Literal["payment"] = "payment"
    amount: PositiveMoney
    method: PaymentMethod = "check"
    # The day that a pay station took the money, where it reached the company later.
    station_date: Date | None = None
    informed: bool = False
    verified: bool = False

    @model_validator(mode="after")
    def _check_station_date(self) -> Self:
        in_order(self, "station_date", "date")
        return self


class PaymentReturned(AmendsBilling):
    type: Literal["payment_returned"] = "payment_returned"
    payment: Identifier


class AidApplied(Event):
    type: Literal["aid_applied"] = "aid_applied"
