"""What an explanation must show of a whole bill, a request and a disconnection."""

import pytest
from support.stories import ROOT, as_json, bill, event, opened, payment, story

from meterlaw.engine.explain.bearing import BEARS_ONLY_IF
from meterlaw.engine.explain.glossary import glossary
from meterlaw.engine.inference.registry import tariff_ids

WHOLE_BILLS = ROOT / "scenarios" / "acceptance" / "whole_bills.yaml"
FLOOD = {"start": "2025-01-05", "end": "2025-01-30", "cause": "flood", "curtailed_percent": 60}
FEBRUARY = opened(), bill("02-01", "feb", 100)


def readings(cli, *arguments):
    steps = as_json(cli, "explain", *arguments)["steps"]
    return {step["rule"] for step in steps if step["reading"] and not step["routine"]}


@pytest.mark.parametrize("asked", ["02-05", "01-31"], ids=["issued bill", "later bill"])
@pytest.mark.parametrize("code", ["force_majeure", "force_majeure_credit"])
def test_force_majeure_gives_its_thresholds(cli, tmp_path, code, asked):
    events = (
        event("read", "02-01", "feb", usage=500),
        event("force_majeure_requested", asked, "asked", **FLOOD),
    )
    text = cli("explain", story(tmp_path, opened(), *events), code).stdout
    assert "came to 60% (it must be at least 50%)" in text
    assert "came to 25 (it must be above 15)" in text


def test_a_correction_is_called_a_correction(cli, tmp_path):
    wrong = [{"date": "2025-02-01", "amount": 40}]
    found = event("underbilling_discovered", "03-20", "found", bills=wrong)
    path = story(tmp_path, *FEBRUARY, found, bill("05-01", "may", 100))
    assert (
        "$100.00 from the bill of February 1, 2025 + $40.00 from the correction of March 20, 2025"
        in cli("explain", path, "late_payment_charge").stdout
    )
    assert readings(cli, path, "underbilling_charge") == set()


def test_a_reading_that_changes_nothing_is_shown_only_in_full(cli, tmp_path):
    wrong = [{"date": "2025-02-01", "amount": 40}]
    path = story(tmp_path, *FEBRUARY, event("underbilling_discovered", "03-20", "e", bills=wrong))
    assert "reading" not in cli("explain", path, "underbilling_charge").stdout
    full = cli("explain", path, "underbilling_charge", "--full").stdout
    assert "on which this does not rest: The customer has as long to pay a correction" in full


@pytest.mark.parametrize(("paid", "bears"), [("02-20", False), ("03-01", True)])
def test_the_reading_of_the_billing_day_bears_only_on_a_payment_of_that_day(
    cli, tmp_path, paid, bears
):
    events = bill("02-01", "feb", 100), payment(paid, "part", 30), bill("03-01", "mar", 100)
    path = story(tmp_path, opened("pacificorp-wa", "16"), *events)
    assert readings(cli, path, "late_payment_charge") == ({"find_arrears"} if bears else set())


@pytest.mark.parametrize(("day", "bears"), [("2025-03-01", True), ("2025-02-01", False)])
def test_the_reading_of_a_ratchet_bears_only_where_it_raises_the_demand(cli, day, bears):
    which = "--scenario", 6, "--account", "shop", "--date", day
    assert (
        "hold_demand_to_ratchet" in readings(cli, WHOLE_BILLS, "demand_charge", *which)
    ) == bears


def test_each_rule_whose_reading_may_not_bear_has_one():
    assert BEARS_ONLY_IF.keys() <= {
        rule for each in tariff_ids() for rule in glossary(each).readings
    }


@pytest.mark.parametrize(
    ("which", "said"),
    [
        ((4, "split:read-2025-01-31-062ba0f4:energy_charge"), "Peak (weekdays 17:00-21:00) takes"),
        ((5, "0de4e733:demand_charge-2"), "highest demand in peak (weekdays 13:00-21:00) is 80 kW"),
        ((6, "acd2f613:demand_charge"), "kW on the bill of February 1, 2025"),
        ((6, "acd2f613:demand_charge"), "\n2025-02-01  The meter was read"),
        ((3, "rider-6"), "Its base: "),
        ((13, "f30dcf9f:bill"), "− 200 in the bank after the bill of March 1, 2025"),
    ],
)
def test_a_line_shows_its_hours_its_peak_its_ratchet_its_base_and_the_bank(cli, which, said):
    assert said in cli("explain", WHOLE_BILLS, "--scenario", *which).stdout


def test_a_period_s_peak_is_explained_without_the_ratchet(cli):
    found = as_json(cli, "explain", WHOLE_BILLS, "--scenario", 5, "0de4e733:demand_charge-2")
    assert "hold_demand_to_ratchet" not in {s["rule"] for s in found["steps"] if not s["routine"]}


def test_the_amount_due_is_derived(cli, tmp_path):
    path = story(tmp_path, *FEBRUARY, payment("02-10", "part", 30), bill("03-01", "mar", 50))
    assert (
        "Previous balance $100.00 − payment $30.00 + new charges $51.40 = $121.40 due"
        in cli("explain", path, "mar:bill").stdout
    )


def test_a_disconnection_opens_on_every_condition_and_the_unmet_come_first(cli, tmp_path):
    notice = event("disconnect_notice_issued", "02-25", "first", days=20, due_date="2025-03-14")
    path = story(tmp_path, *FEBRUARY, notice, event("disconnection_requested", "03-19", "asked"))
    events, conditions = cli("explain", path, "disconnection").stdout.split("\n\n")[1:3]
    assert "bill of $100.00" in events
    assert "A 20-day notice of disconnection was issued" in events
    heading, unmet, *met = conditions.splitlines()
    assert heading == "Conditions:"
    assert unmet.startswith("- Not met: a five-day notice was served")
    assert [line.startswith("- Met: ") and "[OAR 860-021-" in line for line in met] == [True] * 7
    assert "served by mail on February 26, 2025" in conditions
