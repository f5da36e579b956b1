"""Missed reads: the estimate, and whether it may be billed."""

from collections.abc import Iterator
from decimal import Decimal

from meterlaw.engine.rules import History, Utility, rule
from meterlaw.facts.base import Citing
from meterlaw.facts.billing.meters import (
    EstimatedBillDecision,
    EstimateHistory,
    EstimateObjection,
    Estimating,
    MinimumUsage,
    Period,
    Usage,
)
from meterlaw.facts.billing.standing import BillRecord
from meterlaw.facts.conclusions import weightiest
from meterlaw.facts.conditions import GIVEN
from meterlaw.facts.dates import MONTHS_IN_YEAR, add_days, add_months, spoken
from meterlaw.facts.events import MeterVisit, MissedRead, ServiceEnded
from meterlaw.facts.money import figure, whole
from meterlaw.rulesets.common.metering.usage import given_usage

_METHOD = "The text gives no method: we take the same season last year, else the last actual bill."


@rule(when=[MissedRead])
def estimate_missed_read() -> Estimating:
    """A period whose meter was not read is estimated."""
    return Estimating()


@rule(
    when=[ServiceEnded.where(estimated=True)],
    reading="Service must be able to end, so no limit on estimates holds for a final bill.",
)
def estimate_final_bill() -> Estimating:
    """A final bill may be an estimate."""
    return Estimating()


@rule(when=[Estimating, Period.where(measured=True)], unless=[MinimumUsage])
def take_given_estimate(missed: MeterVisit, utility: Utility) -> Usage:
    """The company's own estimate is used where it gives one."""
    return given_usage(missed, utility.unit, "the company's estimate")


@rule(when=[Estimating, Period.where(measured=False, metered=True)], unless=[MinimumUsage])
def find_bills_to_estimate_from(period: Period, history: History) -> EstimateHistory:
    """An estimate is made from the meter's actual bills."""
    day = add_months(add_days(period.start, period.days // 2), -MONTHS_IN_YEAR)
    latest = None
    for bill in history.newest_first(BillRecord):
        service = bill.service
        if bill.meter != period.meter.name or bill.estimated or not service or bill.usage is None:
            continue
        latest = latest or bill
        if service.start <= day < service.end:
            return EstimateHistory(year_ago=bill.date, latest=latest.date, bill=bill.number)
        if service.end <= day:
            break
    return EstimateHistory(latest=latest.date, bill=latest.number) if latest else EstimateHistory()


@rule(when=[EstimateHistory.where(year_ago=GIVEN)], reading=_METHOD)
def estimate_from_last_year(
    found: EstimateHistory, period: Period, history: History, utility: Utility
) -> Usage:
    """Estimate from the daily average of the bill for the same time last year."""
    return _at_daily_average(history.known(BillRecord, found.bill), period, utility.unit)


@rule(when=[EstimateHistory.where(year_ago=None, latest=GIVEN)], reading=_METHOD)
def estimate_from_last_bill(
    found: EstimateHistory, period: Period, history: History, utility: Utility
) -> Usage:
    """With no bill from a year ago, estimate from the daily average of the last actual one."""
    return _at_daily_average(history.known(BillRecord, found.bill), period, utility.unit)


def _at_daily_average(bill: BillRecord, period: Period, unit: str) -> Usage:
    service = bill.rated_service
    in_therms = service.therms is not None
    used = (service.therms if in_therms else service.usage) or Decimal(0)
    estimate, unit = whole(used * period.days / service.days), "therms" if in_therms else unit
    return Usage(
        quantity=None if in_therms else estimate,
        therms=estimate if in_therms else None,
        working=f"{figure(used)} {unit} on the bill of {spoken(bill.date)} × {period.days} days "
        f"÷ its {service.days} days = {figure(estimate)} {unit}",
    )


@rule(
    when=[EstimateHistory.where(latest=None)],
    reading="With nothing to estimate from, the estimate is left to a person.",
)
def find_no_history() -> EstimateObjection:
    """No estimate is made without an actual bill or the company's own figure."""
    return EstimateObjection(
        result="review",
        reason="no_history",
        text="There is no actual bill to estimate from, and the company gave no estimate.",
    )


@rule(when=[Estimating], unless=[EstimateObjection])
def allow_estimate(usage: Usage) -> EstimatedBillDecision:
    """A missed read is billed on an estimate, and the bill is marked so."""
    return EstimatedBillDecision(
        result="eligible", text=f"The period is billed on an estimate: {usage.working}."
    )


@rule(when=[EstimateObjection])
def withhold_estimate(
    objections: list[EstimateObjection],
) -> Iterator[EstimatedBillDecision | Citing]:
    """No bill is issued on an estimate that something stands in the way of."""
    objection = weightiest(objections)
    yield Citing(objection)
    yield EstimatedBillDecision(
        result=objection.result,
        reason=objection.reason,
        text=f"No estimated bill is issued. {objection.text} The next read covers these days too.",
    )
