"""A payment counts from its date, however late it arrives. The late charge here is 2%."""

from decimal import Decimal

import pytest
from support.accounts import CG, IP, PO, PW, RM, Account, amounts, coded, only

REVERSAL = "late_payment_reversal"


@pytest.mark.parametrize("tariff", [PO, IP, PW, RM])
@pytest.mark.parametrize("day", ["02-10", "02-28", "03-01"])
def test_a_charge_that_it_would_have_prevented_is_reversed_and_linked(tariff, day):
    account = Account(tariff)
    charge = only(account.bill("02-01", "03-01"), "late_payment_charge")
    outcomes = account.pay(day, 100)
    assert amounts(outcomes, REVERSAL) == ["-2.00"]
    assert only(outcomes, REVERSAL).reverses == charge.id
    assert only(outcomes, "payment_applied").balance == 100
    assert only(account.bill("04-01"), "late_payment_charge").base == 100


def test_one_dated_after_the_bill_reverses_nothing():
    account = Account(PO)
    account.bill("02-01", "03-01")
    account.send("tick", "03-20")
    assert not coded(account.pay("03-02", 100), REVERSAL)


@pytest.mark.parametrize(("day", "past_due", "current"), [("02-16", 0, 100), ("02-17", 100, 0)])
def test_it_is_split_as_on_its_own_day(day, past_due, current):
    account = Account(CG)
    account.bill("02-01", "03-01")
    applied = only(account.pay(day, 100), "payment_applied")
    assert (applied.past_due, applied.current, applied.balance) == (past_due, current, 100)


def test_part_payments_reverse_their_parts_and_never_more_than_the_charge():
    account = Account(PW)
    account.bill("02-01", "03-01")
    assert amounts(account.pay("02-10", 30), REVERSAL) == ["-0.60"]
    assert amounts(account.pay("02-11", 90), REVERSAL) == ["-1.40"]
    assert not coded(account.pay("02-12", 10), REVERSAL)


def test_a_later_charge_loses_what_fell_on_the_reversed_one():
    account = Account(PW)
    charges = coded(account.bill("02-01", "03-01", "04-01"), "late_payment_charge")
    reversals = coded(account.pay("02-10", 100), REVERSAL)
    # April's 4.04 fell on 202, and should have fallen on 100.
    assert amounts(reversals, REVERSAL) == ["-2.00", "-2.04"]
    assert [each.reverses for each in reversals] == [each.id for each in charges]


def test_a_charge_already_paid_comes_back_as_a_credit():
    account = Account(PW)
    account.bill("02-01", "03-01")
    account.pay("03-05", 202)
    assert only(account.pay("02-10", 100), "payment_applied").balance == -102


def test_a_reversed_charge_does_not_hold_back_the_next():
    account = Account(PW)
    account.bill("02-01", "03-01")
    account.pay("02-10", 100)
    assert amounts(account.bill("03-18"), "late_payment_charge") == ["2.00"]


def test_a_balance_brought_under_the_threshold_loses_its_whole_charge():
    account = Account(PO, policy={"residential_late_basis": "balance_200"})
    account.bill("02-01", "03-01", amount=200)
    assert amounts(account.pay("02-10", "0.01"), REVERSAL) == ["-4.00"]


def test_an_agency_is_repaid_at_its_own_rate():
    account = Account(IP, state_agency_claim=True, **{"class": "government"})
    account.bill("02-01", "04-01", amount=900)
    assert amounts(account.pay("03-01", 300), REVERSAL) == ["-2.00"]


def test_a_reversal_on_a_plan_comes_out_of_the_plan_balance():
    account = Account(PO)
    account.send("budget_plan_requested", "01-02", annual_usage=6000)
    account.bill("02-01", "03-01", amount=200)
    assert amounts(account.pay("02-10", 80), REVERSAL) == ["-1.60"]
    account.pay("03-10", 80)
    bill = only(account.bill("04-01", amount=200), "bill")
    assert (bill.amount_due, bill.balance) == (80, 440)


def test_on_a_plan_a_later_charge_never_fell_on_the_reversed_one():
    account = Account(PO)
    account.send("budget_plan_requested", "01-02", annual_usage=6000)
    account.bill("02-01", "03-01", "04-01", amount=200)
    # April's 3.20 fell on two plan amounts, and should have fallen on one.
    assert amounts(account.pay("02-10", 80), REVERSAL) == ["-1.60", "-1.60"]


def test_a_payment_that_would_have_kept_a_washington_plan_takes_back_the_whole_charge():
    account = Account(PW)
    account.send("budget_plan_requested", "01-02", annual_usage=6000)
    assert amounts(account.bill("02-01", "03-01", "04-01"), "late_payment_charge") == ["3.20"]
    assert amounts(account.pay("02-10", 80), REVERSAL) == ["-3.20"]


def test_a_payment_that_makes_an_agreement_current_takes_back_the_whole_charge():
    account = Account(PO)
    account.bill("02-01", amount=600)
    account.send("time_payment_agreed", "02-05", months=6)
    account.bill("03-01", "04-01", amount=50)
    assert amounts(account.pay("03-10", 150), REVERSAL) == ["-3.00"]


def test_a_late_payment_that_is_returned_reopens_its_bill():
    account = Account(PW)
    account.bill("02-01", "03-01")
    account.pay("02-10", 100, id="p1")
    account.send("payment_returned", "03-05", payment="p1")
    outcomes = account.bill("04-01")
    assert only(outcomes, "late_payment_charge").base == 200
    assert only(outcomes, "bill").balance == 324


def failed_after_a_notice():
    account = Account(PO)
    account.bill("02-01", amount=200)
    account.send("disconnect_notice_issued", "02-25", due_date="2025-03-03")
    account.pay("03-02", 200, id="p1")
    account.send("payment_returned", "03-04", payment="p1")
    assert only(account.send("tick", "03-06"), "disconnection").result == "eligible"
    return account


def test_a_cure_made_in_time_withdraws_the_disconnection():
    account = failed_after_a_notice()
    assert not coded(account.pay("03-05", Decimal("199.99")), "disconnection")
    assert only(account.pay("03-05", Decimal("0.01")), "disconnection").result == "ineligible"
    assert not account.send("tick", "03-20")


def test_a_cure_made_a_day_late_does_not():
    assert not coded(failed_after_a_notice().pay("03-06", 200), "disconnection")


def test_a_payment_dated_before_the_notice_did_not_follow_it():
    account = Account(PO)
    account.bill("02-01", amount=200)
    account.send("disconnect_notice_issued", "02-25", due_date="2025-03-03")
    account.pay("02-24", 50, id="p1")
    assert not coded(account.send("payment_returned", "03-04", payment="p1"), "payment_failed")
