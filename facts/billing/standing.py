"""What an issued bill stands at, and the one way in which it is rated again."""

from datetime import date
from decimal import Decimal
from typing import ClassVar

from meterlaw.facts.base import Entry, Fact, Value
from meterlaw.facts.billing.rating import Job, Service
from meterlaw.facts.conclusions import Decision
from meterlaw.facts.errors import RulesetError
from meterlaw.facts.money import ZERO


class BillRecord(Entry):
    """An issued bill, as it stands after any re-rating."""

    number: int
    date: date
    meter: str | None = None
    estimated: bool = False
    new_charges: Decimal = ZERO
    # Absent where the host rated the bill.
    service: Service | None = None
    # In kWh or therms.
    usage: Decimal | None = None
    # The schedule's lines together, two of them apart, and its minimum.
    scheduled: Decimal = ZERO
    monthly: Decimal = ZERO
    demand: Decimal = ZERO
    minimum: Decimal = ZERO
    # Force majeure credits given on it.
    relieved: Decimal = ZERO

    @property
    def key(self) -> int:
        return self.number

    @property
    def rated_service(self) -> Service:
        if self.service is None:
            raise RulesetError(f"The bill of {self.date} was rated by the host.")
        return self.service


class Rated(Job):
    """What the schedule's lines come to for one period."""

    service: Service
    usage: Decimal | None = None
    scheduled: Decimal
    monthly: Decimal = ZERO
    demand: Decimal = ZERO
    minimum: Decimal = ZERO
    working: str

    def onto(self, bill: BillRecord) -> BillRecord:
        return bill.but(
            service=self.service.but(job=0),
            usage=self.usage,
            scheduled=self.scheduled,
            monthly=self.monthly,
            demand=self.demand,
            minimum=self.minimum,
        )


class Rerating(Job):
    """An earlier bill is being rated again."""

    bill: BillRecord


class Difference(Job):
    """What an earlier bill should have been, less what it was."""

    bill_date: date
    amount: Decimal
    corrected: BillRecord
    working: str


class Uncollectable(Job):
    """An estimate is too old for its shortfall to be collected."""


class EstimateHistory(Fact):
    """The dates of the actual bills from which an estimate could be made."""

    year_ago: date | None = None
    latest: date | None = None
    # The number of the one that serves best.
    bill: int | None = None


class BillChange(Value):
    """How much more a bill should have been; negative where it should have been less."""

    date: date
    amount: Decimal
    # Absent for a bill that is not on record.
    number: int | None = None


class BillsPutRight(Fact):
    """These bills were wrong, and so is any late charge that rested on them."""

    changes: tuple[BillChange, ...]


class EstimateAdjustmentDecision(Decision):
    code: ClassVar[str] = "estimate_adjustment"

    bill_date: date
    excluded: Decimal
