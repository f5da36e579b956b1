"""Each letter gives its reader the dates and amounts that its fields hold."""

import re

from support.accounts import CG, PO, PW, Account, only


def assert_says(outcomes, code, *phrases):
    text = only(outcomes, code).text
    assert [phrase for phrase in phrases if phrase not in text] == [], text
    assert not re.search(r"None|Decimal|[{}]|\w_\w", text)


def rows_of(bill):
    found = re.findall(r"^ *(\S.*?) {2,}(-?\$[\d,]+\.\d\d)$", bill.text, re.MULTILINE)
    return dict(found)


def test_a_gas_bill_shows_all_that_cascades_rule_lists():
    account = Account(CG, town="Bend", reading=1000)
    assert_says(
        account.send("read", "01-31", reading=1150),
        "bill",
        "January 1, 2025 to January 31, 2025",
        "1000 to 1150",
        "140 therms",  # 150 × 520/500 × 13.20/14.73 = 139.8
        "150 ccf",
        "schedule flat",
        "February 15, 2025",
        "$44.00",
        "illustrative",
    )


def test_only_an_estimated_bill_is_marked_so():
    account = Account(PW)
    assert "estimate" not in only(account.send("read", "01-31", usage=300), "bill").text.lower()
    assert_says(account.send("missed_read", "03-02"), "bill", "300 kWh (ESTIMATED)")


def test_a_plan_bill_shows_the_usage_its_charge_the_balance_and_the_installment():
    account = Account(CG)
    account.send("budget_plan_requested", "01-02", annual_usage=6000)
    account.send("read", "01-31", therms=900)
    account.pay("02-10", 80)
    outcomes = account.send("read", "03-02", therms=700)
    assert_says(outcomes, "bill", "700 therms")
    rows = rows_of(only(outcomes, "bill"))
    assert (rows["New charges"], rows["Account balance"]) == ("$100.00", "$140.00")
    assert rows["Amount due by March 17, 2025"] == "$80.00"
    assert [amount for label, amount in rows.items() if "plan" in label] == ["$80.00"]


def test_a_direct_access_bill_states_regulated_charges_apart_and_the_outage_number():
    account = Account(PO, direct_access=True)
    account.send("ess_charges_received", "01-20", amount=700, details="7,000 kWh of wind")
    outcomes = account.send("read", "01-31", usage=700)
    assert_says(outcomes, "bill", "Pacific Power", "7,000 kWh of wind", "toll-free", "508-5088")
    rows = rows_of(only(outcomes, "bill"))
    assert [amount for label, amount in rows.items() if "Regulated" in label] == ["$100.00"]
    assert [amount for label, amount in rows.items() if "supplier" in label] == ["$700.00"]


def test_the_supplier_is_told_of_remittances_corrections_and_net_credits():
    account = Account(PO, direct_access=True)
    account.send("ess_charges_received", "01-20", amount=30)
    account.bill("02-01")
    assert_says(account.pay("02-10", 130), "ess_remittance", "$30.00")
    bills = [{"date": "2025-02-01", "amount": 40}]
    corrected = account.send("overbilling_discovered", "02-11", bills=bills)
    assert_says(corrected, "ess_correction", "February 1, 2025", "-$40.00")
    account.send("ess_charges_received", "02-20", amount=30)
    shares = ("$30.00 to the supplier", "$20.00 to the customer")
    assert_says(account.bill("03-01", amount=-50), "net_credit", *shares)


def test_a_receipt_and_a_failed_payment_give_the_amounts_and_both_deadlines():
    account = Account(PO)
    account.bill("02-01", amount=200)
    account.send("disconnect_notice_issued", "03-01", due_date="2025-03-12")
    assert_says(account.pay("03-02", 150, id="p1"), "payment_applied", "$150.00", "$50.00")
    failed = account.send("payment_returned", "03-07", payment="p1")
    dates = ("March 2, 2025", "until March 10, 2025", "after March 12, 2025")
    assert_says(failed, "payment_failed", "$150.00", "disconnected", *dates)


def test_a_transfer_gives_the_amount_period_and_address_and_then_the_new_terms():
    account = Account(CG)
    account.bill("02-01", amount=600)
    account.send("time_payment_agreed", "02-05", months=6)
    period = {"period_start": "2024-03-01", "period_end": "2024-06-01"}
    found = account.send("prior_balance_found", "02-10", amount=420, address="1 Elm St", **period)
    assert_says(found, "transfer_notice", "$420.00", "1 Elm St", "March 1, 2024 to June 1, 2024")
    assert_says(found, "time_payment_terms", "$1,020.00", "6 installments", "$170.00")


def test_a_plans_letters_give_its_amount_and_why_it_ended():
    account = Account(PW)
    joined = account.send("budget_plan_requested", "01-02", annual_usage=6000)
    assert_says(joined, "budget_amount", "$80.00 a month", "500 kWh")
    assert_says(account.bill("02-01", "03-01", "04-01"), "budget_plan_ended", "past due", "$303.20")


def test_a_demand_for_an_actual_read_gives_the_period():
    missed = Account(PO).send("missed_read", "07-02", usage=100)
    assert_says(missed, "actual_read_required", "January 1, 2025 to July 2, 2025", "6 months")


def test_the_report_to_the_commission_gives_the_reason_and_its_deadline():
    found = Account(PW, **{"class": "commercial"}).send(
        "underbilling_discovered",
        "09-01",
        extension_reason="miswired transformers",
        bills=[{"date": "2025-02-01", "amount": 400}],
    )
    phrases = ("miswired transformers", "$400.00", "February 1, 2025", "October 31, 2025")
    assert_says(found, "commission_report", *phrases)
