"""Stores and exported states of the first release open whole, and carry on."""

import json
import sqlite3
from contextlib import closing
from decimal import Decimal

import pytest
from support import first_release
from support.histories import event

from meterlaw.engine import Engine


@pytest.fixture
def old_store(tmp_path):
    return first_release.copy_of_store(tmp_path)


@pytest.fixture(params=["store", "exported states"])
def old(request, old_store):
    from_store = request.param == "store"
    with Engine(first_release.PRICES, store=old_store if from_store else None) as engine:
        for state in () if from_store else first_release.STATES.values():
            engine.load_state(state)
        yield engine


def given(engine, account, kind, day, **fields):
    """The event's outcomes, by code."""
    result = engine.apply(event(kind, f"2025-{day}", f"next-{kind}-{day}", account, **fields))
    return {each.code: each for each in result.outcomes}


def test_the_store_holds_all_that_was_issued(cli, old_store):
    printed = cli("outcomes", "--store", old_store, "--format", "jsonl").stdout
    assert printed == first_release.OUTCOMES
    with Engine(first_release.PRICES, store=old_store) as engine:
        waiting = [each.id for each in engine.undelivered()]
    assert waiting == [json.loads(line)["id"] for line in printed.splitlines()]


def test_its_events_are_known_when_they_come_again(old):
    for account in first_release.HISTORIES:
        assert all(old.apply(each).duplicate for each in first_release.events(account))


@pytest.mark.parametrize(
    ("account", "owed"),
    [("plan", "39.50"), ("agreement", "200"), ("late", "161.50"), ("stray-zero", "6889.50")]
    + [(account, "0") for account in ("estimate", "by-amount", "by-usage", "relief")],
)
def test_each_account_owes_what_it_did(old, account, owed):
    paid = given(old, account, "payment", "03-11", amount=1)
    assert paid["payment_applied"].balance == Decimal(owed) - 1


def test_a_plan_goes_on(old):
    bill = given(old, "plan", "read", "03-02", usage=100)["bill"]
    assert (bill.budget_amount, bill.amount_due, bill.balance) == (60, 60, 59)


def test_an_agreement_runs_to_its_end(old):
    for day, installment in (("04-01", 100), ("05-01", 100), ("05-31", None)):
        bill = given(old, "agreement", "read", day, usage=105)["bill"]
        assert (bill.installment, bill.amount_due) == (installment, 20 + (installment or 0))
        paid = given(old, "agreement", "payment", day, amount=bill.amount_due)
    assert paid["payment_applied"].balance == 0


def test_an_estimate_is_trued_up(old):
    trued = given(old, "estimate", "read", "03-02", reading=1800)
    assert (trued["estimate_adjustment"].amount, trued["bill"].usage) == (60, 900)


def test_an_estimate_that_was_corrected_by_amount_is_not_charged_again(old):
    trued = given(old, "by-amount", "read", "03-02", reading=1800)
    assert trued["bill"].balance == Decimal("99.50")


def test_a_bill_stands_at_its_corrected_usage(old):
    bills = [{"date": "2025-01-31", "usage": 700}]
    corrected = given(old, "by-usage", "overbilling_discovered", "02-20", bills=bills)
    assert corrected["overbilling_credit"].amount == -10


def test_a_relieved_bill_stands_at_what_was_left_of_it(old):
    bills = [{"date": "2025-01-31", "usage": 500}]
    corrected = given(old, "relief", "overbilling_discovered", "02-20", bills=bills)
    assert corrected["overbilling_credit"].amount == -40  # 500 × 0.08


def test_a_payment_recorded_late_reverses_an_old_late_charge(old):
    assert given(old, "late", "payment", "02-10", amount=100)["late_payment_reversal"].amount == -2


def test_an_old_payment_can_be_returned(old):
    returned = given(old, "by-usage", "payment_returned", "02-15", payment="payment-02-10")
    assert returned["returned_payment_charge"].amount == 20
    paid = given(old, "by-usage", "payment", "02-16", amount="109.50")
    assert paid["payment_applied"].balance == 0


def test_verify_lists_what_was_billed_otherwise_and_passes_the_rest(cli, old_store):
    ran = cli("verify", "--store", old_store)
    assert ran.status == 0
    assert [line for line in ran.stdout.splitlines() if line.startswith("EARLIER")] == [
        "EARLIER RULES account stray-zero: billed 6889.50 under earlier rules; "
        "the installed rules give 0.00"
    ]
    assert "stray-zero:read-01-31:energy_charge (6880.00) is no longer given" in ran.stdout
    assert "the event is now refused" in ran.stdout


def test_verify_fails_an_old_entry_that_was_altered(cli, old_store):
    with closing(sqlite3.connect(old_store)) as connection, connection:
        connection.execute("UPDATE meterlaw_entries SET outcomes = replace(outcomes, '6880', '68')")
    ran = cli("verify", "--store", old_store)
    assert ran.status == 1
    assert "FAILED account stray-zero: entry 2 (event read-01-31) was altered" in ran.stdout


def test_verify_passes_what_is_added_to_old_accounts(cli, old_store):
    before = cli("verify", "--store", old_store).stdout.partition("The chain")[0]
    with Engine(first_release.PRICES, store=old_store) as engine:
        for account in first_release.HISTORIES:
            figures = {"reading": 1800} if account in ("estimate", "by-amount") else {"usage": 400}
            given(engine, account, "read", "04-01", **figures)
            given(engine, account, "payment", "04-05", amount=10)
    ran = cli("verify", "--store", old_store)
    assert (ran.status, ran.stdout.partition("The chain")[0]) == (0, before)


def test_every_old_outcome_is_explained(cli, old_store):
    for outcome in map(json.loads, first_release.OUTCOMES.splitlines()):
        ran = cli("explain", "--store", old_store, outcome["id"])
        assert (ran.status, outcome["clause"] in ran.stdout) == (0, True), ran


def test_why_not_and_the_report_read_an_old_store(cli, old_store, tmp_path):
    asked = cli("explain", "--store", old_store, "--why-not", "late_payment_charge")
    assert (asked.status, "`meterlaw verify` lists" in " ".join(asked.stdout.split())) == (0, True)
    assert cli("report", "--store", old_store, "-o", tmp_path / "report.html").status == 0
    assert (tmp_path / "report.html").stat().st_size
