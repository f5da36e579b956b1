"""Which of a download's series are billed. Nothing is counted twice, or left out unsaid."""

from bisect import bisect_left, insort
from datetime import timedelta

from meterlaw.engine.formats.documents.files import InputFile
from meterlaw.engine.formats.usage.buckets import join_buckets
from meterlaw.engine.formats.usage.flows import from_net, settle_flows
from meterlaw.engine.formats.usage.intervals import (
    DAY,
    DAY_SLACK,
    LONGEST_SUMMED,
    Interval,
    total_of,
)
from meterlaw.engine.formats.usage.series import NoUsage, Series, Span
from meterlaw.engine.formats.values.words import shown, squashed
from meterlaw.facts.errors import Problem
from meterlaw.facts.money import ZERO

_MOST_NAMED = 10


def selected(found: list[Series], file: InputFile, problems: list[Problem]) -> list[Interval]:
    by_meter: dict[tuple[str, bool], list[Series]] = {}
    for each in found:
        if each.intervals:
            first = each.intervals[0]
            by_meter.setdefault((first.meter, first.unit == "kWh"), []).append(each)
    intervals: list[Interval] = []
    for listed in by_meter.values():
        listed = join_buckets(listed, file.options)
        settle_flows(listed)
        listed += from_net(listed)
        has_exports = any(each.flow == "sent back" for each in listed)
        for flows in (("used", "net"), ("sent back",), ("demand",)):
            for series, taken in _without_overlap([e for e in listed if e.flow in flows], file):
                intervals += _by_flow(series, taken, has_exports, problems)
    return intervals


def of_the_meter(found: list[Series], file: InputFile) -> list[Series]:
    """Those that --meter names: a meter, the last part of its name, or a section."""
    if (wanted := file.options.meter) is None:
        return found
    named = {each: each.intervals[0].meter for each in found if each.intervals}
    chosen = [
        each
        for each, meter in named.items()
        if squashed(wanted) in map(squashed, (each.choice, meter, *meter.split("/")))
    ]
    kept = set(chosen)
    names = (meter or each.choice for each, meter in named.items() if each not in kept)
    rest = list(filter(None, dict.fromkeys(names)))
    listed = ", ".join(map(shown, rest[:_MOST_NAMED])) + " and more" * (len(rest) > _MOST_NAMED)
    if not chosen:
        mend = f"It has {listed}." if rest else "It names none: leave the option out."
        raise NoUsage(Problem(f"the file has no meter {shown(wanted)}", "--meter", mend))
    if rest:
        file.warn(f"--meter passes over {listed}")
    return chosen


def _without_overlap(found: list[Series], file: InputFile) -> list[tuple[Series, list[Interval]]]:
    """The best kind of series is taken whole, and each of the others where it fills a gap."""
    kinds: dict[tuple[object, ...], list[Series]] = {}
    for each in found:
        kind = (each.flow, each.intervals[0].unit, each.step, each.from_register)
        kinds.setdefault((*kind, bool(each.intervals[0].parts)), []).append(each)
    if len(kinds) == 1:
        return [(each, each.intervals) for each in found]
    covered: list[Span] = []
    taken = []
    for listed in sorted(kinds.values(), key=_preference):
        spans = []
        for series in listed:
            free: list[Interval] = []
            lost: list[Interval] = []
            for one in series.intervals:
                (lost if _is_covered(one, covered) else free).append(one)
            if lost:
                _warn_of(series, lost, file)
            taken.append((series, free))
            spans += [(each.start, each.end) for each in free]
        for span in _runs(spans):
            insort(covered, span)
    return taken


def _preference(listed: list[Series]) -> tuple[float, ...]:
    first, intervals = listed[0], [each for series in listed for each in series.intervals]
    days = sum((each.end - each.start for each in intervals), timedelta()) / DAY
    return (
        first.from_register,
        first.flow == "net",
        intervals[0].unit == "ccf",  # the utility has applied its own factors to therms
        -round(days),
        first.step < LONGEST_SUMMED.total_seconds(),  # bills as they were cut
        bool(intervals[0].parts),
        first.step >= DAY.total_seconds(),  # hours show the periods and the peaks
        -days,
        first.step,
    )


def _is_covered(each: Interval, covered: list[Span]) -> bool:
    slack = DAY_SLACK if each.in_days else timedelta()
    place = bisect_left(covered, (each.end - slack,))
    return place > 0 and covered[place - 1][1] > each.start + slack


def _runs(spans: list[Span]) -> list[Span]:
    runs: list[Span] = []
    for start, end in sorted(spans):
        if runs and start <= runs[-1][1]:
            runs[-1] = runs[-1][0], max(end, runs[-1][1])
        else:
            runs.append((start, end))
    return runs


def _warn_of(series: Series, lost: list[Interval], file: InputFile) -> None:
    whose = "a register's readings" if series.from_register else "readings"
    size = (
        ""
        if series.flow == "demand"
        else f" ({total_of(e.quantity for e in lost):,f} {lost[0].unit})"
    )
    message = (
        f"{whose} of {series.name}{size} cover days that another series has, and are not billed"
    )
    file.warn(message, line=lost[0].line)


def _by_flow(
    series: Series, taken: list[Interval], has_exports: bool, problems: list[Problem]
) -> list[Interval]:
    if series.flow in ("sent back", "demand"):
        sign = abs if series.flow == "sent back" else lambda figure: max(figure, ZERO)
        return [each._replace(quantity=sign(each.quantity), flow=series.flow) for each in taken]
    if series.flow == "used":
        mend = "Correct it, or give --column HEADER=net if what is below zero was sent back."
        problems += (
            Problem(f"{each.quantity} is negative", "usage", mend, line=each.line)
            for each in taken
            if each.quantity < 0
        )
        return taken
    found = []
    for each in taken:
        passes = (each.quantity - each.again, each.again)
        if min(passes) >= 0:
            found.append(each)
            continue
        used = total_of(figure for figure in passes if figure > 0)
        found.append(each._replace(quantity=used, again=ZERO, parts=()))
        if not has_exports:
            found.append(each._replace(quantity=used - each.quantity, flow="sent back", again=ZERO))
    return found
