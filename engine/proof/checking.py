"""A scenario, replayed and held against what it expects."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from typing import Literal

from meterlaw.engine.formats.source import Expectation, Located, Source
from meterlaw.engine.inference.issuing import OutcomeRow
from meterlaw.engine.inference.pricebook import PriceBook
from meterlaw.engine.inference.step import Step
from meterlaw.engine.proof.matching import assign, matches
from meterlaw.engine.replay import replay_account
from meterlaw.facts.errors import InputError, Problem, RulesetError


@dataclass
class AccountRun:
    """What one account's events gave, up to the first that was refused."""

    rows: list[OutcomeRow] = field(default_factory=list)
    # Each as a tariff's id and a rule's name.
    fired: set[tuple[str, str]] = field(default_factory=set)
    error: InputError | None = None

    def add(self, done: Step) -> None:
        self.rows += done.rows
        if done.memory:
            self.fired.update((done.tariff.id, each.rule.name) for each in done.memory.firings)


@dataclass(frozen=True)
class Unmet:
    entry: Expectation
    # The entries that took every outcome which this one matches.
    rivals: list[Expectation]


@dataclass(frozen=True)
class Forbidden:
    entry: Expectation
    rows: list[OutcomeRow]


@dataclass
class Checked:
    source: Source
    runs: Sequence[AccountRun]
    # Every refusal of the input, expected or not.
    problems: list[Problem]
    error_met: bool
    unmet: list[Unmet] = field(default_factory=list)
    forbidden: list[Forbidden] = field(default_factory=list)
    # The outcomes that no `expect` entry took, and those that one did.
    unclaimed: list[OutcomeRow] = field(default_factory=list)
    claimed: list[OutcomeRow] = field(default_factory=list)

    @property
    def bad_input(self) -> bool:
        """The input was refused, and not in the way that the scenario expects."""
        return bool(self.problems) and not self.error_met

    @property
    def not_idle(self) -> list[str]:
        """The rules of `expect_idle` that fired."""
        fired = {name for run in self.runs for _, name in run.fired}
        return [name for name in self.source.expect_idle if name in fired]

    @property
    def verdict(self) -> Literal["pass", "fail", "error"]:
        """An error is input that was refused where no refusal was expected."""
        if self.source.expect_error is not None and not self.error_met:
            return "fail"
        if self.bad_input:
            return "error"
        return "fail" if self.unmet or self.forbidden or self.not_idle else "pass"


def check(source: Source) -> Checked:
    book = source.prices
    if source.problems or book is None:
        return judge(source, [])
    try:
        return judge(source, [run_account(events, book) for events in source.accounts])
    except RulesetError as fault:
        raise RulesetError(f"{fault} (in the scenario at {source.file}:{source.line})") from None


def run_account(events: list[Located], book: PriceBook) -> AccountRun:
    run = AccountRun()
    try:
        for done in replay_account(events, book):
            run.add(done)
    except InputError as error:
        run.error = error
    return run


def judge(source: Source, runs: Sequence[AccountRun]) -> Checked:
    refused = [problem for run in runs if run.error for problem in run.error.problems]
    problems = [*source.problems, *refused]
    checked = Checked(source, runs, problems, error_met=is_expected(source, problems))
    if not checked.bad_input:
        _match(checked, [row for run in runs for row in run.rows])
    return checked


def is_expected(source: Source, problems: Sequence[Problem]) -> bool:
    # Without the scenario's own path, or a file named after the error would always pass.
    messages = (
        str(replace(problem, file=None, line=None) if problem.file == source.file else problem)
        for problem in problems
    )
    text = source.expect_error
    return text is not None and any(text in message for message in messages)


def _match(checked: Checked, rows: list[OutcomeRow]) -> None:
    expect = checked.source.expect
    by_code: dict[str, list[int]] = {}
    for place, row in enumerate(rows):
        by_code.setdefault(row["code"], []).append(place)

    def matching(entry: Expectation) -> list[int]:
        code = entry.fields.get("code")
        places = by_code.get(code, ()) if isinstance(code, str) else range(len(rows))
        return [place for place in places if matches(entry.fields, rows[place])]

    candidates = [matching(entry) for entry in expect]
    outcome_of = assign(candidates)
    taker_of = {place: expect[entry] for entry, place in outcome_of.items()}
    checked.unmet = [
        Unmet(expect[entry], [taker_of[place] for place in places])
        for entry, places in enumerate(candidates)
        if entry not in outcome_of
    ]
    checked.forbidden = [
        Forbidden(entry, [rows[place] for place in places])
        for entry in checked.source.expect_not
        if (places := matching(entry))
    ]
    for place, row in enumerate(rows):
        (checked.claimed if place in taker_of else checked.unclaimed).append(row)
