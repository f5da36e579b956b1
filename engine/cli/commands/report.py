"""`meterlaw report`."""

from datetime import datetime
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Literal

import typer

from meterlaw.engine.cli.auditing import Auditor, Billed, KeepGoing, Tolerance
from meterlaw.engine.cli.cases import Account, Files, Scenario, StoreUrl, day_option, open_cases
from meterlaw.engine.cli.options import ReadOptions, with_read_options
from meterlaw.facts.errors import refusal

if TYPE_CHECKING:
    from collections.abc import Iterable

    from meterlaw.engine.explain.casefile import Case
    from meterlaw.engine.report.compiling import Origin, Overview

_PAYMENTS_ASSUMED = "A usage download holds no payments, so each bill is taken as paid on its date."

_Output = Annotated[
    str | None,
    typer.Option("--output", "-o", metavar="FILE", help="Where to write it. - is standard output."),
]


@with_read_options
def command(
    read: ReadOptions,
    files: Files = None,
    output: _Output = None,
    store: StoreUrl = None,
    account: Account = None,
    scenario: Scenario = None,
    billed: Billed = None,
    first: Annotated[datetime | None, day_option("--from", "Audit nothing earlier.")] = None,
    last: Annotated[datetime | None, day_option("--to", "Audit nothing later.")] = None,
    tolerance: Tolerance = None,
    keep_going: KeepGoing = False,
    output_format: Annotated[
        Literal["html", "json"], typer.Option("--format", help="The page, or its data alone.")
    ] = "html",
) -> None:
    """Write the auditor's report: one HTML file in which any amount opens its derivation.

    With --billed, or a profile that lists what was billed, it opens on the audit's causes.
    """
    from meterlaw.engine.explain.views.terminal import say
    from meterlaw.engine.report.writing import write_report

    if output is None:
        if output_format == "html":
            raise refusal("--output", "the report needs a file", "Add -o report.html.")
        output = "-"
    given: Auditor | Iterable[Case]
    if billed is not None or _lists_billed(read):
        given = Auditor(
            *(files or (), store, read, billed, account, scenario),
            *(first, last, tolerance, keep_going),
        )
    else:
        flags = {"--from": first, "--to": last, "--date-tolerance": tolerance is not None}
        for flag in (
            flag for flag, value in {**flags, "--keep-going": keep_going}.items() if value
        ):
            does = "narrows" if flag in ("--from", "--to") else "bears on"
            raise refusal(flag, f"it {does} only the audit", "Add --billed CSV, or leave it out.")
        given = open_cases(files, store, read, account, scenario)
    overview = write_report(output, output_format, _origin(files, read), given)
    if output != "-" and Path(output).is_file() and not output.startswith("/dev/"):
        say(f"Wrote {output}: {_contents(overview)}.")


def _lists_billed(read: ReadOptions) -> bool:
    from meterlaw.engine.formats.exports.profile import read_profile

    listings = () if read.profile is None else read_profile(read.profile, read).listings
    return any(each.holds == "billed" for each in listings)


def _origin(files: list[str] | None, read: ReadOptions) -> "Origin":
    """A report is passed on, so it holds neither a folder's name nor a store's URL."""
    from meterlaw.engine.explain.wording import listed
    from meterlaw.engine.report.compiling import Origin

    paths = [*filter(None, [read.profile]), *(files or ())]
    if not paths:
        return Origin("a store")
    names = ["standard input" if name == "-" else Path(name).name for name in paths]
    title = listed(names).encode(errors="replace").decode()
    return Origin(title, (_PAYMENTS_ASSUMED,) if read.usage_flags else ())


def _contents(overview: "Overview") -> str:
    from meterlaw.engine.explain.wording import counted

    parts = [
        counted(len(overview.accounts), "account"),
        counted(sum(each.bills for each in overview.accounts), "bill"),
        f"{counted(len(overview.waiting), 'decision')} awaiting review",
    ]
    if overview.audit:
        parts.append(counted(len(overview.audit.findings), "audit finding"))
    return ", ".join(parts)
