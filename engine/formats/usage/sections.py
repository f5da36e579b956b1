"""The tables of a download that has several, each under a header and titles of its own."""

import re
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from typing import Any

from meterlaw.engine.formats.documents.sheet import Row
from meterlaw.engine.formats.documents.table import Table, renamed
from meterlaw.engine.formats.documents.unit_rows import is_rule, is_unit_row
from meterlaw.engine.formats.usage.columns import clock_columns, find_columns
from meterlaw.engine.formats.usage.titles import Titles, flow_in

_DATE = re.compile(r"(?i)\d[-/.:]\d|\d{8}|[a-z]{3,9}\.?[-, ]+\d{1,4}\b.*\d|\d[- ][a-z]{3}")
_FIGURE = re.compile(r"[-+($]*\.?\d")
_FEWEST_CELLS_OF_DATA = 3


@dataclass
class Section:
    """Sections that continue one another, such as one for each day, are joined into one."""

    number: int
    line: int
    typed: list[str]
    header: list[str]
    titles: Titles
    units: list[str] = field(default_factory=list)
    rows: list[Row] = field(default_factory=list)
    # What tells its meter from the other sections'.
    meter: str = ""

    def as_table(self, first: Table) -> Table:
        sheet = replace(first.sheet, rows=lambda: iter(self.rows))
        return Table(first.file, sheet, self.line, self.typed, self.header)


def sections_of(table: Table) -> list[Section]:
    joined: dict[tuple[Any, ...], Section] = {}
    seen: Counter[tuple[Any, ...]] = Counter()
    for each in _split(table):
        if each.rows:
            kind = (*each.typed, *each.units, each.titles)
            first = (kind, *(_cell(each.rows[0], place) for place in _dating(each.header)))
            seen[first] += 1  # one that starts where another did is another series
            if (section := joined.setdefault((kind, seen[first]), each)) is not each:
                section.rows += each.rows
    sections = list(joined.values())
    values: dict[str, set[str]] = {}
    for key, value in (name for each in sections for name in each.titles.names):
        values.setdefault(key, set()).add(value)
    for number, each in enumerate(sections, 1):
        each.number = number
        # Another file of its archive may be another meter's.
        telling = (v for key, v in each.titles.names if table.file.archive or len(values[key]) > 1)
        each.meter = "/".join(telling)
        flows = (flow_in(each.typed[place]) for place in _dating(each.header))
        each.titles = each.titles._replace(flow=next(filter(None, flows), each.titles.flow))
    return sections


def _split(table: Table) -> Iterator[Section]:
    above = []
    for row in table.sheet.rows():
        if row[0] >= table.line:
            break
        above.append(row)
    section = Section(0, table.line, table.typed, table.header, Titles().under(above), table.units)
    for row in table.body():
        cells = row[1]
        if not any(map(_is_figure, cells)) or _repeats(cells, section):
            typed = [str(cell) for cell in cells]
            if is_rule(cells):
                continue
            if not section.rows and not section.units and is_unit_row(cells):
                section.units = typed
                continue
            if _is_header(header := renamed(typed, table.file.options)):
                titles = section.titles.under(_take_titles(section))
                yield section
                section = Section(0, row[0], typed, header, titles)
                continue
        section.rows.append(row)
    yield section


def _repeats(cells: list[Any], section: Section) -> bool:
    return cells[0] == section.typed[0] and [str(cell) for cell in cells] == section.typed


def _is_header(header: list[str]) -> bool:
    found = find_columns(header)
    others = len(found.roles) > 1 or found.measures or clock_columns(header)
    return bool(found.dated_by and (others or "cost" in " ".join(header).casefold()))


def _take_titles(section: Section) -> list[Row]:
    """The rows at a section's end that are not its data stand over the next header."""
    dating, end = _dating(section.header), len(section.rows)
    while end and not _is_data(section.rows[end - 1], dating):
        end -= 1
    titles, section.rows = section.rows[end:], section.rows[:end]
    return titles


def _is_data(row: Row, dating: list[int]) -> bool:
    filled = [cell for cell in row[1] if cell != ""]
    dated = any(_DATE.search(str(_cell(row, place))[:64]) for place in dating)
    if _is_figure(filled[0]) and (dated or _is_figure(filled[-1])):
        return True
    if len(filled) >= _FEWEST_CELLS_OF_DATA:
        return dated or sum(map(_is_figure, filled)) > 1
    return dated and 0 in dating and len(filled) == 2 and _is_figure(filled[1])


def _is_figure(cell: object) -> bool:
    return bool(_FIGURE.match(cell)) if isinstance(cell, str) else True


def _dating(header: list[str]) -> list[int]:
    found = find_columns(header)
    return [found.roles[role] for role in found.dated_by]


def _cell(row: Row, place: int) -> Any:
    return row[1][place] if place < len(row[1]) else ""
