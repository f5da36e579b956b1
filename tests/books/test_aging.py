from datetime import date, timedelta
from decimal import Decimal, localcontext

import pytest

from meterlaw.engine.books.aging import Aging, age, age_ledger
from meterlaw.facts.billing.ledger import Credit, Due, Ledger
from meterlaw.facts.state import AccountState

DUE = date(2025, 3, 1)


def owing(amount, **fields):
    return Due(number=1, event="e", amount=Decimal(amount), **fields)


@pytest.mark.parametrize(
    ("days", "column"),
    [
        (-1, "not_due"),
        (0, "not_due"),
        (1, "days_1_30"),
        (30, "days_1_30"),
        (31, "days_31_60"),
        (60, "days_31_60"),
        (61, "days_61_90"),
        (90, "days_61_90"),
        (91, "days_over_90"),
    ],
)
def test_days_count_from_the_due_date(days, column):
    aged = age_ledger(Ledger(dues=(owing("10.01", due=DUE),)), DUE + timedelta(days))
    assert aged == Aging(**{column: Decimal("10.01")}, balance=Decimal("10.01"))


def test_what_is_deferred_or_not_yet_asked_for_is_not_due():
    dues = (owing("1", deferred=True, first_due=DUE), owing("20"))
    aged = age_ledger(Ledger(dues=dues, plan_balance=Decimal(300)), date(2026, 1, 1))
    assert aged == Aging(not_due=321, balance=321)


def test_money_held_and_a_plan_in_credit_are_credit():
    ledger = Ledger(credits=(Credit(amount=Decimal(5)),), plan_balance=Decimal(-30))
    assert age_ledger(ledger, DUE) == Aging(credit=-35, balance=-35)


def test_an_account_with_no_ledger_owes_nothing():
    assert set(map(str, age(AccountState("A", "cascade-or"), DUE))) == {"0.00"}


def test_a_hosts_decimal_settings_move_no_cent():
    ledger = Ledger(dues=(owing("1234.56", due=DUE),))
    with localcontext(prec=3):
        aged = age_ledger(ledger, DUE)
        assert aged.plus(aged).balance == Decimal("2469.12")
