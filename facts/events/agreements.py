"""Time-payment agreements, and balances from an earlier account."""

from typing import Annotated, ClassVar, Literal, Self

from pydantic import Field, ValidationInfo, field_validator, model_validator

from meterlaw.facts.events.base import AmendsBilling, NeedsService, in_order
from meterlaw.facts.fields import (
    Date,
    PositiveMoney,
    Quantity,
    Text,
)

AgreementPlan = Literal["arrearage", "levelized"]


class TimePaymentAgreed(AmendsBilling):
    needs_outcome: ClassVar[bool] = True

    type: Literal["time_payment_agreed"] = "time_payment_agreed"
    plan: AgreementPlan | None = None
    months: Annotated[int, Field(ge=1, le=600)] | None = Field(None, validate_default=True)
    amount: PositiveMoney | None = None
    annual_usage: Quantity | None = None

    @field_validator("months", "amount")
    @classmethod
    def _check_terms(cls, given: object, info: ValidationInfo) -> object:
        if "plan" not in info.data:  # it has a fault of its own
            return given
        name, plan = info.field_name, info.data["plan"]
        if plan and given is not None:
            raise ValueError(f"plan sets its own terms, so it takes no {name}: keep one of the two")
        if not plan and given is None and name == "months":
            raise ValueError("this is required: give the number of months, or else a plan")
        return given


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
