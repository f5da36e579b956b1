from datetime import datetime
from decimal import Decimal
from zoneinfo import ZoneInfo

import pytest

from meterlaw.engine.formats.usage.clock import espi_clock

PACIFIC = ZoneInfo("America/Los_Angeles")
HOUR, DAY = 3600, 86400
ELECTRIC = {"tariff": "pacificorp-or", "schedule": "4"}
GAS = {"tariff": "cascade-or", "schedule": "101"}


def at(month, day=1):
    return int(datetime(2025, month, day, tzinfo=PACIFIC).timestamp())


def element(name, **children):
    inner = "".join(f"<e:{tag}>{value}</e:{tag}>" for tag, value in children.items())
    return f"<e:{name}>{inner}</e:{name}>"


def entry(content, own, *related):
    links = [("self", own), *(("related", href) for href in related)]
    tags = "".join(f'<link rel="{rel}" href="{href}"/>' for rel, href in links)
    return f"<entry><content>{content}</content>{tags}</entry>\n"


def reading(start, duration, value, **more):
    period = f"<e:duration>{duration}</e:duration><e:start>{start}</e:start>"
    return element("IntervalReading", timePeriod=period, value=value, **more) + "\n"


def steady(start, end, step, value):
    return [reading(moment, step, value) for moment in range(start, end, step)]


def series(readings, number=1, point="p1", **kind):
    own = f"/UsagePoint/{point}/MeterReading/{number}"
    block = f"<e:IntervalBlock>{''.join(readings)}</e:IntervalBlock>"
    kind = {"uom": 72, "flowDirection": 1, "powerOfTenMultiplier": 3, **kind}
    return [
        entry("<e:UsagePoint/>", f"/UsagePoint/{point}", "/Local/1"),
        entry("<e:MeterReading/>", own, f"/ReadingType/{number}", f"{own}/IntervalBlock"),
        entry(element("ReadingType", **kind), f"/ReadingType/{number}"),
        entry(block, f"{own}/IntervalBlock/1"),
    ]


def local_time(offset=-8 * HOUR):
    rules = {"dstStartRule": "360E2000", "dstEndRule": "B40E2000", "dstOffset": HOUR}
    return entry(element("LocalTimeParameters", tzOffset=offset, **rules), "/Local/1")


def feed(*entries, zone=True):
    inner = "".join([*entries, local_time() if zone else ""])
    return (
        f'<feed xmlns="http://www.w3.org/2005/Atom" xmlns:e="http://naesb.org/espi">{inner}</feed>'
    )


JANUARY = [reading(at(1), 31 * DAY, 700)]


@pytest.mark.parametrize("zone", [True, False])
@pytest.mark.parametrize(
    ("month", "hours"), [(3, [31 * 24 - 1, 30 * 24]), (10, [31 * 24, 30 * 24 + 1])]
)
def test_hours_are_summed_by_local_month_across_daylight_saving(read, month, hours, zone):
    content = feed(*series(steady(at(month), at(month + 2), HOUR, 1)), zone=zone)
    found = read("u.xml", content, **ELECTRIC)
    firsts = [f"2025-{each:02}-01" for each in range(month, month + 3)]
    assert found.bills == list(zip(firsts, firsts[1:], hours, strict=False))
    assert bool(found.warnings) == ("America/Los_Angeles" in found.warnings) == (not zone)


def test_quarter_hours_in_any_order_are_not_rounded(read):
    readings = steady(at(1, 31), at(2, 2), HOUR // 4, 1234)[::-1]
    content = feed(*series(readings, powerOfTenMultiplier=-1)[::-1])
    assert read("u.xml", content, **ELECTRIC).bills == [
        ("2025-01-31", "2025-02-01", Decimal("11.8464")),
        ("2025-02-01", "2025-02-02", Decimal("11.8464")),
    ]


def test_hours_with_no_local_time_need_a_zone(read):
    content = feed(*series(steady(at(2) - 5 * HOUR, at(2) + HOUR, HOUR, 1)), zone=False)
    assert "Give --timezone" in read("u.xml", content, **ELECTRIC).errors
    found = read("u.xml", content, timezone="America/Los_Angeles", **ELECTRIC)
    assert [usage for *_, usage in found.bills] == [5, 1]


def test_an_offset_with_the_wrong_sign_is_mended_and_said(read):
    content = feed(*series(steady(at(1, 31), at(2), HOUR, 1)), local_time(8 * HOUR), zone=False)
    found = read("u.xml", content, **ELECTRIC)
    assert found.bills == [("2025-01-31", "2025-02-01", 24)]
    assert "was read as -28800" in found.warnings


def test_the_rules_of_daylight_saving_agree_with_the_zone_database():
    clock = espi_clock(-8 * HOUR, HOUR, 0x360E2000, 0xB40E2000)
    for moment in range(at(1), at(1) + 3 * 365 * DAY, HOUR):
        local = datetime.fromtimestamp(moment, PACIFIC)
        assert clock(local).utcoffset() == local.utcoffset()


@pytest.mark.parametrize(
    ("kind", "warning"),
    [
        ({"flowDirection": 19}, "50 kWh sent back to the grid"),
        ({"flowDirection": 4}, "cover days that another series has"),
        ({"flowDirection": 20}, "flowDirection 20"),
        ({"uom": 73}, "reactive energy"),
        ({"uom": 169}, "the file's gas is not billed"),
        ({"accumulationBehaviour": 1}, "a register's"),
    ],
)
def test_another_series_is_never_added_to_consumption(read, kind, warning):
    content = feed(*series([reading(at(1), 31 * DAY, 50)], 2, **kind), *series(JANUARY))
    found = read("u.xml", content, **ELECTRIC)
    assert found.bills == [("2025-01-01", "2025-02-01", 700)]
    assert warning in found.warnings


def test_days_beside_their_bill_are_not_counted_twice(read):
    content = feed(*series(steady(at(1), at(2), DAY, 20), 2), *series(JANUARY))
    assert [usage for *_, usage in read("u.xml", content, **ELECTRIC).bills] == [700]


def test_net_readings_below_zero_are_not_consumption(read):
    readings = [reading(at(1), DAY, 10), reading(at(1, 2), DAY, -4)]
    found = read("u.xml", feed(*series(readings, flowDirection=4)), **ELECTRIC)
    assert found.bills == [("2025-01-01", "2025-01-03", 10)]
    assert "4 kWh sent back" in found.warnings


def test_each_usage_point_is_a_meter_with_its_own_multiplier(read):
    other = series([reading(at(1), 31 * DAY, 500)], 2, "p2", powerOfTenMultiplier=0)
    events = read("u.xml", feed(*other, *series(JANUARY)), **ELECTRIC).events[1:]
    assert [(each.meter, each.usage) for each in events] == [("p1", 700), ("p2", Decimal("0.5"))]


def test_cubic_feet_become_ccf(read):
    content = feed(*series(JANUARY, uom=119, powerOfTenMultiplier=0))
    opening, bill = read("u.xml", content, account_fields=(("town", "Bend"),), **GAS).events
    assert (opening.town, opening.continuing, bill.usage, bill.therms) == ("Bend", True, 7, None)


def test_an_estimated_bill_is_a_missed_read(read):
    estimate = reading(at(1), 31 * DAY, 700, ReadingQuality="<e:quality>8</e:quality>")
    bill = read("u.xml", feed(*series([estimate])), **ELECTRIC).events[1]
    assert (bill.type, bill.usage) == ("missed_read", 700)


def test_readings_with_no_time_follow_their_block(read):
    start = element("interval", duration=2 * DAY, start=at(1, 31))
    readings = [start, *(element("IntervalReading", value=value) for value in (3, 4))]
    found = read("u.xml", feed(*series(readings, intervalLength=DAY)), **ELECTRIC)
    assert found.bills == [("2025-01-31", "2025-02-01", 3), ("2025-02-01", "2025-02-02", 4)]


def test_downloads_that_overlap_are_counted_once(read):
    first, second = (feed(*series(steady(at(1, day), at(1, day + 10), DAY, 1))) for day in (1, 6))
    found = read("a.xml", first, "b.xml", second, **ELECTRIC)
    assert found.bills == [("2025-01-01", "2025-01-16", 15)]
    assert "counted once: 5" in found.warnings


def test_a_gap_is_warned_of(read):
    readings = steady(at(1), at(1, 3), HOUR, 1)
    found = read("u.xml", feed(*series(readings[:5] + readings[7:])), **ELECTRIC)
    assert "gap in the readings from 2025-01-01 05:00 to 2025-01-01 07:00" in found.warnings


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (feed(*series([*JANUARY, reading(at(1, 20), 31 * DAY, 1)])), "overlaps the one at line 4"),
        (feed(*series([reading(at(1), DAY, -1)])), "u.xml:4: usage: -1 is negative"),
        (feed(*series([reading(at(1), DAY, "")])), "u.xml:4: value: the IntervalReading has none"),
        (feed(*series([reading(at(1) * 1000, DAY, 1)])), "not a span of seconds"),
        (feed(*series(JANUARY, uom="")), "Give --unit"),
        (feed(*series(JANUARY, uom=169)), "the file holds gas, in therms"),
        (feed(*series(JANUARY, flowDirection=19)), "no usage that can be billed"),
        ("", "u.xml: the file is empty"),
        (feed(*series(JANUARY))[:-200], "cut off"),
        (
            feed(*series(JANUARY), *series([], 2)).replace('related" href="/Read', 'up" href="/'),
            "the links do not say which ReadingType",
        ),
    ],
    ids=lambda value: value if len(value) < 60 else "",
)
def test_what_cannot_be_billed_is_refused(read, content, cause):
    assert cause in read("u.xml", content, **ELECTRIC).errors


def test_the_flags_that_are_needed_are_named_together(read):
    found = read("u.xml", feed(*series(JANUARY)), prices=None)
    assert [each.field for each in found.problems] == ["--tariff", "--schedule", "--prices"]
    misspelt = read("u.xml", feed(*series(JANUARY)), account_fields=(("twon", "a"),), **ELECTRIC)
    assert "--set twon: 'twon' is not a field here. Did you mean 'town'?" in misspelt.errors


def test_demand_and_exports_reach_the_bill(read):
    demand = series([reading(at(1), 31 * DAY, 42)], 2, uom=38, dataQualifier=8)
    sent = series([reading(at(1), 31 * DAY, 50)], 3, flowDirection=19)
    bill = read("u.xml", feed(*series(JANUARY), *demand, *sent), **ELECTRIC).events[1]
    assert (bill.usage, bill.demand_kw, bill.exported) == (700, 42, 50)


@pytest.mark.parametrize(
    ("kind", "named"),
    [
        ({"dataQualifier": 9}, "minimums"),
        ({"dataQualifier": 2}, "averages"),
        ({"kind": 8}, "demand in a unit of energy"),
        ({"accumulationBehaviour": 12}, "momentary values"),
        ({"uom": 38, "accumulationBehaviour": 3}, "cumulative"),
        ({"uom": 38, "dataQualifier": 2}, "averages"),
        ({"commodity": 8, "uom": 119}, "propane"),
    ],
)
def test_what_is_not_usage_is_named(read, kind, named):
    other = series([reading(at(1), 31 * DAY, 5), reading(at(2), 28 * DAY, 5)], 2, **kind)
    found = read("u.xml", feed(*other, *series(JANUARY)), **ELECTRIC)
    assert [(each.usage, each.demand_kw) for each in found.events[1:]] == [(700, None)]
    assert named in found.warnings


def test_a_readings_own_quality_comes_before_the_default(read):
    valid = reading(at(2), 28 * DAY, 600, ReadingQuality="<e:quality>0</e:quality>")
    events = read("u.xml", feed(*series([*JANUARY, valid], defaultQuality=8)), **ELECTRIC).events
    assert [each.type for each in events[1:]] == ["missed_read", "read"]


def test_buckets_on_readings_are_added_and_a_total_beside_them_is_not(read):
    buckets = [reading(at(1), 31 * DAY, kwh, tou=n) for n, kwh in ((1, 200), (2, 500))]
    for content in (feed(*series(buckets)), feed(*series(buckets), *series(JANUARY, 2))):
        found = read("u.xml", content, **ELECTRIC)
        assert (found.bills, found.warnings) == ([("2025-01-01", "2025-02-01", 700)], "")


def test_a_register_read_at_instants_rolls_over(read):
    readings = [reading(at(month), 0, value) for month, value in ((1, 99700), (2, 400), (3, 1000))]
    found = read("u.xml", feed(*series(readings, accumulationBehaviour=1)), **ELECTRIC)
    assert found.bills == [("2025-01-01", "2025-02-01", 700), ("2025-02-01", "2025-03-01", 600)]


def test_a_reading_with_no_value_is_a_gap(read):
    readings = [reading(at(1, day), DAY, value) for day, value in ((1, 5), (2, ""), (3, 4))]
    found = read("u.xml", feed(*series(readings)), **ELECTRIC)
    assert found.bills[0][2] == 9
    assert "gap in the readings from 2025-01-02 to 2025-01-03" in found.warnings
