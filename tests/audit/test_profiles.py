"""Reading a utility's files through a profile, and drafting one."""

import json

import openpyxl
import pytest
import yaml
from support.stories import PRICES, ROOT

MASTER = {
    "path": "MASTER.csv",
    "holds": "events",
    "columns": {"ACCT": "account", "START": "date", "RATE": "schedule", "LI": "low_income"},
    "set": {"type": "account_opened", "tariff": "pacificorp-or", "continuing": True},
    "values": {"schedule": {"RS04": "4"}},
}
READS = {
    "path": "READS*.csv",
    "holds": "events",
    "columns": {"ACCT": "account", "DAY": "date", "KIND": "type", "KWH": "usage", "WHY": "reason"},
    "values": {"type": {"A": "read", "E": "missed_read", "X": "ignore"}},
}
LEDGER = {
    "path": "LEDGER.csv",
    "holds": "billed",
    "columns": {"ACCT": "account", "DAY": "date", "CD": "code", "DR": "debit", "CR": "credit"},
    "values": {"code": {"BILL": "bill", "PMT": "ignore"}},
}


@pytest.fixture(autouse=True)
def files(utility):
    utility.write(
        "MASTER.csv", "Data request 7", "ACCT,START,RATE,LI,CLERK", "007,1/1/2025,RS04,,jo"
    )
    utility.write("READS1.csv", "ACCT,DAY,KIND,KWH,WHY", "007,2025-02-01,A,500,weather")
    utility.write("READS2.csv", "ACCT|DAY|KIND|KWH|WHY", "007|1-Mar-25|E|400|", "007|never|X|?|")
    utility.write(
        "LEDGER.csv",
        *("ACCT,DAY,CD,DR,CR", "007,2025-02-01,BILL,60.00,", "007,2025-02-01,BILL,,.50"),
        *("007,2025-02-10,PMT,,59.50", "007,2025-03-01,BILL,$49.50,"),
    )


CASH = LEDGER | {
    "holds": "events",
    "columns": LEDGER["columns"] | {"CD": "type"},
    "values": {"type": {"PMT": "payment", "*": "ignore"}},
    "negate": ["amount"],
}


def outcomes(utility, *files):
    ran = utility.cli("run", *utility.profile(*files), "--format", "jsonl")
    assert ran.status == 0, ran.stderr
    return [json.loads(line) for line in ran.stdout.splitlines()]


def errors(utility, *files, command="audit"):
    ran = utility.cli(command, *utility.profile(*files))
    assert ran.status == 2
    return [line for line in ran.stderr.splitlines() if line.startswith("error")]


def test_titles_globs_spare_columns_and_ignored_rows(utility):
    bills = [each for each in outcomes(utility, MASTER, READS, CASH) if each["code"] == "bill"]
    told = [(each["account"], each["amount_due"], each["estimated"]) for each in bills]
    assert told == [("007", "59.50", False), ("007", "49.50", True)]


def test_every_command_reads_it(utility, tmp_path):
    given = utility.profile(MASTER, READS, CASH, LEDGER)
    assert "3 billed lines on 1 account: no errors" in utility.cli("audit", *given).stdout
    assert "3 billed rows and 4 events of 1 account" in utility.cli("check", *given).stdout
    assert "$59.50" in utility.cli("explain", *given, "payment_applied").stdout
    assert utility.cli("explain", *given, "--why-not", "late_payment_charge").status == 0
    report = json.loads(utility.cli("report", *given, "--format", "json").stdout)["overview"]
    assert (report["title"], report["audit"]["lines"]) == ("profile.yaml", 3)


def test_the_order_of_the_listings_changes_nothing(utility):
    utility.write(
        "CASH.csv", "ID,ACCT,DAY,AMT,BACK", "p,007,2025-02-05,9,2025-02-05", "q,007,2025-02-06,9,"
    )
    paid = {"path": "CASH.csv", "holds": "events", "set": {"type": "payment"}}
    paid["columns"] = {"ID": "id", "ACCT": "account", "DAY": "date", "AMT": "amount"}
    back = paid | {"set": {"type": "payment_returned"}, "require": ["date"]}
    back["columns"] = {"ID": "payment", "ACCT": "account", "BACK": "date"}
    given = outcomes(utility, back, paid, READS, MASTER)
    assert given == outcomes(utility, MASTER, READS, paid, back)
    assert sum(each["code"] == "returned_payment_charge" for each in given) == 1


def test_a_cell_may_stand_for_several_fields_and_rows_of_one_id_are_one_correction(utility):
    utility.write(
        "ORDERS.csv",
        *("NO,ACCT,DAY,CD,BILL,AMT", "1,007,2025-03-05,SLOW,2025-02-01,4"),
        *("1,007,2025-03-05,SLOW,2025-03-01,6", "2,007,2025-03-06,tick,,"),
    )
    names = ("id", "account", "date", "type", "bill_date", "amount")
    orders = {"path": "ORDERS.csv", "holds": "events"}
    orders["columns"] = dict(zip(("NO", "ACCT", "DAY", "CD", "BILL", "AMT"), names, strict=True))
    orders["values"] = {"type": {"SLOW": {"type": "underbilling_discovered", "cause": "tampering"}}}
    given = {each["code"]: each for each in outcomes(utility, MASTER, READS, orders)}
    assert given["underbilling_charge"]["amount"] == "10.00"
    assert given["payment_arrangement"]["reason"] == "unlawful_cause"


def test_a_star_does_not_fill_an_empty_cell(utility):
    master = MASTER | {"values": MASTER["values"] | {"low_income": {"*": True}}}
    assert "late_payment_charge" in {each["code"] for each in outcomes(utility, master, READS)}


def test_a_workbook_and_its_sheets(utility, tmp_path):
    book = openpyxl.Workbook()
    book.active.title = "accounts"
    for row in (("ACCT", "START", "RATE", "LI"), ("007", "2025-01-01", 4, False)):
        book.active.append(row)
    sheet = book.create_sheet("reads")
    for row in (("ACCT", "DAY", "KIND", "KWH", "WHY"), ("007", "2025-02-01", "A", 500)):
        sheet.append(row)
    book.save(tmp_path / "all.xlsx")
    given = outcomes(
        utility, MASTER | {"path": "all.xlsx"}, READS | {"path": "all.xlsx", "sheet": "reads"}
    )
    assert given[-1]["new_charges"] == "59.50"
    draft = yaml.safe_load(utility.cli("profile", tmp_path / "all.xlsx").stdout)
    assert [each["sheet"] for each in draft["files"]] == ["accounts", "reads"]


@pytest.mark.parametrize("command", ["audit", "check"])
def test_an_untranslated_code_is_one_error_with_its_count_and_no_finding(utility, command):
    utility.write("LEDGER.csv", "ACCT,DAY,CD,DR,CR", *["007,2025-02-01,BILS,1,"] * 3)
    (error,) = errors(utility, MASTER, READS, LEDGER, command=command)
    assert "LEDGER.csv:2: code: 'BILS' is no code of ours (3 rows). Did you mean 'bill'?" in error


@pytest.mark.parametrize("command", ["audit", "check", "run"])
@pytest.mark.parametrize(
    ("change", "said"),
    [
        (
            {"path": "READ1.csv"},
            "profile.yaml:24: path: there is no file 'READ1.csv'. Did you mean",
        ),
        (
            {"values": {"type": {"A": "read", "X": "ignore"}}},
            "type: 'E' is not a type of ours (1 row)",
        ),
        (
            {"path": "READS2.csv", "columns": {"ACCT": "account", "DAYS": "date", "KIND": "type"}},
            ":28: columns: READS2.csv (2 rows) has no column 'DAYS'. Did you mean 'DAY'?",
        ),
        ({"columns": READS["columns"] | {"KWH": "usge"}}, "Did you mean 'usage'?"),
        ({"columns": {"ACCT": "account", "KIND": "type"}}, "nothing gives the rows' date"),
        ({"holds": "event"}, "Did you mean 'events'?"),
        ({"negate": ["usage"]}, "usage is not an amount"),
    ],
)
def test_a_wrong_profile_gets_one_located_error(utility, command, change, said):
    (error,) = errors(utility, MASTER, READS | change, LEDGER, command=command)
    assert said in error


@pytest.mark.parametrize(
    ("name", "rows"),
    [
        ("READS3.csv", ["ACCT,DAY,KIND,KWH,WHY", "bad,2025-02-31,A,1,", "bad,2025-02-30,A,1,"]),
        ("READS3.csv", ["ACCT,DAY,KIND,KWH,WHY", "bad,2025-02-01,Q,1,"]),
        ("MASTER2.csv", ["ACCT,START,RATE,LI", "bad,2025-01-02,RS04,"]),
        ("LEDGER2.csv", ["ACCT,DAY,CD,DR,CR", "bad,2025-02-01,BILL,1.005,"]),
    ],
)
def test_with_keep_going_an_account_with_bad_rows_is_unchecked(utility, name, rows):
    utility.write("MASTER1.csv", "ACCT,START,RATE,LI", "bad,2025-01-01,RS04,")
    utility.write("LEDGER1.csv", "ACCT,DAY,CD,DR,CR", "bad,2025-02-01,BILL,70,")
    utility.write(name, *rows)
    files = MASTER | {"path": "MASTER*.csv"}, READS, CASH, LEDGER | {"path": "LEDGER*.csv"}
    assert len(errors(utility, *files)) == 1
    ran = utility.cli("audit", *utility.profile(*files), "--keep-going", "--format", "json")
    found = json.loads(ran.stdout)
    assert (ran.status, found["lines"], found["unchecked_amount"]) == (0, 3, "70.00")
    ((account, finding, why),) = [(f["account"], f["finding"], f["why"]) for f in found["findings"]]
    assert (account, finding) == ("bad", "unchecked")
    assert f"{name}:2" in why


def test_a_row_of_no_account_stops_even_keep_going(utility):
    utility.write("MASTER1.csv", "ACCT,START,RATE,LI", "other,2025-01-01,RS04,")
    utility.write("READS3.csv", "ACCT,DAY,KIND,KWH,WHY", ",2025-02-01,A,1,")
    given = utility.profile(MASTER | {"path": "MASTER*.csv"}, READS, LEDGER)
    assert utility.cli("audit", *given, "--keep-going").status == 2


def test_no_output_replaces_a_file_of_the_export(utility, tmp_path):
    before = (tmp_path / "LEDGER.csv").read_text()
    for command in ("audit", "run"):
        ran = utility.cli(
            command, *utility.profile(MASTER, READS, LEDGER), "-o", tmp_path / "LEDGER.csv"
        )
        assert "is also an input" in ran.stderr
    assert (tmp_path / "LEDGER.csv").read_text() == before


def test_a_draft_needs_only_its_marks_settled(cli, tmp_path):
    cli("example", tmp_path)
    draft, tables = tmp_path / "draft.yaml", sorted((tmp_path / "export").glob("*.csv"))
    assert cli("profile", *tables, "-o", draft).status == 0
    prices = "--prices", tmp_path / "prices.yaml"
    assert "set.tariff: the draft could not place this" in cli("check", "--profile", draft).stderr
    draft.write_text(draft.read_text().replace("tariff: TODO", "tariff: pacificorp-or"))
    finished = cli("audit", "--profile", tmp_path / "export" / "profile.yaml", *prices)
    assert cli("audit", "--profile", draft, *prices).stdout == finished.stdout
    assert "is there already" in cli("profile", *tables, "-o", draft).stderr


def test_a_draft_marks_what_it_cannot_place_and_keeps_text_as_text(utility, tmp_path):
    utility.write(
        "x.csv",
        "Acct No,Post Date,Tran Code,Debit,# {a}: b",
        '1,2025-01-01,"Z: \x1b",5,7',
        "1,2025-01-01,LPC,5,7",
    )
    text = utility.cli("profile", tmp_path / "x.csv").stdout
    assert yaml.safe_load(text)["files"][0]["values"]["code"] == {
        "LPC": "late_payment_charge",
        "Z: \x1b": "TODO",
    }
    assert '"# {a}: b": TODO' in text
    assert "\x1b" not in text


@pytest.mark.parametrize("path", [PRICES, ROOT / "absent.csv"])
def test_a_draft_is_of_tables_alone(cli, path):
    assert cli("profile", path).status == 2
