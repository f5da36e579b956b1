"""Putting a bill on record, for the estimates, plans and corrections that look back at it."""

from meterlaw.engine.rules import rule
from meterlaw.facts.base import Keep
from meterlaw.facts.billing.bills import Billing, BillPosted
from meterlaw.facts.billing.lines import HostCharges
from meterlaw.facts.billing.meters import Period
from meterlaw.facts.billing.rating import TODAYS_BILL
from meterlaw.facts.billing.registers import Advance, Measurement, Register
from meterlaw.facts.billing.standing import BillRecord, Rated


@rule()
def record_bill(
    billing: Billing,
    posted: BillPosted,
    ratings: list[Rated],
    host: HostCharges | None,
    period: Period | None,
    register: Register | None,
    advance: Advance | None,
) -> Keep:
    """A bill stands at its own lines: not at its late charge, fees or a supplier's charges."""
    record = BillRecord(
        number=billing.number,
        date=billing.date,
        meter=billing.meter,
        estimated=billing.estimated,
        new_charges=posted.new_charges,
    )
    if host:
        record = record.but(stands_at=host.amount)
    for rated in ratings:
        if rated.job == TODAYS_BILL:
            record = rated.onto(record).but(stands_at=rated.amount, taxes=rated.taxes)
    if period and register and advance:
        record = record.but(measurement=Measurement.of(period.meter, register, advance.quantity))
    return Keep(record)
