"""The receivable, the aging's total and the statements' balances are one figure."""

import shutil
from decimal import Decimal

import pytest
from support.books import agreed_balances, event_file, stored, table
from support.stories import ACCEPTANCE, ROOT, bill, event, opened, payment

FIXTURES = ROOT / "tests" / "store" / "fixtures"


@pytest.mark.parametrize("file", ACCEPTANCE, ids=lambda file: file.stem)
def test_the_books_agree_on_every_acceptance_case(cli, file):
    assert agreed_balances(cli, file)


@pytest.mark.parametrize("as_of", ["2025-03-15", "2025-06-30", "2025-09-01"])
def test_files_and_their_store_give_the_same_books(cli, tmp_path, as_of):
    events = ROOT / "examples" / "audit" / "events.yaml"
    assert cli("run", events, "--store", tmp_path / "s.db").status == 0
    assert agreed_balances(cli, events, "--as-of", as_of)
    for book in ("statement", "aging", "journal"):
        from_store = table(cli, book, "--store", tmp_path / "s.db", "--as-of", as_of)
        assert from_store == table(cli, book, events, "--as-of", as_of)


def test_a_store_of_the_first_release_shows_its_returned_payments(cli, tmp_path):
    store = "--store", shutil.copy(FIXTURES / "format_1.db", tmp_path / "old.db")
    assert "payment_withdrawn" not in cli("outcomes", *store, "--format", "jsonl").stdout
    assert agreed_balances(cli, *store)
    assert any(row["code"] == "payment_withdrawn" for row in table(cli, "statement", *store))


@pytest.mark.parametrize(
    ("as_of", "owed"),
    [
        ("02-09", {"not_due": "100.00"}),
        ("02-10", {"not_due": "30.00"}),
        ("02-28", {"days_1_30": "30.00"}),
        ("03-01", {"days_1_30": "30.00", "not_due": "50.60"}),
    ],
)
def test_a_payment_that_was_stored_late_counts_from_its_date(cli, tmp_path, as_of, owed):
    bills = [opened(), bill("02-01", "feb", 100), bill("03-01", "mar", 50)]
    store = stored(cli, tmp_path, bills, [payment("02-10", "p", 70)])
    arguments = *store, "--as-of", f"2025-{as_of}"
    assert agreed_balances(cli, *arguments) == {"a": sum(map(Decimal, owed.values()))}
    (row,) = table(cli, "aging", *arguments)
    assert {name: row[name] for name in owed} == owed


def test_a_return_that_was_stored_late_reopens_its_bill_from_its_date(cli, tmp_path):
    first = [opened(), bill("02-01", "feb", 100), payment("02-05", "p", 100)]
    returned = event("payment_returned", "02-20", "r", payment="p")
    store = stored(cli, tmp_path, [*first, event("tick", "02-25", "t")], [returned])
    assert agreed_balances(cli, *store, "--as-of", "2025-02-21") == {"a": 120}
    (row,) = table(cli, "aging", *store, "--as-of", "2025-02-21")
    assert (row["days_1_30"], row["not_due"]) == ("100.00", "20.00")


def test_books_that_cannot_agree_say_so(cli, tmp_path, monkeypatch):
    monkeypatch.setattr("meterlaw.engine.books.reading.items_of", lambda case, last: [])
    ran = cli("aging", *event_file(tmp_path, opened(), bill("02-01", "feb", 100)))
    assert "account a: its charges and payments come to $0.00, and its ledger to $100" in ran.stderr
