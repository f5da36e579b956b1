"""What the season does to usage, as the other accounts of the same tariff show it."""

from collections import Counter
from datetime import date, timedelta
from itertools import pairwise
from math import log
from statistics import median

from meterlaw.engine.audit.leads.series import Series, Span

_FEWEST_PEERS = 4
# So many settle a median, and memory does not grow beyond them.
_MOST_PEERS = 200
_LONGEST_SPAN = timedelta(days=45)
_WEEK = 7

# A tariff's schedule, then the whole tariff, then all who are billed in one unit.
_Group = tuple[str, ...]


def _groups(series: Series) -> list[_Group]:
    return [
        (series.unit, series.tariff, series.schedule),
        (series.unit, series.tariff),
        (series.unit,),
    ]


def _week(day: date) -> int:
    return day.toordinal() // _WEEK


class Seasons:
    """Medians of how fast usage rose or fell in each week, so a few wrong meters move nothing."""

    def __init__(self) -> None:
        self._slopes: dict[_Group, dict[int, list[float]]] = {}
        self._peers: Counter[_Group] = Counter()
        self._levels: dict[_Group, dict[int, float]] = {}

    def take(self, series: Series) -> None:
        short = [
            each
            for each in series.spans
            if each.daily > 0 and each.end - each.start <= _LONGEST_SPAN
        ]
        for group in _groups(series):
            self._peers[group] += 1
            weeks = self._slopes.setdefault(group, {})
            for before, after in pairwise(short):
                first, last = _week(before.middle), _week(after.middle)
                if before.end == after.start and len(weeks.get(first, ())) < _MOST_PEERS:
                    slope = log(after.daily / before.daily) / (last - first)
                    for week in range(first, last):
                        weeks.setdefault(week, []).append(slope)

    def of(self, series: Series, spans: list[Span]) -> list[float] | None:
        """The logarithm of the peers' usage in each span, less a constant. None without peers."""
        group = next((g for g in _groups(series) if self._peers[g] > _FEWEST_PEERS), None)
        if group is None or not (levels := self._level(group)):
            return None
        first, last = min(levels), max(levels)
        found = []
        for span in spans:
            weeks = range(_week(span.start), _week(span.end) + 1)
            if span.end - span.start <= _LONGEST_SPAN:
                weeks = range(_week(span.middle), _week(span.middle) + 1)
            found.append(sum(levels[min(max(week, first), last)] for week in weeks) / len(weeks))
        return found

    def _level(self, group: _Group) -> dict[int, float]:
        if group not in self._levels:
            weeks, level = self._slopes[group], 0.0
            self._levels[group] = {}
            for week in range(min(weeks), max(weeks) + 2) if weeks else ():
                self._levels[group][week] = level
                slopes = weeks.get(week, ())
                level += median(slopes) if len(slopes) >= _FEWEST_PEERS - 1 else 0
        return self._levels[group]
