"""Why an outcome did not happen: at each event, what stopped each rule that could give it."""

from collections.abc import Hashable, Iterable, Iterator

from msgspec import Struct

from meterlaw.engine.explain.casefile import Applied, Case, Fields
from meterlaw.engine.explain.codes import known_code, occasions
from meterlaw.engine.explain.examiner import FAR
from meterlaw.engine.explain.glossary import glossary
from meterlaw.engine.explain.lookup import Sought
from meterlaw.engine.explain.misses import Miss, grants, missed
from meterlaw.engine.explain.rerun import as_recorded, supposing
from meterlaw.engine.explain.wording import listed, words
from meterlaw.facts.billing.disconnection import DisconnectionDecision
from meterlaw.facts.errors import refusal


class WhyNot(Struct, kw_only=True):
    code: str
    # How often it did happen, and the first of those outcomes.
    times: int = 0
    happened: list[Fields] = []
    # The nearest is first, unless every one was asked for.
    misses: list[Miss] = []
    # Events that were further from it, and are not among the misses.
    further: int = 0
    # The first few answers that would have granted it, had anyone asked.
    unasked: list[Fields] = []
    illustrative: bool = False
    notes: list[str] = []


_TO_SHOW = 6
# The decisions that answer a question with no particulars, which can be put on any day.
_QUESTIONS = {DisconnectionDecision.code: "disconnection_requested"}
_CHANGED = (
    "The installed rules give other outcomes than the store recorded, and these reasons are "
    "theirs. `meterlaw verify` lists the differences."
)


def ask_why_not(cases: Iterable[Case], sought: Sought, *, every: bool = False) -> WhyNot:
    """By default the events that came nearest, and one of each kind; with `every`, all of them."""
    inquiry = _Inquiry(sought._replace(text=known_code(sought.text)), every)
    for case in cases:
        inquiry.add(case)
    return inquiry.answer()


class _Inquiry:
    def __init__(self, sought: Sought, every: bool) -> None:
        self._sought, self._code, self._every = sought, sought.text, every
        self._found = WhyNot(code=sought.text)
        self._kinds: dict[Hashable, Miss] = {}
        self._notes: dict[str, None] = {}
        self._tariffs: dict[str, None] = {}

    def add(self, case: Case) -> None:
        code, found = self._code, self._found
        events = [each for each in case.events if self._sought.covers(each.id, each.event["date"])]
        day = self._unasked_on(case, events)
        if not (events or day):
            return
        self._tariffs[case.tariff] = None
        found.illustrative |= case.illustrative
        if not glossary(case.tariff).givers(code):
            self._notes[f"{case.tariff} has no rule that gives {code}."] = None
            return
        given = [o for each in events for o in each.outcomes if grants(o, code)]
        found.times += len(given)
        found.happened += given if self._every else given[: _TO_SHOW - len(found.happened)]
        misses = list(self._misses(case, events))
        if day and all(miss.attempts[0].distance >= FAR for miss in misses):
            misses = list(self._supposed(case, day))
        for miss in misses:
            self._keep(miss)

    def _unasked_on(self, case: Case, events: list[Applied]) -> str | None:
        """The day on which to put the question, where none of these events has an answer."""
        if self._code not in _QUESTIONS:
            return None
        if any(each["code"] == self._code for applied in events for each in applied.outcomes):
            return None
        if events:
            return str(max(each.event["date"] for each in events))
        day = None if self._sought.event else self._sought.date
        return day if day and day >= case.events[0].event["date"] else None

    def _misses(self, case: Case, events: list[Applied]) -> Iterator[Miss]:
        for applied, done in as_recorded(case) if events else ():
            if [row["id"] for row in done.rows] != [each["id"] for each in applied.outcomes]:
                self._notes[_CHANGED] = None
            if applied in events and done.memory:
                yield from filter(None, [missed(case, applied, done.memory, self._code)])
            if applied is events[-1]:
                break

    def _supposed(self, case: Case, day: str) -> Iterator[Miss]:
        asked, done = supposing(case, _QUESTIONS[self._code], day)
        if done.memory and (miss := missed(case, asked, done.memory, self._code)):
            miss.supposed = True
            yield miss
        elif self._every or len(self._found.unasked) < _TO_SHOW:
            self._found.unasked += [each for each in asked.outcomes if grants(each, self._code)]

    def _keep(self, miss: Miss) -> None:
        """Of the events that were stopped in one way, the nearest stands for all."""
        key = len(self._kinds) if self._every else _kind(miss)
        if other := self._kinds.get(key):
            alike = other.alike + 1
            miss = min(other, miss, key=lambda each: each.remoteness)
            miss.alike = alike
        self._kinds[key] = miss

    def answer(self) -> WhyNot:
        found, misses, sought = self._found, list(self._kinds.values()), self._sought
        if not self._tariffs:
            flag, value = ("--event", sought.event) if sought.event else ("--date", sought.date)
            raise refusal(flag, f"no event fits '{value}'", "`meterlaw run` lists the events.")
        answered = bool(found.times or found.unasked)
        found.misses = misses if self._every else _nearest(misses, keep_far=not answered)
        found.further = sum(1 + m.alike for m in misses) - sum(1 + m.alike for m in found.misses)
        found.notes = list(self._notes)
        if not (misses or answered or found.notes):
            kinds = sorted({each for t in self._tariffs for each in occasions(t, self._code)})
            found.notes.append(
                f"None of these events can give {words(self._code)}. It needs an event of type "
                f"{listed(kinds, 'or')}, but there was none."
            )
        return found


def _kind(miss: Miss) -> Hashable:
    roots = miss.attempts[0].roots
    return miss.supposed, *((r.kind, r.rule, *(check.field for check in r.checks)) for r in roots)


def _nearest(misses: list[Miss], *, keep_far: bool) -> list[Miss]:
    ranked = sorted(misses, key=lambda miss: miss.remoteness)
    near = [miss for miss in ranked if miss.attempts[0].distance < FAR] or ranked[: int(keep_far)]
    return near[:_TO_SHOW]
