"""The audit of a utility's export: its cost beside a plain run, and what it finds."""

import subprocess
from collections.abc import Iterator
from statistics import median

from benchmarks.exports.planting import PRICES, Score, make_export
from benchmarks.exports.stories import FAULTS
from benchmarks.measure import METERLAW, Row, Settings, at_most, digest, timed

_TOLD = 500
_SEEDS = range(100, 106)


def audit(settings: Settings) -> Iterator[Row]:
    """Up to 500 accounts are billed by the rules, one in 13 with a fault, and then copied."""
    wanted = settings.scaled(20_000)
    copies = -(-wanted // _TOLD)
    told = wanted // copies
    each_fault = max(told // 250, 1)
    lawful = max(told - each_fault * len(FAULTS), 1)
    profile, accounts = make_export(settings.folder, 0, lawful, each_fault, copies)
    export, output = ["--profile", profile, "--prices", PRICES], settings.folder / "findings.csv"
    command = [METERLAW, "audit", *export, "--format", "csv"]
    plain, audits = [], []
    for _ in range(min(settings.rounds, 2)):
        plain.append(timed([METERLAW, "run", *export, "--format", "jsonl"]).seconds)
        audits.append(timed(command, output, status=1))
    alone, seconds = digest(output), median(each.seconds for each in audits)
    shared = timed([*command, "--jobs", "2"], output, status=1)
    if digest(output) != alone:
        raise SystemExit("The audit with --jobs 2 printed other bytes.")
    what = f"An audit of {len(accounts) * copies:,} accounts' year"
    detail = f"{seconds:.1f} s against {median(plain):.1f} s"
    yield at_most(what, seconds / median(plain), 2, "the plain run", detail)
    peak = max(each.megabytes for each in (*audits, shared))
    yield Row("Its memory", f"{peak:.0f} MB in the largest process", "under 1 GB", peak < 1000)
    yield Row("With `--jobs 2`", f"{shared.seconds:.1f} s, the same bytes")


def planted(settings: Settings) -> Iterator[Row]:
    """Six exports, each in a layout of its own."""
    score = Score()
    for seed in _SEEDS:
        (folder := settings.folder / str(seed)).mkdir()
        profile, accounts = make_export(folder, seed, settings.scaled(140), settings.scaled(3))
        command = [METERLAW, "audit", "--profile", profile, "--prices", PRICES, "--format", "csv"]
        found = subprocess.run(command, capture_output=True, text=True, check=False)
        if found.returncode != 1:
            raise SystemExit(found.stderr)
        score.add(accounts, seed, found.stdout)
    n = score.counts
    found_once = f"{n['faults'] - n['missed']} of {n['faults']}"
    yield Row(
        "Planted faults found once, under the right finding", found_once, "all", not n["missed"]
    )
    yield Row(
        "Lawful accounts accused", f"{n['accused']} of {n['lawful']}", "none", not n["accused"]
    )
    raised = f"{n['raised']} of {n['wrong reads']}"
    yield Row("Wrong reads raised as leads", raised, "90%", n["raised"] >= 0.9 * n["wrong reads"])
    suspected, right = n["suspected"], n["right reads"]
    yield Row(
        "Right reads suspected", f"{suspected} of {right}", "2% at most", suspected <= right / 50
    )
