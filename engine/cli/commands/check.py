"""`meterlaw check`: say what is wrong with files, and apply nothing."""

from typing import Annotated

import typer

from meterlaw.engine.cli.options import ReadOptions, named_files, with_read_options


@with_read_options
def command(
    read: ReadOptions,
    files: Annotated[
        list[str] | None,
        typer.Argument(
            metavar="[FILE]...",
            help="Events, scenarios, usage downloads, prices or billed charges.",
            show_default=False,
        ),
    ] = None,
) -> None:
    """Report every fault in some files. Nothing is stored, and no outcome is printed."""
    from meterlaw.engine.cli.main import BAD_INPUT, report
    from meterlaw.engine.formats.values.safe_text import for_terminal
    from meterlaw.engine.proof.file_checks import check_files

    reported = set()
    failed = False
    for found in check_files(named_files(files, read), read):
        for label, problems in (("warning", found.warnings), ("error", found.problems)):
            for problem in problems:
                if problem not in reported:
                    reported.add(problem)
                    report(problem, label)
        failed |= bool(found.problems)
        print(for_terminal(found.summary, one_line=True), flush=True)
        for line in found.understood:
            print(f"  {for_terminal(line, one_line=True)}", flush=True)
    if failed:
        raise typer.Exit(BAD_INPUT)
