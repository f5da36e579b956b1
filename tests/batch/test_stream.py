import json
import signal
from pathlib import Path

import pytest
import yaml

from meterlaw.engine.formats.limits import LONGEST_LINE


def as_lines(events):
    return b"".join(json.dumps(each).encode() + b"\n" for each in events)


def records(ran):
    return [json.loads(line) for line in ran.stdout.splitlines()]


def answer(running, line):
    """What comes back for one line, while standard input stays open."""
    running.stdin.write(line)
    running.stdin.flush()
    answers = [json.loads(running.stdout.readline())]
    while answers[-1]["kind"] not in ("receipt", "error"):
        answers.append(json.loads(running.stdout.readline()))
    return answers


def test_each_line_is_answered_before_the_next_is_sent(processes, month):
    running = processes.run("-", "--receipts", "--trace", "trace")
    opening, read, payment = (as_lines([each]) for each in month("A"))
    receipt = {"kind": "receipt", "line": 1, "account": "A", "event": "o", "duplicate": False}
    assert answer(running, opening) == [{**receipt, "next_tick": None}]
    assert "bill" in [each.get("code") for each in answer(running, read)]
    assert "A:r:bill" in Path("trace").read_text()
    assert [(each["kind"], each["line"]) for each in answer(running, b"{oops\n")] == [("error", 3)]
    assert [each["duplicate"] for each in answer(running, read)] == [True]
    assert answer(running, payment)[0]["balance"] == "0.00"
    running.stdin.close()
    assert running.wait() == 2


def test_ctrl_c_ends_a_waiting_stream(processes, month):
    running = processes.run("-", "--receipts")
    answer(running, as_lines(month("A")[:1]))
    running.send_signal(signal.SIGINT)
    assert (running.wait(), running.stderr.read()) == (130, b"")


@pytest.mark.parametrize("format", ["text", "jsonl", "csv"])
def test_a_stream_gives_what_a_file_gives(run, saved, month, format):
    untidy = b"\xef\xbb\xbf# January\r\n\r\n" + as_lines(month("A")).replace(b"\n", b"\r\n")
    streamed = run("-", "--trace", "streamed", stdin=untidy.rstrip(), format=format)
    assert streamed == run(saved(month("A")), "--trace", "whole", format=format)
    assert Path("streamed").read_bytes() == Path("whole").read_bytes() != b""


BAD_LINES = {
    "prose": b"not json",
    "cut off": b'{"type": "payment", "date": "2025-01-0',
    "not text": b"\xff\x80",
    "not a mapping": b"[1, 2]",
    "half a character": b'{"type": "\\ud800"}',
    "bad field": b'{"type": "payment", "date": "2025-02-30", "amount": 5}',
    "refused": b'{"type": "tick", "date": "2025-01-01", "account": "unopened"}',
    "too long": b"x" * (3 * LONGEST_LINE),
}


@pytest.mark.parametrize("bad", BAD_LINES)
@pytest.mark.parametrize("place", [0, 1])
def test_a_bad_line_gets_one_error_record_and_the_rest_go_on(run, month, bad, place):
    lines = as_lines(month("A")).splitlines()
    expected = records(run("-", stdin=b"\n".join(lines)))
    lines.insert(place, BAD_LINES[bad])
    ran = run("-", stdin=b"\n".join(lines))
    error, *outcomes = records(ran)
    assert (ran.status, outcomes) == (2, expected)
    assert (error["kind"], error["line"]) == ("error", place + 1)
    assert error["problems"][0]["mend"]
    assert ran.stderr.startswith(f"error: <stdin>:{place + 1}: ")


def test_an_error_record_names_the_field(run):
    (error,) = records(run("-", stdin=BAD_LINES["bad field"]))
    assert [each["field"] for each in error["problems"]] == ["date"]


TABLE = """\
type,id,account,date,tariff,schedule,continuing,usage,amount
account_opened,o,A,2025-01-01,pacificorp-or,4,yes,,
read,r,A,2025-01-31,,,,500,
payment,p,A,2025-02-10,,,,,63.10
"""
FORMS = {
    "csv": lambda events: TABLE,
    "utf-16": lambda events: as_lines(events).decode().encode("utf-16"),
    "json array": json.dumps,
    "indented json": lambda events: json.dumps({"events": events}, indent=2),
    "scenario": lambda events: "# A month\n" + yaml.safe_dump({"events": events}),
}


@pytest.mark.parametrize("form", FORMS)
def test_a_whole_file_may_be_piped_in(run, saved, month, form):
    assert run("-", stdin=FORMS[form](month("A"))) == run(saved(month("A")))


def test_with_an_output_file_standard_input_is_all_or_nothing(run, month):
    ran = run("-", "-o", "out", stdin=as_lines(month("A")) + b"nonsense\n")
    assert (ran.status, list(Path().iterdir())) == (2, [])


def test_a_stream_sent_twice_to_a_store_adds_nothing(run, month):
    payment = {"type": "payment", "date": "2025-02-11", "amount": 5}
    stream = as_lines([*month("A"), payment, payment])
    first = records(run("-", "--store", "s.db", stdin=stream))
    assert [each["balance"] for each in first[-2:]] == ["-5.00", "-10.00"]
    again = run("-", "--store", "s.db", stdin=stream)
    assert (again.status, again.stdout) == (0, "")


def test_empty_input_gives_nothing(run):
    ran = run("-", stdin="")
    assert (ran.status, ran.stdout) == (0, "")
