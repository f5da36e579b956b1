"""One event at a time on a store: in an old account, and over HTTP."""

import json
import subprocess
import time
from collections import defaultdict
from collections.abc import Callable, Iterator
from contextlib import closing
from functools import partial
from http.client import HTTPConnection
from statistics import median, quantiles

from benchmarks import workload
from benchmarks.measure import METERLAW, Row, Settings, at_most
from benchmarks.workload import FIRST_YEAR, PRICES, Event
from meterlaw.engine import Engine

_TURN = 50


def _seconds(apply: Callable[[Event], object], event: Event) -> float:
    began = time.perf_counter()
    apply(event)
    return time.perf_counter() - began


def old_accounts(settings: Settings) -> Iterator[Row]:
    """The same accounts in their 2nd and their 20th year, event by event in turn."""
    for accounts, what in ((5, "accounts"), (70, "accounts, none of them cached")):
        # An engine keeps the latest 64 accounts' states decoded, which helps only the few.
        years: defaultdict[int, list[Event]] = defaultdict(list)
        for event in workload.history(accounts, 240):
            years[int(event["date"][:4]) - FIRST_YEAR + 1].append(event)
        stores = {year: settings.folder / f"{accounts}-{year}.db" for year in (2, 20)}
        with Engine(PRICES, stores[2]) as young, Engine(PRICES, stores[20]) as old:
            for engine, year in ((young, 2), (old, 20)):
                for event in (event for past in range(1, year) for event in years[past]):
                    engine.apply(event)
            pairs = [
                (_seconds(young.apply, first), _seconds(old.apply, second))
                for first, second in zip(years[2], years[20], strict=False)
            ]
        second, twentieth = (_mean_ms(each) for each in zip(*pairs, strict=True))
        yield at_most(
            f"One event through `Engine.apply` on a store, in the 20th year ({accounts} {what})",
            twentieth / second,
            1.2,
            "the 2nd year",
            f"{twentieth:.2f} ms against {second:.2f} ms",
        )


def _mean_ms(seconds: tuple[float, ...]) -> float:
    """Less the slowest hundredth, which is the disk's and the scheduler's."""
    kept = sorted(seconds)[: len(seconds) - len(seconds) // 100]
    return sum(kept) / len(kept) * 1e3


def serve(settings: Settings) -> Iterator[Row]:
    """One client on loopback, in turns with `Engine.apply`, each on a SQLite store of its own."""
    events = list(workload.history(settings.scaled(150)))
    command = [METERLAW, "serve", "--prices", str(PRICES), "--port", "0", "--no-timers"]
    command += ["--store", str(settings.folder / "served.db")]
    direct: list[float] = []
    served: list[float] = []
    with (
        (settings.folder / "log").open("w") as log,
        subprocess.Popen(command, stdout=subprocess.PIPE, stderr=log, text=True) as server,
        Engine(PRICES, settings.folder / "direct.db") as engine,
    ):
        try:
            assert server.stdout is not None
            address = server.stdout.readline().split("/")[2]
            for first in range(0, len(events), _TURN):
                turn = events[first : first + _TURN]
                direct += [_seconds(engine.apply, each) for each in turn]
                with closing(HTTPConnection(address)) as connection:
                    served += [_seconds(partial(_post, connection), each) for each in turn]
        finally:
            server.terminate()
    share = sum(direct) / sum(served)
    rates = f"{len(served) / sum(served):.0f} against {len(direct) / sum(direct):.0f} a second"
    yield Row(
        f"`meterlaw serve`: {len(events):,} events from one client",
        f"{share:.2f} × ({rates})",
        "at least 0.5 × `Engine.apply`",
        share >= 0.5,
    )
    slowest = quantiles(served, n=100)[-1]
    figure = f"median {median(served) * 1e3:.2f} ms, 99th percentile {slowest * 1e3:.2f} ms"
    yield Row("`meterlaw serve`: one request", figure)


def _post(connection: HTTPConnection, event: Event) -> None:
    body = json.dumps(event).encode()
    connection.request("POST", "/events", body, {"Content-Type": "application/json"})
    reply = connection.getresponse()
    if (text := reply.read()) and reply.status != 200:
        raise SystemExit(f"The service answered {reply.status}: {text.decode()}")
