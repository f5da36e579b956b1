"""What an issued bill stands at, and the one way in which it is rated again.

News of a bill is a `Revision`. The bill, and each later one that rests on it, is rated whole as a
job of its own, and its `Difference` is what remains to be charged or credited.
"""

import datetime
from datetime import date
from decimal import Decimal
from typing import ClassVar, get_args

from meterlaw.facts.base import Entry, Fact, Value
from meterlaw.facts.billing.rating import Job, Service
from meterlaw.facts.billing.registers import Measurement
from meterlaw.facts.conclusions import Decision
from meterlaw.facts.errors import RulesetError
from meterlaw.facts.events import UnlawfulCause
from meterlaw.facts.money import ZERO, total

WRONG_REGISTER_CAUSES = ("meter_error", *get_args(UnlawfulCause))

Taxes = tuple[tuple[str, Decimal], ...]
Rises = tuple[tuple[date, Decimal], ...]


class BillRecord(Entry):
    """An issued bill, with all that has since been learned of it."""

    number: int
    date: date
    meter: str | None = None
    estimated: bool = False
    # Its own lines, plus every true-up, correction and relief that was charged or credited for it.
    stands_at: Decimal = ZERO
    taxes: Taxes = ()
    # What true-ups and discoveries have added and no credit has taken back, by its due date.
    rises: Rises = ()
    # What it stands at, with the late charge, fees and whatever else the bill carried.
    new_charges: Decimal = ZERO
    # Absent where the host rated the bill.
    service: Service | None = None
    # In kWh or therms, and what a net-metering bank left of it.
    usage: Decimal | None = None
    billed_usage: Decimal | None = None
    # Absent where the usage did not come from a register.
    measurement: Measurement | None = None
    # A correction gave its usage, or showed that the register cannot be trusted for its days.
    usage_stated: bool = False
    register_wrong: bool = False
    # Its true-up was too late to be collected.
    shortfall_barred: bool = False
    # The first release may have corrected it by an amount, of which it kept no record.
    standing_in_doubt: bool = False
    # What the first release kept in place of `stands_at`. Only the upgrade reads them.
    scheduled: Decimal = ZERO
    relieved: Decimal = ZERO

    @property
    def key(self) -> int:
        return self.number

    @property
    def rated_service(self) -> Service:
        if self.service is None:
            raise RulesetError(f"The bill of {self.date} was rated by the host.")
        return self.service

    def serving(self, **changes: object) -> "BillRecord":
        return self.but(service=self.rated_service.but(**changes))

    def moved_by(self, amount: Decimal) -> "BillRecord":
        """A credit takes back the latest rises first."""
        rises, credit = list(self.rises), -amount
        while credit > 0 and rises:
            due, rise = rises.pop()
            rises += [(due, rise - credit)] if rise > credit else []
            credit -= rise
        return self.but(
            stands_at=self.stands_at + amount,
            new_charges=self.new_charges + amount,
            rises=tuple(rises),
        )

    def noting_rise(self, before: Decimal, due: datetime.date) -> "BillRecord":
        rise = self.stands_at - before
        return self.but(rises=(*self.rises, (due, rise))) if rise > 0 else self


class Rated(Job):
    """What a period comes to: its schedule's lines, credits, riders and taxes."""

    service: Service
    amount: Decimal
    taxes: Taxes = ()
    usage: Decimal | None = None
    billed_usage: Decimal | None = None
    bank: Decimal | None = None
    billing_demand: Decimal | None = None
    working: str

    @property
    def exported(self) -> Decimal | None:
        return self.service.exported

    def onto(self, bill: BillRecord) -> BillRecord:
        service = self.service.but(job=0) if self.job else self.service
        return bill.but(service=service, usage=self.usage, billed_usage=self.billed_usage)


class Revision(Fact):
    """There is news of an issued bill. Its record here holds the service as it really was."""

    bill: BillRecord
    # False where the news is only of relief: what a correction found then still holds.
    of_service: bool = True


class Rerating(Job):
    """An issued bill is being rated again."""

    bill: BillRecord
    # Whether a change to an earlier bill reached it, through a ratchet or a bank.
    carried: bool = False
    of_service: bool = True


class WithoutRelief(Job):
    """This job rates a bill without today's relief, beside the one that rates it with it."""

    beside: int


class Baseline(Job):
    """What a bill comes to without today's relief."""

    amount: Decimal
    taxes: Taxes = ()


class Difference(Job):
    """What an issued bill should come to, less what it stands at."""

    bill_date: date
    amount: Decimal
    # With its right service, but standing where it stood.
    revised: BillRecord
    taxes: Taxes = ()
    carried: bool = False
    working: str

    @property
    def corrected(self) -> BillRecord:
        """The record once the difference is charged or credited."""
        return self.revised.moved_by(self.amount).but(taxes=self.taxes)


class EstimateShare(Fact):
    """An estimated bill's share of what the register has since shown."""

    bill: BillRecord
    usage: Decimal

    @property
    def register_wrong(self) -> bool:
        return self.bill.register_wrong


class Uncollectable(Job):
    """An estimate is too old for its shortfall to be collected."""


class BillChange(Value):
    """How much more a bill should have been; negative where it should have been less."""

    date: date
    amount: Decimal
    # Absent for a bill that is not on record.
    number: int | None = None
    rises: Rises = ()

    def as_of(self, day: datetime.date) -> Decimal:
        """A fall that only takes back what was not yet past due on a day is none for that day."""
        if self.amount >= 0:
            return self.amount
        return min(self.amount + total([rise for due, rise in self.rises if due >= day]), ZERO)


class BillsPutRight(Fact):
    """These bills were wrong, and so is any late charge that rested on them."""

    changes: tuple[BillChange, ...]


class EstimateAdjustmentDecision(Decision):
    code: ClassVar[str] = "estimate_adjustment"

    bill_date: date
    excluded: Decimal


class StandingDecision(Decision):
    code: ClassVar[str] = "bill_standing"

    bill_date: date
