"""The usage and demand of each time-of-use period."""

from collections.abc import Collection, Mapping
from decimal import Decimal
from typing import NoReturn

from meterlaw.engine.rules import History, Utility, rule
from meterlaw.facts.billing.meters import (
    EstimateObjection,
    Estimating,
    Period,
    PeriodShares,
    PeriodsUnknown,
    Split,
    Usage,
)
from meterlaw.facts.billing.registers import Advance
from meterlaw.facts.billing.standing import BillRecord
from meterlaw.facts.conditions import GIVEN, OWN, at_least, other_than
from meterlaw.facts.dates import spoken
from meterlaw.facts.errors import did_you_mean, refusal
from meterlaw.facts.events import ActualRead, MeterVisit
from meterlaw.facts.money import figure, total


def check_names(
    field: str, figures: Mapping[str, Decimal] | None, priced: Collection[str], schedule: str
) -> None:
    """A schedule with no periods prices the total, whatever the parts are called."""
    for name in figures or ():
        if priced and name not in priced:
            message = f"schedule {schedule} has no such period as '{name}'"
            raise refusal(field, message, did_you_mean(name, priced))


@rule(when=[ActualRead.where(by_period=True)])
def check_period_names(read: ActualRead, period: Period) -> None:
    """A read names only periods that its schedule prices."""
    schedule = period.last_schedule
    check_names("usage_by_period", read.usage_by_period, period.energy_periods, schedule)
    check_names("demand_by_period", read.demand_by_period, period.demand_periods, schedule)


@rule(when=[ActualRead.where(usage_by_period=GIVEN), Advance.where(quantity=at_least(0))])
def add_up_split(read: ActualRead, advance: Advance) -> Split:
    """The periods of a read cover all that the register shows since its last actual reading."""
    return Split(total=total((read.usage_by_period or {}).values()), advance=advance.quantity)


@rule(when=[Split.where(total=other_than(OWN.advance))])
def refuse_uneven_split(split: Split, utility: Utility) -> NoReturn:
    """The periods must add up to the usage."""
    raise refusal(
        "usage_by_period",
        f"the periods add up to {figure(split.total)} {utility.unit}, but the register shows "
        f"{figure(split.advance)} since its last actual reading",
        "Correct the reading or the periods. After estimates, the periods cover those too.",
    )


@rule(
    when=[
        ActualRead.where(usage_by_period=None),
        Period.where(time_of_use=True, estimated=False),
        Usage,
    ],
    reading="Usage whose hours are unknown is left to a person.",
)
def question_unsplit_usage(period: Period) -> PeriodsUnknown:
    """A read of a time-of-use schedule is not billed without the usage of each period."""
    return PeriodsUnknown(
        result="review",
        reason="periods_unknown",
        text=f"Schedule {period.last_schedule} prices usage by period "
        f"({', '.join(period.energy_periods)}), and the read has no usage_by_period. "
        "Nothing is billed on it.",
    )


@rule(
    when=[Estimating, Period.where(time_of_use=True)],
    reading="An estimate is shared among the periods as the last actual bill was.",
)
def share_estimate_among_periods(
    visit: MeterVisit, period: Period, history: History
) -> PeriodShares:
    """An estimate takes the company's own split, or else that of the last actual bill."""
    if own := getattr(visit, "usage_by_period", None):
        return PeriodShares(usage_by_period=tuple(own.items()), working="the company's own split")
    for bill in history.newest_first(BillRecord):
        split = bill.service.usage_by_period if bill.service and not bill.estimated else ()
        used = {name for name, usage in split if usage}
        if bill.meter == period.meter.name and all(
            map(used.intersection, period.energy_period_sets)
        ):
            parts = ", ".join(f"{figure(usage)} {name}" for name, usage in split)
            working = f"shared as on the bill of {spoken(history.recall(bill).date)}: {parts}"
            return PeriodShares(usage_by_period=split, working=working)
    return PeriodShares(working="no actual bill shows its usage by these periods")


@rule(
    when=[PeriodShares.where(usage_by_period=None)],
    reading="Usage whose hours are unknown is left to a person.",
)
def find_no_period_shares() -> EstimateObjection:
    """No estimate is made for a time-of-use schedule without shares to go by."""
    return EstimateObjection(
        result="review",
        reason="periods_unknown",
        text="The schedule prices usage by period, and no actual bill shows how it is shared.",
    )
