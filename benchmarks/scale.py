"""More cores, more accounts and longer histories."""

from collections.abc import Iterator
from statistics import median

from benchmarks import workload
from benchmarks.measure import (
    Row,
    Settings,
    at_most,
    digest,
    reported,
    run_command,
    timed,
)


def jobs(settings: Settings) -> Iterator[Row]:
    folder = settings.folder
    events, output = folder / "large.jsonl", folder / "out.jsonl"
    count = workload.write(workload.history(settings.scaled(4200)), events)
    seconds: dict[str, list[float]] = {"1": [], "2": []}
    outputs = set()
    for _ in range(settings.rounds):
        for number, taken in seconds.items():
            taken.append(timed(run_command(events, "--jobs", number), output).seconds)
            outputs.add(digest(output))
    if len(outputs) > 1:
        raise SystemExit("The run with --jobs 2 printed other bytes.")
    one, two = map(median, seconds.values())
    yield Row(
        f"`--jobs 2` on {count:,} events",
        f"{one / two:.2f} × ({two:.1f} s against {one:.1f} s), the same bytes",
        "at least 1.7 × one core",
        one / two >= 1.7,
    )


def growth(settings: Settings) -> Iterator[Row]:
    """Start-up is left out: it would flatter the larger input."""
    accounts, months = settings.scaled(100), min(settings.scaled(120), 120)
    for what, sizes in (
        (f"Ten times {accounts} accounts", [(accounts, 12), (10 * accounts, 12)]),
        (f"One account with ten times {months} months", [(1, months), (1, 10 * months)]),
    ):
        files = [settings.folder / name for name in ("small.jsonl", "tenfold.jsonl")]
        for file, size in zip(files, sizes, strict=True):
            workload.write(workload.history(*size), file)
        seconds = reported("warm_run", *files * settings.rounds)
        small, tenfold = median(seconds[::2]), median(seconds[1::2])
        detail = f"{tenfold:.2f} s against {small:.3f} s"
        yield at_most(what, tenfold / small, 12, "the time", detail)


def grouping(settings: Settings) -> Iterator[Row]:
    """The share of a run that no number of workers can shorten."""
    accounts, events = settings.scaled(200_000), settings.folder / "cycle.jsonl"
    count = workload.write(workload.cycle(accounts), events)
    each = reported("grouping", events)
    yield Row(f"Reading {count:,} events and grouping them by account", f"{each:.0f} µs an event")


def million(settings: Settings) -> Iterator[Row]:
    """An opening, a read and a payment for each account, with `--jobs 2`, once."""
    accounts = settings.scaled(1_000_000)
    events, output = settings.folder / "cycle.jsonl", settings.folder / "out.jsonl"
    workload.write(workload.cycle(accounts), events)
    cost = timed(run_command(events, "--jobs", "2", "-o", output))
    with output.open("rb") as outcomes:
        if (bills := sum(b'"code":"bill"' in line for line in outcomes)) != accounts:
            raise SystemExit(f"{accounts:,} accounts were given {bills:,} bills.")
    yield Row(
        f"One cycle of {accounts:,} accounts, `--jobs 2`",
        f"{cost.megabytes:.0f} MB in the largest process; {cost.seconds:.0f} s",
        "under 1 GB a process",
        cost.megabytes < 1000,
    )
