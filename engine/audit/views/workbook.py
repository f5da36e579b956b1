"""An audit as a workbook: causes, findings, refunds, and what its reader must know."""

import io
from collections.abc import Iterable, Sequence
from datetime import date
from decimal import Decimal
from itertools import chain, count, islice
from typing import Any

from openpyxl import Workbook
from openpyxl.cell import WriteOnlyCell
from openpyxl.styles import Alignment, Font
from openpyxl.utils import get_column_letter

from meterlaw.engine.audit.findings import Audit
from meterlaw.engine.audit.views.tables import TableName, all_notes, left_unchecked, table_of
from meterlaw.engine.audit.views.terminal import summary
from meterlaw.engine.formats.limits import MOST_SHEET_ROWS
from meterlaw.engine.formats.values.safe_text import for_terminal

_SHEETS: tuple[TableName, ...] = ("causes", "findings", "refunds")
_MONEY = '"$"#,##0.00;-"$"#,##0.00'
_PROSE = {"story": 70, "why": 90, "example": 90, "note": 120}
_WIDTHS = {"account": 18, "code": 26, "finding": 14, "clause": 20, "clause_title": 36, **_PROSE}
_LONGEST_CELL = 32_767
_READINGS = (
    "Where `reading` is true, a finding rests in part on our reading of the tariff, which has had "
    "no legal review. Add up `counted`: it holds each cent once."
)


def workbook_of(audit: Audit) -> bytes:
    book = Workbook(write_only=True)
    for name in _SHEETS:
        columns, rows = table_of(audit, name, with_files=True)
        for part in count(1):  # a sheet holds about a million rows
            some = islice(rows, MOST_SHEET_ROWS - 1)
            if (first := next(some, None)) is None and part > 1:
                break
            title = name if part == 1 else f"{name} {part}"
            _add_sheet(book, title, columns, chain([first] if first else [], some))
    notes = [note for note in all_notes(audit) if note != left_unchecked(audit)]
    _add_sheet(book, "notes", ["note"], ([each] for each in (summary(audit), *notes, _READINGS)))
    written = io.BytesIO()
    book.save(written)
    return written.getvalue()


def _add_sheet(
    book: Workbook, title: str, columns: Sequence[str], rows: Iterable[Sequence[object]]
) -> None:
    sheet = book.create_sheet(title)
    sheet.freeze_panes = "A2"
    for place, name in enumerate(columns, 1):
        sheet.column_dimensions[get_column_letter(place)].width = _WIDTHS.get(name, 13)
    headings = [_cell(sheet, name) for name in columns]
    for heading in headings:
        heading.font = Font(bold=True)
    sheet.append(headings)
    wrapped, last = Alignment(wrap_text=True, vertical="top"), 1
    for row in rows:
        cells = [_cell(sheet, value) for value in row]
        for name, cell in zip(columns, cells, strict=True):
            if name in ("story", "note"):
                cell.alignment = wrapped
        sheet.append(cells)
        last += 1
    sheet.auto_filter.ref = f"A1:{get_column_letter(len(columns))}{last}"


def _cell(sheet: Any, value: Any) -> Any:
    if isinstance(value, str):
        text = for_terminal(value).replace("\ufffe", "").replace("\uffff", "")
        cell = WriteOnlyCell(sheet, text[:_LONGEST_CELL])
        cell.data_type = "s"  # never a formula, whatever it begins with
        return cell
    if isinstance(value, Decimal | date):
        cell = WriteOnlyCell(sheet)
        cell.value = value
        cell.number_format = _MONEY if isinstance(value, Decimal) else "yyyy-mm-dd"
        return cell
    return value
