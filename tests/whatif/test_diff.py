import pytest
from support.stories import EVENTS, EXAMPLE, PRICES, as_json, bill, event, opened, payment, story

PROPOSED = EXAMPLE / "proposed-prices.yaml"


def by_rule(change):
    return {each["rule"]: each["difference"] for each in change["by_rule"]}


def test_who_pays_more_and_less_and_by_which_rule(cli):
    found = as_json(cli, "diff", EVENTS, "--against", PROPOSED)
    assert (found["accounts"], found["pay_more"], found["pay_less"]) == (5, 1, 1)
    dogwood, alder = found["changes"]
    # Two months at $9 more; 1,250 and 2,100 kWh at a cent less; 2% of $2.50 more that is unpaid.
    assert by_rule(dogwood) == {
        "charge_monthly": "18.00",
        "charge_energy": "-12.50",
        "charge_late_payment": "0.05",
    }
    assert by_rule(alder) == {"charge_monthly": "18.00", "charge_energy": "-21.00"}
    assert found["difference"] == "2.55"


def test_the_same_prices_change_nothing(cli):
    assert as_json(cli, "diff", EVENTS, "--against", EXAMPLE / "prices.yaml")["changes"] == []


def test_policy_moves_charges_and_deadlines(cli):
    found = as_json(cli, "diff", EVENTS, "--account", "dogwood", "--policy", "due_days=30")
    (change,) = found["changes"]
    assert by_rule(change) == {"charge_late_payment": "-1.50"}
    assert change["other"][0]["after"] == "bill, due 2025-03-03"


def test_payments_stay_as_made_unless_paid_in_full_is_asked(cli, tmp_path):
    reads = [event("read", day, day, usage=500) for day in ("02-01", "03-01")]
    path = story(tmp_path, opened(), *reads, payment("02-05", "paid", "59.50"))
    as_made = as_json(cli, "diff", path, "--against", PROPOSED)
    assert by_rule(as_made)["charge_late_payment"] == "0.09"
    assert "--paid-in-full" in as_made["notes"][0]
    in_full = as_json(cli, "diff", path, "--against", PROPOSED, "--paid-in-full")
    assert "charge_late_payment" not in by_rule(in_full)
    assert in_full["changes"][0]["other"] == []


def test_a_scenario_keeps_its_own_policy(cli, tmp_path):
    events = opened(), bill("02-01", "feb", 100), bill("03-01", "mar", 100)
    path = story(tmp_path, *events, policy={"late_charges": False})
    assert as_json(cli, "diff", path, "--against", PRICES)["changes"] == []
    assert as_json(cli, "diff", path, "--policy", "late_charges=true")["difference"] == "2.00"


def test_a_price_that_the_other_file_lacks_is_an_error_and_not_zero(cli, tmp_path):
    other = tmp_path / "other.yaml"
    other.write_text("pacificorp-or: [{from: 2020-01-01}]")
    ran = cli("diff", EVENTS, "--against", other)
    assert (ran.status, ran.stdout) == (2, "")
    assert "under the other prices" in ran.stderr
    assert "no schedule '4'" in ran.stderr


@pytest.mark.parametrize(
    ("arguments", "said"),
    [
        ([], "nothing to compare with"),
        (["--policy", "due_days=3"], "at least 15"),
        (["--policy", "late_charge=no"], "late_charges"),
        (["--policy", "due_days=20", "--policy", "due_days=21"], "given twice"),
        (["--against", "absent.yaml"], "absent.yaml"),
    ],
)
def test_bad_options_are_refused(cli, arguments, said):
    ran = cli("diff", EVENTS, *arguments)
    assert ran.status == 2
    assert said in ran.stderr
