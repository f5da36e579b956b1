"""One core's speed. Contestants take turns, round after round, and their medians are compared."""

import sys
from collections.abc import Iterator
from statistics import median

import yaml

from benchmarks import workload
from benchmarks.measure import (
    METERLAW,
    Row,
    Settings,
    at_most,
    digest,
    reported,
    run_command,
    timed,
)

# Each peer, with the form of meterlaw that does the same about a trace.
_PEERS = {
    "durable": ("meterlaw", "`durable.lang`, neither writing a trace"),
    "zen": ("meterlaw_traced", "zen-engine, both with a trace"),
}


def year(settings: Settings) -> Iterator[Row]:
    """The whole command from JSON Lines to JSON Lines: plain, traced, and with a store."""
    folder = settings.folder
    events, output, trace = folder / "year.jsonl", folder / "out.jsonl", folder / "trace.jsonl"
    count = workload.write(workload.history(settings.scaled(1000)), events)
    options = {"plain": [], "trace": [f"--trace={trace}"], "store": [f"--store={folder}/s.db"]}
    baselines, outputs = [], set()
    seconds: dict[str, list[float]] = {name: [] for name in options}
    for _ in range(settings.rounds):
        for name, chosen in options.items():
            baselines.append(reported("baseline"))
            seconds[name].append(timed(run_command(events, *chosen), output).seconds)
            outputs.add(digest(output))
        sizes = [each.stat().st_size / count / 1e3 for each in (output, trace, folder / "s.db")]
        for path in (output, trace, *folder.glob("s.db*")):
            path.unlink()
    if len(outputs) > 1:
        raise SystemExit("The runs with a trace or a store printed other outcomes.")
    plain, traced, stored = (median(each) * 1e6 / count for each in seconds.values())
    bare, stock = (median(each[name] for each in baselines) for name in ("bare_us", "stock_us"))
    yield Row("The matcher alone", f"`bare_us` {bare:.0f}, `stock_us` {stock:.0f}")
    detail = f"{plain:.0f} µs; {plain / bare:.2f} × `bare_us`"
    what = f"An event of a whole run on one core ({count:,} events)"
    yield at_most(what, plain / stock, 1.75, "`stock_us`; the aim is 1 ×", detail)
    yield at_most("With `--trace`", traced / plain, 1.3, "the plain run", f"{traced:.0f} µs")
    yield at_most("With a SQLite store", stored / plain, 2, "the plain run", f"{stored:.0f} µs")
    figure = "outcomes {:.1f} kB, trace {:.1f} kB, store {:.1f} kB".format(*sizes)
    yield Row("Disk for an event", figure)


def large(settings: Settings) -> Iterator[Row]:
    """About 100,000 events with the trace on, once, between two timings of the matcher."""
    folder = settings.folder
    events = folder / "large.jsonl"
    count = workload.write(workload.history(settings.scaled(4200)), events)
    before = reported("baseline")["stock_us"]
    cost = timed(run_command(events, "--trace", folder / "trace.jsonl"), folder / "out.jsonl")
    each, stock = cost.seconds * 1e6 / count, (before + reported("baseline")["stock_us"]) / 2
    what = f"{count:,} events with `--trace`"
    detail = f"{each:.0f} µs an event, `stock_us` {stock:.0f}"
    yield at_most(what, each / stock, 4, "`stock_us`", detail)
    yield Row(f"{what}: memory", f"{cost.megabytes:.0f} MB", "under 500 MB", cost.megabytes < 500)


def decision(settings: Settings) -> Iterator[Row]:
    count = settings.scaled(2000)
    engines = [name for peer, (own, _) in _PEERS.items() for name in (own, peer)]
    answers = [reported("decision", name, count)["answers"] for name in engines]
    for number, (first, *others) in enumerate(zip(*answers, strict=True)):
        if any(answer != first for answer in others):
            raise SystemExit(f"The engines disagree on case {number}: {first} and {others}")
    times: dict[str, list[float]] = {name: [] for name in engines}
    for _ in range(settings.rounds):
        for name in engines:
            times[name].append(reported("decision", name, count)["us"])
    for peer, (own, words) in _PEERS.items():
        ours, theirs = median(times[own]), median(times[peer])
        detail = f"{ours:.0f} µs against {theirs:.0f} µs"
        yield at_most(f"One decision, against {words}", ours / theirs, 1, "the peer", detail)


def startup(settings: Settings) -> Iterator[Row]:
    scenario = settings.folder / "one_account.yaml"
    events = list(workload.history(1))
    scenario.write_text(yaml.safe_dump({"prices": str(workload.PRICES), "events": events}))
    commands = (
        [sys.executable, "-c", "from pydantic import BaseModel; import yaml, typer"],
        [METERLAW, "--help"],
        [METERLAW, "run", str(scenario)],
    )
    rounds = [[timed(each).seconds for each in commands] for _ in range(3 * settings.rounds)]
    imports, helped, ran = (median(each) for each in zip(*rounds, strict=True))
    for what, taken, limit in (("`meterlaw --help`", helped, 2), ("One account's year", ran, 4)):
        detail = f"{taken * 1e3:.0f} ms against {imports * 1e3:.0f} ms"
        yield at_most(what, taken / imports, limit, "the libraries' import", detail)
