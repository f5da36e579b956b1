"""An outcome as a host receives it, and the trace line of the rule that gave it."""

import datetime as dt
from decimal import Decimal
from typing import Annotated, Any, Literal, TypeVar

from pydantic import BaseModel, ConfigDict, Field

Kind = Literal["charge", "notice", "decision"]
Verdict = Literal["eligible", "ineligible", "review"]
Recipient = Literal["customer", "third_party", "ess", "commission"]
Basis = Literal["law", "reading", "policy"]

_T = TypeVar("_T")
# A field that does not apply reads as None, and is left out when the outcome is written.
Own = Annotated[_T | None, Field(exclude_if=lambda value: value is None)]


class _Output(BaseModel):
    # A tariff from another package may add fields of its own.
    model_config = ConfigDict(frozen=True, extra="allow", defer_build=True)


class BillAmount(_Output):
    date: dt.date
    amount: Decimal


class PrintedRow(_Output):
    model_config = ConfigDict(from_attributes=True)

    label: str
    amount: Decimal
    role: str


class Outcome(_Output):
    """A charge, a notice or a decision."""

    id: str
    account: str
    date: dt.date
    event: str
    kind: Kind
    code: str
    rule: str
    clause: str
    text: str

    amount: Own[Decimal] = None
    result: Own[Verdict] = None
    reason: Own[str] = None
    recipients: Own[list[Recipient]] = None

    name: Own[str] = None
    period: Own[str] = None
    block: Own[int] = None
    quantity: Own[Decimal] = None
    price: Own[Decimal] = None
    bill_date: Own[dt.date] = None
    base: Own[Decimal] = None
    percent: Own[Decimal] = None
    reverses: Own[str] = None

    period_start: Own[dt.date] = None
    period_end: Own[dt.date] = None
    days: Own[int] = None
    schedule: Own[str] = None
    meter: Own[str] = None
    start_reading: Own[Decimal] = None
    end_reading: Own[Decimal] = None
    usage: Own[Decimal] = None
    unit: Own[str] = None
    ccf: Own[Decimal] = None
    exported: Own[Decimal] = None
    billed_usage: Own[Decimal] = None
    bank: Own[Decimal] = None
    billing_demand: Own[Decimal] = None
    estimated: Own[bool] = None
    new_charges: Own[Decimal] = None
    regulated_charges: Own[Decimal] = None
    ess_charges: Own[Decimal] = None
    included_tax: Own[Decimal] = None
    balance: Own[Decimal] = None
    amount_due: Own[Decimal] = None
    due_date: Own[dt.date] = None
    budget_amount: Own[Decimal] = None
    installment: Own[Decimal] = None

    past_due: Own[Decimal] = None
    current: Own[Decimal] = None
    ess: Own[Decimal] = None
    unapplied: Own[Decimal] = None
    cure_by: Own[dt.date] = None
    cure_amount: Own[Decimal] = None
    rows: Own[list[PrintedRow]] = None
    earliest: Own[dt.date] = None

    excluded: Own[Decimal] = None
    first_bill: Own[dt.date] = None
    last_bill: Own[dt.date] = None
    bill_count: Own[int] = None
    breakdown: Own[list[BillAmount]] = None
    send_by: Own[dt.date] = None
    contents: Own[list[str]] = None

    months: Own[int] = None
    down_payment: Own[Decimal] = None
    address: Own[str] = None
    to_ess: Own[Decimal] = None
    to_customer: Own[Decimal] = None
    answers: Own[str] = None
    decision: Own[str] = None


class TracedFact(_Output):
    """`id` numbers the facts of one event; a record or entry that is only stored has none."""

    type: str
    values: dict[str, Any]
    id: Own[int] = None


class TracedCondition(_Output):
    fact: int
    field: str
    actual: Any
    test: str
    needed: Any


class TracedParameter(_Output):
    name: str
    value: Any
    effective: str
    source: str
    basis: Literal[Basis, "price"]


class TraceLine(_Output):
    """One firing of one rule."""

    account: str
    event: str
    date: dt.date
    tariff: str
    rule: str
    clause: str
    basis: Basis
    facts: list[TracedFact]
    parameters: list[TracedParameter]
    derived: list[TracedFact]
    outcomes: list[str]
    versions: dict[str, str]
    conditions: list[TracedCondition] = Field(default_factory=list)
    unless: list[str] = Field(default_factory=list)
    recalled: list[TracedFact] = Field(default_factory=list)
    kept: list[TracedFact] = Field(default_factory=list)
    dropped: list[TracedFact] = Field(default_factory=list)
