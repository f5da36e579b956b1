"""What `statement`, `aging`, `journal` and `print` share: their input, period and output."""

from collections.abc import Callable, Iterable, Iterator
from contextlib import closing, contextmanager
from dataclasses import dataclass
from datetime import date, datetime
from pathlib import PurePath
from typing import TYPE_CHECKING, Annotated, Literal

import typer

from meterlaw.engine.cli.cases import day_option, refuse_with_store
from meterlaw.engine.cli.options import ReadOptions
from meterlaw.facts.errors import InputError, Problem, refusal

if TYPE_CHECKING:
    from meterlaw.engine.books.reading import AccountBook, Period
    from meterlaw.engine.explain.casefile import Case
    from meterlaw.engine.process.progress import Progress

FORMAT_HELP = "The default is text, or what the name after -o ends in."
Format = Annotated[
    Literal["text", "csv", "jsonl"] | None, typer.Option("--format", help=FORMAT_HELP)
]
Output = Annotated[
    str, typer.Option("--output", "-o", metavar="FILE", help="Write to a file.", show_default=False)
]
From = Annotated[datetime | None, day_option("--from", "Leave out what is earlier.")]
AsOf = Annotated[datetime | None, day_option("--as-of", "Leave out what is later.")]
Totals = Annotated[bool, typer.Option("--totals", help="Give the totals alone.")]

_BY_SUFFIX = {".csv": "csv", ".jsonl": "jsonl", ".ndjson": "jsonl"}
_BEANCOUNT = (".beancount", ".bean")


def form_of(given: str | None, output: str, *, beancount: bool = False) -> str:
    suffix = PurePath(output).suffix.lower()
    named = "beancount" if beancount and suffix in _BEANCOUNT else _BY_SUFFIX.get(suffix)
    return given or named or "text"


def period_of(first: datetime | None, last: datetime | None) -> "Period":
    from meterlaw.engine.books.reading import Period

    period = Period(first.date() if first else date.min, last.date() if last else date.max)
    if period.first > period.last:
        message = f"{period.first} is after --as-of {period.last}"
        raise refusal("--from", message, "Correct one of them.")
    return period


def warn(problem: Problem) -> None:
    from meterlaw.engine.cli.main import report

    report(problem, "warning")


@dataclass(frozen=True)
class Accounts:
    """The accounts that a command was given."""

    files: list[str] | None
    store: str | None
    read: ReadOptions
    account: str | None
    scenario: int | None

    def write_book(
        self,
        output: str,
        period: "Period",
        book: "Callable[[Iterable[AccountBook]], Iterable[str]]",
    ) -> None:
        """Nothing is written unless every account could be read."""
        from meterlaw.engine.books.reading import account_books
        from meterlaw.engine.process.destinations import destination

        self.refuse_overwriting("--output", output)
        with self.opened() as (cases, progress), closing(destination(output)) as out:
            for text in book(account_books(cases, period.last, warn)):
                out.write(text.encode())
            progress.close()
            out.publish()

    def refuse_overwriting(self, option: str, name: str) -> None:
        from meterlaw.engine.batch.run import refuse_outputs

        refuse_outputs(self.files or (), self.read, self.store, {option: name})

    @contextmanager
    def opened(self) -> "Iterator[tuple[Iterator[Case], Progress]]":
        from meterlaw.engine.process.progress import Progress
        from meterlaw.engine.process.signals import stopping_cleanly

        if self.store is not None:
            refuse_with_store(self.files, self.read, self.scenario)
        elif not self.files and self.read.profile is None:
            raise refusal("FILE", "there is nothing to read", "Name a file, or give --store URL.")
        with stopping_cleanly(), closing(Progress()) as progress:
            yield self._cases(progress), progress

    def _cases(self, progress: "Progress") -> "Iterator[Case]":
        from meterlaw.engine.batch.accounts import Choice, replayed_accounts
        from meterlaw.engine.batch.refusals import Refusals
        from meterlaw.engine.cli.main import report
        from meterlaw.engine.explain.casefile import stored_cases

        choice, refusals = Choice(self.account), Refusals(report, keep_going=False)
        if self.store is None:
            files = self.files or ()
            yield from replayed_accounts(
                files, self.read, choice, self.scenario, refusals, progress
            )
        else:
            for case in stored_cases(self.store, choice):
                yield case
                progress.advance(len(case.events))
        if refusals:
            raise InputError  # each problem was reported as it was found
        choice.refuse_if_unmet()
