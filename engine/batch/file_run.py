"""A run over whole files: every outcome is given, or none."""

import pickle
from collections.abc import Iterable, Iterator, Sequence
from contextlib import ExitStack, closing
from dataclasses import replace
from itertools import islice
from typing import TYPE_CHECKING

from meterlaw.engine.batch.options import RunOptions
from meterlaw.engine.batch.partition import Origin, Partition
from meterlaw.engine.batch.refusals import Refusals, Report
from meterlaw.engine.batch.work import (
    Account,
    Finished,
    Job,
    settled,
    size_of,
    work,
    work_on_pickles,
)
from meterlaw.engine.formats.inputs import EventFiles, open_inputs
from meterlaw.engine.formats.options import ReadOptions
from meterlaw.engine.formats.source import Located, Source
from meterlaw.engine.formats.writers import writer_for
from meterlaw.engine.process.destinations import Output
from meterlaw.engine.process.progress import Progress
from meterlaw.engine.process.signals import uninterrupted
from meterlaw.engine.replay import batched
from meterlaw.facts.errors import InputError, Problem

if TYPE_CHECKING:
    from meterlaw.engine.batch.cluster.batches import DaskPool
    from meterlaw.engine.store.store import Store

Input = Source | EventFiles
# Some outcomes and their trace.
Written = tuple[bytes, bytes]

# Enough accounts that their events fill the matcher's sessions, and few enough to share out evenly.
EVENTS_IN_A_BATCH = 4000
_ENTRIES_IN_A_WRITE = 50


def run_files(files: Sequence[str], read: ReadOptions, options: RunOptions, report: Report) -> bool:
    """Whether every event was applied."""
    with ExitStack() as cleanup:
        with uninterrupted():  # so that nothing is begun and then forgotten
            run = _Run(options, report, cleanup)
        try:
            run.apply(list(open_inputs(files, read, expectations=False)))
        except (InputError, OSError, KeyboardInterrupt):
            if run.stored:
                report("the events were stored: `meterlaw outcomes` prints what they gave", "note")
            raise
    run.refusals.sum_up()
    return not run.refusals


class _Run:
    def __init__(self, options: RunOptions, report: Report, cleanup: ExitStack) -> None:
        self.refusals = Refusals(report, keep_going=options.keep_going)
        self.stored = False
        self._options = options
        self._cleanup = cleanup
        self._writer = writer_for(options.output_format)
        self._output = cleanup.enter_context(closing(Output(options.output, options.trace)))
        self._progress = cleanup.enter_context(closing(Progress()))
        self._pool: DaskPool | None = None
        if options.on_cluster:
            from meterlaw.engine.batch.cluster import batches

            pool = batches.DaskPool(options.jobs, options.scheduler, self.refusals.warn)
            self._pool = cleanup.enter_context(closing(pool))

    def apply(self, inputs: list[Input]) -> None:
        books = [_source_of(each).prices for each in inputs]
        store = self._opened_store() if all(books) else None
        opening = self._writer.opening(illustrative=any(b and b.illustrative for b in books))
        for outcomes, trace in self._stored(inputs, store) if store else self._replayed(inputs):
            self._output.write(opening.before(outcomes), trace)
        self._output.write(opening.unwritten)
        self._progress.close()
        if not self.refusals.fatal:
            self._output.publish()

    def _replayed(self, inputs: list[Input]) -> Iterator[Written]:
        for given in inputs:
            if len(inputs) > 1:
                yield self._writer.heading(_source_of(given).name), b""
            yield from self._replay(given)

    def _replay(self, given: Input) -> Iterator[Written]:
        source = _source_of(given)
        accounts, origins, problems = self._read(given)
        # A line of unknown owner may be any account's opening, so a replay would find false errors.
        book = None if any(each.account is None for each in problems) else source.prices
        options = self._options
        job = Job(book, origins, source.pays_on_time, options.output_format, bool(options.trace))
        for finished in self._worked(job, batched(accounts, size_of, EVENTS_IN_A_BATCH)):
            self.refusals.add([*problems, *finished.problems])
            problems = []
            if not self.refusals.fatal:
                yield finished.outcomes, finished.trace
            self._progress.advance(finished.events)
        self.refusals.add(problems)

    def _worked(self, job: Job, batches: Iterable[list[Account]]) -> Iterator[Finished]:
        if self._pool is None:
            return (work(job, batch) for batch in batches)
        shared = pickle.dumps(job)
        return self._pool.map(work_on_pickles, ((shared, pickle.dumps(each)) for each in batches))

    def _opened_store(self) -> "Store | None":
        if self._options.store is None:
            return None
        from meterlaw.engine.store import errors, open_store

        try:
            store = open_store(self._options.store, create=not self._options.dry_run)
        except errors.NoStoreError:
            self.refusals.warn(Problem("the store does not exist yet, so every event is new"))
            return None
        return self._cleanup.enter_context(store)

    def _stored(self, inputs: list[Input], store: "Store") -> Iterator[Written]:
        try:
            entries = store.apply_all(
                map(self._settled, inputs),
                dry_run=self._options.dry_run,
                skip=(lambda each: self.refusals.add([each])) if self._options.keep_going else None,
                spread=self._pool.map if self._pool else None,
            )
        except InputError as error:
            self.refusals.refuse_all(error.problems)
            return
        self.stored = not self._options.dry_run
        self._progress.stage("Writing")
        while some := list(islice(entries, _ENTRIES_IN_A_WRITE)):
            outcomes = [self._writer.lines(entry.outcomes_json) for entry in some]
            trace = [entry.trace_json for entry in some if self._options.trace]
            yield b"".join(outcomes), b"".join(trace)
            self._progress.advance(len(some))

    def _settled(self, given: Input) -> Source:
        """The store takes each account validated, and learns of the problems at the end."""
        accounts, origins, problems = self._read(given)
        spoiled = any(each.account is None for each in problems)

        def sound_accounts() -> Iterator[list[Located]]:
            for account in accounts:
                events, faults = settled(account, origins)
                problems.extend(faults)
                if not (faults or spoiled):
                    yield events
                self._progress.advance(size_of(account))
            self._progress.stage("Storing")

        return replace(_source_of(given), accounts=sound_accounts(), problems=problems)

    def _read(self, given: Input) -> tuple[Iterable[Account], list[Origin], list[Problem]]:
        """The accounts that are not yet known to be bad, and the problems found so far."""
        source = _source_of(given)
        partition = self._cleanup.enter_context(closing(Partition()))
        if isinstance(given, EventFiles):
            self._progress.stage("Reading")
            partition.fill(self._progress.counted(given.scan()))
        for warning in source.warnings:
            self.refusals.warn(warning)
        refused = {problem.account for problem in source.problems}
        listed = [events for events in source.accounts if events[0].event.account not in refused]
        self._progress.stage("Billing", partition.records + sum(map(len, listed)))
        accounts: Iterable[Account] = listed or partition.accounts()
        return accounts, partition.origins, [*source.problems, *partition.problems]


def _source_of(given: Input) -> Source:
    return given.source if isinstance(given, EventFiles) else given
