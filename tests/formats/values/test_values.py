from datetime import date
from decimal import Decimal

import pytest

from meterlaw.engine.formats.events.parsing import parse_event, parse_event_line
from meterlaw.facts.errors import InputError


def bill(**fields):
    return parse_event({"type": "bill_issued", "date": "2025-01-31", "amount": 1, **fields})


@pytest.mark.parametrize(
    ("typed", "amount"),
    [
        ("$1,234.50", "1234.50"),
        ("(12.00)", "-12"),
        ("($12.00)", "-12"),
        ("-$12", "-12"),
        ("$-12", "-12"),
        ("12.00-", "-12"),
        ("12.00 CR", "-12"),
        ("\u221212", "-12"),
        (" 42.08 ", "42.08"),
        ("1 234.50", "1234.50"),
        ("USD 5", "5"),
        (".5", "0.5"),
        ("1.5E+3", "1500"),
        (80.1, "80.10"),
    ],
)
def test_money_as_people_write_it(typed, amount):
    assert bill(amount=typed).amount == Decimal(amount)


@pytest.mark.parametrize(
    ("typed", "cause"),
    [
        ("NaN", "not a number"),
        (float("inf"), "not a number"),
        (True, "not a number"),
        ("1.005", "fraction of a cent"),
        ("12,50", "decimal comma"),
        ("1,23,456", "not a number"),
        ("(-12)", "not a number"),
        ("(12", "not a number"),
        ("€12", "not a number"),
        ("1e15", "15 digits"),
        ("1e-9999", "fraction of a cent"),
    ],
)
def test_money_that_is_refused(typed, cause):
    with pytest.raises(InputError, match=f"amount: .*{cause}"):
        bill(amount=typed)


@pytest.mark.parametrize(
    "typed",
    [
        "2/3/2025",
        "02/03/25",
        "2-3-2025",
        "2025/02/03",
        "20250203",
        "Feb 3, 2025",
        "Monday, February 3rd, 2025",
        "3-Feb-25",
        "03FEB2025",
        "2025-02-03 23:59:59",
        "2025-02-03T23:30:00-08:00",
        "2025-02-03T00:00:00Z",
        "2/3/2025 1:05 PM",
    ],
)
def test_dates_as_people_write_them(typed):
    assert bill(date=typed).date == date(2025, 2, 3)


def test_two_digit_years_run_from_1969():
    assert [bill(date=f"1/1/{year}").date.year for year in ("68", "69")] == [2068, 1969]


@pytest.mark.parametrize(
    ("typed", "cause"),
    [
        ("2025-02-30", "not a date that exists"),
        ("13/02/2025", "day first"),
        ("01.02.2025", "day first or month first"),
        ("45691", "serial number"),
        (1738540800, "not a date"),
        ("0025-02-03", "outside the dates"),
        ("2025-02", "not a date"),
    ],
)
def test_dates_that_are_refused(typed, cause):
    with pytest.raises(InputError, match=f"date: .*{cause}"):
        bill(date=typed)


def test_names_and_choices_in_any_case():
    event = parse_event({"Type": "Missed Read", "DATE": "2025-01-31", "Reason": "No-Access"})
    assert (event.type, event.reason) == ("missed_read", "no_access")


@pytest.mark.parametrize(("typed", "truth"), [("Yes", True), ("N", False), ("TRUE", True)])
def test_yes_and_no(typed, truth):
    event = parse_event({"type": "account_changed", "date": "2025-01-31", "paperless": typed})
    assert event.changes == {"paperless": truth}


@pytest.mark.parametrize("typed", ["Cafe\u0301 1", " Café\xa01 ", "\ufeffCafé 1\u200b", "Café 1\0"])
def test_names_that_look_alike_are_one_name(typed):
    assert bill(account=typed).account == "Café 1"


@pytest.mark.parametrize(
    ("fields", "meant"),
    [
        ({"type": "paymnet", "amount": 1}, "payment"),
        ({"type": "payment", "ammount": 1}, "amount"),
        ({"type": "payment", "amount": 1, "method": "chek"}, "check"),
        ({"type": "account_opened", "tariff": "cascade-ore", "schedule": "1"}, "cascade-or"),
    ],
)
def test_a_misspelling_gets_one_error_with_a_suggestion(fields, meant):
    with pytest.raises(InputError) as refused:
        parse_event({"date": "2025-01-31", **fields})
    assert [problem.mend for problem in refused.value.problems] == [f"Did you mean '{meant}'?"]


def test_true_is_not_a_count():
    with pytest.raises(InputError, match="months: 'True' is not a number"):
        parse_event({"type": "time_payment_agreed", "date": "2025-01-31", "months": True})


def test_a_payment_must_be_positive():
    with pytest.raises(InputError, match="amount: '-5' must be more than 0"):
        parse_event({"type": "payment", "date": "2025-01-31", "amount": "(5)"})


def test_json_numbers_never_pass_through_floats():
    line = '{"type": "read", "date": "2025-01-31", "usage": 123456789012.123456789, "meter": 1.10}'
    event = parse_event_line(line)
    assert (str(event.usage), event.meter) == ("123456789012.123456789", "1.10")


def test_a_json_key_may_not_come_twice():
    with pytest.raises(InputError, match="duplicate key 'amount'"):
        parse_event_line('{"type": "payment", "date": "2025-01-31", "amount": 1, "amount": 2}')
