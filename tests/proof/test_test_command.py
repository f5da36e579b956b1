from pathlib import Path

import pytest

pytestmark = pytest.mark.usefixtures("toy")

CARD, CASH = "amount: 5, method: card", "amount: 5, method: cash"
FEE = "expect: [{code: special_read_charge, amount: 1.5}]"


def test_a_scenario_passes(cli, scenario):
    ran = cli("test", scenario(CARD, then=FEE))
    assert (ran.status, ran.stdout, ran.stderr) == (0, "1 passed, 0 failed\n", "")


def test_a_failure_shows_expected_beside_actual_at_its_line(cli, scenario):
    then = "expect:\n  - {code: special_read_charge, amount: 1.51, result: eligible}"
    ran = cli("test", scenario(f"id: p1, {CARD}", then=then))
    assert ran.status == 1
    assert "FAIL  case.yaml:1: A case" in ran.stdout
    assert "case.yaml:7: expected" in ran.stdout
    assert "from rule charge_fee (toy:A)" in ran.stdout
    rows = [line.split() for line in ran.stdout.splitlines()]
    assert ["!", "amount", "1.51", "1.50"] in rows
    assert ["!", "result", "eligible", "(absent)"] in rows


@pytest.mark.parametrize(("phrases", "status"), [("[Thank, you.]", 0), ("[Thank, me]", 1)])
def test_a_text_is_checked_by_phrases(cli, scenario, phrases, status):
    then = f"expect: [{{code: payment_applied, text: {phrases}}}]"
    assert cli("test", scenario("amount: 100", then=then)).status == status


def test_two_entries_cannot_share_an_outcome(cli, scenario):
    then = "expect:\n  - {code: special_read_charge}\n  - {code: special_read_charge}"
    ran = cli("test", scenario(CARD, then=then))
    assert ran.status == 1
    assert "case.yaml:8" in ran.stdout
    assert "went to line 7" in ran.stdout


def test_a_loose_entry_leaves_a_strict_one_its_outcome(cli, scenario):
    then = "expect: [{code: special_read_charge}, {amount: 1.50}]"
    assert cli("test", scenario(CARD, CASH, then=then)).status == 0


def test_a_missing_code_lists_those_given(cli, scenario):
    ran = cli("test", scenario(CARD, then="expect: [{code: payment_applied}]"))
    assert ran.status == 1
    assert "the codes given were special_read_charge" in ran.stdout


def test_a_forbidden_outcome_fails_even_where_it_is_expected(cli, scenario):
    ran = cli("test", scenario(CARD, then=f"{FEE}\nexpect_not:\n  - {{kind: charge}}"))
    assert ran.status == 1
    assert "case.yaml:8: expected no {kind: charge}" in ran.stdout
    assert "amount: 1.50" in ran.stdout


@pytest.mark.parametrize(
    ("payment", "text", "status", "shown"),
    [
        ("amount: 10000", "a fortune", 0, "1 passed"),
        ("amount: lots", "amount", 0, "1 passed"),
        ("amount: 5", "a fortune", 1, "but it was accepted"),
        ("amount: 10000", "a pittance", 1, "that is a fortune"),
        ("amount: 10000", "case.yaml", 1, "refused otherwise"),
    ],
)
def test_expect_error(cli, scenario, payment, text, status, shown):
    ran = cli("test", scenario(payment, then=f"expect_error: {text}"))
    assert ran.status == status
    assert shown in ran.stdout


def test_outcomes_before_an_expected_refusal_are_still_checked(cli, scenario):
    ran = cli("test", scenario(CASH, "amount: 10000", then=f"{FEE}\nexpect_error: fortune"))
    assert ran.status == 1


def test_a_misspelt_expectation_is_not_the_expected_error(cli, scenario):
    then = "expect_error: amount\nexpect: [{code: special_read_charge, amount: lots}]"
    assert cli("test", scenario(CARD, then=then)).status != 0


@pytest.mark.parametrize("entry", ["{cod: refund}", "{code: specal_read_charge}", "{}"])
def test_an_entry_that_could_never_fail_is_refused(cli, scenario, entry):
    ran = cli("test", scenario(CARD, then=f"expect_not:\n  - {entry}"))
    assert ran.status == 2
    assert "case.yaml:7" in ran.stderr


def test_bad_input_does_not_stop_the_other_scenarios(cli, scenario):
    scenario("amount: 10000", then=FEE)
    scenario(CASH, then=FEE)
    scenario(CARD, then=FEE)
    Path("broken.yaml").write_text("events:\n  - {type: [\n")
    ran = cli("test", ".")
    assert ran.status == 2
    assert ran.stdout.endswith("1 passed, 1 failed, 2 could not be run\n")
    assert "case.yaml:5" in ran.stderr
    assert "broken.yaml:2" in ran.stderr


def test_a_folder_gives_its_scenarios_once_and_nothing_else(cli, scenario):
    scenario(CARD, then=FEE, file="cases/deep/one.yml")
    scenario(CASH, then=FEE, file="cases/.hidden/two.yaml")
    Path("cases/prices.yaml").write_text("toy: [{from: 2000-01-01}]\n")
    Path("cases/deep/loop").symlink_to(Path("cases").resolve())
    ran = cli("test", "cases", "cases/deep/one.yml", "cases/prices.yaml")
    assert (ran.status, ran.stdout) == (0, "1 passed, 0 failed\n")
    assert "passed over" in ran.stderr


@pytest.mark.parametrize(
    ("path", "message"),
    [("empty", "no scenario was found"), ("gone.yaml", "no such file"), ("blank.yaml", "blank")],
)
def test_finding_nothing_is_no_pass(cli, scenario, path, message):
    Path("empty").mkdir()
    Path("blank.yaml").touch()
    ran = cli("test", path)
    assert ran.status == 2
    assert message in ran.stderr


def test_a_scenario_that_expects_nothing_is_warned_of(cli, scenario):
    ran = cli("test", scenario(CARD))
    assert ran.status == 0
    assert "case.yaml:1: this scenario expects nothing" in ran.stderr


def test_match_chooses_by_name(cli, scenario):
    scenario(CARD, then=FEE, name="By card")
    scenario(CASH, then=FEE, name="In cash")
    ran = cli("test", "case.yaml", "-v", "-k", "CARD")
    assert ran.stdout == "PASS  case.yaml:1: By card\n1 passed, 0 failed\n"
    assert cli("test", "case.yaml", "-k", "barter").status == 2


def test_a_name_cannot_drive_the_terminal(cli, scenario):
    ran = cli("test", scenario(CASH, then=FEE, name='"\\e[2Jgone\\nPASS"'))
    assert "\x1b" not in ran.stdout + ran.stderr
    assert "\nPASS" not in ran.stdout
    assert ran.status != 0


def test_a_ruleset_fault_names_the_scenario(cli, scenario, install):
    del install().parameters["fees"]
    ran = cli("test", scenario(CARD, then=FEE))
    assert ran.status == 3
    assert "no parameter 'fees'" in ran.stderr
    assert "case.yaml:1" in ran.stderr


@pytest.mark.parametrize(
    ("rule", "status", "said"),
    [
        ("send_receipt", 0, "1 passed"),
        ("charge_fee", 1, "case.yaml:1: expected rule charge_fee to be idle, but it fired"),
        ("charge_fees", 2, "Did you mean 'charge_fee'"),
    ],
)
def test_a_rule_may_be_expected_not_to_fire(cli, scenario, rule, status, said):
    ran = cli("test", scenario(CARD, then=f"expect_idle: [{rule}]"))
    assert ran.status == status
    assert said in ran.stdout + ran.stderr
