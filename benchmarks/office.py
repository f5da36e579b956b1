"""A billing office's books and mail."""

import csv
import resource
import sys
from collections.abc import Iterator
from decimal import Decimal
from pathlib import Path
from statistics import median

from benchmarks import workload
from benchmarks.measure import METERLAW, Row, Settings, at_most, run_command, timed

_BOOKS = ("statement", "aging", "journal")
_BILLS_A_SECOND = 20
_MOST_GROWTH = 1.3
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
    accounts = settings.scaled(2000)
    peaks: dict[str, list[float]] = {}
    for size in (accounts, 10 * accounts):
        events, store = settings.folder / "cycle.jsonl", settings.folder / f"{size}.db"
        workload.write(workload.cycle(size), events)
        timed(run_command(events, "--store", store))
        for source, given in (
            ("files", (events, "--prices", workload.PRICES)),
            ("a store", ("--store", store)),
        ):
            output = ("-o", settings.folder / "book.csv")
            commands = ([sys.executable, "-c", _SPILLING_SOON, b, *given, *output] for b in _BOOKS)
            peaks.setdefault(source, []).append(max(timed(each).megabytes for each in commands))
    for source, (few, many) in peaks.items():
        what = f"The largest book's memory for ten times {accounts:,} accounts, from {source}"
        detail = f"{many:.0f} MB against {few:.0f} MB"
        yield at_most(what, many / few, _MOST_GROWTH, "the memory", detail)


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
