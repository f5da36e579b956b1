"""Wrong bills as they are reported: by a discovery, a corrected read or an approval."""

import datetime
from datetime import date
from decimal import Decimal

from meterlaw.facts.base import Fact, Value
from meterlaw.facts.billing.meters import Meter
from meterlaw.facts.billing.standing import BillRecord
from meterlaw.facts.events import ErrorCause
from meterlaw.facts.money import total


class Misbilled(Value):
    """One wrong bill. The amount is positive where it errs in the direction reported."""

    date: date
    amount: Decimal
    meter: str | None = None
    # What it stands at, where it is on record.
    billed: Decimal | None = None
    # Present where it was rated again; an error given by amount has the numbers of its records.
    corrected: BillRecord | None = None
    numbers: tuple[int, ...] = ()
    carried: bool = False
    # The date of the later bill with which a misread pairs it.
    paired_with: "datetime.date | None" = None

    @property
    def counts_on(self) -> "datetime.date":
        return self.paired_with or self.date


def size_of(bills: tuple[Misbilled, ...]) -> Decimal:
    return total([bill.amount for bill in bills])


class ErrorReport(Fact):
    """An error as it is reported, with the wrong bills whose errors are given by amount."""

    discovered: date
    cause: ErrorCause = "billing_error"
    start_known: bool = True
    wrong_schedule: bool = False
    refund: bool = False
    # Negative where the bill was too high.
    stated: tuple[Misbilled, ...] = ()
    # The bills of a misread, by number, and the date by which the limits judge them all.
    paired: tuple[int, ...] = ()
    paired_with: date | None = None


class NetError(Fact):
    """What the wrong bills should have charged, less what they stand at."""

    amount: Decimal
    bills: tuple[Misbilled, ...]


class UsageRestated(Fact):
    """A discovery gives a bill's usage."""

    bill: int
    bill_date: date
    billed: Decimal | None
    usage: Decimal | None
    # The number of the bill that holds its meter's last reading.
    last_read: int | None


class Misread(Fact):
    """The bill whose read was wrong, its meter, and the next bill that was measured from it."""

    bill: BillRecord
    meter: Meter
    following: BillRecord | None = None

    @property
    def from_register(self) -> bool:
        return self.bill.measurement is not None


class Remeasured(Fact):
    """The bills and the meter, as a corrected read leaves them."""

    bills: tuple[BillRecord, ...]
    meter: Meter
    paired_with: date
    # What the register is then left to show for the days that followed, where that is known.
    usage_after: Decimal | None = None
    working: str


class Approval(Fact):
    """A person has approved what was held. Bills dated before `first` stay out."""

    cause: ErrorCause
    stated: tuple[Misbilled, ...]
    first: date | None = None
    refund: bool = False


class Restatement(Fact):
    """The wrong bills take their right service, whether or not anything is charged for it."""

    cause: ErrorCause
    # Their differences cancel out, so each can stand at its right amount with nothing posted.
    cancels_out: bool = False


class WrongRegister(Fact):
    """The error shows that the meter's register cannot be trusted for the wrong bills' days."""


class CreditOnBill(Fact):
    """All that a discovery would credit, by amount, on a bill that is on record."""

    date: date
    credit: Decimal
    stands_at: Decimal
