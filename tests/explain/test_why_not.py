import pytest
from support.stories import EVENTS, as_json, bill, event, opened, story


def roots(obstacles):
    return [root for each in obstacles for root in roots(each["because"]) or [each]]


def nearest(cli, path, code, *arguments):
    miss = as_json(cli, "explain", path, "--why-not", code, *arguments)["misses"][0]
    return miss, roots(miss["attempts"][0]["obstacles"])


@pytest.mark.parametrize("code", ["force_majeure", "force_majeure_credit", "schedule_change"])
def test_a_near_miss_gives_the_actual_and_the_needed_value(cli, code):
    miss, (root, *again) = nearest(cli, EVENTS, code)
    (check,) = root["checks"]
    assert all(each["checks"] == [check] for each in again)
    assert (miss["event"], root["clause"]) == ("flood", "pacificorp-or:I.I")
    assert (check["actual"], check["test"], check["needed"]) == ("49.9", "at least", 50)
    assert (
        "cut by 49.9%, and the tariff needs 50%" in cli("explain", EVENTS, "--why-not", code).stdout
    )


def test_an_exception_comes_first_under_its_own_clause(cli):
    miss, (root,) = nearest(cli, EVENTS, "late_payment_charge")
    assert (miss["account"], miss["event"]) == ("birch", "mar")
    assert (root["kind"], root["clause"]) == ("exception", "oar:860-021-0126")
    rules = [attempt["rule"] for attempt in miss["attempts"]]
    assert rules == ["charge_late_payment", "charge_state_agency"]


def test_it_says_where_the_outcome_did_happen(cli):
    found = as_json(cli, "explain", EVENTS, "--why-not", "late_payment_charge")
    assert [each["account"] for each in found["happened"]] == ["cedar", "dogwood"]


def test_every_exception_that_holds_is_given(cli, tmp_path):
    span = {"start": "2025-01-05", "end": "2025-01-15", "cause": "flood", "written": False}
    path = story(tmp_path, opened(), event("force_majeure_requested", "02-01", "asked", **span))
    _, found = nearest(cli, path, "force_majeure")
    assert {root["rule"] for root in found} == {
        "require_written_request",
        "require_long_curtailment",
    }


def test_company_policy_is_marked(cli, tmp_path):
    events = opened(), bill("02-01", "feb", 100), bill("03-01", "mar", 100)
    path = story(tmp_path, *events, policy={"late_charges": False})
    assert "company policy" in cli("explain", path, "--why-not", "late_payment_charge").stdout


def test_a_charge_that_rounds_to_nothing_says_so(cli, tmp_path):
    path = story(tmp_path, opened(), bill("02-01", "feb", "0.10"), bill("03-01", "mar", 100))
    _, (root,) = nearest(cli, path, "late_payment_charge", "--event", "mar")
    assert root["kind"] == "zero"
    assert "2% of $0.10" in root["text"]


def test_a_tariff_without_the_rule_says_so(cli, tmp_path):
    path = story(tmp_path, opened("cascade-or", "101"), bill("02-01", "feb", 100))
    text = cli("explain", path, "--why-not", "late_payment_charge").stdout
    assert "cascade-or has no rule that gives late_payment_charge" in text


def test_a_correction_is_no_near_miss_of_an_energy_charge_or_of_its_opposite(cli):
    for code in ("energy_charge", "overbilling"):
        found = as_json(cli, "explain", EVENTS, "--why-not", code, "--account", "cedar")
        assert found["misses"] == []


def test_full_lists_every_event(cli):
    arguments = "explain", EVENTS, "--why-not", "paperless_credit", "--account", "dogwood"
    assert [(m["event"], m["alike"]) for m in as_json(cli, *arguments)["misses"]] == [("feb", 1)]
    assert [m["event"] for m in as_json(cli, *arguments, "--full")["misses"]] == ["feb", "mar"]


@pytest.mark.parametrize(
    ("arguments", "said"),
    [
        (["late_charge"], "Did you mean 'late_payment_charge'?"),
        (["bill", "--event", "nope"], "no event fits 'nope'"),
    ],
)
def test_a_wrong_code_or_event_is_refused(cli, arguments, said):
    ran = cli("explain", EVENTS, "--why-not", *arguments)
    assert ran.status == 2
    assert said in ran.stderr
