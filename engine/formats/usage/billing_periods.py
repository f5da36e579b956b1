"""The billing periods that one meter's readings add up to."""

from bisect import bisect_right
from collections.abc import Iterable
from dataclasses import dataclass, field
from datetime import date, timedelta
from decimal import Decimal
from functools import cached_property

from meterlaw.engine.formats.usage.clock import skips_the_hour
from meterlaw.engine.formats.usage.intervals import (
    CLOCK_SLACK,
    DAY,
    DAY_SLACK,
    LONGEST_SUMMED,
    Interval,
    Remarks,
    the_first,
    total_of,
)
from meterlaw.engine.formats.usage.outliers import judge_outliers
from meterlaw.facts.errors import Problem


@dataclass
class Period:
    start: date
    end: date
    used: list[Interval]
    sent_back: list[Interval] = field(default_factory=list)
    demands: list[Interval] = field(default_factory=list)

    @property
    def last(self) -> Interval:
        return self.used[-1]

    @cached_property
    def quantity(self) -> Decimal:
        return total_of(each.quantity for each in self.used)

    @cached_property
    def exported(self) -> Decimal:
        return total_of(each.quantity for each in self.sent_back)

    @property
    def estimated(self) -> bool:
        return all(each.estimated for each in self.used)


def billing_periods(intervals: list[Interval], remarks: Remarks) -> list[Period]:
    """Bills as they are, and shorter readings summed by calendar month."""
    used = _in_sequence((each for each in intervals if each.flow == "used"), remarks, gaps=True)
    sent = _in_sequence((each for each in intervals if each.flow == "sent back"), remarks)
    demands = [each for each in intervals if each.flow == "demand"]
    for listed in (used, sent, demands):
        judge_outliers(listed, remarks)
    if estimates := [each for each in used if each.estimated and not each.is_bill]:
        message = f"estimated readings are included in the months' usage: {len(estimates):,}"
        remarks.warnings.append(estimates[0].remark(message))
    periods = _summed(used)
    _share_out([*sent, *demands], periods, remarks)
    return periods


def _summed(used: list[Interval]) -> list[Period]:
    periods: list[Period] = []
    mostly_bills = 2 * sum(each.is_bill for each in used) >= len(used)
    # Among bills, a period of a few days is a short bill and not a week's reading.
    longest = DAY + DAY_SLACK if mostly_bills else LONGEST_SUMMED
    for each in used:
        if periods and _belongs(each, periods[-1].last, longest):
            periods[-1].used.append(each)
            continue
        start = each.first_day
        if periods:
            start = max(start, _close(periods[-1]))
        periods.append(Period(start, start + DAY, [each]))
    if periods:
        _close(periods[-1])
    return periods


def _close(period: Period) -> date:
    period.end = max(period.end, period.last.day_after)
    return period.end


def _belongs(each: Interval, last: Interval, longest: timedelta) -> bool:
    short = each.end - each.start <= longest and last.end - last.start <= longest
    day, before = each.first_day, last.first_day
    same_month = day.month == before.month and day.year == before.year
    return short and same_month and each.unit == last.unit


def _share_out(intervals: list[Interval], periods: list[Period], remarks: Remarks) -> None:
    """Exports and demand go to the period in which they start."""
    starts, stray = [period.start for period in periods], []
    for each in intervals:
        place = bisect_right(starts, day := each.first_day) - 1
        if place >= 0 and day < periods[place].end:
            period = periods[place]
            (period.demands if each.flow == "demand" else period.sent_back).append(each)
        elif each.quantity:
            stray.append(each)
    if stray:
        message = f"exports or demand on days that have no usage are not billed: {len(stray):,}"
        remarks.warnings.append(stray[0].remark(message))


def _in_sequence(
    intervals: Iterable[Interval], remarks: Remarks, *, gaps: bool = False
) -> list[Interval]:
    kept: list[Interval] = []
    repeats, missing, overlaps = [], [], []
    for each in sorted(intervals, key=lambda each: each[:2]):
        if not kept or kept[-1].end == each.start:
            kept.append(each)
            continue
        last, slack = kept[-1], DAY_SLACK if each.in_days else CLOCK_SLACK
        if last[:4] == each[:4]:
            repeats.append(each)
        elif last.end - each.start > slack or last.start == each.start:
            overlaps.append(_overlap(last, each))
        else:
            if gaps and each.start - last.end > slack and not skips_the_hour(last.end, each.start):
                missing.append(_gap(last, each))
            kept.append(each)
    if repeats:
        message = f"readings that repeat earlier ones were counted once: {len(repeats):,}"
        remarks.warnings.append(repeats[0].remark(message))
    remarks.warnings += the_first(missing, "gaps")
    remarks.problems += the_first(overlaps, "overlaps")
    return kept


def _gap(last: Interval, each: Interval) -> Problem:
    span = f"{last.shown(last.end)} to {each.shown(each.start)}"
    return each.remark(f"there is a gap in the readings from {span}, for which no usage is billed")


def _overlap(last: Interval, each: Interval) -> Problem:
    place = f"line {last.line}" if last.file == each.file else f"{last.file}:{last.line}"
    return each.remark(
        f"the reading from {each.shown(each.start)} overlaps the one at {place}, "
        f"which runs to {last.shown(last.end)}",
        "Remove the wrong one; bill other meters' files, or an archive's, apart.",
    )
