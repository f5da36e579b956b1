import csv
import io
from dataclasses import replace
from datetime import date
from decimal import Decimal

import pytest
from support.stories import (
    ACCEPTANCE,
    EVENTS,
    EXAMPLE,
    as_json,
    bill,
    billed,
    event,
    opened,
    payment,
    story,
)

from meterlaw.engine.audit.checking import audit
from meterlaw.engine.cli.cases import open_cases
from meterlaw.engine.formats.exports.billed import BilledCharge
from meterlaw.engine.formats.options import ReadOptions

BILLED = EXAMPLE / "billed.csv"
CENT = Decimal("0.01")


def audited(cli, events, lines, *arguments, status=1):
    return as_json(cli, "audit", events, "--billed", lines, *arguments, status=status)


def brief(found, *fields):
    return [tuple(each[field] for field in fields) for each in found["findings"]]


def test_the_example_gives_its_planted_errors_and_their_echoes(cli):
    fields = "account", "code", "finding", "difference", "clause", "follows_from"
    assert brief(audited(cli, EVENTS, BILLED), *fields) == [
        ("alder", "energy_charge", "too_high", "0.38", "pacificorp-or:I", []),
        ("alder", "bill", "too_high", "0.38", "pacificorp-or:I.C", [1]),
        ("alder", "returned_payment_charge", "not_allowed", "20.00", "pacificorp-or:I.E", []),
        ("alder", "paperless_credit", "missing", "0.50", "pacificorp-or:I.J", []),
        ("birch", "late_payment_charge", "not_allowed", "1.20", "oar:860-021-0126", []),
        ("cedar", "underbilling_charge", "too_high", "120.00", "pacificorp-wa:D", []),
        ("cedar", "late_payment_charge", "too_high", "1.20", "pacificorp-wa:H", [6]),
        ("elm", "demand_charge", "too_low", "-15.00", "pacificorp-or:I", []),
    ]


def test_totals_count_each_cent_once(cli):
    found = audited(cli, EVENTS, BILLED)
    assert found["total"] == {
        "name": "all",
        "errors": BILLED.read_text().count("\n") - 1 - BILLED.read_text().count(",\n"),
        "overcharged": "142.08",
        "undercharged": "15.00",
        "knock_on": "1.20",
        "net": "128.28",
    }
    by_account = {each["name"]: each["net"] for each in found["by_account"]}
    assert by_account == {"alder": "20.88", "birch": "1.20", "cedar": "121.20", "elm": "-15.00"}
    assert sum(Decimal(each["net"]) for each in found["by_clause"]) == Decimal("128.28")


def test_the_csv_adds_up_to_the_same(cli):
    ran = cli("audit", EVENTS, "--billed", BILLED, "--format", "csv")
    rows = list(csv.DictReader(io.StringIO(ran.stdout)))
    assert sum(Decimal(row["counted"]) for row in rows) == Decimal("128.28")
    assert [row["follows_from"] for row in rows if row["follows_from"]] == ["1", "6"]
    assert "illustrative" in ran.stderr


def test_an_account_billed_rightly_passes(cli):
    ran = cli("audit", EVENTS, "--billed", BILLED, "--account", "dogwood")
    assert ran.status == 0
    assert "6 billed lines on 1 account: no errors" in ran.stdout


def test_bill_totals_alone(cli):
    found = audited(cli, EVENTS, EXAMPLE / "bill-totals.csv")
    assert brief(found, "account", "difference") == [
        *(("alder", "0.38"), ("alder", "0.50"), ("birch", "1.20")),
        *(("cedar", "1.20"), ("elm", "-15.00")),
    ]
    assert "equals the paperless credit" in found["findings"][1]["why"]
    assert "oar:860-021-0126" in found["findings"][2]["why"]
    assert [each["name"] for each in found["by_clause"]] == ["bill totals"]
    assert "2 of those went unchecked" in found["notes"][0]


def test_a_total_that_is_the_amount_due_is_pointed_out(cli, tmp_path):
    path = story(tmp_path, opened(), bill("02-01", "feb", 100), bill("03-01", "mar", 100))
    found = audited(cli, path, billed(tmp_path, "02-01 bill 100", "03-01 bill 202"))
    assert "equals the amount due" in found["findings"][0]["why"]


@pytest.mark.parametrize(
    ("paid", "lines", "expected"),
    [
        # The customer pays what was right, and is charged as late on the rest.
        (100, ["02-01 host_charges 150", "03-01 late_payment_charge 1"], ("not_allowed", [1])),
        # The customer pays what was billed, so the rules see a shortfall.
        (50, ["02-01 host_charges 50"], ("missing", [1])),
        # 2% of the $50 is $1, so this late charge is wrong in its own right.
        (100, ["02-01 host_charges 150", "03-01 late_payment_charge 5"], ("not_allowed", [])),
    ],
)
def test_a_late_charge_is_an_echo_only_if_right_for_the_wrong_bill(
    cli, tmp_path, paid, lines, expected
):
    events = bill("02-01", "feb", 100), payment("02-05", "paid", paid), bill("03-01", "mar", 80)
    path = story(tmp_path, opened(), *events)
    found = audited(cli, path, billed(tmp_path, *lines, "03-01 host_charges 80"))
    assert brief(found, "finding", "follows_from")[1:] == [expected]


def test_echoes_of_echoes_point_to_the_first_error_in_totals_too(cli, tmp_path):
    bills = [bill(f"0{month}-01", f"m{month}", 100) for month in (2, 3, 4)]
    lines = "02-01 bill 200", "03-01 bill 104", "04-01 bill 106.08"
    found = audited(cli, story(tmp_path, opened(), *bills), billed(tmp_path, *lines))
    assert brief(found, "difference", "follows_from") == [
        ("100.00", []),
        ("2.00", [1]),
        ("2.04", [1]),
    ]
    assert (found["total"]["errors"], found["total"]["knock_on"]) == (1, "4.04")


def test_a_top_up_that_makes_up_for_a_wrong_line_is_an_echo(cli, tmp_path):
    path = story(tmp_path, opened("rocky-mountain-id", "1"), event("read", "02-01", "r", usage=20))
    lines = "02-01 monthly_charge 6", "02-01 energy_charge 3", "02-01 minimum_charge 1"
    found = audited(cli, path, billed(tmp_path, *lines))
    assert brief(found, "code", "follows_from") == [("energy_charge", []), ("minimum_charge", [1])]
    assert found["total"]["net"] == "0.00"


def test_a_total_that_is_not_the_sum_of_its_right_lines_is_an_error(cli, tmp_path):
    path = story(tmp_path, opened(), bill("02-01", "feb", 100))
    found = audited(cli, path, billed(tmp_path, "02-01 host_charges 100", "02-01 bill 110"))
    assert brief(found, "code", "counted", "follows_from") == [("bill", "10.00", [])]


@pytest.fixture
def returned(tmp_path):
    back = event("payment_returned", "01-14", "back", payment="check")
    return story(tmp_path, opened(), payment("01-10", "check", 50), back, bill("02-01", "feb", 100))


def test_a_fee_may_be_listed_on_the_next_bill(cli, tmp_path, returned):
    lines = billed(tmp_path, "02-01 host_charges 100", "02-01 returned_payment_charge 20")
    assert audited(cli, returned, lines, status=0)["findings"] == []


def test_a_fee_on_the_wrong_day_is_one_error_and_no_money(cli, tmp_path, returned):
    lines = billed(tmp_path, "02-01 host_charges 100", "01-16 returned_payment_charge 20")
    total = audited(cli, returned, lines)["total"]
    assert (total["errors"], total["overcharged"], total["net"]) == (1, "0.00", "0.00")


def test_a_fee_charged_twice_is_too_high(cli, tmp_path, returned):
    lines = billed(tmp_path, "02-01 host_charges 100", *["01-14 returned_payment_charge 20"] * 2)
    assert brief(audited(cli, returned, lines), "finding", "lines") == [("too_high", [3, 4])]


def test_a_charge_that_the_tariff_does_not_know_has_no_clause(cli, tmp_path):
    path = story(tmp_path, opened("cascade-or", "101"), bill("02-01", "feb", 100))
    lines = billed(tmp_path, "02-01 host_charges 100", "02-01 late_payment_charge 2")
    found = audited(cli, path, lines)
    assert brief(found, "finding", "clause") == [("not_allowed", None)]
    assert found["by_clause"][0]["name"] == "no provision"


def test_a_finding_that_rests_on_our_reading_is_marked(cli, tmp_path):
    bills = [bill(day, day, 100) for day in ("02-01", "03-01", "03-18")]
    lines = [f"{day} host_charges 100" for day in ("02-01", "03-01", "03-18")]
    lines += ["03-01 late_payment_charge 3", "03-18 late_payment_charge 9"]
    found = audited(cli, story(tmp_path, opened(), *bills), billed(tmp_path, *lines))
    # The percentage is the tariff's; the least gap between two late charges is ours.
    assert brief(found, "finding", "reading") == [("too_high", False), ("not_allowed", True)]


def test_dates_narrow_the_audit(cli):
    found = audited(cli, EVENTS, BILLED, "--from", "2025-02-10", "--to", "2025-02-13")
    assert brief(found, "code") == [("returned_payment_charge",), ("underbilling_charge",)]


def test_an_account_with_no_events_is_refused_at_its_line(cli, tmp_path):
    path = story(tmp_path, opened(), account="b")
    ran = cli("audit", path, "--billed", billed(tmp_path, "02-01 bill 5"))
    assert (ran.status, ran.stdout) == (2, "")
    assert "billed.csv:2: account: the events hold no account named 'a'" in ran.stderr


def judged(case, lines):
    """The findings but for leads, which a scenario's round figures can raise."""
    return [each for each in audit([case], lines).findings if each.finding != "suspect"]


@pytest.mark.parametrize("path", ACCEPTANCE, ids=lambda path: path.stem)
def test_right_charges_pass_and_any_wrong_cent_is_the_one_finding(path):
    for case in open_cases([str(path)], None, ReadOptions()):
        lines = [
            BilledCharge(
                None, date.fromisoformat(o["date"]), o["code"], Decimal(o["amount"]), "", 1
            )
            for o in case.outcomes
            if o["kind"] == "charge"
        ]
        assert judged(case, lines) == []
        reviewed = any(each.get("result") == "review" for each in case.outcomes)
        for place, line in list(enumerate(lines))[-5:]:
            wrong = [*lines[:place], replace(line, amount=line.amount + CENT), *lines[place + 1 :]]
            (finding,) = judged(case, wrong)
            counted = 0 if reviewed and finding.finding == "unchecked" else CENT
            assert (finding.date, finding.code, finding.counted) == (line.date, line.code, counted)
