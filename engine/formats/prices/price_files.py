"""Price files."""

import os
from collections.abc import Mapping
from dataclasses import replace
from datetime import date
from itertools import chain
from pathlib import Path
from typing import Any

from meterlaw.engine.formats.documents.files import InputFile
from meterlaw.engine.formats.documents.line_numbers import MarkedMapping, line_of
from meterlaw.engine.formats.documents.validation import Reading
from meterlaw.engine.formats.events.parsing import read_tariff
from meterlaw.engine.formats.letters import load_letters
from meterlaw.engine.formats.options import ReadOptions
from meterlaw.engine.formats.prices.tariff_keys import check_policy, foreign_keys
from meterlaw.engine.formats.prices.unused_prices import unused_prices
from meterlaw.engine.formats.source import Source
from meterlaw.engine.formats.values.conventions import chosen_conventions
from meterlaw.engine.formats.values.messages import Warn, warn_host
from meterlaw.engine.formats.values.words import shown, squashed
from meterlaw.engine.inference.pricebook import PriceBook
from meterlaw.engine.inference.registry import find_tariff, tariff_ids
from meterlaw.facts.additions import UNLOADABLE
from meterlaw.facts.errors import InputError, Problem, refusal
from meterlaw.facts.prices import PriceEntry

_SHAPE = "List entries, each with a from date, under a tariff's id such as pacificorp-or."


def load_prices(
    source: str | os.PathLike[str] | Mapping[str, Any], warn: Warn | None = None
) -> PriceBook:
    """Raises `InputError` with all that is wrong. Without `warn`, Python's `warnings` is used."""
    warn = warn or warn_host
    if isinstance(source, str | os.PathLike):
        return read_price_file(InputFile(source, ReadOptions()), warn)
    return _PriceReader(None, Path(), warn, ReadOptions()).book(source, None)


def read_price_file(file: InputFile, warn: Warn) -> PriceBook:
    try:
        if file.syntax in ("workbook", "xml") or file.path.suffix.lower() in (".csv", ".tsv"):
            raise refusal(None, "a price file must be YAML or JSON", _SHAPE)
        if len(file.documents) != 1:
            count = len(file.documents) or "no"
            raise refusal(None, f"the price file holds {count} documents, not one", _SHAPE)
    except InputError as error:
        raise InputError(*(replace(each, file=file.name) for each in error.problems)) from None
    for warning in file.warnings:
        warn(warning)
    (document,) = file.documents
    reader = _PriceReader(file.name, file.path.parent, warn, file.options)
    reader.reading.problems += document.problems
    return reader.book(document.value, document.line)


def holds_prices(value: object) -> bool:
    if not isinstance(value, dict):
        return False
    keys = set(map(squashed, value))
    return "type" not in keys and (_is_urdb(keys) or bool(keys & set(map(squashed, tariff_ids()))))


class PriceShelf:
    """The prices of one input. A file is read once, and warned of once."""

    def __init__(self, options: ReadOptions) -> None:
        self.options = options
        self._read: dict[str, PriceBook | InputError] = {}
        self._letters = {} if options.letters is None else load_letters(options.letters)

    def supply(
        self, source: Source, own: object = None, folder: Path = Path(), line: int | None = None
    ) -> None:
        """Give the source the user's prices, or else its `own`: a path or a mapping."""
        warn = source.warnings.append
        try:
            if self.options.prices is not None:
                source.prices = self._file(self.options.prices, warn)
            elif isinstance(own, str):
                path = folder / own.strip().replace("\\", "/")
                if "\0" in own or not os.path.isfile(path):  # noqa: PTH113 (never raises)
                    message = f"there is no price file {shown(own)}"
                    mend = "Give its path from the folder of this file."
                    raise InputError(Problem(message, "prices", mend, source.file, line))
                source.prices = self._file(path.absolute() if path == Path("-") else path, warn)
            elif own is None:
                source.prices = PriceBook({})
            else:
                source.prices = _PriceReader(source.file, folder, warn, self.options).book(
                    own, line
                )
            if self._letters:
                source.prices = source.prices.with_letters(self._letters)
        except InputError as error:
            source.problems += error.problems

    def _file(self, path: str | Path, warn: Warn) -> PriceBook:
        key = os.fspath(path)
        if key not in self._read:
            try:
                self._read[key] = read_price_file(InputFile(path, self.options), warn)
            except InputError as error:
                self._read[key] = error
        if isinstance(found := self._read[key], InputError):
            raise found
        return found


class _PriceReader:
    def __init__(self, file: str | None, folder: Path, warn: Warn, options: ReadOptions) -> None:
        self.reading = Reading(chosen_conventions(replace(options, timezone=None)))
        self._file, self._folder, self._warn = file, folder, warn
        self._elsewhere: list[Problem] = []

    def book(self, given: object, line: int | None) -> PriceBook:
        reading, entries = self.reading, {}
        reading.mark((), line)
        if not isinstance(given, Mapping):
            reading.fault((), f"the prices are {shown(given)}, not a mapping", _SHAPE)
        elif _is_urdb({squashed(str(key)) for key in given}):
            mend = "Name it in a price file, as schedules: {NAME: {urdb: FILE}}."
            reading.fault((), "this is a URDB record, which says nothing of its tariff", mend)
        else:
            for key, listed in given.items():
                name = shown(key)[1:-1]
                reading.mark((name,), line_of(given, key))
                tariff = read_tariff(key, reading, name)
                if tariff in entries:
                    reading.fault((name,), f"{tariff} is given twice", "Join the two lists.")
                elif tariff:
                    entries[tariff] = self._entries(tariff, name, listed)
                    if reading.problems and tariff in UNLOADABLE:
                        find_tariff(tariff)  # its own fault is why its keys are not known
        if reading.problems or self._elsewhere:
            own = [replace(problem, file=self._file) for problem in reading.problems]
            raise InputError(*sorted(own, key=lambda each: each.line or 0), *self._elsewhere)
        return PriceBook(entries)

    def _entries(self, tariff_id: str, tariff: str, listed: object) -> list[PriceEntry]:
        items = listed if isinstance(listed, list | tuple) else [listed]
        entries: dict[date, PriceEntry] = {}
        places: dict[date, int] = {}
        for index, given in enumerate(items):
            route = (tariff, index)
            self.reading.mark(route, line_of(items, index))
            entry = self.reading.model(PriceEntry, self._resolved(given), route)
            if entry and entries.setdefault(entry.starts, entry) is not entry:
                message = f"another entry is also from {entry.starts}"
                self.reading.fault((*route, "from"), message, "Join the two, or change a date.")
            elif entry:
                places[entry.starts] = index
                if entry.policy:
                    check_policy(tariff_id, entry.policy, self.reading, (*route, "policy"))
        schedules = {name for entry in entries.values() for name in entry.schedules}
        for entry in entries.values() if len(entries) == len(items) else ():
            for within, message, mend in chain(
                unused_prices(entry, schedules), foreign_keys(tariff_id, entry)
            ):
                line = self.reading.line((tariff, places[entry.starts], *within))
                self._warn(Problem(message, str(within[-1]), mend, self._file, line))
        return list(entries.values())

    def _resolved(self, given: object) -> object:
        """The entry with each URDB record turned into a plain schedule."""
        if not isinstance(given, Mapping):
            return given
        entry = _copy(given)
        self._warn_of_blanks(given, "this entry does not change it")
        for key, listed in given.items():
            if squashed(str(key)) == "schedules" and isinstance(listed, Mapping):
                entry[key] = _copy(listed)
                for name, schedule in listed.items():
                    if isinstance(schedule, Mapping):
                        self._warn_of_blanks(schedule, "it is no part of the schedule")
                        entry[key][name] = self._schedule(schedule)
        return entry

    def _schedule(self, given: Mapping[str, Any]) -> Mapping[str, Any]:
        key = next((key for key in given if squashed(str(key)) == "urdb"), None)
        if key is None:
            return given
        from meterlaw.engine.formats.prices.urdb import read_urdb

        schedule = _copy(given)
        named = schedule.pop(key)
        try:
            place = Problem("", "urdb", file=self._file, line=line_of(given, key))
            replaced = {squashed(str(name)) for name in schedule}
            schedule.update(read_urdb(named, self._folder, place, replaced, self._warn))
        except InputError as error:
            self._elsewhere += error.problems
        return schedule

    def _warn_of_blanks(self, given: Mapping[str, Any], effect: str) -> None:
        for key, value in given.items():
            if value in (None, "") and isinstance(given, MarkedMapping) and key != "from":
                mend = "Give it a value, or take it out."
                line = line_of(given, key)
                self._warn(Problem(f"this is empty, so {effect}", key, mend, self._file, line))


def _is_urdb(keys: set[str]) -> bool:
    return bool(keys & {"items", "energyratestructure", "eiaid"})


def _copy(given: Mapping[str, Any]) -> MarkedMapping:
    copy = MarkedMapping(line_of(given))
    for key, value in given.items():
        copy.put(key, value, line_of(given, key))
    return copy
