"""Events as rows, with a column for each field."""

import re
from collections.abc import Iterator
from contextlib import suppress
from datetime import date
from decimal import Decimal
from functools import cache
from typing import Any

from meterlaw.engine.formats.documents.files import InputFile
from meterlaw.engine.formats.documents.json_documents import read_json_line
from meterlaw.engine.formats.documents.table import IGNORE, Table, find_table
from meterlaw.engine.formats.documents.unit_rows import bare_unit
from meterlaw.engine.formats.events.correction_rows import BILL_COLUMNS, CorrectionRow
from meterlaw.engine.formats.events.parsing import event_fields
from meterlaw.engine.formats.events.period_cells import gather_periods, period_column
from meterlaw.engine.formats.events.raw import RawEvent, account_named_in
from meterlaw.engine.formats.values.conventions import Conventions
from meterlaw.engine.formats.values.dates import read_date
from meterlaw.engine.formats.values.messages import closest
from meterlaw.engine.formats.values.scalars import bare_type
from meterlaw.engine.formats.values.words import Unreadable, shown, squashed
from meterlaw.facts.errors import InputError, Problem
from meterlaw.facts.events.catalogue import event_types

_OTHER_NAMES = {
    "type": ("event", "event type"),
    "date": ("event date",),
    "id": ("event id",),
    "account": ("account id", "account number", "account no", "acct"),
    "meter": ("meter id", "meter number"),
    "schedule": ("rate schedule",),
    "method": ("payment method",),
    "payment": ("payment id",),
    "reading": ("meter reading", "reading kwh", "reading ccf"),
    "usage": ("usage kwh", "usage ccf", "kwh", "ccf"),
    "therms": ("usage therms",),
    "amount": ("amount usd",),
    "demand_kw": ("demand",),
    "meter_error_percent": ("meter error",),
    "curtailed_percent": ("curtailed",),
    **{name: (name, name.replace("bill_", "bills_")) for name in BILL_COLUMNS if "_" in name},
    "through": ("through",),
    IGNORE: (IGNORE, "notes", "comment", "comments", "memo", "remarks", "unnamed 0"),
}
_CORRECTIONS = ("underbillingdiscovered", "overbillingdiscovered")
_OPENING = "accountopened"
# Fields of some events. On the rows of others they are a clerk's remarks.
_REMARKS = ("note", "description")
_IDENTIFIERS = ("account", "id", "payment", "meter")
_ROUNDED_BY_A_SPREADSHEET = re.compile(r"\d(\.\d+)?E\+\d\d")


def score_event_header(header: list[str]) -> int:
    names = [_columns().get(squashed(cell)) for cell in header]
    return len(set(names) - {None}) if "type" in names and "date" in names else 0


def column_of(table: Table, field: str) -> int:
    return [_columns().get(squashed(cell)) for cell in table.header].index(field)


def nearest_column(cell: str) -> str | None:
    return _columns().get(squashed(cell)) or closest(cell, set(_columns().values()) - {IGNORE})


def table_events(file: InputFile) -> Iterator[RawEvent | Problem]:
    table = find_table(file, score_event_header)
    if table is None:
        return
    names = [_columns().get(squashed(cell)) or period_column(cell) for cell in table.header]
    for column, unit in enumerate(table.units[: len(names)]):
        if names[column] == "usage" and bare_unit(unit).startswith("therm"):
            names[column] = "therms"
    if not table.header[0]:
        names[0] = IGNORE  # the row numbers that a data frame writes
    conventions = table.conventions(_columns_of(names, Decimal), _columns_of(names, date))
    read = [(column, name) for column, name in enumerate(names) if name not in (None, IGNORE)]
    # A column that cannot be read is a fault only once it has a value.
    unread = [column for column, name in enumerate(names) if name is None]
    for column, name in read:
        if names.index(name) != column:
            message = f"{shown(table.typed[column])} is a second column for {name}"
            yield Problem(message, name, "Keep one of the two.", line=table.line)
    tariffs: dict[object, str] = {}
    for row in table.rows([names.index("type"), names.index("date")]):
        if isinstance(row, Problem):
            yield row
            continue
        line, cells = row
        for column in [column for column in unread if cells[column] != ""]:
            unread.remove(column)
            yield _unknown_column(table, column)
        fields = {str(name): cells[column] for column, name in read if cells[column] != ""}
        # With its date read, a row that is otherwise standard takes the quick way.
        if type(typed := fields.get("date")) is str and typed[4:5] != "-":
            with suppress(Unreadable):
                fields["date"] = read_date(typed, conventions)
        if "tariff" in fields and (problem := _other_tariff(fields, tariffs)):
            yield RawEvent(account_named_in(fields), file.name, line, problem, conventions)
        else:
            yield row_record(fields, file.name, line, conventions)


def _other_tariff(fields: dict[str, Any], tariffs: dict[object, str]) -> Problem | None:
    """An export may repeat an account's tariff on each of its rows."""
    own = squashed(str(fields["tariff"]))
    first = tariffs.setdefault(fields.get("account"), own)
    if own == first or squashed(str(fields.get("type"))) == _OPENING:
        return None
    message = f"{shown(fields['tariff'])} is not the tariff on this account's earlier rows"
    return Problem(message, "tariff", "An account has one tariff: correct it, or leave it empty.")


def identifier_fault(value: object) -> Unreadable | None:
    """Long numbers that a spreadsheet has cut short would run different accounts together."""
    if "E+" in (text := str(value)) and _ROUNDED_BY_A_SPREADSHEET.fullmatch(text):
        mend = "Format the column as text and export it again."
        return Unreadable(f"{shown(value)} is a number that a spreadsheet has shortened", mend)
    return None


def row_record(
    fields: dict[str, Any], file: str, line: int, conventions: Conventions
) -> RawEvent | Problem:
    for name in _IDENTIFIERS:
        if name in fields and (fault := identifier_fault(fields[name])):
            return Problem(fault.message, name, fault.mend, line=line)
    for name in ("schedule", "correct_schedule"):
        # A data frame writes 4 as 4.0 in a column that has empty cells.
        if isinstance(text := fields.get(name), str) and text.removesuffix(".0").isdigit():
            fields[name] = text.removesuffix(".0")
    account, kind = account_named_in(fields), squashed(str(fields.get("type", "")))
    for name in _REMARKS:
        if name in fields and kind not in _types_with(name):
            del fields[name]
    if kind != _OPENING:
        fields.pop("tariff", None)
    if "_by_period" in "".join(fields):
        try:
            gather_periods(fields)
        except Unreadable as error:
            name = next(each for each in fields if "_by_period" in each).partition(".")[0]
            return RawEvent(
                account, file, line, Problem(error.message, name, error.mend), conventions
            )
    if isinstance(fields.get("bills"), str) and kind != "budgetplancontinued":
        try:
            fields["bills"] = read_json_line(fields["bills"])
        except InputError:
            mend = "Give each bill a row, with bill_date and bill_amount, under a shared id."
            problem = Problem("the cell does not hold a JSON list", "bills", mend)
            return RawEvent(account, file, line, problem, conventions)
    elif kind in _CORRECTIONS or (not kind and "bill_date" in fields and "id" in fields):
        fields = CorrectionRow(fields) if "bills" not in fields else fields
    return RawEvent(account, file, line, fields, conventions)


def _unknown_column(table: Table, column: int) -> Problem:
    typed = table.typed[column]
    if not typed:
        message = f"column {column + 1} has values and no name"
        return Problem(message, mend="Name it in the header, or remove it.", line=table.line)
    meant = nearest_column(table.header[column])
    mend = f"Give --column {shown(typed + '=FIELD')} to read it, or ={IGNORE} to leave it out."
    return Problem(
        f"the column {shown(table.header[column])} is not a field of any event",
        mend=f"Did you mean '{meant}'? {mend}" if meant else mend,
        line=table.line,
    )


def _columns_of(names: list[str | None], kind: type) -> list[int]:
    kinds = {name: bare_type(annotation) for name, annotation in event_fields().values()}
    kinds["through"] = date
    fields = [BILL_COLUMNS.get(name or "", name or "") for name in names]
    return [column for column, field in enumerate(fields) if kinds.get(field) is kind]


@cache
def _types_with(field: str) -> set[str]:
    return {squashed(name) for name, model in event_types().items() if field in model.model_fields}


@cache
def _columns() -> dict[str, str]:
    others = {squashed(other): name for name, listed in _OTHER_NAMES.items() for other in listed}
    return {spelling: name for spelling, (name, _) in event_fields().items()} | others
