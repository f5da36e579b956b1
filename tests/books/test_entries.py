"""Taxes and a clerk's entries, in all three books."""

import json

import pytest
from support.books import agreed_balances, event_file, ledger_accounts, loaded, table
from support.stories import bill, event, opened, payment

TAXED = {
    "from": "2024-01-01",
    "late_payment_percent": 2,
    "riders": [
        {"name": "énergie: 1", "amount": 10},
        {"name": "city tax", "percent": 10, "tax": True},
    ],
    "schedules": {"4": {"energy": [{"price": 0.10}]}},
}


@pytest.fixture
def taxed(tmp_path):
    (tmp_path / "prices.json").write_text(json.dumps({"pacificorp-or": [TAXED]}))

    def given(*events):
        return *event_file(tmp_path, opened(reading=0), *events)[:2], tmp_path / "prices.json"

    return given


def read(day, **fields):
    return event("read", day, day, **fields)


def test_a_tax_is_a_liability_and_a_rider_is_revenue(cli, taxed):
    given = taxed(read("02-01", reading=900))
    assert loaded(cli, *given)
    assert ledger_accounts(cli, *given) == {
        "Assets:Receivable": "110.00",
        "Income:EnergyCharge": "-90.00",
        "Income:Rider:Energie1": "-10.00",
        "Liabilities:Taxes:CityTax": "-10.00",
    }


def test_the_tax_in_a_correction_is_no_revenue(cli, taxed):
    bills = [{"date": "2025-02-01", "usage": 400}]
    found = event("overbilling_discovered", "02-05", "found", bills=bills)
    books = ledger_accounts(cli, *taxed(read("02-01", usage=900), found))
    assert (books["Income:OverbillingCredit"], books["Liabilities:Taxes:CityTax"]) == (
        "50.00",
        "-5.00",
    )


def test_the_tax_in_a_true_up_is_no_revenue(cli, taxed):
    estimate = event("missed_read", "01-31", "gate", usage=100)
    books = ledger_accounts(cli, *taxed(estimate, read("03-02", reading=800)))
    assert books["Income:EstimateAdjustment"] == "-30.00"
    assert books["Liabilities:Taxes:CityTax"] == "-10.00"


def test_a_past_bills_own_tax_is_not_booked_when_it_is_corrected(cli, taxed):
    period = {"bill_date": "2024-12-01", "period_start": "2024-11-01"}
    past = event("past_bill", "01-01", "past", usage=900, amount=110, **period)
    bills = [{"date": "2024-12-01", "usage": 400}]
    books = ledger_accounts(
        cli, *taxed(past, event("overbilling_discovered", "01-05", "f", bills=bills))
    )
    assert books == {"Assets:Receivable": "-55.00", "Income:OverbillingCredit": "55.00"}


def test_a_tax_that_is_waived_is_owed_no_longer(cli, taxed):
    waived = event("charge_waived", "02-05", "w", code="tax", charge_date="2025-02-01", amount=4)
    books = ledger_accounts(cli, *taxed(read("02-01", usage=900), waived))
    assert books["Liabilities:Taxes:CityTax"] == "-6.00" and "Income:Waiver" not in books


def test_beancount_loads_an_awkward_description(cli, tmp_path):
    said = 'Pole "7" \\ ; moved\n2025-01-01 open Assets:X\n  señal #tag ^link\\'
    posted = event("charge_posted", "01-05", "c", amount=5, description=said)
    entries = loaded(cli, *event_file(tmp_path, opened(), posted))
    narrations = [each.narration for each in entries if hasattr(each, "narration")]
    assert narrations == ["Other charge, " + said.replace("\n", "\\n")]


def test_an_opening_balance_ages_from_its_own_due_date_and_is_no_revenue(cli, tmp_path):
    old = event("balance_brought_forward", "01-01", "old", amount=120, bill_date="2024-09-01")
    given = event_file(tmp_path, opened(), old, payment("01-10", "p", 50))
    assert table(cli, "aging", *given)[0]["days_over_90"] == "70.00"
    assert table(cli, "statement", *given)[1]["settled"] == "50.00 old bill of 2024-09-01"
    assert ledger_accounts(cli, *given)["Equity:OpeningBalances"] == "-120.00"


def test_a_reinstated_payment_settles_again(cli, tmp_path):
    given = event_file(
        tmp_path,
        opened(),
        payment("01-20", "p", 130),
        bill("02-01", "feb", 100),
        event("payment_reversed", "02-03", "undo", payment="p"),
        event("payment_reinstated", "02-05", "redo", payment="p"),
        bill("03-01", "mar", 10),
    )
    assert agreed_balances(cli, *given) == {"a": -20}
    rows = [row for row in table(cli, "statement", *given) if row["code"].startswith("payment")]
    assert [(row["description"], row["settled"], row["held"]) for row in rows] == [
        ("Payment, check", "100.00 bill of 2025-02-01", "0.00"),
        ("Payment of 2025-01-20 reversed", "", ""),
        (
            "Payment of 2025-01-20 reinstated",
            "100.00 bill of 2025-02-01; 10.00 bill of 2025-03-01",
            "20.00",
        ),
    ]
