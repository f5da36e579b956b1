import re

import pytest
from support.stories import EVENTS, as_json, bill, event, opened, payment, story

LATE = "dogwood:mar:late_payment_charge"


def earlier(found):
    return [cause["event"] for cause in found["earlier"]]


def told(found):
    return [step for step in found["steps"] if not step["routine"]]


def results(found):
    return " ".join(result for step in told(found) for result in step["results"])


def test_a_late_charge_goes_back_to_the_bill_the_check_and_its_return(cli):
    found = as_json(cli, "explain", EVENTS, LATE)
    assert earlier(found) == ["feb", "check-101", "bounced"]
    assert "2% of $75.00 = $1.50" in found["steps"][-1]["results"][0]
    assert found["steps"][-1]["clause"] == "pacificorp-or:I.D"


def test_a_price_has_its_date_and_source_and_policy_is_marked(cli):
    text = cli("explain", EVENTS, LATE).stdout
    assert "Price: Late payment = 2% (illustrative prices, from 2020-01-01)." in text
    assert "Company policy: Late charges = yes (default policy)." in text


def test_a_tariff_figure_has_its_date_and_clause(cli):
    text = cli("explain", EVENTS, "underbilling_charge").stdout
    assert re.search(r"Tariff: .* = 6 \(pacificorp-wa:D, from 2016-08-19\)", text)


def test_the_read_behind_a_late_charge_is_shown_only_in_full(cli):
    assert "600 kWh" not in cli("explain", EVENTS, LATE).stdout
    full = cli("explain", EVENTS, LATE, "--full").stdout
    assert "600 kWh" in full
    assert "rule charge_late_payment" in full


def test_one_block_is_explained_without_the_other(cli):
    second = results(as_json(cli, "explain", EVENTS, "alder:feb:energy_charge-2"))
    assert "181 kWh × $0.12 = $21.72" in second
    assert "$101.90" not in second


def test_settled_bills_are_no_cause_and_a_part_payment_is(cli, tmp_path):
    path = story(
        tmp_path,
        *(opened(), bill("02-01", "feb", 100), payment("02-05", "all", 100)),
        *(bill("03-01", "mar", 100), payment("03-05", "part", 30), bill("04-01", "apr", 100)),
    )
    assert earlier(as_json(cli, "explain", path, "late_payment_charge")) == ["mar", "part"]


def test_an_exemption_goes_back_to_the_change_that_brought_it(cli, tmp_path):
    path = story(
        tmp_path,
        *(opened(), event("account_changed", "01-10", "qualified", low_income=True)),
        event("account_changed", "01-20", "moved", third_party="A neighbor"),
        *(bill("02-01", "feb", 100), bill("03-01", "mar", 100)),
    )
    causes = earlier(as_json(cli, "explain", path, "late_payment"))
    assert {"qualified", "feb"} <= set(causes)
    assert "moved" not in causes


def test_a_disconnection_goes_back_to_the_notice(cli, tmp_path):
    path = story(
        tmp_path,
        *(opened(), bill("02-01", "feb", 100)),
        event("disconnect_notice_issued", "02-20", "notice", due_date="2025-02-26"),
        payment("02-24", "check", 100),
        *(event("payment_returned", "02-27", "back", payment="check"), event("tick", "03-10", "t")),
    )
    assert earlier(as_json(cli, "explain", path, "disconnection")) == ["notice", "check", "back"]


def test_a_true_up_shows_our_reading_the_estimate_and_the_arithmetic(cli, tmp_path):
    path = story(
        tmp_path,
        *(opened(reading=0), event("missed_read", "01-31", "missed", usage=500)),
        event("read", "03-02", "actual", reading=600),
    )
    found = as_json(cli, "explain", path, "estimate_adjustment")
    assert "missed" in earlier(found)
    assert "300 kWh × $0.10 = $30.00" in results(found)
    assert found["steps"][-1]["basis"] == "reading"
    assert "Our reading: " in cli("explain", path, "estimate_adjustment").stdout


def test_a_bill_leaves_out_the_lines_of_the_periods_that_it_trues_up(cli, tmp_path):
    path = story(
        tmp_path,
        *(opened(reading=0), event("missed_read", "01-21", "missed", usage=500)),
        event("read", "03-02", "actual", reading=600),
    )
    lines = results(as_json(cli, "explain", path, "actual:bill"))
    assert "400 kWh × $0.10" in lines
    assert "200 kWh × $0.10" not in lines


def test_an_answer_goes_back_to_its_review(cli, tmp_path):
    span = {"start": "2025-01-05", "end": "2025-01-30", "cause": "other"}
    answer = {"review": "a:asked:force_majeure", "result": "eligible"}
    path = story(
        tmp_path,
        *(opened(), event("force_majeure_requested", "02-01", "asked", **span)),
        event("review_answered", "02-05", "answered", **answer),
    )
    assert earlier(as_json(cli, "explain", path, "answered:force_majeure")) == ["asked"]


def test_a_granted_request_lists_the_exceptions_that_were_checked(cli, tmp_path):
    span = {"start": "2025-01-05", "end": "2025-01-30", "cause": "flood"}
    path = story(tmp_path, opened(), event("force_majeure_requested", "02-01", "asked", **span))
    _, checked = cli("explain", path, "force_majeure").stdout.split("Checked, and not in the way:")
    assert "in writing" in checked


@pytest.mark.parametrize(
    ("arguments", "said"),
    [
        (["late_payment_charge"], "fits 2 outcomes"),
        (["late_paymnt_charge"], LATE),
        (["late_payment_charge", "--account", "dogwod"], "Did you mean 'dogwood'?"),
        (["dogwod:mar:bill"], "Did you mean 'dogwood'?"),
        (["bill", "--date", "2030-01-01"], "no outcome here"),
        (["bill", "--scenario", "2"], "no scenario 2"),
        (["bill", "--store", "x.db"], "Give files or a store"),
        ([], "alder:feb:bill"),
    ],
)
def test_an_outcome_that_is_not_picked_out_is_refused_with_the_way_on(cli, arguments, said):
    ran = cli("explain", EVENTS, *arguments)
    assert (ran.status, ran.stdout) == (2, "")
    assert said in ran.stderr


@pytest.mark.parametrize(
    "arguments",
    [["late_payment_charge", "--account", "dogwood"], ["dogwood:mar:late"]],
)
def test_a_code_or_part_of_an_id_will_do(cli, arguments):
    assert as_json(cli, "explain", EVENTS, *arguments)["outcome"]["id"] == LATE


def test_scenarios_that_share_an_id_are_told_apart(cli, tmp_path):
    one = story(tmp_path, opened(), bill("02-01", "feb", 10), name="one.json")
    two = story(tmp_path, opened(), bill("02-01", "feb", 20), name="two.json")
    assert "--scenario 2" in cli("explain", one, two, "a:feb:bill").stderr
    found = as_json(cli, "explain", one, two, "a:feb:bill", "--scenario", "2")
    assert found["outcome"]["new_charges"] == "20.00"


def test_a_scenario_that_expects_a_refusal_shows_it_when_chosen(cli, tmp_path):
    good = story(tmp_path, opened(), bill("02-01", "feb", 10), name="good.json")
    bad = story(tmp_path, bill("02-01", "feb", 10), name="bad.json", expect_error="account_opened")
    assert cli("explain", good, bad, "bill").status == 0
    assert "account_opened" in cli("explain", good, bad, "bill", "--scenario", "2").stderr
