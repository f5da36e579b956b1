"""`meterlaw compare`."""

from typing import Annotated

import typer

from meterlaw.engine.cli.cases import Account, Files, Format, Scenario, StoreUrl, open_cases, pairs
from meterlaw.engine.cli.options import ReadOptions, with_read_options


@with_read_options
def command(
    read: ReadOptions,
    files: Files = None,
    store: StoreUrl = None,
    account: Account = None,
    scenario: Scenario = None,
    schedules: Annotated[
        list[str] | None,
        typer.Option(
            "--as", metavar="TARIFF=SCHEDULE", help="The account's schedule under another tariff."
        ),
    ] = None,
    full: Annotated[
        bool, typer.Option("--full", help="Add the bills' lines, and all that agrees.")
    ] = False,
    output_format: Format = "text",
) -> None:
    """Show each account's events under every tariff, side by side."""
    from meterlaw.engine.explain.views.terminal import print_json
    from meterlaw.engine.inference.registry import tariff_ids
    from meterlaw.engine.whatif.comparison import compare
    from meterlaw.engine.whatif.views.columns import print_comparison
    from meterlaw.facts.errors import did_you_mean, refusal

    chosen = pairs("--as", "TARIFF=SCHEDULE", schedules)
    if unknown := [tariff for tariff in chosen if tariff not in tariff_ids()]:
        mend = did_you_mean(unknown[0], tariff_ids())
        raise refusal("--as", f"no tariff is named '{unknown[0]}'", mend)
    found = [compare(case, chosen) for case in open_cases(files, store, read, account, scenario)]
    if output_format == "json":
        print_json({"comparisons": found})
        return
    for place, comparison in enumerate(found):
        if place:
            print()
        print_comparison(comparison, full=full)
