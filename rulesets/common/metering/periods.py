"""The period that a read closes, and the service that is billed for it."""

from collections.abc import Iterator
from decimal import Decimal
from typing import NoReturn

from meterlaw.engine.rules import History, Prices, rule
from meterlaw.facts.base import Keep
from meterlaw.facts.billing.account import Account, ServiceEnd
from meterlaw.facts.billing.bills import Billing
from meterlaw.facts.billing.meters import (
    BillingDemand,
    BillingPeriodDecision,
    EstimateObjection,
    Meter,
    Period,
    Register,
    Usage,
)
from meterlaw.facts.billing.rating import Service
from meterlaw.facts.billing.standing import BillRecord
from meterlaw.facts.conditions import OWN, before, below
from meterlaw.facts.dates import add_days
from meterlaw.facts.errors import refusal
from meterlaw.facts.events import MeterVisit
from meterlaw.facts.money import whole
from meterlaw.rulesets.common.accounts.opening import schedules_between


def meter_of(account: Account, name: str | None, history: History) -> Meter:
    """A meter that has not been seen before starts at the opening."""
    known = history.get(Meter, name)
    return known or Meter(name=name, billed_through=account.opened, last_actual=account.opened)


def register_of(account: Account, meter: Meter, reading: Decimal) -> Register:
    return Register(
        reading=reading,
        last_reading=meter.reading,
        dials=account.dials,
        multiplier=account.multiplier,
        carried=meter.carried,
    )


@rule()
def open_period(
    visit: MeterVisit, account: Account, history: History, prices: Prices
) -> Iterator[Period | Register]:
    """Each meter is billed on its own, from the end of its last period."""
    meter = meter_of(account, visit.meter, history)
    start, end = visit.period_start or meter.billed_through, visit.period_end or visit.date
    schedule, changes = schedules_between(account, history, start, end)
    last_day = max(add_days(end, -1), min(start, end))
    reading = getattr(visit, "reading", None)
    yield Period(
        start=start,
        end=end,
        meter=meter,
        schedule=schedule,
        schedule_changes=changes,
        metered=prices.schedule(changes[-1][1] if changes else schedule, last_day).metered,
        estimated=visit.type == "missed_read",
        final=visit.type == "service_ended",
        measured=not (reading is None and visit.usage is None and visit.therms is None),
    )
    if reading is not None:
        yield register_of(account, meter, reading)


@rule(when=[Period.where(start=before(OWN.billed_through))])
def refuse_overlap(period: Period) -> NoReturn:
    """No day is billed twice, or from before the account opened."""
    raise refusal(
        "period_start",
        f"the period starts on {period.start}, but this meter's next period cannot start "
        f"before {period.billed_through}",
        "Correct the date, or name the meter if it is another one.",
    )


@rule(when=[Period.where(days=below(0))])
def refuse_backward_period(period: Period) -> NoReturn:
    """A period cannot end before it starts."""
    raise refusal(
        "period_end",
        f"the period ends on {period.end}, but the meter is already billed to {period.start}",
        "Correct the date, or name the meter if it is another one.",
    )


@rule(when=[Period.where(days=0, final=False), Usage])
def refuse_empty_period(period: Period) -> NoReturn:
    """Only a final bill may cover no days."""
    raise refusal(
        "date",
        f"the period starts and ends on {period.end}, so there is nothing to bill",
        "Remove the event if it is a repeat, name its meter, or give its period_start.",
    )


@rule(when=[Period.where(meter_closed=True)])
def refuse_closed_meter(period: Period) -> NoReturn:
    """A meter has one final bill."""
    raise refusal(
        "type",
        f"this meter's service ended on {period.billed_through}",
        "Payments and corrections still apply; open a new account for new service.",
    )


@rule(unless=[BillingPeriodDecision, EstimateObjection])
def bill_period(
    visit: MeterVisit,
    period: Period,
    usage: Usage,
    account: Account,
    demand: BillingDemand | None,
    history: History,
) -> Iterator[Service | Billing | Keep]:
    """A period whose usage is known is billed."""
    number, reading = history.count(BillRecord), getattr(visit, "reading", None)
    before = period.meter
    after = _meter_after(period, usage, account, reading, number).but(
        billed_through=period.end,
        demand_kw=demand.kw if demand else None,
        billed=True,
        closed=period.final,
    )
    yield Service(
        start=period.start,
        end=period.end,
        billed=visit.date,
        schedule=period.schedule,
        schedule_changes=period.schedule_changes,
        initial_or_final=period.final or not (before.billed or account.continuing),
        usage=usage.quantity,
        therms=usage.therms,
        demand_kw=after.demand_kw,
        basic_load_kw=account.basic_load_kw,
        facilities_charge=account.facilities_charge,
        heating_value=visit.heating_value,
        normal_temperature=visit.normal_temperature,
        temperature_corrected=account.temperature_corrected,
        pressure_corrected=account.pressure_corrected,
        town=account.town,
        atmospheric_pressure=account.atmospheric_pressure,
        delivery_pressure=account.delivery_pressure,
        paperless=account.paperless,
        metered=period.metered,
    )
    shown = after.estimated_reading if period.estimated else reading
    began = _shown_reading(before) if period.estimated else before.reading
    yield Billing(
        number=number,
        date=visit.date,
        start=period.start,
        end=period.end,
        schedule=period.schedule_changes[-1][1] if period.schedule_changes else period.schedule,
        meter=before.name,
        start_reading=None if shown is None else began,
        end_reading=shown,
        metered=period.metered,
        estimated=period.estimated,
        final=period.final,
    )
    yield Keep(after)


@rule(when=[Billing.where(final=True)], unless=[ServiceEnd])
def end_service(billing: Billing) -> Keep:
    """Service ends with its final bill."""
    return Keep(ServiceEnd(date=billing.date))


def _meter_after(
    period: Period, usage: Usage, account: Account, reading: Decimal | None, bill: int
) -> Meter:
    meter = period.meter
    fresh = Meter(name=meter.name, billed_through=period.end, last_actual=period.end)
    if reading is not None:
        return fresh.but(reading=reading)
    if period.estimated:
        meter = meter.but(estimates_in_a_row=meter.estimates_in_a_row + 1)
    else:
        meter = meter.but(estimates_in_a_row=0, last_actual=period.end)
    if meter.reading is None or usage.quantity is None:
        # The register's next advance could not be told apart from what is billed here.
        return fresh.but(estimates_in_a_row=meter.estimates_in_a_row, last_actual=meter.last_actual)
    shown = _shown_reading(meter) or 0
    meter = meter.but(
        estimated_reading=_on_dials(shown + usage.quantity / account.multiplier, account)
    )
    if period.estimated:
        return meter.but(estimates=(*meter.estimates, bill))
    return meter.but(carried=meter.carried - usage.quantity)


def _shown_reading(meter: Meter) -> Decimal | None:
    return meter.reading if meter.estimated_reading is None else meter.estimated_reading


def _on_dials(reading: Decimal, account: Account) -> Decimal:
    return whole(reading) % 10**account.dials if account.dials else whole(reading)
