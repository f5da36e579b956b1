"""The days on which nobody may be disconnected, and the first day that is clear."""

from datetime import date

from meterlaw.engine.rules import Now, Parameters, rule
from meterlaw.facts.billing.disconnection import (
    ClearDay,
    DayCheck,
    Moratorium,
    NoticeCheck,
    Question,
    Wait,
)
from meterlaw.facts.conditions import GIVEN, LAW, one_of
from meterlaw.facts.dates import add_days, holiday_on, spoken, weekday_of

_HOLIDAYS = "The holidays are those of ORS 187.010. We do not know the company's own."


def _day_check(day: date) -> DayCheck:
    holiday, next_days = holiday_on(day, "OR"), holiday_on(add_days(day, 1), "OR")
    about = [holiday] if holiday else []
    about += [f"the day before {next_days}"] if next_days else []
    return DayCheck(
        needs="the day is not a Friday, a weekend, a holiday or the day before one",
        source="OAR 860-021-0320",
        found=f"{spoken(day)} is a {', and '.join([weekday_of(day), *about])}.",
        weekday=weekday_of(day),
        holiday=holiday,
        next_days_holiday=next_days,
    )


@rule(when=[Question], reading=_HOLIDAYS)
def check_day(now: Now) -> DayCheck:
    """The day of a disconnection is looked up in the calendar."""
    return _day_check(now.date)


@rule(when=[DayCheck.where(weekday=one_of(LAW.weekdays_without_disconnection))])
def forbid_friday_and_weekend(check: DayCheck) -> Wait:
    """Nobody is disconnected for non-payment on a Friday or a weekend."""
    return check.bar(Wait, "day_not_allowed")


@rule(when=[DayCheck.where(holiday=GIVEN)])
def forbid_holiday(check: DayCheck) -> Wait:
    """Nobody is disconnected for non-payment on a holiday."""
    return check.bar(Wait, "day_not_allowed")


@rule(when=[DayCheck.where(next_days_holiday=GIVEN)])
def forbid_eve_of_holiday(check: DayCheck) -> Wait:
    """Nobody is disconnected for non-payment on the day before a holiday."""
    return check.bar(Wait, "day_not_allowed")


@rule(when=[Question])
def find_clear_day(
    notices: list[NoticeCheck], moratoria: list[Moratorium], law: Parameters, now: Now
) -> ClearDay:
    """The earliest day is the first that no notice period, moratorium or calendar rule forbids."""
    day = max([now.date, *(each.first_day for each in notices if each.first_day)])
    weekdays = law.weekdays_without_disconnection
    while True:
        check = _day_check(day)
        ends = [each.last for each in moratoria if each.first <= day <= each.last]
        if not (ends or check.weekday in weekdays or check.holiday or check.next_days_holiday):
            return ClearDay(day=day, working=f"that is {check.weekday}, {spoken(day)}")
        day = add_days(max(ends, default=day), 1)
