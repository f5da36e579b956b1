"""A payment that fails after a five-day notice, and the time to make it good."""

from datetime import date
from decimal import Decimal
from typing import ClassVar

from meterlaw.facts.base import Fact, Record
from meterlaw.facts.billing.ledger import Ledger
from meterlaw.facts.conclusions import Notice
from meterlaw.facts.dates import add_days


class Cure(Record):
    """What must be paid again, and by when, to prevent disconnection."""

    owed: Decimal
    cure_by: date
    notice_due: date
    # Whether the deadline has passed, and its decision has been given.
    lapsed: bool = False
    # The ids of the payments that failed. The first release did not keep them.
    payments: tuple[str, ...] = ()

    @property
    def deadline(self) -> date:
        return max(self.cure_by, self.notice_due)

    @property
    def wakes_on(self) -> date | None:
        return None if self.lapsed else add_days(self.deadline, 1)

    def at_stake(self, ledger: Ledger) -> Decimal:
        """What is past due once the deadline has passed."""
        return ledger.past_due(add_days(self.deadline, 1))

    def concerns(self, payment: str) -> bool:
        return not self.payments or payment in self.payments


class CureDay(Fact):
    """The last day to pay again, and the due date of the notice that the payment followed."""

    cure_by: date
    notice_due: date
    working: str


class StillToCure(Fact):
    """An earlier failed payment has not been made good yet."""

    cure: Cure
    working: str


class Shortfall(Fact):
    """What must be paid again of a payment that failed, and the terms for doing so."""

    cure: Cure
    # Whether other payments cover it.
    made_good: bool
    working: str

    @property
    def owed(self) -> Decimal:
        return self.cure.owed


class CureOpened(Fact):
    """The time to pay again begins."""


class CureDue(Fact):
    """Today's bill must show what is to be paid again, and by when."""

    amount: Decimal
    by: date


class Repayment(Fact):
    """What is left of a failed payment after one that was made in time."""

    left: Decimal
    working: str


class CureLapse(Fact):
    """The time to pay again has run out."""

    working: str


class CureEnded(Fact):
    """The failed payment no longer puts service at risk."""

    working: str


class PaymentFailed(Notice):
    code: ClassVar[str] = "payment_failed"

    amount: Decimal
    cure_by: date
