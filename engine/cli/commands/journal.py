"""`meterlaw journal`."""

from typing import Annotated, Literal

import typer

from meterlaw.engine.cli import books
from meterlaw.engine.cli.cases import Account, Files, Scenario, StoreUrl
from meterlaw.engine.cli.options import ReadOptions, with_read_options
from meterlaw.facts.errors import refusal

_Format = Annotated[
    Literal["text", "csv", "jsonl", "beancount"] | None,
    typer.Option("--format", help=books.FORMAT_HELP),
]
_Map = Annotated[
    str | None,
    typer.Option("--map", metavar="FILE", help="Your own names for the journal's accounts."),
]


@with_read_options
def command(
    read: ReadOptions,
    files: Files = None,
    store: StoreUrl = None,
    account: Account = None,
    scenario: Scenario = None,
    first: books.From = None,
    as_of: books.AsOf = None,
    names: _Map = None,
    totals: books.Totals = False,
    output_format: _Format = None,
    output: books.Output = "-",
) -> None:
    """Print the charges and payments as double entries, for a general ledger."""
    from meterlaw.engine.books.chart import Chart, read_chart
    from meterlaw.engine.books.journal import journal

    period = books.period_of(first, as_of)
    form = books.form_of(output_format, output, beancount=True)
    if totals and form == "beancount":
        raise refusal("--totals", "Beancount adds up its entries itself", "Leave it out.")
    chart = Chart() if names is None else read_chart(names, for_beancount=form == "beancount")
    books.Accounts(files, store, read, account, scenario).write_book(
        output, period, lambda accounts: journal(accounts, period, chart, form, totals_only=totals)
    )
    for doubt in chart.doubts():
        books.warn(doubt)
