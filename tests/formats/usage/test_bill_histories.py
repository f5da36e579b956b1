from decimal import Decimal

import pytest

ELECTRIC = {"tariff": "pacificorp-or", "schedule": "4"}
GAS = {"tariff": "cascade-or", "schedule": "101"}
TWO_BILLS = [("2025-01-15", "2025-02-14", 1200), ("2025-02-14", "2025-03-17", 800)]

KIN = {
    "both dates": "Start Date,End Date,Usage (kWh)\n1/15/25,2/14/25,1200\n2/14/25,3/17/25,800",
    "inclusive": 'From,To,kWh Used\n2/14/25,3/16/25,800\n1/15/25,2/13/25,"1,200"',
    "end and days": "Read Date\tBilling Days\tKWH\n3/17/25\t31\t800\n2/14/25\t30\t1200",
    "start and days": "service_start,days,usage_kwh\n2025-01-15,30,1200\n2025-02-14,31,800",
    "period": "Billing Period,Usage\n1/15/25 - 2/14/25,1200 kWh\n2/14/25 - 3/17/25,800 kWh",
    "words": 'Service Period,kWh\n"Jan 15, 2025 to Feb 14, 2025",1200\n2/14/2025-3/17/2025,800',
    "unit column": "TYPE,START DATE,END DATE,USAGE,UNITS,COST\n"
    "Electric billing,1/15/25,2/14/25,1.2,MWh,$9\nElectric billing,2/14/25,3/17/25,800,kWh,$8",
    "bill date too": "Bill Date,Period Start,Period End,Total kWh,Avg Daily kWh,Usage ($)\n"
    "2/18/25,1/15/25,2/14/25,1200,40,9\n3/20/25,2/14/25,3/17/25,800,26,8\nTotal,,,2000,,17",
    "solar": "Start,End,Delivered (kWh),Received (kWh)\n"
    "1/15/25,2/14/25,1200,9\n2/14/25,3/17/25,800,9",
    "timestamps": "Start,End,kWh\n2025-01-15 00:00,2025-02-13 23:59:59,1200\n"
    "2025-02-14 00:00,2025-03-16 23:59:59,800",
    "semicolons": "Start;End;kWh\n15.01.2025;14.02.2025;1.200,0\n14.02.2025;17.03.2025;800",
    "a column for each fuel": "Start,End,Gas (therms),Electric (kWh),Daily kWh\n"
    "1/15/25,2/14/25,5,1200,40\n2/14/25,3/17/25,6,800,26",
    "both fuels": "Start,End,Usage,Unit\n1/15/25,2/14/25,1200,kWh\n1/15/25,2/14/25,5,therms\n"
    "2/14/25,3/17/25,800,kWh",
}


@pytest.mark.parametrize("form", KIN)
def test_the_same_bills_in_any_layout(read, form):
    assert read("h.csv", KIN[form], **ELECTRIC).bills == TWO_BILLS


def test_therms_come_before_ccf(read):
    bill = read("h.csv", "End Date,Days,CCF,Therms\n2/14/25,30,100,104", **GAS).events[1]
    assert (bill.therms, bill.usage) == (104, None)


@pytest.mark.parametrize("month", ["Feb 2024", "2024-02", "02/2024", "Feb-24", "February, 2024"])
def test_calendar_months(read, month):
    found = read("h.csv", f'Month,kWh\n"{month}",5', **ELECTRIC)
    assert found.bills == [("2024-02-01", "2024-03-01", 5)]


def test_a_first_period_of_unknown_length_is_said_to_be_a_month(read):
    found = read("h.csv", "Read Date,kWh\n3/17/25,800\n2/15/25,1200", **ELECTRIC)
    assert found.bills == [("2025-01-15", "2025-02-15", 1200), ("2025-02-15", "2025-03-17", 800)]
    assert "h.csv:3: the file does not say how long" in found.warnings


def test_a_gap_is_left_unbilled_and_warned_of(read):
    rows = "1/15/25,2/13/25,1\n2/14/25,3/16/25,2\n4/15/25,5/14/25,3"
    found = read("h.csv", f"Start,End,kWh\n{rows}", **ELECTRIC)
    assert found.bills[1:] == [("2025-02-14", "2025-03-17", 2), ("2025-04-15", "2025-05-15", 3)]
    assert "h.csv:4: there is a gap in the readings from 2025-03-17 to 2025-04-15" in found.warnings


def test_a_long_wait_between_lone_dates_is_warned_of(read):
    found = read("h.csv", "Read Date,kWh\n1/15/25,1\n2/15/25,1\n4/15/25,1\n5/15/25,1", **ELECTRIC)
    assert "h.csv:4: the row before this one is of 2025-02-15" in found.warnings


def test_one_reading_of_end_dates_holds_for_all_meters(read):
    rows = "a,1/15/25,2/13/25,1\na,2/14/25,3/16/25,2\nb,2/14/25,3/16/25,3"
    found = read("h.csv", f"Meter,Start,End,kWh\n{rows}", **ELECTRIC)
    assert found.bills[2] == ("2025-02-14", "2025-03-17", 3)
    assert "end date" not in found.warnings


def test_ccf_with_no_town_points_to_the_flag(read):
    assert "--set town=" in read("h.csv", "End Date,Days,CCF\n2/14/25,30,100", **GAS).warnings


def test_a_short_bill_stays_a_bill(read):
    rows = "1/1/25,2/2/25,1\n2/2/25,2/6/25,2\n2/6/25,2/9/25,3\n2/9/25,3/9/25,4"
    found = read("h.csv", f"Start,End,kWh\n{rows}\n3/9/25,4/9/25,5", **ELECTRIC)
    assert [usage for *_, usage in found.bills] == [1, 2, 3, 4, 5]


@pytest.mark.parametrize(
    ("column", "actual", "estimated"),
    [
        ("Read Type", "ACTUAL", "ESTIMATED"),
        ("Read Code", "A", "E"),
        ("Estimated?", "No", "Yes"),
        ("NOTES", "", "* This read was estimated"),
    ],
)
def test_estimated_bills(read, column, actual, estimated):
    content = f"End Date,Days,kWh,{column}\n2/14/25,30,1,{actual}\n3/17/25,31,2,{estimated}"
    events = read("h.csv", content, **ELECTRIC).events[1:]
    assert [(each.type, each.usage) for each in events] == [("read", 1), ("missed_read", 2)]


def test_demand_is_carried(read):
    content = "End Date,Days,kWh,Demand (kW)\n2/14/25,30,1,42.5"
    assert read("h.csv", content, **ELECTRIC).events[1].demand_kw == Decimal("42.5")


def test_days_are_summed_by_month(read):
    found = read("h.csv", "Date,kWh\n1/30/25,1.25\n1/31/25,2\n2/1/25,4", **ELECTRIC)
    assert found.bills == [
        ("2025-01-30", "2025-02-01", Decimal("3.25")),
        ("2025-02-01", "2025-02-02", 4),
    ]
    assert not found.warnings


@pytest.mark.parametrize("ends", ["{0:02}:59", "{1:02}:00", None])
@pytest.mark.parametrize(
    ("day", "hours"), [("3/9/25", [0, 1, *range(3, 24)]), ("11/2/25", [0, 1, *range(1, 24)])]
)
def test_wall_clock_hours_on_the_days_that_clocks_change(read, day, hours, ends):
    header = f"TYPE,DATE,START TIME,{'END TIME,' if ends else ''}USAGE,UNITS\n"
    rows = [
        f"Electric usage,{day},{hour:02}:00,"
        + (f"{ends.format(hour, (hour + 1) % 24)}," if ends else "")
        + "1,kWh"
        for hour in hours
    ]
    found = read("h.csv", header + "\n".join(rows), **ELECTRIC)
    assert ([usage for *_, usage in found.bills], found.warnings) == ([len(hours)], "")


def test_hours_in_utc_are_dated_locally(read):
    rows = [f"2025-{day}T{hour:02}:00:00Z,1" for day in ("01-31", "02-01") for hour in range(24)]
    found = read("h.csv", "\n".join(["Timestamp,kWh", *rows[8:]]), **ELECTRIC)
    assert [usage for *_, usage in found.bills] == [24, 16]


def test_energy_sent_back_is_warned_of(read):
    assert (
        "18 kWh sent back to the grid earns nothing"
        in read("h.csv", KIN["solar"], **ELECTRIC).warnings
    )


def test_a_unit_may_be_given(read):
    content = "End Date,Days,Usage\n2/14/25,30,7"
    assert "Give --unit" in read("h.csv", content, **GAS).errors
    assert read("h.csv", content, unit="Therms", **GAS).events[1].therms == 7


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (
            "Start,End,kWh\n1/15/25,2/14/25,1\n2/1/25,3/1/25,2",
            "h.csv:3: the reading from 2025-02-01",
        ),
        ("Start,End,kWh\n2/14/25,1/15/25,1", "h.csv:2: the period from 2025-02-14 does not end"),
        ("Start,End,kWh\n1/15/25,2/14/25,-5", "h.csv:2: usage: -5 is negative"),
        ("Start,End,kWh\n1/15/25,2/14/25,$5", "h.csv:2: kWh: '$5' is not a quantity"),
        ("Start,End,kWh\n1/15/25,2/14/25,", "h.csv:2: the bill has no usage"),
        ("Start,End,kWh\n1/15/25,2/30/25,1", "h.csv:2: End: '2/30/25' is not a date that exists"),
        ("Start,End,kWh\n1/15/25,,1\n2/15/25,3/15/25,1", "h.csv:2: End: this is empty"),
        ("Start,End,kWh\n1/2/25,1/3/25,1\n1/3/25,14/3/25,1", "day first"),
        ("Start,End,Usage,Units\n1/15/25,2/14/25,1,m3", "'m3' is not a unit"),
        ("Start,End,kWh,Usage\n1/15/25,2/14/25,1,2", "--column 'Usage=ignore'"),
        ("Start,End,kWh,Unit\n1/15/25,2/14/25,1,MWh", "another unit than its column"),
        ("Start,End,Daily kWh\n1/15/25,2/14/25,40", "an average day's usage"),
        (f"Month{',kWh' * 9}\n2025-01{',1' * 9}", "h.csv:1: more than 8 usage columns"),
        ("Start,End,Therms\n1/15/25,2/14/25,1", "the file holds gas"),
    ],
)
def test_what_could_be_misread_is_refused(read, content, cause):
    assert cause in read("h.csv", content, **ELECTRIC).errors
