"""A notice of adjustment says all that its `contents` claims, and nothing that it leaves out."""

from typing import get_args

import pytest
from support.accounts import CG, IP, PO, PW, TARIFFS, Account, only

from meterlaw.facts.events import ErrorCause

WRONG_BILLS = [{"date": "2025-02-01", "amount": "12.34"}, {"date": "2025-03-01", "amount": 30}]
ALWAYS = {"circumstances", "period", "amount"}
# All of a topic's phrases stand in one paragraph.
PHRASES = {
    "circumstances": ["a meter that did not register correctly"],
    "period": ["February 1, 2025 to March 1, 2025"],
    "amount": ["adjustment", "$42.34"],
    # March's bill stands at 100, without its late charge.
    "corrected_amount": ["corrected", "February 1, 2025: $112.34", "March 1, 2025: $130.00"],
    "time_payment_offer": ["right", "time-payment agreement", "$42.34"],
    "renegotiation_offer": ["renegotiate", "$42.34"],
    "complaint_process": ["complain", "Public Utility Commission"],
    "monthly_breakdown": ["February 1, 2025: $12.34", "March 1, 2025: $30.00"],
    "refund_or_credit": ["choice", "refunded", "credit", "$42.34"],
}
OREGON = {"corrected_amount", "time_payment_offer", "complaint_process", "renegotiation_offer"}
ADDED = {
    (PO, "under"): OREGON,
    (IP, "under"): OREGON,
    (CG, "under"): OREGON,
    (PW, "under"): {"time_payment_offer", "monthly_breakdown"},
    (IP, "over"): {"refund_or_credit"},
    (PW, "over"): {"monthly_breakdown"},
}


def notice_of(tariff, side, cause="meter_error"):
    account = Account(tariff)
    account.bill("02-01", "03-01")
    account.send("time_payment_agreed", "03-05", months=6)
    found = account.send(f"{side}billing_discovered", "03-10", cause=cause, bills=WRONG_BILLS)
    return only(found, "adjustment_notice")


def topics_in(text):
    paragraphs = text.split("\n\n")
    return {
        topic
        for topic, phrases in PHRASES.items()
        if any(all(phrase in paragraph for phrase in phrases) for paragraph in paragraphs)
    }


@pytest.mark.parametrize("tariff", TARIFFS)
@pytest.mark.parametrize("side", ["under", "over"])
def test_the_letter_and_its_contents_agree(tariff, side):
    notice = notice_of(tariff, side)
    assert (
        topics_in(notice.text) == set(notice.contents) == ALWAYS | ADDED.get((tariff, side), set())
    )


def test_it_says_which_way_the_money_goes_and_when():
    assert "a charge of $42.34, payable by March 25, 2025" in notice_of(PW, "under").text
    assert "a credit of $42.34" in notice_of(PW, "over").text


def test_after_unlawful_use_pacific_power_in_oregon_offers_no_time_to_pay():
    assert "time-payment" not in notice_of(PO, "under", "tampering").text


def test_each_cause_has_circumstances_of_its_own():
    letters = {notice_of(CG, "under", cause).text for cause in get_args(ErrorCause)}
    assert len(letters) == len(get_args(ErrorCause))
