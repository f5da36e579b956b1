"""An audit of event files or an export, an account at a time, here or in workers."""

import pickle
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import ExitStack, closing
from dataclasses import dataclass, field, replace
from functools import lru_cache
from itertools import chain
from pathlib import PurePath
from typing import NamedTuple

from meterlaw.engine.audit.account import AccountAudit, audit_account, unchecked_account
from meterlaw.engine.audit.checking import NO_EVENTS, Tally
from meterlaw.engine.audit.findings import Audit
from meterlaw.engine.audit.gaps import ASK_EVENTS
from meterlaw.engine.audit.pairing import Doubt
from meterlaw.engine.audit.scope import Scope
from meterlaw.engine.batch.accounts import Choice
from meterlaw.engine.batch.books_by_account import BooksByAccount, split
from meterlaw.engine.batch.partition import Origin, Packed
from meterlaw.engine.batch.refusals import Report
from meterlaw.engine.explain.casefile import Case, replayed_cases
from meterlaw.engine.explain.wording import sentence
from meterlaw.engine.formats.documents.files import InputFile
from meterlaw.engine.formats.events.accounts import settle_account
from meterlaw.engine.formats.exports.billed import BilledCharge, scan_billed
from meterlaw.engine.formats.exports.repeats import one_for_each_cause
from meterlaw.engine.formats.inputs import EventFiles, in_file_order
from meterlaw.engine.formats.source import Located
from meterlaw.engine.inference.pricebook import PriceBook
from meterlaw.engine.process.progress import Progress
from meterlaw.engine.process.signals import uninterrupted
from meterlaw.engine.replay import batched
from meterlaw.facts.errors import InputError, Problem

# Enough accounts to replay in lockstep; their cases are held until each is judged.
_RECORDS_IN_A_BATCH = 6000
_ASK_ROWS = "Mend the rows that were reported, or ask the utility for them again."
_NO_OPENING = Doubt("The events do not open this account.", ASK_EVENTS)


@dataclass(frozen=True)
class AuditOptions:
    billed: InputFile | None = None
    account: str | None = None
    keep_going: bool = False
    jobs: int = 1


@dataclass(frozen=True)
class Job:
    # None where the input is known to be bad, and is only searched for more errors.
    book: PriceBook | None
    origins: Sequence[Origin]
    scope: Scope


@dataclass
class Finished:
    records: int = 0
    audits: list[AccountAudit] = field(default_factory=list)
    problems: list[Problem] = field(default_factory=list)
    # Events that an export holds from before their account's opening.
    passed_over: int = 0


# An account, and the first of its rows that could not be read.
Task = tuple[Packed, Problem | None]


def audit_files(
    given: EventFiles,
    scope: Scope,
    options: AuditOptions,
    report: Report,
    show: Callable[[Case], None] | None = None,
) -> Audit:
    """`show` is given each case, and so keeps the work in this process."""
    with ExitStack() as cleanup:
        with uninterrupted():
            progress = cleanup.enter_context(closing(Progress()))
            books = cleanup.enter_context(closing(BooksByAccount(scope, Choice(options.account))))
            tally = cleanup.enter_context(closing(Tally(scope)))
            pool = None
            if options.jobs > 1 and show is None:
                from meterlaw.engine.batch.cluster.batches import DaskPool

                pool = DaskPool(options.jobs, None, lambda each: report(each, "warning"))
                cleanup.enter_context(closing(pool))
        problems, spoiled = _read(given, options, books, progress)
        extra = options.billed.warnings if options.billed else []
        for warning in dict.fromkeys([*given.source.warnings, *extra]):
            report(warning, "warning")
        untranslated = given.export.untranslated() if given.export else []
        unowned = None in spoiled or any(each.account is None for each in problems)
        hopeless = unowned or bool(spoiled and not options.keep_going)
        job = Job(None if hopeless else given.source.prices, books.partition.origins, scope)
        tasks = ((each, spoiled.get(each.name)) for each in books.partition.accounts())
        if pool:
            shared = pickle.dumps(job)
            calls = ((shared, pickle.dumps(each)) for each in _batches(tasks))
            worked = pool.map(_work_on_pickles, calls)
        else:
            worked = (work(job, each, show) for each in _batches(tasks))
        progress.stage("Auditing", books.partition.records, "rows")
        passed_over = 0
        for finished in worked:
            problems += finished.problems
            passed_over += finished.passed_over
            for each in finished.audits:
                tally.add(each)
            progress.advance(finished.records)
        unowned |= any(each.account is None for each in problems)
        problems = in_file_order(problems)
        problems = [*untranslated, *(one_for_each_cause(problems) if given.export else problems)]
        if unowned or job.book is None or (problems and not options.keep_going):
            raise InputError(*problems)
        progress.close()
        for problem in problems:
            report(problem, "unchecked")
        books.choice.refuse_if_unmet()
        audit = tally.whole()
    if passed_over:
        audit.notes.append(
            f"Events dated before their account's opening were passed over: {passed_over:,}."
        )
    return audit


def _read(
    given: EventFiles, options: AuditOptions, books: BooksByAccount, progress: Progress
) -> tuple[list[Problem], dict[str | None, Problem]]:
    """The problems but for untranslated cells, and the first bad row of each account."""
    export = given.export
    progress.stage("Reading", unit="rows")
    books.take_events(progress.counted(given.scan()))
    told = export.untranslated() if export else []
    problems = [each for each in given.source.problems if each not in told]
    rows = chain(
        export.billed() if export else (), scan_billed(options.billed) if options.billed else ()
    )
    problems += books.take_rows(progress.counted(rows))
    problems += books.partition.problems
    given.source.warnings += export.warnings if export else []
    spoiled = {each.account: each for each in reversed(problems)}
    return problems, {**spoiled, **export.spoiled} if export else spoiled


def work(job: Job, tasks: Iterable[Task], show: Callable[[Case], None] | None = None) -> Finished:
    finished = Finished()
    accounts = [_settled(job, task, finished) for task in tasks]
    stories = [each.events for each in accounts if each.events]
    cases = iter(replayed_cases(stories, job.book) if job.book else ())
    for name, events, rows, doubt in accounts if job.book else ():
        case = next(cases) if events else None
        if isinstance(case, InputError):
            finished.problems += case.problems
            doubt = _spoiled_by(case.problems[0])
        if isinstance(case, Case):
            if show:
                show(case)
            finished.audits.append(audit_account(case, rows, job.scope))
        else:
            finished.audits.append(unchecked_account(name, rows, doubt, job.scope))
    return finished


class _Account(NamedTuple):
    name: str
    # None at all where they cannot be used, and then `doubt` says why.
    events: list[Located]
    rows: list[BilledCharge]
    doubt: Doubt


def _settled(job: Job, task: Task, finished: Finished) -> _Account:
    account, fault = task
    records, rows = split(account, job.origins)
    events, problems = settle_account(account.name, records)
    finished.records += account.size
    finished.problems += problems
    if fault := fault or next(iter(problems), None):
        return _Account(account.name, [], rows, _spoiled_by(fault))
    if not (events and job.scope.ledger):
        return _Account(account.name, events, rows, NO_EVENTS)
    # An export's payments and reads may reach further back than its list of accounts.
    openings = (at for at, each in enumerate(events) if each.event.type == "account_opened")
    first = next(openings, None)
    finished.passed_over += first or 0
    return _Account(account.name, [] if first is None else events[first:], rows, _NO_OPENING)


def _spoiled_by(fault: Problem) -> Doubt:
    told = replace(fault, account=None, mend=None, file=fault.file and PurePath(fault.file).name)
    return Doubt(sentence(f"Its rows cannot be used: {told}"), _ASK_ROWS)


_job = lru_cache(maxsize=4)(pickle.loads)


def _work_on_pickles(job: bytes, tasks: bytes) -> Finished:
    return work(_job(job), pickle.loads(tasks))


def _batches(tasks: Iterable[Task]) -> Iterator[list[Task]]:
    return batched(tasks, lambda task: task[0].size, _RECORDS_IN_A_BATCH)
