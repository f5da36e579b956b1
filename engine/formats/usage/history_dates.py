"""The period of each row of a bill history, from whichever dates the utility chose to give."""

from collections import Counter
from datetime import UTC, datetime, time, timedelta
from itertools import pairwise
from statistics import median_low

from meterlaw.engine.formats.documents.files import InputFile
from meterlaw.engine.formats.usage.clock import (
    HOUR,
    Clock,
    comes_twice,
    fixed,
    guessed_clock,
    skips_the_hour,
)
from meterlaw.engine.formats.usage.history_rows import HistoryRow
from meterlaw.engine.formats.usage.intervals import DAY, LONGEST_SUMMED
from meterlaw.facts.dates import add_months
from meterlaw.facts.errors import Problem

_LONG_STEP = 1.6
_STEADY = 2
_Dated = tuple[datetime, datetime, HistoryRow]


def complete(meters: list[list[HistoryRow]], file: InputFile) -> list[Problem]:
    """Afterwards each meter's rows have a start and an end, with fixed offsets.

    Returns what had to be assumed, which a register's readings have no need of.
    """
    doubts: list[Problem] = []
    if meters:
        _localize([row for rows in meters for row in rows], file)
        meters = [sorted(rows, key=_anchor) for rows in meters]
        _settle_ends([_with_both_ends(rows) for rows in meters], file)
    for rows in meters:
        _renumber_hours(rows)
        _infer_ends(rows, doubts)
    return doubts


def _renumber_hours(rows: list[HistoryRow]) -> None:
    """Hours that are counted 1 to 23 or 25 leave the wall clock when it changes."""
    days: dict[datetime, list[HistoryRow]] = {}
    for row in rows:
        if row.hour and row.end:
            days.setdefault(row.end - HOUR * row.hour, []).append(row)
    for midnight, listed in days.items():
        last = max(row.hour or 0 for row in listed)
        back = last == 25 and comes_twice(midnight + HOUR)
        if back or (last == 23 and skips_the_hour(midnight + 2 * HOUR, midnight + 3 * HOUR)):
            for row in listed:
                if row.hour and row.hour >= 3:
                    row.end = midnight + HOUR * (row.hour + (-1 if back else 1))
                    row.start = row.end - HOUR


def _infer_ends(rows: list[HistoryRow], doubts: list[Problem]) -> None:
    if all(row.start and row.end for row in rows):
        return
    anchors = sorted(set(map(_anchor, rows)))
    steps = [later - earlier for earlier, later in pairwise(anchors)]
    step = median_low(steps) if steps else None
    short = step if step and step <= LONGEST_SUMMED else None
    before, after = dict(pairwise(anchors[::-1])), dict(pairwise(anchors))
    from_starts = any(row.start or row.date for row in rows)
    own = _own_lengths(anchors, steps, from_starts) if short and short <= HOUR else {}
    for row in rows:
        previous = before.get(_anchor(row))
        inferred = not (short or row.days or row.length or (row.start and row.end))
        if inferred and step and previous and _anchor(row) - previous > step * _LONG_STEP:
            message = f"the row before this one is of {previous:%Y-%m-%d}, so a bill may be missing"
            doubts.append(Problem(message, mend="Add it, or a column of days.", line=row.line))
        if row.date and (row.length or short or LONGEST_SUMMED) <= DAY:
            row.start = row.date
        elif row.date:
            row.end = row.date
            mend = "If they are the first days, give --column HEADER=start."
            doubts.append(Problem("each date is read as the end of its bill's period", mend=mend))
        anchor = _anchor(row)
        length = DAY * row.days if row.days else row.length or own.get(anchor, short)
        if row.end and not row.start:
            row.start = _other_end(row, anchor, length and -length, before.get(anchor), -1, doubts)
        elif not row.end:
            row.end = _other_end(row, anchor, length, after.get(anchor), 1, doubts)
            row.from_start = True


def _own_lengths(
    anchors: list[datetime], steps: list[timedelta], from_starts: bool
) -> dict[datetime, timedelta]:
    """A meter may change from hours to quarters. A step that is taken only once is a gap."""
    if not from_starts:
        anchors, steps = anchors[::-1], steps[::-1]
    lengths, length = {}, median_low(steps)
    for at, anchor in enumerate(anchors):
        if at < len(steps):
            steady = steps[at] <= HOUR and steps[at : at + _STEADY] == [steps[at]] * _STEADY
            length = steps[at] if steady or steps[at] < length else length
        lengths[anchor] = length
    return lengths


def _other_end(
    row: HistoryRow,
    anchor: datetime,
    length: timedelta | None,
    neighbour: datetime | None,
    direction: int,
    doubts: list[Problem],
) -> datetime:
    if length:
        # Some utilities count both the first and the last day.
        counts_both = row.days and neighbour == anchor + length - DAY * direction
        return neighbour if counts_both and neighbour else anchor + length
    if neighbour:
        return neighbour
    message = "the file does not say how long this bill's period is, so one month is taken"
    doubts.append(Problem(message, mend="Add a column of days, or both dates.", line=row.line))
    return datetime.combine(add_months(anchor.date(), direction), anchor.timetz())


def _with_both_ends(rows: list[HistoryRow]) -> list[_Dated]:
    return [(row.start, row.end, row) for row in rows if row.start and row.end and not row.exact]


def _settle_ends(meters: list[list[_Dated]], file: InputFile) -> None:
    """Move inclusive ends, such as the 31st or 00:59, to the first moment after the period."""
    dated = [each for listed in meters for each in listed]
    if any(moment.time() != time() for start, end, _ in dated for moment in (start, end)):
        for start, end, row in dated:
            late = (end.minute + 1) % 5 == 0 and start.minute % 5 == 0
            row.end = end.replace(second=0) + timedelta(minutes=1) if late else end
    elif dated and _ends_are_inclusive(meters, dated, file):
        for listed in meters:
            starts = {start for start, _, _ in listed}
            for start, end, row in listed:
                row.end = end if end in starts and end != start else end + DAY


def _ends_are_inclusive(meters: list[list[_Dated]], dated: list[_Dated], file: InputFile) -> bool:
    """Told by where the next period starts, or else by a count of days or a whole month."""
    joins = (pair for listed in meters for pair in pairwise(listed))
    votes = Counter((later[0] - earlier[1]).days for earlier, later in joins)
    if not votes[0] + votes[1]:
        votes.update(row.days - (end - start).days for start, end, row in dated if row.days)
        votes[1] += sum(
            start == end or start.day == 1 == (end + DAY).day for start, end, _ in dated
        )
    if not votes[0] + votes[1]:
        file.warn("nothing shows whether an end date is a day of its period; it is taken not to be")
    return votes[1] > votes[0]


def _localize(rows: list[HistoryRow], file: InputFile) -> None:
    anchors = [_anchor(row) for row in rows]
    in_utc = not file.options.timezone and all(each.utcoffset() == timedelta() for each in anchors)
    clock: Clock = fixed
    if in_utc:
        within_days = len({each.date() for each in anchors}) < len(set(anchors))
        clock = guessed_clock(file, min(anchors), within_days=within_days, shows_hours=True)
    elif anchors[0].tzinfo:
        file.note(f"zone: {file.options.timezone or f'as written, from {anchors[0].tzname()}'}")
    else:
        file.note("zone: none is given, so times are taken as written")
    for row in rows:
        row.start, row.end, row.date = (
            moment and (clock(moment) if moment.tzinfo else moment.replace(tzinfo=UTC))
            for moment in (row.start, row.end, row.date)
        )


def _anchor(row: HistoryRow) -> datetime:
    return next(filter(None, (row.start, row.end, row.date)))
