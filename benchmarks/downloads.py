"""A year of 15-minute readings: reading it, billing it by time of use, and ten times as much."""

import json
import sys
import time
import zipfile
from collections.abc import Callable, Iterator
from datetime import datetime, timedelta
from importlib.util import find_spec
from itertools import groupby
from pathlib import Path
from random import Random
from statistics import median

from benchmarks.measure import METERLAW, Row, Settings, at_most, reported, timed

_DAYS, _QUARTERS = 365, 96
_QUARTER = timedelta(minutes=15)
# SAM's year begins on a Monday, as this one does.
_START = datetime(2018, 1, 1)
_START_IN_SECONDS = 1514793600
_PEAK_HOURS = range(17, 21)
_MONTHLY, _PEAK, _OFF_PEAK, _PEAK_KW = 10, 0.28, 0.08, 6
_TIMES = {"name": "peak", "days": "weekdays", "hours": ["17:00-21:00"]}
_SCHEDULE = {
    "monthly_charge": _MONTHLY,
    "energy_periods": [
        {**_TIMES, "blocks": [{"price": _PEAK}]},
        {"name": "off_peak", "blocks": [{"price": _OFF_PEAK}]},
    ],
    "demand_periods": [{**_TIMES, "blocks": [{"price": _PEAK_KW}]}],
}


def _load(days: int) -> list[float]:
    """In quarters of a kWh, so that demand is whole and rounding it changes nothing."""
    random = Random(1)
    return [random.randint(1, 40) / 4 for _ in range(days * _QUARTERS)]


def _table(days: int) -> Iterator[str]:
    yield "start,end,kwh\n"
    for n, kwh in enumerate(_load(days)):
        start, end = (_START + _QUARTER * each for each in (n, n + 1))
        yield f"{start.isoformat()}-08:00,{end.isoformat()}-08:00,{kwh}\n"


def _sections(days: int) -> Iterator[str]:
    """Each day under a title and a header of its own."""
    for day, rows in groupby(list(_table(days))[1:], lambda row: row[:10]):
        yield f"\nData for the day {day}\nEnergy Delivered time period,Usage (kWh)\n"
        yield from (row.replace(",", " to ", 1) for row in rows)


def _feed(days: int) -> Iterator[str]:
    yield "<feed><LocalTimeParameters><tzOffset>-28800</tzOffset></LocalTimeParameters>"
    yield "<ReadingType><uom>72</uom></ReadingType><IntervalBlock>"
    for n, kwh in enumerate(_load(days)):
        period = f"<duration>900</duration><start>{_START_IN_SECONDS + 900 * n}</start>"
        yield f"<IntervalReading><timePeriod>{period}</timePeriod>"
        yield f"<value>{kwh * 1000:.0f}</value></IntervalReading>\n"
    yield "</IntervalBlock></feed>"


_FORMS: dict[str, tuple[str, Callable[[int], Iterator[str]]]] = {
    "one table": ("table.csv", _table),
    "a section for each day": ("sections.csv", _sections),
    "Green Button in a zip": ("feed.zip", _feed),
}


def _written(folder: Path, form: str, days: int) -> Path:
    name, lines = _FORMS[form]
    path = folder / f"{days}-{name}"
    if path.suffix == ".zip":
        with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as archive:
            archive.writestr("feed.xml", "".join(lines(days)))
    else:
        path.write_text("".join(lines(days)))
    return path


def downloads(settings: Settings) -> list[Row]:
    days, prices = settings.scaled(_DAYS), settings.folder / "prices.json"
    entry = {"from": "2018-01-01", "schedules": {"tou": _SCHEDULE}}
    prices.write_text(json.dumps({"pacificorp-or": [entry]}))
    flags = ["--tariff", "pacificorp-or", "--schedule", "tou", "--prices", str(prices)]
    bills, rows = settings.folder / "bills.jsonl", []

    def billed(path: Path) -> float:
        return timed([METERLAW, "run", path, *flags, "--format", "jsonl"], bills).seconds

    year = _written(settings.folder, "one table", days)
    turns = [
        (timed([METERLAW, "check", year]).seconds, billed(year)) for _ in range(settings.rounds)
    ]
    read, run = (median(each) for each in zip(*turns, strict=True))
    what = f"{days * _QUARTERS:,} readings of 15 minutes, billed by time of use"
    rows.append(at_most(what, run / read, 2, "reading them", f"{run:.2f} s, {read:.2f} s"))
    if days == _DAYS and find_spec("PySAM"):
        rows.append(_beside_sam(bills))
    for form in _FORMS:
        paths = [_written(settings.folder, form, days * times) for times in (1, 10)]
        turns = [(billed(paths[0]), billed(paths[1])) for _ in range(min(settings.rounds, 3))]
        once, tenfold = (median(each) for each in zip(*turns, strict=True))
        detail = f"{once:.2f} s, {tenfold:.2f} s"
        rows.append(
            at_most(f"Ten times the readings: {form}", tenfold / once, 12, "the time", detail)
        )
    return rows


def _beside_sam(bills: Path) -> Row:
    outcomes = map(json.loads, bills.read_text().splitlines())
    ours = sum(float(each["new_charges"]) for each in outcomes if each["code"] == "bill")
    sam = reported("downloads")
    if abs(ours - sam["dollars"]) > 12 * 4 * 0.005:
        raise SystemExit(f"the year costs ${ours:.2f}, and PySAM makes it ${sam['dollars']:.2f}")
    return Row("PySAM on the same year, given as numbers in memory", f"{sam['seconds']:.3f} s")


def _sam() -> dict[str, float]:
    from PySAM import Utilityrate5

    kw = [kwh * 4 for kwh in _load(_DAYS)]
    weekdays, weekends = [[1 + (hour in _PEAK_HOURS) for hour in range(24)]] * 12, [[1] * 24] * 12
    began = time.perf_counter()
    model = Utilityrate5.new()
    rates = {
        "rate_escalation": [0],
        "ur_monthly_fixed_charge": _MONTHLY,
        "ur_ec_tou_mat": [[1, 1, 1e38, 0, _OFF_PEAK, 0], [2, 1, 1e38, 0, _PEAK, 0]],
        "ur_dc_enable": 1,
        "ur_dc_tou_mat": [[1, 1, 1e38, 0], [2, 1, 1e38, _PEAK_KW]],
        "ur_dc_flat_mat": [[month, 1, 1e38, 0] for month in range(12)],
    }
    for kind in ("ec", "dc"):
        rates |= {f"ur_{kind}_sched_weekday": weekdays, f"ur_{kind}_sched_weekend": weekends}
    lifetime = {"analysis_period": 1, "inflation_rate": 0, "system_use_lifetime_output": 0}
    output = {"gen": [0] * len(kw), "degradation": [0]}
    model.assign({"ElectricityRates": rates, "Lifetime": lifetime, "SystemOutput": output})
    model.Load.load = kw
    model.execute()
    dollars = model.Outputs.utility_bill_wo_sys_year1
    return {"seconds": time.perf_counter() - began, "dollars": dollars}


if __name__ == "__main__":
    json.dump(_sam(), sys.stdout)
