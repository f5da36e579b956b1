"""`meterlaw statement`."""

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
    first: books.From = None,
    as_of: books.AsOf = None,
    output_format: books.Format = None,
    output: books.Output = "-",
) -> None:
    """Print each account's items with a running balance, and what each payment settled."""
    from meterlaw.engine.books.statement import statement

    period, form = books.period_of(first, as_of), books.form_of(output_format, output)
    given = books.Accounts(files, store, read, account, scenario)
    given.write_book(output, period, lambda accounts: statement(accounts, period, form))
