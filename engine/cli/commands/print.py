"""`meterlaw print`."""

from contextlib import ExitStack, closing
from pathlib import Path
from typing import Annotated

import typer

from meterlaw.engine.cli import books
from meterlaw.engine.cli.cases import Account, Files, Scenario, StoreUrl
from meterlaw.engine.cli.options import ReadOptions, with_read_options
from meterlaw.facts.errors import refusal

_Folder = Annotated[
    str, typer.Option("--output", "-o", metavar="DIR", help="The folder for the PDFs.")
]
_Codes = Annotated[
    list[str] | None,
    typer.Option("--code", metavar="CODE", help="Print only such notices, as in --code bill."),
]
_RemitTo = Annotated[
    str | None,
    typer.Option("--remit-to", metavar="ADDRESS", help="The utility's address, for payments."),
]
_Index = Annotated[
    str | None, typer.Option("--index", metavar="FILE", help="List the pieces, as CSV.")
]
_Fonts = Annotated[
    list[str] | None,
    typer.Option("--fonts", metavar="DIR", help="More fonts, as for Chinese or Korean names."),
]


@with_read_options
def command(
    read: ReadOptions,
    output: _Folder,
    files: Files = None,
    store: StoreUrl = None,
    account: Account = None,
    scenario: Scenario = None,
    first: books.From = None,
    as_of: books.AsOf = None,
    codes: _Codes = None,
    remit_to: _RemitTo = None,
    index: _Index = None,
    fonts: _Fonts = None,
) -> None:
    """Write each bill and letter as a PDF, for a window envelope."""
    from meterlaw.engine.books.mail.pieces import address_lines, mail_of
    from meterlaw.engine.books.mail.press import Press
    from meterlaw.engine.books.mail.printing import print_mail
    from meterlaw.engine.explain.views.terminal import say
    from meterlaw.engine.explain.wording import counted
    from meterlaw.engine.process.destinations import destination

    period, given = (
        books.period_of(first, as_of),
        books.Accounts(files, store, read, account, scenario),
    )
    if output in ("", "-") or (Path(output).exists() and not Path(output).is_dir()):
        raise refusal("--output", f"'{output}' is not a folder", "Name one, which may be new.")
    with given.opened() as (cases, progress), ExitStack() as cleanup:
        press = cleanup.enter_context(closing(Press(fonts or (), address_lines(remit_to))))
        listing = None
        if index is not None:
            given.refuse_overwriting("--index", index)
            if Path(index).parent == Path(output):
                Path(output).mkdir(parents=True, exist_ok=True)
            listing = cleanup.enter_context(closing(destination(index)))
        pieces = mail_of(cases, period, codes or ())
        count = print_mail(pieces, Path(output), press, listing, progress, books.warn)
        if listing:
            listing.publish()
    if index != "-":
        say(f"Wrote {counted(count, 'PDF')} in {output}.")
