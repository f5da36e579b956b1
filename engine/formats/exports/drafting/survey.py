"""The tables of a file, with the cells that each column repeats."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, replace

from meterlaw.engine.formats.documents.files import InputFile
from meterlaw.engine.formats.documents.table import find_table, first_rows
from meterlaw.engine.formats.exports.drafting.glossary import field_of
from meterlaw.facts.errors import refusal

# A column with more different cells holds no codes.
MOST_CODES = 100


@dataclass
class Survey:
    path: str
    sheet: str | None
    # The count of each cell, by header, until there are too many.
    columns: dict[str, Counter[str]]


def surveys_of(file: InputFile) -> Iterator[Survey]:
    if file.syntax not in ("table", "workbook"):
        raise refusal(None, "this is not a table", "Give CSV files or workbooks.")
    names = [sheet.name for sheet in file.sheets if sheet.name and not sheet.hidden]
    if len(names) < 2 or file.options.sheet:
        sheets = [(file.options.sheet if names else None, file)]
    else:
        sheets = [(name, InputFile(file.path, replace(file.options, sheet=name))) for name in names]
    found = [survey for name, each in sheets if (survey := _survey(each, name))]
    if not found:
        raise refusal(None, "no header was found", "Check that the file has a row of column names.")
    yield from found


def _survey(file: InputFile, sheet: str | None) -> Survey | None:
    rows = [[str(cell) for cell in cells] for _, cells in first_rows(file)]
    header = max(rows, key=_likeness, default=[])
    if sum(map(bool, header)) < 2 or not (table := find_table(file, lambda row: row == header)):
        return None
    columns = [(at, name, Counter[str]()) for at, name in enumerate(table.typed) if name]
    for _, cells in table.body():
        # A title or a total fills few cells.
        if cells[: len(header)] != header and 2 * sum(cell != "" for cell in cells) > 3:
            for at, _, counts in columns:
                if at < len(cells) and cells[at] != "" and len(counts) <= MOST_CODES:
                    counts[str(cells[at])] += 1
    return Survey(file.name, sheet, {name: counts for _, name, counts in columns})


def _likeness(row: list[str]) -> int:
    """A header has many cells of words, and some of them are known."""
    words = [cell for cell in row if cell[:1].isalpha()]
    return len(words) + sum(field_of(cell) is not None for cell in words)
