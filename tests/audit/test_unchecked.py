"""An audit never accuses for want of data."""

import json

import pytest
from support.stories import bill, billed, event, opened, payment, story

FEB, MAR = bill("02-01", "feb", 100), bill("03-01", "mar", 100)


def test_a_read_under_review_and_the_bill_that_covers_its_days(utility):
    reads = [
        event("read", f"0{m}-01", f"r{m}", reading=r) for m, r in ((2, 400), (3, 1900), (4, 2400))
    ]
    paid = [payment(f"0{month}-05", f"p{month}", "59.50") for month in (2, 3)]
    rows = [f"0{month}-02 bill 59.50" for month in (2, 3, 4)]
    found = utility.audit([opened(reading=1000), *reads, *paid], rows)
    assert [each["date"][5:] for each in found["findings"]] == ["02-02", "03-01"]
    assert (found["lines"], found["unchecked_lines"], found["unchecked_amount"]) == (1, 2, "119.00")
    assert found["total"]["net"] == "0.00"


@pytest.mark.parametrize(
    ("events", "finding"),
    [
        ([opened()], "unchecked"),
        ([opened(low_income=True)], "not_allowed"),
        ([opened("cascade-or", "101")], "not_allowed"),
        ([opened(continuing=False)], "not_allowed"),
        ([opened(), event("balance_brought_forward", "01-01", "old", amount=50)], "too_high"),
    ],
)
def test_a_first_late_charge_needs_the_opening_balance_unless_it_is_forbidden(
    utility, events, finding
):
    rows = ["02-01 host_charges 100", "02-01 late_payment_charge 3"]
    assert utility.found([*events, FEB], rows) == [f"{finding} late_payment_charge"]


def test_the_exemption_that_forbids_it_is_cited(utility):
    rows = ["02-01 host_charges 100", "02-01 late_payment_charge 3"]
    (found,) = utility.audit([opened(low_income=True), FEB], rows)["findings"]
    assert found["clause"] == "oar:860-021-0126"


@pytest.mark.parametrize(
    ("events", "first", "finding"),
    [
        ([], [], "too_high"),
        ([], ["02-01 late_payment_charge 1"], "unchecked"),
        ([payment("01-10", "old", 80)], [], "unchecked"),
    ],
)
def test_signs_of_an_old_debt_leave_later_late_charges_unchecked(utility, events, first, finding):
    rows = [
        "02-01 host_charges 100",
        *first,
        "03-01 host_charges 100",
        "03-01 late_payment_charge 3.02",
    ]
    assert (
        utility.found([opened(), *events, FEB, MAR], rows)[-1] == f"{finding} late_payment_charge"
    )


@pytest.mark.parametrize(
    ("day", "finding"),
    [
        ("2024-12-31", "unchecked"),
        ("01-20", "not_allowed"),
        ("02-04", "not_allowed"),
        ("02-05", "unchecked"),
    ],
)
def test_rows_before_the_opening_or_after_the_last_event(utility, day, finding):
    rows = ["02-01 host_charges 100", f"{day} returned_payment_charge 20"]
    assert utility.found([opened(), FEB], rows) == [f"{finding} returned_payment_charge"]


def test_a_bill_whose_read_is_lacking_though_payments_go_on(utility):
    events = [opened(), FEB, payment("02-09", "p", 100), payment("03-09", "q", 80)]
    assert utility.found(events, ["02-01 bill 100", "03-01 bill 80"]) == ["unchecked bill"]
    assert utility.found(events, ["02-01 bill 100", "02-09 bill 100"]) == ["not_allowed bill"]


def test_an_account_with_no_events_or_no_opening(utility):
    events = [opened(), FEB, FEB | {"account": "c"}]
    found = utility.audit(events, ["02-01 bill 100", "b:02-01 bill 5", "c:02-01 bill 7"])
    assert {each["account"]: each["finding"] for each in found["findings"]} == dict.fromkeys(
        "bc", "unchecked"
    )
    assert found["unchecked_amount"] == "12.00"


def test_with_billed_a_strange_code_spoils_neither_its_total_nor_the_late_charge_on_it(
    cli, tmp_path
):
    rows = ("02-01 host_charges 100", "02-01 city_tax 50", "02-01 bill 150")
    lines = billed(tmp_path, *rows, "03-01 host_charges 100", "03-01 late_payment_charge 3")
    ran = cli("audit", story(tmp_path, opened(), FEB, MAR), "--billed", lines, "--format", "json")
    assert ran.status == 0
    assert [(f["finding"], f["code"]) for f in json.loads(ran.stdout)["findings"]] == [
        ("unchecked", "city_tax")
    ]


@pytest.mark.parametrize("code", ["tax", "other_charge", "refund"])
def test_a_row_that_needs_a_price_or_an_event_of_its_own(utility, code):
    assert utility.found([opened(), FEB], ["02-01 host_charges 100", f"02-01 {code} 4"]) == [
        f"unchecked {code}"
    ]


def test_a_ledger_that_ends_before_the_reads_do(utility):
    names = [f"n{number}" for number in range(10)]
    events = [each | {"account": name} for name in names for each in (opened(), FEB, MAR)]
    found = utility.found(events, [f"{name}:02-01 bill 100" for name in names])
    assert found == ["unchecked bill"] * 10


@pytest.mark.parametrize("rows", [[], ["06-01 bill 100"], ["b:02-01 bill 100"]])
def test_an_audit_that_could_check_nothing_is_bad_input(utility, rows):
    ran = utility.cli("audit", *utility.export([opened()], rows))
    assert (ran.status, ran.stdout) == (2, "")
    assert "nothing could be checked" in ran.stderr


def test_the_incomplete_sample(cli, shared_data, monkeypatch):
    monkeypatch.chdir(shared_data / "incomplete")
    ran = cli(
        "audit", "events.csv", "--billed", "billed.csv", "--prices", "../../cases/prices.yaml"
    )
    assert (
        "1 error. Refunds due: $1.00, to 1 account. Left unchecked: 8 lines, $181.58." in ran.stdout
    )
