"""`meterlaw compare`."""

from dataclasses import replace
from typing import TYPE_CHECKING, Annotated

import typer

from meterlaw.engine.cli.cases import Account, Files, Format, Scenario, StoreUrl, open_cases, pairs
from meterlaw.engine.cli.options import ReadOptions, with_read_options
from meterlaw.facts.errors import InputError, did_you_mean, refusal

if TYPE_CHECKING:
    from meterlaw.engine.whatif.downloads import Downloads


@with_read_options
def command(
    read: ReadOptions,
    files: Files = None,
    store: StoreUrl = None,
    account: Account = None,
    scenario: Scenario = None,
    schedule: Annotated[
        list[str] | None,
        typer.Option(
            "--schedule",
            metavar="NAME",
            help="Usage downloads: the rate schedule. Repeat it to find the cheapest.",
        ),
    ] = None,
    elsewhere: Annotated[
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
    """Show each account's events under every tariff, or a download on several schedules."""
    from meterlaw.engine.explain.views.terminal import print_json
    from meterlaw.engine.formats.inputs import open_files
    from meterlaw.engine.inference.registry import tariff_ids
    from meterlaw.engine.whatif.comparison import compare
    from meterlaw.engine.whatif.downloads import Downloads
    from meterlaw.engine.whatif.views.columns import print_comparison

    schedules = list(dict.fromkeys(name.strip() for name in schedule or ()))
    read = replace(read, schedule=schedules[0] if schedules else None)
    downloads = Downloads(open_files(files or (), read), read)
    if len(schedules) > 1:
        others = {"--as": elsewhere, "--store": store, "--scenario": scenario}
        for flag in (flag for flag, given in others.items() if given):
            raise refusal(flag, "several schedules were given as well", "Keep one or the other.")
        _compare_schedules(downloads, schedules, account, output_format)
        return
    chosen = pairs("--as", "TARIFF=SCHEDULE", elsewhere)
    if unknown := [tariff for tariff in chosen if tariff not in tariff_ids()]:
        mend = did_you_mean(unknown[0], tariff_ids())
        raise refusal("--as", f"no tariff is named '{unknown[0]}'", mend)
    cases = open_cases(files, store, read, account, scenario, downloads.files)
    found = [compare(case, chosen, downloads) for case in cases]
    if output_format == "json":
        print_json({"comparisons": found})
        return
    for place, comparison in enumerate(found):
        if place:
            print()
        print_comparison(comparison, full=full)


def _compare_schedules(
    downloads: "Downloads", schedules: list[str], account: str | None, output_format: str
) -> None:
    from meterlaw.engine.cli.main import report
    from meterlaw.engine.explain.casefile import file_cases
    from meterlaw.engine.explain.views.terminal import print_json
    from meterlaw.engine.formats.inputs import content_of
    from meterlaw.engine.whatif.schedules import compare_schedules
    from meterlaw.engine.whatif.views.schedules import print_schedules

    for file in downloads.files:
        try:
            content = content_of(file)
        except InputError as error:
            raise error.at(file.name) from None
        if content != "usage":
            mend = "Give a download of usage, whose hours each schedule can price in its own way."
            raise refusal("--schedule", "this is not a usage download", mend).at(file.name)
    if not downloads.files:
        raise refusal("FILE", "there is nothing to read", "Name a usage download.")
    sources = {name: downloads.source(schedule=name) for name in schedules}
    for warning in dict.fromkeys(each for source in sources.values() for each in source.warnings):
        report(warning, "warning")
    cases = {name: next(file_cases([source])) for name, source in sources.items()}
    if account not in (None, own := cases[schedules[0]].account):
        raise refusal("--account", f"no account is named '{account}'", did_you_mean("", [own]))
    comparison = compare_schedules(cases)
    (print_json if output_format == "json" else print_schedules)(comparison)
