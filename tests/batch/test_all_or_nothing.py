import os
import resource
import stat
from pathlib import Path

import pytest

from meterlaw.engine.batch import file_run

NEGATIVE = {"type": "payment", "account": "B", "date": "2025-03-01", "amount": -5}
OPENED_AGAIN = {
    "type": "account_opened",
    "account": "B",
    "date": "2025-03-01",
    "tariff": "pacificorp-or",
    "schedule": "4",
}
CUT_OFF = '{"type": "payment", "account": "B", "date": "2025-0'
NO_OWNER = {"type": "tick", "date": "2025-03-01"}


@pytest.fixture(autouse=True)
def _one_account_in_a_batch(monkeypatch):
    monkeypatch.setattr(file_run, "EVENTS_IN_A_BATCH", 1)


@pytest.mark.parametrize("format", ["text", "jsonl", "csv"])
@pytest.mark.parametrize("bad", [NEGATIVE, OPENED_AGAIN, CUT_OFF, NO_OWNER, "nonsense"])
def test_bad_input_prints_no_outcome(run, saved, month, bad, format):
    ran = run(saved([*month("A"), *month("B"), bad]), format=format)
    assert (ran.status, ran.stdout) == (2, "")
    assert ran.stderr.startswith("error: events.jsonl:7: ")
    assert ran.stderr.count("\n") == 1


def test_the_errors_of_all_accounts_are_reported(run, saved, month):
    events = [*month("B"), *month("C"), OPENED_AGAIN, {**NEGATIVE, "account": "C"}]
    errors = run(saved(events)).stderr.splitlines()
    assert [line.split(": ")[1:3] for line in errors] == [
        ["events.jsonl:7", "account B"],
        ["events.jsonl:8", "account C"],
    ]


def test_bad_input_leaves_old_files_as_they_were_and_makes_none(run, saved, month):
    Path("out").write_text("last month")
    ran = run(saved([*month("A"), *month("B"), OPENED_AGAIN]), "-o", "out", "--trace", "trace")
    assert ran.status == 2
    assert sorted(map(str, Path().iterdir())) == ["events.jsonl", "out"]
    assert Path("out").read_text() == "last month"


@pytest.mark.parametrize("bad", [NEGATIVE, OPENED_AGAIN, CUT_OFF])
def test_keep_going_sets_the_whole_account_aside(run, saved, month, bad):
    clean = run(saved([*month("A"), *month("C")]), "--trace", "clean")
    ran = run(saved([*month("A"), *month("B"), *month("C"), bad]), "--keep-going", "--trace", "t")
    assert (ran.status, ran.stdout) == (2, clean.stdout)
    assert Path("t").read_bytes() == Path("clean").read_bytes()
    assert ran.stderr.splitlines()[1:] == ["set aside: B"]


@pytest.mark.parametrize("bad", [NO_OWNER, "nonsense"])
def test_keep_going_bills_nobody_past_a_line_that_could_be_anyones(run, saved, month, bad):
    ran = run(saved([*month("A"), *month("B"), bad]), "--keep-going")
    assert (ran.status, ran.stdout) == (2, "")
    assert "nothing was applied" in ran.stderr


def test_keep_going_on_good_input_is_a_plain_run(run, saved, month):
    assert run(saved(month("A")), "--keep-going") == run("events.jsonl")


def test_a_file_is_replaced_through_its_link_and_keeps_its_permissions(run, saved, month):
    Path("private").touch(0o600)
    Path("link").symlink_to("private")
    ran = run(saved(month("A")), "-o", "link")
    assert (ran.status, ran.stdout) == (0, "")
    assert Path("link").is_symlink()
    assert Path("private").read_text() == run("events.jsonl").stdout
    assert stat.S_IMODE(Path("private").stat().st_mode) == 0o600


def test_a_named_pipe_is_written_to_and_not_replaced(run, saved, month):
    os.mkfifo("pipe")
    reader = os.open("pipe", os.O_RDONLY | os.O_NONBLOCK)
    assert run(saved(month("A")), "-o", "pipe").status == 0
    assert os.read(reader, 1 << 16).decode() == run("events.jsonl").stdout
    os.close(reader)


@pytest.mark.parametrize(
    ("options", "message"),
    [
        (["-o", "./events.jsonl"], "is also an input"),
        (["--trace", "events.jsonl"], "is also an input"),
        (["-o", "x", "--trace", "x"], "is also where the outcomes go"),
        (["--trace", "-"], "standard output is also where the outcomes go"),
        (["-o", "x.db", "--store", "sqlite:///x.db"], "is also the store"),
        (["-o", "x", "--trace", "no/trace"], "no/trace: cannot be written"),
        (["-o", "prices.yaml"], "does not write them"),
        (["-o", "."], "it is a folder"),
        (["-o", ""], "name is empty"),
        (["--receipts"], "only a stream"),
        (["--jobs", "2", "--scheduler", "tcp://127.0.0.1:1"], "Give --jobs or --scheduler"),
        (["--jobs", "0"], "--jobs"),
    ],
)
def test_options_that_cannot_work_are_refused_first(run, saved, month, options, message):
    before = Path(saved(month("A"))).read_bytes()
    ran = run("events.jsonl", *options)
    assert (ran.status, ran.stdout) == (2, "")
    assert message in ran.stderr
    assert {each.name: each.read_bytes() for each in Path().iterdir()} == {"events.jsonl": before}


def test_a_disk_that_fills_gives_an_error_and_no_file(processes, year_of):
    def limit_files():
        resource.setrlimit(resource.RLIMIT_FSIZE, (100_000, 100_000))

    running = processes.run(year_of(20), "-o", "out", preexec_fn=limit_files)
    _, errors = running.communicate()
    assert running.returncode == 2
    assert errors.startswith(b"error: out: cannot be written: File too large")
    assert list(Path().iterdir()) == []


def test_a_reader_that_leaves_early_ends_the_run_quietly(processes, year_of):
    running = processes.run(year_of(20))
    assert running.stdout.readline().startswith(b"{")
    running.stdout.close()
    assert (running.stderr.read(), running.wait()) == (b"", 141)


@pytest.mark.parametrize("descriptor", [0, 1, 2])
def test_a_closed_standard_stream_is_as_an_empty_one(processes, saved, descriptor):
    running = processes.run(saved([NEGATIVE]), "-", preexec_fn=lambda: os.close(descriptor))
    output, errors = running.communicate()
    assert (running.returncode, output, b"Traceback" in errors) == (2, b"", False)
