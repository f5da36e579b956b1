"""A customer who adds up the figures printed on any bill arrives at its amount due."""

import re
from collections import Counter
from decimal import Decimal

import pytest
from hypothesis import given
from hypothesis import strategies as st
from properties.generating import histories
from properties.replaying import accepted, seeded
from support.accounts import TARIFFS

pytestmark = pytest.mark.slow

ROW = re.compile(r"^(.*\S) +(-?)\$([\d,]+\.\d\d)$", re.MULTILINE)


def printed(bill):
    table = next(each for each in bill.text.split("\n\n") if each.startswith("Previous balance"))
    found = ROW.findall(table)
    return [(label, Decimal(sign + digits.replace(",", ""))) for label, sign, digits in found]


def check_adds_up(bill, previous):
    """This reads the text alone, as the customer does."""
    rows = printed(bill)
    assert rows[0] == ("Previous balance", previous)
    end = next(n for n, (label, _) in enumerate(rows) if label.startswith("Amount due"))
    running = before_charges = previous
    for label, amount in rows[1:end]:
        if label == "Brought forward":
            assert amount == running
            before_charges = running
        elif label == "New charges":
            assert amount == running - before_charges == bill.new_charges
        elif label == "Account balance":
            assert amount == running == bill.balance
        elif not label.startswith(" "):
            running += amount
    assert rows[end][1] == running == bill.amount_due
    assert rows[end + 1] == ("  Past due", bill.past_due)
    assert sum(amount for _, amount in rows[end + 1 :]) == bill.amount_due
    assert [(row.label, row.amount) for row in bill.rows] == [(a.strip(), b) for a, b in rows]


def with_entries(events, random):
    """A clerk steps in after some of the events."""
    for event in events:
        yield event
        entries = [
            {
                "type": "charge_posted",
                "amount": random.choice((25, -25)),
                "description": "A\nB $1.00",
            },
            {"type": "refund_requested"},
            *(
                {"type": "charge_waived", "code": code, "charge_date": event["date"]}
                for code in ("late_payment_charge", "monthly_charge", "returned_payment_charge")
            ),
        ]
        if event["type"] == "payment":
            entries.append({"type": "payment_reversed", "payment": event["id"]})
        if event["type"] == "payment_returned":
            entries += [{"type": "payment_reinstated", "payment": event["payment"]}] * 5
        if random.random() < 0.4 or event["type"] == "payment_returned":
            same = {name: event[name] for name in ("date", "account") if name in event}
            yield {**random.choice(entries), **same, "id": f"after-{event['id']}"}


@pytest.mark.parametrize("tariff", TARIFFS)
def test_every_bill_adds_up_from_the_one_before(tariff):
    seen = Counter()

    @seeded(25)
    @given(histories(tariff), st.randoms(use_true_random=True))
    def check(events, random):
        previous = 0
        for _, outcomes in accepted(list(with_entries(events, random))):
            for bill in (each for each in outcomes if each.code == "bill"):
                check_adds_up(bill, previous)
                previous = bill.balance
                seen.update(row.label.split(",")[0].split(":")[0] for row in bill.rows)

    check()
    wanted = {"Payment returned by your bank", "Payment reinstated", "Waived", "Correction"}
    assert wanted | {"Refund paid out", "Account balance", "This month's installment"} <= set(seen)
