"""What counts as another result, between an earlier release and this one."""

import pytest

from meterlaw.engine.store.differences import differences_in_result


def outcome(kind, code, repeat="", **fields):
    names = {"id": f"A:e:{code}{repeat}", "rule": "old", "clause": "1", "text": "Old."}
    return {**names, "kind": kind, "code": code, **fields}


FIRST = outcome("charge", "energy_charge", amount="10.00", block=1)
SECOND = outcome("charge", "energy_charge", "-2", amount="3.00", block=2)
BILL = outcome("notice", "bill", amount_due="13.00", due_date="2025-02-15", contents=["amount"])


@pytest.mark.parametrize(
    "now",
    [
        [{**FIRST, "text": "New.", "rule": "new", "clause": "2"}, SECOND, BILL],
        [BILL, {**SECOND, "id": FIRST["id"]}, {**FIRST, "id": SECOND["id"]}],
        [FIRST, SECOND, {**BILL, "past_due": "0.00", "contents": ["period", "amount"]}],
        [FIRST, SECOND, BILL, outcome("notice", "request_answered", amount="5.00")],
    ],
)
def test_wording_order_added_fields_and_added_notices_are_no_difference(now):
    assert differences_in_result([FIRST, SECOND, BILL], now) == []


@pytest.mark.parametrize(
    ("now", "words"),
    [
        ([FIRST, {**SECOND, "amount": "3.01"}, BILL], "was 3.00, and is now 3.01"),
        ([FIRST, BILL], "energy_charge-2 (3.00) is no longer given"),
        ([FIRST, SECOND], "bill (13.00) is no longer given"),
        ([FIRST, SECOND, BILL, outcome("charge", "tax", amount="1.00")], "(1.00) is given now"),
        ([FIRST, SECOND, BILL, outcome("decision", "usage", result="review")], "is given now"),
        ([FIRST, SECOND, {**BILL, "due_date": "2025-02-16"}], "the due_date of A:e:bill was"),
    ],
)
def test_money_dates_and_decisions_are(now, words):
    (found,) = differences_in_result([FIRST, SECOND, BILL], now)
    assert words in found
