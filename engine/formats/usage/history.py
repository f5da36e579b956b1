"""The usage in a bill history or interval table, as a utility's website hands it out."""

from collections import Counter
from statistics import median_low

from meterlaw.engine.formats.documents.files import InputFile
from meterlaw.engine.formats.documents.table import Table, find_table
from meterlaw.engine.formats.usage.columns import score_usage_header
from meterlaw.engine.formats.usage.history_dates import complete
from meterlaw.engine.formats.usage.history_rows import HistoryRow, RowReader
from meterlaw.engine.formats.usage.history_series import series_of
from meterlaw.engine.formats.usage.history_times import ends_in
from meterlaw.engine.formats.usage.intervals import LONGEST_SUMMED
from meterlaw.engine.formats.usage.layout import Layout, layouts_of
from meterlaw.engine.formats.usage.measures import Measure
from meterlaw.engine.formats.usage.sections import sections_of
from meterlaw.engine.formats.usage.series import Series
from meterlaw.engine.formats.usage.units import is_ours
from meterlaw.engine.formats.values.words import shown
from meterlaw.facts.errors import Problem

# More kWh than a home uses in a day: such rows may be months, with their dates day first.
_A_LARGE_DAY = 150


def history_series(file: InputFile, problems: list[Problem], others: list[str]) -> list[Series]:
    """`others` fills with what the file holds that is neither electricity nor gas."""
    first = find_table(file, score_usage_header)
    found: list[Series] = []
    sections = sections_of(first) if first else []
    for section in sections:
        assert first
        name = f"section {section.number}" if len(sections) > 1 else ""
        if not is_ours(section.titles.fuel):
            others.append(str(section.titles.fuel))
            continue
        for layout in layouts_of(section, file):
            if not layout.columns.measures:
                file.warn("the table under this header holds no usage", line=section.line)
                continue
            before = len(problems)
            rows = _rows(layout.section.as_table(first), layout, problems, others)
            if len(problems) == before:
                found += _series(rows, layout, name, file, problems)
                file.note(f"{name or 'columns'}: {_described(layout)}")
    return found


def _rows(
    table: Table, layout: Layout, problems: list[Problem], others: list[str]
) -> list[HistoryRow]:
    columns = layout.columns
    dates = [columns.roles[role] for role in columns.dated_by]
    figures = [each.place for each in columns.measures]
    conventions = table.conventions(figures, dates, may_be_months=False)
    reader, rows = RowReader(layout, conventions, problems), []
    for found in table.rows(dates):
        if isinstance(found, Problem):
            problems.append(found)
        elif all(found[1][place] == "" for place in dates + figures):
            table.file.warn("the row has no date and no usage, and was left out", line=found[0])
        elif not is_ours((row := reader.row(*found)).fuel):
            others.append(str(row.fuel))
        elif not layout.shares_rows or any(each is not None for each in row.figures):
            rows.append(row)
    if _may_be_months(rows, layout):
        texts = (str(row[at]) for _, row in table.body() for at in dates if at < len(row))
        table.doubt_date_order(end for text in texts for end in ends_in(text))
    return rows


def _may_be_months(rows: list[HistoryRow], layout: Layout) -> bool:
    if {"start_time", "end_time"} & set(layout.columns.roles):
        return False
    sums = [sum(abs(each) for each in row.figures if each) for row in rows]
    units = {each.unit for each in layout.columns.measures} | {row.unit for row in rows}
    gas = any(unit and unit.billed != "kWh" for unit in units)
    return bool(sums) and median_low(sums) >= _A_LARGE_DAY / (10 if gas else 1)


def _series(
    rows: list[HistoryRow], layout: Layout, section: str, file: InputFile, problems: list[Problem]
) -> list[Series]:
    units = Counter(row.unit for row in rows if row.unit)
    groups: dict[tuple[object, ...], list[HistoryRow]] = {}
    for row in rows:
        if not row.unit and units and all(each is None for each in row.figures):
            row.unit = next(iter(units))
        unit = row.unit and (row.unit.billed, row.unit.kind)
        groups.setdefault((row.meter, row.fuel, unit, row.flow, row.period), []).append(row)
    doubts = complete(list(groups.values()), file)
    found: list[Series] = []
    for listed in groups.values():
        found += series_of(listed, layout, section, file, problems)
    if not all(each.from_register for each in found):
        for doubt in doubts:
            file.warn(doubt.message, doubt.mend, doubt.line)
    _judge_blanks(rows, layout, file, problems)
    return found


def _judge_blanks(
    rows: list[HistoryRow], layout: Layout, file: InputFile, problems: list[Problem]
) -> None:
    measures = layout.columns.measures
    used = [at for at, each in enumerate(measures) if each.flow in (None, "used", "net")]
    blank = [row for row in rows if used and all(row.figures[at] is None for at in used)]
    for row in blank:
        if row.start and row.end and row.end - row.start > LONGEST_SUMMED and not row.not_given:
            mend = "Fill it in, or remove the row."
            problems.append(Problem("the bill has no usage", mend=mend, line=row.line))
    parts = [at for at in used if measures[at].period]
    filled = [sum(row.figures[at] is not None for at in parts) for row in rows] if parts else []
    usual = median_low(filled) if filled else 0
    if short := [row for row, count in zip(rows, filled, strict=False) if 0 < count < usual]:
        message = f"rows with an empty period, which counts as no usage: {len(short):,}"
        file.warn(message, line=short[0].line)
    if blank:
        file.warn(f"rows with no usage were left out: {len(blank):,}", line=blank[0].line)


def _described(layout: Layout) -> str:
    columns = layout.columns
    passed = {"date", "period", "month", "start", "end"} - set(columns.dated_by)
    meanings = {at: role for role, at in columns.roles.items() if role not in passed}
    meanings |= {each.place: _meaning(each, layout) for each in columns.measures}
    return ", ".join(f"{shown(layout.name(at))} as {meanings[at]}" for at in sorted(meanings))


def _meaning(measure: Measure, layout: Layout) -> str:
    flow = measure.flow or layout.section.titles.flow or "used"
    what = {"used": "usage", "sent back": "exported"}.get(flow, flow)
    what = what if measure.kind == "usage" else measure.kind
    return f"{what} in the period {shown(measure.period)}" if measure.period else what
