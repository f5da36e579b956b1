"""An xlsx workbook's sheets, with each cell as the person who saved it saw it."""

import io
import re
import warnings
import zipfile
from collections.abc import Iterator
from contextlib import contextmanager
from datetime import datetime, time
from decimal import Decimal
from functools import cached_property
from typing import Any

from defusedxml import DefusedXmlException
from openpyxl import load_workbook
from openpyxl.cell.read_only import EMPTY_CELL
from openpyxl.utils.cell import coordinate_to_tuple

from meterlaw.engine.formats import limits
from meterlaw.engine.formats.documents.files import InputFile
from meterlaw.engine.formats.documents.sheet import Row, Sheet, error_cell
from meterlaw.engine.formats.values.words import BadCell
from meterlaw.facts.errors import InputError, refusal
from meterlaw.facts.fields import trimmed

_AS_CSV = "Save the sheet as CSV."
_FORMULA = re.compile(rb"<(\w+:)?f[ >/]")
_AWAITS_CALCULATION = re.compile(rb"fullCalcOnLoad=.(1|true)")
_MERGE = re.compile(rb"mergeCell ref=.([A-Z]{1,3}\d{1,7}):[A-Z]{1,3}(\d{1,7})")
_FORMAT_LITERALS = re.compile(r'"[^"]*"|\\.')
# A spreadsheet shows 15 digits. What lies beyond them is the noise of binary arithmetic.
_DIGITS, _DECIMALS = 15, 10
_OVERLAP = 64

_NEVER_CALCULATED = BadCell(
    "=",
    "the cell holds a formula that was never calculated",
    "Open the workbook in a spreadsheet program and save it.",
)
_MERGED = BadCell(
    "(merged)", "the cell is merged with the one above", "Unmerge it, and fill in each row."
)


def workbook_sheets(file: InputFile) -> list[Sheet]:
    with file.binary() as stream, _reading():
        archive = zipfile.ZipFile(stream)
        _check_size(archive, file.packed_size or stream.seek(0, io.SEEK_END))
        book = next(name for name in archive.namelist() if name.endswith("workbook.xml"))
        awaits = bool(_AWAITS_CALCULATION.search(archive.read(book)))
        stream.seek(0)
        data = stream.read()
        sheets = _open(data, values=True).worksheets
    return [
        Sheet(_Rows(data, each, awaits), each.title, hidden=each.sheet_state != "visible")
        for each in sheets
    ]


@contextmanager
def _reading() -> Iterator[None]:
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")  # of styles and extensions, which are not read
            yield
    except InputError:
        raise
    except Exception as error:  # a damaged archive can make the library raise anything
        if isinstance(error.__cause__ or error, DefusedXmlException):
            message = "the workbook declares XML entities, which are not accepted"
            raise refusal(None, message, _AS_CSV) from None
        message = "the workbook is damaged, or of a kind that is not read"
        raise refusal(None, message, "Save it again as a plain xlsx workbook or CSV.") from None


def _open(data: bytes, *, values: bool) -> Any:
    return load_workbook(io.BytesIO(data), read_only=True, data_only=values, keep_links=False)


def _check_size(archive: zipfile.ZipFile, packed: int) -> None:
    """`zipfile` never unpacks more than a member declares."""
    if not any(name.endswith("workbook.xml") for name in archive.namelist()):
        mend = "Unpack it and name the files in it, or save the sheet as xlsx or CSV."
        raise refusal(None, "this is a zip archive, and not an xlsx workbook", mend)
    unpacked = sum(member.file_size for member in archive.infolist())
    allowed = max(limits.WORKBOOK_RATIO_FLOOR, packed * limits.HIGHEST_WORKBOOK_RATIO)
    if unpacked > (allowed := min(allowed, limits.LARGEST_UNPACKED_WORKBOOK)):
        message = (
            f"the workbook unpacks to {unpacked / limits.MEGABYTE:,.0f} MB, "
            f"past the limit of {allowed // limits.MEGABYTE} MB for a file of its size"
        )
        raise refusal(None, message, _AS_CSV)


class _Rows:
    """Parsed on first use, and then kept."""

    def __init__(self, data: bytes, sheet: Any, awaits_calculation: bool) -> None:
        self._data, self._sheet, self._awaits_calculation = data, sheet, awaits_calculation

    def __call__(self) -> Iterator[Row]:
        return iter(self._rows.items())

    @cached_property
    def _rows(self) -> dict[int, list[Any]]:
        with _reading():
            rows, valueless = self._read()
            has_formulas, merges = self._survey()
            if has_formulas and (valueless or self._awaits_calculation):
                self._mark_formulas(rows, valueless)
        covered = 0
        for (top, column), bottom in merges:
            covered += max(bottom - top, 0)
            _check_empty(covered, len(rows))
            if len(rows.get(top, ())) >= column and rows[top][column - 1] != "":
                for line in filter(rows.__contains__, range(top + 1, bottom + 1)):
                    _put(rows, line, column, _MERGED)
        return dict(sorted(rows.items()))

    def _read(self) -> tuple[dict[int, list[Any]], set[tuple[int, int]]]:
        rows, valueless = {}, set()
        empty = used = 0
        self._sheet.reset_dimensions()  # some programs declare too few
        for line, row in enumerate(self._sheet.iter_rows(), 1):
            if line > limits.MOST_SHEET_ROWS:
                message = f"the sheet has more than {limits.MOST_SHEET_ROWS:,} rows, the limit"
                raise refusal(None, message, _AS_CSV)
            if not row:
                continue
            stored = [cell for cell in row if cell is not EMPTY_CELL]
            empty, used = empty + len(row) - len(stored), used + len(stored)
            _check_empty(empty, used)
            values = {c.column: value for c in stored if (value := _value(c)) != ""}
            valueless |= {
                (line, c.column) for c in stored if c.value is None and c.data_type == "n"
            }
            if values:
                rows[line] = [values.get(column + 1, "") for column in range(max(values))]
        return rows, valueless

    def _survey(self) -> tuple[bool, list[tuple[tuple[int, int], int]]]:
        """A sheet that is streamed tells of neither its formulas nor its merged cells."""
        has_formulas, merges, text = False, set(), b""
        with self._sheet._get_source() as source:
            while chunk := source.read(limits.MEGABYTE):
                text = text[-_OVERLAP:] + chunk
                has_formulas = has_formulas or bool(_FORMULA.search(text))
                merges.update(_MERGE.findall(text))
        return has_formulas, [(coordinate_to_tuple(a.decode()), int(b)) for a, b in sorted(merges)]

    def _mark_formulas(self, rows: dict[int, list[Any]], valueless: set[tuple[int, int]]) -> None:
        sheet = _open(self._data, values=False)[self._sheet.title]
        sheet.reset_dimensions()
        formulas = [
            (line, cell.column)
            for line, row in enumerate(sheet.iter_rows(), 1)
            for cell in row
            if cell.data_type == "f"
        ]
        # A program that cannot calculate stores 0 for each result, and asks that it be done.
        stored = (rows.get(line, [])[column - 1 : column] for line, column in formulas)
        blank = self._awaits_calculation and all(each in ([], [""], [0]) for each in stored)
        for place in formulas:
            if blank or place in valueless:
                _put(rows, *place, _NEVER_CALCULATED)


def _check_empty(empty: int, used: int) -> None:
    if empty > limits.MOST_EMPTY_CELLS + used * limits.MOST_EMPTY_CELLS_PER_USED:
        message = "the sheet spans more empty cells than the limit allows"
        raise refusal(None, message, f"Delete the unused rows and columns. Or else: {_AS_CSV}")


def _put(rows: dict[int, list[Any]], line: int, column: int, cell: BadCell) -> None:
    row = rows.setdefault(line, [])
    row += [""] * (column - len(row))
    row[column - 1] = cell


def _value(cell: Any) -> Any:
    value = cell.value
    if value is None:
        return ""
    if cell.data_type == "e":
        return error_cell(str(value)[:20])
    if isinstance(value, str):
        return trimmed(value)
    if isinstance(value, datetime):
        return value.date() if value.time() == time() else value
    if isinstance(value, bool) or not isinstance(value, int | float):
        return str(value)
    return _number(value, cell.number_format or "")


def _number(value: float, number_format: str) -> Decimal | str:
    if "%" in _FORMAT_LITERALS.sub("", number_format):
        return f"{round(value * 100, _DECIMALS):.{_DIGITS}g}%"
    number = Decimal(f"{round(value, _DECIMALS):.{_DIGITS}g}")
    # The format 0000 shows account 123 as 0123.
    if number_format.startswith("00") and not number_format.strip("0") and value == int(value):
        return str(number).zfill(len(number_format))
    return number
