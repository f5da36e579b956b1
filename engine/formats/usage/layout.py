"""Which columns of a section are read, and as what. Cells settle what names leave open."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

from meterlaw.engine.formats.documents.files import InputFile
from meterlaw.engine.formats.documents.table import IGNORE
from meterlaw.engine.formats.usage.columns import Columns, clock_columns, find_columns
from meterlaw.engine.formats.usage.history_times import (
    clock_range,
    ends_a_day,
    is_clock,
    is_hour_number,
    starts_a_day,
)
from meterlaw.engine.formats.usage.measures import Measure, names_only_a_flow, period_named
from meterlaw.engine.formats.usage.sections import Section
from meterlaw.engine.formats.usage.units import KW, split_unit, unit_named, words_of
from meterlaw.engine.formats.values.words import shown, squashed
from meterlaw.facts.errors import InputError, Problem

_SAMPLE = 50
_MOST_OF_ONE_NAME = 8
_NOT_ZERO = re.compile(r"[-+(]?[0.,]*[1-9]")


@dataclass
class Layout:
    section: Section
    columns: Columns
    # True for one of several columns with one name, each of which leaves the others' rows empty.
    shares_rows: bool = False

    def name(self, place: int) -> str:
        """As `--column` takes it."""
        typed = self.section.typed
        twice = typed.count(typed[place]) > 1
        return f"{typed[place]}#{typed[: place + 1].count(typed[place])}" if twice else typed[place]

    def cells(self, place: int) -> Iterator[Any]:
        return (row[place] for row in self._rows if place < len(row) and row[place] != "")

    def sample(self, place: int) -> list[str]:
        cells = (row[place] for row in self._rows[:_SAMPLE] if place < len(row))
        return [str(cell) for cell in cells if cell != ""]

    def mostly(self, place: int, test: Any) -> bool:
        sample = self.sample(place)
        return 2 * sum(bool(test(cell)) for cell in sample) > len(sample)

    @cached_property
    def _rows(self) -> list[list[Any]]:
        return [cells for _, cells in self.section.rows]


def layouts_of(section: Section, file: InputFile) -> list[Layout]:
    section = _down_the_page(section)
    headers = _one_for_each_name(section.header, section.line)
    layouts = [Layout(section, find_columns(each), len(headers) > 1) for each in headers]
    for layout in layouts:
        _settle_roles(layout)
        _settle_hours(layout)
        _choose_measures(layout, file)
    return layouts


def _down_the_page(section: Section) -> Section:
    """A column for each time of day becomes a row for each."""
    if not (times := clock_columns(section.header)):
        return section
    found = find_columns(section.header)
    kept = sorted(set(found.roles.values()))
    named = (split_unit(words_of(section.header[place]))[0] for place in times)
    added = ["Time", "kWh" if any(named) else "Usage"]
    rows = [
        (line, [*(cells[at] if at < len(cells) else "" for at in kept), time, cells[place]])
        for line, cells in section.rows
        for place, time in times.items()
        if place < len(cells) and cells[place] != ""
    ]
    typed, header = (
        [*(each[at] for at in kept), *added] for each in (section.typed, section.header)
    )
    unit = next(filter(None, map(unit_named, section.units)), section.titles.unit)
    titles = section.titles._replace(unit=unit)
    return replace(section, typed=typed, header=header, rows=rows, units=[], titles=titles)


def _one_for_each_name(header: list[str], line: int) -> list[list[str]]:
    """`Usage, Units, Usage, Units` is two tables side by side."""
    usage = [each.place for each in find_columns(header).measures if each.kind == "usage"]
    twice = {cell for cell in header if header.count(cell) > 1}
    count = max((header.count(header[place]) for place in usage), default=1)
    if count > _MOST_OF_ONE_NAME:
        message = f"more than {_MOST_OF_ONE_NAME} usage columns have one name, which is the limit"
        raise InputError(Problem(message, mend="Keep the columns of one meter.", line=line))
    turns = [header[: place + 1].count(cell) for place, cell in enumerate(header)]
    return (
        [
            [
                IGNORE if cell in twice and turn != n else cell
                for cell, turn in zip(header, turns, strict=True)
            ]
            for n in range(1, count + 1)
        ]
        if count > 1
        else [header]
    )


def _settle_roles(layout: Layout) -> None:
    roles, measures, _ = layout.columns
    if "period" in roles and layout.mostly(roles["period"], lambda c: period_named(words_of(c))):
        roles["tou"] = roles.pop("period")
    for role, meant in (("start", "start_time"), ("end", "end_time"), ("period", "start_time")):
        if role in roles and meant not in roles and layout.mostly(roles[role], is_clock):
            roles[meant] = roles.pop(role)
    # `Interval` may head the time of day, and `Read Date` the day that it is on.
    timed = "start_time" in roles or "end_time" in roles
    varied = "duration" in roles and len(set(layout.sample(roles["duration"]))) > 2
    if varied and not timed and layout.mostly(roles["duration"], is_clock):
        roles["start_time"], timed = roles.pop("duration"), True
    if timed and "end" in roles and not {"start", "date"} & set(roles):
        roles["date"] = roles.pop("end")
    if "meter" in roles and words_of(layout.section.header[roles["meter"]]) == "service":
        roles.setdefault("fuel", roles["meter"])
    for place in set(range(len(layout.section.header))) - set(roles.values()):
        ignored = layout.section.header[place] == IGNORE
        if not ignored and layout.mostly(place, lambda cell: names_only_a_flow(words_of(cell))):
            roles.setdefault("flow", place)
            measures[:] = [each for each in measures if each.place != place]


def _settle_hours(layout: Layout) -> None:
    """Times that run to 24:00, with none at 00:00, are the ends of their intervals."""
    roles = layout.columns.roles
    role, meant = ("start_time", "end_time") if "start_time" in roles else ("date", "end")
    if role not in roles or meant in roles or "end" in roles:
        return
    times = {str(cell) for cell in layout.cells(roles[role])}
    if any(starts_a_day(each) or clock_range(each) for each in times):
        return
    name = layout.section.header[roles[role]]
    numbered = role == "start_time" and times and all(map(is_hour_number, times))
    if any(map(ends_a_day, times)):
        roles[meant] = roles.pop(role)
    elif numbered and not re.search("start|begin", words_of(name)):
        message = "the hours have neither a 0 nor a 24, so each may be a start or an end"
        mend = f"Give --column {shown(name + '=start_time')}, or =end_time."
        raise InputError(Problem(message, name, mend, line=layout.section.line))


def _choose_measures(layout: Layout, file: InputFile) -> None:
    found = [_completed(each, layout) for each in _candidates(layout, file)]
    chosen = [each for each in found if each.kind != "other"]
    chosen = _preferring(chosen, lambda each: each.kind == "usage" and not each.weak)
    chosen = _preferring(chosen, lambda each: not each.daily)
    # Therms come before ccf: the utility has applied its own factors.
    if any(each.unit and each.unit.billed == "therms" for each in chosen):
        chosen = [each for each in chosen if not each.unit or each.unit.billed != "ccf"]
    _refuse_rivals(layout, chosen)
    for each in found:
        unused = each not in chosen and each.kind in ("usage", "other")
        if unused and any(_NOT_ZERO.match(str(cell)) for cell in layout.cells(each.place)):
            name = layout.name(each.place)
            mend = (
                f"Give --column {shown(name + '=usage')} if it is the usage, "
                f"--period {shown(name + '=NAME')} if a part of it, or --column with =ignore."
            )
            message = f"the column {shown(name)} looks like usage, and is not billed"
            file.warn(message, mend, layout.section.line)
    _warn_of_idle_usage(layout, found, chosen, file)
    layout.columns.measures[:] = chosen


def _warn_of_idle_usage(
    layout: Layout, found: list[Measure], chosen: list[Measure], file: InputFile
) -> None:
    """A usage of 0 beside a register that moved is often a formula that lost its result."""
    registers = [each.place for each in found if each.kind in ("previous", "register")]
    usage = [each.place for each in chosen if each.kind == "usage" and each.flow != "demand"]
    if len(registers) != 2 or len(usage) != 1 or {"previous"} - {each.kind for each in found}:
        return
    for line, cells in layout.section.rows:
        used, one, other = (str(cells[at]) if at < len(cells) else "" for at in usage + registers)
        if used and not _NOT_ZERO.match(used) and one and other and one != other:
            message = f"the usage is 0, but the register goes from {shown(one)} to {shown(other)}"
            name = shown(f"{layout.name(usage[0])}=ignore")
            file.warn(message, f"Give --column {name} and --unit to bill the register.", line)
            return


def _candidates(layout: Layout, file: InputFile) -> list[Measure]:
    """With the columns that --period names, and those that a row of units shows to be usage."""
    section, (roles, measures, _) = layout.section, layout.columns
    found = {each.place: each for each in measures}
    periods = {squashed(theirs): ours for theirs, ours in file.options.periods}
    for place, name in enumerate(section.typed):
        if place in roles.values() or section.header[place] == IGNORE:
            continue
        if period := periods.get(squashed(name)):
            known = found.get(place, Measure(place, "usage"))
            found[place] = known._replace(kind="usage", period=period, weak=False)
        elif place < len(section.units) and unit_named(section.units[place]) not in (None, KW):
            found.setdefault(place, Measure(place, "other"))
    return [found[place] for place in sorted(found)]


def _completed(measure: Measure, layout: Layout) -> Measure:
    section, place = layout.section, measure.place
    under = unit_named(section.units[place]) if place < len(section.units) else None
    unit = measure.unit or split_unit(words_of(section.typed[place]))[0] or under
    if under and unit != under:
        message, mend = "the row of units names another unit", "Make the two agree."
        raise InputError(Problem(message, section.typed[place], mend, line=section.line))
    return measure._replace(unit=unit, flow="demand" if unit == KW else measure.flow)


def _preferring(measures: list[Measure], better: Any) -> list[Measure]:
    """Of each way that energy flows, the better columns if it has any."""

    def way(each: Measure) -> str:
        return each.flow if each.flow in ("sent back", "demand") and each.flow else "used"

    served = {way(each) for each in measures if better(each)}
    return [each for each in measures if better(each) or way(each) not in served]


def _refuse_rivals(layout: Layout, chosen: list[Measure]) -> None:
    rivals = list(layout.columns.rivals)
    for at, one in enumerate(chosen):
        for other in chosen[at + 1 :]:
            fuels = {each.unit and each.unit.billed == "kWh" for each in (one, other)}
            ways = {each.flow or "used" for each in (one, other)}
            alike = (one.kind, one.period) == (other.kind, other.period) and len(ways) == 1
            if alike and fuels != {True, False}:
                rivals.append((one.place, other.place))
        if rivals:
            first, second = map(layout.name, rivals[0])
            message = f"the columns {shown(first)} and {shown(second)} seem to hold the same thing"
            mend = f"Leave one out, as with --column {shown(second + '=ignore')}."
            raise InputError(Problem(message, mend=mend, line=layout.section.line))
