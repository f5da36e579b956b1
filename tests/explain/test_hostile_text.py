import csv
import io
import json

import pytest
from support.stories import EXAMPLE, as_json, bill, event, opened, story

from meterlaw.engine.explain.views.terminal import print_json, say, table

ESCAPES = "\x1b[2J\x1b]0;x\x07\x9b1m\u202e\rforged\nline"
NAMES = ["<script>alert(1)</script>", "=1+1", "@SUM(A1)", "[bold red]x[/]", "a:b%3A{0}"]


def files(folder, account, *more):
    events = event("read", "02-01", "feb", usage=100), bill("03-01", "mar", 50)
    lines = folder / "billed.jsonl"
    line = {"account": account, "date": "2025-02-01", "code": "bill", "amount": "1.00"}
    lines.write_text(json.dumps(line) + "\n")
    return story(folder, opened(), *events, *more, account=account), lines


def commands(events, lines):
    return [
        ("explain", events, "late_payment_charge"),
        ("explain", events, "--why-not", "paperless_credit"),
        ("audit", events, "--billed", lines),
        ("compare", events),
        ("diff", events, "--against", EXAMPLE / "proposed-prices.yaml"),
    ]


def is_inert(text):
    return all(character.isprintable() or character == "\n" for character in text)


@pytest.mark.parametrize("name", NAMES)
def test_a_name_is_printed_as_it_was_typed(cli, tmp_path, name):
    for command in commands(*files(tmp_path, name)):
        assert name in cli(*command).stdout


@pytest.mark.parametrize("name", NAMES)
def test_a_whole_id_finds_its_account(cli, tmp_path, name):
    events, _ = files(tmp_path, name)
    outcome = as_json(cli, "explain", events, "late_payment_charge")["outcome"]
    assert as_json(cli, "explain", events, outcome["id"])["outcome"]["account"] == name


@pytest.mark.parametrize("name", ["=1+1", "+1+1", "-1+1", "@SUM(A1)"])
def test_no_cell_of_the_csv_is_a_formula(cli, tmp_path, name):
    events, lines = files(tmp_path, name)
    ran = cli("audit", events, "--billed", lines, "--format", "csv")
    row = next(csv.DictReader(io.StringIO(ran.stdout)))
    assert (row["account"], row["outcomes"]) == (f"'{name}", f"'{name}:feb:bill")
    assert row["difference"] == "-18.50"


def test_escapes_in_an_account_never_reach_the_terminal(cli, tmp_path):
    events, lines = files(tmp_path, f"x{ESCAPES}")
    csv_out = "audit", events, "--billed", lines, "--format", "csv"
    as_data = [(*command, "--format", "json") for command in commands(events, lines)]
    for command in (*commands(events, lines), *as_data, csv_out, ("explain", events, "bill")):
        ran = cli(*command)
        assert "forged" in ran.stdout + ran.stderr
        assert is_inert(ran.stdout + ran.stderr)


def test_each_way_of_printing_makes_escapes_inert(capsys):
    say(ESCAPES)
    table(["Account"], [[ESCAPES]])
    printed = capsys.readouterr().out
    assert is_inert(printed)
    assert printed.count("\n") == 4
    print_json({"account": ESCAPES})
    printed = capsys.readouterr().out
    assert is_inert(printed)
    assert json.loads(printed) == {"account": ESCAPES}
