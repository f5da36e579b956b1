"""`meterlaw audit`."""

from datetime import datetime
from typing import Annotated, Literal

import typer

from meterlaw.engine.cli.cases import (
    Account,
    Files,
    Scenario,
    StoreUrl,
    day_option,
    open_auditor,
    open_cases,
)
from meterlaw.engine.cli.options import ReadOptions, with_read_options


@with_read_options
def command(
    read: ReadOptions,
    billed: Annotated[
        str,
        typer.Option(
            "--billed", metavar="CSV", help="What was charged: account, date, code, amount."
        ),
    ],
    files: Files = None,
    store: StoreUrl = None,
    account: Account = None,
    scenario: Scenario = None,
    first: Annotated[datetime | None, day_option("--from", "Check nothing earlier.")] = None,
    last: Annotated[datetime | None, day_option("--to", "Check nothing later.")] = None,
    output_format: Annotated[Literal["text", "json", "csv"], typer.Option("--format")] = "text",
) -> None:
    """Compare what a utility charged with what the rules give.

    Lists each charge that is too high, too low, missing or not allowed, and then exits with 1.
    """
    from meterlaw.engine.audit.views.findings import print_audit, print_audit_csv
    from meterlaw.engine.cli.main import CHECK_FAILED
    from meterlaw.engine.explain.views.terminal import print_json

    auditor = open_auditor(billed, read, account, first, last)
    result = auditor(open_cases(files, store, read, account, scenario))
    {"text": print_audit, "json": print_json, "csv": print_audit_csv}[output_format](result)
    if result.findings:
        raise typer.Exit(CHECK_FAILED)
