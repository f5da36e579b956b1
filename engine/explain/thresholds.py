"""The limits that a request kept within, which no trace holds, since their rules did not fire."""

from collections.abc import Iterator
from typing import NamedTuple

from msgspec import json

from meterlaw.engine.explain.casefile import Applied
from meterlaw.engine.explain.figures import Figure, worded_figure
from meterlaw.engine.explain.glossary import Glossary
from meterlaw.engine.explain.needs import entry_for, plain
from meterlaw.engine.explain.wording import OPPOSITES, label, requirement, shown
from meterlaw.facts.patterns import Condition, Named, names_in


class Threshold(NamedTuple):
    # `the cut came to 80% (it must be at least 50%)`. Empty where the limit is a span of time.
    kept: str
    figure: Figure


def thresholds(limits: list[Condition], applied: Applied, terms: Glossary) -> Iterator[Threshold]:
    """Each figure of the law with which these conditions compare the event."""
    for condition in limits:
        yield from _of_condition(condition, applied, terms)


def _of_condition(condition: Condition, applied: Applied, terms: Glossary) -> Iterator[Threshold]:
    field = condition.field
    if (actual := plain(getattr(applied.model, field))) is None:
        return
    for named in (each for each in names_in(condition.operand) if each.source == "law"):
        if (read := terms.tariff.parameters[named.name].on(applied.date)) is None:
            continue  # it was not yet in force
        kept, limit = "", plain(read.value)
        if isinstance(condition.operand, Named) and not _holds(condition, applied, read.value):
            name = entry_for(type(applied.model), field).get("name", label(field))
            needed = requirement(field, OPPOSITES[condition.operator], limit)
            kept = f"{name} came to {shown(field, actual)} (it must be {needed})"
        origin = plain(read.effective), read.source, read.basis
        yield Threshold(kept, worded_figure(read.name, json.encode(limit), *origin, terms))


def _holds(condition: Condition, applied: Applied, limit: object) -> bool:
    """The exception may have failed on another of its conditions."""
    actual = getattr(applied.model, condition.field)
    return bool(
        {
            "below": actual < limit,
            "at most": actual <= limit,
            "above": actual > limit,
            "at least": actual >= limit,
        }[condition.operator]
    )
