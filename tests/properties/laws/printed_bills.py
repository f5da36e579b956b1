"""A customer who adds up the figures printed on any bill arrives at its amount due."""

import re
from decimal import Decimal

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


def printed_figures_add_up(story):
    for bill in story.turns[-1].coded("bill"):
        earlier = story.outcomes("bill")[:-1]
        check_adds_up(bill, earlier[-1].balance if earlier else 0)
