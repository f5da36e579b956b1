"""The charges that a utility billed, for an audit to compare with the rules."""

import datetime as dt
from collections.abc import Iterator
from dataclasses import dataclass, replace
from decimal import Decimal
from typing import Any

from pydantic import TypeAdapter, ValidationError

from meterlaw.engine.formats.documents.files import InputFile
from meterlaw.engine.formats.documents.table import find_table, first_rows
from meterlaw.engine.formats.documents.validation import Reading
from meterlaw.engine.formats.events.event_files import file_records
from meterlaw.engine.formats.events.event_rows import identifier_fault
from meterlaw.engine.formats.events.raw import RawEvent, account_named_in
from meterlaw.engine.formats.exports.profile import Listing
from meterlaw.engine.formats.exports.translation import FieldFault, Translator
from meterlaw.engine.formats.exports.vocabulary import kind_of
from meterlaw.engine.formats.options import ReadOptions
from meterlaw.engine.formats.values.messages import Warn, closest, describe, warn_host
from meterlaw.engine.formats.values.words import BadCell, Unreadable, shown, snake_case, squashed
from meterlaw.facts.errors import InputError, Problem
from meterlaw.facts.fields import Date, Identifier, Input, Money
from meterlaw.facts.money import ZERO

_NAMES = {
    "account": ("account", "account id", "account number", "account no", "acct"),
    "date": ("date", "charge date", "bill date"),
    "code": ("code", "charge code"),
    "amount": ("amount", "amount usd", "billed amount", "charge amount"),
    "due_date": ("due date",),
    "cancels": ("cancels",),
}
_REQUIRED = ("date", "code", "amount")
_MONEY: TypeAdapter[Decimal] = TypeAdapter(Money)


@dataclass(slots=True)
class BilledCharge:
    """One row of a utility's books: a charge, a letter that was sent, or a disconnection."""

    account: str | None
    date: dt.date
    code: str
    # None for a letter or a disconnection that gives none.
    amount: Decimal | None
    file: str
    line: int | None
    due_date: dt.date | None = None
    cancels: bool = False


class _Line(Input):
    account: Identifier | None = None
    date: Date
    code: Identifier
    amount: Money | None = None
    due_date: Date | None = None
    cancels: bool | None = None


def read_billed(path: str, options: ReadOptions, warn: Warn = warn_host) -> list[BilledCharge]:
    """Raises `InputError` with all that is wrong. Other columns are passed over."""
    return billed_in(InputFile(path, options), warn)


def billed_in(file: InputFile, warn: Warn) -> list[BilledCharge]:
    found = list(scan_billed(file))
    for warning in file.warnings:
        warn(warning)
    if problems := [each for each in found if isinstance(each, Problem)]:
        raise InputError(*problems)
    return [each for each in found if isinstance(each, BilledCharge)]


def scan_billed(file: InputFile) -> Iterator[BilledCharge | Problem]:
    """A file in our own columns. Never raises."""
    try:
        for found in file_records(file, _rows):
            read = [found] if isinstance(found, Problem) else _charge(found)
            if isinstance(read, list):
                yield from (replace(problem, file=file.name) for problem in read)
            elif read:
                yield read
    except InputError as error:
        yield from (replace(problem, file=file.name) for problem in error.problems)


def billed_row(
    fields: dict[str, Any],
    account: str | None,
    file: str,
    line: int,
    translator: Translator,
    listing: Listing,
) -> BilledCharge:
    """From a profile's row, whose code and sign are settled. Raises `FieldFault`."""
    for name in ("date", "code"):
        if name not in fields:
            mend = f"Fill it in, or drop such rows with `require: [{name}]`."
            raise FieldFault(name, Unreadable("this is empty", mend))
    for name in ("account", "code", "cancels"):
        if isinstance(cell := fields.get(name), BadCell):
            raise FieldFault(name, Unreadable(cell.message, cell.mend))
    amount = None
    if "amount" in fields:
        amount = _in_cents(translator.number(fields, "amount"))
    elif kind_of(fields["code"]) == "charge":
        if not {"debit", "credit"} & set(listing.columns.values()):
            raise FieldFault("amount", Unreadable("this is empty", "A charge needs its amount."))
        amount = ZERO  # neither a debit nor a credit
    due_date = translator.day(fields, "due_date") if "due_date" in fields else None
    day, cancels = translator.day(fields, "date"), fields.get("cancels", False)
    return BilledCharge(account, day, fields["code"], amount, file, line, due_date, cancels)


def _in_cents(amount: Decimal) -> Decimal:
    try:
        return _MONEY.validate_python(amount)
    except ValidationError as error:
        message, mend = describe(error.errors()[0])
        raise FieldFault("amount", Unreadable(message, mend or "")) from None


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
    dates = [columns[name] for name in ("date", "due_date") if name in columns]
    conventions = table.conventions([columns["amount"]], dates)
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
    line = reading.model(_Line, given)
    code = (snake_case(line.code) or line.code) if line else None
    if line and code and line.amount is None and kind_of(code) in (None, "charge"):
        reading.fault(("amount",), "this field is missing", "Add it.")
    if line is None or code is None or reading.problems:
        account = None if reading.spoils_file else account_named_in(given)
        return [replace(problem, account=account) for problem in reading.problems]
    place = (record.file, record.line)
    return BilledCharge(
        line.account, line.date, code, line.amount, *place, line.due_date, bool(line.cancels)
    )


def _no_header(file: InputFile) -> Problem:
    rows = [(line, [str(cell) for cell in cells]) for line, cells in first_rows(file)]
    line, header = max(rows, key=lambda row: len(_columns(row[1])), default=(None, []))
    missing = [name for name in _REQUIRED if name not in _columns(header)]
    mend = "Name the columns account, date, code and amount, or give --column HEADER=FIELD."
    for cell in header:
        if meant := closest(cell, missing):
            mend = f"Did you mean '{meant}' for {shown(cell)}? {mend}"
    return Problem(f"there is no column {' or '.join(missing)}", mend=mend, line=line)
