"""Causes and refunds in each form, and whole exports with planted faults."""

import csv
import io
import json

import openpyxl
import pytest
from support.stories import ROOT, event, opened

USAGES = {"a": 510, "b": 733, "=1+1": 1400, "d": 905}


@pytest.fixture
def wrong_price(utility):
    """Three accounts pay $0.102 in the first block from March to May, and `d` a cent too much."""
    events, rows = [], []
    for name, usage in USAGES.items():
        events.append(opened(low_income=True) | {"account": name, "date": "2025-02-01"})
        for month in (3, 4, 5):
            used = usage + month
            events.append(event("read", f"0{month}-01", f"r{month}", usage=used, account=name))
            first = min(used, (920, 1019, 986)[month - 3])
            right = first * 0.10 + (used - first) * 0.12
            energy = right + (0.01 * (month == 3) if name == "d" else first * 0.002)
            rows += [
                f"{name}:0{month}-01 {each}"
                for each in ("monthly_charge 9.50", f"energy_charge {energy:.2f}")
            ]
            rows += [f"{name}:0{month}-01 late_payment_charge 1"] * (name == "d" and month == 5)
    return utility.export(events, rows)


def test_the_terminal_tells_each_cause_once_and_by_size(cli, wrong_price):
    shown = cli("audit", *wrong_price).stdout
    story = "3 accounts were billed at $0.102 where the price is $0.10 (energy charge, schedule 4)"
    assert f"1. {story}, from March to May 2025. Overcharged: $13.36." in shown
    assert shown.index("2. One account was billed a late") < shown.index(
        "3. One account had the energy"
    )
    assert "too high: billed" not in shown
    assert cli("audit", *wrong_price, "--full").stdout.count("too high: billed") == 10


def test_the_csv_keeps_its_columns_and_adds_the_cause(utility, wrong_price):
    rows = utility.table("audit", *wrong_price, "--format", "csv")
    assert list(rows[0])[-3:] == ["outcomes", "lines", "cause"]
    assert [row["cause"] for row in rows] == [*"111111111", "3", "2"]
    refunds = utility.table("audit", *wrong_price, "--table", "refunds")
    assert [tuple(row.values()) for row in refunds] == [
        *(("'=1+1", "5.85", "1"), ("b", "4.42", "1"), ("a", "3.09", "1"), ("d", "1.01", "2; 3"))
    ]
    causes = utility.table("audit", *wrong_price, "--table", "causes")
    assert [row["clause"] for row in causes[:2]] == ["pacificorp-or:I", "oar:860-021-0126"]


def test_the_workbook_holds_numbers_as_numbers_and_text_as_text(cli, wrong_price, tmp_path):
    assert cli("audit", *wrong_price, "--format", "xlsx", "-o", tmp_path / "out.xlsx").status == 1
    book = openpyxl.load_workbook(tmp_path / "out.xlsx")
    assert book.sheetnames == ["causes", "findings", "refunds", "notes"]
    assert (book["causes"].max_row, book["findings"].max_row) == (4, 12)
    account, refund, _ = book["refunds"][2]
    assert (account.value, account.data_type, refund.value) == ("=1+1", "s", 5.85)


def test_an_undercharge_is_not_set_against_another_causes_refund(utility):
    rows = ["02-01 monthly_charge 10.50", "02-01 energy_charge 30"]
    found = utility.audit([opened(), event("read", "02-01", "r", usage=500)], rows)
    assert (found["total"]["net"], found["refunds"][0]["amount"]) == ("-19.00", "1.00")


@pytest.mark.slow
def test_jobs_give_the_same_bytes(cli, wrong_price):
    pytest.importorskip("distributed", reason="Dask comes with the batch extra")
    alone = cli("audit", *wrong_price, "--format", "json")
    assert cli("audit", *wrong_price, "--format", "json", "--jobs", 2) == alone
    assert json.loads(alone.stdout)["findings"]


def test_the_sample_export(cli, shared_data):
    folder, prices = shared_data / "export", shared_data.parent / "cases" / "prices.yaml"
    ran = cli("audit", "--profile", folder / "profile.yaml", "--prices", prices, "--format", "csv")

    def triples(text):
        return {(r["account"], r["finding"], r["code"]) for r in csv.DictReader(io.StringIO(text))}

    found, answers = triples(ran.stdout), triples((folder / "answers.csv").read_text())
    assert found <= answers
    assert {each[0] for each in found} == {each[0] for each in answers}


@pytest.mark.slow
@pytest.mark.parametrize("seed", [10, 11])
def test_planted_faults_are_found_once_and_lawful_books_pass(cli, tmp_path, monkeypatch, seed):
    monkeypatch.syspath_prepend(ROOT)
    from benchmarks.exports.planting import PRICES, Score, make_export

    profile, accounts = make_export(tmp_path, seed, lawful=28, each_fault=1)
    score = Score()
    score.add(
        accounts,
        seed,
        cli("audit", "--profile", profile, "--prices", PRICES, "--format", "csv").stdout,
    )
    assert score.slips == []
    assert (score.counts["faults"], score.counts["raised"]) == (15, 4)
    assert score.counts["suspected"] <= 1
