"""One CSV row for each outcome, under columns that do not depend on the input."""

import csv
import io
from collections.abc import Iterable, Sequence
from typing import Any

import msgspec

from meterlaw.engine.formats.values.safe_text import for_spreadsheet
from meterlaw.engine.formats.writers.base import Row, Writer

# Users' spreadsheets count on these places: a new column goes at the end.
COLUMNS = (
    *("id", "account", "date", "event", "kind", "code", "rule", "clause", "text"),
    *("amount", "result", "reason", "recipients"),
    *("block", "quantity", "price", "bill_date", "base", "reverses"),
    *("period_start", "period_end", "days", "schedule", "meter", "start_reading", "end_reading"),
    *("usage", "unit", "ccf", "estimated", "new_charges", "regulated_charges", "ess_charges"),
    *("balance", "amount_due", "due_date", "budget_amount", "installment"),
    *("past_due", "current", "ess", "unapplied", "cure_by"),
    *("excluded", "first_bill", "last_bill", "bill_count", "breakdown", "send_by", "contents"),
    *("months", "address", "to_ess", "to_customer", "answers"),
    "other_fields",
    *("name", "period", "percent", "exported", "billed_usage"),
    *("bank", "billing_demand", "included_tax", "cure_amount", "rows"),
    *("earliest", "down_payment", "decision"),
)
_PLACES = {name: place for place, name in enumerate(COLUMNS) if name != "other_fields"}
_OTHER = COLUMNS.index("other_fields")


class CsvWriter(Writer):
    def header(self, *, illustrative: bool = False) -> bytes:
        return _table([COLUMNS])

    def rows(self, rows: Sequence[Row]) -> bytes:
        return _table(map(_cells, msgspec.to_builtins(rows)))


def _table(rows: Iterable[Sequence[str]]) -> bytes:
    text = io.StringIO()
    csv.writer(text, lineterminator="\n").writerows(rows)
    return text.getvalue().encode()


def _cells(row: Row) -> list[str]:
    cells = [""] * len(COLUMNS)
    others = {}
    for name, value in row.items():
        if name in _PLACES:
            cells[_PLACES[name]] = for_spreadsheet(_cell(value))
        elif name != "rows":  # a bill's text holds them
            others[name] = value  # a tariff from another package may add fields
    if others:
        cells[_OTHER] = for_spreadsheet(msgspec.json.encode(others).decode())
    return cells


def _cell(value: Any) -> str:
    if isinstance(value, bool):
        return "true" if value else "false"
    if isinstance(value, list | tuple):
        return "; ".join(map(_cell, value))
    if isinstance(value, dict):
        return " ".join(map(_cell, value.values()))
    return str(value)
