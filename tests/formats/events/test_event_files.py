import io
import json
import pickle
import sys
from datetime import date

import pytest

from meterlaw.engine.formats.events.accounts import settle_account
from meterlaw.engine.formats.inputs import open_inputs, read_sources
from meterlaw.engine.formats.options import ReadOptions


def lines(*events):
    return "".join(json.dumps({"date": "2025-01-31", **event}) + "\n" for event in events)


PAYMENT = {"type": "payment", "amount": 5}
OPENING = {"type": "account_opened", "tariff": "pacificorp-or", "schedule": "4"}


@pytest.mark.parametrize("name", ["events.jsonl", "events.csv"])
@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "cp1252"])
@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r"])
def test_any_encoding_and_line_end(read, sample, clean, name, encoding, line_end):
    found = read(name, sample(name).replace("\n", line_end).encode(encoding))
    assert found.events == clean
    assert ("code page 1252" in found.warnings) == (encoding == "cp1252")


def test_another_code_page_is_not_guessed(read, sample):
    content = sample("events.csv").replace("Café Niño", "Компания").encode("cp1251")
    assert "e.csv:2: the text is not all UTF-8" in read("e.csv", content).errors
    assert read("e.csv", content, encoding="cp1251").events[0].third_party == "Компания"


@pytest.mark.parametrize("name", ["events.jsonl", "events.csv"])
def test_the_content_tells_the_format(read, sample, clean, name):
    assert read("export.txt", sample(name)).events == clean
    assert read("pasted", f"```\n{sample(name)}```\n").events == clean


@pytest.mark.parametrize("name", ["list.json", "list.yaml", "list.jsonl"])
def test_a_list_of_events(read, sample, clean, name):
    assert read(name, f"[\n{','.join(sample('events.jsonl').splitlines(True))}]").events == clean


def test_order_within_a_day(read):
    content = lines(
        {"type": "tick"},
        {"type": "read", "usage": 1},
        {**PAYMENT, "id": "b"},
        {**PAYMENT, "id": "a"},
        OPENING,
        {"type": "tick", "date": "2025-01-30"},
    )
    assert [each.line for each in read("e.jsonl", content).sources[0].accounts[0]] == [
        *(6, 5, 3, 4, 2, 1)
    ]


def test_standard_input_keeps_its_order(monkeypatch):
    content = lines({"type": "tick"}, {"type": "tick", "date": "2025-01-01"})
    monkeypatch.setattr(sys, "stdin", io.TextIOWrapper(io.BytesIO(content.encode())))
    (source,) = read_sources(["-"], ReadOptions())
    assert [each.line for each in source.accounts[0]] == [1, 2]


def test_two_equal_payments_stay_two_and_keep_their_ids(read):
    first, second = read("e.jsonl", lines(PAYMENT, PAYMENT)).events
    assert second.id == f"{first.id}-2"
    later = read("e.csv", "type,date,amount\ntick,1/1/25,\npayment,1/31/25,$5.00\n").events
    assert later[1].id == first.id


def test_an_equal_event_in_two_files_is_not_guessed_at(read):
    found = read("a.jsonl", lines(PAYMENT), "b.jsonl", lines(PAYMENT))
    assert "b.jsonl:1: account default: id: an equal event stands at a.jsonl:1" in found.errors


def test_a_file_named_twice_is_read_once(read):
    assert len(read("a.jsonl", lines(PAYMENT), "./a.jsonl", lines(PAYMENT)).events) == 1


def test_an_id_counts_once_and_may_not_change(read):
    paid = {**PAYMENT, "id": "p"}
    assert len(read("e.jsonl", lines(paid, {**paid, "amount": "5.00"})).events) == 1
    errors = read("e.jsonl", lines(paid, {**paid, "amount": 6})).errors
    assert "e.jsonl:2" in errors
    assert "at line 1, which has different content" in errors


def test_the_account_may_be_left_out_only_where_there_is_one(read):
    named = {**OPENING, "account": "a"}
    assert [each.account for each in read("e.jsonl", lines(named, PAYMENT)).events] == ["a", "a"]
    found = read("e.jsonl", lines(named, PAYMENT, {**OPENING, "account": "b"}))
    assert [(each.line, each.field, each.account) for each in found.problems] == [
        (2, "account", None)
    ]


def test_all_errors_come_together_and_name_their_accounts(read):
    content = lines(
        {**PAYMENT, "account": "a", "amount": -1, "date": "2025-02-30"},
        {**PAYMENT, "account": "b"},
        {"type": "raed", "account": "c"},
    )
    found = read("e.jsonl", content + '{"account": "d", "type": "pay\n')
    assert [(each.line, each.account, each.field) for each in found.problems] == [
        (1, "a", "date"),
        (1, "a", "amount"),
        (3, "c", "type"),
        (4, "d", None),
    ]


def test_a_day_first_date_spoils_the_whole_file(read):
    content = "account,type,date\na,tick,01/02/2025\nb,tick,13/02/2025\n"
    (problem,) = read("e.csv", content).problems
    assert (problem.line, problem.account) == (3, None)
    assert "--date-order dmy" in problem.mend
    assert read("e.csv", content, date_order="dmy").events[0].date == date(2025, 2, 1)


def test_a_timestamp_is_dated_in_the_zone_that_is_asked_for(read):
    content = lines({"type": "tick", "date": "2025-02-01T00:00:00Z"})
    assert read("e.jsonl", content).events[0].date == date(2025, 2, 1)
    west = read("e.jsonl", content, timezone="America/Los_Angeles")
    assert west.events[0].date == date(2025, 1, 31)


@pytest.mark.parametrize("name", ["events.jsonl", "events.csv"])
def test_raw_records_can_be_settled_elsewhere(tmp_path, sample, clean, name):
    (tmp_path / name).write_text(sample(name), "utf-8")
    (files,) = open_inputs([tmp_path / name], ReadOptions())
    records = pickle.loads(pickle.dumps([each for each in files.scan() if each.account == "0123"]))
    assert [each.event for each in settle_account("0123", records).events] == clean[:6]


@pytest.mark.parametrize(
    ("name", "content", "cause"),
    [
        ("p.yaml", "cascade-or: []", "Give it with --prices"),
        ("b.csv", "account,date,code,amount\n", "audit --billed"),
        ("e.csv.gz", b"\x1f\x8b\x08\x00", "gzip"),
        ("e.xls", b"\xd0\xcf\x11\xe0\xa1", "old or password-protected"),
        ("e.png", b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR\0\0\0\x01", "not a text file"),
        ("e.csv", "tpye,date\ntick,2025-01-01\n", "Did you mean 'type' for 'tpye'?"),
        ("page.xml", "<html><p>Sign in</p></html>", "no Green Button readings"),
    ],
)
def test_a_file_of_another_kind_is_named_for_what_it_is(read, name, content, cause):
    assert cause in read(name, content).errors


def test_an_empty_file_is_warned_of(read):
    found = read("e.csv", "")
    assert (found.events, found.warnings) == ([], "e.csv: the file holds no events")


def test_flags_for_usage_downloads_are_not_ignored(read):
    assert "--tariff: this is for usage" in read("e.jsonl", lines(OPENING), tariff="x").errors
