"""A download on several schedules, under another tariff and at other prices."""

import json
from datetime import datetime, timedelta

import pytest
from support.stories import EVENTS, as_json, event, opened, story


def timed(hours):
    peak = {"name": "peak", "hours": [hours], "blocks": [{"price": 0.40}]}
    return {"energy_periods": [peak, {"name": "rest", "blocks": [{"price": 0.05}]}]}


SCHEDULES = {
    "flat": {"energy": [{"price": 0.15}]},
    "same": {"energy": [{"price": 0.15}]},
    "evening": timed("17:00-21:00"),
    "morning": timed("06:00-10:00"),
    "demand": {"demand": [{"price": 100}]},
}


def write_prices(path, schedules, **entry):
    entries = [{"from": "2020-01-01", "late_payment_percent": 2, "schedules": schedules, **entry}]
    path.write_text(json.dumps({"pacificorp-or": entries, "pacificorp-wa": entries}))
    return path


@pytest.fixture
def flags(tmp_path):
    return "--tariff", "pacificorp-or", "--prices", write_prices(tmp_path / "p.json", SCHEDULES)


@pytest.fixture
def hourly(tmp_path):
    """59 days of 1 kWh an hour, and 3 from 17:00 to 21:00."""
    hours = (datetime(2025, 1, 1) + timedelta(hours=n) for n in range(59 * 24))
    rows = "".join(f"{at:%Y-%m-%d %H:%M},{3 if 17 <= at.hour < 21 else 1}\n" for at in hours)
    (tmp_path / "hours.csv").write_text(f"start,kWh\n{rows}")
    return tmp_path / "hours.csv"


@pytest.fixture
def daily(tmp_path):
    rows = "".join(f"2025-01-{day:02},32\n" for day in range(1, 32))
    (tmp_path / "days.csv").write_text(f"date,kWh\n{rows}")
    return tmp_path / "days.csv"


def on(*schedules):
    return [part for name in schedules for part in ("--schedule", name)]


def test_each_schedule_prices_the_download_by_its_own_hours(cli, hourly, flags):
    found = as_json(cli, "compare", hourly, *flags, *on("flat", "evening", "morning"))
    charges = {each["schedule"]: each["charges"] for each in found["schedules"]}
    # A day is 32 x 0.15, or 12 x 0.40 + 20 x 0.05, or 4 x 0.40 + 28 x 0.05.
    assert charges == {"flat": "283.20", "evening": "342.20", "morning": "177.00"}
    assert found["cheapest"] == ["morning"]
    assert [each["charges"] for each in found["schedules"][2]["bills"]] == ["93.00", "84.00"]


def test_the_first_line_says_which_is_cheapest(cli, hourly, flags):
    def verdict(*schedules):
        return cli("compare", hourly, *flags, *on(*schedules)).stdout.splitlines()[0]

    assert verdict("evening", "flat") == (
        "Schedule flat is cheapest, at $283.20: $59.00 less than schedule evening."
    )
    assert verdict("flat", "same") == "Schedules flat and same are cheapest, at $283.20."


def test_a_schedule_that_cannot_be_billed_in_full_is_never_the_cheapest(cli, daily, flags):
    found = as_json(cli, "compare", daily, *flags, *on("evening", "demand", "flat", "same"))
    assert [each["charges"] for each in found["schedules"]] == [None, None, "148.80", "148.80"]
    assert found["cheapest"] == ["flat", "same"]
    said = cli("compare", daily, *flags, *on("evening", "flat")).stdout
    assert said.startswith("No two of these schedules could be billed in full")
    assert "Schedule evening: 1 read gave no bill" in said


@pytest.mark.parametrize(
    ("more", "said"),
    [
        (on("evenin"), "Did you mean 'evening'?"),
        ([*on("evening"), "--as", "pacificorp-wa=flat"], "--as"),
        ([*on("evening"), EVENTS], "not a usage download"),
        ([*on("evening"), "absent.csv"], "absent.csv: there is no such file"),
    ],
)
def test_what_cannot_be_compared_is_refused(cli, hourly, flags, more, said):
    ran = cli("compare", hourly, *flags, *on("flat"), *more)
    assert (ran.status, ran.stdout) == (2, "")
    assert said in ran.stderr


def test_another_tariff_sums_the_download_by_its_own_hours(cli, hourly, flags):
    arguments = *flags, *on("evening"), "--as", "pacificorp-wa=morning"
    (found,) = as_json(cli, "compare", hourly, *arguments)["comparisons"]
    charges = {each["tariff"]: each["charges"] for each in found["tariffs"]}
    assert (charges["pacificorp-or"], charges["pacificorp-wa"]) == ("342.20", "177.00")


@pytest.mark.parametrize(("own", "before"), [("flat", "283.20"), ("evening", "342.20")])
def test_other_prices_sum_the_download_by_their_own_hours(cli, hourly, flags, own, before):
    other = write_prices(hourly.with_name("other.json"), {own: SCHEDULES["morning"]})
    found = as_json(cli, "diff", hourly, *flags, *on(own), "--against", other)
    assert (found["before"], found["after"]) == (before, "177.00")
    assert found["changes"][0]["other"] == []


def test_a_bill_that_other_prices_cannot_give_is_no_saving_in_silence(cli, daily, flags):
    other = write_prices(daily.with_name("other.json"), {"flat": SCHEDULES["morning"]})
    (note,) = as_json(cli, "diff", daily, *flags, *on("flat"), "--against", other)["notes"]
    assert "not billed in full: 1 read gave no bill" in note


def test_riders_that_move_opposite_ways_are_told_apart(cli, tmp_path):
    def priced(name, fuel, storm):
        riders = [{"name": "fuel", "amount": fuel}, {"name": "storm", "amount": storm}]
        return write_prices(tmp_path / name, SCHEDULES, riders=riders)

    path = story(tmp_path, opened(schedule="flat"), event("read", "02-01", "feb", usage=100))
    arguments = path, "--prices", priced("a.json", 1, 5), "--against", priced("b.json", 3, 3)
    moved = as_json(cli, "diff", *arguments)["by_rule"]
    assert {each["name"]: each["difference"] for each in moved} == {
        "fuel": "2.00",
        "storm": "-2.00",
    }
    assert "rider: storm" in cli("diff", *arguments).stdout


def test_a_split_read_is_compared_on_a_schedule_without_periods(cli, tmp_path, flags):
    read = event("read", "02-01", "feb", usage_by_period={"peak": 100, "rest": 200})
    path = story(tmp_path, opened(schedule="evening"), read)
    arguments = path, *flags[2:], "--as", "pacificorp-wa=flat"
    (found,) = as_json(cli, "compare", *arguments)["comparisons"]
    charges = {each["tariff"]: each["charges"] for each in found["tariffs"]}
    assert (charges["pacificorp-or"], charges["pacificorp-wa"]) == ("50.00", "45.00")
