"""How a download was understood, for `meterlaw check`."""

from collections import Counter
from collections.abc import Iterator
from datetime import timedelta

from meterlaw.engine.formats.documents.files import InputFile
from meterlaw.engine.formats.usage.billing_periods import Period
from meterlaw.engine.formats.usage.intervals import DAY, Interval, total_of
from meterlaw.engine.formats.values.words import counted, shown

_MOST_LINES = 20


def totals(periods: dict[str, list[Period]]) -> str:
    by_unit: dict[str, list[Period]] = {}
    for period in (each for listed in periods.values() for each in listed):
        by_unit.setdefault(period.last.unit, []).append(period)
    return "; ".join(
        f"{total_of(each.quantity for each in listed):,f} {unit} in {counted(len(listed), 'bill')} "
        f"from {min(each.start for each in listed)} to {max(each.end for each in listed)}"
        for unit, listed in by_unit.items()
    )


def understood(files: list[InputFile], periods: dict[str, list[Period]]) -> list[str]:
    notes = list(dict.fromkeys(note for file in files for note in file.notes))
    notes.sort(key=lambda note: note.startswith("zone"))
    meters = [
        f"{f'meter {shown(meter)}: ' if meter else ''}{line}"
        for meter, listed in periods.items()
        for unit in dict.fromkeys(each.last.unit for each in listed)
        for line in _of_meter([each for each in listed if each.last.unit == unit], unit)
    ]
    return [*_the_first(notes), *_the_first(meters)]


def _the_first(lines: list[str]) -> list[str]:
    more = len(lines) - _MOST_LINES
    return lines if more <= 0 else [*lines[:_MOST_LINES], f"and {counted(more, 'line')} more"]


def _of_meter(periods: list[Period], unit: str) -> Iterator[str]:
    used = [each for period in periods for each in period.used]
    first, last = used[0], used[-1]
    lengths = " and ".join(name for name, _ in Counter(map(_length, used)).most_common(3))
    yield f"unit: {unit}"
    span = f"{first.shown(first.start)} to {last.shown(last.end)}"
    yield f"span: {span}, in {counted(len(used), 'reading')} of {lengths}"
    figures = [f"{total_of(each.quantity for each in periods):,f} {unit} used"]
    if sent := total_of(each.exported for each in periods):
        figures.append(f"{sent:,f} {unit} sent back")
    if demands := [each.quantity for period in periods for each in period.demands]:
        figures.append(f"a peak of {total_of([max(demands)]):,f} kW")
    yield f"total: {', '.join(figures)}"


def _length(each: Interval) -> str:
    length = each.end - each.start
    if each.is_bill:
        return "a billing period"
    if each.in_days:
        return counted(round(length / DAY), "day")
    return counted(round(length / timedelta(minutes=1)), "minute")
