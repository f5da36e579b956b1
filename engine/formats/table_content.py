"""What a table holds, told from its header and its first rows."""

from itertools import islice
from typing import Literal

from meterlaw.engine.formats.documents.files import InputFile
from meterlaw.engine.formats.documents.table import Table, find_table, first_rows
from meterlaw.engine.formats.events.event_rows import column_of, nearest_column, score_event_header
from meterlaw.engine.formats.exports.billed import score_billed_header
from meterlaw.engine.formats.limits import MOST_PREAMBLE_ROWS
from meterlaw.engine.formats.usage.columns import score_usage_header
from meterlaw.engine.formats.values.messages import closest
from meterlaw.engine.formats.values.words import shown, squashed
from meterlaw.facts.errors import InputError, Problem
from meterlaw.facts.events.catalogue import event_types

_MOST_SHOWN = 12


def table_content(file: InputFile) -> Literal["events", "usage", "billed"]:
    events = find_table(file, score_event_header)
    # Utilities' downloads have a type column too, which says "Electric usage".
    if events and (not score_usage_header(events.header) or _names_an_event(events)):
        return "events"
    if find_table(file, score_usage_header):
        return "usage"
    if find_table(file, score_billed_header):
        return "billed"
    raise InputError(_no_header(file))


def _names_an_event(table: Table) -> bool:
    column = column_of(table, "type")
    rows = [cells for _, cells in islice(table.body(), MOST_PREAMBLE_ROWS)]
    types = {str(cells[column]) for cells in rows if column < len(cells)}
    return not rows or any(closest(each, event_types(), 0.8) for each in types)


def _no_header(file: InputFile) -> Problem:
    for sheet in file.sheets if len(file.sheets) == 1 else ():
        next(sheet.rows(), None)  # a fault in the first row says more than its absence
    mend = (
        "Events need the columns type and date; a bill history needs dates and usage. "
        "--column HEADER=FIELD reads a column under another name, as in --column 'Qty=usage'."
    )
    rows = first_rows(file)
    line, cells = max(rows[:10], key=lambda row: len(row[1]), default=(None, []))
    spellings = {squashed(str(cell)) for cell in cells}
    for cell in cells[:50]:
        if (meant := nearest_column(str(cell))) in {"type", "date"} - spellings:
            mend = f"Did you mean '{meant}' for {shown(cell)}? {mend}"
            break
    message = f"no header was found in the first {MOST_PREAMBLE_ROWS} rows"
    if seen := [shown(cell) for cell in cells if cell != ""][:_MOST_SHOWN]:
        message += f"; the widest row at the top has {', '.join(seen)}"
    return Problem(message, mend=mend, line=line)
