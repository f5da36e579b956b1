"""A late charge is on money that is owed and past due, and is given back at most once."""

from collections import Counter
from decimal import Decimal

from properties.laws.arrears import most_past_due
from properties.laws.books import balance_after

PERCENT = Decimal("0.02")


def late_charge_is_on_what_is_owed(story):
    *before, turn = story.turns
    for charge in turn.coded("late_payment_charge"):
        assert 0 < charge.amount <= charge.base * PERCENT + Decimal("0.005")
        assert charge.base <= balance_after(before) - _owed_to_supplier(before)
        # An agreement does not shelter what was already late, unless the tariff says so.
        if not story.outcomes("time_payment_terms"):
            assert charge.base <= most_past_due(story, before, charge.date)
        for earlier in story.outcomes("late_payment_charge")[:-1]:
            assert (charge.date - earlier.date).days >= 20 or _is_undone(story, earlier)


def _owed_to_supplier(turns):
    """Known for sure only where payments alone have settled the supplier's charges."""
    outcomes = [each for turn in turns for each in turn.outcomes]
    charged = [each.amount for each in outcomes if each.code == "ess_charges"]
    if (
        any(each.code in ("net_credit", "waiver") for each in outcomes)
        or min(charged, default=0) < 0
    ):
        return 0
    return sum(charged) - sum(each.amount for each in outcomes if each.code == "ess_remittance")


def _is_undone(story, charge):
    return _taken_back(story)[charge.id] == charge.amount


def _taken_back(story):
    taken = Counter()
    for each in story.outcomes("late_payment_reversal", "waiver"):
        taken[each.reverses] -= each.amount
    return taken


def nothing_is_taken_back_twice(story):
    if story.turns[-1].coded("late_payment_reversal", "waiver"):
        charged = {
            each.id: each.amount
            for turn in story.turns
            for each in turn.outcomes
            if each.kind == "charge"
        }
        for charge, taken in _taken_back(story).items():
            assert 0 < taken <= charged.get(charge, 0)
