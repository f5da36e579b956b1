"""A ledger that the first release wrote takes a clerk's entries, and makes a bill that adds up."""

from datetime import date
from decimal import Decimal
from pathlib import Path

import pytest
from support import first_release
from support.accounts import BOOK, amounts, only

from meterlaw.engine import Engine
from meterlaw.facts.billing.ledger import Due, Ledger
from meterlaw.facts.billing.upgrades.ledgers import with_full_ledger
from meterlaw.facts.state import AccountState

# Bills of 100.00 on 1 February and 1 March, the second with a late charge of 2.00. A check for
# 100.00 was returned on 14 February, for a fee of 20.00, and 110.00 was paid on 5 March.
STATE = Path(__file__).parent / "fixtures" / "returned_check_first_release.json"


@pytest.fixture
def send():
    engine = Engine(BOOK)
    engine.load_state(STATE.read_text())
    return lambda kind, day, **fields: engine.apply({"type": kind, "date": day, **fields}).outcomes


def test_an_old_return_is_undone_with_its_fee_and_late_charge(send):
    given = send("payment_reinstated", "2025-03-06", payment="check")
    assert only(given, "waiver").reverses == "default:bounced:returned_payment_charge"
    assert (amounts(given, "waiver"), amounts(given, "late_payment_reversal")) == (
        ["-20.00"],
        ["-2.00"],
    )
    assert only(given, "payment_applied").balance == -10


def test_an_old_late_charge_is_waived(send):
    named = {"code": "late_payment_charge", "charge_date": "2025-03-01"}
    assert amounts(send("charge_waived", "2025-03-06", **named), "waiver") == ["-2.00"]


def test_an_old_late_charge_falls_with_its_bill(send):
    bills = [{"date": "2025-02-01", "amount": 40}]
    given = send("overbilling_discovered", "2025-03-06", bills=bills)
    assert amounts(given, "late_payment_reversal") == ["-0.80"]


def test_the_first_new_bill_starts_from_the_balance_that_was_left(send):
    send("payment", "2025-03-10", amount=12)
    rows = only(send("bill_issued", "2025-03-12", amount=50), "bill").rows
    assert [(row.label, row.amount) for row in rows[:3]] == [
        ("Balance before this bill", 112),
        ("Payment, March 10, 2025", -12),
        ("Brought forward", 100),
    ]


def test_any_charge_in_an_old_store_can_be_waived(tmp_path):
    named = {"account": "estimate", "code": "monthly_charge", "charge_date": "2025-01-31"}
    with Engine(first_release.PRICES, store=first_release.copy_of_store(tmp_path)) as engine:
        result = engine.apply({"type": "charge_waived", "date": "2025-03-01", **named})
    assert amounts(result.outcomes, "waiver") == ["-9.50"]


@pytest.mark.parametrize(("agreed", "first_due"), [("02-16", None), ("02-17", date(2025, 2, 16))])
def test_an_old_deferral_is_overdue_only_if_it_was_when_it_was_made(agreed, first_due):
    dates = {"billed": date(2025, 2, 1), "first_due": date(2025, 2, 16)}
    due = Due(number=1, event="bill", amount=Decimal(600), deferred=True, **dates)
    state = AccountState("a", "pacificorp-wa", {Ledger: Ledger(dues=(due,))})
    past = [({"type": "time_payment_agreed", "date": f"2025-{agreed}"}, [])]
    assert with_full_ledger(state, past).records[Ledger].dues[0].first_due == first_due
