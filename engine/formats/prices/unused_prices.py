"""Prices that are well formed, but that no bill would use."""

from collections.abc import Collection, Iterator

from meterlaw.engine.formats.documents.validation import Route
from meterlaw.engine.formats.values.words import shown
from meterlaw.facts.dates import MONTHS_IN_YEAR
from meterlaw.facts.errors import did_you_mean
from meterlaw.facts.prices import PriceEntry
from meterlaw.facts.rates import Rates
from meterlaw.facts.schedules import Schedule

# Where it is, what is wrong, and the mend.
Unused = tuple[Route, str, str]


def unused_prices(entry: PriceEntry, schedules: Collection[str]) -> Iterator[Unused]:
    """`schedules` are those of all the tariff's entries."""
    for place, rider in enumerate(entry.riders or ()):
        for name in rider.schedules or ():
            if name not in schedules:
                message = f"no entry has a schedule {shown(name)}, so no bill of it has this rider"
                yield ("riders", place, "schedules"), message, did_you_mean(name, schedules)
    for name, schedule in entry.schedules.items():
        for field, message, mend in _unused_components(schedule):
            yield ("schedules", name, field), f"this is not used, as {message}", mend


def _unused_components(schedule: Schedule) -> Iterator[tuple[str, str, str]]:
    months = range(1, MONTHS_IN_YEAR + 1)
    givers = [schedule.givers(month) for month in months]
    for field in sorted(schedule.model_fields_set - {"seasons"}):
        if getattr(schedule, field) and all(each.get(field) is not schedule for each in givers):
            yield field, "a season replaces it in every month", "Check the months, or take it out."
    if not any(field in each for each in givers for field in ("ratchet", "holidays")):
        return
    year = [schedule.rates(month) for month in months]
    if any(each.ratchet for each in year) and not any(map(_serves_ratchet, year)):
        mend = "Add demand, or a block per: kw. Demand periods are never ratcheted."
        yield "ratchet", "no price rests on the billing demand", mend
    if any(each.holidays for each in year) and not any(map(_tells_days_apart, year)):
        yield "holidays", "no period is for weekdays or weekends", "Give a period its days."


def _serves_ratchet(rates: Rates) -> bool:
    blocks = (*rates.energy, *(block for each in rates.energy_periods for block in each.blocks))
    return bool(rates.ratchet and (rates.demand or any(block.per == "kw" for block in blocks)))


def _tells_days_apart(rates: Rates) -> bool:
    periods = (*rates.energy_periods, *rates.demand_periods)
    return any(times.days for period in periods for times in period.times)
