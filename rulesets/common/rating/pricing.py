"""The prices that apply to a period, and what its lines come to."""

from collections.abc import Iterator
from datetime import date
from itertools import pairwise
from typing import NoReturn

from meterlaw.engine.rules import Prices, Utility, rule
from meterlaw.facts.billing.bills import Difference, Rated, Rerating
from meterlaw.facts.billing.lines import DemandCharge, MonthlyCharge, ScheduleLine
from meterlaw.facts.billing.rating import Minimum, PriceChange, Proration, Rate, Service, Therms
from meterlaw.facts.conditions import above
from meterlaw.facts.dates import spoken
from meterlaw.facts.errors import refusal
from meterlaw.facts.money import dollars, figure, total
from meterlaw.facts.rates import Rates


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


def _days_by_prices(service: Service, prices: Prices) -> dict[tuple[str, Rates], int]:
    changes: dict[date, str] = dict(service.schedule_changes)
    cuts = sorted({*changes, *prices.may_change(service.start, service.end)})
    schedule, days = service.schedule, dict[tuple[str, Rates], int]()
    for start, end in pairwise([service.start, *cuts, service.end]):
        schedule = changes.get(start, schedule)
        key = schedule, prices.schedule(schedule, start)
        days[key] = days.get(key, 0) + (end - start).days
    return days


@rule()
def apply_prices(
    service: Service, prorations: list[Proration], therms: Therms | None, prices: Prices
) -> Rate | PriceChange:
    """A period is rated at the prices of its schedule that were in force during it."""
    days = _days_by_prices(service, prices)
    rates = [
        rate_of(
            schedule,
            priced,
            job=service.job,
            usage=therms.quantity if therms else service.usage,
            unit="therms" if therms else "kWh",
            demand_kw=service.demand_kw,
            basic_load_kw=service.basic_load_kw,
            facilities_charge=service.facilities_charge,
            period_days=service.days,
            proration=prorations[0] if prorations else None,
        )
        for schedule, priced in days
    ]
    if len(rates) == 1:
        return rates[0]
    held = ", then ".join(f"for {count} days" for count in days.values())
    working = f"{len(rates)} sets of prices were in force: {held}"
    return PriceChange(
        job=service.job, rates=tuple(rates), days=tuple(days.values()), working=working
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


@rule()
def total_schedule_lines(
    service: Service, lines: list[ScheduleLine], minimums: list[Minimum], therms: Therms | None
) -> Rated:
    """The schedule's billing is the sum of its rounded lines, the minimum included."""
    scheduled = total([line.amount for line in lines])
    terms = " + ".join([dollars(line.amount) for line in lines if line.amount])
    return Rated(
        job=service.job,
        service=service,
        usage=therms.quantity if therms else service.usage,
        scheduled=scheduled,
        monthly=total([line.amount for line in lines if type(line) is MonthlyCharge]),
        demand=total([line.amount for line in lines if type(line) is DemandCharge]),
        minimum=total([minimum.amount for minimum in minimums]),
        working=f"{terms} = {dollars(scheduled)}" if "+" in terms else dollars(scheduled),
    )


@rule()
def compare_with_bill(rerating: Rerating, rated: Rated, utility: Utility) -> Difference:
    """A bill is rated again at the prices of its own period."""
    bill = rerating.bill
    amount = rated.scheduled - bill.scheduled
    usage = "" if rated.usage is None else f" for {figure(rated.usage)} {utility.billed_unit}"
    return Difference(
        job=rerating.job,
        bill_date=bill.date,
        amount=amount,
        corrected=rated.onto(bill).but(new_charges=bill.new_charges + amount),
        working=f"the bill of {spoken(bill.date)} comes to {dollars(rated.scheduled)}{usage} on "
        f"schedule {rated.service.last_schedule}, less {dollars(bill.scheduled)} billed "
        f"= {dollars(amount)}",
    )
