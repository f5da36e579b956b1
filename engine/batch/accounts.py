"""The accounts of any input, replayed a few at a time in memory that does not grow with it."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import closing

from meterlaw.engine.batch.partition import Packed, Partition
from meterlaw.engine.batch.refusals import Refusals
from meterlaw.engine.batch.work import Account, settled, size_of
from meterlaw.engine.explain.casefile import Case, replayed_cases
from meterlaw.engine.formats.inputs import EventFiles, open_inputs
from meterlaw.engine.formats.options import ReadOptions
from meterlaw.engine.formats.source import Located, Source
from meterlaw.engine.process.progress import Progress
from meterlaw.facts.errors import InputError, did_you_mean, refusal

_NAMES_KEPT, _NAMES_LISTED = 10_000, 20
# Accounts are quicker to replay together, and each event's facts are held until it is read.
_EVENTS_AT_ONCE = 1000


def replayed_accounts(
    files: Sequence[str],
    read: ReadOptions,
    wanted: Callable[[str], bool],
    scenario: int | None,
    refusals: Refusals,
    progress: Progress,
) -> Iterator[Case]:
    """After the first error no account is given, and the rest is searched for more."""
    inputs = list(enumerate(open_inputs(files, read, expectations=False), 1))
    if scenario is not None and scenario > len(inputs):
        mend = f"Give a number from 1 to {len(inputs)}."
        raise refusal("--scenario", f"the input has no scenario {scenario}", mend)
    chosen = [each for each in inputs if scenario in (None, each[0])]
    # A scenario that expects a refusal is passed over, unless there is no other.
    sound = [each for each in chosen if not getattr(each[1], "expect_error", None)]
    for place, given in sound or chosen:
        for case in _cases(given, wanted, refusals, progress):
            case.scenario = place if len(chosen) > 1 else None
            if not refusals:
                yield case


def _cases(
    given: Source | EventFiles,
    wanted: Callable[[str], bool],
    refusals: Refusals,
    progress: Progress,
) -> Iterator[Case]:
    source = given.source if isinstance(given, EventFiles) else given
    with closing(Partition()) as partition:
        if isinstance(given, EventFiles):
            progress.stage("Reading")
            partition.fill(progress.counted(given.scan()))
        for warning in source.warnings:
            refusals.warn(warning)
        refusals.add(problems := [*source.problems, *partition.problems])
        # A line of unknown owner may be any account's opening: a replay would find false errors.
        sound = not problems
        listed = [events for events in source.accounts if events]
        progress.stage("Billing", partition.records + sum(map(len, listed)))
        accounts: Iterable[Account] = listed or partition.accounts()
        stories: list[list[Located]] = []
        held = 0
        for account in accounts:
            progress.advance(size_of(account))
            name = account.name if isinstance(account, Packed) else str(account[0].event.account)
            if wanted(name):
                events, faults = settled(account, partition.origins)
                refusals.add(faults)
                if sound and not faults:
                    stories.append(events)
                held += len(events)
            if held >= _EVENTS_AT_ONCE:
                yield from _replayed(stories, source, refusals)
                stories, held = [], 0
        yield from _replayed(stories, source, refusals)


def _replayed(stories: list[list[Located]], source: Source, refusals: Refusals) -> Iterator[Case]:
    if source.prices is None:
        return
    for case in replayed_cases(stories, source.prices, pays_on_time=source.pays_on_time):
        if isinstance(case, InputError):
            refusals.add(case.problems)
        else:
            yield case


class Choice:
    """Tells whether an account is wanted, and keeps only the names that could mend a slip."""

    def __init__(self, account: str | None) -> None:
        self.account = account
        self._met = False
        self._count = 0
        self._names: list[str] = []

    def __call__(self, name: str) -> bool:
        wanted = self.account in (None, name)
        self._met |= wanted
        self._count += 1
        if self._count <= _NAMES_KEPT or name.casefold() == (self.account or "").casefold():
            self._names.append(name)
        return wanted

    def refuse_if_unmet(self) -> None:
        if not self._count:
            raise refusal(None, "the input holds no account", "Check the file or the store's URL.")
        if not self._met:
            mend = did_you_mean(str(self.account), self._names)
            if self._count > _NAMES_LISTED and not mend.startswith("Did"):
                mend = f"The first of {self._count:,} accounts is '{self._names[0]}'."
            raise refusal("--account", f"no account is named '{self.account}'", mend)
