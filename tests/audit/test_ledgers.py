"""Rows as a utility posts them: late, split, as totals, cancelled and sent again."""

import pytest
from support.stories import bill, billed, event, opened, payment, story

READ = event("read", "02-01", "feb", usage=500)
LATER = event("tick", "04-30", "later")
FEBRUARY = [opened(), READ, payment("02-10", "p", "59.50"), LATER]
UNPAID = [opened(), READ, event("read", "03-01", "mar", usage=400), LATER]
TWO = [*FEBRUARY, UNPAID[2]]


def lines(day, energy=50, *more):
    return [
        " ".join([day, line, *more]) for line in ("monthly_charge 9.50", f"energy_charge {energy}")
    ]


@pytest.mark.parametrize("day", ["01-29", "02-01", "02-04"])
def test_a_row_may_be_up_to_the_tolerance_from_its_event(utility, day):
    assert utility.found(FEBRUARY, lines(day)) == []


@pytest.mark.parametrize("day", ["01-28", "02-05"])
def test_a_bill_beyond_the_tolerance_is_one_error_and_no_money(utility, day):
    total = utility.audit(FEBRUARY, lines(day))["total"]
    assert (total["errors"], total["overcharged"], total["net"]) == (1, "0.00", "0.00")


def test_the_flag_gives_the_tolerance_without_a_profile_and_replaces_its_own(
    utility, cli, tmp_path
):
    given = story(tmp_path, *FEBRUARY), "--billed", billed(tmp_path, *lines("02-02"))
    assert cli("audit", *given).status == 1
    assert cli("audit", *given, "--date-tolerance", 1).status == 0
    assert utility.found(FEBRUARY, lines("02-02"), "--date-tolerance", 0) != []


def test_a_zero_stands_for_no_row(utility):
    rows = [*lines("02-01"), "02-01 late_payment_charge 0.00", "02-01 paperless_credit 0.00"]
    assert utility.found([opened(paperless=True), READ], rows) == ["missing paperless_credit"]


def test_split_rows_are_added(utility):
    assert utility.found(FEBRUARY, [*lines("02-01", 70), "02-01 energy_charge -20"]) == []


def test_bills_within_the_tolerance_of_each_other_keep_their_rows(utility):
    events = [opened(), bill("02-01", "one", 70), bill("02-03", "two", 20)]
    assert utility.found(events, ["02-03 bill 70", "02-05 bill 20"]) == []
    assert utility.found(events, ["02-03 bill 70", "02-03 bill 20"]) == []
    assert utility.found(events, ["02-03 bill 70", "02-05 bill 21"]) == ["too_high bill"]


@pytest.mark.parametrize(
    ("march", "expected"),
    [
        (["bill 50.69"], []),
        (["bill 49.50", "late_payment_charge 1.19"], []),
        (["bill 50.69", "late_payment_charge 1.19"], ["too_high bill"]),
        (["bill 49.50", "late_payment_charge 2.19"], ["too_high late_payment_charge"]),
        (["bill 49.50"], ["too_low bill"]),
        (["bill 50.69", "monthly_charge 9.50", "energy_charge 40", "late_payment_charge 1.19"], []),
        ([], ["missing bill"]),
    ],
)
def test_a_total_is_the_new_charges_less_those_beside_it(utility, march, expected):
    rows = ["02-01 bill 59.50", *(f"03-02 {row}" for row in march)]
    assert utility.found(UNPAID, rows) == expected


@pytest.mark.parametrize("sign", ["", "-"])
@pytest.mark.parametrize("day", ["02-01", "02-12"])
def test_a_rebill_is_judged_in_the_first_ones_place(utility, sign, day):
    cancels = [f"{day} monthly_charge {sign}9.50 cancels", f"{day} energy_charge {sign}90 cancels"]
    first = [*lines("02-01", 90), *cancels]
    assert utility.found(FEBRUARY, [*first, *lines(day)]) == []
    (wrong,) = utility.audit(FEBRUARY, [*first, *lines(day, 51)])["findings"]
    assert (wrong["date"], wrong["difference"], wrong["lines"]) == ("2025-02-01", "1.00", [7])


@pytest.mark.parametrize(
    "rows",
    [
        # Twice over; after the next bill; on its day; two bills at once; one for a split.
        [
            *lines("02-01", 90),
            "02-08 energy_charge 90 cancels",
            "02-08 energy_charge 70",
            "02-20 energy_charge 70 cancels",
            "02-20 energy_charge 50",
            *lines("03-01", 40),
        ],
        [*lines("02-01", 90), *lines("03-01", 40), *lines("03-09", 90, "cancels"), *lines("03-09")],
        [*lines("02-01", 90), *lines("03-01", 90, "cancels"), *lines("03-01"), *lines("03-01", 40)],
        [
            *lines("02-01", 90),
            *lines("03-01", 80),
            *lines("03-09", 90, "cancels"),
            *lines("03-09", 80, "cancels"),
            *lines("03-09"),
            *lines("03-09", 40),
        ],
        [
            *lines("02-01", 60),
            "02-01 energy_charge 30",
            *lines("02-09", 90, "cancels"),
            *lines("02-09"),
            *lines("03-01", 40),
        ],
    ],
)
def test_lawful_rebills_give_no_finding_whichever_way_the_file_runs(utility, rows):
    assert utility.found(TWO, rows) == []
    assert utility.found(TWO, rows[::-1]) == []


def test_a_rebill_may_add_the_line_that_was_forgotten(utility):
    rows = [
        *lines("02-01"),
        *lines("02-09", 50, "cancels"),
        *lines("02-09"),
        "02-09 paperless_credit -0.50",
    ]
    assert utility.found([opened(paperless=True), READ, LATER], rows) == []


def test_a_cancellation_undoes_one_row_once(utility):
    rows = [*lines("02-01"), "02-01 monthly_charge 9.50", "02-02 monthly_charge 9.50 cancels"]
    assert utility.found(FEBRUARY, rows) == []
    assert utility.found(FEBRUARY, [*rows, rows[-1]]) == ["missing monthly_charge"]
    assert utility.found(FEBRUARY, [*rows, "02-09 energy_charge 7 cancels"]) == [
        "unchecked energy_charge"
    ]


@pytest.mark.parametrize(("due", "expected"), [("02-18", []), ("02-17", ["due_too_early bill"])])
def test_the_due_date_of_any_line_counts_from_the_rows_date(utility, due, expected):
    assert (
        utility.found(FEBRUARY, ["02-03 monthly_charge 9.50", f"02-03 energy_charge 50 due={due}"])
        == expected
    )
    assert utility.found(FEBRUARY, lines("02-03", 50, f"due={due}")) == expected


@pytest.mark.parametrize(("due", "expected"), [("02-24", []), ("02-23", ["due_too_early bill"])])
def test_a_rebills_due_date_counts_from_its_own_date(utility, due, expected):
    rows = [
        *lines("02-01", 90, "due=02-02"),
        *lines("02-09", 90, "cancels"),
        *lines("02-09", 50, f"due={due}"),
    ]
    assert utility.found(FEBRUARY, rows) == expected


@pytest.mark.parametrize(("due", "status"), [("2025-02-16", 0), ("2025-02-15", 1)])
def test_the_law_sets_the_days_to_pay_and_not_the_companys_longer_terms(
    utility, cli, tmp_path, due, status
):
    utility.write("b.csv", "date,code,amount,due date", f"2025-02-01,bill,59.50,{due}")
    path = story(tmp_path, opened(), READ, policy={"due_days": 25})
    assert cli("audit", path, "--billed", tmp_path / "b.csv").status == status


def test_a_missing_bill_is_one_error(utility):
    assert utility.audit(TWO, lines("02-01"))["total"]["errors"] == 1


def test_taxes_on_a_wrong_line_follow_from_it_and_a_wrong_tax_stands_alone(utility, tmp_path):
    utility.write(
        "prices.yaml",
        "pacificorp-or: [{from: 2020-01-01, riders: [{name: city, percent: 10, tax: true}],",
        '  schedules: {"4": {monthly_charge: 9.50, energy: [{price: 0.10}]}}}]',
    )
    prices = "--prices", tmp_path / "prices.yaml"
    found = utility.audit([opened(), READ], [*lines("02-01", 60), "02-01 tax 6.95"], *prices)
    assert (found["total"]["errors"], found["refunds"][0]["amount"]) == (1, "11.00")
    assert utility.found([opened(), READ], [*lines("02-01"), "02-01 tax 6.95"], *prices) == [
        "too_high tax"
    ]
