"""Periods, ratchets, riders and taxes in a price file."""

from datetime import date, datetime

import pytest

from meterlaw.engine.formats.prices.price_files import load_prices
from meterlaw.engine.inference.pricebook import PriceBook
from meterlaw.facts.errors import InputError

HEAD = "pacificorp-or:\n- from: 2025-01-01\n"
FIRST_ITEM_LINE = 6
REST = "{name: rest, blocks: [{price: 1}]}"


def with_periods(*periods, field="energy_periods", beside=""):
    items = "".join(f"      - {each}\n" for each in periods)
    return f"{HEAD}  schedules:\n    s:\n      {field}:\n{items}      {beside}\n"


def with_riders(*riders):
    items = "".join(f"  - {each}\n" for each in riders)
    return f"{HEAD}  schedules:\n    s: {{monthly_charge: 1}}\n  riders:\n{items}"


def peak(conditions):
    return f"{{name: peak, {conditions}, blocks: [{{price: 2}}]}}"


@pytest.fixture
def load(tmp_path):
    def loaded(content, warn=pytest.fail):
        (tmp_path / "p.yaml").write_text(content)
        return load_prices(tmp_path / "p.yaml", warn)

    return loaded


def periods_at(book, moment):
    local = datetime.fromisoformat(moment)
    rates = book.sheet("pacificorp-or", local.date()).schedules["s"][local.month - 1].value
    minute = local.hour * 60 + local.minute
    return tuple(timetable[minute] for timetable in rates.periods_on(local.date()))


@pytest.mark.parametrize(
    ("moment", "period"),
    [
        ("2025-07-03 16:59", "rest"),
        ("2025-07-03 17:00", "peak"),
        ("2025-07-03 21:29", "peak"),
        ("2025-07-03 21:30", "night"),
        ("2025-07-04 18:00", "rest"),  # a holiday
        ("2025-07-05 18:00", "rest"),  # a Saturday
        ("2025-07-05 05:45", "night"),
        ("2025-07-07 06:00", "rest"),
        ("2025-01-07 18:00", "rest"),
        ("2025-01-07 05:00", "night"),  # listed before the winter peak
        ("2025-01-07 06:00", "peak"),
    ],
)
def test_a_time_belongs_to_the_first_period_that_holds_it(load, moment, period):
    content = with_periods(
        peak("months: [7], days: weekdays, hours: ['17:00-21:30']"),
        "{name: night, hours: ['21:00 - 6:00'], blocks: [{price: 0.5}]}",
        peak("months: [1], hours: ['05:00-09:00']"),
        REST,
        beside="holidays: [2025-07-04]",
    )
    assert periods_at(load(content), moment) == (period, None)


def test_demand_periods_need_not_hold_every_hour(load):
    book = load(with_periods(peak("hours: ['13:00-24:00']"), field="demand_periods"))
    assert periods_at(book, "2025-03-03 23:59") == (None, "peak")
    assert periods_at(book, "2025-03-03 00:00") == (None, None)


def test_a_season_s_energy_replaces_the_periods_and_the_other_way_round(load):
    flat = "seasons: [{months: [1], energy: [{price: 1}]}]"
    book = load(with_periods(REST, beside=flat))
    assert [periods_at(book, f"2025-0{month}-01")[0] for month in (1, 2)] == [None, "rest"]
    seasons = f"seasons: [{{months: [1], energy_periods: [{REST}]}}]"
    book = load(with_periods("{price: 1}", field="energy", beside=seasons))
    january, february = book.sheet("pacificorp-or", date(2025, 1, 1)).schedules["s"][:2]
    assert (january.value.energy, february.value.energy_periods) == ((), ())


@pytest.mark.parametrize(
    ("content", "item", "words"),
    [
        (with_periods(peak("hours: ['00:00-21:00']")), -1, "21:00-24:00 on weekdays in January"),
        (with_periods(peak("days: weekdays")), -1, "00:00-24:00 on weekends"),
        (with_periods(peak("months: [1, 2]")), -1, "in March"),
        (with_periods(REST, peak("days: weekdays")), 1, "no hour is left for period 'peak'"),
        (with_periods(REST, beside="energy: [{price: 1}]"), 1, "would not be used"),
        (with_periods(peak("hours: [17-21]"), REST), 0, "17:00-21:00"),
        (with_periods(peak("hours: ['09:00-09:00']"), REST), 0, "not hours of a day"),
        (with_periods(peak("hours: ['09:00-24:30']"), REST), 0, "not hours of a day"),
        (with_periods(peak("days: weekday"), REST), 0, "Did you mean 'weekdays'"),
        (with_periods(peak("months: [1]"), REST.replace("rest", "peak")), 1, "other prices"),
        (with_periods("{up_to: 5, per: day, price: 1}", "{price: 2}", field="demand"), 0, "kW"),
        (with_riders("{name: a}"), 0, "has no price"),
        (with_riders("{name: a, amount: 1, percent: 2}"), 0, "only one of amount and percent"),
        (with_riders("{name: a, amount: 1, up_to: 2}"), 0, "without per_unit"),
        (with_riders("{name: a, amount: 1, of: [energy_charge]}"), 0, "without percent"),
        (with_riders("{name: a, percent: 1, included: true}"), 0, "without tax"),
        (with_riders("{name: tax, percent: 1}"), 0, "the code of a charge"),
        (with_riders("{name: a, amount: 1, when: {low_incom: true}}"), 0, "'low_income'"),
        (with_riders("{name: a, amount: 1, when: {class: shop}}"), 0, "commercial"),
        (with_riders("{name: a, percent: 1, of: [a]}"), 0, "of itself"),
        (with_riders("{name: a, percent: 1, of: [b]}", "{name: b, amount: 1}"), 0, "comes later"),
        (with_riders("{name: a, percent: 1, of: [late_payment_charge]}"), 0, "neither an earlier"),
        (
            with_riders("{name: fuel, amount: 1}", "{name: b, percent: 1, of: [fule]}"),
            1,
            "Did you mean 'fuel'?",
        ),
        (
            with_riders(
                "{name: a, percent: 1, tax: true, included: true}", "{name: b, percent: 1, of: [a]}"
            ),
            1,
            "an included tax",
        ),
    ],
)
def test_a_fault_has_its_file_line_and_mend(load, content, item, words):
    with pytest.raises(InputError) as refused:
        load(content)
    problem, *others = refused.value.problems
    assert not others, str(refused.value)
    assert words in str(problem)
    assert (problem.file[-6:], problem.line) == ("p.yaml", FIRST_ITEM_LINE + item)
    assert problem.mend


@pytest.mark.parametrize(
    ("content", "field", "item"),
    [
        (with_riders("{name: a, amount: 1, schedules: [t]}"), "schedules", 0),
        (with_periods(REST, beside="ratchet: {percent: 50, months: 11}"), "ratchet", 1),
        (with_periods(REST, beside="holidays: [2025-07-04]"), "holidays", 1),
        (
            with_periods(
                REST, beside=f"seasons: [{{months: {[*range(1, 13)]}, energy: [{{price: 1}}]}}]"
            ),
            "energy_periods",
            -1,
        ),
    ],
)
def test_a_price_that_no_bill_would_use_is_warned_of(load, content, field, item):
    warnings = []
    load(content, warnings.append)
    assert [(each.field, each.line) for each in warnings] == [(field, FIRST_ITEM_LINE + item)]


def test_a_store_gets_back_the_prices_that_it_was_given(load):
    beside = "demand: [{price: 1}]\n      ratchet: {percent: 50, months: 3, of_months: [7]}"
    riders = "  riders: [{name: a, percent: 1, when: {class: commercial, low_income: false}}]"
    book = load(with_periods(peak("hours: ['7:00-9:00']"), REST, beside=beside) + riders)
    stored = PriceBook.from_json(book.to_json())
    assert stored.version == book.version
    assert stored.sheets("pacificorp-or") == book.sheets("pacificorp-or")
    (rider,) = stored.sheets("pacificorp-or")[-1].prices["riders"].value
    assert rider.when == (("customer_class", "commercial"), ("low_income", False))
