from datetime import date
from decimal import Decimal
from pathlib import Path

import pytest

RECEIPT = "expect: [{code: payment_applied}]"
NO_RECEIPT = "expect_not: [{code: payment_applied}]"


@pytest.fixture
def mutate(tool, toy, capsys):
    def run(*arguments):
        status = tool("mutate").main(["case.yaml", "--jobs=2", *arguments])
        return status, capsys.readouterr().out.splitlines()

    return run


@pytest.mark.parametrize(
    ("value", "changed"),
    [
        (6, [7, 5]),
        (Decimal("0.81"), [Decimal("0.82"), Decimal("0.80")]),
        (date(2025, 1, 1), [date(2025, 1, 2), date(2024, 12, 31)]),
        (("a", "b"), [("b",), ("a",)]),
        ({1: 2}, [{1: 3}, {1: 1}]),
        ("555-0100", ["555-010~"]),
    ],
)
def test_changes_are_the_least_each_way(tool, value, changed):
    assert [each for _, each in tool("mutation.parameters").changes_of(value)] == changed


def test_each_entry_of_a_table_must_be_expected(mutate, scenario):
    scenario("amount: 5, method: card", then="expect: [{amount: 1.50}]")
    scenario("amount: 5, method: cash", then="expect: [{code: special_read_charge}]")
    assert mutate("-k", "toy fees") == (
        1,
        [
            "toy fees: [cash] 2.00 -> 2.01 (not noticed at case.yaml:5)",
            "toy fees: [cash] 2.00 -> 1.99 (not noticed at case.yaml:5)",
            "4 changes tried; 2 that no scenario notices.",
        ],
    )


def test_a_threshold_needs_a_scenario_on_each_side(mutate, scenario):
    scenario("date: 2025-05-31, amount: 100", then=RECEIPT)
    scenario("date: 2025-06-01, amount: 50", then=RECEIPT)
    status, lines = mutate("-k", "toy receipt_from")
    assert (status, [line.split(" (not")[0] for line in lines[:-1]]) == (
        1,
        [
            "toy receipt_from: 50 -> 49 (from 2025-06-01)",
            "toy receipt_from: in force from 2025-06-01 -> 2025-05-31",
            "toy receipt_from: 100 -> 99",
        ],
    )
    # The condition fails in these, so the trace does not show that they read the parameter.
    scenario("date: 2025-05-31, amount: 99", then=NO_RECEIPT)
    scenario("date: 2025-06-01, amount: 49", then=NO_RECEIPT)
    assert mutate("-k", "toy receipt_from")[0] == 0


def test_a_first_value_is_only_made_to_start_later(tool, install):
    tariff = install(parameters=lambda text: text.replace("undated", "2020-01-01"))
    changes = [how for how, _ in tool("mutation.parameters").mutants_of(tariff.parameters["fees"])]
    assert [how for how in changes if "in force" in how] == [
        "in force from 2020-01-01 -> 2020-01-02"
    ]


def test_an_unread_parameter_is_listed_and_the_tariff_left_as_it_was(mutate, scenario, toy):
    before = dict(toy.parameters)
    scenario("amount: 100", then=RECEIPT)
    assert "toy fees: [card] 1.50 -> 1.51 (no scenario turns on it)" in mutate()[1]
    assert toy.parameters == before


def test_failing_scenarios_prove_nothing(mutate, scenario):
    scenario("amount: 1", then=RECEIPT)
    assert mutate() == (2, [])


def test_a_dropped_test_is_noticed_only_where_it_alone_held_the_rule_back(mutate, scenario):
    scenario("amount: 100", then=RECEIPT)
    dropped = "send_receipt: when Payment(amount at least receipt_from)"
    status, lines = mutate("-k", "send_receipt")
    assert status == 1
    assert lines[0].endswith(f"{dropped} (no scenario turns on it)")
    scenario("amount: 99", then="expect_not: [{code: special_read_charge}]")
    assert mutate("-k", "send_receipt")[1][0].endswith(f"{dropped} (not noticed at case.yaml:12)")
    scenario("amount: 99", then=NO_RECEIPT)
    assert mutate("-k", "send_receipt") == (0, ["1 changes tried; 0 that no scenario notices."])


def test_a_condition_that_another_implies_is_listed(mutate, scenario):
    scenario("amount: 100", then=RECEIPT)
    scenario("amount: 10000", then="expect_error: that is a fortune")
    status, lines = mutate("--only=conditions", "-k", "refuse_fortune")
    assert (status, len(lines)) == (1, 2)
    assert "when Payment(amount above waive_below)" in lines[0]


def test_any_tariff_may_notice_a_shared_condition(mutate, scenario, install):
    install("other")
    scenario("amount: 99", then=NO_RECEIPT, tariff="other")
    assert mutate("-k", "send_receipt")[0] == 0
    assert mutate("-k", "send_receipt", "--tariff=toy")[0] == 1


def test_an_unless_is_dropped_too(tool, scenario, capsys):
    case = """\
name: A low-income household
prices: {pacificorp-or: [{from: 2000-01-01, late_payment_percent: 2}]}
events:
  - {type: account_opened, date: 2025-01-01, tariff: pacificorp-or, schedule: a, low_income: true}
  - {type: bill_issued, date: 2025-02-01, amount: 100}
  - {type: bill_issued, date: 2025-03-01, amount: 100}
"""

    def unnoticed(expectation):
        Path("late.yaml").write_text(case + expectation)
        tool("mutate").main(["late.yaml", "-k", "charge_late_payment: unless LateExemption"])
        return capsys.readouterr().out.count("not noticed at late.yaml:6")

    assert unnoticed("expect: [{code: bill}]") > unnoticed("expect: [{code: bill, balance: 200}]")
