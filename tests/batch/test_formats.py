import csv
import io
import json
from datetime import date
from decimal import Decimal
from pathlib import Path

import pytest

from meterlaw.engine.formats.writers import writer_for
from meterlaw.engine.formats.writers.spreadsheet import COLUMNS
from meterlaw.engine.formats.writers.text import ILLUSTRATIVE
from meterlaw.facts.outcomes import Outcome, TraceLine

SCENARIO = """\
name: {name}
prices:
  pacificorp-or:
    - from: 2010-01-01
      schedules: {{"4": {{monthly_charge: {charge}, energy: [{{price: 0.10}}]}}}}
events:
  - {{type: account_opened, date: 2025-01-01, tariff: pacificorp-or, schedule: "4"}}
  - {{type: read, date: 2025-01-31, usage: 500}}
expect:
  - {{code: no_such_code}}
"""


def test_json_lines_hold_the_outcomes_with_money_as_text(run, saved, month):
    ran = run(saved(month("A")))
    outcomes = [json.loads(line) for line in ran.stdout.splitlines()]
    assert (ran.status, ran.stderr) == (0, "")
    charges = {each["id"]: each["amount"] for each in outcomes if each["kind"] == "charge"}
    assert charges == {"A:r:monthly_charge": "11.00", "A:r:energy_charge": "52.10"}
    assert (outcomes[-1]["code"], outcomes[-1]["balance"]) == ("payment_applied", "0.00")


def test_csv_holds_the_same_outcomes(run, year_of):
    outcomes = [json.loads(line) for line in run(year_of(20)).stdout.splitlines()]
    rows = list(csv.DictReader(io.StringIO(run(year_of(20), format="csv").stdout)))
    assert len(rows) > 800
    for outcome, row in zip(outcomes, rows, strict=True):
        texts = {name: value for name, value in outcome.items() if isinstance(value, str)}
        assert {name: row[name] for name in texts} == texts


def test_every_field_of_an_outcome_has_a_column():
    assert set(COLUMNS) == {*Outcome.model_fields, "other_fields"}


def test_text_shows_every_outcome_by_its_id_and_clause(run, year_of):
    text = run(year_of(20), format="text").stdout
    words = " ".join(text.split())
    for outcome in map(json.loads, run(year_of(20)).stdout.splitlines()):
        assert f"{outcome['id']}\n" in text
        assert outcome["clause"] in text
        if outcome["kind"] != "charge":
            assert " ".join(outcome["text"].split()) in words


def test_text_shows_a_charge_once_on_its_bill_or_else_by_itself(run, saved, month):
    returned = {"type": "payment_returned", "date": "2025-02-14", "payment": "p"}
    text = run(saved([*month("A"), returned]), format="text").stdout
    assert text.count("Monthly charge") == 1
    assert "    11.00  pacificorp-or:I  A:r:monthly_charge\n" in text
    assert "Charge: returned_payment_charge 20.00  [pacificorp-or:I.E]" in text
    assert max(map(len, text.splitlines())) <= 80


def test_every_command_writes_utf_8_whatever_the_locale(processes, saved, month):
    processes.environment["PYTHONIOENCODING"] = "ascii"
    prices = Path(__file__).parents[2] / "benchmarks" / "prices.yaml"
    command = ("explain", saved(month("A")), "A:r:energy_charge", "--prices", prices)
    output, errors = processes.meterlaw(*command).communicate()
    assert (errors, "×" in output.decode()) == (b"", True)


def test_text_marks_illustrative_prices_and_no_others(run, cli, saved, month):
    assert run(saved(month("A")), format="text").stdout.startswith(ILLUSTRATIVE)
    Path("filed.yaml").write_text(SCENARIO.format(name="Filed", charge=9))
    ran = cli("run", "filed.yaml")
    assert "59.00" in ran.stdout
    assert "illustrative" not in ran.stdout.lower()


def test_scenarios_run_apart_under_their_names_and_expect_is_ignored(cli):
    documents = [SCENARIO.format(name="One", charge=9), SCENARIO.format(name="Two", charge=7)]
    Path("two.yaml").write_text("---\n".join(documents))
    ran = cli("run", "two.yaml")
    first, second = ran.stdout.split("# Two\n")
    assert ran.status == 0
    assert first.startswith("# One\n") and "59.00" in first
    assert "57.00" in second


def test_the_trace_accounts_for_every_outcome_in_order(run, year_of):
    ran = run(year_of(20), "--trace", "trace.jsonl")
    lines = map(TraceLine.model_validate_json, Path("trace.jsonl").read_bytes().splitlines())
    traced = [outcome for line in lines for outcome in line.outcomes]
    assert traced == [json.loads(line)["id"] for line in ran.stdout.splitlines()]
    assert ran.stdout == run(year_of(20)).stdout


@pytest.mark.parametrize(
    ("options", "start"),
    [
        (["-o", "out.CSV"], "id,account,"),
        (["-o", "out.jsonl"], '{"id":'),
        (["-o", "out.txt"], "== Account"),
        (["-o", "out.csv", "--format", "text"], "== Account"),
    ],
)
def test_the_output_files_name_gives_the_default_format(cli, options, start):
    Path("filed.yaml").write_text(SCENARIO.format(name="Filed", charge=9))
    assert cli("run", "filed.yaml", *options).status == 0
    assert Path(options[1]).read_text().startswith(start)


ROW = {
    "id": "x",
    "account": "=HYPERLINK(1)\x1b[2J",
    "date": date(2025, 1, 31),
    "event": "e",
    "kind": "charge",
    "code": "credit",
    "rule": "r",
    "clause": "t:1",
    "amount": Decimal("-5.00"),
    "surprise": 3,
    "text": "Sent to \x1b]0;title\x07\rX",
}


def test_users_text_is_no_formula_in_a_spreadsheet():
    writer = writer_for("csv")
    (row,) = csv.DictReader(io.StringIO((writer.header() + writer.rows([ROW])).decode()))
    assert row["account"] == "'=HYPERLINK(1)\\x1b[2J"
    assert (row["amount"], row["other_fields"]) == ("-5.00", '{"surprise":3}')


def test_users_text_does_not_steer_a_terminal():
    text = writer_for("text").rows([ROW]).decode()
    assert "Sent to \\x1b]0;title\\x07\\rX" in text
    assert text.replace("\n", "").isprintable()


@pytest.mark.parametrize("format", ["text", "csv", "jsonl"])
def test_stored_outcomes_are_written_as_fresh_ones(format):
    writer = writer_for(format)
    assert writer.lines(writer_for("jsonl").rows([ROW])) == writer.rows([ROW])
