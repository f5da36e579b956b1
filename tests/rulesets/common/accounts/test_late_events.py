"""Any other late event is refused where it would change an issued bill, and applied where not."""

import pytest
from support.accounts import PO, PW, TARIFFS, Account, amounts, coded, only

from meterlaw.facts.errors import InputError

WOULD_CHANGE_A_BILL = {
    "account_changed": {"schedule": "double"},
    "read": {"usage": 100},
    "missed_read": {"usage": 100},
    "service_ended": {"usage": 100},
    "bill_issued": {"amount": 50},
    "meter_exchanged": {"final_reading": 5, "new_reading": 0},
    "demand_determined": {"kw": 5},
    "payment_returned": {"payment": "p1"},
    "force_majeure_requested": {"start": "2025-01-20", "end": "2025-02-10", "cause": "flood"},
    "budget_plan_requested": {"annual_usage": 6000},
    "time_payment_agreed": {"months": 6},
    "ess_charges_received": {"amount": 70},
}


@pytest.mark.parametrize("tariff", TARIFFS)
@pytest.mark.parametrize("kind", WOULD_CHANGE_A_BILL)
def test_it_is_refused_pointing_to_the_corrections_and_changes_nothing(tariff, kind):
    account = Account(tariff)
    account.pay("01-10", 10, id="p1")
    account.bill("02-01", "03-01")
    before = account.engine.export_state()
    with pytest.raises(InputError, match="underbilling_discovered or overbilling_discovered"):
        account.send(kind, "02-28", **WOULD_CHANGE_A_BILL[kind])
    assert account.engine.export_state() == before


def test_no_payment_is_dated_before_the_opening():
    with pytest.raises(InputError, match="before the account opened"):
        Account(PO).engine.apply({"type": "payment", "date": "2024-12-31", "amount": 10})


def test_a_late_change_since_the_last_bill_is_in_force_from_its_date():
    account = Account(PW)
    account.pay("01-25", 10)
    account.send("account_changed", "01-11", schedule="double")
    # (30 + 60) × 10/30 + (60 + 120) × 20/30
    assert only(account.send("read", "01-31", usage=600), "bill").new_charges == 150


def test_changes_that_arrive_out_of_order_stand_in_the_order_of_their_dates():
    account = Account(PO)
    account.send("account_changed", "01-21", schedule="flat")
    account.send("account_changed", "01-11", schedule="double", paperless=True)
    bill = only(account.send("read", "01-31", usage=600), "bill")
    # 90 × 20/30 + 180 × 10/30 − 0.50
    assert (bill.schedule, str(bill.new_charges)) == ("flat", "119.50")


def test_a_late_read_sees_the_account_of_its_own_day():
    account = Account(PO)
    account.send("account_changed", "02-05", paperless=True, schedule="double")
    assert only(account.send("read", "01-31", usage=600), "bill").new_charges == 90


def test_a_late_bill_does_not_ask_for_what_has_since_been_paid():
    account = Account(PW)
    account.bill("02-01")
    account.pay("03-05", 100)
    assert only(account.bill("03-01"), "bill").amount_due == 100


def test_a_late_correction_is_applied_with_the_window_of_its_own_day():
    account = Account(PW)
    account.bill("09-01")
    bills = [{"date": "2025-01-15", "amount": 40}]
    outcomes = account.send("underbilling_discovered", "07-15", bills=bills)
    assert amounts(outcomes, "underbilling_charge") == ["40.00"]


def test_a_late_application_for_aid_is_refused_only_if_it_would_have_spared_a_charge():
    account = Account(PW)
    account.bill("01-02", "03-01")
    account.send("aid_applied", "01-29")
    with pytest.raises(InputError, match="overbilling_discovered"):
        account.send("aid_applied", "01-30")


def test_a_late_application_for_aid_spares_the_next_bill():
    account = Account(PW)
    account.bill("02-01")
    account.send("tick", "02-27")
    account.send("aid_applied", "02-20")
    assert not coded(account.bill("03-01"), "late_payment_charge")
