"""Letters, plan amounts, estimates and disconnections."""

import pytest
from support.stories import bill, event, opened, payment

FOUND = event(
    "underbilling_discovered", "02-10", "slow", bills=[{"date": "2025-02-01", "amount": 9}]
)
CORRECTED = [bill("02-01", "feb", 100), FOUND, event("tick", "06-30", "later")]
CHARGES = ["02-01 bill 100", "02-10 underbilling_charge 9"]
WASHINGTON = opened("pacificorp-wa", "16")


@pytest.mark.parametrize(
    ("opening", "day", "expected"),
    [
        (WASHINGTON, "04-11", []),
        (WASHINGTON, "04-12", ["late adjustment_notice"]),
        (opened(), "02-13", []),
        (opened(), "02-14", ["late adjustment_notice"]),
        (opened(), "02-06", ["missing adjustment_notice"]),
    ],
)
def test_a_letter_is_on_time_until_its_send_by_or_within_the_tolerance(
    utility, opening, day, expected
):
    assert utility.found([opening, *CORRECTED], [*CHARGES, f"{day} adjustment_notice"]) == expected


def test_a_code_of_notice_is_audited_only_if_the_files_hold_a_row_of_it(utility):
    events = [opened(), *CORRECTED, opened() | {"account": "b"}]
    assert utility.found(events, CHARGES) == []
    with_one = [*CHARGES, "b:02-01 adjustment_notice"]
    assert utility.found(events, with_one) == ["missing adjustment_notice"]
    assert utility.found(events, with_one, "--account", "a") == ["missing adjustment_notice"]


def test_two_letters_of_one_day_serve_two_notices(utility):
    events = [opened(), *CORRECTED, FOUND | {"id": "again", "date": "2025-02-11"}]
    rows = [*CHARGES, "02-11 underbilling_charge 9", "02-12 adjustment_notice"]
    assert utility.found(events, rows) == ["missing adjustment_notice"]
    assert utility.found(events, [*rows, rows[-1]]) == []


def test_an_old_balance_may_be_due_before_it_is_brought_forward(utility):
    old = event("balance_brought_forward", "01-01", "old", amount=9, bill_date="2024-11-01")
    events = [opened(), old | {"id": "new", "bill_date": "2025-01-01"}, old]
    assert utility.found(events, ["01-02 balance_brought_forward 18 due=01-03"]) == []


def test_a_letter_that_may_still_be_sent_is_unchecked(utility):
    rows = [*CHARGES, "01-05 adjustment_notice"]
    assert utility.found([WASHINGTON, *CORRECTED[:2]], rows) == ["unchecked adjustment_notice"]


PLAN = [opened(), event("budget_plan_requested", "01-10", "plan", annual_usage=6000)]


@pytest.mark.parametrize(
    ("amount", "expected"),
    [("59.50", []), ("", []), ("59.51", ["too_high"]), ("59.49", ["too_low"])],
)
def test_a_wrong_plan_amount_counts_no_money(utility, amount, expected):
    found = utility.audit(PLAN, [f"01-11 budget_amount {amount}"])
    assert [each["finding"] for each in found["findings"]] == expected
    assert (found["total"]["net"], found["refunds"]) == ("0.00", [])


def test_what_a_low_plan_amount_leaves_unpaid_follows_from_it(utility):
    events = [*PLAN, bill("02-01", "feb", 70), payment("02-05", "p", 40), bill("03-01", "mar", 70)]
    rows = ["01-10 budget_amount 40", "02-01 host_charges 70", "03-01 host_charges 70"]
    assert utility.found(events, rows) == ["too_low budget_amount", "<missing late_payment_charge"]


def estimates(months):
    missed = [event("missed_read", f"0{m}-01", f"m{m}", usage=100) for m in range(2, 2 + months)]
    paid = [payment(f"0{m}-05", f"p{m}", "14.75") for m in range(2, 2 + months)]
    return [opened("pacificorp-wa", "16", reading=0), *missed, *paid]


def test_a_run_of_estimates_is_one_finding_with_the_bill_that_ends_it(utility):
    rows = [f"0{month}-02 bill 14.75" for month in range(2, 9)]
    assert utility.found(estimates(4), rows[:4]) == []
    assert utility.found(estimates(6), rows[:4]) == []
    (still_open,) = utility.audit(estimates(6), rows[:6])["findings"]
    assert (still_open["date"], still_open["billed"], still_open["counted"]) == (
        "2025-06-01",
        "29.50",
        "0.00",
    )
    (run,) = utility.audit([*estimates(6), event("read", "08-01", "r", reading=700)], rows)[
        "findings"
    ]
    assert (run["finding"], run["code"], run["clause"]) == (
        "not_allowed",
        "estimated_bill",
        "pacificorp-wa:B",
    )
    assert run["counted"] == "15.50"  # two monthly charges


def notice(day, days, due):
    return event("disconnect_notice_issued", day, f"n{days}", days=days, due_date=f"2025-{due}")


NOTICES = [notice("03-03", 20, "03-24"), notice("03-18", 5, "03-26")]


@pytest.mark.parametrize(
    ("opening", "events", "day", "finding", "said"),
    [
        (opened(), NOTICES, "03-27", None, None),
        # Within the tolerance of a lawful day, and long after the last event.
        (opened(), NOTICES, "03-28", "not_allowed", "Friday"),
        (opened(), NOTICES[1:], "03-27", "not_allowed", "20-day"),
        (opened(), [*NOTICES, payment("03-26", "p", 100)], "03-27", "not_allowed", "past due"),
        (opened(), [*NOTICES, payment("03-28", "p", 100)], "03-27", None, None),
        (opened(), [*NOTICES, payment("03-27", "p", 100)], "03-27", "unchecked", "the hour"),
        (opened(medical_certificate=True), NOTICES, "03-27", "unchecked", "medical"),
        (WASHINGTON, [], "03-28", "unchecked", "collection file"),
        (opened(), [], "01-14", "unchecked", "balance_brought_forward"),
    ],
)
def test_a_disconnection_is_put_to_the_rules_on_its_own_date(
    utility, opening, events, day, finding, said
):
    rows = ["02-01 bill 100", f"{day} disconnection"]
    found = utility.audit([opening, bill("02-01", "feb", 100), *events], rows)["findings"]
    assert [each["finding"] for each in found] == [finding] * bool(finding)
    assert all(said in each["why"] for each in found)
