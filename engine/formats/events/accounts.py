"""The second stage of reading: one account's raw records as events, identified and in order."""

from collections import Counter
from collections.abc import Collection, Iterable, Mapping
from dataclasses import replace
from datetime import date
from typing import Any, Literal, NamedTuple

from meterlaw.engine.formats.documents.files import STANDARD_INPUT
from meterlaw.engine.formats.documents.validation import Reading
from meterlaw.engine.formats.events.correction_rows import join_correction_rows
from meterlaw.engine.formats.events.parsing import clean_event, read_event
from meterlaw.engine.formats.events.raw import RawEvent
from meterlaw.engine.formats.source import Located
from meterlaw.engine.formats.values.conventions import Conventions
from meterlaw.engine.formats.values.words import shown
from meterlaw.facts.errors import Problem
from meterlaw.facts.events import Event
from meterlaw.facts.identity import DEFAULT_ACCOUNT, content_digest, generated_id, identified

Order = Literal["date", "arrival"]


class Settled(NamedTuple):
    events: list[Located]
    # Each names the account, but for one that casts doubt on the whole file.
    problems: list[Problem]


def settle_account(
    account: str, records: Iterable[RawEvent], *, order: Order | None = None
) -> Settled:
    """`records` come in the order of the input. Without `order`, only files are sorted."""
    problems: list[Problem] = []
    events: dict[str, Located] = {}
    occurrences: Counter[str] = Counter()
    for _, file, line, fields, conventions in join_correction_rows(records):
        event = clean_event(fields, conventions)
        if event is None:
            event, faults = _read_leniently(fields, conventions, account, line)
            problems += (replace(fault, file=file) for fault in faults)
            if event is None:
                continue
        event_id = event.id
        if event_id is None:
            event_id = generated_id(event)
            occurrences[event_id] += 1
            if event_id in events and events[event_id].file != file and event.type != "tick":
                problems.append(_in_two_files(events[event_id], file, line))
            if occurrences[event_id] > 1:
                event_id = generated_id(event, occurrences[event_id])
        located = Located(identified(event, account, event_id), file, line)
        first = events.setdefault(event_id, located)
        if first is not located and content_digest(first.event) != content_digest(event):
            problems.append(_reused_id(first, located))
    if order == "arrival":
        return Settled(list(events.values()), problems)
    return Settled(sorted(events.values(), key=_by_date if order else _turn), problems)


def owner_of_unnamed(named: Collection[str]) -> str | None:
    """The account of the records that name none. None where the input has several."""
    return None if len(named) > 1 else next(iter(named), DEFAULT_ACCOUNT)


def unnamed_problem(record: RawEvent) -> Problem:
    """What is wrong with a record that names no account, in an input that has several."""
    if isinstance(record.fields, Problem):
        return replace(record.fields, file=record.file, line=record.line)
    reading = Reading(record.conventions, record.line)
    if read_event(record.fields, reading) is None:
        return replace(reading.problems[0], file=record.file)
    message = "the event names no account, and the input has several"
    return Problem(message, "account", "Name its account.", record.file, record.line)


def settle_accounts(
    records: Iterable[RawEvent], *, order: Order | None = None
) -> tuple[list[list[Located]], list[Problem]]:
    """Both stages in memory: accounts as they first appear."""
    listed = list(records)
    owner = owner_of_unnamed({record.account for record in listed if record.account is not None})
    by_account: dict[str, list[RawEvent]] = {}
    problems = []
    for record in listed:
        if account := record.account or owner:
            by_account.setdefault(account, []).append(record)
        else:
            problems.append(unnamed_problem(record))
    del listed
    accounts = []
    for account in list(by_account):
        events, faults = settle_account(account, by_account.pop(account), order=order)
        problems += faults
        if events:
            accounts.append(events)
    return accounts, problems


def _read_leniently(
    fields: Mapping[str, Any] | Problem, conventions: Conventions, account: str, line: int | None
) -> tuple[Event | None, list[Problem]]:
    if isinstance(fields, Problem):
        return None, [replace(fields, line=fields.line or line, account=account)]
    reading = Reading(conventions, line)
    event = read_event(fields, reading)
    spoiled = None if reading.spoils_file else account
    return event, [replace(problem, account=spoiled) for problem in reading.problems]


def _turn(located: Located) -> tuple[Any, ...]:
    """Standard input is applied as it arrives."""
    return (date.max,) if located.file == STANDARD_INPUT else _by_date(located)


def _by_date(located: Located) -> tuple[Any, ...]:
    return located.event.date, located.event.rank


def _in_two_files(first: Located, file: str, line: int | None) -> Problem:
    return Problem(
        f"an equal event stands at {first.file}:{first.line}, "
        "and without ids a repeat cannot be told from a second event",
        "id",
        "Remove one if the files overlap; else give each an id.",
        file,
        line,
        first.event.account,
    )


def _reused_id(first: Located, second: Located) -> Problem:
    place = f"line {first.line}" if first.file == second.file else f"{first.file}:{first.line}"
    return Problem(
        f"the id {shown(first.event.id)} is also that of the event at {place}, "
        "which has different content",
        "id",
        "Give each event an id of its own.",
        second.file,
        second.line,
        second.event.account,
    )
