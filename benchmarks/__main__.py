"""Measure meterlaw against its targets, and print a Markdown table."""

import argparse
import compileall
from pathlib import Path
from tempfile import TemporaryDirectory

from benchmarks import table
from benchmarks.auditing import audit, planted
from benchmarks.downloads import downloads
from benchmarks.hosts import old_accounts, serve
from benchmarks.measure import ROOT, Settings
from benchmarks.office import books, books_memory, mail
from benchmarks.reporting import report
from benchmarks.scale import grouping, growth, jobs, million
from benchmarks.speed import decision, large, startup, year
from benchmarks.whole_bills import whole_bills

PARTS = {
    part.__name__: part
    for part in (
        *(year, whole_bills, downloads, large, decision, startup, jobs, growth, grouping),
        *(books, books_memory, mail),
        *(audit, planted, report),
        *(old_accounts, serve),
        million,
    )
}


def _arguments() -> argparse.Namespace:
    parser = argparse.ArgumentParser(prog="python -m benchmarks", description=__doc__)
    add = parser.add_argument
    add("parts", nargs="*", help=f"of {', '.join(PARTS)} (default: all but the last)")
    add("--scale", type=float, default=1, help="multiplies every size (default: 1)")
    add("--rounds", type=int, default=5, help="turns of each contestant (default: 5)")
    add("--quick", action="store_true", help="a tenth of each size, and one round")
    add("--record", action="store_true", help="put these parts' rows in docs/performance.md")
    chosen = parser.parse_args()
    if unknown := [name for name in chosen.parts if name not in PARTS]:
        parser.error(f"no part is named {unknown[0]}")
    if chosen.rounds < 1 or chosen.scale <= 0:
        parser.error("--rounds and --scale must be above zero")
    if chosen.quick:
        chosen.scale, chosen.rounds = 0.1, 1
    return chosen


def main() -> None:
    chosen = _arguments()
    for folder in ("engine", "facts", "rulesets"):  # as pip leaves an installed package
        compileall.compile_dir(ROOT / folder, quiet=2)
    print(table.heading(), flush=True)
    for name in chosen.parts or list(PARTS)[:-1]:
        with TemporaryDirectory(prefix="meterlaw-bench-") as folder:
            rows = PARTS[name](Settings(Path(folder), chosen.scale, chosen.rounds))
            lines = [table.line(name, row) for row in rows]
        print(*lines, sep="\n", flush=True)
        if chosen.record:
            table.record(ROOT / "docs" / "performance.md", name, lines, list(PARTS))


if __name__ == "__main__":
    main()
