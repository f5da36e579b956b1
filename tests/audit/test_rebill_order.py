"""Rows of one day, in a file that does not show which way it runs."""

from dataclasses import replace
from datetime import date
from decimal import Decimal

import pytest

from meterlaw.engine.audit.rebills import without_cancelled
from meterlaw.engine.formats.exports.billed import BilledCharge


def books(*amounts):
    """A negative amount is a cancellation."""
    row = BilledCharge(None, date(2025, 12, 6), "energy_charge", Decimal(0), "ledger.csv", 1)
    found = without_cancelled([replace(row, amount=Decimal(n), cancels=n < 0) for n in amounts])
    return sorted(each.row.amount for each in found.standing), len(found.orphans)


@pytest.mark.parametrize("step", [1, -1])
def test_a_bill_cancelled_and_sent_again_on_its_own_day(step):
    assert books(*[117, 28, -117, -28, 86, 28][::step]) == ([28, 86], 0)


@pytest.mark.parametrize("amounts", [(-8, 8), (-28, -86, 28, 90)])
def test_a_cancellation_from_before_the_files_does_not_undo_its_own_rebill(amounts):
    assert books(*amounts) == ([], len(amounts))
