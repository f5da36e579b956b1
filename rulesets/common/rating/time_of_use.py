"""Energy and demand that are priced by the hour of their use."""

from collections.abc import Iterator
from typing import NoReturn

from meterlaw.engine.rules import rule
from meterlaw.facts.billing.lines import DemandCharge, EnergyCharge
from meterlaw.facts.billing.rating import BlockSizes, PeriodPeak, PeriodShare, Rate, UnknownDemand
from meterlaw.facts.conditions import GIVEN, above
from meterlaw.facts.errors import refusal
from meterlaw.facts.money import ZERO, figure, known, total
from meterlaw.rulesets.common.rating.blocks import LEFT_TO_SCHEDULE, demand_lines, energy_lines


@rule(when=[Rate.where(times_energy=True, usage=above(0), lacks_kw_for_blocks=False)])
def share_usage_among_periods(rate: Rate) -> Iterator[PeriodShare]:
    """Each energy period has the share of the usage that was used in its hours."""
    given = dict(rate.usage_by_period)
    weights = {period: given.get(period.name, ZERO) for period in rate.energy_periods}
    of = total(weights.values())
    for period, weight in weights.items():
        if weight or not of:
            yield PeriodShare(
                job=rate.job,
                part=rate.part,
                period=period,
                weight=weight,
                of=of,
                working=f"{period.name} ({period.spoken}) takes {figure(weight)}/{figure(of)} "
                f"of the {figure(known(rate.usage))} {rate.unit}",
            )


@rule(when=[PeriodShare.where(of=0)])
def refuse_unknown_shares(rate: Rate) -> NoReturn:
    """Usage is not charged by the hour unless its hours are known."""
    names = ", ".join(period.name for period in rate.energy_periods)
    raise refusal(
        "usage_by_period",
        f"schedule {rate.schedule} prices energy by period ({names}), but none of the usage to be "
        "rated is in any of them",
        "Give the read its usage_by_period, or correct the bill by its amount.",
    )


@rule(reading="The bill's whole usage fills the blocks, and each period shares in each.")
def charge_period_energy(
    rate: Rate, share: PeriodShare, scaled: BlockSizes | None
) -> Iterator[EnergyCharge]:
    """An energy period takes its share of each block, at its own prices."""
    return energy_lines(rate, scaled, share)


@rule(when=[Rate.where(times_demand=True)])
def find_period_peaks(rate: Rate) -> Iterator[PeriodPeak]:
    """Each demand period that has a price has its own peak, which no ratchet raises."""
    peaks = dict(rate.demand_by_period)
    for period in rate.demand_periods:
        if any(block.price for block in period.blocks):
            kw = peaks.get(period.name)
            peak = "is not known" if kw is None else f"is {figure(kw)} kW"
            working = f"the highest demand in {period.name} ({period.spoken}) {peak}"
            yield PeriodPeak(job=rate.job, part=rate.part, period=period, kw=kw, working=working)


@rule(when=[PeriodPeak.where(kw=GIVEN)], reading=LEFT_TO_SCHEDULE)
def charge_period_demand(rate: Rate, peak: PeriodPeak) -> Iterator[DemandCharge]:
    """A demand period is charged on its own peak, beside any flat demand charge."""
    return demand_lines(rate, peak.period.blocks, known(peak.kw), peak.period.name)


@rule(when=[PeriodPeak.where(kw=None)])
def miss_period_demand(rate: Rate, peak: PeriodPeak) -> UnknownDemand:
    """A demand period's charge needs its peak."""
    return UnknownDemand(
        text=f"Schedule {rate.schedule} has a demand charge for {peak.period.name}, but "
        "demand_by_period gives no kW for it."
    )
