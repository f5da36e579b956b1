"""`meterlaw audit`."""

import sys
from datetime import datetime
from typing import Annotated, Literal

import typer

from meterlaw.engine.cli.auditing import Auditor, Billed, KeepGoing, Tolerance
from meterlaw.engine.cli.cases import Account, Files, Scenario, StoreUrl, day_option
from meterlaw.engine.cli.options import ReadOptions, with_read_options
from meterlaw.facts.errors import refusal

_Format = Annotated[
    Literal["text", "json", "csv", "xlsx"] | None,
    typer.Option("--format", help="The default is text, or what the name after -o ends in."),
]
_Table = Annotated[
    Literal["findings", "causes", "refunds"] | None,
    typer.Option("--table", help="Which table a CSV holds. The default is findings."),
]
_Output = Annotated[
    str, typer.Option("--output", "-o", metavar="FILE", help="Write to a file.", show_default=False)
]
_Full = Annotated[bool, typer.Option("--full", help="Show every cause and finding as text.")]
_Jobs = Annotated[
    int, typer.Option("--jobs", metavar="N", min=1, max=1024, help="Audit in N processes.")
]


@with_read_options
def command(
    read: ReadOptions,
    files: Files = None,
    billed: Billed = None,
    store: StoreUrl = None,
    account: Account = None,
    scenario: Scenario = None,
    first: Annotated[datetime | None, day_option("--from", "Check nothing earlier.")] = None,
    last: Annotated[datetime | None, day_option("--to", "Check nothing later.")] = None,
    tolerance: Tolerance = None,
    output_format: _Format = None,
    table: _Table = None,
    output: _Output = "-",
    full: _Full = False,
    keep_going: KeepGoing = False,
    jobs: _Jobs = 1,
) -> None:
    """Check a utility's charges, due dates, letters and disconnections against the rules.

    Give its own files with --profile, or events with --billed. The exit status is 1 if there is an
    error. Leads, and lines that could not be checked, leave it alone.
    """
    from contextlib import closing

    from meterlaw.engine.audit.views.writing import format_named_by, write_audit
    from meterlaw.engine.batch.run import refuse_outputs
    from meterlaw.engine.cli.main import CHECK_FAILED
    from meterlaw.engine.process.destinations import destination
    from meterlaw.engine.process.signals import stopping_cleanly

    if billed is None and read.profile is None:
        mend = "Give --profile FILE, or --billed CSV."
        raise refusal("--billed", "nothing says what the utility billed", mend)
    form = output_format or format_named_by(output, "csv" if table else "text")
    if table and form != "csv":
        raise refusal("--table", "it chooses the table of a CSV", "Add --format csv.")
    if form == "xlsx" and output == "-" and sys.stdout.isatty():
        raise refusal("--output", "a workbook needs a file", "Add -o audit.xlsx.")
    inputs = [*(files or ()), billed or "-"]
    refuse_outputs(inputs, read, store, {"--output": output}, workbook=form == "xlsx")
    auditor = Auditor(
        *(files or (), store, read, billed, account, scenario),
        *(first, last, tolerance, keep_going, jobs),
    )
    with stopping_cleanly(), closing(destination(output)) as file:
        result = auditor()
        write_audit(result, form, output, file, table or "findings", full=full or bool(account))
    if result.total.errors:
        raise typer.Exit(CHECK_FAILED)
