"""`meterlaw diff`."""

from functools import partial
from typing import TYPE_CHECKING, Annotated

import typer

from meterlaw.engine.cli.cases import Account, Files, Format, Scenario, StoreUrl, open_cases, pairs
from meterlaw.engine.cli.options import ReadOptions, with_read_options

if TYPE_CHECKING:
    from meterlaw.facts.prices import Policy


@with_read_options
def command(
    read: ReadOptions,
    files: Files = None,
    against: Annotated[
        str | None, typer.Option("--against", metavar="PRICES", help="The other price file.")
    ] = None,
    choices: Annotated[
        list[str] | None,
        typer.Option("--policy", metavar="KEY=VALUE", help="Another choice of company policy."),
    ] = None,
    paid_in_full: Annotated[
        bool,
        typer.Option("--paid-in-full", help="Whoever paid a bill in full pays the new amount."),
    ] = False,
    store: StoreUrl = None,
    account: Account = None,
    scenario: Scenario = None,
    output_format: Format = "text",
) -> None:
    """Show who pays more or less under other prices or policy, and by which rule."""
    from meterlaw.engine.cli.main import report
    from meterlaw.engine.explain.views.terminal import print_json
    from meterlaw.engine.formats.inputs import open_files
    from meterlaw.engine.formats.prices.price_files import load_prices
    from meterlaw.engine.whatif.downloads import Downloads
    from meterlaw.engine.whatif.repricing import reprice
    from meterlaw.engine.whatif.views.changes import print_repricing
    from meterlaw.facts.errors import refusal

    if against is None and not choices:
        mend = "Give --against PRICES, --policy KEY=VALUE, or both."
        raise refusal("--against", "there is nothing to compare with", mend)
    policy = _policy(choices) if choices else None
    book = None if against is None else load_prices(against, lambda each: report(each, "warning"))
    downloads = Downloads(open_files(files or (), read), read)
    cases = open_cases(files, store, read, account, scenario, downloads.files)
    summed_again = partial(downloads.reads, prices=against or read.prices)
    result = reprice(cases, book, policy, summed_again, refit=paid_in_full)
    if output_format == "json":
        print_json(result)
    else:
        print_repricing(result)


def _policy(choices: list[str]) -> "Policy":
    from meterlaw.engine.formats.documents.validation import Reading
    from meterlaw.facts.errors import InputError
    from meterlaw.facts.prices import Policy

    reading = Reading()
    if (policy := reading.model(Policy, pairs("--policy", "KEY=VALUE", choices))) is None:
        raise InputError(*reading.problems).at("--policy")
    return policy
