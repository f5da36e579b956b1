"""The charges that a utility billed, for an audit to compare with the rules."""

import datetime as dt
from collections.abc import Iterator
from dataclasses import dataclass, replace
from decimal import Decimal
from typing import Any

from meterlaw.engine.formats.documents.files import InputFile
from meterlaw.engine.formats.documents.table import find_table, first_rows
from meterlaw.engine.formats.documents.validation import Reading
from meterlaw.engine.formats.events.event_files import file_records
from meterlaw.engine.formats.events.event_rows import identifier_fault
from meterlaw.engine.formats.events.raw import RawEvent
from meterlaw.engine.formats.options import ReadOptions
from meterlaw.engine.formats.values.messages import Warn, closest, warn_host
from meterlaw.engine.formats.values.words import shown, snake_case, squashed
from meterlaw.facts.errors import InputError, Problem
from meterlaw.facts.fields import Date, Identifier, Input, Money

_NAMES = {
    "account": ("account", "account id", "account number", "account no", "acct"),
    "date": ("date", "charge date", "bill date"),
    "code": ("code", "charge code"),
    "amount": ("amount", "amount usd", "billed amount", "charge amount"),
}
_REQUIRED = ("date", "code", "amount")


@dataclass(frozen=True, slots=True)
class BilledCharge:
    account: str | None
    date: dt.date
    code: str
    amount: Decimal
    file: str
    line: int | None


class _Line(Input):
    account: Identifier | None = None
    date: Date
    code: Identifier
    amount: Money


def read_billed(path: str, options: ReadOptions, warn: Warn = warn_host) -> list[BilledCharge]:
    """Raises `InputError` with all that is wrong. Other columns are passed over."""
    return billed_in(InputFile(path, options), warn)


def billed_in(file: InputFile, warn: Warn) -> list[BilledCharge]:
    charges: list[BilledCharge] = []
    problems: list[Problem] = []
    try:
        for found in file_records(file, _rows):
            read = [found] if isinstance(found, Problem) else _charge(found)
            if isinstance(read, list):
                problems += read
            elif read:
                charges.append(read)
    except InputError as error:
        problems += error.problems
    for warning in file.warnings:
        warn(warning)
    if problems:
        raise InputError(*(replace(problem, file=file.name) for problem in problems))
    return charges


def score_billed_header(header: list[str]) -> int:
    found = _columns(header)
    return len(found) if all(name in found for name in _REQUIRED) else 0


def _columns(header: list[str]) -> dict[str, int]:
    """Each field's column. A field's own name comes before its other names."""
    cells = [squashed(cell) for cell in header]
    return {
        field: cells.index(present[0])
        for field, names in _NAMES.items()
        if (present := [squashed(name) for name in names if squashed(name) in cells])
    }


def _rows(file: InputFile) -> Iterator[RawEvent | Problem]:
    table = find_table(file, score_billed_header)
    if table is None:
        yield _no_header(file)
        return
    columns = _columns(table.header)
    cells = [squashed(cell) for cell in table.header]
    for field, column in columns.items():
        if cells.count(cells[column]) > 1:
            yield Problem("two columns have this name", field, "Keep one.", line=table.line)
    conventions = table.conventions([columns["amount"]], [columns["date"]])
    for row in table.rows([columns["date"], columns["code"]]):
        if isinstance(row, Problem):
            yield row
        else:
            fields = {name: row[1][at] for name, at in columns.items()}
            if "kind" in cells:
                fields["kind"] = row[1][cells.index("kind")]
            yield RawEvent(None, file.name, row[0], fields, conventions)


def _charge(record: RawEvent) -> BilledCharge | list[Problem] | None:
    if isinstance(record.fields, Problem):
        return [replace(record.fields, line=record.line)]
    given: Any = record.fields
    if isinstance(given, dict):
        # What `meterlaw run` writes may stand as a billed file.
        if given.get("kind") in ("notice", "decision"):
            return None
        values = list(given.values())
        given = {name: values[at] for name, at in _columns(list(given)).items()}
        if fault := identifier_fault(given.get("account")):
            return [Problem(fault.message, "account", fault.mend, line=record.line)]
    reading = Reading(record.conventions, record.line)
    if (line := reading.model(_Line, given)) is None:
        return reading.problems
    code = snake_case(line.code) or line.code
    return BilledCharge(line.account, line.date, code, line.amount, record.file, record.line)


def _no_header(file: InputFile) -> Problem:
    rows = [(line, [str(cell) for cell in cells]) for line, cells in first_rows(file)]
    line, header = max(rows, key=lambda row: len(_columns(row[1])), default=(None, []))
    missing = [name for name in _REQUIRED if name not in _columns(header)]
    mend = "Name the columns account, date, code and amount, or give --column HEADER=FIELD."
    for cell in header:
        if meant := closest(cell, missing):
            mend = f"Did you mean '{meant}' for {shown(cell)}? {mend}"
    return Problem(f"there is no column {' or '.join(missing)}", mend=mend, line=line)
