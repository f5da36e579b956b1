"""All that can be found wrong with some files, short of applying them."""

from collections import Counter, deque
from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from itertools import groupby

from meterlaw.engine.formats.documents.files import InputFile
from meterlaw.engine.formats.exports.billed import billed_in
from meterlaw.engine.formats.exports.repeats import one_for_each_cause
from meterlaw.engine.formats.inputs import (
    NO_PRICES,
    EventFiles,
    Paths,
    content_of,
    in_file_order,
    open_files,
    sort_inputs,
)
from meterlaw.engine.formats.options import ReadOptions
from meterlaw.engine.formats.prices.price_files import read_price_file
from meterlaw.engine.formats.source import Source
from meterlaw.engine.formats.usage.downloads import usage_summary
from meterlaw.engine.formats.values.words import counted
from meterlaw.engine.proof.checking import is_expected
from meterlaw.engine.replay import replay_account
from meterlaw.facts.errors import InputError, Problem


@dataclass
class Checkup:
    name: str
    holds: str = ""
    problems: list[Problem] = field(default_factory=list)
    warnings: list[Problem] = field(default_factory=list)
    understood: list[str] = field(default_factory=list)

    @property
    def summary(self) -> str:
        if self.problems:
            return f"{self.name}: {counted(len(self.problems), 'error')}"
        return f"{self.name}: ok, {self.holds}"


def check_files(paths: Paths, options: ReadOptions) -> Iterator[Checkup]:
    replayed = []
    for file in open_files(paths, options):
        if alone := _on_its_own(file):
            yield alone
        else:
            replayed.append(file)
    billed: Counter[str] = Counter()
    sources = (
        _settled(found, billed) if isinstance(found, EventFiles) else found
        for found in sort_inputs(replayed, options)
    )
    for name, group in groupby(sources, lambda source: source.file):
        checkup = _replayed(list(group), options)
        if name == options.profile:
            checkup.holds = f"{counted(billed[name], 'billed row')} and {checkup.holds}"
            checkup.problems = one_for_each_cause(checkup.problems)
        yield checkup


def _settled(files: EventFiles, billed: Counter[str]) -> Source:
    for found in files.export.billed() if files.export else ():
        if isinstance(found, Problem):
            files.source.problems.append(found)
        else:
            billed[files.source.file] += 1
    return files.settled()


def _on_its_own(file: InputFile) -> Checkup | None:
    """For a file that gives no events to try."""
    found = Checkup(file.name)
    try:
        content = content_of(file)
        if content == "prices":
            entries = read_price_file(file, found.warnings.append).entries
            found.holds = f"prices for {', '.join(entries)}"
        elif content == "billed":
            found.holds = counted(len(billed_in(file, found.warnings.append)), "billed charge")
        elif content == "usage" and not (file.options.account_flags or file.options.prices):
            found.holds, found.understood = usage_summary(file, found.problems, found.warnings)
        else:
            return None
    except InputError as error:
        found.problems += (replace(each, file=each.file or file.name) for each in error.problems)
    return found


def _replayed(sources: list[Source], options: ReadOptions) -> Checkup:
    """The rules refuse things too, such as an unlisted town, so the events are tried in memory."""
    first = sources[0]
    found = Checkup(first.file if first.is_scenario else first.name)
    found.understood = first.understood
    tried = first.is_scenario or options.prices is not None
    for source in sources:
        problems = [*source.problems, *(_refusals(source) if tried else ())]
        found.problems += [] if is_expected(source, problems) else problems
        found.warnings += (each for each in source.warnings if each is not NO_PRICES)
    found.problems = in_file_order(found.problems)
    sizes = [len(events) for source in sources for events in source.accounts]
    found.holds = f"{counted(sum(sizes), 'event')} of {counted(len(sizes), 'account')}"
    if first.is_scenario:
        found.holds = f"{counted(len(sources), 'scenario')} with {counted(sum(sizes), 'event')}"
    elif not tried:
        found.holds += ", not tried against the rules without --prices"
    return found


def _refusals(source: Source) -> Iterator[Problem]:
    """An account with an unreadable event is not tried: what the rules said would only mislead."""
    spoiled = {problem.account for problem in source.problems}
    if source.prices is None or None in spoiled:
        return
    for events in source.accounts:
        if events[0].event.account not in spoiled:
            try:
                deque(replay_account(events, source.prices, pays_on_time=source.pays_on_time), 0)
            except InputError as error:
                yield from error.problems
