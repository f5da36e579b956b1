"""The usage in a Green Button download."""

from collections import Counter
from collections.abc import Iterator
from datetime import UTC, datetime, timedelta
from decimal import Decimal

from meterlaw.engine.formats.documents.files import InputFile
from meterlaw.engine.formats.usage import espi_codes as espi
from meterlaw.engine.formats.usage.clock import HOUR, Clock, espi_clock, guessed_clock, zone_clock
from meterlaw.engine.formats.usage.espi_feed import Resource, Resources, read_feed
from meterlaw.engine.formats.usage.intervals import SHORTEST_DAY, Interval
from meterlaw.engine.formats.usage.registers import as_usage
from meterlaw.engine.formats.usage.series import NoUsage, Series
from meterlaw.facts.errors import InputError, Problem
from meterlaw.facts.fields import EARLIEST_DATE, LATEST_DATE

_EPOCH = datetime(1970, 1, 1, tzinfo=UTC)
_EARLIEST, _LATEST = ((day - _EPOCH.date()).total_seconds() for day in (EARLIEST_DATE, LATEST_DATE))
# What a block that stands alone may say of itself.
_OWN_FIELDS = ("servicePointId", "serviceType", "unitOfMeasure", "secondsPerInterval")
_Span = tuple[datetime, datetime, Decimal, Resource]


def green_button_series(
    file: InputFile, problems: list[Problem], others: list[str]
) -> list[Series]:
    """`others` fills with what the readings that are not billed are of."""
    feed = read_feed(file)
    blocks = _blocks(feed)
    points = {
        place: _linked(place, feed["UsagePoint"], feed["UsagePoint"].parent_of(_owner(place)))
        for place in blocks
    }
    names = _meter_names(set(points.values()))
    found: list[tuple[Series, str | None]] = []
    for place, listed in blocks.items():
        point, kinds = points[place], feed["ReadingType"]
        kind = _linked(place, kinds, kinds.named_by(_owner(place))) or place
        if isinstance(meaning := espi.meaning_of(kind, point, file), str):
            others.append(meaning)
        elif spans := list(_spans(listed, kind, meaning.said == "register", file, problems)):
            clock = _clock(file, feed["LocalTimeParameters"], point, spans)
            meter = names[point] or place.values.get("servicePointId", "")[-200:]
            for series in _series(spans, kind, meaning, clock, meter, file):
                found.append((series, meaning.doubt))
    return _without_doubtful(found, file, others)


def _blocks(feed: dict[str, Resources]) -> dict[Resource, list[Resource]]:
    """By their MeterReading, or else by the first block that says the same of itself."""
    blocks: dict[Resource, list[Resource]] = {}
    bare: dict[tuple[str | None, ...], Resource] = {}
    for block in (each for each in feed["IntervalBlock"].listed if each.readings):
        owner = _linked(block, feed["MeterReading"], feed["MeterReading"].parent_of(block))
        owner = owner or bare.setdefault(tuple(map(block.values.get, _OWN_FIELDS)), block)
        blocks.setdefault(owner, []).append(block)
    if not blocks:
        message = "the XML holds no Green Button readings (IntervalReading)"
        raise NoUsage(Problem(message, mend="Use the usage data, not the account or bill summary."))
    return blocks


def _owner(place: Resource) -> Resource | None:
    return place if place.kind == "MeterReading" else None


def _series(
    spans: list[_Span],
    kind: Resource,
    meaning: espi.Meaning,
    clock: Clock,
    meter: str,
    file: InputFile,
) -> Iterator[Series]:
    buckets: dict[str, list[Interval]] = {}
    unit, doubtful = meaning.unit, Counter[str]()
    for start, end, value, reading in spans:
        bucket, quantity = espi.bucket_of(reading, kind), unit.convert(value)
        qualities = espi.qualities(reading, kind)
        for quality in qualities:
            doubtful[quality] += quality in espi.DOUBTFUL_QUALITIES
        buckets.setdefault(bucket, []).append(
            Interval(
                *(clock(start), clock(end), quantity, unit.billed, meter, file.name, reading.line),
                estimated=espi.is_estimate(qualities),
                parts=((bucket, quantity),) if bucket else (),
            )
        )
    for quality, count in (+doubtful).items():
        message = f"readings marked {espi.DOUBTFUL_QUALITIES[quality]} are billed as they stand"
        file.warn(f"{message}: {count:,}", line=kind.line)
    for bucket, intervals in buckets.items():
        series = Series(intervals, meaning.flow, f"the {kind.kind} at line {kind.line}")
        if meaning.flow != "demand":
            as_usage(series, meaning.said, file)
        what = f"{meaning.flow}{', from a register' if series.from_register else ''}"
        file.note(f"series: {series.name} as {what}{bucket and f' in the period {bucket!r}'}")
        yield series


def _without_doubtful(
    found: list[tuple[Series, str | None]], file: InputFile, others: list[str]
) -> list[Series]:
    sure = {each.flow for each, doubt in found if not doubt}
    kept = []
    for series, doubt in found:
        # A day's average demand is not its peak.
        too_long = series.flow == "demand" and series.step >= SHORTEST_DAY.total_seconds()
        if doubt and (series.flow in sure or too_long):
            others.append(doubt)
            continue
        if doubt and series.flow != "demand":
            file.warn(f"{series.name} is marked as {doubt}, but was read as usage")
        kept.append(series)
    return kept


def _linked(source: Resource, kind: Resources, found: Resource | None) -> Resource | None:
    if found is None and kind.listed:
        message = f"the links do not say which {kind.listed[0].kind} this {source.kind} goes with"
        mend = "Download one meter at a time, or use the utility's CSV."
        raise InputError(Problem(message, mend=mend, line=source.line))
    return found


def _meter_names(points: set[Resource | None]) -> dict[Resource | None, str]:
    """The end of each usage point's address, or all of it where two end alike."""
    hrefs = {p: next(iter(p.entry.hrefs("self")), p.entry.title) if p else "" for p in points}
    ends = Counter(href.rpartition("/")[2] for href in hrefs.values())
    return {
        point: (end if ends[end := href.rpartition("/")[2]] == 1 else href)[-200:]
        for point, href in hrefs.items()
    }


def _spans(
    blocks: list[Resource], kind: Resource, register: bool, file: InputFile, problems: list[Problem]
) -> Iterator[_Span]:
    readings = [each for block in blocks for each in block.readings or ()]
    blank = [each for each in readings if "value" not in each.values]
    if blank := blank if len(blank) < len(readings) else []:
        file.warn(f"readings with no value were left out: {len(blank):,}", line=blank[0].line)
    for block in blocks:
        end = None
        for reading in block.readings or ():
            try:
                # A reading with no time of its own follows the one before, at the usual length.
                if "start" in reading.values or end is None:
                    start = espi.number(reading if "start" in reading.values else block, "start")
                else:
                    start = end
                end = start + _duration(reading, block, kind, register)
                if not _EARLIEST <= start <= end <= _LATEST or (
                    int(start) == int(end) and not register
                ):
                    message = f"{start} to {end} is not a span of seconds since 1970"
                    raise espi.fault(reading, "timePeriod", message)
                if "value" in reading.values or not blank:
                    first, last = (_EPOCH + timedelta(seconds=int(each)) for each in (start, end))
                    yield first, last, espi.number(reading, "value"), reading
            except InputError as error:
                problems += error.problems


def _duration(reading: Resource, block: Resource, kind: Resource, register: bool) -> Decimal:
    for resource, name in (
        (reading, "duration"),
        (block, "secondsPerInterval"),
        (kind, "intervalLength"),
    ):
        if name in resource.values:
            return espi.number(resource, name)
    # A register is read at an instant.
    return Decimal(0) if register else espi.number(reading, "duration")


def _clock(file: InputFile, zones: Resources, point: Resource | None, spans: list[_Span]) -> Clock:
    if file.options.timezone:
        file.note(f"zone: {file.options.timezone}")
        return zone_clock(file.options.timezone)
    zone = zones.named_by(point)
    if zone is None or "tzOffset" not in zone.values:
        within_days = any(timedelta() < end - start < SHORTEST_DAY for start, end, *_ in spans)
        return guessed_clock(file, min(span[0] for span in spans), within_days=within_days)
    standard = espi.code(zone, "tzOffset")
    if 4 * HOUR <= timedelta(seconds=min(standard, 86400)) <= 10 * HOUR:
        message = f"tzOffset {standard} lies east of Greenwich, and was read as {-standard}"
        file.warn(message, "Give --timezone if that is wrong.", zone.line)
        standard = -standard
    try:
        rules = (int(zone.values.get(name, "0"), 16) for name in ("dstStartRule", "dstEndRule"))
        clock = espi_clock(standard, saving := espi.code(zone, "dstOffset"), *rules)
    except (ValueError, OverflowError):
        mend = "Give --timezone, such as America/Los_Angeles."
        problem = Problem("this describes no time zone", zone.kind, mend, line=zone.line)
        raise InputError(problem) from None
    daylight = ", with daylight saving" if saving else ""
    file.note(f"zone: the feed's own, UTC{standard / HOUR.total_seconds():+g}{daylight}")
    return clock
