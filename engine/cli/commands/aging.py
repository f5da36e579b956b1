"""`meterlaw aging`."""

from meterlaw.engine.cli import books
from meterlaw.engine.cli.cases import Account, Files, Scenario, StoreUrl
from meterlaw.engine.cli.options import ReadOptions, with_read_options


@with_read_options
def command(
    read: ReadOptions,
    files: Files = None,
    store: StoreUrl = None,
    account: Account = None,
    scenario: Scenario = None,
    as_of: books.AsOf = None,
    totals: books.Totals = False,
    output_format: books.Format = None,
    output: books.Output = "-",
) -> None:
    """Print what each account owes, by days past due, as of a date or of the last event."""
    from meterlaw.engine.books.aging_report import aging_report

    day, form = as_of.date() if as_of else None, books.form_of(output_format, output)
    books.Accounts(files, store, read, account, scenario).write_book(
        output,
        books.period_of(None, as_of),
        lambda accounts: aging_report(accounts, day, form, totals_only=totals),
    )
