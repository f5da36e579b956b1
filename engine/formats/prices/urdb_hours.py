"""A URDB record's hour-by-hour tables as a schedule's periods."""

from collections.abc import Mapping
from itertools import groupby
from typing import Any, NamedTuple

Blocks = list[dict[str, Any]]

HOURS_IN_DAY = 24


class Month(NamedTuple):
    """The period of each hour, counted from 0."""

    weekdays: tuple[int, ...]
    weekends: tuple[int, ...]

    @property
    def periods(self) -> list[int]:
        return sorted({*self.weekdays, *self.weekends})

    def written(self, prices: Mapping[int, Blocks]) -> list[dict[str, Any]]:
        entries = []
        for period in self.periods:
            weekdays, weekends = _times(self.weekdays, period), _times(self.weekends, period)
            named = {"name": f"period_{period + 1}", "blocks": prices[period]}
            if weekdays == weekends:
                entries.append({**named, **(weekdays or {})})
            else:
                days = (("weekdays", weekdays), ("weekends", weekends))
                entries += [{**named, "days": day, **at} for day, at in days if at is not None]
        return entries


ONE_PERIOD = Month((0,) * HOURS_IN_DAY, (0,) * HOURS_IN_DAY)


def _times(day: tuple[int, ...], period: int) -> dict[str, list[str]] | None:
    """No conditions where the period holds the whole day, and None where it holds none of it."""
    if set(day) == {period}:
        return {}
    runs = [list(run) for at, run in groupby(range(HOURS_IN_DAY), day.__getitem__) if at == period]
    return {"hours": [f"{run[0]:02}:00-{run[-1] + 1:02}:00" for run in runs]} if runs else None
