"""Payments, and what becomes of them."""

from typing import ClassVar, Literal, Self

from pydantic import model_validator

from meterlaw.facts.events.base import AmendsBilling, Event, in_order
from meterlaw.facts.fields import (
    Date,
    Identifier,
    PositiveMoney,
    Text,
)

PaymentMethod = Literal["check", "ach", "card", "cash"]


class CountsPayment(Event):
    """An event by which a payment comes to count."""


class Payment(CountsPayment):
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


class NamesPayment(AmendsBilling):
    payment: Identifier


class UndoesPayment(NamesPayment):
    """An event after which a payment no longer counts."""


class PaymentReturned(UndoesPayment):
    needs_outcome: ClassVar[bool] = True

    type: Literal["payment_returned"] = "payment_returned"


class PaymentReversed(UndoesPayment):
    """The payment was posted by mistake."""

    type: Literal["payment_reversed"] = "payment_reversed"
    note: Text | None = None


class PaymentReinstated(NamesPayment, CountsPayment):
    """The payment's return or reversal was a mistake."""

    type: Literal["payment_reinstated"] = "payment_reinstated"
    note: Text | None = None
