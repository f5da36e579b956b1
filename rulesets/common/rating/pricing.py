"""The prices that apply to a period, and what its lines come to."""

from collections.abc import Iterator
from datetime import date
from decimal import Decimal
from itertools import pairwise
from operator import attrgetter
from typing import NoReturn

from meterlaw.engine.rules import CompanyPolicy, Prices, rule
from meterlaw.facts.billing.meters import Period
from meterlaw.facts.billing.rating import (
    ByPeriod,
    Netting,
    PriceChange,
    Proration,
    RatchetedDemand,
    Rate,
    Service,
    Therms,
)
from meterlaw.facts.billing.riders import RiderPeriod, RiderSpan
from meterlaw.facts.dates import Span, add_days
from meterlaw.facts.errors import refusal
from meterlaw.facts.rates import Ratchet, Rates

Spans = dict[tuple[str, Rates], list[Span]]


def rate_of(schedule: str, rates: Rates, **quantities: object) -> Rate:
    return Rate(
        schedule=schedule,
        monthly_charge=rates.monthly_charge,
        daily_charge=rates.daily_charge,
        energy=rates.energy,
        energy_periods=rates.energy_periods,
        demand=rates.demand,
        demand_periods=rates.demand_periods,
        export_price=rates.export_price,
        basic_charge_per_kw=rates.basic_charge_per_kw,
        minimum_charge=rates.minimum_charge,
        fractional_minimum=rates.fractional_minimum,
        **quantities,  # type: ignore[arg-type]
    )


def spans_by_prices(service: Service | Period, prices: Prices) -> Spans:
    """Each schedule and set of prices in force during a period, with the days that it held."""
    changes: dict[date, str] = dict(service.schedule_changes)
    cuts = sorted({*changes, *prices.may_change(service.start, service.end)})
    schedule, spans = service.schedule, Spans()
    for start, end in pairwise([service.start, *cuts, service.end]):
        schedule = changes.get(start, schedule)
        rates = prices.schedule(schedule, start)
        # A new list of holidays is no change of prices.
        key = schedule, rates.but(holidays=()) if rates.holidays else rates
        spans.setdefault(key, []).append(Span(start=start, end=end))
    return spans


def peaks_during(spans: list[Span], rates: Rates, given: ByPeriod, kw: Decimal | None) -> ByPeriod:
    """Those given, and those that go without saying: of a period of all hours, or of none."""
    periods, peaks = rates.demand_periods, dict(given)
    days = (add_days(span.start, n) for span in spans for n in range(span.days))
    tables = {id(table): table for day in days for table in [rates.periods_on(day)[1]]}
    met = set().union(*tables.values())
    for period in periods:
        if period.name not in met:
            peaks.setdefault(period.name, Decimal(0))
        elif len(met) == 1 and kw is not None:
            peaks.setdefault(period.name, kw)
    return tuple(peaks.items())


def _in_parts(service: Service, rates: list[Rate], spans: list[list[Span]]) -> PriceChange:
    days = tuple(sum(span.days for span in held) for held in spans)
    held = ", then ".join(f"for {count} days" for count in days)
    return PriceChange(
        job=service.job,
        rates=tuple(rate.but(spans=tuple(each)) for rate, each in zip(rates, spans, strict=True)),
        days=days,
        working=f"{len(rates)} sets of prices were in force: {held}",
    )


def _rider_period(service: Service, rate: Rate, spans: Spans, prices: Prices) -> RiderPeriod | None:
    if not any(prices.optional("riders", span.start) for held in spans.values() for span in held):
        return None
    runs = (
        RiderSpan(start=span.start, days=span.days, schedule=schedule)
        for (schedule, _), held in spans.items()
        for span in held
    )
    return RiderPeriod(
        job=service.job,
        billed=service.billed,
        number=service.number,
        usage=rate.usage,
        unit=rate.unit,
        spans=tuple(sorted(runs, key=attrgetter("start"))),
    )


def _quantities(service: Service, therms: Therms | None, net: Netting | None) -> dict[str, object]:
    """Those that are the same under every set of prices."""
    usage = net.billed_usage if net else service.usage
    return {
        "job": service.job,
        "usage": therms.quantity if therms else usage,
        "unit": "therms" if therms else "kWh",
        "usage_by_period": service.usage_by_period,
        "exported": None if net else service.exported,
        "basic_load_kw": service.basic_load_kw,
        "facilities_charge": service.facilities_charge,
        "period_days": service.days,
    }


@rule()
def apply_prices(
    service: Service,
    prorations: list[Proration],
    therms: Therms | None,
    netting: Netting | None,
    demands: list[RatchetedDemand],
    prices: Prices,
) -> Iterator[Rate | PriceChange | RiderPeriod]:
    """A period is rated at the prices of its schedule that were in force during it."""
    spans = spans_by_prices(service, prices)
    billed, proration = _quantities(service, therms, netting), next(iter(prorations), None)
    ratcheted: dict[Ratchet | None, Decimal] = {each.ratchet: each.kw for each in demands}
    rates = [
        rate_of(
            schedule,
            priced,
            demand_kw=ratcheted.get(priced.ratchet, service.demand_kw),
            demand_by_period=priced.demand_periods
            and peaks_during(held, priced, service.demand_by_period, service.demand_kw),
            proration=proration,
            **billed,
        )
        for (schedule, priced), held in spans.items()
    ]
    yield rates[0] if len(rates) == 1 else _in_parts(service, rates, list(spans.values()))
    if riders := _rider_period(service, rates[0], spans, prices):
        yield riders


@rule(reading="The text does not say how a change of prices within a period is billed.")
def weigh_prices_by_days(change: PriceChange, policy: CompanyPolicy) -> Iterator[Rate]:
    """Old and new prices each count for the share of the days that they covered."""
    for part, (rate, days) in enumerate(zip(change.rates, change.days, strict=True)):
        yield rate.but(part=part, days_in_force=days, rounds_blocks=policy.round_split_blocks)


@rule(when=[Rate.where(prices_energy=True, usage=None)])
def refuse_unknown_usage(rate: Rate) -> NoReturn:
    """A schedule that prices energy needs a usage."""
    raise refusal(
        "daily_kwh",
        f"schedule {rate.schedule} prices energy, but no usage is known for this unmetered period",
        "Give the account a daily_kwh, or give the read a usage.",
    )
