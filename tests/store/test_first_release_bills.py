"""Bills of the first release can be rated again, as far as its data can tell."""

from decimal import Decimal

import pytest
from support import first_release
from support.histories import event

from meterlaw.engine import Engine
from meterlaw.facts.errors import InputError


@pytest.fixture
def stored(tmp_path):
    with Engine(first_release.PRICES, store=first_release.copy_of_store(tmp_path)) as engine:
        yield engine


@pytest.fixture
def exported():
    with Engine(first_release.PRICES) as engine:
        for state in first_release.STATES.values():
            engine.load_state(state)
        yield engine


def corrected(engine, account, **fields):
    sent = event("read_corrected", "2025-02-20", "again", account, bill_date="2025-01-31", **fields)
    return {each.code: each for each in engine.apply(sent).outcomes}


def test_a_stored_reading_can_be_corrected(stored):
    # 68,800 kWh were billed for 800.
    assert corrected(stored, "stray-zero", reading=32000)["overbilling_credit"].amount == -6800
    (bill,) = [
        each
        for each in stored.apply(
            event("read", "2025-03-02", "r", "stray-zero", reading=32500)
        ).outcomes
        if each.code == "bill"
    ]
    assert (bill.start_reading, bill.usage) == (32000, 500)


def test_an_exported_state_that_cannot_show_a_reading_asks_for_the_usage(exported):
    with pytest.raises(InputError, match="Give its usage"):
        corrected(exported, "stray-zero", reading=32000)


def test_a_bill_that_may_have_been_corrected_by_amount_is_reviewed_if_exported(stored, exported):
    assert "bill_standing" not in corrected(stored, "by-usage", usage=700)
    sent = corrected(exported, "by-usage", usage=700)
    assert sent["overbilling_credit"].amount == -10
    assert (sent["bill_standing"].result, sent["bill_standing"].reason) == (
        "review",
        "earlier_correction",
    )


def test_an_exported_under_billing_of_one_bill_is_known_without_a_review(exported):
    sent = corrected(exported, "by-amount", usage=1000)
    assert sent["underbilling_charge"].amount == Decimal(10)
    assert "bill_standing" not in sent
