"""An account that was put right in time owes what it would have, had it been billed rightly."""

from properties.laws.books import balance_after

# These follow from when money was asked for, which no correction can make the same.
OF_TIMING = ("late_payment_charge", "late_payment_reversal", "refund")


def owed_for_service(story):
    return balance_after(story.turns) - sum(each.amount for each in story.outcomes(*OF_TIMING))


def late_charges(story):
    return sum(each.amount for each in story.outcomes(*OF_TIMING[:2]))


def twins_owe_the_same(right, wrong):
    assert owed_for_service(wrong) == owed_for_service(right)
    # A true-up reverses no late charge, and plans and guessed amounts change what is asked for.
    others = ("missed_read", "budget_plan_requested", "time_payment_agreed")
    if not wrong.events(*others, "underbilling_discovered", "overbilling_discovered"):
        assert late_charges(wrong) <= late_charges(right)
