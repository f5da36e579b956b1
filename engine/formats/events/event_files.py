"""The first stage of reading: raw records from a file of events, one at a time."""

import re
from collections.abc import Callable, Iterable, Iterator
from dataclasses import replace
from typing import Any

from meterlaw.engine.formats.documents.files import InputFile
from meterlaw.engine.formats.documents.json_documents import read_json_line
from meterlaw.engine.formats.documents.line_numbers import line_of
from meterlaw.engine.formats.events.raw import RawEvent, account_named_in
from meterlaw.engine.formats.limits import MOST_UNREADABLE_LINES
from meterlaw.engine.formats.values.conventions import Conventions, chosen_conventions
from meterlaw.facts.errors import InputError, Problem
from meterlaw.facts.fields import trimmed

_ACCOUNT = re.compile(r'"account"\s*:\s*"([^"\\]+)"')


def scan_events(file: InputFile) -> Iterator[RawEvent | Problem]:
    """Never raises. A `Problem` belongs to no account, so it spoils the whole input."""
    unreadable = 0
    try:
        for found in file_records(file, _table_records):
            if type(found) is RawEvent:
                yield found
            elif isinstance(found, Problem):
                yield replace(found, file=file.name)
                if (unreadable := unreadable + 1) == MOST_UNREADABLE_LINES:
                    message = f"reading stopped after {unreadable:,} lines that cannot be read"
                    yield Problem(message, mend="Check the file's format.", file=file.name)
                    return
    except InputError as error:
        yield from (replace(problem, file=file.name) for problem in error.problems)


def listed_events(listed: object, file: str, conventions: Conventions) -> Iterator[RawEvent]:
    """From a YAML or JSON list of events, or from a single one."""
    items: list[Any] = listed if isinstance(listed, list) else [listed]
    for index, fields in enumerate(items):
        if fields is not None:
            line = line_of(items, index, line_of(fields))
            yield RawEvent(account_named_in(fields), file, line, fields, conventions)


def _json_line_events(
    lines: Iterable[str], file: str, conventions: Conventions
) -> Iterator[RawEvent | Problem]:
    for number, line in enumerate(lines, 1):
        if line[0] != "{" and (not trimmed(line) or trimmed(line).startswith(("#", "//"))):
            continue
        try:
            fields = read_json_line(line)
        except InputError as error:
            problem = replace(error.problems[0], line=number)
            named = _ACCOUNT.findall(line)
            if len(named) == 1 == line.count('"account"') >= line.count('"type"'):
                yield RawEvent(trimmed(named[0]) or None, file, number, problem, conventions)
            else:
                yield problem
        else:
            yield RawEvent(account_named_in(fields), file, number, fields, conventions)


def file_records(
    file: InputFile, from_table: Callable[[InputFile], Iterable[RawEvent | Problem]]
) -> Iterator[RawEvent | Problem]:
    """JSON and YAML are read alike whatever they hold. Only a table needs its own reader."""
    conventions = chosen_conventions(file.options)
    if file.syntax == "json_lines":
        yield from _json_line_events(file.lines(), file.name, conventions)
    elif file.syntax == "documents":
        for document in file.documents:
            yield from document.problems
            yield from listed_events(document.value, file.name, conventions)
    else:
        yield from from_table(file)


def _table_records(file: InputFile) -> Iterator[RawEvent | Problem]:
    if not file.is_blank:
        from meterlaw.engine.formats.events.event_rows import table_events

        yield from table_events(file)
