"""The charges that stand as lines on a bill."""

from datetime import date
from decimal import Decimal
from typing import ClassVar

from meterlaw.facts.billing.rating import TODAYS_BILL
from meterlaw.facts.conclusions import Charge


class BillLine(Charge):
    """A charge that a bill issued with it takes in."""

    internal: ClassVar[tuple[str, ...]] = ("label",)

    # Lines stand on the bill in this order, and then as they were made.
    place: ClassVar[int] = 1

    label: str


class RatedLine(BillLine):
    """A line that counts toward what a bill stands at, and is rated again with it."""

    joins_on: ClassVar[tuple[str, ...]] = ("job",)
    internal: ClassVar[tuple[str, ...]] = ("label", "job")
    place: ClassVar[int] = -2

    job: int = TODAYS_BILL

    @property
    def issued(self) -> bool:
        return self.job == TODAYS_BILL and bool(self.amount)


class ScheduleLine(RatedLine):
    joins_on: ClassVar[tuple[str, ...]] = ("job", "part")
    internal: ClassVar[tuple[str, ...]] = ("label", "job", "part")
    place: ClassVar[int] = -4

    part: int = 0


class Component(ScheduleLine):
    """A line that counts toward the schedule's minimum."""

    internal: ClassVar[tuple[str, ...]] = ("label", "job", "part", "unweighted")

    # Given for monthly and demand charges that are weighted by the days of their prices.
    unweighted: Decimal | None = None

    @property
    def in_full(self) -> Decimal:
        return self.amount if self.unweighted is None else self.unweighted


class MonthlyCharge(Component):
    code: ClassVar[str] = "monthly_charge"
    place: ClassVar[int] = -7


class BlockCharge(Component):
    period: str | None = None
    block: int
    quantity: Decimal
    price: Decimal


class EnergyCharge(BlockCharge):
    code: ClassVar[str] = "energy_charge"
    place: ClassVar[int] = -6


class DemandCharge(BlockCharge):
    code: ClassVar[str] = "demand_charge"
    place: ClassVar[int] = -5


class BasicCharge(Component):
    code: ClassVar[str] = "basic_charge"


class FacilitiesCharge(Component):
    code: ClassVar[str] = "facilities_charge"


class MinimumCharge(ScheduleLine):
    code: ClassVar[str] = "minimum_charge"
    place: ClassVar[int] = -3


class PaperlessCredit(RatedLine):
    code: ClassVar[str] = "paperless_credit"


class ExportCredit(RatedLine):
    code: ClassVar[str] = "export_credit"
    place: ClassVar[int] = -1

    quantity: Decimal
    price: Decimal


class LeviedLine(RatedLine):
    place: ClassVar[int] = 0

    name: str
    quantity: Decimal | None = None
    price: Decimal | None = None
    base: Decimal | None = None
    percent: Decimal | None = None


class RiderCharge(LeviedLine):
    code: ClassVar[str] = "rider"


class TaxCharge(LeviedLine):
    code: ClassVar[str] = "tax"


class SpecialReadCharge(BillLine):
    code: ClassVar[str] = "special_read_charge"


class HostCharges(BillLine):
    code: ClassVar[str] = "host_charges"


class EssCharges(BillLine):
    code: ClassVar[str] = "ess_charges"


class EstimateAdjustment(BillLine):
    code: ClassVar[str] = "estimate_adjustment"

    bill_date: date


class LatePaymentCharge(BillLine):
    code: ClassVar[str] = "late_payment_charge"

    base: Decimal


class ForceMajeureCredit(RatedLine):
    code: ClassVar[str] = "force_majeure_credit"
    internal: ClassVar[tuple[str, ...]] = ("label", "job", "bill")

    bill: int
    bill_date: date
