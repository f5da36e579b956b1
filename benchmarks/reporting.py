"""The auditor's report, beside a plain run of the same events."""

from collections.abc import Iterator
from statistics import median

from benchmarks import workload
from benchmarks.measure import METERLAW, Row, Settings, at_most, run_command, timed


def report(settings: Settings) -> Iterator[Row]:
    events, page = settings.folder / "year.jsonl", settings.folder / "report.html"
    workload.write(workload.history(accounts := settings.scaled(1000)), events)
    plain, reports = [], []
    for _ in range(min(settings.rounds, 3)):
        plain.append(timed(run_command(events)).seconds)
        reports.append(timed([METERLAW, "report", events, "--prices", workload.PRICES, "-o", page]))
    seconds, peak = median(r.seconds for r in reports), max(r.megabytes for r in reports)
    detail = f"{seconds:.1f} s against {median(plain):.1f} s"
    what = f"`meterlaw report` on {accounts:,} accounts' year"
    yield at_most(what, seconds / median(plain), 2, "the plain run", detail)
    yield Row("Its file and its memory", f"{page.stat().st_size / 1e6:.1f} MB, and {peak:.0f} MB")
