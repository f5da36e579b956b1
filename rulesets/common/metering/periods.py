"""The period that a read closes."""

from collections.abc import Iterable, Iterator
from typing import NoReturn

from meterlaw.engine.rules import History, Prices, rule
from meterlaw.facts.billing.account import Account
from meterlaw.facts.billing.bills import Bill
from meterlaw.facts.billing.meters import (
    BillingDemandDecision,
    EstimatedBillDecision,
    Meter,
    Period,
    Usage,
)
from meterlaw.facts.billing.payments import PaymentApplied
from meterlaw.facts.billing.registers import Register
from meterlaw.facts.billing.standing import Rated
from meterlaw.facts.conditions import OWN, before, below
from meterlaw.facts.errors import refusal
from meterlaw.facts.events import MeterVisit
from meterlaw.facts.rates import PricedPeriod
from meterlaw.rulesets.common.accounts.opening import schedules_between
from meterlaw.rulesets.common.metering.registers import gearing, register_of
from meterlaw.rulesets.common.rating.pricing import spans_by_prices
from meterlaw.rulesets.common.rating.standing import ratchets_of


def meter_of(account: Account, name: str | None, history: History) -> Meter:
    """A meter that has not been seen before starts at the opening."""
    known = history.get(Meter, name)
    return known or Meter(name=name, billed_through=account.opened, last_actual=account.opened)


@rule(leads_to=[Rated, BillingDemandDecision, EstimatedBillDecision, Bill, PaymentApplied])
def open_period(
    visit: MeterVisit, account: Account, history: History, prices: Prices
) -> Iterator[Period | Register]:
    """Each meter is billed on its own, from the end of its last period."""
    meter = meter_of(account, visit.meter, history)
    start, end = visit.period_start or meter.billed_through, visit.period_end or visit.date
    schedule, changes = schedules_between(account, history, start, end)
    period = Period(
        start=start,
        end=end,
        billed=visit.date,
        meter=meter,
        schedule=schedule,
        schedule_changes=changes,
        estimated=not visit.actual,
        final=visit.type == "service_ended",
        measured=visit.measured,
        metered_kw=getattr(visit, "demand_kw", None),
    )
    yield _with_prices(period, prices)
    if (reading := getattr(visit, "reading", None)) is not None:
        yield register_of(meter, reading, end, *gearing(account, meter, history))


def _with_prices(period: Period, prices: Prices) -> Period:
    """What the period's prices need to know, so that a read that lacks it is not billed."""
    spans = spans_by_prices(period, prices)
    priced = [rates for _, rates in spans]
    return period.but(
        metered=max(spans, key=lambda key: spans[key][-1].end)[1].metered,
        energy_periods=_names(each for rates in priced for each in rates.energy_periods),
        energy_period_sets=tuple(_names(r.energy_periods) for r in priced if r.energy_periods),
        demand_periods=_names(each for rates in priced for each in rates.demand_periods),
        ratchets=ratchets_of(spans),
        export_priced=any(rates.export_price is not None for rates in priced),
    )


def _names(periods: Iterable[PricedPeriod]) -> tuple[str, ...]:
    return tuple(dict.fromkeys(period.name for period in periods))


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
