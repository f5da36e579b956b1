import json
import sqlite3
from contextlib import closing

import pytest
from support.books import event_file, stored, table
from support.stories import bill, event, opened, payment

BOOKS = ["statement", "aging", "journal"]
TWO_ACCOUNTS = [
    opened(),
    bill("02-01", "feb", 100),
    opened(account="b") | {"date": "2025-03-01"},
    bill("04-01", "apr", 40) | {"account": "b"},
    payment("04-02", "p", 50, account="b"),
]


def test_aging_is_as_of_the_last_event_of_any_account_and_has_a_total(cli, tmp_path):
    given = event_file(tmp_path, *TWO_ACCOUNTS)
    assert cli("aging", *given, "--format", "csv").stdout.splitlines() == [
        "account,not_due,days_1_30,days_31_60,days_61_90,days_over_90,credit,balance",
        "a,0.00,0.00,100.00,0.00,0.00,0.00,100.00",
        "b,0.00,0.00,0.00,0.00,0.00,-10.00,-10.00",
    ]
    text = cli("aging", *given).stdout.splitlines()
    assert "as of 2025-04-02" in text[0]
    assert " ".join(text[-1].split()) == "Total 0.00 0.00 100.00 0.00 0.00 -10.00 90.00"
    total = json.loads(cli("aging", *given, "--totals", "--format", "jsonl").stdout)
    assert (total["account"], total["as_of"], total["balance"]) == (None, "2025-04-02", "90.00")


def test_aging_leaves_out_an_account_that_was_not_yet_open(cli, tmp_path):
    rows = table(cli, "aging", *event_file(tmp_path, *TWO_ACCOUNTS), "--as-of", "2025-02-28")
    assert [(row["account"], row["days_1_30"]) for row in rows] == [("a", "100.00")]


def test_a_statement_says_what_a_payment_settled_then_and_later(cli, tmp_path):
    events = opened(), bill("02-01", "feb", 100), payment("02-10", "p", 150), bill("03-01", "m", 30)
    given = event_file(tmp_path, *events)
    rows = table(cli, "statement", *given)
    assert [row["balance"] for row in rows] == ["100.00", "-50.00", "-20.00"]
    assert rows[1]["settled"] == "100.00 bill of 2025-02-01; 30.00 bill of 2025-03-01"
    assert rows[1]["held"] == "20.00"
    earlier = table(cli, "statement", *given, "--as-of", "2025-02-28")[1]
    assert (earlier["settled"], earlier["held"]) == ("100.00 bill of 2025-02-01", "50.00")


def test_a_returned_payment_comes_before_its_fee_and_is_held_no_longer(cli, tmp_path):
    returned = event("payment_returned", "02-12", "r", payment="p")
    given = event_file(tmp_path, opened(), payment("02-10", "p", 150), returned)
    rows = table(cli, "statement", *given)
    assert [(row["description"], row["balance"], row["held"]) for row in rows] == [
        ("Payment, check", "-150.00", "0.00"),
        ("Payment of 2025-02-10 returned", "0.00", ""),
        ("Returned payment charge", "20.00", ""),
    ]


def test_a_statement_for_a_period_begins_with_its_opening_balance(cli, tmp_path):
    given = event_file(tmp_path, *TWO_ACCOUNTS)
    rows = table(cli, "statement", *given, "--account", "b", "--from", "2025-04-02")
    assert [(row["code"], row["balance"]) for row in rows] == [
        ("opening_balance", "40.00"),
        ("payment", "-10.00"),
    ]


@pytest.mark.parametrize("book", BOOKS)
def test_users_text_stays_text(cli, tmp_path, book):
    name = "=1+1\x1b[31m\u202e"
    given = event_file(tmp_path, opened(account=name), bill("02-01", "b", 5) | {"account": name})
    assert table(cli, book, *given)[0]["account"] == "'=1+1\\x1b[31m\\u202e"
    assert "=1+1\\x1b[31m\\u202e" in cli(book, *given).stdout
    line = cli(book, *given, "--format", "jsonl").stdout.splitlines()[0]
    assert line.isascii() and json.loads(line)["account"] == name


@pytest.mark.parametrize("book", BOOKS)
def test_every_bad_account_is_reported_and_nothing_is_written(cli, tmp_path, book):
    bad = [payment("05-01", "x", "ten", account="b"), payment("05-01", "y", 5, account="c")]
    output = tmp_path / "book.csv"
    output.write_text("last month's")
    ran = cli(book, *event_file(tmp_path, *TWO_ACCOUNTS, *bad), "-o", output)
    assert (ran.status, ran.stdout, output.read_text()) == (2, "", "last month's")
    assert "events.jsonl:6: account b: amount" in ran.stderr
    assert "events.jsonl:7: account c" in ran.stderr


@pytest.mark.parametrize(
    ("options", "says"),
    [
        (["--account", "B"], "no account is named 'B'. Did you mean 'b'?"),
        (["--from", "2025-02-02", "--as-of", "2025-02-01"], "2025-02-02 is after --as-of"),
        (["--prices", "p.yaml"], "at the prices that it recorded"),
        (["-o", "billing.db"], "is also the store"),
    ],
)
def test_options_that_do_not_fit_are_refused(cli, tmp_path, monkeypatch, options, says):
    monkeypatch.chdir(tmp_path)
    ran = cli("statement", *stored(cli, tmp_path, TWO_ACCOUNTS), *options)
    assert (ran.status, ran.stdout) == (2, "") and says in ran.stderr


def test_accounts_that_wait_on_disk_give_the_same_books(cli, tmp_path, monkeypatch):
    given = event_file(tmp_path, *TWO_ACCOUNTS)
    in_memory = table(cli, "journal", *given)
    monkeypatch.setattr("meterlaw.engine.batch.partition.RECORDS_IN_MEMORY", 2)
    assert table(cli, "journal", *given) == in_memory != []


def test_a_store_is_read_a_page_of_accounts_at_a_time(cli, tmp_path, monkeypatch):
    store = stored(cli, tmp_path, [opened(account=name) for name in "edcba"])
    monkeypatch.setattr("meterlaw.engine.store.rows.AT_ONCE", 2)
    assert [row["account"] for row in table(cli, "aging", *store)] == list("edcba")


def test_an_account_whose_log_was_removed_is_not_passed_over(cli, tmp_path):
    store = stored(cli, tmp_path, TWO_ACCOUNTS)
    with closing(sqlite3.connect(store[1])) as database, database:
        database.execute("DELETE FROM meterlaw_entries WHERE account = 'a'")
    ran = cli("aging", *store)
    assert (ran.status, ran.stdout) == (2, "") and "log of account a is broken" in ran.stderr
