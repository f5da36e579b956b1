"""The scenarios as they run unchanged, filed under the parameters and conditions they lean on."""

from collections import defaultdict
from collections.abc import Hashable, Iterator, Sequence
from contextlib import ExitStack
from dataclasses import dataclass
from decimal import localcontext
from pathlib import Path
from typing import NamedTuple

from meterlaw.engine.cli.main import report
from meterlaw.engine.formats.options import ReadOptions
from meterlaw.engine.formats.source import Located, Source
from meterlaw.engine.inference.chaining import WorkingMemory
from meterlaw.engine.inference.lockstep import derive
from meterlaw.engine.inference.pricebook import PriceBook
from meterlaw.engine.inference.step import _begun, step
from meterlaw.engine.inference.tariff import Tariff
from meterlaw.engine.proof.checking import AccountRun, judge
from meterlaw.engine.proof.failures import describe
from meterlaw.engine.proof.suite import read_scenarios
from meterlaw.engine.replay import replay_account
from meterlaw.facts.errors import InputError, Problem
from meterlaw.facts.money import ARITHMETIC
from meterlaw.facts.state import AccountState
from mutation.conditions import lone_obstacles
from mutation.parameters import Watched, using


class Account(NamedTuple):
    source: Source
    book: PriceBook
    # Those of all the scenario's accounts, and the place of this one's.
    runs: list[AccountRun]
    place: int


@dataclass(frozen=True)
class Witness:
    """An account of a scenario that passes, from the first event that a change could alter."""

    account: Account
    state: AccountState | None
    earlier_rows: int
    events: list[Located]

    def notices(self) -> bool:
        """Accounts are independent, so the scenario's others stand as they ran."""
        source, book, runs, place = self.account
        before = runs[place]
        run = AccountRun(before.rows[: self.earlier_rows])
        try:
            for done in replay_account(self.events, book, self.state):
                run.add(done)
        except InputError as error:
            run.error = error
        except Exception:  # a rule that the change breaks would fail the scenario too
            return True
        same = run.rows == before.rows and str(run.error) == str(before.error)
        if same and not source.expect_idle:
            return False
        return judge(source, [*runs[:place], run, *runs[place + 1 :]]).verdict != "pass"


def find_witnesses(
    paths: Sequence[Path], tariffs: Sequence[Tariff]
) -> dict[Hashable, list[Witness]]:
    """By the target of a change, the accounts that could notice it, shortest first."""
    witnesses: defaultdict[Hashable, list[Witness]] = defaultdict(list)
    failing: list[Problem] = []
    read: set[tuple[Path, str]] = set()
    with ExitStack() as watching, localcontext(ARITHMETIC):
        for tariff in tariffs:
            watching.enter_context(using(tariff, Watched(tariff, read)))
        for source in read_scenarios(paths, ReadOptions(), lambda each: report(each, "warning")):
            runs: list[AccountRun] = []
            if source.prices is not None and not source.problems:
                for place, events in enumerate(source.accounts):
                    runs.append(AccountRun())
                    account = Account(source, source.prices, runs, place)
                    for target, witness in _watch(account, events, read):
                        witnesses[target].append(witness)
            if (checked := judge(source, runs)).verdict != "pass":
                failing.append(Problem(f"'{source.name}' does not pass:\n{describe(checked)}"))
    if failing:
        raise InputError(*failing)
    for listed in witnesses.values():
        listed.sort(key=lambda witness: len(witness.events))
    return witnesses


def _watch(
    account: Account, events: list[Located], read: set[tuple[Path, str]]
) -> Iterator[tuple[Hashable, Witness]]:
    """Fill in the account's run, and give each target at the first event that leans on it."""
    run, state = account.runs[account.place], None
    seen: set[Hashable] = set()
    for number, (event, file, line) in enumerate(events):
        witness = Witness(account, state, len(run.rows), events[number:])
        read.clear()
        try:
            done = step(state, event, account.book)
            state, memory = done.state, done.memory
            run.add(done)
        except InputError as error:
            run.error = error.at(file, line)
            memory = _up_to_refusal(state, events[number], account.book)
        targets: set[Hashable] = {*read, *(lone_obstacles(memory) if memory else ())}
        yield from ((target, witness) for target in targets - seen)
        seen |= targets
        if run.error:
            return


def _up_to_refusal(
    state: AccountState | None, refused: Located, book: PriceBook
) -> WorkingMemory | None:
    try:
        memory = _begun(state, refused.event, book).memory
    except InputError:  # before any rule saw it
        return None
    if memory:
        derive([memory])
    return memory
