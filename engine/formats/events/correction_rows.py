"""A correction's bills, given in a table as one row each under a shared id."""

from collections.abc import Iterable
from typing import Any

from meterlaw.engine.formats.documents.line_numbers import MarkedList, MarkedMapping
from meterlaw.engine.formats.documents.validation import Reading
from meterlaw.engine.formats.events.parsing import event_fields
from meterlaw.engine.formats.events.raw import RawEvent
from meterlaw.engine.formats.values.words import shown, squashed
from meterlaw.facts.errors import Problem

# Each column that describes the row's bill, with the field of the bill that it fills.
BILL_COLUMNS = {
    "bill_date": "date",
    "bill_amount": "amount",
    "bill_usage": "usage",
    "bill_therms": "therms",
    "bill_through": "through",
    **{name: name for name in ("through", "amount", "usage", "therms", "meter")},
}


class CorrectionRow(dict[str, Any]):
    """The cells of a row that gives one wrong bill."""


def join_correction_rows(records: Iterable[RawEvent]) -> list[RawEvent]:
    """Each correction stands where its first row stood."""
    joined: list[RawEvent] = []
    corrections: dict[tuple[str, str], MarkedMapping] = {}
    seen: set[tuple[Any, ...]] = set()
    for record in records:
        row = record.fields
        if type(row) is not CorrectionRow:
            joined.append(record)
            continue
        key = (record.file, str(row.get("id") or (row.get("type"), row.get("date"))))
        if "id" not in row and key in corrections:
            message = f"this row may belong to the correction on line {corrections[key].line}"
            mend = "Give the rows of one correction the same id, and other corrections another."
            joined.append(record._replace(fields=Problem(message, "id", mend)))
            continue
        if key not in corrections:
            corrections[key] = MarkedMapping(record.line)
            corrections[key].put("bills", MarkedList(record.line), record.line)
            joined.append(record._replace(fields=corrections[key]))
        # The same id with the same content counts once, as for any event.
        if (key, *row.items()) not in seen:
            seen.add((key, *row.items()))
            faults = _add_row(corrections[key], row, record)
            joined += (record._replace(fields=fault) for fault in faults)
    return joined


def _add_row(event: MarkedMapping, row: CorrectionRow, record: RawEvent) -> list[Problem]:
    bill, faults = MarkedMapping(record.line), []
    for column, cell in row.items():
        if BILL_COLUMNS.get(column) in bill:
            message = f"the row gives the bill's {BILL_COLUMNS[column]} twice"
            faults.append(Problem(message, column, "Keep one of the two."))
        elif column in BILL_COLUMNS:
            bill.put(BILL_COLUMNS[column], cell, record.line)
        elif column not in event:
            event.put(column, cell, record.line)
        elif not _same(column, cell, event[column], record):
            message = (
                f"{shown(cell)} differs from {shown(event[column])} on line "
                f"{event.lines[column]}, in a row with the same id"
            )
            mend = "Make the rows of one correction agree; a bill's own date goes in bill_date."
            faults.append(Problem(message, column, mend))
    event["bills"].add(bill, record.line)
    return faults


def _same(column: str, one: object, other: object, record: RawEvent) -> bool:
    if one == other or column == "type":
        return squashed(str(one)) == squashed(str(other))
    reading = Reading(record.conventions)
    annotation = event_fields()[squashed(column)][1]
    values = [reading.value(annotation, cell, (column,)) for cell in (one, other)]
    return not reading.problems and values[0] == values[1]
