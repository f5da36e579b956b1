from datetime import date
from decimal import Decimal
from pathlib import Path

import pytest

EVENTS = """\
events:
  - {type: account_opened, date: 2025-01-01, account: 0123, tariff: pacificorp-or, schedule: 04}
  - {type: payment, id: 1.10, date: 2025-01-10, amount: 80}
"""


def test_identifiers_stay_as_typed(read):
    opening, payment = read("s.yaml", EVENTS).events
    assert (opening.schedule, payment.account, payment.id) == ("04", "0123", "1.10")


def test_each_document_is_a_scenario_with_its_own_faults(read):
    found = read("s.yaml", f"name: one\n{EVENTS}---\nname: two\nname: again\n{EVENTS}---\n")
    assert [(each.name, each.line, len(each.problems)) for each in found.sources] == [
        ("one", 1, 0),
        ("two", 6, 1),
    ]
    assert "s.yaml:7: duplicate key 'name', first on line 6" in found.errors


def test_a_scenario_may_be_json(read):
    content = '{\n"name": "n",\n"events": [\n{"type": "tick", "date": "2025-02-30"}]}'
    assert read("s.json", content).errors.startswith("s.json:4: account default: date:")


def test_prices_come_from_the_flag_a_path_or_the_scenario(read):
    def percent(found):
        sheet = found.sources[0].prices.sheet("pacificorp-or", date(2025, 1, 1))
        return sheet.prices["late_payment_percent"].value

    prices = "{pacificorp-or: [{from: 2010-01-01, late_payment_percent: 7}]}"
    Path("folder").mkdir()
    Path("folder/p.yaml").write_text(prices)
    assert percent(read("folder/s.yaml", f"prices: p.yaml\n{EVENTS}", prices=None)) == 7
    assert percent(read("s.yaml", f"prices: {prices}\n{EVENTS}", prices=None)) == 7
    assert percent(read("s.yaml", f"prices: absent.yaml\n{EVENTS}")) == 2
    absent = read("s.yaml", f"prices: absent.yaml\n{EVENTS}", prices=None)
    assert "s.yaml:1: prices: there is no price file 'absent.yaml'" in absent.errors


def test_one_order_of_dates_holds_for_events_and_prices(read):
    content = "prices: {cascade-or: [{from: 1/2/25}]}\nevents: [{type: tick, date: 1/2/25}]"
    found = read("s.yaml", content, prices=None, date_order="dmy")
    entry = found.sources[0].prices.entries["cascade-or"][0]
    assert entry.starts == found.events[0].date == date(2025, 2, 1)


def test_policy_is_laid_over_the_prices_of_its_own_scenario(read):
    found = read("s.yaml", f"policy: {{due_days: 20}}\n{EVENTS}---\n{EVENTS}")
    sheets = [each.prices.sheet("pacificorp-or", date(2025, 1, 1)) for each in found.sources]
    assert [sheet.policy["due_days"].value for sheet in sheets] == [20, 15]


def test_expectations_are_typed(read):
    entry = "{code: Bill, new_charges: $1.50, due_date: 2/3/25, estimated: no, schedule: 04}"
    (source,) = read("s.yaml", f"{EVENTS}expect:\n  - {entry}\n").sources
    assert source.expect[0].line == 5
    assert source.expect[0].fields == {
        "code": "bill",
        "new_charges": Decimal("1.50"),
        "due_date": date(2025, 2, 3),
        "estimated": False,
        "schedule": "04",
    }


@pytest.mark.parametrize(
    ("entry", "cause"),
    [
        ("{code: late_paymnet_charge}", "Did you mean 'late_payment_charge'?"),
        ("{code: bill, usgae: 5}", "Did you mean 'usage'?"),
        ("{kind: chrage}", "Did you mean 'charge'?"),
        ("{result: elligible}", "Did you mean 'eligible'?"),
        ("{reason: time_bared}", "Did you mean 'time_barred'?"),
        ("{clause: 'pacificorp-or:I.Z'}", "is not a clause"),
        ("{rule: no_such_rule}", "is not a rule"),
        ("{account: 123}", "Did you mean '0123'?"),
        ("{event: 1.1}", "Did you mean '1.10'?"),
        ("{recipients: [custmer]}", "Did you mean 'customer'?"),
        ("{code: bill, amount: 5}", "bill has no such field"),
        ("{code: bill, kind: charge}", "bill is never a charge"),
        ("{code: bill, usage: lots}", "'lots' is not a number"),
        ("{code: }", "this is empty"),
        ("{breakdown: [{amuont: 1}]}", "Did you mean 'amount'?"),
        ("{text: []}", "any text would match"),
        ("{text: [due, '']}", "any text would match"),
        ("{}", "names no field"),
        ("bill", "is not a mapping"),
    ],
)
def test_an_entry_that_could_never_match_does_not_pass_for_success(read, entry, cause):
    (problem,) = read("s.yaml", f"{EVENTS}expect_not:\n  - {entry}\n").problems
    assert problem.line == 5
    assert cause in str(problem)


def test_an_entry_may_name_what_only_another_tariff_gives(read):
    found = read("s.yaml", f"{EVENTS}expect_not: [{{code: commission_report}}]")
    assert (found.problems, found.sources[0].expect_not[0].fields["code"]) == (
        [],
        "commission_report",
    )


def test_a_faulty_expectation_is_never_the_expected_error(read):
    found = read("s.yaml", f"{EVENTS}expect_error: nonsense\nexpect_not: [{{code: nonsense}}]")
    assert found.problems
    assert found.sources[0].expect_error is None


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (f"{EVENTS}expcet: []", "s.yaml:4: expcet: 'expcet' is not a field here. Did you mean"),
        (f"{EVENTS}expect_error:", "s.yaml:4: expect_error: this is empty"),
        (f"{EVENTS}policy: {{due_days: 14}}", "policy.due_days: '14' must be at least 15"),
        ("name: nothing", "the scenario has no events"),
        (EVENTS.replace("80", "1,234.50"), "a comma ends a value"),
        (EVENTS.replace("  - ", "\t- "), "indent with spaces"),
        (EVENTS.replace("80", "!!python/name:os.name 1"), "tag"),
    ],
)
def test_faults_of_the_scenario_itself(read, content, cause):
    assert cause in read("s.yaml", content).errors


def test_a_text_may_be_a_list_of_phrases(read):
    (source,) = read("s.yaml", f"{EVENTS}expect: [{{text: [Thank you, 80]}}]").sources
    assert (source.problems, source.expect[0].fields) == ([], {"text": ["Thank you", "80"]})


@pytest.mark.parametrize(("order", "days"), [("date", [1, 5, 10]), ("arrival", [1, 10, 5])])
def test_events_may_apply_as_they_are_written(read, order, days):
    content = f"order: {order}\n{EVENTS}  - {{type: tick, date: 2025-01-05}}"
    assert [each.date.day for each in read("s.yaml", content).events] == days


def test_anchors_and_merges(read):
    content = (
        "events:\n- &p {type: payment, date: 2025-01-10, amount: 8}\n- {<<: *p, amount: 9}\n- *p"
    )
    assert [each.amount for each in read("s.yaml", content).events] == [8, 9, 8]
