"""The usage in a Green Button download."""

from collections import Counter
from collections.abc import Iterator
from datetime import UTC, datetime, timedelta
from decimal import Decimal

from meterlaw.engine.formats.documents.files import InputFile
from meterlaw.engine.formats.usage.clock import HOUR, Clock, espi_clock, guessed_clock, zone_clock
from meterlaw.engine.formats.usage.espi_feed import Resource, Resources, read_feed
from meterlaw.engine.formats.usage.intervals import Interval
from meterlaw.engine.formats.usage.series import Series, consumption
from meterlaw.engine.formats.usage.units import Unit, chosen_unit
from meterlaw.engine.formats.values.conventions import STANDARD
from meterlaw.engine.formats.values.numbers import read_number
from meterlaw.engine.formats.values.words import Unreadable, shown
from meterlaw.facts.errors import InputError, Problem, refusal
from meterlaw.facts.fields import EARLIEST_DATE, LATEST_DATE, MOST_WHOLE_DIGITS

# ESPI's codes: UnitSymbolKind, FlowDirectionKind, AccumulationKind, ServiceKind, QualityOfReading.
_UNITS = {
    72: Unit("kWh", -3),
    169: Unit("therms"),
    132: Unit("therms", -5),
    119: Unit("ccf", -2),
}
_OTHER_UNITS = {38: "demand in watts", 42: "cubic meters", 73: "reactive energy", 128: "gallons"}
_FLOWS = {0: "used", 1: "used", 4: "net", 19: "sent back"}
_INTERVAL_SUMS = (0, 4)
_ELECTRICITY, _GAS = 0, 1
_ESTIMATED = {"8", "9", "12"}

_EPOCH = datetime(1970, 1, 1, tzinfo=UTC)
_EARLIEST, _LATEST = ((day - _EPOCH.date()).total_seconds() for day in (EARLIEST_DATE, LATEST_DATE))
_HIGHEST_POWER = 12
_AGAIN = "Download the file again."


def green_button_intervals(file: InputFile, problems: list[Problem]) -> list[Interval]:
    feed = read_feed(file)
    blocks: dict[Resource | None, list[Resource]] = {}
    for block in (each for each in feed["IntervalBlock"].listed if each.readings):
        owner = _linked(block, feed["MeterReading"], feed["MeterReading"].parent_of(block))
        blocks.setdefault(owner, []).append(block)
    if not blocks:
        message = "the XML holds no Green Button readings (IntervalReading)"
        raise refusal(None, message, "Download the usage data, not the account or bill summary.")
    points = {
        owner: _linked(owner or listed[0], feed["UsagePoint"], feed["UsagePoint"].parent_of(owner))
        for owner, listed in blocks.items()
    }
    names = _meter_names(set(points.values()))
    found = []
    for owner, listed in blocks.items():
        point, place = points[owner], owner or listed[0]
        kind = _linked(place, feed["ReadingType"], feed["ReadingType"].named_by(owner)) or place
        unit = _unit(kind, file)
        if what := _not_usage(kind, point, unit):
            file.warn(f"readings of {what} are not billed", line=place.line)
        elif unit:
            spans = list(_spans(listed, kind, problems))
            clock = _clock(file, feed["LocalTimeParameters"], point, spans) if spans else None
            intervals = [
                Interval(
                    *(clock(start), clock(end), unit.convert(value), unit.billed, names[point]),
                    *(file.name, reading.line),
                    estimated=not _ESTIMATED.isdisjoint(reading.values.get("quality", "").split()),
                )
                for start, end, value, reading in spans
                if clock
            ]
            sums = _code(kind, "accumulationBehaviour") in _INTERVAL_SUMS
            found.append(Series(intervals, _FLOWS[_code(kind, "flowDirection")], sums))
    return consumption(found, file, problems)


def _linked(source: Resource, kind: Resources, found: Resource | None) -> Resource | None:
    if found is None and kind.listed:
        message = f"the links do not say which {kind.listed[0].kind} this {source.kind} goes with"
        raise InputError(Problem(message, mend=_AGAIN, line=source.line))
    return found


def _meter_names(points: set[Resource | None]) -> dict[Resource | None, str]:
    """The end of each usage point's address, or all of it where two end alike."""
    hrefs = {p: next(iter(p.entry.hrefs("self")), p.entry.title) if p else "" for p in points}
    ends = Counter(href.rpartition("/")[2] for href in hrefs.values())
    return {
        point: (end if ends[end := href.rpartition("/")[2]] == 1 else href)[-200:]
        for point, href in hrefs.items()
    }


def _unit(kind: Resource, file: InputFile) -> Unit | None:
    power = _code(kind, "powerOfTenMultiplier")
    if abs(power) > _HIGHEST_POWER:
        raise _fault(kind, "powerOfTenMultiplier", f"{power} is not a multiplier that ESPI has")
    if uom := _code(kind, "uom"):
        unit = _UNITS.get(uom)
    elif (unit := chosen_unit(file.options)) is None:
        mend = "Give --unit with the unit of its raw values, such as Wh or therms."
        raise InputError(Problem("the file names no unit", "uom", mend, line=kind.line))
    return unit and unit._replace(power=unit.power + power)


def _not_usage(kind: Resource, point: Resource | None, unit: Unit | None) -> str | None:
    if unit is None:
        uom = _code(kind, "uom")
        return f"{_OTHER_UNITS.get(uom, 'another quantity')} (uom {uom})"
    if point and "kind" in point.values:
        service = _code(point, "kind")
        if service not in (_ELECTRICITY, _GAS):
            return f"a service other than electricity or gas (kind {service})"
        if service == _GAS and unit.billed == "kWh":
            return "gas in watt-hours"
    if (flow := _code(kind, "flowDirection")) not in _FLOWS:
        return f"a flow other than to or from the customer (flowDirection {flow})"
    return None


Span = tuple[datetime, datetime, Decimal, Resource]


def _spans(blocks: list[Resource], kind: Resource, problems: list[Problem]) -> Iterator[Span]:
    for block in blocks:
        end = None
        for reading in block.readings or ():
            try:
                # A reading with no time of its own follows the one before, at the usual length.
                if "start" in reading.values or end is None:
                    start = _number(reading if "start" in reading.values else block, "start")
                else:
                    start = end
                if "duration" in reading.values or "intervalLength" not in kind.values:
                    end = start + _number(reading, "duration")
                else:
                    end = start + _number(kind, "intervalLength")
                if not _EARLIEST <= start < end <= _LATEST:
                    message = f"{start} to {end} is not a span of seconds since 1970"
                    raise _fault(reading, "timePeriod", message)
                moments = (_EPOCH + timedelta(seconds=int(each)) for each in (start, end))
                yield next(moments), next(moments), _number(reading, "value"), reading
            except InputError as error:
                problems += error.problems


def _clock(file: InputFile, zones: Resources, point: Resource | None, spans: list[Span]) -> Clock:
    if file.options.timezone:
        return zone_clock(file.options.timezone)
    zone = zones.named_by(point)
    if zone is None or "tzOffset" not in zone.values:
        within_days = any(end - start < 22 * HOUR for start, end, *_ in spans)
        return guessed_clock(file, min(span[0] for span in spans), within_days=within_days)
    standard = _code(zone, "tzOffset")
    if 4 * HOUR <= timedelta(seconds=min(standard, 86400)) <= 10 * HOUR:
        message = f"tzOffset {standard} lies east of Greenwich, and was read as {-standard}"
        file.warn(message, "Give --timezone if that is wrong.", zone.line)
        standard = -standard
    try:
        rules = (int(zone.values.get(name, "0"), 16) for name in ("dstStartRule", "dstEndRule"))
        return espi_clock(standard, _code(zone, "dstOffset"), *rules)
    except (ValueError, OverflowError):
        mend = "Give --timezone, such as America/Los_Angeles."
        problem = Problem("this describes no time zone", zone.kind, mend, line=zone.line)
        raise InputError(problem) from None


def _code(resource: Resource, name: str) -> int:
    """0, which is ESPI's "none", where it is left out."""
    number = _number(resource, name) if name in resource.values else Decimal(0)
    if number != int(number) or abs(number) > 1 << 20:
        raise _fault(resource, name, f"{number} is not one of ESPI's values")
    return int(number)


def _number(resource: Resource, name: str) -> Decimal:
    if name not in resource.values:
        raise _fault(resource, name, f"the {resource.kind} has none")
    text = resource.values[name]
    try:
        number = read_number(text, STANDARD)
    except Unreadable as error:
        raise _fault(resource, name, error.message) from None
    if "," in text or abs(number.adjusted()) >= MOST_WHOLE_DIGITS + 5:
        raise _fault(resource, name, f"{shown(text)} is not a number that ESPI allows")
    return number


def _fault(resource: Resource, name: str, message: str) -> InputError:
    return InputError(Problem(message, name, _AGAIN, line=resource.line))
