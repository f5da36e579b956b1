"""The bodies of requests and replies, from which the OpenAPI description is made."""

from datetime import date
from decimal import Decimal
from typing import Annotated, Literal

from pydantic import BaseModel, ConfigDict, Field

from meterlaw.facts.outcomes import Outcome


class Applied(BaseModel):
    """What one event gave."""

    outcomes: list[Outcome]
    duplicate: bool = Field(description="It had been applied before, and these are its outcomes.")
    next_tick: date | None = Field(description="The first date on which it needs a `tick`.")


class AgingColumns(BaseModel):
    """By days past the due date. The first six add up to `balance`."""

    not_due: Decimal
    days_1_30: Decimal
    days_31_60: Decimal
    days_61_90: Decimal
    days_over_90: Decimal
    credit: Decimal
    balance: Decimal


class Account(BaseModel):
    account: str
    name: str | None
    service_address: str | None
    tariff: str
    balance: Decimal
    as_of: date
    aging: AgingColumns
    next_tick: date | None


class OutcomePage(BaseModel):
    outcomes: list[Outcome]
    next: str | None = Field(description="The `after` of the next page; null on the last.")


class Outbox(BaseModel):
    outcomes: list[Outcome]


class Acknowledgement(BaseModel):
    model_config = ConfigDict(extra="forbid", strict=True)

    ids: Annotated[list[str], Field(description="The `id` of each outcome that was delivered.")]


class Acknowledged(BaseModel):
    acknowledged: int


class Reviews(BaseModel):
    reviews: list[Outcome]


class Health(BaseModel):
    status: Literal["ok"]


class Fault(BaseModel):
    field: str | None
    message: str
    mend: str | None


class ProblemDetails(BaseModel):
    """As in RFC 9457. `field` and `mend` are those of the first of the `problems`."""

    title: str
    status: int
    detail: str
    field: str | None
    mend: str | None
    problems: list[Fault]
