import pytest
from support.stories import EVENTS, as_json, bill, event, opened, payment, story

ELECTRIC = ("--as", "idaho-power-or=1", "--as", "pacificorp-wa=16", "--as", "rocky-mountain-id=1")


def compared(cli, *arguments):
    (found,) = as_json(cli, "compare", *arguments)["comparisons"]
    return found


def cells(found, code):
    (row,) = (each for each in found["rows"] if each["code"] == code)
    return {tariff: cell["summary"] for tariff, cell in row["cells"].items()}


def columns(found, field):
    return {column["tariff"]: column[field] for column in found["tariffs"]}


def test_windows_and_notices_carry_over_without_schedules(cli):
    found = compared(cli, EVENTS, "--account", "cedar")
    assert {tariff: lines[1] for tariff, lines in cells(found, "underbilling").items()} == {
        "pacificorp-wa": "$180.00",
        "cascade-or": "$300.00",
        "idaho-power-or": "$300.00",
        "pacificorp-or": "$300.00",
        "rocky-mountain-id": "$180.00",
    }
    assert cells(found, "payment_arrangement")["rocky-mountain-id"] == ["none"]
    assert "send by 2025-04-11" in cells(found, "adjustment_notice")["pacificorp-wa"]


def test_no_amount_is_given_for_a_schedule_that_has_no_prices(cli, tmp_path):
    found = compared(cli, story(tmp_path, opened(), event("read", "02-01", "feb", usage=500)))
    (row,) = (each for each in found["rows"] if each["code"] == "bill")
    for tariff in ("cascade-or", "idaho-power-or", "pacificorp-wa", "rocky-mountain-id"):
        (outcome,) = row["cells"][tariff]["outcomes"]
        assert not {"new_charges", "amount_due", "text"} & outcome.keys()
        assert columns(found, "charges")[tariff] is None
    assert "no schedule 4" in columns(found, "left_out")["pacificorp-wa"][0]
    assert "does not carry over to ccf" in columns(found, "left_out")["cascade-or"][0]


def test_named_schedules_are_priced_and_a_bill_paid_in_full_stays_paid(cli, tmp_path):
    reads = [event("read", day, day, usage=500) for day in ("02-01", "03-01")]
    path = story(tmp_path, opened("pacificorp-wa", "16"), *reads, payment("02-05", "p", "42.75"))
    found = compared(cli, path, "--as", "pacificorp-or=4", "--as", "rocky-mountain-id=1")
    assert columns(found, "charges") == {
        "pacificorp-wa": "85.50",
        "cascade-or": None,
        "idaho-power-or": None,
        "pacificorp-or": "119.00",
        "rocky-mountain-id": "112.00",
    }
    assert all(row["differs"] for row in found["rows"] if row["code"] == "bill")


def test_a_corrected_bill_paid_in_full_stays_paid(cli, tmp_path):
    wrong = [{"date": "2024-05-01", "through": "2025-02-01", "amount": 30}]
    path = story(
        tmp_path,
        *(
            opened("pacificorp-wa", "16"),
            event("underbilling_discovered", "02-10", "e", bills=wrong),
        ),
        *(payment("02-15", "paid", 180), bill("03-01", "mar", 50)),
    )
    assert "late_payment_charge" not in [row["code"] for row in compared(cli, path)["rows"]]


def test_a_charge_that_only_some_prices_would_bring_is_not_asserted(cli, tmp_path):
    reads = [event("read", day, day, usage=500) for day in ("02-01", "03-01")]
    found = compared(cli, story(tmp_path, opened(), *reads, payment("02-05", "round", 60)))
    late = cells(found, "late_payment_charge")
    assert (late["pacificorp-or"], late["pacificorp-wa"]) == (["none"], ["depends on prices"])


def test_the_table_shows_what_differs_and_full_the_rest(cli):
    short = cli("compare", EVENTS, "--account", "dogwood", *ELECTRIC).stdout
    full = cli("compare", EVENTS, "--account", "dogwood", *ELECTRIC, "--full").stdout
    assert "returned payment charge" in short
    assert "energy charge" not in short
    assert "energy charge" in full


@pytest.mark.parametrize(
    ("given", "said"),
    [
        ("pacificorp-w=16", "Did you mean 'pacificorp-wa'?"),
        ("pacificorp-wa=61", "no schedule '61'"),
        ("pacificorp-wa", "TARIFF=SCHEDULE"),
    ],
)
def test_a_wrong_schedule_is_refused(cli, given, said):
    ran = cli("compare", EVENTS, "--as", given)
    assert (ran.status, ran.stdout) == (2, "")
    assert said in ran.stderr
