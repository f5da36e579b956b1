"""CSV and its kin."""

import csv
import re
from collections.abc import Iterator
from functools import partial
from itertools import islice

from meterlaw.engine.formats.documents.files import InputFile
from meterlaw.engine.formats.documents.sheet import Row, Sheet, error_cell
from meterlaw.engine.formats.limits import MOST_COLUMNS, MOST_PREAMBLE_ROWS
from meterlaw.engine.formats.values.words import BadCell
from meterlaw.facts.errors import InputError, Problem
from meterlaw.facts.fields import INVISIBLE, trimmed

_DELIMITERS = ",\t;|"
_DECLARED = re.compile(r'"?sep=(.)', re.IGNORECASE)
# How an export keeps a spreadsheet from dropping leading zeros.
_FORCED_TEXT = re.compile(r'="(.*)"')
_ERRORS = frozenset({"#N/A", "#REF!", "#VALUE!", "#DIV/0!", "#NAME?", "#NUM!", "#NULL!"})


def delimited_sheets(file: InputFile) -> list[Sheet]:
    """The header decides between them."""
    head = "".join(islice(file.lines(), MOST_PREAMBLE_ROWS + 1)).lstrip(INVISIBLE)
    declared = _DECLARED.match(head)
    if declared and declared[1] in _DELIMITERS:
        delimiters = [declared[1]]
    else:
        delimiters = [each for each in _DELIMITERS if each in head] or [","]
    return [Sheet(partial(_rows, file, each), delimiter=each) for each in delimiters]


def _rows(file: InputFile, delimiter: str) -> Iterator[Row]:
    padding = re.compile(rf'" +(?=[{delimiter}\n]|$)')
    lines = (padding.sub('"', line) if '" ' in line else line for line in _lines(file))
    # Strict, or a quote that is never closed would swallow the rows after it.
    reader = csv.reader(lines, delimiter=delimiter, skipinitialspace=True, strict=True)
    line = 1
    try:
        for cells in reader:
            if len(cells) > MOST_COLUMNS:
                message = f"the row has more than {MOST_COLUMNS:,} columns, which is the limit"
                raise InputError(Problem(message, mend="Check the line ends.", line=line))
            if any(values := [cell and _cell(cell) for cell in cells]):
                yield line, values
            line = reader.line_num + 1
    except csv.Error as error:
        if "field limit" in str(error):
            message = f"a cell is longer than the limit of {csv.field_size_limit():,} characters"
        else:
            message = "a quote in this row is not closed, or text follows the closing quote"
        mend = 'Check the quotes; one inside a quoted cell is written twice, as "".'
        raise InputError(Problem(message, mend=mend, line=line)) from None


def _lines(file: InputFile) -> Iterator[str]:
    for line in file.lines():
        yield line.lstrip(INVISIBLE) if line[0] == "\ufeff" else line


def _cell(text: str) -> str | BadCell:
    if text in _ERRORS:
        return error_cell(text)
    forced = text[0] == "=" and _FORCED_TEXT.fullmatch(text)
    return trimmed(forced[1] if forced else text)
