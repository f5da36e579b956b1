"""The calendar against ORS 187.010 (2025 edition), worked out here from the statute's own terms."""

from datetime import date, timedelta

import pytest

from meterlaw.facts.dates import business_days_after, holiday_on

MONDAY, THURSDAY, SATURDAY, SUNDAY = 0, 3, 5, 6
# Subsection (1). Juneteenth joined the list by an act of 2021.
BY_DATE = [(1, 1), (6, 19), (7, 4), (11, 11), (12, 25)]
# The month, the weekday and which of them, the last being -1.
BY_WEEKDAY = [(1, MONDAY, 2), (2, MONDAY, 2), (5, MONDAY, -1), (9, MONDAY, 0), (11, THURSDAY, 3)]


def days_of(year):
    first = date(year, 1, 1)
    return [first + timedelta(n) for n in range((date(year + 1, 1, 1) - first).days)]


def legal_holidays(year):
    days = {date(year, month, day) for month, day in BY_DATE}
    # Subsection (2) adds the nearest weekday to one that falls on a weekend.
    days |= {day - timedelta(1) for day in days if day.weekday() == SATURDAY}
    days |= {day + timedelta(1) for day in days if day.weekday() == SUNDAY}
    for month, weekday, which in BY_WEEKDAY:
        days.add([d for d in days_of(year) if (d.month, d.weekday()) == (month, weekday)][which])
    return days


@pytest.mark.parametrize("year", range(2022, 2051))
def test_the_holidays_are_those_of_the_statute_and_no_others(year):
    by_law = {d for d in legal_holidays(year) | legal_holidays(year + 1) if d.year == year}
    assert {day for day in days_of(year) if holiday_on(day, "OR")} == by_law


def test_a_new_year_on_a_saturday_is_observed_in_the_old_year():
    assert business_days_after(date(2027, 12, 30), 1, "OR") == date(2028, 1, 3)
