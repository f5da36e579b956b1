"""The billing periods of each meter in some downloads."""

from dataclasses import dataclass, field, replace
from weakref import WeakKeyDictionary

from meterlaw.engine.formats.documents.files import InputFile
from meterlaw.engine.formats.usage.billing_periods import Period, billing_periods
from meterlaw.engine.formats.usage.green_button import green_button_series
from meterlaw.engine.formats.usage.history import history_series
from meterlaw.engine.formats.usage.intervals import Interval, Remarks
from meterlaw.engine.formats.usage.selection import of_the_meter, selected
from meterlaw.engine.formats.usage.series import NoUsage
from meterlaw.engine.formats.values.conventions import chosen_conventions
from meterlaw.engine.formats.values.words import shown
from meterlaw.engine.inference.registry import find_tariff
from meterlaw.facts.errors import InputError, Problem

_MOST_NAMED = 10


@dataclass
class _Download:
    intervals: list[Interval] = field(default_factory=list)
    problems: list[Problem] = field(default_factory=list)
    # Why a file that is sound has nothing to bill. An archive's other files may have.
    idle: Problem | None = None


# `compare` bills one file under several schedules.
_READ: WeakKeyDictionary[InputFile, _Download] = WeakKeyDictionary()


def periods_by_meter(
    files: list[InputFile], tariff: str | None, remarks: Remarks
) -> dict[str, list[Period]]:
    """A meter's name is empty where there is only one."""
    downloads = {file: _of_its_fuel(_read(file), tariff, file) for file in files}
    served = {file.archive for file, each in downloads.items() if each.intervals} - {None}
    for file, each in downloads.items():
        if each.idle and file.archive in served:
            file.warn(f"{each.idle.message}, so it is passed over")
        elif each.idle:
            remarks.problems.append(replace(each.idle, file=file.name))
        remarks.problems += (replace(one, file=file.name) for one in dict.fromkeys(each.problems))
        remarks.warnings += file.warnings
    by_meter: dict[tuple[str, bool], list[Interval]] = {}
    several = _name_several_meters(downloads)
    for interval in (one for each in downloads.values() for one in each.intervals):
        key = (interval.meter if several else "", interval.unit == "kWh")
        by_meter.setdefault(key, []).append(interval)
    periods: dict[str, list[Period]] = {}
    for key in sorted(by_meter):
        if found := billing_periods(by_meter[key], remarks):
            periods.setdefault(key[0], []).extend(found)
    if tariff and len(periods) > 1:
        names = ", ".join(map(shown, list(periods)[:_MOST_NAMED]))
        message = f"{len(periods):,} meters are billed, each on its own, to one account: {names}"
        remarks.warnings.append(
            Problem(message, mend="--meter NAME chooses one.", file=files[0].name)
        )
    return periods


def _name_several_meters(downloads: dict[InputFile, _Download]) -> bool:
    """One meter's downloads may be given together, whatever each calls it. An archive is one."""
    names: dict[tuple[str, str], set[str]] = {}
    for file, each in downloads.items():
        if own := {interval.meter for interval in each.intervals}:
            # An archive may hold one meter's usage as both CSV and XML.
            names.setdefault((file.archive or file.name, file.syntax), set()).update(own)
    return any(len(each) > 1 for each in names.values())


def _read(file: InputFile) -> _Download:
    if file not in _READ:
        found = _READ[file] = _Download()
        try:
            _fill(found, file)
        except NoUsage as error:
            found.idle = error.problems[0]
        except InputError as error:
            found.problems += error.problems
    return _READ[file]


def _fill(found: _Download, file: InputFile) -> None:
    chosen_conventions(file.options)
    others: list[str] = []
    read = green_button_series if file.syntax == "xml" else history_series
    series = read(file, found.problems, others)
    intervals = [] if found.problems else selected(of_the_meter(series, file), file, found.problems)
    if found.problems:
        return
    if not any(each.flow == "used" for each in intervals):
        others += ("demand" if each.flow == "demand" else "exports" for each in intervals)
        only = f", only readings of {' and '.join(list(dict.fromkeys(others))[:_MOST_NAMED])}"
        message = f"the file holds no usage that can be billed{only if others else ''}"
        mend = "Check the dates and the service that were chosen for the download."
        raise NoUsage(Problem(message, mend=mend))
    for what in list(dict.fromkeys(others))[:_MOST_NAMED]:
        file.warn(f"readings of {what} are not billed")
    found.intervals = intervals


def _of_its_fuel(found: _Download, tariff: str | None, file: InputFile) -> _Download:
    if not tariff or not found.intervals:
        return found
    electric = find_tariff(tariff).utility.unit == "kWh"
    own = [each for each in found.intervals if (each.unit == "kWh") == electric]
    fuel, other = ("electricity", "gas") if electric else ("gas", "electricity")
    if not any(each.flow == "used" for each in own):
        unit = next(each.unit for each in found.intervals if each.flow == "used")
        message = f"the file holds {other}, in {unit}, and {tariff} is for {fuel}"
        return _Download(idle=Problem(message, "--tariff", f"Give a tariff for {other}."))
    if len(own) < len(found.intervals):
        file.warn(f"the file's {other} is not billed, as {tariff} is for {fuel}")
    return _Download(own)
