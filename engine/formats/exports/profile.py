"""A profile: which of a utility's files hold what, and what their columns and codes mean."""

import glob
import os
from collections.abc import Mapping
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any, get_args

from meterlaw.engine.formats.documents.files import InputFile
from meterlaw.engine.formats.documents.line_numbers import line_of
from meterlaw.engine.formats.documents.table import IGNORE
from meterlaw.engine.formats.documents.validation import Reading, Route
from meterlaw.engine.formats.exports.vocabulary import Holds, fields_of_rows
from meterlaw.engine.formats.options import DateOrder, DecimalMark, ReadOptions
from meterlaw.engine.formats.values.words import by_squashed, shown, squashed
from meterlaw.facts.errors import InputError, Problem, did_you_mean

MOST_TOLERANCE_DAYS = 365
ALL_OTHERS = "*"
# What `meterlaw profile` writes where it could not place something.
UNPLACED = "TODO"

# How the files, or one of them, are read. These take the place of the command's flags.
_READING = {"sheet": str, "encoding": str, "date_order": DateOrder, "decimal": DecimalMark}
_KEYS = ("path", "holds", "columns", "set", "values", "require", "negate", *_READING)
_AMOUNTS = ("amount", "debit", "credit")

# The fields that one cell stands for, or None where its row is dropped.
Meaning = dict[str, Any] | None


@dataclass(frozen=True, eq=False)
class Listing:
    """One item of `files`."""

    path: str
    holds: Holds
    # The field of each header.
    columns: dict[str, str]
    given: dict[str, Any]
    values: dict[str, dict[str, Meaning]]
    require: tuple[str, ...]
    negate: tuple[str, ...]
    options: ReadOptions
    line: int | None
    column_lines: dict[str, int | None]

    @property
    def types(self) -> set[str]:
        """Those that the profile names for its rows."""
        meanings = (each for table in self.values.values() for each in table.values() if each)
        return {str(each["type"]) for each in (self.given, *meanings) if "type" in each}


@dataclass(frozen=True)
class Profile:
    name: str
    tolerance: int
    listings: tuple[Listing, ...]

    def paths(self, listing: Listing) -> list[str]:
        """A name that exists is not a pattern. One that fits no file is given as it stands."""
        folder = Path(self.name).parent
        whole = os.fspath(folder / listing.path)
        if "\0" in whole or os.path.lexists(whole):
            return [whole]
        found = sorted(glob.glob(listing.path, root_dir=folder, recursive=True))  # noqa: PTH207
        return [os.fspath(folder / each) for each in found if (folder / each).is_file()] or [whole]


def read_profile(path: str, options: ReadOptions) -> Profile:
    """Raises `InputError` with all that is wrong with the profile itself."""
    file = InputFile(path, ReadOptions())
    try:
        if file.syntax != "documents" or len(file.documents) != 1:
            mend = "`meterlaw profile FILE...` drafts one."
            raise InputError(Problem("this is not a profile", mend=mend))
        (document,) = file.documents
        reading = Reading(line=document.line)
        top = reading.named(("date_tolerance_days", "files", *_READING), document.value)
        options = _read_as(top, (), reading, options)
        tolerance = _tolerance(top.get("date_tolerance_days"), reading)
        items = top.get("files")
        if not (isinstance(items, list) and items):
            reading.fault(("files",), "no file is listed", "List each as `- path: NAME`.")
            items = []
        listings = []
        for place, item in enumerate(items):
            reading.mark(("files", place), line_of(items, place))
            listings.append(_listing(item, ("files", place), reading, options))
        if problems := [*document.problems, *reading.problems]:
            raise InputError(*problems)
    except InputError as error:
        raise InputError(*(replace(each, file=file.name) for each in error.problems)) from None
    return Profile(file.name, tolerance, tuple(filter(None, listings)))


def _tolerance(given: object, reading: Reading) -> int:
    days: int = reading.value(int, given, ("date_tolerance_days",)) or 0
    if not 0 <= days <= MOST_TOLERANCE_DAYS:
        mend = f"Give a number of days from 0 to {MOST_TOLERANCE_DAYS}."
        reading.fault(("date_tolerance_days",), f"{days} is out of range", mend)
    return days


def _listing(item: object, at: Route, reading: Reading, options: ReadOptions) -> Listing | None:
    before = len(reading.problems)
    keys = reading.named(_KEYS, item, at)
    for key in ("path", "holds", "columns") if isinstance(item, Mapping) else ():
        if not keys.get(key):
            reading.fault((*at, key), "this field is missing", "Add it.")
    path = reading.value(str, keys.get("path"), (*at, "path"))
    holds = reading.value(Holds, keys.get("holds"), (*at, "holds"))
    if holds not in get_args(Holds):
        return None
    names = _Names(holds, reading)
    columns = names.columns(keys.get("columns") or {}, (*at, "columns"))
    listing = Listing(
        path=path,
        holds=holds,
        columns=columns,
        given=names.fields(keys.get("set") or {}, (*at, "set")),
        values=names.values(keys.get("values") or {}, (*at, "values")),
        require=names.listed(keys.get("require"), (*at, "require")),
        negate=names.listed(keys.get("negate"), (*at, "negate")),
        options=_read_as(keys, at, reading, options),
        line=reading.line((*at, "path")),
        column_lines={header: line_of(keys["columns"], header) for header in columns},
    )
    if len(reading.problems) == before:
        _check_whole(listing, at, reading)
    return listing


def _read_as(
    keys: dict[str, Any], at: Route, reading: Reading, options: ReadOptions
) -> ReadOptions:
    read = {key: reading.value(kind, keys.get(key), (*at, key)) for key, kind in _READING.items()}
    return replace(options, columns=(), **{key: value for key, value in read.items() if value})


def _check_whole(listing: Listing, at: Route, reading: Reading) -> None:
    read = set(listing.columns.values())
    meanings = (each for table in listing.values.values() for each in table.values() if each)
    filled = read.union(listing.given, *meanings)
    for field in ("date", "type" if listing.holds == "events" else "code"):
        if field not in filled:
            mend = "Name its column, or give it under `set`."
            reading.fault((*at, "columns"), f"nothing gives the rows' {field}", mend)
    if filled & {"debit", "credit"}:
        filled.add("amount")
    for key, fields, among in (
        ("values", listing.values, read),
        ("require", listing.require, filled),
        ("negate", listing.negate, filled),
    ):
        for field in fields:
            if field not in among:
                mend = did_you_mean(field, sorted(read))
                reading.fault((*at, key), f"no column is read as {field}", mend)
    for field in listing.negate:
        if field not in _AMOUNTS and "amount" not in field:
            reading.fault((*at, "negate"), f"{field} is not an amount", "Take it out.")


class _Names:
    """The parts of a listing, under the proper spelling of each field."""

    def __init__(self, holds: Holds, reading: Reading) -> None:
        self._spellings = by_squashed(fields_of_rows(holds))
        self._what = "an event" if holds == "events" else "a billed row"
        self._reading = reading

    def columns(self, given: object, at: Route) -> dict[str, str]:
        return {
            header: field
            for header, name in self._items(given, at)
            if name != IGNORE and (field := self._field(name, (*at, header)))
        }

    def fields(self, given: object, at: Route) -> dict[str, Any]:
        return {
            field: value
            for name, value in self._items(given, at)
            if (field := self._field(name, (*at, name))) and self._placed(value, (*at, name))
        }

    def values(self, given: object, at: Route) -> dict[str, dict[str, Meaning]]:
        return {
            field: {
                cell: self._meaning(field, value, (*at, name, cell))
                for cell, value in self._items(table, (*at, name))
            }
            for name, table in self._items(given, at)
            if (field := self._field(name, (*at, name)))
        }

    def listed(self, given: object, at: Route) -> tuple[str, ...]:
        names = self._reading.value(list[str], given, at) or ()
        return tuple(filter(None, (self._field(name, at) for name in names)))

    def _meaning(self, field: str, value: object, at: Route) -> Meaning:
        if isinstance(value, Mapping):
            fields = self.fields(value, at)
        else:
            fields = {field: value} if self._placed(value, at) else {}
        return None if IGNORE in fields.values() else fields

    def _placed(self, value: object, at: Route) -> bool:
        if value == UNPLACED:
            mend = f"Say what it means, or write {IGNORE} to drop such rows."
            self._reading.fault(at, "the draft could not place this", mend)
        elif isinstance(value, Mapping | list):
            self._reading.fault(at, f"{shown(value)} is not a cell's value", "Give one value.")
        else:
            return value is not None
        return False

    def _field(self, name: object, at: Route) -> str | None:
        if (field := self._spellings.get(squashed(str(name)))) is None:
            mend = did_you_mean(str(name), sorted(self._spellings.values()))
            self._reading.fault(at, f"{shown(name)} is not a field of {self._what}", mend)
        return field

    def _items(self, given: object, at: Route) -> list[tuple[str, Any]]:
        if not isinstance(given, Mapping):
            mend = "Write it as {name: value}."
            self._reading.fault(at, f"{shown(given)} is not a mapping", mend)
            return []
        for key in given:
            self._reading.mark((*at, key), line_of(given, key))
        return list(given.items())
