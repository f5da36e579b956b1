"""The period of each row of a bill history, from whichever dates the utility chose to give."""

from collections import Counter
from datetime import UTC, datetime, time, timedelta
from itertools import pairwise
from statistics import median_low

from meterlaw.engine.formats.documents.files import InputFile
from meterlaw.engine.formats.usage.clock import fixed, guessed_clock
from meterlaw.engine.formats.usage.history_rows import HistoryRow
from meterlaw.engine.formats.usage.intervals import DAY, LONGEST_SUMMED
from meterlaw.facts.dates import add_months

_LONG_STEP = 1.6
_Dated = tuple[datetime, datetime, HistoryRow]


def complete(meters: list[list[HistoryRow]], file: InputFile) -> None:
    """Afterwards each meter's rows have a start and an end, with fixed offsets."""
    if meters:
        _localize([row for rows in meters for row in rows], file)
        meters = [sorted(rows, key=_anchor) for rows in meters]
        _settle_ends([_with_both_ends(rows) for rows in meters], file)
    for rows in meters:
        _infer_ends(rows, file)


def _infer_ends(rows: list[HistoryRow], file: InputFile) -> None:
    anchors = sorted(set(map(_anchor, rows)))
    steps = [later - earlier for earlier, later in pairwise(anchors)]
    step = median_low(steps) if steps else None
    short = step if step and step <= LONGEST_SUMMED else None
    before, after = dict(pairwise(anchors[::-1])), dict(pairwise(anchors))
    for row in rows:
        previous = before.get(_anchor(row))
        inferred = not (short or row.days or (row.start and row.end))
        if inferred and step and previous and _anchor(row) - previous > step * _LONG_STEP:
            message = f"the row before this one is of {previous:%Y-%m-%d}, so a bill may be missing"
            file.warn(message, "Add it, or a column of days.", row.line)
        if row.date and short and short <= DAY:
            row.start = row.date
        elif row.date:
            row.end = row.date
            mend = "If they are the first days, give --column HEADER=start."
            file.warn("each date is read as the end of its bill's period", mend)
        anchor, length = _anchor(row), DAY * row.days if row.days else short
        if row.end and not row.start:
            row.start = _other_end(row, anchor, length and -length, before.get(anchor), -1, file)
        elif not row.end:
            row.end = _other_end(row, anchor, length, after.get(anchor), 1, file)


def _other_end(
    row: HistoryRow,
    anchor: datetime,
    length: timedelta | None,
    neighbour: datetime | None,
    direction: int,
    file: InputFile,
) -> datetime:
    if length:
        # Some utilities count both the first and the last day.
        counts_both = row.days and neighbour == anchor + length - DAY * direction
        return neighbour if counts_both and neighbour else anchor + length
    if neighbour:
        return neighbour
    message = "the file does not say how long this bill's period is, so one month is taken"
    file.warn(message, "Add a column of days, or both dates.", row.line)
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
    within_days = len({each.date() for each in anchors}) < len(set(anchors))
    clock = guessed_clock(file, min(anchors), within_days=within_days) if in_utc else fixed
    for row in rows:
        row.start, row.end, row.date = (
            moment and clock(moment if moment.tzinfo else moment.replace(tzinfo=UTC))
            for moment in (row.start, row.end, row.date)
        )


def _anchor(row: HistoryRow) -> datetime:
    return next(filter(None, (row.start, row.end, row.date)))
