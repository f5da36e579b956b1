"""A billing office's books and mail."""

import csv
import resource
import sys
from collections.abc import Iterable, Iterator
from decimal import Decimal
from pathlib import Path
from statistics import median

from benchmarks import workload
from benchmarks.measure import METERLAW, Row, Settings, run_command, timed

_BOOKS = ("statement", "aging", "journal")
_BILLS_A_SECOND = 20
_MOST_GROWTH = 5
# The command, grouping on disk as it does past 200,000 events, without the wait for so many.
_SPILLING_SOON = (
    "from meterlaw.engine.batch import partition; partition.RECORDS_IN_MEMORY = 3000;"
    "from meterlaw.engine.cli.main import main; main()"
)


def books(settings: Settings) -> Iterator[Row]:
    """Each account's balance by each book, in the middle of the year and at its end."""
    events = settings.folder / "year.jsonl"
    count = workload.write(workload.history(settings.scaled(1000)), events)
    for as_of in (f"{workload.FIRST_YEAR}-07-15", f"{workload.FIRST_YEAR + 1}-12-31"):
        found, seconds = [], []
        for book in _BOOKS:
            output = settings.folder / f"{book}.csv"
            given = (events, "--prices", workload.PRICES, "--as-of", as_of, "-o", output)
            seconds.append(f"{timed([METERLAW, book, *given]).seconds:.1f}")
            found.append(_balances(output))
        totals = ", ".join(f"${sum(each.values()):,}" for each in found)
        yield Row(
            f"Statements, aging and receivable of {count:,} events, as of {as_of}",
            f"{totals}; in {', '.join(seconds)} s",
            "equal for every account",
            bool(found[0]) and found[0] == found[1] == found[2],
        )


def _balances(book: Path) -> dict[str, Decimal]:
    owed: dict[str, Decimal] = {}
    with book.open(newline="") as file:
        for row in csv.DictReader(file):
            if "balance" in row:
                owed[row["account"]] = Decimal(row["balance"])
            elif row["ledger_account"] == "Assets:Receivable":
                change = Decimal(row["debit"]) - Decimal(row["credit"])
                owed[row["account"]] = owed.get(row["account"], 0) + change
    return {account: amount for account, amount in owed.items() if amount}


def books_memory(settings: Settings) -> Iterator[Row]:
    """Grouping on disk fills a cache of fixed size, as for `run`: `million` bounds that."""
    accounts, folder = settings.scaled(2000), settings.folder
    peaks: dict[str, list[float]] = {"run": [], "files": [], "a store": []}
    for size in (accounts, 10 * accounts):
        events, store = folder / "cycle.jsonl", folder / f"{size}.db"
        workload.write(workload.cycle(size), events)
        timed(run_command(events, "--store", store))
        files = (events, "--prices", workload.PRICES)
        peaks["run"].append(_peak(["run"], files, folder))
        peaks["files"].append(_peak(_BOOKS, files, folder))
        peaks["a store"].append(_peak(_BOOKS, ("--store", store), folder))
    few, many = peaks.pop("run")
    for (source, (small, large)), grouping in zip(peaks.items(), (many - few, 0), strict=True):
        yield Row(
            f"The books' memory for ten times {accounts:,} accounts, from {source}",
            f"{large:.0f} MB against {small:.0f} MB",
            f"at most {_MOST_GROWTH} MB more" + f", beyond `run`'s {grouping:.0f}" * bool(grouping),
            large - small <= grouping + _MOST_GROWTH,
        )


def _peak(commands: Iterable[str], given: tuple[str | Path, ...], folder: Path) -> float:
    return max(
        timed(
            [sys.executable, "-c", _SPILLING_SOON, each, *given, "-o", folder / "o.csv"]
        ).megabytes
        for each in commands
    )


def mail(settings: Settings) -> Iterator[Row]:
    """The whole command, by the processor time of all its threads."""
    events, folder = settings.folder / "year.jsonl", settings.folder / "mail"
    workload.write(workload.history(settings.scaled(50)), events)
    command = [METERLAW, "print", events, "--prices", workload.PRICES, "--code=bill", "-o", folder]
    seconds, peak = [], 0.0
    for _ in range(settings.rounds):
        before = _processor_seconds()
        peak = max(peak, timed(command).megabytes)
        seconds.append(_processor_seconds() - before)
    bills = len(list(folder.glob("*.pdf")))
    rate = bills / median(seconds)
    yield Row(
        f"Printing {bills:,} bills, on one core",
        f"{rate:.0f} a second, in {peak:.0f} MB",
        f"at least {_BILLS_A_SECOND} a second",
        rate >= _BILLS_A_SECOND,
    )


def _processor_seconds() -> float:
    used = resource.getrusage(resource.RUSAGE_CHILDREN)
    return used.ru_utime + used.ru_stime
