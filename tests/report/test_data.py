"""The report's data, through `--format json`."""

import json
from decimal import Decimal
from pathlib import Path

import pytest

ACCEPTANCE = Path(__file__).resolve().parents[2] / "scenarios" / "acceptance"
STORIES = sorted(set(ACCEPTANCE.glob("*.yaml")) - {ACCEPTANCE / "prices.yaml"})


def outcomes(story):
    return {t["outcome"]["id"]: t for each in story["timeline"] for t in each["outcomes"]}


def underbilled(day="2025-07-01", **fields):
    bills = [{"date": "2024-10-01", "through": "2025-03-01", "amount": 30}]
    return {"type": "underbilling_discovered", "id": "found", "date": day, "bills": bills, **fields}


def test_the_outcomes_are_those_that_run_gives(data, cli, household):
    ran = cli("run", household, "--format", "jsonl")
    story = data(household)["accounts"][0]["story"]
    told = [each["outcome"] for each in outcomes(story).values()]
    assert told == [json.loads(line) for line in ran.stdout.splitlines()]


def test_a_derivation_is_the_one_that_explain_gives(data, cli, household):
    late = "household:jul-read:late_payment_charge"
    explained = json.loads(cli("explain", household, late, "--format", "json").stdout)
    workings = data(household)["accounts"][0]["workings"]
    chain = workings["chains"][late]
    assert [workings["steps"][place] for place in chain["steps"]] == explained["steps"]
    assert chain["earlier"] == explained["earlier"] != []


def test_a_returned_payment_goes_back_on_the_balance(data, household):
    story = data(household)["accounts"][0]["story"]
    after = {each["event"]: (each["paid"], each["balance"]) for each in story["timeline"]}
    assert after["jun-check"] == ("88.00", "0.00")
    assert after["jun-check-returned"] == ("-88.00", "108.00")
    assert after["jul-read"] == ("0.00", "203.26")
    summary = story["summary"]
    assert (summary["charged"], summary["paid"], summary["balance"]) == ("1346.21",) * 2 + ("0.00",)


@pytest.mark.parametrize("path", STORIES, ids=lambda path: path.stem)
def test_balances_and_bill_lines_agree_with_the_ledger(data, path):
    checked = 0
    for account in data(path)["accounts"]:
        story = account["story"]
        told = {name: each["outcome"] for name, each in outcomes(story).items()}
        for happening in story["timeline"]:
            given = [each["outcome"] for each in happening["outcomes"]]
            # A bill's balance is before any refund, and a return's before its fee.
            if not any(each["code"] in ("refund", "returned_payment_charge") for each in given):
                assert {each["balance"] for each in given if "balance" in each} <= {
                    happening["balance"]
                }
        for bill in story["bills"]:
            amounts = [Decimal(told[line["outcome"]]["amount"]) for line in bill["lines"]]
            assert sum(amounts) == Decimal(told[bill["outcome"]]["new_charges"])
            assert all(line["label"] in told[bill["outcome"]]["text"] for line in bill["lines"])
            checked += 1
    assert checked


def test_usage_that_was_later_corrected_is_given_with_its_event(data, household):
    bills = data(household)["accounts"][0]["story"]["bills"]
    assert {
        each["outcome"].split(":")[1]: (each["corrected_usage"], each["corrected_by"])
        for each in bills
        if each["corrected_by"]
    } == {
        "apr-locked-gate": ("837", "may-read"),
        "aug-read": ("900", "slow-meter"),
        "sep-read": ("800", "slow-meter"),
        "oct-read": ("700", "slow-meter"),
    }


@pytest.mark.parametrize(
    ("found", "first", "standings"),
    [
        (underbilled(), "2025-01-01", ["outside"] * 3 + ["counted"] * 3),
        (underbilled("2026-01-01"), "2025-07-01", ["outside"] * 6),
        (underbilled(cause="tampering"), None, ["counted"] * 6),
    ],
    ids=["six months", "too old", "no limit"],
)
def test_the_window_sorts_the_wrong_bills(data, scenario, opened, found, first, standings):
    (correction,) = data(scenario(opened(), found))["accounts"][0]["story"]["corrections"]
    assert correction["amount"] == "180.00"
    assert correction["window"]["first"] == first
    assert [bill["standing"] for bill in correction["bills"]] == standings


def test_a_declined_correction_counts_no_bill(data):
    declined = [
        bill["standing"]
        for account in data(ACCEPTANCE / "corrections.yaml")["accounts"]
        for each in account["story"]["corrections"]
        if outcomes(account["story"])[each["outcome"]]["outcome"].get("reason") == "good_faith"
        for bill in each["bills"]
    ]
    assert declined == ["declined"]


def test_a_review_that_was_answered_no_longer_waits(data, scenario, opened):
    events = [opened("a"), opened("b")]
    events += [underbilled(account=name, cause="misinformation") for name in "ab"]
    answer = {"type": "review_answered", "id": "yes", "date": "2025-07-09", "result": "eligible"}
    report = data(scenario(*events, answer | {"account": "a", "review": "a:found:underbilling"}))
    waiting = [(each["place"], each["outcome"]["id"]) for each in report["overview"]["waiting"]]
    assert waiting == [(1, "b:found:underbilling")]
    story = report["accounts"][0]["story"]
    assert outcomes(story)["a:found:underbilling"]["answered_by"] == "a:yes:underbilling"
    assert len(story["corrections"]) == 1


def test_the_findings_are_those_that_audit_gives(data, cli, audit_example):
    for narrowed in ([], ["--account", "cedar"], ["--from", "2025-02-05", "--to", "2025-02-20"]):
        audited = json.loads(cli("audit", *audit_example, *narrowed, "--format", "json").stdout)
        assert data(*audit_example, *narrowed)["overview"]["audit"] == audited
        assert audited["findings"]


def test_a_store_gives_the_same_report_as_its_events(data, cli, household, tmp_path):
    store = tmp_path / "books.db"
    assert cli("run", household, "--store", store).status == 0
    stored, replayed = data("--store", store), data(household)
    assert stored["overview"].pop("title") == "a store"
    assert replayed["overview"].pop("title") == "household.yaml"
    assert stored == replayed


def test_the_payments_of_a_usage_download_are_said_to_be_assumed(data, household, tmp_path):
    download = tmp_path / "bills.csv"
    download.write_text("Start Date,End Date,Usage (kWh)\n2025-01-01,2025-02-01,500\n")
    account = ("--tariff", "pacificorp-or", "--schedule", "4")
    report = data(download, *account, "--prices", household.with_name("prices.yaml"))
    assert "taken as paid" in " ".join(report["overview"]["notes"])
    assert "taken as paid" not in " ".join(data(household)["overview"]["notes"])
