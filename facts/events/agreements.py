"""Time-payment agreements, and balances from an earlier account."""

from typing import Annotated, Literal, Self

from pydantic import Field, model_validator

from meterlaw.facts.events.base import AmendsBilling, NeedsService, in_order
from meterlaw.facts.fields import (
    Date,
    PositiveMoney,
    Text,
)


class TimePaymentAgreed(AmendsBilling):
    type: Literal["time_payment_agreed"] = "time_payment_agreed"
    months: Annotated[int, Field(ge=1, le=600)]
    amount: PositiveMoney | None = None


class PriorBalanceFound(NeedsService):
    type: Literal["prior_balance_found"] = "prior_balance_found"
    amount: PositiveMoney
    address: Text
    period_start: Date
    period_end: Date
    state: Annotated[str, Field(pattern="^[A-Z]{2}$")] = "OR"

    @model_validator(mode="after")
    def _check_period(self) -> Self:
        in_order(self, "period_start", "period_end")
        return self
