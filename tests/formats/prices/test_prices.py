import json
from datetime import date
from decimal import Decimal

import pytest

from meterlaw.engine.formats.prices.price_files import load_prices
from meterlaw.facts.errors import InputError


def loaded(tmp_path, content, warnings=None):
    (tmp_path / "p.yaml").write_text(content)
    return load_prices(tmp_path / "p.yaml", (warnings if warnings is not None else []).append)


def test_prices_as_people_write_them(tmp_path):
    clean = "pacificorp-or: [{from: 2025-01-02, late_payment_percent: 1.5, paperless_credit: 0.5}]"
    typed = "PacifiCorp-OR:\n  From: 1/2/25\n  Late payment percent: 1.5%\n  paperless_credit: $.50"
    assert loaded(tmp_path, typed).version == loaded(tmp_path, clean).version


def test_a_mapping_with_floats_reads_as_the_file_does(tmp_path):
    schedules = {4: {"energy": [{"price": 0.1}]}}
    mapping = {"pacificorp-or": [{"from": date(2025, 1, 2), "schedules": schedules}]}
    text = "pacificorp-or: [{from: 2025-01-02, schedules: {4: {energy: [{price: 0.10}]}}}]"
    assert load_prices(mapping).version == loaded(tmp_path, text).version


def test_all_faults_come_together_with_their_lines(tmp_path):
    content = """\
pacificorp-ro: []
cascade-or:
  - from: 2025-01-01
  - from: 2025-01-01
  - from: 2025-02-01
    heating_valeu: 1
    returned_payment_charge: 1.005
    schedules:
      "1": {energy: [{up_to: 5, price: 1}]}
      "2": {monthly_charge: .nan}
      "2": {}
"""
    with pytest.raises(InputError) as refused:
        loaded(tmp_path, content)
    assert [each.line for each in refused.value.problems] == [1, 4, 6, 7, 9, 10, 11]
    assert "Did you mean 'pacificorp-or'?" in str(refused.value)


def test_an_empty_price_is_warned_of(tmp_path):
    warnings = []
    content = "cascade-or:\n- from: 2025-01-01\n  schedules:\n    a:\n      monthly_charge:\n"
    loaded(tmp_path, content, warnings)
    assert [(each.line, each.field) for each in warnings] == [(5, "monthly_charge")]


def test_an_empty_schedule_is_refused(tmp_path):
    with pytest.raises(InputError, match=r"schedules\.a: this is empty"):
        loaded(tmp_path, "cascade-or:\n- from: 2025-01-01\n  schedules:\n    a:\n")


def hours(period):
    return [[period(month, hour) for hour in range(24)] for month in range(1, 13)]


SUMMER = hours(lambda month, hour: int(month in (7, 8)))
RECORD = {
    "label": "made-up",
    "fixedchargefirstmeter": 9.5,
    "fixedchargeunits": "$/month",
    "energyratestructure": [
        [{"max": 500, "rate": 0.1, "adj": -0.01, "unit": "kWh"}, {"rate": 0.2}],
        [{"rate": 0.3}],
    ],
    "energyweekdayschedule": SUMMER,
    "energyweekendschedule": SUMMER,
}


def rates_of(record, warn=pytest.fail, **beside):
    schedules = {"s": {"urdb": record, **beside}}
    book = load_prices({"pacificorp-or": [{"from": "2010-01-01", "schedules": schedules}]}, warn)
    return [each.value for each in book.sheet("pacificorp-or", date(2020, 1, 1)).schedules["s"]]


def blocks(listed):
    return [(each.up_to, str(each.price)) for each in listed]


def test_a_record_becomes_a_schedule_with_seasons():
    demand = {"flatdemandstructure": [[{"rate": 4}], [{"rate": 6, "adj": 0.5}]]}
    demand["flatdemandmonths"] = [0] * 11 + [1]
    fuel = {"fueladjustmentsmonthly": [0, 0.005] + [0] * 10}
    rates = rates_of({**RECORD, **demand, **fuel, "mincharge": 12})
    assert blocks(rates[0].energy) == [(500, "0.09"), (None, "0.2")]
    assert blocks(rates[1].energy) == [(500, "0.095"), (None, "0.205")]
    assert blocks(rates[6].energy) == [(None, "0.3")]
    assert [blocks(rates[month].demand) for month in (0, 11)] == [[(None, "4")], [(None, "6.5")]]
    assert (rates[6].monthly_charge, rates[6].minimum_charge) == (Decimal("9.5"), 12)


def test_a_record_is_found_from_the_price_file(tmp_path):
    (tmp_path / "r.json").write_text(json.dumps({"items": [RECORD]}), "utf-16")
    book = loaded(tmp_path, "pacificorp-or: [{from: 2010-01-01, schedules: {s: {urdb: r.json}}}]")
    assert book.entries["pacificorp-or"][0].schedules["s"].monthly_charge == Decimal("9.5")


def test_fields_beside_a_record_replace_its_own():
    daily = {**RECORD, "fixedchargeunits": "$/day"}
    july = rates_of(daily, monthly_charge=30, energy=[{"price": 1}], metered=False)[6]
    assert (july.monthly_charge, blocks(july.energy), july.metered) == (30, [(None, "1")], False)
    assert july.daily_charge is None


def test_hours_of_different_prices_become_periods_in_their_months():
    weekdays = hours(lambda month, hour: int(month == 7 and hour in (7, 8, 17)))
    rates = rates_of(
        {**RECORD, "energyweekdayschedule": weekdays, "energyweekendschedule": hours(lambda *_: 0)}
    )
    assert (rates[5].energy_periods, rates[6].energy) == ((), ())
    assert [(each.name, each.spoken, len(each.blocks)) for each in rates[6].energy_periods] == [
        ("period_1", "weekdays 00:00-07:00 and 09:00-17:00 and 18:00-24:00; weekends", 2),
        ("period_2", "weekdays 07:00-09:00 and 17:00-18:00", 1),
    ]


def timed_demand(period):
    days = {"demandweekdayschedule": hours(period), "demandweekendschedule": hours(period)}
    return {**RECORD, "demandratestructure": [[{"rate": 4}], [{"rate": 4}]], **days}


def test_demand_periods_of_equal_prices_stay_apart():
    january = rates_of(timed_demand(lambda _, hour: int(hour >= 12)))[0]
    assert [each.spoken for each in january.demand_periods] == ["00:00-12:00", "12:00-24:00"]
    assert not january.demand


def test_one_demand_period_is_a_flat_charge_unless_it_stands_beside_one():
    record = timed_demand(lambda month, _: month % 2)
    alone = rates_of(record)[0]
    assert (blocks(alone.demand), alone.demand_periods) == ([(None, "4")], ())
    beside = rates_of({**record, "flatdemandstructure": [[{"rate": 1}]]})[0]
    assert (blocks(beside.demand), len(beside.demand_periods)) == ([(None, "1")], 1)


def test_charges_by_the_day_and_tiers_by_the_day_or_the_kw():
    tiers = [{"max": 9, "rate": 1, "unit": "kWh daily"}, {"max": 5, "rate": 2, "unit": "kWh/kW"}]
    record = {"fixedchargeunits": "$/day", "energyratestructure": [[*tiers, {"rate": 3}]] * 2}
    rates = rates_of({**RECORD, **record})[0]
    assert (rates.monthly_charge, rates.daily_charge) == (None, Decimal("9.5"))
    assert [each.per for each in rates.energy] == ["day", "kw", None]


@pytest.mark.parametrize(
    ("fields", "months", "of_months"),
    [
        ({"lookbackrange": 0, "lookbackmonths": [True] * 12}, 11, ()),
        ({"lookbackrange": 24, "lookbackmonths": [False] * 12}, 24, ()),
        ({"lookbackmonths": [0] * 6 + [1, 1] + [0] * 4}, 11, (7, 8)),
    ],
)
def test_a_look_back_is_a_ratchet(fields, months, of_months):
    record = {**RECORD, "flatdemandstructure": [[{"rate": 4}]], "lookbackpercent": 0.85, **fields}
    ratchet = rates_of(record)[0].ratchet
    assert (ratchet.percent, ratchet.months, ratchet.of_months) == (85, months, of_months)


@pytest.mark.parametrize(
    ("change", "cause"),
    [
        ({"energyweekendschedule": hours(lambda *_: 2)}, "no period '2'"),
        ({"fixedchargeunits": "$/year"}, "fixedchargeunits: the unit '$/year'"),
        ({"lookbackpercent": 80}, "Write 80% as 0.8"),
        ({"mincharge": 5, "minchargeunits": "$/year"}, "minchargeunits"),
        (
            {"energyratestructure": [[{"max": 9, "rate": 1, "unit": "kWh/hp"}, {"rate": 2}]]},
            "kWh/hp",
        ),
        ({"energyratestructure": [[{"rate": 1}, {"rate": 2}]] * 2}, "has no max"),
        ({"flatdemandstructure": [[{"rate": 4}]], "flatdemandunit": "kVA"}, "'kVA'"),
        ({"coincidentratestructure": [[{"rate": 4}]]}, "coincident demand"),
        ({"energyRateStrux": [{"energyRateTiers": [{"rate": 1}]}]}, "bulk download"),
    ],
)
def test_what_every_bill_would_miss_is_refused_by_name(change, cause):
    with pytest.raises(InputError) as refused:
        rates_of({**RECORD, **change})
    assert cause in str(refused.value)


@pytest.mark.parametrize(
    "change",
    [
        {"demandreactivepowercharge": 0.65},
        {"demandratchetpercentage": [0] * 11 + [0.8]},
        {"annualmincharge": 100},
        {"fixedchargeeaaddl": 3},
        {"fixedattrs": [{"Meter rental": "2.00"}]},
        {"servicetype": "Delivery"},
        {"demandcomments": "Add $1.02 for each kW."},
        {"somethingnew": 1},
        {"energyratestructure": [[{"max": 9}, {"rate": 2}]] * 2},
        {"energyratestructure": [[{"rate": 1, "sell": 1}]] * 2},
        {"energyratestructure": [[{"rate": 1, "max": 5000}]] * 2},
    ],
)
def test_the_rest_is_warned_of_by_name(change):
    warnings = []
    rates_of({**RECORD, **change}, warnings.append)
    assert [each.field for each in warnings] == list(change)


def test_a_host_gets_python_warnings():
    with pytest.warns(UserWarning, match="reactive"):
        rates_of({**RECORD, "demandreactivepowercharge": 1}, None)


@pytest.mark.parametrize(
    ("name", "january", "july"),
    [
        ("pacificorp_or_4", "74.39", "74.39"),
        ("pacificorp_wa_16", "135.978", "135.978"),
        ("pacificorp_id_1", "146.92299", "201.712719"),
        ("pacificorp_or_23", "168.57575", "168.57575"),
        ("pacificorp_or_28", "120.02355", "120.02355"),
        ("pacificorp_wa_24", "149.325", "149.325"),
        ("pacificorp_id_6", "104.85514", "104.85514"),
        ("idaho_power_or_7", "139.7815", "157.3965"),
        ("idaho_power_or_9", "96.722", "102.9545"),
        ("idaho_power_or_40", "144.516", "144.516"),
    ],
)
def test_published_records_give_their_reference_cost_of_1500_kwh(shared_data, name, january, july):
    def cost(rates):
        tops = [min(block.up_to or 1500, 1500) for block in rates.energy]
        steps = zip(rates.energy, [0, *tops], tops, strict=False)
        return (rates.monthly_charge or 0) + sum(b.price * (top - low) for b, low, top in steps)

    rates = rates_of(shared_data / "urdb" / f"{name}.json", lambda warning: None)
    assert (cost(rates[0]), cost(rates[6])) == (Decimal(january), Decimal(july))
