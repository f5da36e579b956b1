"""The leads: a wrong multiplier, a stopped meter, a step, and a single wild reading."""

from collections.abc import Iterator
from itertools import groupby
from math import exp, log
from statistics import median
from typing import Literal, NamedTuple

from meterlaw.engine.audit.leads.seasons import Seasons
from meterlaw.engine.audit.leads.series import Series, Span
from meterlaw.engine.audit.leads.steps import Step, likeliest_step
from meterlaw.engine.explain.wording import counted

Kind = Literal["exchange", "stopped", "step", "spike"]

# The least factor and odds that make a lead. An exchange says where to look, and so needs less.
_AT_EXCHANGE = (1.4, log(2))
_ELSEWHERE = (1.6, log(25))
_SPIKE = 4.0
# Less than this share of the usual is a meter that stands still.
_STILL = 0.02
# With fewer units than this a day, rounding and a pilot light make any ratio.
_FEWEST_UNITS = 0.2
_SPANS_EACH_SIDE = 9
_FEWEST_SPANS = 4


class Lead(NamedTuple):
    kind: Kind
    span: Span
    evidence: str


def leads_of(series: Series, seasons: Seasons) -> list[Lead]:
    """At most one of each kind, and a stopped meter explains any step."""
    used = [span for span in series.spans if span.daily > 0]
    if not used:
        return []
    floor = _STILL * median(span.daily for span in used)
    if stopped := _stopped(series, seasons, floor):
        return [stopped]
    spans = [span for span in series.spans if span.daily > floor]
    if len(spans) < _FEWEST_SPANS or median(span.daily for span in spans) < _FEWEST_UNITS:
        return []
    found = _after_exchange(series, spans, seasons) or _step(series, spans, seasons)
    return [lead] if (lead := found or _spike(series, spans, seasons)) else []


def _stopped(series: Series, seasons: Seasons, floor: float) -> Lead | None:
    spans, season = series.spans, seasons.of(series, series.spans)
    usual = median(span.daily for span in spans if span.daily > floor)
    for still, places in groupby(range(len(spans)), lambda at: spans[at].daily <= floor):
        first, *rest = places
        last = rest[-1] if rest else first
        if not still or not first:
            continue
        before, began, ended = spans[first - 1], spans[first].start, spans[last].end
        mended = any(
            began < day <= spans[min(last + 1, len(spans) - 1)].end for day in series.exchanges
        )
        # Usage that fades away, or that the peers drop as well, is the season's doing.
        earlier = spans[max(first - 2, 0)]
        fading = max(before.daily, earlier.daily) < usual / 3 and last < len(spans) - 1
        dropped = season and season[first] - season[first - 1] < -log(_SPIKE)
        yearly = any(s.daily <= floor and 335 <= (began - s.start).days <= 395 for s in spans)
        if (rest or mended) and not (fading or dropped or yearly):
            evidence = (
                f"The meter shows next to no usage from {began} to {ended}, on "
                f"{counted(len(rest) + 1, 'bill')}, after {_rate(before.daily, series)}. "
                "Ask whether the premises were empty, and for a test of the meter."
            )
            return Lead("stopped", spans[first], evidence)
    return None


def _after_exchange(series: Series, spans: list[Span], seasons: Seasons) -> Lead | None:
    for day in series.exchanges:
        # The period of the exchange has some days of each meter.
        before = [span for span in spans if span.end <= day][-_SPANS_EACH_SIDE:]
        after = [span for span in spans if span.start >= day][:_SPANS_EACH_SIDE]
        if not (before and after):
            continue
        shape = [0.0] * len(before) + [1.0] * len(after)
        step = _fit(series, before + after, seasons, [shape])
        if _stands_out(step, _AT_EXCHANGE):
            evidence = (
                f"The meter was exchanged on {day}. "
                f"{_change(series, before, after, step, seasons)} "
                "Ask for the multipliers and tests of both meters."
            )
            return Lead("exchange", next(span for span in spans if span.end > day), evidence)
    return None


def _step(series: Series, spans: list[Span], seasons: Seasons) -> Lead | None:
    best: tuple[Step, list[Span], list[Span]] | None = None
    for at in _jumps(series, spans, seasons):
        before, after = spans[max(at - _SPANS_EACH_SIDE, 0) : at], spans[at:][:_SPANS_EACH_SIDE]
        # A step seldom falls on the day of a reading, so the period before may have part of it.
        shapes = [
            [0.0] * (len(before) - 1) + [part] + [1.0] * len(after)
            for part in ((0.0, 0.35, 0.7) if before[1:] else (0.0,))
        ]
        step = _fit(series, before + after, seasons, shapes)
        # One period on its own may be a holiday or a guest.
        lasting = min(len(before) - bool(step.which), len(after)) > 1 or abs(
            log(step.factor)
        ) >= log(_SPIKE)
        if (
            lasting
            and _stands_out(step, _ELSEWHERE)
            and not (best and best[0].log_odds > step.log_odds)
        ):
            best = step, before[:-1] if step.which else before, after
    if best is None:
        return None
    step, before, after = best
    evidence = (
        f"Usage changed by {after[0].start}, and stayed so. "
        f"{_change(series, before, after, step, seasons)} "
        "Ask whether the occupant or the load changed, and for a test of the meter."
    )
    return Lead("step", after[0], evidence)


def _jumps(series: Series, spans: list[Span], seasons: Seasons) -> Iterator[int]:
    """The places that are worth a fit. Most accounts have none."""
    rest = _without_season(series, spans, seasons)
    for at in range(1, len(spans)):
        if max(abs(rest[at] - each) for each in rest[max(at - 2, 0) : at]) > log(_AT_EXCHANGE[0]):
            yield at


def _spike(series: Series, spans: list[Span], seasons: Seasons) -> Lead | None:
    rest = _without_season(series, spans, seasons)
    for at in range(1, len(spans) - 1):
        others = max(span.daily for span in spans if span is not spans[at])
        beside = max(rest[at - 1], rest[at + 1])
        if rest[at] - beside >= log(_SPIKE) and spans[at].daily >= 2 * others:
            evidence = (
                f"The bill of {spans[at].billed} shows {_rate(spans[at].daily, series)}, and no "
                f"other more than {_rate(others, series)}. Ask for the record of that reading."
            )
            return Lead("spike", spans[at], evidence)
    return None


def _without_season(series: Series, spans: list[Span], seasons: Seasons) -> list[float]:
    season = seasons.of(series, spans) or [0.0] * len(spans)
    return [log(span.daily) - usual for span, usual in zip(spans, season, strict=True)]


def _fit(series: Series, spans: list[Span], seasons: Seasons, shapes: list[list[float]]) -> Step:
    days = [span.middle.toordinal() for span in spans]
    usage = [log(span.daily) for span in spans]
    return likeliest_step(days, usage, seasons.of(series, spans), list(shapes))


def _stands_out(step: Step, least: tuple[float, float]) -> bool:
    return abs(log(step.factor)) >= log(least[0]) and step.log_odds >= least[1]


def _change(
    series: Series, before: list[Span], after: list[Span], step: Step, seasons: Seasons
) -> str:
    told = (
        f"It shows {_rate(before[-1].daily, series)} before, and {_rate(after[0].daily, series)} "
        "after"
    )
    if season := seasons.of(series, [before[-1], after[0]]):
        told += f", while like accounts went to {exp(season[1] - season[0]):.2f} times theirs"
    factor = f"{step.factor:.1f}" if step.factor > 1 else f"{step.factor:.2f}"
    return (
        f"{told}. Allowing for the season, usage is {factor} times what it was, on "
        f"{counted(len(after), 'bill')}."
    )


def _rate(daily: float, series: Series) -> str:
    return f"{daily:,.1f} {series.unit} a day"
