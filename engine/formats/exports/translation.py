"""One table of an export, with its cells put into our fields and words."""

from collections.abc import Iterator
from datetime import date
from decimal import Decimal
from functools import cache
from typing import Any, Literal, NamedTuple, get_args, get_origin

from meterlaw.engine.formats.documents.table import Table
from meterlaw.engine.formats.events.event_rows import identifier_fault
from meterlaw.engine.formats.exports.profile import ALL_OTHERS, Listing, Meaning
from meterlaw.engine.formats.exports.vocabulary import billed_codes, fields_of_rows, kind_of
from meterlaw.engine.formats.values.dates import read_date
from meterlaw.engine.formats.values.numbers import read_number
from meterlaw.engine.formats.values.scalars import bare_type, read_choice
from meterlaw.engine.formats.values.words import (
    BadCell,
    Unreadable,
    by_squashed,
    read_truth,
    shown,
    snake_case,
    squashed,
)
from meterlaw.engine.inference.registry import tariff_ids
from meterlaw.facts.additions import fields_of
from meterlaw.facts.errors import Problem, did_you_mean
from meterlaw.facts.events.catalogue import event_types

_IDENTIFIERS = ("account", "id", "payment", "meter")
# A row is nothing without these, so "*" stands for their empty cells too.
_KINDS = ("type", "code")
_DATES_KEPT = 5000


class Row(NamedTuple):
    line: int
    fields: dict[str, Any]


class Untranslated(NamedTuple):
    """A cell that the profile does not translate, and that is no word of ours."""

    field: str
    cell: str
    why: str
    nearest: str


class Translator:
    def __init__(self, listing: Listing, table: Table) -> None:
        self._listing = listing
        self._table = table
        places = {squashed(cell): at for at, cell in reversed(list(enumerate(table.typed)))}
        self._read = [(places[squashed(name)], field) for name, field in listing.columns.items()]
        kinds = {field: _kind(listing, field) for _, field in self._read}
        self.conventions = table.conventions(
            [at for at, field in self._read if kinds[field] is Decimal],
            [at for at, field in self._read if kinds[field] is date],
        )
        self._plain = [(at, field) for at, field in self._read if field not in listing.values]
        self._coded = [(at, field) for at, field in self._read if field in listing.values]
        self._folded = {
            field: {cell.casefold(): meaning for cell, meaning in table.items()}
            for field, table in listing.values.items()
        }
        self._dates: dict[object, date] = {}

    def rows(self) -> Iterator[Row | Problem]:
        """A row that is dropped is not checked. Words and numbers are still as they were typed."""
        keys = [at for at, field in self._read if field in ("account", "date", *_KINDS)]
        required = self._listing.require
        for found in self._table.rows(keys):
            if isinstance(found, Problem):
                yield found
            elif (fields := self._fields(found[1])) is not None and (
                not required or all(_has(fields, name) for name in required)
            ):
                yield Row(found[0], fields)

    def settle_amount(self, fields: dict[str, Any]) -> None:
        """Debit less credit is the amount. Raises `FieldFault`."""
        negate = self._listing.negate
        for name in ("debit", "credit", *negate):
            if name in fields:
                fields[name] = self.number(fields, name)
        for name in negate:
            if name != "amount" and name in fields:
                fields[name] = 0 - fields[name]
        if "debit" in fields or "credit" in fields:
            if "amount" in fields:
                mend = "Read either amount, or debit and credit."
                raise FieldFault("amount", Unreadable("the row has a debit or credit too", mend))
            fields["amount"] = fields.pop("debit", 0) - fields.pop("credit", 0)
        if "amount" in negate and "amount" in fields:
            fields["amount"] = 0 - fields["amount"]

    def number(self, fields: dict[str, Any], name: str) -> Decimal:
        try:
            return read_number(_good(fields[name]), self.conventions)
        except Unreadable as error:
            raise FieldFault(name, error) from None

    def day(self, fields: dict[str, Any], name: str) -> date:
        cell = fields[name]
        if (day := self._dates.get(cell)) is None:
            if len(self._dates) == _DATES_KEPT:
                self._dates.clear()
            try:
                day = self._dates[cell] = read_date(_good(cell), self.conventions)
            except Unreadable as error:
                raise FieldFault(name, error) from None
        return day

    def _fields(self, cells: list[Any]) -> dict[str, Any] | None:
        own: dict[str, Any] = {}
        for at, field in self._plain:
            if (cell := cells[at]) != "" and own.setdefault(field, cell) != cell:
                message = f"two columns give it, as {shown(own[field])} and {shown(cell)}"
                own[field] = BadCell(str(cell), message, "Read only one of them.")
        for at, field in self._coded:
            if (meaning := self._meaning(field, cells[at])) is None:
                return None
            own |= meaning
        return {**self._listing.given, **own}

    def _meaning(self, field: str, cell: object) -> Meaning:
        table, text = self._listing.values[field], str(cell)
        if text in table:
            return table[text]
        if not text and (field not in _KINDS or field in self._listing.given):
            return {}
        # A workbook holds 4 where its CSV has 4.0, and TRUE where that has true.
        if (folded := text.casefold().removesuffix(".0")) in self._folded[field]:
            return self._folded[field][folded]
        return table.get(ALL_OTHERS, {field: cell} if text else {})


class FieldFault(Exception):
    def __init__(self, field: str, error: Unreadable) -> None:
        self.problem = Problem(error.message, field, error.mend)
        self.spoils_file = error.spoils_file


def refuse_shortened(fields: dict[str, Any]) -> None:
    for name in _IDENTIFIERS:
        if name in fields and (fault := identifier_fault(fields[name])):
            fault.spoils_file = True
            raise FieldFault(name, fault)


def our_word(listing: Listing, field: str, cell: object) -> object:
    """The cell in our spelling, or `Untranslated`. Other fields' cells are given back unchanged."""
    if (choices := choices_of(listing.holds, field)) is None or isinstance(cell, BadCell):
        return cell
    try:
        if field == "code":
            if kind_of(code := snake_case(str(cell))) is None:
                raise Unreadable(f"{shown(cell)} is no code of ours", "")
            return code
        return read_choice(cell, choices, f"a {field} of ours") if choices else read_truth(cell)
    except Unreadable as error:
        theirs = [each for each in listing.values.get(field, ()) if each != ALL_OTHERS]
        ours = billed_codes() if field == "code" else list(choices.values())
        nearest = did_you_mean(str(cell), [*theirs, *ours])
        nearest = nearest if nearest.startswith("Did") else ""
        return Untranslated(field, str(cell), error.message, nearest)


def worded(listing: Listing) -> list[str]:
    """The fields that take only our own words."""
    return [f for f in fields_of_rows(listing.holds) if choices_of(listing.holds, f) is not None]


@cache
def choices_of(holds: Literal["events", "billed"], field: str) -> dict[str, str] | None:
    """Empty for a yes or no, and for a billed code."""
    if field in ("type", "tariff"):
        return by_squashed(event_types() if field == "type" else tariff_ids())
    if (holds, field) == ("billed", "code") or bare_type(fields_of_rows(holds)[field]) is bool:
        return {}
    # Events of different types may give one name to different sets of choices.
    kinds = [
        bare_type(each.annotation)
        for model in event_types().values()
        for name, each in fields_of(model).items()
        if holds == "events" and field == (each.alias or name)
    ]
    words = [word for kind in kinds for word in get_args(kind)]
    if kinds and all(get_origin(kind) is Literal for kind in kinds):
        return by_squashed(words) if all(isinstance(word, str) for word in words) else None
    return None


def _kind(listing: Listing, field: str) -> Any:
    return bare_type(fields_of_rows(listing.holds)[field])


def _has(fields: dict[str, Any], name: str) -> bool:
    return name in fields or (name == "amount" and ("debit" in fields or "credit" in fields))


def _good(cell: object) -> object:
    if isinstance(cell, BadCell):
        raise Unreadable(cell.message, cell.mend)
    return cell
