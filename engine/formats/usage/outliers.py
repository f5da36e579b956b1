"""Readings far beyond the rest, which are more often a fault of the feed than usage."""

from statistics import median_low

from meterlaw.engine.formats.usage.intervals import Interval, Remarks, the_first
from meterlaw.facts.money import plain

# Times the usual reading. A car charger is 50 quiet hours, and a winter's gas bill 20 of summer.
_FAR_FOR_DAYS, _FAR_FOR_HOURS = 25, 100
# No meter gives this. It is refused, lest a bill for millions go out under a warning.
_ABSURD = 100_000


def judge_outliers(intervals: list[Interval], remarks: Remarks) -> None:
    rates = [(_rate(each), each) for each in intervals if each.quantity]
    if len(rates) < 2:
        return
    usual = median_low(rate for rate, _ in rates)
    # A load that is often high, such as a pump's, is no outlier however low it idles.
    often = sorted(rate for rate, _ in rates)[(len(rates) - 1) * 9 // 10]
    far, absurd = [], []
    for rate, each in rates:
        if rate > usual * (_FAR_FOR_DAYS if each.in_days else _FAR_FOR_HOURS) and (
            rate > often * 10 or len(rates) < 100
        ):
            unit = "kW" if each.flow == "demand" else each.unit
            message = (
                f"the reading of {plain(each.quantity):,f} {unit} from {each.shown(each.start)} "
                f"is far beyond the rest: {rate / usual:,.0f} times the usual"
            )
            if rate > usual * _ABSURD and each.quantity > _ABSURD:
                absurd.append(each.remark(message, "Correct it, or remove it and leave a gap."))
            else:
                far.append(each.remark(message, "It is billed as it stands: check it."))
    remarks.warnings += the_first(far, "readings far beyond the rest")
    remarks.problems += the_first(absurd, "readings far beyond the rest")


def _rate(each: Interval) -> float:
    seconds = 1 if each.flow == "demand" else (each.end - each.start).total_seconds()
    return float(each.quantity) / seconds
