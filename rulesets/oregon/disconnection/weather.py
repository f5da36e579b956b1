"""Moratoria in severe weather."""

from collections.abc import Iterator

from meterlaw.engine.rules import History, Now, Parameters, rule
from meterlaw.facts.base import Keep
from meterlaw.facts.billing.disconnection import (
    EarlyStart,
    Moratorium,
    MoratoriumRecord,
    Question,
    Wait,
    WeatherCheck,
    WeatherHarmless,
)
from meterlaw.facts.conditions import LAW, TODAY, on_or_after, on_or_before, one_of
from meterlaw.facts.dates import add_days, spoken
from meterlaw.facts.events import SevereWeather

_WEATHER = {"air": "bad air", "heat": "extreme heat", "cold": "severe cold"}
_EARLIER_TEXT = (
    "Hours count as whole days. We do not hold the text from before December 30, 2025, and take "
    "a moratorium then to have covered the weather's own days."
)


@rule(when=[SevereWeather.where(kind="heat")])
def leave_gas_out_of_heat_moratorium() -> WeatherHarmless:
    """Heat brings a moratorium for electric service alone."""
    return WeatherHarmless(working="heat does not stop a gas disconnection")


@rule(when=[SevereWeather.where(kind="heat")])
def begin_early_in_heat(law: Parameters) -> EarlyStart:
    """A moratorium for heat begins ahead of it."""
    return EarlyStart(days=law.moratorium_days_before)


@rule(when=[SevereWeather.where(kind="cold", start_month=one_of(LAW.cold_season_months))])
def begin_early_in_cold_season(law: Parameters) -> EarlyStart:
    """A moratorium for cold that starts from November to April begins ahead of it."""
    return EarlyStart(days=law.moratorium_days_before)


@rule(unless=[WeatherHarmless], reading=_EARLIER_TEXT)
def declare_moratorium(
    weather: SevereWeather, early: EarlyStart | None, law: Parameters, now: Now
) -> Iterator[Moratorium | Keep]:
    """Severe weather brings a moratorium, which outlasts it."""
    first = add_days(weather.start, -early.days if early else 0)
    last = add_days(weather.end, law.moratorium_days_after)
    moratorium = Moratorium(
        kind=weather.kind,
        first=first,
        last=last,
        working=f"a moratorium for {_WEATHER[weather.kind]} runs from {spoken(first)} through "
        f"{spoken(last)}",
    )
    yield moratorium
    yield Keep(MoratoriumRecord(event=now.event, moratorium=moratorium))


@rule(when=[Question])
def recall_moratoria(history: History, now: Now) -> Iterator[Moratorium]:
    """The moratoria that are not yet over bear on a disconnection."""
    for record in history.newest_first(MoratoriumRecord):
        if record.moratorium.last >= now.date:
            yield history.recall(record).moratorium


@rule(when=[Question])
def check_weather(moratoria: list[Moratorium]) -> WeatherCheck:
    """Nobody is disconnected during a moratorium."""
    known = "; ".join(each.working for each in sorted(moratoria, key=lambda each: each.first))
    return WeatherCheck(
        needs="no severe-weather moratorium holds",
        source="OAR 860-021-0407(1) and (3)",
        found=f"A{known[1:]}." if known else "No moratorium is in force or announced.",
    )


@rule(when=[Moratorium.where(first=on_or_before(TODAY), last=on_or_after(TODAY))])
def wait_out_moratorium(check: WeatherCheck, moratorium: Moratorium) -> Wait:
    """A moratorium holds from its first day through its last."""
    return check.bar(Wait, "severe_weather", f"A{moratorium.working[1:]}.")


RULES = (
    *(begin_early_in_heat, begin_early_in_cold_season, declare_moratorium),
    *(recall_moratoria, check_weather, wait_out_moratorium),
)
