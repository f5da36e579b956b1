"""`meterlaw serve`."""

import os
from importlib.util import find_spec
from typing import Annotated

import typer

from meterlaw.facts.errors import refusal

_TOKEN = "METERLAW_TOKEN"


def command(
    prices: Annotated[str, typer.Option("--prices", metavar="FILE", help="The price file.")],
    store: Annotated[
        str, typer.Option("--store", metavar="URL", help="A path, or a URL.")
    ] = "billing.db",
    port: Annotated[
        int, typer.Option(metavar="N", min=0, max=65535, help="0 takes any that is free.")
    ] = 8000,
    host: Annotated[
        str, typer.Option(metavar="ADDRESS", help=f"Any but a loopback address needs {_TOKEN}.")
    ] = "127.0.0.1",
    timers: Annotated[
        bool, typer.Option(help="Act on deadlines. Turn it off if you send your own ticks.")
    ] = True,
    check_seconds: Annotated[
        float, typer.Option(metavar="N", min=0.05, help="How often deadlines are looked at.")
    ] = 10,
    letters: Annotated[
        str | None, typer.Option(metavar="DIR", help="Reworded letters: see `meterlaw letters`.")
    ] = None,
) -> None:
    """Serve the engine over HTTP, with a page on which a person answers reviews."""
    if not (find_spec("fastapi") and find_spec("uvicorn")):
        mend = 'Install meterlaw with its server extra: pip install ".[server]" in its folder.'
        raise refusal("serve", "needs FastAPI and uvicorn, which are not installed", mend)
    from meterlaw.engine.api import load_book
    from meterlaw.engine.hosts.http.access import is_loopback
    from meterlaw.engine.hosts.http.server import listen, serve
    from meterlaw.engine.hosts.http.service import Service

    token = _token()
    if token is None and not is_loopback(host):
        mend = f"Set {_TOKEN} to a long random secret, or leave --host out."
        raise refusal("--host", f"'{host}' is not a loopback address, and there is no token", mend)
    if not check_seconds <= 86_400:
        raise refusal("--check-seconds", "that is more than a day", "Give fewer seconds.")
    book = load_book(prices, letters)
    with listen(host, port) as listener, Service(book, store) as service:
        serve(service, listener, token, check_seconds if timers else None)


def _token() -> str | None:
    """One that is set and empty is a slip, which must not leave the service open."""
    if (token := os.environ.get(_TOKEN)) is None:
        return None
    if not ((token := token.strip()) and token.isascii() and token.isprintable()):
        mend = "Set it to a long random secret in ASCII, or unset it."
        raise refusal(_TOKEN, "it is empty, or cannot be sent in a header", mend)
    return token
