"""One firing of a rule, in words."""

from collections.abc import Sequence
from typing import Literal

from msgspec import Struct

from meterlaw.engine.explain.casefile import Applied, Fields, Fired, FiredFact
from meterlaw.engine.explain.chain import Link
from meterlaw.engine.explain.figures import Figure, figure_of
from meterlaw.engine.explain.glossary import Glossary
from meterlaw.engine.explain.headlines import headline, particulars
from meterlaw.engine.explain.sentences import statement, working
from meterlaw.engine.explain.thresholds import Threshold, thresholds
from meterlaw.engine.explain.wording import LIMITS, met, sentence
from meterlaw.facts.billing.account import Account
from meterlaw.facts.billing.disconnect_notices import AboutNotice
from meterlaw.facts.billing.disconnection import Asked, Bar, ConditionResult, Postponed
from meterlaw.facts.billing.meters import Period
from meterlaw.facts.events import Event

# A list of conditions says all that these do.
_IN_CHECKLIST = (AboutNotice, Bar, Asked, Postponed)


class Reasoning(Struct, frozen=True, gc=False, cache_hash=True):
    """One firing of one rule, as it bears on one outcome. Equal ones hash alike."""

    event: str
    # Its line among those of the event's trace, from 0.
    number: int
    rule: str
    clause: str
    clause_title: str | None
    # law, reading or policy
    basis: str
    gist: str
    # What the rule takes from our reading and not from the text, where that bears on the outcome.
    reading: str | None
    conditions: tuple[str, ...]
    # The exceptions that would have stopped the rule, none of which held.
    exceptions: tuple[str, ...]
    figures: tuple[Figure, ...]
    # What the rule concluded, with the arithmetic. A notice's letter is in its outcome.
    results: tuple[str, ...]
    outcomes: tuple[str, ...]
    # Only moves facts along or sets the scene. A short view leaves it out.
    routine: bool
    # The rule's reading, where the outcome would be the same without it.
    aside: str | None = None
    # Its results are all the conditions of a decision, each met or not.
    checklist: bool = False


class View(Struct, gc=False):
    """All by which the telling of a firing depends on the outcome that is being explained."""

    # The outcome's id, where this firing gave it.
    gave: str | Literal[False]
    reading_bears: bool
    has_riders: bool
    has_checklist: bool


def reasoning(
    applied: Applied, link: Link, view: View, outcome: Fields, terms: Glossary
) -> Reasoning:
    fired = applied.trace[link.number]
    gist, title, exceptions = terms.outline(fired.rule, fired.clause, applied.event["type"])
    figures = _figures(fired, view, terms) if fired.parameters else ()
    whole = len(link.places) == len(fired.derived)
    results = () if whole else _statements(link.derived(fired), view, terms)
    results = results or _statements(fired.derived, view, terms)
    if view.gave and outcome["kind"] == "notice":
        results = (*results, sentence(particulars(outcome)))
    elif view.gave and outcome["kind"] == "charge" and not _give(results, outcome["amount"]):
        results = (*results, sentence(headline(outcome)))
    conditions = _conditions(fired, terms) if fired.conditions else ()
    if exceptions and (limits := _thresholds(fired, applied, terms)):
        conditions += tuple(each.kept for each in limits if each.kept)
        figures += tuple(each.figure for each in limits)
    own = terms.readings.get(fired.rule)
    reading, aside = (own, None) if view.reading_bears else (None, own)
    return Reasoning(
        event=applied.id,
        number=link.number,
        rule=fired.rule,
        clause=fired.clause,
        clause_title=title,
        basis="law" if aside and fired.basis == "reading" else fired.basis,
        gist=gist,
        reading=reading,
        conditions=conditions,
        exceptions=() if view.has_checklist else exceptions,
        figures=figures,
        results=results,
        outcomes=tuple(fired.outcomes),
        routine=not (link.bears and (view.gave or results or conditions or reading or figures)),
        aside=aside,
        checklist=fired.derived[0].type == ConditionResult.__name__,
    )


def _give(results: tuple[str, ...], amount: str) -> bool:
    return amount.lstrip("-") in " ".join(results).replace(",", "")


def limits_kept(applied: Applied, terms: Glossary) -> list[str]:
    """Those within which the event's request was granted."""
    granted = {each["id"] for each in applied.outcomes if each.get("result") == "eligible"}
    if not granted:
        return []
    granting = (fired for fired in applied.trace if granted.intersection(fired.outcomes))
    limits = (each for fired in granting for each in _thresholds(fired, applied, terms))
    return list(dict.fromkeys(each.kept for each in limits if each.kept))


def _thresholds(fired: Fired, applied: Applied, terms: Glossary) -> list[Threshold]:
    limiting = terms.limiting(fired.rule, applied.event["type"])
    return list(thresholds(limiting, applied, terms)) if limiting else []


def _figures(fired: Fired, view: View, terms: Glossary) -> tuple[Figure, ...]:
    # Opening a period reads its schedule only to learn whether there is a meter.
    opens = any(terms.is_a(fact, (Period,)) for fact in fired.derived)
    return tuple(
        figure_of(read, terms)
        for read in fired.parameters
        if read.name != "illustrative"
        and not (opens and read.basis == "price")
        and (view.has_riders or read.name != "riders")
    )


def _statements(facts: Sequence[FiredFact], view: View, terms: Glossary) -> tuple[str, ...]:
    if view.has_checklist:
        facts = [fact for fact in facts if not terms.is_a(fact, _IN_CHECKLIST)]
    return tuple([said for fact in facts if (said := statement(fact, terms))])


def _conditions(fired: Fired, terms: Glossary) -> tuple[str, ...]:
    """The tests of the event and the account, and any limit that no working repeats."""
    given = {fact.id for fact in fired.facts if terms.is_a(fact, (Event, Account))}
    return tuple(
        met(each.field, each.actual, each.test, each.needed)
        for each in fired.conditions
        if each.needed is not None
        and (
            each.fact in given
            or (each.test in LIMITS and each.needed != 0 and not any(map(working, fired.derived)))
        )
    )
