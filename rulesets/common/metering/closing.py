"""Closing a period: its bill, the service that is rated for it, and where the meter then stands."""

from collections.abc import Iterator, Mapping
from datetime import date
from decimal import Decimal
from typing import Any

from meterlaw.engine.rules import History, rule
from meterlaw.facts.base import Keep
from meterlaw.facts.billing.account import Account, ServiceEnd
from meterlaw.facts.billing.bills import Billing
from meterlaw.facts.billing.meters import (
    BankCycle,
    BillingDemand,
    BillingPeriodDecision,
    EstimateObjection,
    Meter,
    Period,
    PeriodShares,
    PeriodsUnknown,
    Usage,
)
from meterlaw.facts.billing.rating import ByPeriod, Service
from meterlaw.facts.billing.registers import Remainder
from meterlaw.facts.billing.standing import BillRecord
from meterlaw.facts.dates import add_days
from meterlaw.facts.events import MeterVisit
from meterlaw.facts.money import whole
from meterlaw.rulesets.common.metering.registers import gearing


@rule(unless=[BillingPeriodDecision, EstimateObjection, PeriodsUnknown])
def bill_period(
    visit: MeterVisit,
    period: Period,
    usage: Usage,
    account: Account,
    demand: BillingDemand | None,
    shares: PeriodShares | None,
    cycle: BankCycle | None,
    remainder: Remainder | None,
    history: History,
) -> Iterator[Service | Billing | Keep]:
    """A period whose usage is known is billed."""
    number = history.count(BillRecord)
    meter = _meter_after(visit, period, usage, demand, number)
    if remainder:
        meter = meter.left_with(remainder.quantity, remainder.estimates, remainder.rests_on)
    if meter.estimated_reading is not None:
        meter = _estimating_reading(meter, usage, *gearing(account, meter, history))
    service = _service(visit, period, usage, account, meter, number)
    if shares:
        service = service.but(usage_by_period=shares.usage_by_period)
    if cycle:
        service = service.but(bank_ends=_bank_ends(cycle, period))
    yield service
    yield _billing(visit, period, meter, number)
    yield Keep(meter)


@rule(when=[Billing.where(final=True)], unless=[ServiceEnd])
def end_service(billing: Billing) -> Keep:
    """Service ends with its final bill."""
    return Keep(ServiceEnd(date=billing.date))


def by_period(figures: Mapping[str, Decimal] | None) -> ByPeriod:
    return tuple(figures.items()) if figures else ()


def peaks(demands: Mapping[str, Decimal] | None) -> ByPeriod:
    return tuple((name, whole(kw)) for name, kw in demands.items()) if demands else ()


def service_of(account: Account, **particulars: Any) -> Service:
    """A period of service, with all that the account brings to its rating."""
    return Service(
        basic_load_kw=account.basic_load_kw,
        facilities_charge=account.facilities_charge,
        town=account.town,
        paperless=account.paperless,
        **{
            name: account.field(name) for name in account.added if name in Service.__struct_fields__
        },
        **particulars,
    )


def _service(
    visit: MeterVisit, period: Period, usage: Usage, account: Account, after: Meter, number: int
) -> Service:
    return service_of(
        account,
        number=number,
        meter=after.name,
        start=period.start,
        end=period.end,
        billed=visit.date,
        schedule=period.schedule,
        schedule_changes=period.schedule_changes,
        metered=period.metered,
        initial_or_final=period.final or not (period.meter.billed or account.continuing),
        usage=usage.quantity,
        therms=usage.therms,
        exported=getattr(visit, "exported", None),
        usage_by_period=by_period(getattr(visit, "usage_by_period", None)),
        demand_kw=after.demand_kw,
        demand_by_period=after.demand_by_period,
        ratchets=() if after.demand_kw is None else period.ratchets,
        heating_value=visit.heating_value,
        normal_temperature=visit.normal_temperature,
    )


def _bank_ends(cycle: BankCycle, period: Period) -> date:
    return min(cycle.ends, add_days(period.end, -1)) if period.final else cycle.ends


def _billing(visit: MeterVisit, period: Period, after: Meter, number: int) -> Billing:
    before = period.meter
    shown = after.estimated_reading if period.estimated else getattr(visit, "reading", None)
    began = _shown_reading(before) if period.estimated else before.reading
    return Billing(
        number=number,
        date=visit.date,
        start=period.start,
        end=period.end,
        schedule=period.last_schedule,
        meter=before.name,
        start_reading=None if shown is None else began,
        end_reading=shown,
        metered=period.metered,
        estimated=period.estimated,
        final=period.final,
    )


def _meter_after(
    visit: MeterVisit, period: Period, usage: Usage, demand: BillingDemand | None, bill: int
) -> Meter:
    before, estimated = period.meter, period.estimated
    measured_peaks = peaks(getattr(visit, "demand_by_period", None))
    meter = Meter(
        name=before.name,
        billed_through=period.end,
        last_actual=before.last_actual if estimated else period.end,
        estimates_in_a_row=before.estimates_in_a_row + 1 if estimated else 0,
        demand_kw=demand.kw if demand else None,
        demand_by_period=measured_peaks or (before.demand_by_period if estimated else ()),
        billed=True,
        closed=period.final,
    )
    if (reading := getattr(visit, "reading", None)) is not None:
        return meter.but(reading=reading, rests_on=(bill,))
    in_therms = usage.therms is not None
    if before.reading is None or (usage.quantity is None and not (estimated and in_therms)):
        # The register's next advance could not be told apart from what is billed here.
        return meter
    return meter.but(
        reading=before.reading,
        read_on=before.read_on or (None if estimated else before.last_actual),
        estimated_reading=None if in_therms else _shown_reading(before),
        carried=before.carried if estimated else before.carried - (usage.quantity or 0),
        estimates=(*before.estimates, bill) if estimated else before.estimates,
        rests_on=before.rests_on if estimated else (*before.rests_on, bill),
        exchanged=before.exchanged,
        failed=before.failed or getattr(visit, "reason", None) == "meter_failure",
    )


def _shown_reading(meter: Meter) -> Decimal | None:
    return meter.reading if meter.estimated_reading is None else meter.estimated_reading


def _estimating_reading(
    meter: Meter, usage: Usage, multiplier: Decimal, dials: int | None
) -> Meter:
    reading = whole((meter.estimated_reading or 0) + (usage.quantity or 0) / multiplier)
    return meter.but(estimated_reading=reading % 10**dials if dials else reading)
