"""A table found in a file: its header under any preamble, and its rows checked for shape."""

import re
from collections.abc import Callable, Collection, Iterable, Iterator
from dataclasses import dataclass, field
from functools import cached_property
from itertools import islice
from typing import Any

from meterlaw.engine.formats.documents.files import InputFile
from meterlaw.engine.formats.documents.sheet import Row, Sheet
from meterlaw.engine.formats.documents.unit_rows import is_rule, is_scaled, is_unit_row
from meterlaw.engine.formats.limits import MOST_PREAMBLE_ROWS
from meterlaw.engine.formats.options import ReadOptions
from meterlaw.engine.formats.values.conventions import Conventions, chosen_conventions
from meterlaw.engine.formats.values.date_orders import seem_day_first
from meterlaw.engine.formats.values.dates import is_dotted, order_shown_by
from meterlaw.engine.formats.values.numbers import decimal_mark_of
from meterlaw.engine.formats.values.words import shown, squashed
from meterlaw.facts.errors import InputError, Problem, did_you_mean, refusal

IGNORE = "ignore"
# How many of a row's cells name a known column; 0 where the row cannot be the header.
Scorer = Callable[[list[str]], int]

_NO_VALUE = frozenset({"NULL", "null", "\\N", "N/A", "n/a"})
_TOTAL = re.compile(r"(?i)(grand |sub ?)?totals?\b")
_SPLIT_NUMBER = re.compile(r"(^|\0)[-($]*\d+\0\d[\d.]*\)?(\0|$)")
_NTH = re.compile(r"(.*)#(\d{1,4})")
_SAMPLE_ROWS = 200


@dataclass
class Table:
    file: InputFile
    sheet: Sheet
    line: int
    # As typed, and after the user's --column.
    typed: list[str]
    header: list[str]
    # The row of units under the header, and its line.
    units: list[str] = field(default_factory=list)
    units_line: int = 0

    def body(self) -> Iterator[Row]:
        last = max(self.line, self.units_line)
        return (row for row in self.sheet.rows() if row[0] > last)

    def rows(self, keys: Collection[int]) -> Iterator[Row | Problem]:
        """The rows of data, each as wide as the header.

        Totals and footnotes, which leave the columns `keys` empty, are passed over.
        """
        width, typed = len(self.header), self.typed
        short: list[int] = []
        line = full = 0
        for name, unit in zip(self.header, self.units, strict=False):
            if name != IGNORE and is_scaled(unit):
                message = f"figures in {shown(unit)} are not converted"
                mend = f"Convert them, or give --column {shown(f'{name}={IGNORE}')}."
                yield Problem(message, name, mend, line=self.units_line)
        for line, cells in self.body():
            if cells[0] == typed[0] and cells[:width] == typed:
                continue  # files that were joined repeat their header
            if cells == self.units:
                continue
            if len(cells) > width and (problem := self._overlong(line, cells)):
                yield problem
                continue
            if len(cells) < width:
                short = [*short[:1], line]
                cells = cells + [""] * (width - len(cells))
            else:
                full += 1
            if not _NO_VALUE.isdisjoint(cells):
                cells = ["" if cell in _NO_VALUE else cell for cell in cells]
            if self._is_remark(line, cells, keys):
                short = short[:-1] if short[-1:] == [line] else short
            else:
                yield line, cells
        if self.sheet.delimiter and short == [line] and full > 1:
            message = "the last row has fewer cells than all the others"
            self.file.warn(message, "Check that the file was not cut off.", line)

    def conventions(
        self, numbers: Collection[int], dates: Collection[int], *, may_be_months: bool = True
    ) -> Conventions:
        """One decimal mark and one order of dates hold for the whole table."""
        options = self.file.options
        found = chosen_conventions(options)._replace(takes_decimal_flag=True)
        if options.decimal:
            found = found._replace(decimal=options.decimal)
        elif self.sheet.delimiter == ";":
            marks = (decimal_mark_of(text) for text in self._texts(numbers) if not text.isdigit())
            mark = next(filter(None, marks), None)
            found = found._replace(decimal=mark or "either")
        if not options.date_order and any(map(is_dotted, self._texts(dates, _SAMPLE_ROWS))):
            orders = (order_shown_by(text) for text in self._texts(dates) if is_dotted(text))
            found = found._replace(dotted_order=next(filter(None, orders), None))
        if may_be_months:
            self.doubt_date_order(self._texts(dates))
        return found

    def doubt_date_order(self, dates: Iterable[str]) -> None:
        if not self.file.options.date_order and (pair := seem_day_first(dates)):
            message = (
                f"dates such as {shown(pair[0])} and {shown(pair[1])} were read month first, "
                "but all can be read day first, and are then more plausible"
            )
            self.file.warn(message, "Give --date-order dmy or --date-order mdy.")

    def _texts(self, columns: Collection[int], most_rows: int | None = None) -> Iterator[str]:
        for _, cells in islice(self.body(), most_rows):
            found = (cells[column] for column in columns if column < len(cells))
            yield from (cell for cell in found if cell and isinstance(cell, str))

    def _overlong(self, line: int, cells: list[Any]) -> Problem | None:
        """A comma in an unquoted number shifts the cells after it, even where they are empty."""
        if all(cell == "" for cell in cells[len(self.header) :]) and not (
            self.sheet.delimiter == ","
            and _SPLIT_NUMBER.search("\0".join(map(str, cells)))
            and len(cells) > self._narrowest
        ):
            return None
        mend = "Name the column in the header, or empty it."
        if self.sheet.delimiter:
            mend = f"Put a value that holds {shown(self.sheet.delimiter)} in double quotes."
        message = f"the row has {len(cells)} cells, and the header has {len(self.header)}"
        return Problem(message, mend=mend, line=line)

    @cached_property
    def _narrowest(self) -> int:
        return min(len(cells) for _, cells in self.body() if any(cells[1:]))

    def _is_remark(self, line: int, cells: list[Any], keys: Collection[int]) -> bool:
        first = next((column for column, cell in enumerate(cells) if cell != ""), None)
        if first is None:
            return True
        text = str(cells[first])
        if text[0] in "-=_*" and is_rule(cells):
            return True
        sums_all = first in keys and _TOTAL.fullmatch(text.rstrip(":"))
        if not sums_all and any(cells[column] != "" for column in keys if column != first):
            dated = any(str(cells[column])[:1].isdigit() for column in keys)
            return text.startswith("# ") and not dated
        alone = all(cell == "" for cell in cells[first + 1 :])
        if alone and text.startswith("#"):
            return True
        if _TOTAL.match(text) or (alone and len(text.split()) > 2):
            self.file.warn(f"the row {shown(text)} is not data, and was left out", line=line)
            return True
        return False


def find_table(file: InputFile, score: Scorer) -> Table | None:
    found = [each for sheet in _chosen_sheets(file) if (each := _first_header(file, sheet, score))]
    if not found:
        return None
    tables = [table for _, table in found if table.sheet.name is not None]
    if len(tables) > 1:
        names = ", ".join(shown(table.sheet.name) for table in tables)
        raise refusal(None, f"several sheets hold data: {names}", "Choose one with --sheet NAME.")
    table = max(found, key=lambda scored: scored[0])[1]
    for sheet in file.sheets:
        if sheet.name and sheet is not table.sheet and not file.options.sheet:
            file.warn(f"the sheet {shown(sheet.name)} was not read")
    return table


def first_rows(file: InputFile) -> list[Row]:
    """The widest reading of the file's start, for a message about a header that was not found."""
    starts = [_start(sheet) for sheet in _chosen_sheets(file)]
    return max(starts, key=lambda rows: sum(len(cells) for _, cells in rows), default=[])


def _chosen_sheets(file: InputFile) -> list[Sheet]:
    wanted = file.options.sheet
    if wanted is None or file.syntax != "workbook":
        return [sheet for sheet in file.sheets if not sheet.hidden]
    names = {str(sheet.name).strip().casefold(): sheet for sheet in file.sheets}
    if wanted.strip().casefold() not in names:
        mend = did_you_mean(wanted, [str(sheet.name) for sheet in file.sheets])
        raise refusal("--sheet", f"the workbook has no sheet {shown(wanted)}", mend)
    return [names[wanted.strip().casefold()]]


def _start(sheet: Sheet) -> list[Row]:
    rows: list[Row] = []
    try:
        rows.extend(islice(sheet.rows(), MOST_PREAMBLE_ROWS + 1))
    except InputError as error:
        # Under the wrong delimiter good quotes look wrong; under the right one this is met again.
        if sheet.delimiter is None or "limit" in error.problems[0].message:
            raise
    return rows


def renamed(typed: list[str], options: ReadOptions) -> list[str]:
    """After the user's --column, in which `Usage#2` is the second column of that name."""
    if not options.columns:
        return typed
    names = {(squashed(header), 0): name for header, name in options.columns}
    for header, name in options.columns:
        if nth := _NTH.fullmatch(header):
            names[squashed(nth[1]), int(nth[2])] = name
    keys = [squashed(cell) for cell in typed]
    return [
        names.get((key, keys[: place + 1].count(key))) or names.get((key, 0), typed[place])
        for place, key in enumerate(keys)
    ]


def _first_header(file: InputFile, sheet: Sheet, score: Scorer) -> tuple[int, Table] | None:
    rows = _start(sheet)
    for place, (line, cells) in enumerate(rows):
        typed = [str(cell) for cell in cells]
        if points := score(header := renamed(typed, file.options)):
            table = Table(file, sheet, line, typed, header)
            for under, units in rows[place + 1 : place + 2]:
                if is_unit_row(units):
                    table.units, table.units_line = units, under
            return points, table
    return None
