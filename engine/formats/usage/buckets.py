"""Series that each hold one time-of-use period or tier, joined into whole readings."""

import re
from decimal import Decimal

from meterlaw.engine.formats.options import ReadOptions
from meterlaw.engine.formats.usage.intervals import Interval, total_of
from meterlaw.engine.formats.usage.series import Series, Span
from meterlaw.engine.formats.values.words import squashed

_TIER = re.compile(r"(?i)(tier|block|step) \d+")
_MOST_NAMED = 6


def join_buckets(found: list[Series], options: ReadOptions) -> list[Series]:
    """All are of one meter and fuel. Parts that add up to a total beside them go with it."""
    whole = [each for each in found if not each.intervals[0].parts]
    parted: dict[tuple[object, ...], list[Series]] = {}
    for each in found:
        if each.intervals[0].parts:
            parted.setdefault((each.flow, each.intervals[0].unit, each.from_register), []).append(
                each
            )
    names = {squashed(theirs): ours for theirs, ours in options.periods}
    for listed in parted.values():
        joined = _joined(listed, names)
        totals = [each for each in whole if (each.flow or "used") == (joined.flow or "used")]
        if not any(_takes_parts(total, joined) for total in totals):
            whole.append(joined)
    return whole


def _joined(listed: list[Series], names: dict[str, str]) -> Series:
    by_span: dict[Span, dict[str, Interval]] = {}
    clashes = []
    for each in (each for series in listed for each in series.intervals):
        name = each.parts[0][0] if each.parts else ""
        known = by_span.setdefault((each.start, each.end), {}).setdefault(name, each)
        if known.quantity != each.quantity:
            clashes.append(each)  # to be refused as an overlap
    demand = listed[0].flow == "demand"
    intervals = [_whole(parts, names, demand) for parts in by_span.values()]
    name = " and ".join(list(dict.fromkeys(each.name for each in listed))[:_MOST_NAMED])
    flow = listed[0].flow or "used"
    if listed[0].flow is None and any(each.quantity < 0 for each in intervals):
        flow = "used" if any(each.is_bill for each in intervals) else "net"
    return Series(intervals + clashes, flow, name, from_register=listed[0].from_register)


def _whole(parts: dict[str, Interval], names: dict[str, str], demand: bool) -> Interval:
    tiers = {name for name in parts if _TIER.fullmatch(name)}
    # Tiers and times of use that add up alike are two views of the same usage.
    sums = {total_of(parts[n].quantity for n in each) for each in (tiers, parts.keys() - tiers)}
    kept = {n: each for n, each in parts.items() if n not in tiers} if len(sums) == 1 else parts
    listed = list((kept or parts).items())
    figures: list[Decimal] = [each.quantity for _, each in listed]
    return listed[0][1]._replace(
        quantity=max(figures) if demand else total_of(figures),
        parts=tuple((names.get(squashed(n), n), each.quantity) for n, each in listed),
        estimated=any(each.estimated for _, each in listed),
        again=total_of(each.again for _, each in listed),
    )


def _takes_parts(total: Series, joined: Series) -> bool:
    parts = {(each.start, each.end): each for each in joined.intervals}
    if any(span not in total.by_span for span in parts):
        return False
    if joined.flow != "demand" and any(total.by_span[s] != e.quantity for s, e in parts.items()):
        return False
    total.intervals = [
        each._replace(parts=own.parts, quantity=max(each.quantity, own.quantity))
        if (own := parts.get((each.start, each.end)))
        else each
        for each in total.intervals
    ]
    return True
