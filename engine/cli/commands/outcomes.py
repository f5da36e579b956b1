"""`meterlaw outcomes`."""

from contextlib import closing
from typing import Annotated

import typer

from meterlaw.engine.formats.writers import OutputFormat

_NAMES_SUGGESTED = 20


def command(
    store: Annotated[str, typer.Option("--store", metavar="URL", help="A path, or a URL.")],
    output_format: Annotated[
        OutputFormat, typer.Option("--format", help="How to print it.")
    ] = "text",
    account: Annotated[str | None, typer.Option(metavar="NAME", help="One account alone.")] = None,
    undelivered: Annotated[
        bool, typer.Option("--undelivered", help="Only those not acknowledged, oldest first.")
    ] = False,
    acknowledge: Annotated[
        list[str] | None,
        typer.Option(metavar="ID", help="Mark an outcome as delivered, in place of printing."),
    ] = None,
) -> None:
    """Print the stored outcomes as `run` would, account by account."""
    from meterlaw.engine.formats.writers import writer_for
    from meterlaw.engine.process.destinations import destination
    from meterlaw.engine.store import open_store
    from meterlaw.facts.errors import did_you_mean, refusal

    if acknowledge and (undelivered or account is not None):
        raise refusal("--acknowledge", "this prints nothing", "Read the outcomes in another call.")
    writer = writer_for(output_format)
    with open_store(store, create=False) as opened, closing(destination("-")) as out:
        if acknowledge:
            opened.acknowledge(acknowledge)
            return
        if account is not None and not opened.entries(account):
            mend = did_you_mean(account, opened.some_accounts(_NAMES_SUGGESTED))
            raise refusal("--account", f"no account is named '{account}'", mend)
        out.write(writer.header(illustrative=opened.any_prices_illustrative()))
        if undelivered:
            for outcome in opened.undelivered(account, None):
                out.write(writer.rows([outcome]))
        else:
            for name in opened.accounts() if account is None else [account]:
                for entry in opened.entries(name):
                    out.write(writer.lines(entry.outcomes_json))
        out.publish()
