"""The series that the dated rows of one meter make: one for each column of figures."""

from collections.abc import Iterator
from datetime import datetime
from decimal import Decimal

from meterlaw.engine.formats.documents.files import InputFile
from meterlaw.engine.formats.usage.clock import HOUR, comes_twice, skips_the_hour
from meterlaw.engine.formats.usage.history_rows import HistoryRow
from meterlaw.engine.formats.usage.intervals import Flow, Interval, total_of
from meterlaw.engine.formats.usage.layout import Layout
from meterlaw.engine.formats.usage.measures import Measure
from meterlaw.engine.formats.usage.registers import advance, as_usage
from meterlaw.engine.formats.usage.series import Series
from meterlaw.engine.formats.usage.units import KW, Unit, chosen_unit
from meterlaw.engine.formats.values.words import shown
from meterlaw.engine.inference.registry import find_tariff, tariff_ids
from meterlaw.facts.errors import InputError, Problem
from meterlaw.facts.money import ARITHMETIC

_Span = tuple[HistoryRow, datetime, datetime, bool]


def series_of(
    rows: list[HistoryRow], layout: Layout, section: str, file: InputFile, problems: list[Problem]
) -> Iterator[Series]:
    spans, measures = list(_spans(rows, problems)), layout.columns.measures
    for at, measure in enumerate(measures):
        given = [span for span in spans if span[0].figures[at] is not None]
        if measure.kind == "previous" or not given:
            continue
        first, column = given[0][0], layout.name(measure.place)
        earlier = _earlier_reading(measure, measures)
        unit = _unit(measure, first, layout, file)
        flow = "demand" if unit == KW else measure.flow or first.flow or layout.section.titles.flow
        intervals = _intervals(given, (at, earlier), measure, unit, flow, layout, file)
        if measure.daily and any(each.is_bill for each in intervals):
            message = "this seems to be an average day's usage, and not each bill's"
            mend = "Add the bills' usage, or give --column HEADER=usage if this is it."
            problems.append(Problem(message, column, mend, line=layout.section.line))
        name = f"the column {shown(column)}{section and ' of '}{section}"
        series = Series(intervals, flow, name, choice=section)
        if layout.shares_rows:
            series.choice = f"--column {shown(column + '=ignore')}"
        if flow != "demand" and earlier is None:
            said = "register" if measure.kind == "register" else None
            as_usage(series, said, file, at_start=first.from_start)
            if series.from_register and first.multiplier:
                series.intervals = [each.scaled(first.multiplier) for each in series.intervals]
        yield series


def _earlier_reading(measure: Measure, measures: list[Measure]) -> int | None:
    wanted = ("previous", measure.flow, measure.period)
    places = (
        at for at, each in enumerate(measures) if (each.kind, each.flow, each.period) == wanted
    )
    return next(places, None) if measure.kind == "register" else None


def _unit(measure: Measure, row: HistoryRow, layout: Layout, file: InputFile) -> Unit:
    titles = layout.section.titles
    stated = titles.unit if titles.unit == KW else chosen_unit(file.options) or titles.unit
    if (unit := measure.unit or row.unit or stated) is None:
        mend = "Give --unit kWh, --unit therms or --unit ccf."
        raise InputError(Problem("the usage has no unit", mend=mend, line=row.line))
    if unit.kind != "btu":
        return unit
    fuel = row.fuel or titles.fuel or measure.fuel
    # Gas is sold by the million Btu. Smaller Btu are what benchmarking tools make of any fuel.
    if not fuel and unit.power < 0:
        if file.options.tariff not in tariff_ids():
            message = "the usage is in Btu, and the file does not say of which fuel"
            raise InputError(Problem(message, mend="Give --tariff.", line=row.line))
        electric = find_tariff(str(file.options.tariff)).utility.unit == "kWh"
        fuel = "electricity" if electric else "gas"
        file.warn(f"the file does not say what its Btu measure, so they are read as {fuel}")
    return unit.of_fuel(fuel)


def _spans(rows: list[HistoryRow], problems: list[Problem]) -> Iterator[_Span]:
    """Each row's start and end, and whether it lies in the hour that repeats in autumn."""
    for row in rows:
        if not (row.start and row.end):
            continue
        start, end = row.start, row.end
        # The second pass may be written as starting at 02:00, when the clock was put back.
        if end <= start and start.hour == 2 and comes_twice(start - HOUR):
            start -= HOUR
        twice = start.hour == 1 and end - start <= HOUR and comes_twice(start)
        if twice and end <= start:
            end += HOUR
        elif _spans_the_lost_hour(start, end):
            end -= HOUR
        if end <= start:
            message = f"the period from {start:%Y-%m-%d} does not end after it starts"
            mend = "Check its dates, or give --date-order dmy if they are day first."
            problems.append(Problem(message, mend=mend, line=row.line))
        else:
            yield row, start, end, twice


def _spans_the_lost_hour(start: datetime, end: datetime) -> bool:
    """01:45 to 03:00 is a quarter of an hour on the day that daylight saving begins."""
    by_the_wall = start.hour == 1 and end.hour == 3 and start.utcoffset() == end.utcoffset()
    return by_the_wall and end - start <= 2 * HOUR and skips_the_hour(end - HOUR, end)


def _intervals(
    spans: list[_Span],
    places: tuple[int, int | None],
    measure: Measure,
    unit: Unit,
    flow: Flow | None,
    layout: Layout,
    file: InputFile,
) -> list[Interval]:
    intervals: list[Interval] = []
    first_pass: dict[datetime, int] = {}
    meter = "/".join(filter(None, (layout.section.meter, spans[0][0].meter)))[-200:]
    period = measure.period or spans[0][0].period
    for row, start, end, twice in spans:
        own = row.unit._replace(billed=unit.billed) if row.unit and not measure.unit else unit
        quantity = own.convert(_figure(row, *places))
        if twice and start in first_pass:
            first = intervals[place := first_pass.pop(start)]
            both = [first.quantity, quantity]
            whole = max(both) if flow == "demand" else total_of(both)
            parts = ((period, whole),) if period else ()
            intervals[place] = first._replace(quantity=whole, again=quantity, parts=parts)
            continue
        if twice:
            first_pass[start] = len(intervals)
        parts = ((period, quantity),) if period else ()
        intervals.append(
            Interval(
                start,
                end,
                quantity,
                unit.billed,
                meter,
                file.name,
                row.line,
                row.estimated,
                "used",
                parts,
            )
        )
    return intervals


def _figure(row: HistoryRow, at: int, earlier: int | None) -> Decimal:
    figure = row.figures[at]
    assert figure is not None
    if earlier is None:
        return figure
    before = row.figures[earlier]
    if before is None or (used := advance(before, figure)) is None:
        message = "the present reading does not follow from a previous one"
        raise InputError(Problem(message, mend="Check both, or add the usage.", line=row.line))
    return ARITHMETIC.multiply(used, row.multiplier or 1)
