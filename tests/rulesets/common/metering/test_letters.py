"""What a customer reads of usage, banks and corrections."""

from pathlib import Path

import pytest

from meterlaw.engine import Engine

PRICES = Path(__file__).parents[4] / "scenarios" / "history_prices.yaml"


@pytest.fixture
def send():
    with Engine(PRICES) as engine:

        def apply(kind, day, **fields):
            result = engine.apply({"type": kind, "date": f"2025-{day}", "account": "a", **fields})
            return {each.code: each for each in result.outcomes}

        yield apply


def opened(send, schedule="flat", tariff="idaho-power-or", **fields):
    send("account_opened", "01-01", tariff=tariff, schedule=schedule, continuing=True, **fields)


def test_a_true_up_gives_the_days_that_the_register_covers(send):
    opened(send, reading=0)
    send("read", "01-31", reading=100)
    send("missed_read", "03-02")
    text = send("read", "04-01", reading=1300)["bill"].text
    assert "1,200 kWh from January 31, 2025 to April 1, 2025" in text


def test_a_ratchet_names_the_bill_that_set_it(send):
    opened(send, "ratchet")
    send("read", "01-31", usage=1, demand_kw=101)
    text = send("read", "03-02", usage=1, demand_kw=10)["bill"].text
    assert "10 kW and 50% of the 101 kW on the bill of January 31, 2025 = 50.5 kW" in text


def test_a_bank_is_shown_and_its_ending_is_told(send):
    opened(send, net_metering=True)
    send("read", "01-31", usage=100, exported=600)
    sent = send("read", "03-02", usage=300, exported=50)
    assert "500 in the bank after the bill of January 31, 2025" in sent["bill"].text
    assert "250 kWh in your bank" in sent["net_metering_cycle_ended"].text
    assert "not paid out" in sent["net_metering_cycle_ended"].text


def test_a_correction_gives_the_balance_after_its_refund(send):
    opened(send)
    send("read", "01-31", usage=900)
    send("payment", "02-01", amount=110)
    sent = send("read_corrected", "02-02", bill_date="2025-01-31", usage=400, refund=True)
    assert "We are refunding $40.00" in sent["adjustment_notice"].text
    assert sent["adjustment_notice"].text.endswith("balance is $0.00.")


def test_oregon_asks_for_a_reading_beside_an_estimate_that_stands(send):
    opened(send)
    text = send("missed_read", "05-02", usage=100)["actual_read_required"].text
    assert "that bill is an estimate. The meter was last read on January 1, 2025" in text


def test_a_refused_request_for_relief_is_answered_with_its_reason(send):
    opened(send, tariff="pacificorp-wa")
    days = {"start": "2025-01-10", "end": "2025-01-20"}
    sent = send("force_majeure_requested", "01-21", cause="flood", **days)
    assert "The cut lasted 10 days" in sent["request_answered"].text
