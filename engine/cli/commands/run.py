"""`meterlaw run`."""

from typing import Annotated

import typer

from meterlaw.engine.cli.options import ReadOptions, named_files, with_read_options
from meterlaw.engine.formats.writers import OutputFormat

_Files = Annotated[
    list[str] | None,
    typer.Argument(
        metavar="[FILE]...",
        help="Scenarios, events or usage. - is standard input.",
        show_default=False,
    ),
]
_Format = Annotated[
    OutputFormat | None,
    typer.Option("--format", help="The default is text, or what the name after -o ends in."),
]
_Output = Annotated[
    str,
    typer.Option(
        "--output", "-o", metavar="FILE", help="Write the outcomes to a file.", show_default=False
    ),
]
_Trace = Annotated[
    str | None,
    typer.Option("--trace", metavar="FILE", help="Write each rule that fired, as JSON Lines."),
]
_Store = Annotated[
    str | None,
    typer.Option("--store", metavar="URL", help="Keep the accounts in SQLite or PostgreSQL."),
]
_DryRun = Annotated[bool, typer.Option("--dry-run", help="Show the outcomes and store nothing.")]
_KeepGoing = Annotated[
    bool, typer.Option("--keep-going", help="Set aside accounts with errors, and bill the rest.")
]
_Jobs = Annotated[
    int, typer.Option("--jobs", metavar="N", min=1, max=1024, help="Bill in N processes.")
]
_Scheduler = Annotated[
    str | None,
    typer.Option("--scheduler", metavar="ADDRESS", help="Bill on a running Dask cluster."),
]
_Receipts = Annotated[
    bool, typer.Option("--receipts", help="With -, end each event's answer with a receipt.")
]


@with_read_options
def command(
    read: ReadOptions,
    files: _Files = None,
    output_format: _Format = None,
    output: _Output = "-",
    trace: _Trace = None,
    store: _Store = None,
    dry_run: _DryRun = False,
    keep_going: _KeepGoing = False,
    jobs: _Jobs = 1,
    scheduler: _Scheduler = None,
    receipts: _Receipts = False,
) -> None:
    """Replay events, and print the charges, notices and decisions."""
    from meterlaw.engine.batch.options import RunOptions, format_named_by
    from meterlaw.engine.batch.run import run
    from meterlaw.engine.cli.main import BAD_INPUT, report

    options = RunOptions(
        output_format=output_format or format_named_by(output),
        output=output,
        trace=trace,
        store=store,
        dry_run=dry_run,
        keep_going=keep_going,
        jobs=jobs,
        scheduler=scheduler,
        receipts=receipts,
    )
    if not run(named_files(files, read), read, options, report):
        raise typer.Exit(BAD_INPUT)
