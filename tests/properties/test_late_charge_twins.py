"""Once a mistake is put right, an account owes what its twin does, on which it was never made."""

import pytest
from hypothesis import given
from hypothesis import strategies as st
from properties.running import seeded
from support.accounts import IP, PO, PW, RM, Account, only

pytestmark = pytest.mark.slow

DOLLARS = st.integers(1, 400)
# Each month's bill, and what is paid in it.
MONTHS = st.lists(st.tuples(DOLLARS, st.just(0) | DOLLARS), min_size=3, max_size=7)
TERMS = st.sampled_from(
    [
        *((tariff, {}) for tariff in (PO, IP, PW, RM)),
        (PO, {"policy": {"residential_late_basis": "balance_200"}}),
        (IP, {"policy": {"residential_late_basis": "two_months"}}),
        (IP, {"class": "government", "state_agency_claim": True}),
        (RM, {"class": "government"}),
    ]
)


def billed(terms, months, meanwhile=lambda account, month: None):
    account = Account(terms[0], **terms[1])
    for month, (amount, paid) in enumerate(months, 2):
        account.bill(f"{month:02}-01", amount=amount)
        if paid:
            account.pay(f"{month:02}-10", paid, id=f"paid-{month}")
        meanwhile(account, month)
    return account


def balance(account):
    return only(account.pay("09-01", 1), "payment_applied").balance


@seeded(40)
@given(TERMS, MONTHS, st.integers(0, 2), DOLLARS)
def test_an_over_billing_leaves_no_late_charge_behind(terms, months, wrong, excess):
    overbilled = [(bill + excess * (n == wrong), paid) for n, (bill, paid) in enumerate(months)]
    account = billed(terms, overbilled)
    bills = [{"date": f"2025-{wrong + 2:02}-01", "amount": excess}]
    account.send("overbilling_discovered", "08-20", bills=bills)
    assert balance(account) == balance(billed(terms, months))


@seeded(40)
@given(TERMS, MONTHS, DOLLARS, st.sampled_from(("payment_returned", "payment_reversed")))
def test_a_reinstated_payment_leaves_no_trace_of_its_withdrawal(terms, months, paid, undoing):
    def withdraw(account, month):
        if month == 3:
            account.send(undoing, "03-20", payment="paid-2")

    months = [(months[0][0], paid), *months[1:]]
    account = billed(terms, months, withdraw)
    account.send("payment_reinstated", "08-20", payment="paid-2")
    assert balance(account) == balance(billed(terms, months))
