"""When a disconnection may be called eligible, with a calendar of its own."""

from datetime import date, timedelta

from properties.laws.arrears import UNDOINGS, most_past_due
from properties.laws.books import balance_after, has_had_terms
from support.accounts import CG, IP, PO

DAY = timedelta(1)
MONDAY, THURSDAY, FRIDAY, SATURDAY, SUNDAY = 0, 3, 4, 5, 6
WIDER_MORATORIA_FROM = date(2025, 12, 30)


def holidays(year):
    """ORS 187.010, as observed."""
    fixed = [(1, 1), (7, 4), (11, 11), (12, 25), *([(6, 19)] if year >= 2022 else [])]
    for day in (date(year, *each) for each in fixed):
        yield day + {SATURDAY: -DAY, SUNDAY: DAY}.get(day.weekday(), 0 * DAY)
    floating = [
        (1, 15, MONDAY),
        (2, 15, MONDAY),
        (5, 25, MONDAY),
        (9, 1, MONDAY),
        (11, 22, THURSDAY),
    ]
    for month, earliest, weekday in floating:
        day = date(year, month, earliest)
        yield day + (weekday - day.weekday()) % 7 * DAY


def is_business_day(day):
    return day.weekday() < SATURDAY and day not in (*holidays(day.year), *holidays(day.year + 1))


def eligible(story):
    return [each for each in story.turns[-1].coded("disconnection") if each.result == "eligible"]


def is_oregon_household(story):
    account = story.fields()
    return account["tariff"] in (PO, IP, CG) and "class" not in account


def is_a_persons_word(story, decision):
    """Where we do not hold the rule, the answer is review, and a person may then approve."""
    reviews = {each.id: each.reason for each in story.outcomes("disconnection")}
    return reviews.get(decision.answers) == "rule_not_held"


def follows_failed_payment(story, decision):
    """Rule 10 I.E, which stands in for both notices until nothing is past due."""
    failed = story.outcomes("payment_failed")
    return story.fields()["tariff"] == PO and any(each.cure_by < decision.date for each in failed)


def disconnection_needs_arrears(story):
    before = story.turns[:-1]
    for decision in eligible(story):
        assert most_past_due(story, before, decision.date) > 0
        if balance_after(before) <= 0:  # only a plan amount can then be past due
            assert has_had_terms(story)
            assert is_a_persons_word(story, decision)


def disconnection_needs_notices(story):
    for decision in eligible(story):
        if follows_failed_payment(story, decision) or is_a_persons_word(story, decision):
            continue
        assert is_oregon_household(story)
        run = {notice["days"] for notice in _open_notices(story) if _has_run(notice, decision.date)}
        assert run == {20, 5}


def _open_notices(story):
    turns = story.turns
    for place, (event, _) in enumerate(turns):
        if event["type"] != "disconnect_notice_issued":
            continue
        is_open = most_past_due(story, turns[:place], event["date"]) > 0 or _is_late(turns, place)
        counts = is_open
        for later in turns[place:-1]:
            if any(each.unapplied for each in later.coded("payment_applied")):
                is_open = False
            elif later.event["type"] in UNDOINGS:
                is_open = counts
        if is_open:
            yield event


def _is_late(turns, place):
    return any(turn.event["date"] > turns[place].event["date"] for turn in turns[:place])


def _has_run(notice, day):
    served = notice["date"] + (DAY if notice["served"] == "mail" else 0 * DAY)
    since = [served + n * DAY for n in range(1, (day - served).days + 1)]
    counted = since if notice["days"] == 20 else list(filter(is_business_day, since))
    return len(counted) >= notice["days"] and day > notice["due_date"]


def disconnection_is_on_a_lawful_day(story):
    for decision in eligible(story) if is_oregon_household(story) else ():
        if is_a_persons_word(story, decision):
            continue
        day = decision.earliest or decision.date
        assert day >= decision.date
        assert is_business_day(day) and is_business_day(day + DAY)
        assert not _in_dispute(story, decision.date)
        for first, last in _moratoria(story):
            assert not first <= day <= last


def _in_dispute(story, day):
    known = [
        each for each in story.events("dispute_opened", "dispute_closed") if each["date"] <= day
    ]
    return bool(known) and known[-1]["type"] == "dispute_opened"


def _moratoria(story):
    for weather in story.events("severe_weather"):
        kind, first, last = weather["kind"], weather["start"], weather["end"]
        if kind == "heat" and story.fields()["tariff"] == CG:
            continue
        if weather["date"] >= WIDER_MORATORIA_FROM:
            in_winter = first.month >= 11 or first.month <= 4
            first -= DAY if kind == "heat" or (kind == "cold" and in_winter) else 0 * DAY
            last += 2 * DAY
        yield first, last
