"""The prices that apply to a period, and what its lines come to."""

from collections.abc import Iterator
from datetime import date
from decimal import Decimal
from itertools import pairwise
from typing import NoReturn

from meterlaw.engine.rules import Prices, rule
from meterlaw.facts.billing.rating import (
    Netting,
    PriceChange,
    Proration,
    RatchetedDemand,
    Rate,
    Service,
    Therms,
)
from meterlaw.facts.conditions import above
from meterlaw.facts.dates import Span
from meterlaw.facts.errors import refusal
from meterlaw.facts.rates import Ratchet, Rates


def rate_of(schedule: str, rates: Rates, **quantities: object) -> Rate:
    return Rate(
        schedule=schedule,
        monthly_charge=rates.monthly_charge,
        energy=rates.energy,
        demand=rates.demand,
        basic_charge_per_kw=rates.basic_charge_per_kw,
        minimum_charge=rates.minimum_charge,
        fractional_minimum=rates.fractional_minimum,
        **quantities,  # type: ignore[arg-type]
    )


def spans_by_prices(service: Service, prices: Prices) -> dict[tuple[str, Rates], list[Span]]:
    """Each schedule and set of prices in force during a period, with the days that it held."""
    changes: dict[date, str] = dict(service.schedule_changes)
    cuts = sorted({*changes, *prices.may_change(service.start, service.end)})
    schedule, spans = service.schedule, dict[tuple[str, Rates], list[Span]]()
    for start, end in pairwise([service.start, *cuts, service.end]):
        schedule = changes.get(start, schedule)
        key = schedule, prices.schedule(schedule, start)
        spans.setdefault(key, []).append(Span(start=start, end=end))
    return spans


@rule()
def apply_prices(
    service: Service,
    prorations: list[Proration],
    therms: Therms | None,
    netting: Netting | None,
    demands: list[RatchetedDemand],
    prices: Prices,
) -> Rate | PriceChange:
    """A period is rated at the prices of its schedule that were in force during it."""
    spans = spans_by_prices(service, prices)
    usage = netting.billed_usage if netting else service.usage
    ratcheted: dict[Ratchet | None, Decimal] = {each.ratchet: each.kw for each in demands}
    rates = [
        rate_of(
            schedule,
            priced,
            job=service.job,
            usage=therms.quantity if therms else usage,
            unit="therms" if therms else "kWh",
            demand_kw=ratcheted.get(priced.ratchet, service.demand_kw),
            usage_by_period=service.usage_by_period,
            demand_by_period=service.demand_by_period,
            exported=None if netting else service.exported,
            basic_load_kw=service.basic_load_kw,
            facilities_charge=service.facilities_charge,
            period_days=service.days,
            proration=prorations[0] if prorations else None,
        )
        for schedule, priced in spans
    ]
    if len(rates) == 1:
        return rates[0]
    days = tuple(sum(span.days for span in held) for held in spans.values())
    held = ", then ".join(f"for {count} days" for count in days)
    return PriceChange(
        job=service.job,
        rates=tuple(
            rate.but(spans=tuple(each)) for rate, each in zip(rates, spans.values(), strict=True)
        ),
        days=days,
        working=f"{len(rates)} sets of prices were in force: {held}",
    )


@rule(reading="The text does not say how a change of prices within a period is billed.")
def weigh_prices_by_days(change: PriceChange) -> Iterator[Rate]:
    """Old and new prices each count for the share of the days that they covered."""
    for part, (rate, days) in enumerate(zip(change.rates, change.days, strict=True)):
        yield rate.but(part=part, days_in_force=days)


@rule(when=[Rate.where(energy_blocks=above(0), usage=None)])
def refuse_unknown_usage(rate: Rate) -> NoReturn:
    """A schedule that prices energy needs a usage."""
    raise refusal(
        "daily_kwh",
        f"schedule {rate.schedule} prices energy, but no usage is known for this unmetered period",
        "Give the account a daily_kwh, or give the read a usage.",
    )
