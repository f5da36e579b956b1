"""The one way in: any files that a user names, as sources to replay."""

import os
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from typing import TYPE_CHECKING, Literal

from meterlaw.engine.formats.documents.archives import unpacked
from meterlaw.engine.formats.documents.files import InputFile
from meterlaw.engine.formats.events.accounts import settle_accounts
from meterlaw.engine.formats.events.event_files import scan_events
from meterlaw.engine.formats.events.raw import RawEvent
from meterlaw.engine.formats.options import ReadOptions
from meterlaw.engine.formats.prices.price_files import PriceShelf, holds_prices
from meterlaw.engine.formats.scenarios.scenario_files import holds_scenario, scenario_sources
from meterlaw.engine.formats.source import Source
from meterlaw.facts.errors import InputError, Problem, refusal

if TYPE_CHECKING:
    from meterlaw.engine.formats.exports.export import Export

Paths = Iterable[str | os.PathLike[str]]
Content = Literal["scenarios", "events", "usage", "prices", "billed", "profile"]

NO_PRICES = Problem("no prices were given", mend="Give --prices FILE.")
_MISPLACED = {
    "prices": ("this is a price file, and holds no events", "Give it with --prices."),
    "billed": ("this is a list of billed charges, not of events", "Give it to audit --billed."),
    "profile": ("this is a profile, and holds no events", "Give it with --profile."),
}


@dataclass
class EventFiles:
    """All the event files of one input, not yet read."""

    files: list[InputFile]
    # Has no accounts. `scan` adds what it finds wrong with the files as a whole.
    source: Source
    export: "Export | None" = None

    def scan(self) -> Iterator[RawEvent]:
        if self.export:
            yield from self.export.events(self.source.problems)
            self.source.problems += self.export.untranslated()
            self.source.warnings += self.export.warnings
        for file in self.files:
            empty = True
            for found in scan_events(file):
                empty = False
                if isinstance(found, RawEvent):
                    yield found
                else:
                    self.source.problems.append(found)
            if empty:
                file.warn("the file holds no events")
            self.source.warnings += file.warnings

    def settled(self) -> Source:
        self.source.accounts, problems = settle_accounts(self.scan())
        self.source.problems = in_file_order([*self.source.problems, *problems])
        return self.source


def read_sources(
    paths: Paths, options: ReadOptions, *, expectations: bool = True
) -> Iterator[Source]:
    """Never raises: all that is wrong is in the sources' `problems`."""
    for found in open_inputs(paths, options, expectations=expectations):
        yield found.settled() if isinstance(found, EventFiles) else found


def open_inputs(
    paths: Paths, options: ReadOptions, *, expectations: bool = True
) -> Iterator[Source | EventFiles]:
    """Each scenario, then the usage downloads as one source, then the event files as one."""
    return sort_inputs(open_files(paths, options), options, expectations=expectations)


def open_files(paths: Paths, options: ReadOptions) -> list[InputFile]:
    """A file that is named twice, as by overlapping patterns, is read once. Archives are opened."""
    files: dict[str, InputFile] = {}
    for path in paths:
        real = os.fspath(path) if "\0" in os.fspath(path) else os.path.realpath(path)
        files.setdefault(real, InputFile(path, options))
    return [each for file in files.values() for each in unpacked(file)]


def sort_inputs(
    files: Iterable[InputFile], options: ReadOptions, *, expectations: bool = True
) -> Iterator[Source | EventFiles]:
    shelf = PriceShelf(options)
    gathered: dict[Content, list[InputFile]] = {"events": [], "usage": []}
    scenarios = False
    for file in files:
        try:
            content = content_of(file)
            if content in _MISPLACED:
                raise refusal(None, *_MISPLACED[content])
        except InputError as error:
            problems = [replace(problem, file=file.name) for problem in error.problems]
            yield Source(file.name, file.name, problems=problems)
            continue
        if content == "scenarios":
            scenarios = True
            yield from scenario_sources(file, shelf, expectations=expectations)
        else:
            gathered[content].append(file)
    if gathered["usage"]:
        from meterlaw.engine.formats.usage.downloads import usage_source

        yield usage_source(gathered["usage"], shelf)
    elif (scenarios or gathered["events"]) and (flags := options.usage_flags):
        message = "this is for usage downloads, and no file is one"
        mend = "Leave it out: an account_opened event says the same."
        yield Source(flags[0], flags[0], problems=[Problem(message, flags[0], mend)])
    if gathered["events"] or options.profile is not None:
        yield _event_files(gathered["events"], shelf, options)


def _event_files(
    files: list[InputFile], shelf: PriceShelf, options: ReadOptions
) -> Source | EventFiles:
    """Files that are named beside a profile add their events to its own."""
    names, export = [file.name for file in files], None
    if options.profile is not None:
        from meterlaw.engine.formats.exports.export import Export

        names.insert(0, options.profile)
        try:
            export = Export(options.profile, options)
        except InputError as error:
            return Source(names[0], names[0], problems=list(error.problems))
    source = Source(", ".join(names), names[0])
    shelf.supply(source)
    if options.prices is None:
        source.warnings.append(NO_PRICES)
    return EventFiles(files, source, export)


def content_of(file: InputFile) -> Content:
    if file.syntax == "xml":
        return "usage"
    if file.is_blank and file.options.usage_flags:
        raise refusal(None, "the file is empty", "Download it again.")
    if file.syntax == "json_lines" or file.is_blank:
        return "events"
    if file.syntax == "documents":
        values = [document.value for document in file.documents]
        if any(map(holds_scenario, values)):
            return "scenarios"
        if any(isinstance(each, dict) and "files" in each for each in values):
            return "profile"
        return "prices" if any(map(holds_prices, values)) else "events"
    from meterlaw.engine.formats.table_content import table_content

    return table_content(file)


def in_file_order(problems: list[Problem]) -> list[Problem]:
    files = {name: place for place, name in enumerate(dict.fromkeys(p.file for p in problems))}
    return sorted(dict.fromkeys(problems), key=lambda each: (files[each.file], each.line or 0))
