"""No correction reaches outside its window, which is worked out here apart from the rules."""

from calendar import monthrange
from datetime import date, timedelta

TAMPERING = {"fraud", "tampering", "diversion", "theft"}
UNLAWFUL = TAMPERING | {"misinformation", "false_identification", "unlawful_conduct"}
EXCUSES = {"meter_within_tolerance", "good_faith", "no_rule_in_force", "exceeds_bill"}


def months_before(day, months):
    year, month = divmod(day.year * 12 + day.month - 1 - months, 12)
    return date(year, month + 1, min(day.day, monthrange(year, month + 1)[1]))


def first_of_months_ending(day, months):
    return months_before(day, months) + timedelta(1)


def first_day_that_counts(opened, found, last_bill):
    tariff, day, cause = opened["tariff"], found["date"], found.get("cause")
    under = found["type"] == "underbilling_discovered"
    if tariff == "rocky-mountain-id":
        extended = found.get("start_known", True) and (found.get("should_have_known") or not under)
        return first_of_months_ending(day, 36 if extended else 6)
    if tariff == "pacificorp-wa":
        extended = "class" in opened and "extension_reason" in found
        if under and (extended or cause in TAMPERING):
            return date.min
        return months_before(day, 6 if under else 72)
    if under and cause in UNLAWFUL and tariff != "idaho-power-or":
        return date.min
    last = max(bill["date"] for bill in found["bills"])
    if under and tariff == "cascade-or":
        last = max(last, last_bill)
    return max(first_of_months_ending(last, 12), months_before(day, 24 if under else 36))


def correction_keeps_to_its_window(story):
    *before, turn = story.turns
    found = turn.event
    if not found["type"].endswith("billing_discovered"):
        return
    sent = [each.event["date"] for each in before if each.coded("bill", "adjustment_notice")]
    sent += [past["bill_date"] for past in story.events("past_bill")]
    first = first_day_that_counts(story.fields(), found, max(sent, default=date.min))
    inside = [bill for bill in found["bills"] if bill["date"] >= first]
    (decision,) = turn.coded(found["type"].removesuffix("_discovered"))
    charges = turn.coded("underbilling_charge", "overbilling_credit")
    assert decision.amount == sum(abs(charge.amount) for charge in charges)
    for notice in turn.coded("adjustment_notice"):
        listed = [each.date for each in notice.breakdown]
        if "amount" in found["bills"][0]:
            assert listed == sorted(bill["date"] for bill in inside)
        else:  # a ratchet or a bank may carry the change into later bills
            assert min(listed) >= max(first, found["bills"][0]["date"])
    if "amount" in found["bills"][0] and decision.reason not in EXCUSES:
        assert decision.amount == sum(bill["amount"] for bill in inside)
        assert decision.amount + decision.excluded == sum(each["amount"] for each in found["bills"])
