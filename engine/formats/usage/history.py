"""The usage in a bill history or interval table, as a utility's website hands it out."""

from datetime import datetime

from meterlaw.engine.formats.documents.files import InputFile
from meterlaw.engine.formats.documents.table import Table, find_table
from meterlaw.engine.formats.usage.clock import HOUR, comes_twice
from meterlaw.engine.formats.usage.columns import (
    Columns,
    UsageColumn,
    find_columns,
    score_usage_header,
)
from meterlaw.engine.formats.usage.history_dates import complete
from meterlaw.engine.formats.usage.history_rows import HistoryRow, RowReader
from meterlaw.engine.formats.usage.intervals import LONGEST_SUMMED, Interval, total_of
from meterlaw.engine.formats.usage.series import Series, consumption
from meterlaw.engine.formats.usage.units import BilledUnit, chosen_unit
from meterlaw.engine.formats.values.words import shown
from meterlaw.facts.errors import InputError, Problem


def history_intervals(file: InputFile, problems: list[Problem]) -> list[Interval]:
    table = find_table(file, score_usage_header)
    if table is None:
        return []
    columns = find_columns(table.header)
    for place in columns.sent_back:
        message = f"the column {shown(table.typed[place])} is energy sent back or generated"
        file.warn(f"{message}, which is neither billed nor credited", line=table.line)
    found = []
    for usage in _usage_columns(table, columns):
        rows = _rows(table, columns, usage, problems)
        own = [] if problems else _all_series(rows, file, problems)
        if usage.daily and any(each.is_bill for series in own for each in series.intervals):
            message = "this seems to be an average day's usage, and not each bill's"
            mend = "Add the bills' usage, or give --column HEADER=usage if this is it."
            problems.append(Problem(message, table.typed[usage.place], mend, line=table.line))
        found += own
    return consumption(found, file, problems)


def _all_series(rows: list[HistoryRow], file: InputFile, problems: list[Problem]) -> list[Series]:
    usual = next((row.unit for row in rows if row.unit), None)
    groups: dict[tuple[str, BilledUnit, bool], list[HistoryRow]] = {}
    for row in rows:
        unit = row.unit or (usual if row.quantity is None else None)
        if unit is None:
            mend = "Give --unit kWh, --unit therms or --unit ccf."
            raise InputError(Problem("the usage has no unit", mend=mend, line=row.line))
        groups.setdefault((row.meter, unit.billed, row.sent_back), []).append(row)
    complete(list(groups.values()), file)
    return [_series(listed, unit, file, problems) for (_, unit, _), listed in groups.items()]


def _rows(
    table: Table, columns: Columns, usage: UsageColumn, problems: list[Problem]
) -> list[HistoryRow]:
    dated_by = columns.dated_by
    places = {**columns.roles, "usage": usage.place}
    dates = [places[role] for role in dated_by]
    conventions = table.conventions([usage.place], dates)
    unit = usage.unit or chosen_unit(table.file.options)
    rows = []
    for found in table.rows(dates):
        if isinstance(found, Problem):
            problems.append(found)
            continue
        line, cells = found
        reader = RowReader({role: cells[at] for role, at in places.items()}, conventions)
        rows.append(reader.row(line, dated_by, unit))
        if usage.unit and rows[-1].unit != usage.unit:
            message, mend = "the row names another unit than its column", "Make the two agree."
            problems.append(Problem(message, table.typed[usage.place], mend, line=line))
        for role, fault in reader.faults:
            column = table.typed[places.get(role, usage.place)]
            problems.append(Problem(fault.message, column, fault.mend, line=line))
    return rows


def _usage_columns(table: Table, columns: Columns) -> list[UsageColumn]:
    """One for each fuel. Therms come before ccf: the utility has applied its own factors."""
    usage = [each for each in columns.usage if not each.daily] or columns.usage
    units = [each.unit and each.unit.billed for each in usage]
    if "therms" in units:
        usage = [each for each in usage if each.unit and each.unit.billed != "ccf"]
    two_fuels = (
        len(usage) == 2 and len({each.unit and each.unit.billed for each in usage} - {None}) == 2
    )
    rivals = columns.rivals + [(usage[0].place, each.place) for each in usage[1:] if not two_fuels]
    if rivals:
        one, other = (table.typed[place] for place in rivals[0])
        raise InputError(
            Problem(
                f"the columns {shown(one)} and {shown(other)} seem to hold the same thing",
                mend=f"Leave one out, as with --column {shown(other + '=ignore')}.",
                line=table.line,
            )
        )
    return usage


def _series(
    rows: list[HistoryRow], unit: BilledUnit, file: InputFile, problems: list[Problem]
) -> Series:
    intervals: list[Interval] = []
    # Wall-clock times from 01:00 to 02:00 come twice as daylight saving ends.
    first_time: dict[datetime, int] = {}
    for row, start, end in ((row, row.start, row.end) for row in rows if row.start and row.end):
        twice = end - start <= HOUR and start.hour == 1 and comes_twice(start)
        end = end + HOUR if twice and end <= start else end
        if end <= start:
            message = f"the period from {start:%Y-%m-%d} does not end after it starts"
            problems.append(Problem(message, mend="Check its dates.", line=row.line))
        elif row.quantity is None:
            if end - start > LONGEST_SUMMED:
                mend = "Fill it in, or remove the row."
                problems.append(Problem("the bill has no usage", mend=mend, line=row.line))
        elif twice and start in first_time:
            first = intervals[place := first_time.pop(start)]
            intervals[place] = first._replace(
                quantity=total_of([first.quantity, row.quantity]), again=row.quantity
            )
        else:
            first_time |= {start: len(intervals)} if twice else {}
            found = Interval(start, end, row.quantity, unit, row.meter, file.name, row.line)
            intervals.append(found._replace(estimated=row.estimated))
            if row.demand_kw is not None:
                intervals.append(found._replace(quantity=row.demand_kw, flow="demand"))
    if blank := [row.line for row in rows if row.quantity is None]:
        file.warn(f"rows with no usage were left out: {len(blank):,}", line=blank[0])
    # Hourly electricity below zero went to the grid. A bill below zero is more likely a correction.
    net = unit == "kWh" and not any(each.is_bill for each in intervals)
    return Series(intervals, "sent back" if rows[0].sent_back else "net" if net else "used")
