"""Sections, titles, hours and columns, in other forms than the twins'."""

from decimal import Decimal

import pytest

ELECTRIC = {"tariff": "pacificorp-or", "schedule": "4"}
GAS = {"tariff": "cascade-or", "schedule": "101"}
DAY = [("2025-01-31", "2025-02-01", 24)]
BILLS = "Start,End,Usage\n1/15/25,2/14/25,{}\n2/14/25,3/17/25,{}\n"


def hours(header, row, numbers=range(24)):
    def line(n):
        half = f"{n % 12 or 12}:00 {'AM' if n < 12 else 'PM'}"
        return row.format(n=n, next=n + 1, half=half)

    return "\n".join([header, *map(line, numbers)])


ONE_DAY = {
    "hours from 0": hours("Date,Hour,kWh", "1/31/25,{n},1"),
    "hours from 1": hours("Usage Date,HE,Usage (kWh)", "1/31/25,{next},1"),
    "hour ending": hours("Read Date,Hour Ending,kWh", "1/31/25,{next}:00,1"),
    "times to 24:00": hours("Day,Time,kWh", "1/31/25,{next:02}:00,1"),
    "stamps to 24:00": hours("Timestamp,kWh", "2025-01-31 {next:02}:00,1"),
    "read time": hours("Read Date,Read Time,kWh", "1/31/25,{half},1"),
    "interval start": hours("Date,Interval Start Time,kWh", "1/31/25,{half},1"),
    "from and to": hours("Date,From,To,kWh", "1/31/25,{n}:00,{next}:00,1"),
    "range of times": hours("Date,Time Period,kWh", "1/31/25,{n:02}:00-{next:02}:00,1"),
    "interval": hours("Date,Interval,kWh", "1/31/25,{n:02}:00 - {next:02}:00,1"),
    "one cell": hours("Period,kWh", "2025-01-31 {n:02}:00 to {next:02}:00,1"),
    "long names": hours(
        "Date,Energy Consumption time Period Start,Energy Consumption time Period End,"
        "Delivered (kWh),Received (kWh)",
        '"01/31/2025 ","01/31/2025 {half} ","01/31/2025 {next:02}:00 ",1,0',
    ),
    "format hints": hours("Date (mm/dd/yyyy),Time (PST),Energy (Wh)", "1/31/25,{half},1000"),
    "row of units": hours("Date,Time,Value\n,,(Wh)", "1/31/25,{half},1000"),
    "unit in a title": hours("Hourly usage in kWh\nDate,Time,Usage", "1/31/25,{half},1"),
    "export is a title": hours(
        "Usage exported on 2/2/25\nUnits: kWh\nDate,Time,Usage", "1/31/25,{half},1"
    ),
    "duration": hours("Date,Start Time,Duration,kWh", "1/31/25,{half},01:00:00,1"),
    "across the page": f"Date,{','.join(map(str, range(1, 25)))},Total\n,kWh\n"
    f"1/31/25{',1' * 24},24",
    "a row for each period": "Date,Period,kWh\n1/31/25,On-Peak,4\n1/31/25,Off-Peak,20\n"
    "1/30/25,On-Peak,0\n1/30/25,Off-Peak,0",
    "digits": hours("Date,Time,kWh", "20250131,{next:02}00,1"),
    "a column for each part": hours("Year,Month,Day,Hour,kWh", "2025,1,31,{next},1"),
    "a total row": hours("Date,Hour,kWh", "1/31/25,{next},1") + "\nTotal,300,24",
}


@pytest.mark.parametrize("form", ONE_DAY)
def test_the_last_day_of_a_month_in_any_layout(read, form):
    found = read("h.csv", ONE_DAY[form], **ELECTRIC)
    assert [bill[1:] for bill in found.bills] == [DAY[0][1:]]
    assert "gap" not in found.warnings


@pytest.mark.parametrize(("day", "count"), [("3/9/25", 23), ("11/2/25", 25)])
def test_numbered_hours_on_the_days_that_clocks_change(read, day, count):
    after = hours("", f"{day.replace('/9/', '/10/').replace('/2/', '/3/')},{{next}},1")
    found = read(
        "h.csv", hours("Date,Hour,kWh", f"{day},{{next}},1", range(count)) + after, **ELECTRIC
    )
    assert ([bill[2] for bill in found.bills], found.warnings) == ([count + 24], "")


def test_hours_that_may_be_starts_or_ends_are_not_guessed(read):
    content = hours("Date,Hour,kWh", "1/31/25,{next},1", range(5))
    assert "--column 'Hour=start_time'" in read("h.csv", content, **ELECTRIC).errors
    assert read("h.csv", content, columns=(("Hour", "end_time"),), **ELECTRIC).bills[0][2] == 5


def test_intervals_that_change_their_length_leave_no_gap(read):
    times = ["0:00", "1:00", "2:00", *(f"{h}:{m:02}" for h in (3, 4) for m in range(0, 60, 15))]
    found = read(
        "h.csv", "Time Stamp,kWh\n" + "\n".join(f"1/31/25 {t},1" for t in times), **ELECTRIC
    )
    assert (found.bills[0][2], found.warnings) == (11, "")


@pytest.mark.parametrize(
    ("used", "sent"),
    [
        ("Energy delivered (kWh)", "Energy received (kWh)"),
        ("Unit,kWh\nDirection,Delivered", "Direction,Received"),
        ("kWh\nConsumption", "Generation"),
    ],
)
@pytest.mark.parametrize("order", [1, -1])
def test_titles_give_the_unit_and_the_flow(read, used, sent, order):
    parts = [f"{used}\n{BILLS.format(900, 800)}", f"{sent}\n{BILLS.format(50, 60)}"][::order]
    events = read("h.csv", "Units: kWh\n" + "-----,-----\n".join(parts), **ELECTRIC).events[1:]
    assert [(each.usage, each.exported) for each in events] == [(900, 50), (800, 60)]


def test_a_section_for_each_day_is_one_series(read):
    day = "Data for 1/{0}/25\nEnergy {1} time period,Usage (kWh)\n"
    day += "1/{0}/25 0:00 to 1/{0}/25 24:00,{2}\n"
    ways = (("Delivered", 10), ("Received", 3))
    content = "".join(day.format(n, *way) for n in (20, 21, 22) for way in ways)
    (bill,) = read("h.csv", content, **ELECTRIC).events[1:]
    assert (bill.usage, bill.exported) == (30, 9)


def test_the_service_that_fits_the_tariff_is_billed(read):
    content = "".join(
        f"Commodity,{fuel}\nUOM,{unit}\n{BILLS.format(size, size)}"
        for fuel, unit, size in (("Electric", "kWh", 9), ("Gas", "therms", 5), ("Water", "ccf", 7))
    )
    power, gas = read("h.csv", content, **ELECTRIC), read("h.csv", content, **GAS)
    assert ([bill[2] for bill in power.bills], [bill[2] for bill in gas.bills]) == ([9, 9], [5, 5])
    assert "readings of water are not billed" in gas.warnings
    assert "the file's gas is not billed" in power.warnings


def test_sections_that_nothing_tells_apart_are_not_added(read):
    content = BILLS.format(900, 800) + BILLS.format(50, 60)
    assert "--meter 'section 1'" in read("h.csv", content, unit="kWh", **ELECTRIC).errors
    chosen = read("h.csv", content, unit="kWh", meter="section 2", **ELECTRIC)
    assert [bill[2] for bill in chosen.bills] == [50, 60]


def test_net_is_told_from_delivered_by_what_was_received(read):
    content = BILLS.format(850, 740) + BILLS.format(900, 800) + BILLS.format(-50, -60)
    events = read("h.csv", content, unit="kWh", **ELECTRIC).events[1:]
    assert [(each.usage, each.exported) for each in events] == [(900, 50), (800, 60)]


@pytest.mark.parametrize(
    "columns", ["Net kWh,Exported kWh\n{},-40,100", "Net kWh,Import kWh\n{},-40,60"]
)
def test_net_beside_one_flow_gives_the_other(read, columns):
    (bill,) = read("h.csv", "Month," + columns.format("2025-01"), **ELECTRIC).events[1:]
    assert (bill.usage, bill.exported) == (60, 100)


def test_two_columns_of_one_name_that_disagree_are_not_guessed(read):
    content = "Start,End,kWh,kWh\n1/15/25,2/14/25,900,50"
    assert "--column 'kWh#2=ignore'" in read("h.csv", content, **ELECTRIC).errors
    assert read("h.csv", content, columns=(("kWh#1", "ignore"),), **ELECTRIC).bills[0][2] == 50
    both = read("h.csv", content, columns=(("kWh#2", "exported"),), **ELECTRIC).events[1]
    assert (both.usage, both.exported) == (900, 50)


@pytest.mark.parametrize(
    "columns",
    [
        "Day (kWh),Night (kWh)\n{},100,300",
        "Rate 1 kWh,Rate 2 kWh,Rate 1 cost\n{},100,300,9",
        "Peak kWh,Off Peak kWh\n{},100,300",
        "Total kWh,On-Peak kWh,Off-Peak kWh\n{},400,100,300",
        "On-peak (kWh),Off-peak (kWh),Tier 1 (kWh),Tier 2 (kWh)\n{},100,300,250,150",
    ],
)
def test_periods_are_counted_once(read, columns):
    found = read("h.csv", "Month," + columns.format("2025-01"), **ELECTRIC)
    assert (found.bills[0][2], found.warnings) == (400, "")


def test_a_benchmarking_export_of_several_fuels(read):
    rows = [
        "Electric - Grid,{},6824,kBtu (thousand Btu)",
        "Electric - Solar,{},99,kWh (thousand Watt-hours)",
        "Natural Gas,{},5000,kBtu (thousand Btu)",
        "Potable Indoor,{},3,kGal (thousand gallons) (US)",
        "Fuel Oil (No. 2),Not Available,Not Available,3,Gallons (US)",
        "Electric - Grid,2/1/25,3/1/25,Not Available,Not Available",
    ]
    header = "Meter Type,Start Date,End Date,Usage/Quantity,Usage Units\n"
    content = header + "\n".join(row.format("1/1/25,2/1/25") for row in rows)
    power = read("h.csv", content, **ELECTRIC)
    assert ([bill[2] for bill in power.bills], read("h.csv", content, **GAS).bills[0][2]) == (
        [2000],
        50,
    )
    for said in ("power made on site", "water", "another fuel", "rows with no usage"):
        assert said in power.warnings


@pytest.mark.parametrize(
    ("content", "warning"),
    [
        ("Month,kWh,Heat pump kWh\n2025-01,5,3", "'Heat pump kWh' looks like usage"),
        ("Month,kWh,Solar production\n2025-01,5,3", "'Solar production' looks like usage"),
        ("Month,Previous,Present,kWh\n2025-01,10,19,0", "the register goes from '10' to '19'"),
        (
            "Month,Peak kWh,Off-peak kWh\n2025-01,1,2\n2025-02,,2\n2025-03,1,2",
            "h.csv:3: rows with an empty",
        ),
        (
            "Date,kWh\n1/20/25,9\n1/21/25,8\n1/22/25,900\n1/23/25,9",
            "900 kWh from 2025-01-22 is far",
        ),
        ("Date,kWh\n01/02/2025,900\n01/03/2025,800\n01/04/2025,850", "--date-order dmy"),
    ],
)
def test_nothing_is_passed_over_in_silence(read, content, warning):
    found = read("h.csv", content, **ELECTRIC)
    assert found.bills
    assert warning in found.warnings


def test_a_week_of_a_homes_days_is_not_taken_for_months(read):
    assert not read("h.csv", "Date,kWh\n1/2/25,30\n1/3/25,28\n1/4/25,31", **ELECTRIC).warnings


def test_an_absurd_reading_is_refused(read):
    content = hours("Date,Hour,kWh", "1/31/25,{n},0.5").replace(",7,0.5", ",7,1e9")
    assert "h.csv:9: the reading of 1,000,000,000 kWh" in read("h.csv", content, **ELECTRIC).errors


@pytest.mark.parametrize(
    ("content", "bills"),
    [
        ("Read Date,Meter Reading (kWh)\n1/15/25,99500\n2/14/25,400\n3/17/25,1200", [900, 800]),
        ("Read Date,Cumulative kWh,Multiplier\n1/15/25,10,40\n2/14/25,15,40", [200]),
        ("Start,End,Previous Read,Present Read,Unit\n1/15/25,2/14/25,100,350,kWh", [250]),
        (hours("Timestamp,kWh", "2025-01-31 {n:02}:00,500{n:02}.5"), [23]),
    ],
)
def test_a_register_gives_its_differences(read, content, bills):
    assert [bill[2] for bill in read("h.csv", content, **ELECTRIC).bills] == bills


def test_a_register_that_falls_is_refused(read):
    content = "Read Date,Register (kWh)\n1/15/25,5000\n2/14/25,5900\n3/17/25,300"
    assert "falls from 5,900 to 300" in read("h.csv", content, values="register", **ELECTRIC).errors


@pytest.mark.parametrize(
    ("figures", "refused"),
    [
        ("98800 99400 99950 480 900", True),
        ("31200 31200 31200 31700 32000", True),
        ("31200 31700 31600 32300 32800 33200", True),
        ("31200 30100 32260 32700 33110 33560 35000", False),
        ("120 210 290 350 390 420", False),
    ],
)
def test_figures_that_may_be_a_register_are_never_billed_in_silence(read, figures, refused):
    rows = "\n".join(f"2025-{n:02},{kwh}" for n, kwh in enumerate(figures.split(), 1))
    found = read("h.csv", f"Month,kWh\n{rows}", **ELECTRIC)
    assert "--values register" in (found.errors if refused else found.warnings)
    assert bool(found.errors) == refused


def test_columns_of_unknown_periods_can_be_named(read):
    content = "Month,Punta kWh,Valle kWh\n2025-01,100,300"
    refused = read("h.csv", content, **ELECTRIC)
    assert "no usage" in refused.errors
    assert "--period 'Punta kWh=NAME'" in refused.warnings
    periods = (("Punta kWh", "peak"), ("Valle kWh", "off_peak"))
    assert read("h.csv", content, periods=periods, **ELECTRIC).bills[0][2] == 400


def test_bills_that_rise_into_winter_are_usage(read):
    rows = "\n".join(f"2024-{n + 9:02},{kwh}" for n, kwh in enumerate((500, 700, 900, 990)))
    found = read("h.csv", f"Month,kWh\n{rows}", **ELECTRIC)
    assert (sum(bill[2] for bill in found.bills), found.warnings) == (Decimal(3090), "")
