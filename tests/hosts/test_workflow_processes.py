"""The DBOS workflow in processes of its own: killed, and as the example runs it."""

import json
import random
import subprocess
import sys
import time
from pathlib import Path

import pytest
from support.histories import PRICES, backward_read, event, monthly, returned_check
from support.killing import finished, killed, processes, started, workflow_host

from meterlaw.engine import Engine

KILLS = 20
EXAMPLE = Path(__file__).resolve().parents[2] / "examples" / "workflow" / "returned_check.py"

EVENTS = sorted(
    [
        *monthly(3, 14),
        *returned_check("late"),
        *returned_check("cured"),
        event("payment", "2025-07-07", "cash", "cured", amount=200),
        *backward_read("reviewed"),
    ],
    key=lambda each: each["date"],
)


def delivered(folder):
    """By account, as a host has them that drops an id which it has seen."""
    first = {}
    for outcome in map(json.loads, (folder / "delivered").read_text().splitlines()):
        assert first.setdefault(outcome["id"], outcome) == outcome
    assert not (folder / "refused").exists()
    return sorted(first.values(), key=lambda outcome: outcome["account"])


@pytest.fixture(scope="module")
def undisturbed(tmp_path_factory):
    folder = tmp_path_factory.mktemp("undisturbed")
    assert finished(started(workflow_host, folder / "billing.db", EVENTS, folder)) == 0
    outcomes = delivered(folder)
    assert len(outcomes) == len((folder / "delivered").read_text().splitlines())
    assert [each["account"] for each in outcomes if each["code"] == "disconnection"] == ["late"]
    return outcomes


@pytest.mark.proof
def test_twenty_kills_of_the_workflow(url, stored, undisturbed, tmp_path):
    seed = random.randrange(1 << 32)
    print("seed", seed)
    moments = random.Random(seed)
    for number in range(KILLS):
        heard, told = processes.Pipe(duplex=False)
        child = started(workflow_host, url, EVENTS, tmp_path, told)
        # One kill in four comes while DBOS launches. The rest wait until work is under way.
        awaited = "delivering" if number % 4 else "launching"
        while True:
            assert heard.poll(60)
            if heard.recv() == awaited:
                break
        time.sleep(moments.uniform(0, 0.15) * moments.random())
        assert killed(child)
    assert finished(started(workflow_host, url, EVENTS, tmp_path)) == 0

    assert delivered(tmp_path) == undisturbed
    in_store = map(json.loads, stored().splitlines())
    assert sorted(in_store, key=lambda outcome: outcome["account"]) == undisturbed
    with Engine(PRICES, store=url) as engine:
        assert engine.undelivered() == []


# Any attempt to connect, listen or look up a name ends the process before it is made.
WITH_NO_NETWORK = """
import os, runpy, sys

def forbid(name, arguments):
    if name.startswith("socket.") and name not in ("socket.__new__", "socket.gethostname"):
        os.write(2, f"{name} {arguments}".encode())
        os._exit(9)

sys.addaudithook(forbid)
runpy.run_path(sys.argv[1], run_name="__main__")
"""


@pytest.mark.slow
def test_the_example_reaches_the_disconnection_decision_with_no_network():
    ran = subprocess.run(
        [sys.executable, "-c", WITH_NO_NETWORK, EXAMPLE],
        capture_output=True,
        text=True,
        timeout=120,
    )
    assert (ran.returncode, ran.stderr) == (0, "")
    assert ran.stdout.count("cure by 2025-07-07") == 2
    lines = [line.split(maxsplit=4) for line in ran.stdout.splitlines() if "disconnection" in line]
    assert [(day, account, detail) for day, account, _, _, detail in lines] == [
        ("2025-07-08", "does-not", "earliest 2025-07-08, result eligible"),
        (
            "2025-07-09",
            "never-pays",
            "reason notice_period, earliest 2025-07-14, result ineligible",
        ),
        (
            "2025-07-14",
            "never-pays",
            "reason severe_weather, earliest 2025-07-21, result ineligible",
        ),
        ("2025-07-21", "never-pays", "result eligible"),
    ]
