"""SIGKILL at random moments. Each run of these tests takes new moments, and prints its seed."""

import random
import time

import pytest
from support.histories import PRICES, monthly, write_events
from support.killing import command, finished, killed, processes, started

KILLS = 20


@pytest.fixture
def moments():
    seed = random.randrange(1 << 32)
    print("seed", seed)
    return random.Random(seed)


def arguments(file, url):
    return ["run", file, "--prices", PRICES, "--format", "jsonl", "--store", url]


@pytest.mark.proof
def test_twenty_kills_of_a_file_run(run, url, stored, sql, moments, tmp_path):
    """Each round adds a month. Every other kill is aimed at the transaction, which is brief."""
    file, output = tmp_path / "killed.jsonl", tmp_path / "output"
    write_events(file, monthly(6, 1))
    began = time.monotonic()
    assert finished(started(command, arguments(file, tmp_path / "timed.db"), output)) == 0
    whole_run, transaction = time.monotonic() - began, 0.03
    month = kills = 0
    while kills < KILLS:
        month += 1
        events = monthly(6, month)
        write_events(file, events)
        heard, told = processes.Pipe(duplex=False)
        child = started(command, arguments(file, url), output, writing=told)
        if aimed := kills % 2:
            assert heard.poll(60)
        time.sleep(moments.uniform(0, transaction if aimed else whole_run))
        if killed(child):
            kills += 1
        elif aimed:
            transaction /= 2
        else:
            whole_run /= 2
        if month > 1:
            ((count,),) = sql("SELECT count(*) FROM meterlaw_entries")
            assert count in (len(monthly(6, month - 1)), len(events)), "half of a run was stored"
        assert run(events, "--store", url).status == 0
    assert stored() == run(events).stdout
    assert sql("SELECT count(*) FROM meterlaw_outbox") == [(len(stored().splitlines()),)]


@pytest.mark.proof
def test_twenty_kills_of_a_stream(run, url, stored, sql, moments, tmp_path):
    """The host knows nothing of how far it came, and sends all again, with no ids on the reads."""
    file, output = tmp_path / "stream.jsonl", tmp_path / "output"
    months = kills = 0
    while kills < KILLS:
        months += 1
        events = [{**e, "id": None} if e["type"] == "read" else e for e in monthly(3, months)]
        write_events(file, events)
        heard, told = processes.Pipe(duplex=False)
        child = started(command, arguments("-", url), output, stdin=file, writing=told)
        assert heard.poll(60), output.read_text()
        time.sleep(moments.uniform(0, 0.02))
        kills += killed(child)
    assert finished(started(command, arguments("-", url), output, stdin=file)) == 0
    assert stored() == run(events).stdout
    assert sql("SELECT count(*) FROM meterlaw_outbox") == [(len(stored().splitlines()),)]
