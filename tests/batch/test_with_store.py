import json
from pathlib import Path

import pytest

UNOPENED = {"type": "tick", "account": "B", "date": "2024-01-01"}
MISSPELT = {"type": "tik", "account": "B", "date": "2025-03-01"}


@pytest.fixture
def stored(cli):
    return lambda: cli("outcomes", "--store", "s.db", "--format", "jsonl").stdout


@pytest.mark.parametrize("format", ["text", "jsonl", "csv"])
def test_a_store_changes_neither_outcomes_nor_trace(run, year_of, format):
    plain = run(year_of(20), "--trace", "plain", format=format)
    assert run(year_of(20), "--trace", "kept", "--store", "s.db", format=format) == plain
    assert Path("kept").read_bytes() == Path("plain").read_bytes() != b""


def test_only_new_events_print(run, saved, month):
    run(saved(month("A")[:2]), "--store", "s.db")
    ran = run(saved(month("A")), "--store", "s.db")
    assert [json.loads(line)["id"] for line in ran.stdout.splitlines()] == ["A:p:payment_applied"]
    again = run("events.jsonl", "--store", "s.db", format="text")
    assert (again.status, again.stdout, again.stderr) == (0, "", "")
    assert run("events.jsonl", "--store", "s.db", format="csv").stdout.count("\n") == 1


@pytest.mark.parametrize("bad", [UNOPENED, MISSPELT, "nonsense"])
def test_bad_input_stores_nothing(run, saved, month, stored, bad):
    before = run(saved(month("Z")), "--store", "s.db").stdout
    ran = run(saved([*month("A"), *month("B"), bad]), "--store", "s.db")
    assert (ran.status, ran.stdout) == (2, "")
    assert "events.jsonl:7" in ran.stderr
    assert stored() == before != ""


@pytest.mark.parametrize("bad", [UNOPENED, MISSPELT])
def test_keep_going_stores_the_others_and_a_mended_file_adds_the_rest(
    run, saved, month, stored, bad
):
    ran = run(saved([*month("A"), *month("B"), bad]), "--store", "s.db", "--keep-going")
    assert (ran.status, ran.stderr.splitlines()[1:]) == (2, ["set aside: B"])
    assert ran.stdout == stored() == run(saved(month("A"))).stdout
    mended = run(saved([*month("A"), *month("B")]), "--store", "s.db")
    assert mended == run(saved(month("B")))


def test_a_dry_run_shows_what_a_real_one_then_does(run, saved, month, stored):
    before = run(saved(month("A")[:1] + month("Z")), "--store", "s.db").stdout
    dry = run(saved(month("A")[1:]), "--store", "s.db", "--dry-run")
    assert stored() == before
    assert dry.stdout and dry == run("events.jsonl", "--store", "s.db")


def test_a_dry_run_makes_no_store(run, saved, month):
    ran = run(saved(month("A")), "--store", "s.db", "--dry-run")
    assert (ran.status, ran.stdout) == (0, run("events.jsonl").stdout)
    assert "does not exist yet" in ran.stderr
    assert not Path("s.db").exists()


def test_output_that_fails_after_the_commit_says_where_the_outcomes_are(
    processes, run, year_of, stored
):
    running = processes.run(year_of(20), "--store", "s.db")
    running.stdout.close()
    assert b"`meterlaw outcomes`" in running.stderr.read()
    assert running.wait() == 141
    assert stored() == run(year_of(20)).stdout
