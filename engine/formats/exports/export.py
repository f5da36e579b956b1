"""A utility's files, read through their profile as events and billed rows."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path
from typing import Any

from meterlaw.engine.formats.documents.files import InputFile
from meterlaw.engine.formats.documents.table import Table, find_table, first_rows
from meterlaw.engine.formats.events.event_rows import row_record
from meterlaw.engine.formats.events.raw import RawEvent, account_named_in
from meterlaw.engine.formats.exports.billed import BilledCharge, billed_row
from meterlaw.engine.formats.exports.profile import Listing, read_profile
from meterlaw.engine.formats.exports.translation import (
    FieldFault,
    Row,
    Translator,
    Untranslated,
    our_word,
    refuse_shortened,
    worded,
)
from meterlaw.engine.formats.exports.vocabulary import Holds, fields_of_type
from meterlaw.engine.formats.limits import MOST_UNREADABLE_LINES
from meterlaw.engine.formats.options import ReadOptions
from meterlaw.engine.formats.values.conventions import STANDARD
from meterlaw.engine.formats.values.words import counted, shown, squashed
from meterlaw.facts.errors import InputError, Problem, did_you_mean

# A problem that names an account spoils that one alone.
Found = RawEvent | BilledCharge | Problem

_CELLS_TO_NAME = 50


class Export:
    def __init__(self, profile: str, options: ReadOptions) -> None:
        """Raises `InputError` where the profile itself is wrong."""
        self.profile = read_profile(profile, options)
        # These fill as the files are read.
        self.warnings: list[Problem] = []
        self._told: set[Problem] = set()
        self._first: dict[Untranslated, Problem] = {}
        self._rows: Counter[Untranslated | None] = Counter()
        # The accounts that have an untranslated row, each with its first.
        self.spoiled: dict[str | None, Problem] = {}

    def events(self, problems: list[Problem]) -> Iterator[RawEvent]:
        """`problems` gains those that are not of one account."""
        for found in self._scan("events"):
            if isinstance(found, RawEvent):
                yield found
            elif isinstance(found, Problem) and found.account:
                yield RawEvent(found.account, str(found.file), found.line, found, STANDARD)
            elif isinstance(found, Problem):
                problems.append(found)

    def billed(self) -> Iterator[BilledCharge | Problem]:
        return (found for found in self._scan("billed") if not isinstance(found, RawEvent))

    @property
    def files(self) -> list[str]:
        return [path for each in self.profile.listings for path in self.profile.paths(each)]

    def _scan(self, holds: Holds) -> Iterator[Found]:
        """Never raises. Rows that are not translated are left out, and told in `untranslated`."""
        for listing in sorted(self.profile.listings, key=_turn):
            for path in self.profile.paths(listing) if listing.holds == holds else ():
                file = InputFile(path, listing.options)
                try:
                    yield from self._file(listing, file)
                except InputError as error:
                    for problem in error.problems:
                        problem = replace(problem, file=problem.file or file.name)
                        cause = replace(problem, line=None)  # a file may be listed twice
                        if cause not in self._told:
                            self._told.add(cause)
                            yield problem
                self.warnings += (each for each in file.warnings if each not in self.warnings)

    def untranslated(self) -> list[Problem]:
        """One for each cell, at its first row."""
        found = [
            replace(first, message=f"{first.message} ({counted(self._rows[cause], 'row')})")
            for cause, first in self._first.items()
        ]
        if more := self._rows[None]:
            message = f"{counted(more, 'more row')} have other cells with no translation"
            found.append(Problem(message, mend="Check the columns.", file=self.profile.name))
        return found

    def _file(self, listing: Listing, file: InputFile) -> Iterator[Found]:
        translator = Translator(listing, self._table(listing, file))
        words, known = set(worded(listing)), _Words(listing)
        unreadable = 0
        for row in translator.rows():
            found: Found | None
            if isinstance(row, Problem):
                found = replace(row, file=file.name)
            else:
                found = self._record(listing, translator, file.name, row, words, known)
            if found is not None:
                yield found
            if type(found) is Problem and found.account is None:
                unreadable += 1
            if unreadable == MOST_UNREADABLE_LINES:
                message = f"reading stopped after {unreadable:,} lines that cannot be read"
                raise InputError(Problem(message, mend="Check the file's format."))

    def _record(
        self,
        listing: Listing,
        translator: Translator,
        file: str,
        row: Row,
        words: set[str],
        known: "_Words",
    ) -> Found | None:
        line, fields = row
        account = account_named_in(fields)
        if "type" in fields:
            kind = known["type", fields["type"]]
            if type(kind) is Untranslated:
                self._count(kind, file, line, account)
                return None
            if type(kind) is str:
                own = fields_of_type(kind)
                sides = ("debit", "credit") if "amount" in own else ()
                fields = {name: v for name, v in fields.items() if name in own or name in sides}
        strange = False
        for name in [name for name in fields if name in words]:
            fields[name] = word = known[name, fields[name]]
            if type(word) is Untranslated:
                strange = True
                self._count(word, file, line, account)
        if strange:
            return None
        try:
            refuse_shortened(fields)
            translator.settle_amount(fields)
            if listing.holds == "billed":
                return billed_row(fields, account, file, line, translator, listing)
            if "date" in fields:
                fields["date"] = translator.day(fields, "date")
        except FieldFault as fault:
            spoiled = None if fault.spoils_file else account
            return replace(fault.problem, file=file, line=line, account=spoiled)
        record = row_record(fields, file, line, translator.conventions)
        return replace(record, file=file) if isinstance(record, Problem) else record

    def _count(self, cause: Untranslated, file: str, line: int, account: str | None) -> None:
        named = len(self._rows) < _CELLS_TO_NAME or cause in self._rows
        self._rows[cause if named else None] += 1
        mend = f"Translate it under `values` in {Path(self.profile.name).name}, or `ignore` it."
        problem = Problem(cause.why, cause.field, f"{cause.nearest} {mend}".strip(), file, line)
        if named:
            self._first.setdefault(cause, problem)
        self.spoiled.setdefault(account, problem)

    def _table(self, listing: Listing, file: InputFile) -> Table:
        wanted = {squashed(header): header for header in listing.columns}
        try:
            table = find_table(file, lambda row: int(wanted.keys() <= set(map(squashed, row))))
        except InputError as error:
            if error.problems[0].message != "there is no such file":
                raise
            message = f"there is no file {shown(listing.path)}"
            place = (self.profile.name, listing.line)
            raise InputError(Problem(message, "path", error.problems[0].mend, *place)) from None
        if table is None:
            raise InputError(*self._missing_columns(listing, file, wanted))
        cells = [squashed(cell) for cell in table.typed]
        if twice := [header for spelling, header in wanted.items() if cells.count(spelling) > 1]:
            message = f"two columns are named {shown(twice[0])}"
            raise InputError(Problem(message, mend="Rename one.", line=table.line))
        return table

    def _missing_columns(
        self, listing: Listing, file: InputFile, wanted: dict[str, str]
    ) -> Iterator[Problem]:
        rows = [[str(cell) for cell in cells] for _, cells in first_rows(file)]
        if not rows:
            yield Problem("the file is empty", mend="Ask for it again, or leave it out.")
            return
        header = max(rows, key=lambda row: (len(wanted.keys() & map(squashed, row)), len(row)))
        present = {squashed(cell): cell for cell in header if cell}
        table = find_table(file, lambda row: int(row == header))
        count = f" ({counted(sum(1 for _ in table.body()), 'row')})" if table else ""
        unused = [cell for spelling, cell in present.items() if spelling not in wanted]
        for name in (name for spelling, name in wanted.items() if spelling not in present):
            message = f"{Path(file.name).name}{count} has no column {shown(name)}"
            mend = did_you_mean(name, unused or present.values())
            yield Problem(message, "columns", mend, self.profile.name, listing.column_lines[name])


class _Words(dict[tuple[str, Any], Any]):
    """A file has few words, and repeats them."""

    def __init__(self, listing: Listing) -> None:
        self._listing = listing

    def __missing__(self, key: tuple[str, Any]) -> Any:
        word = our_word(self._listing, *key)
        if len(self) < MOST_UNREADABLE_LINES:
            self[key] = word
        return word


def _turn(listing: Listing) -> tuple[Any, ...]:
    """Events of one day apply as they are read, which the order of the listings must not decide.

    Openings lead, and a payment comes before whatever may refer to it.
    """
    types = listing.types
    firsts = ("account_opened" not in types, "payment" not in types, "payment_reinstated" in types)
    return (listing.holds == "billed", *firsts, listing.path, sorted(listing.columns.items()))
