"""Why an outcome did not happen: at each event, what stopped each rule that could give it."""

from collections.abc import Hashable, Iterable

from msgspec import Struct

from meterlaw.engine.explain.casefile import Case, Fields
from meterlaw.engine.explain.examiner import FAR
from meterlaw.engine.explain.glossary import glossary
from meterlaw.engine.explain.lookup import Sought
from meterlaw.engine.explain.misses import Miss, grants, missed
from meterlaw.engine.explain.rerun import as_recorded
from meterlaw.engine.inference.registry import tariff_ids
from meterlaw.facts.errors import did_you_mean, refusal


class WhyNot(Struct, kw_only=True):
    code: str
    # How often it did happen, and the first of those outcomes.
    times: int = 0
    happened: list[Fields] = []
    misses: list[Miss] = []
    # Events that were further from it, and are not among the misses.
    further: int = 0
    illustrative: bool = False
    notes: list[str] = []


_TO_SHOW = 6


def ask_why_not(cases: Iterable[Case], sought: Sought, *, every: bool = False) -> WhyNot:
    """By default the events that came nearest, and one of each kind; with `every`, all of them."""
    code = sought.text
    _refuse_unknown(code)
    result = WhyNot(code=code)
    kinds: dict[Hashable, Miss] = {}
    notes: dict[str, None] = {}
    covered = False
    for case in cases:
        events = [each for each in case.events if sought.covers(each.id, each.event["date"])]
        covered |= bool(events)
        result.illustrative |= case.illustrative
        if events and not glossary(case.tariff).givers(code):
            notes[f"{case.tariff} has no rule that gives {code}."] = None
            continue
        given = [o for each in events for o in each.outcomes if grants(o, code)]
        result.times += len(given)
        result.happened += given if every else given[: _TO_SHOW - len(result.happened)]
        for applied, done in as_recorded(case) if events else ():
            if [row["id"] for row in done.rows] != [each["id"] for each in applied.outcomes]:
                notes[_CHANGED] = None
            if (
                applied in events
                and done.memory
                and (miss := missed(case, applied, done.memory, code))
            ):
                first = kinds.setdefault(len(kinds) if every else _kind(miss), miss)
                first.alike += first is not miss
            if applied is events[-1]:
                break
    if not covered:
        flag, value = ("--event", sought.event) if sought.event else ("--date", sought.date)
        raise refusal(flag, f"no event fits '{value}'", "`meterlaw run` lists the events.")
    misses = list(kinds.values())
    result.misses = misses if every else _nearest(misses, keep_far=not result.times)
    result.further = sum(1 + m.alike for m in misses) - sum(1 + m.alike for m in result.misses)
    if not (misses or result.times or notes):
        notes[f"None of these events is of a type that can give {code}."] = None
    result.notes = list(notes)
    return result


_CHANGED = (
    "The installed rules give other outcomes than the store recorded, and these reasons are "
    "theirs. `meterlaw verify` lists the differences."
)


def _kind(miss: Miss) -> Hashable:
    roots = miss.attempts[0].roots
    return tuple((r.kind, r.rule, *(check.field for check in r.checks)) for r in roots)


def _nearest(misses: list[Miss], *, keep_far: bool) -> list[Miss]:
    def distance(miss: Miss) -> int:
        return miss.attempts[0].distance

    ranked = sorted(misses, key=distance)
    near = [miss for miss in ranked if distance(miss) < FAR] or ranked[: int(keep_far)]
    return near[:_TO_SHOW]


def _refuse_unknown(code: str) -> None:
    known: set[str] = set()
    for tariff in tariff_ids():
        if code in (codes := glossary(tariff).codes()):
            return
        known.update(codes)
    raise refusal(
        "--why-not", f"no tariff gives an outcome '{code}'", did_you_mean(code, sorted(known))
    )
