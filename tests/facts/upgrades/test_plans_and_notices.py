"""Plans, agreements and notices carry on from states that the first release exported.

Unless a test says otherwise, a bill of 200.00 on 1 February 2025 was followed by a five-day notice
on 25 February, due on 3 March.
"""

from datetime import date
from pathlib import Path

import pytest
from support.accounts import BOOK, coded, only

from meterlaw.engine import Engine

STATES = Path(__file__).parent / "fixtures" / "plans_first_release.jsonl"


@pytest.fixture
def engine():
    engine = Engine(BOOK)
    for state in STATES.read_text().splitlines():
        engine.load_state(state)
    return engine


@pytest.fixture
def send(engine):
    def send(account, kind, day, **fields):
        event = {"type": kind, "account": account, "date": f"2025-{day}", **fields}
        return engine.apply(event).outcomes

    return send


def test_an_open_notice_counts_toward_a_disconnection(send):
    send("noticed", "disconnect_notice_issued", "02-26", days=20, due_date="2025-03-10")
    assert only(send("noticed", "disconnection_requested", "03-19"), "disconnection").reason is None


def test_an_open_notice_bears_on_a_new_payment(send):
    send("noticed", "payment", "03-02", amount=200, id="new")
    assert coded(send("noticed", "payment_returned", "03-04", payment="new"), "payment_failed")


def test_the_return_of_an_old_payment_opens_the_notice_that_it_closed(send):
    failed = only(send("paid", "payment_returned", "03-04", payment="p"), "payment_failed")
    assert failed.cure_by == date(2025, 3, 5)


def test_a_notice_that_was_met_is_closed_though_a_later_bill_is_owed(send):
    assert not coded(send("met", "payment_returned", "03-20", payment="p"), "payment_failed")


def test_the_time_to_pay_again_runs_on(engine, send):
    assert engine.next_tick("curing") == date(2025, 3, 6)
    assert only(send("curing", "tick", "03-06"), "disconnection").earliest == date(2025, 3, 6)


def test_a_payment_that_failed_under_the_first_release_can_be_reinstated(engine, send):
    send("curing", "payment_reinstated", "03-05", payment="p")
    assert engine.next_tick("curing") is None


@pytest.mark.parametrize(("account", "reason"), [("lapsed", None), ("paid-up", "no_notice")])
def test_an_old_decision_spares_the_notices_only_while_its_arrears_last(send, account, reason):
    decision = only(send(account, "disconnection_requested", "05-06"), "disconnection")
    assert decision.reason == reason


def test_a_new_agreement_runs_beside_an_old_one(send):
    """Five installments of 100.00 are left, and the last was billed on 1 February."""
    assert only(send("agreed", "bill_issued", "02-10", amount=90), "bill").installment is None
    send("agreed", "time_payment_agreed", "02-11", months=3, amount=90)
    bill = only(send("agreed", "bill_issued", "03-01", amount=0), "bill")
    assert (bill.installment, bill.amount_due, bill.balance) == (130, 130, 590)


def test_an_old_review_is_settled_afterwards(send):
    """Twelve bills of 70.00 against 80.00 left a credit of 120.00, and an amount of 60.00."""
    given = send("reviewed", "budget_settlement_requested", "01-10")
    assert (only(given, "refund").amount, only(given, "budget_amount").amount) == (120, 70)


@pytest.mark.parametrize(("paid", "endings"), [("1.00", 0), ("0.99", 1)])
def test_old_payments_count_toward_the_plan_amounts_first(send, paid, endings):
    """79.00 of a plan amount of 80.00 went to a correction, and 100.00 preceded the plan."""
    send("corrected", "payment", "02-06", amount=paid)
    given = send("corrected", "bill_issued", "03-01", amount=100)
    assert len(coded(given, "budget_plan_ended")) == endings
