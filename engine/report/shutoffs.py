"""What bears on a disconnection, as spans of days: notices, disputes, moratoria and answers."""

from collections.abc import Iterator
from typing import Literal

from msgspec import Struct

from meterlaw.engine.explain.casefile import Applied, Case, Fields
from meterlaw.engine.explain.sentences import working
from meterlaw.facts.billing.disconnect_notices import (
    NOTICE_NAMES,
    NoticeClosed,
    NoticeOpened,
    NoticeReopened,
)
from meterlaw.facts.billing.disconnection import (
    DisconnectionDecision,
    Dispute,
    Moratorium,
    WeatherHarmless,
)
from meterlaw.facts.events.disconnection import FIVE_DAY

_CHANGES = {each.__name__ for each in (NoticeOpened, NoticeReopened, NoticeClosed)}
_REMARKED = {*_CHANGES, Moratorium.__name__, WeatherHarmless.__name__}
_OPENING_EVENTS = {"disconnect_notice_issued", "severe_weather", "dispute_opened"}
_WEATHER = {"air": "bad air"}


class Span(Struct, kw_only=True):
    kind: Literal["notice", "dispute", "moratorium", "earliest"]
    name: str
    first: str
    # None where it is still open.
    last: str | None = None
    # A notice's due date.
    due: str | None = None
    # The event that began it, and for an earliest day the decision that gave it.
    event: str
    outcome: str | None = None


class Remark(Struct):
    """What an event did to a notice or a moratorium, of which no outcome tells."""

    text: str
    clause: str


def spans_of(case: Case) -> list[Span]:
    if not any(each.event["type"] in _OPENING_EVENTS for each in case.events):
        return []
    spans: list[Span] = []
    for applied in case.events:
        _follow_notices(applied, spans)
        _follow_disputes(applied, spans)
        spans += _fixed_spans(applied, spans)
    return spans


def remarks_on(applied: Applied) -> list[Remark]:
    return [
        Remark(working(fact), fired.clause)
        for fired in applied.trace
        for fact in fired.derived
        if fact.type in _REMARKED
    ]


def _follow_notices(applied: Applied, spans: list[Span]) -> None:
    day = applied.event["date"]
    changes = [fact for fired in applied.trace for fact in fired.derived if fact.type in _CHANGES]
    if not changes and applied.event["type"] == "disconnect_notice_issued":
        # The first release traced no opening.
        spans.append(_notice(applied, {"due": applied.event["due_date"]}))
    for fact in changes:
        span = _notice(applied, fact.values["notice"])
        if fact.type != NoticeClosed.__name__:
            spans.append(span)
        elif same := [s for s in spans if (s.name, s.due, s.last) == (span.name, span.due, None)]:
            same[0].last = max(day, same[0].first)


def _notice(applied: Applied, terms: Fields) -> Span:
    name = f"{NOTICE_NAMES[terms.get('days', FIVE_DAY)]} notice"
    day = applied.event["date"]
    return Span(kind="notice", name=name, first=day, due=terms["due"], event=applied.id)


def _follow_disputes(applied: Applied, spans: list[Span]) -> None:
    kept = (fact for fired in applied.trace for fact in fired.kept if fact.type == Dispute.__name__)
    for dispute in (fact.values for fact in kept):
        opening = dispute["event"]
        if "closed" not in dispute:
            spans.append(
                Span(kind="dispute", name="dispute", first=dispute["opened"], event=opening)
            )
        for span in (each for each in spans if (each.kind, each.event) == ("dispute", opening)):
            span.last = dispute.get("closed")


def _fixed_spans(applied: Applied, earlier: list[Span]) -> Iterator[Span]:
    for fact in (each for fired in applied.trace for each in fired.derived):
        if fact.type == Moratorium.__name__ and applied.event["type"] == "severe_weather":
            kind, first, last = (fact.values[name] for name in ("kind", "first", "last"))
            name = f"moratorium for {_WEATHER.get(kind, kind)}"
            yield Span(kind="moratorium", name=name, first=first, last=last, event=applied.id)
    told = {each.first for each in earlier if each.kind == "earliest"}
    for outcome in applied.outcomes:
        day = outcome.get("earliest") if outcome["code"] == DisconnectionDecision.code else None
        if day and day not in told:
            given = {"event": applied.id, "outcome": outcome["id"]}
            yield Span(kind="earliest", name="earliest day", first=day, last=day, **given)
