"""That the benchmarks measure what they say. No test here looks at a time."""

import json
import subprocess
import sys
from collections import Counter
from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parents[2]


def printed(module, *arguments):
    command = [sys.executable, "-m", module, *map(str, arguments)]
    return subprocess.check_output(command, cwd=ROOT, text=True)


def test_the_year_is_seeded_and_has_the_usual_troubles(year_of):
    text = year_of(400).read_text()
    assert text == printed("benchmarks.workload", 400)
    events = [json.loads(line) for line in text.splitlines()]
    types = Counter(event["type"] for event in events)
    assert len({event["tariff"] for event in events if "tariff" in event}) == 5
    assert types["read"] + types["missed_read"] == 12 * 400
    assert 10 * 400 < types["payment"] <= 11 * 400
    for trouble in ("missed_read", "payment_returned", "budget_plan_requested"):
        assert 0 < types[trouble] < 0.05 * 12 * 400
    assert types["underbilling_discovered"] and types["overbilling_discovered"]


@pytest.mark.slow
@pytest.mark.parametrize("peer", ["durable", "zen"])
def test_the_peers_decide_as_meterlaw_does(peer):
    if peer == "zen":
        pytest.importorskip("zen", reason="zen-engine comes with the bench extra")
    ours, theirs = (
        json.loads(printed("benchmarks.decision", engine, 300))["answers"]
        for engine in ("meterlaw_traced", peer)
    )
    assert ours == theirs
    assert {each[1] for each in ours} == {None, "time_barred", "unlawful_cause", "no_rule_in_force"}


@pytest.mark.slow
def test_a_part_runs_at_a_small_size():
    row = printed("benchmarks", "million", "--scale", 0.00005).splitlines()[-1]
    assert row.startswith("| million | One cycle of 50 accounts")
