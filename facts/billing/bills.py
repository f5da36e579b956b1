"""A bill: as it is being made, as it is sent, and as it is remembered."""

from datetime import date
from decimal import Decimal
from typing import ClassVar, Literal

from meterlaw.facts.base import Fact, Value
from meterlaw.facts.billing.ledger import Movement, Posted
from meterlaw.facts.billing.standing import BillRecord as BillRecord
from meterlaw.facts.billing.standing import Rerating as Rerating
from meterlaw.facts.conclusions import Charge, Notice
from meterlaw.facts.money import ZERO


class Billing(Fact):
    """A bill is issued today."""

    number: int
    start: date
    end: date
    date: date
    schedule: str
    meter: str | None = None
    start_reading: Decimal | None = None
    end_reading: Decimal | None = None
    rated_by_host: bool = False
    metered: bool = True
    estimated: bool = False
    final: bool = False


class BillPosted(Posted):
    """The account once today's bill is entered."""

    # The last bill's balance. In state from the first release, that when the next one came.
    previous: Decimal
    previous_was_billed: bool = True
    movements: tuple[Movement, ...] = ()
    new_charges: Decimal
    ess_charges: Decimal = ZERO
    # Before any refund that follows the bill.
    balance: Decimal
    # What leads from the balance to the amount due: each by its name, as it is added.
    not_asked: tuple[tuple[str, Decimal], ...] = ()
    amount_due: Decimal
    past_due: Decimal
    # What is not past due, but has an earlier due date than this bill.
    due_earlier: tuple[tuple[date, Decimal], ...] = ()
    due_date: date
    budget_amount: Decimal | None = None
    installment: Decimal | None = None
    working: str


class StatedApart(Fact):
    """The bill must show the company's regulated charges on their own."""


class BillNote(Fact):
    """Words that the bill must carry."""

    text: str


class SmallPrint(BillNote):
    """Values that the bill's template puts into words, under the names of the fields."""

    text: str = ""


class RefundDue(Fact):
    """Any credit that the account is left with is to be paid out."""

    most: Decimal | None = None
    text: str


# A `line` or a `charge` adds to the running sum, which a `subtotal` or the `total` shows.
# `new_charges` is the sum of the charges, and each `part` a share of the total.
RowRole = Literal["line", "charge", "new_charges", "memo", "subtotal", "total", "part"]


class BillRow(Value):
    label: str
    amount: Decimal
    role: RowRole


class Bill(Notice):
    code: ClassVar[str] = "bill"

    period_start: date
    period_end: date
    days: int
    schedule: str
    meter: str | None
    start_reading: Decimal | None
    end_reading: Decimal | None
    usage: Decimal | None
    unit: str | None
    ccf: Decimal | None
    exported: Decimal | None
    billed_usage: Decimal | None
    bank: Decimal | None
    billing_demand: Decimal | None
    estimated: bool
    new_charges: Decimal
    regulated_charges: Decimal | None
    ess_charges: Decimal | None
    included_tax: Decimal | None
    balance: Decimal
    amount_due: Decimal
    due_date: date
    budget_amount: Decimal | None
    installment: Decimal | None
    past_due: Decimal
    cure_by: date | None
    cure_amount: Decimal | None
    rows: tuple[BillRow, ...]


class Refund(Charge):
    code: ClassVar[str] = "refund"
