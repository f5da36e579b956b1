"""`meterlaw explain`."""

from datetime import datetime
from pathlib import Path
from typing import Annotated

import typer

from meterlaw.engine.cli.cases import Account, Format, Scenario, StoreUrl, day_option, open_cases
from meterlaw.engine.cli.options import ReadOptions, with_read_options


@with_read_options
def command(
    read: ReadOptions,
    arguments: Annotated[
        list[str] | None,
        typer.Argument(
            metavar="[FILE]... [OUTCOME_ID]",
            help="The events, then an outcome's id, its code, or any part that picks out one.",
            show_default=False,
        ),
    ] = None,
    why_not: Annotated[
        str | None,
        typer.Option("--why-not", metavar="CODE", help="Show what kept this outcome away."),
    ] = None,
    store: StoreUrl = None,
    account: Account = None,
    scenario: Scenario = None,
    event: Annotated[
        str | None, typer.Option("--event", metavar="ID", help="Look at this event alone.")
    ] = None,
    day: Annotated[datetime | None, day_option("--date", "Look at this day alone.")] = None,
    full: Annotated[
        bool, typer.Option("--full", help="Show every step; with --why-not, every event.")
    ] = False,
    output_format: Format = "text",
) -> None:
    """Show why an outcome came about, or why it did not."""
    from meterlaw.engine.explain.derivation import Explainer
    from meterlaw.engine.explain.lookup import Sought, find_outcome
    from meterlaw.engine.explain.views.derivation import print_derivation
    from meterlaw.engine.explain.views.misses import print_why_not
    from meterlaw.engine.explain.views.terminal import print_json
    from meterlaw.engine.explain.why_not import ask_why_not

    files = list(arguments or ())
    on = str(day.date()) if day else None
    if why_not is not None:
        cases = open_cases(files, store, read, account, scenario)
        answer = ask_why_not(cases, Sought(why_not, event, on), every=full)
        if output_format == "json":
            print_json(answer)
        else:
            print_why_not(answer, full=full)
        return
    fewest_files = store is None and read.profile is None
    names_outcome = len(files) > fewest_files and not _is_file(files[-1])
    sought = Sought(files.pop() if names_outcome else "", event, on)
    cases = open_cases(files, store, read, account or sought.account, scenario)
    case, outcome = find_outcome(cases, sought)
    derivation = Explainer(case).derivation(outcome["id"])
    if output_format == "json":
        print_json(derivation)
    else:
        print_derivation(derivation, full=full)


def _is_file(argument: str) -> bool:
    """A folder or file that merely shares a code's name, such as `bill`, is not meant."""
    try:
        return bool(Path(argument).suffix) and Path(argument).is_file()
    except OSError:  # an id may be longer than any file's name
        return False
