"""What `audit` and `report` share: their options, and the choice of how to audit."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from datetime import date, datetime, timedelta
from typing import TYPE_CHECKING, Annotated

import typer

from meterlaw.engine.cli.cases import open_cases
from meterlaw.engine.cli.options import ReadOptions
from meterlaw.facts.errors import InputError, refusal

if TYPE_CHECKING:
    from meterlaw.engine.audit.findings import Audit
    from meterlaw.engine.explain.casefile import Case
    from meterlaw.engine.formats.documents.files import InputFile

Billed = Annotated[
    str | None,
    typer.Option("--billed", metavar="CSV", help="What was charged: account, date, code, amount."),
]
Tolerance = Annotated[
    int | None,
    typer.Option(
        "--date-tolerance",
        metavar="DAYS",
        min=0,
        max=365,
        help="How far a row's date may be from its event's. The default is the profile's, or 0.",
    ),
]
KeepGoing = Annotated[
    bool,
    typer.Option("--keep-going", help="List an account with bad rows as unchecked, and go on."),
]


@dataclass(frozen=True)
class Auditor:
    files: Sequence[str]
    store: str | None
    read: ReadOptions
    billed: str | None
    account: str | None
    scenario: int | None
    first: datetime | None
    last: datetime | None
    tolerance: int | None
    keep_going: bool
    jobs: int = 1

    def __call__(self, show: "Callable[[Case], None] | None" = None) -> "Audit":
        """`show` is given each case as the audit reads it."""
        from meterlaw.engine.audit.scope import Scope
        from meterlaw.engine.batch.auditing import AuditOptions, audit_files
        from meterlaw.engine.cli.main import report
        from meterlaw.engine.formats.documents.files import InputFile
        from meterlaw.engine.formats.inputs import EventFiles, open_files, sort_inputs

        first = self.first.date() if self.first else date.min
        last = self.last.date() if self.last else date.max
        if first > last:
            raise refusal("--from", f"{first} is after --to {last}", "Correct one of them.")
        opened = open_files(self.files, self.read)
        inputs = [] if self.store else list(sort_inputs(opened, self.read, expectations=False))
        if len(inputs) == 1 and isinstance(given := inputs[0], EventFiles) and not self.scenario:
            days = self.tolerance
            if days is None:
                days = given.export.profile.tolerance if given.export else 0
            scope = Scope(first, last, timedelta(days=days), ledger=given.export is not None)
            billed = None if self.billed is None else InputFile(self.billed, self.read)
            options = AuditOptions(billed, self.account, self.keep_going, self.jobs)
            return audit_files(given, scope, options, report, show)
        if self.read.profile is not None and not self.store:
            if faults := [p for each in inputs for p in getattr(each, "problems", ())]:
                raise InputError(*faults)
            message = "a profile goes with event files, and not with scenarios or downloads"
            raise refusal("--profile", message, "Audit them apart.")
        return self._of_cases(opened, first, last, show)

    def _of_cases(
        self,
        opened: "list[InputFile]",
        first: date,
        last: date,
        show: "Callable[[Case], None] | None",
    ) -> "Audit":
        """Scenarios, downloads and stores, with the billed rows in memory."""
        from meterlaw.engine.audit.checking import audit
        from meterlaw.engine.cli.main import report
        from meterlaw.engine.formats.exports.billed import read_billed

        def shown() -> "Iterator[Case]":
            chosen = (self.account, self.scenario, opened)
            for case in open_cases(self.files, self.store, self.read, *chosen):
                if show:
                    show(case)
                yield case

        rows = []
        if self.billed is not None:
            rows = read_billed(self.billed, self.read, lambda each: report(each, "warning"))
        return audit(shown(), rows, first, last, self.tolerance or 0, self.account, must_check=True)
