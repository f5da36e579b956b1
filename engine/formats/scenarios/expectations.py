"""A scenario's `expect` and `expect_not` entries, typed as outcomes are."""

from collections.abc import Collection, Mapping
from typing import Any

from meterlaw.engine.formats.documents.line_numbers import line_of
from meterlaw.engine.formats.documents.validation import Reading, Route
from meterlaw.engine.formats.scenarios.vocabulary import Vocabulary, vocabulary_of
from meterlaw.engine.formats.source import Expectation, Source
from meterlaw.engine.formats.values.words import by_squashed, shown, squashed
from meterlaw.engine.inference.registry import tariff_ids
from meterlaw.facts.errors import did_you_mean
from meterlaw.facts.events import AccountOpened
from meterlaw.facts.outcomes import Outcome

_MOST_CHOICES_SHOWN = 12


def read_expectations(
    source: Source, given: Mapping[str, Any], reading: Reading, *, complete: bool
) -> None:
    """`complete` says that every event of the scenario could be read."""
    events = [located.event for account in source.accounts for located in account]
    tariffs = {event.tariff for event in events if isinstance(event, AccountOpened)}
    named = {
        "account": {str(event.account) for event in events},
        "event": {str(event.id) for event in events},
    }
    for key, entries in (("expect", source.expect), ("expect_not", source.expect_not)):
        listed = given.get(key) or []
        listed = listed if isinstance(listed, list) else [listed]
        for index, entry in enumerate(listed):
            route = (key, index)
            reading.mark(route, line_of(listed, index))
            # An entry may name what only another tariff gives; few do, and loading one is slow.
            for scope in (tuple(sorted(tariffs)), tuple(tariff_ids())):
                trial = Reading(reading.conventions, reading.line(route))
                fields = _entry(entry, route, trial, vocabulary_of(scope))
                if not trial.problems:
                    break
            if key == "expect_not" and complete:
                _check_names(fields, named, route, trial)
            reading.problems += trial.problems
            entries.append(Expectation(fields, reading.line(route)))
    if given.get("expect_idle"):
        source.expect_idle = _idle_rules(given["expect_idle"], tuple(sorted(tariffs)), reading)


def _idle_rules(given: object, tariffs: tuple[str, ...], reading: Reading) -> list[str]:
    route, known = ("expect_idle",), vocabulary_of(tariffs).rules
    names: list[str] = reading.value(list[str], given, route) or []
    for name in names:
        if name not in known:  # it could never fire, and would pass for success
            message = f"{shown(name)} is not a rule of this scenario's tariffs"
            reading.fault(route, message, _suggestion(name, known))
    return names


def _entry(entry: object, route: Route, reading: Reading, known: Vocabulary) -> dict[str, Any]:
    fields = {}
    for name, value in reading.named([*Outcome.model_fields, *known.fields], entry, route).items():
        declared = Outcome.model_fields.get(name)
        at = (*route, name)
        if name == "text" and isinstance(value, list):
            fields[name] = _phrases(value, at, reading)
        else:
            fields[name] = reading.value(declared.annotation, value, at) if declared else value
        # A null says that the outcome lacks the field, and some no outcome lacks.
        needed = value is not None or (declared is not None and declared.is_required())
        if needed and fields[name] is None and not reading.problems:
            reading.fault(at, "this is empty", "Give it a value.")
    if not fields and not reading.problems:
        reading.fault(route, "the entry names no field", "Name at least its code.")
    _respell(fields, "code", known.shapes, "an outcome code", route, reading)
    if route[0] == "expect_not":
        # An entry that nothing can ever match would pass for success.
        _respell(fields, "rule", known.rules, "a rule", route, reading)
        _respell(fields, "clause", known.clauses, "a clause that a rule cites", route, reading)
        if fields.get("reason"):
            _respell(fields, "reason", known.reasons, "a reason that a rule gives", route, reading)
        if not reading.problems and fields.get("code"):
            _check_shape(fields, known, route, reading)
    return fields


def _phrases(listed: list[Any], route: Route, reading: Reading) -> list[str]:
    """Words that an outcome's text must hold."""
    before = len(reading.problems)
    phrases: list[str] = reading.value(list[str], listed, route)
    if not (phrases and all(phrases)) and len(reading.problems) == before:
        reading.fault(
            route, "a phrase is missing, so any text would match", "Give each some words."
        )
    return phrases


def _respell(
    fields: dict[str, Any],
    name: str,
    choices: Collection[str],
    what: str,
    route: Route,
    reading: Reading,
) -> None:
    value = fields.get(name)
    if value is None or value in choices:
        return
    if name != "clause" and (proper := by_squashed(choices).get(squashed(value))):
        fields[name] = proper
    else:
        reading.fault((*route, name), f"{shown(value)} is not {what}", _suggestion(value, choices))


def _check_shape(fields: dict[str, Any], known: Vocabulary, route: Route, reading: Reading) -> None:
    code = fields["code"]
    shape = known.shapes[code]
    if (kind := fields.get("kind")) and kind not in shape.kinds:
        mend = f"Write kind: {min(shape.kinds)}, or leave it out."
        reading.fault((*route, "kind"), f"{code} is never a {kind}", mend)
    for name, value in fields.items():
        if value is not None and name not in shape.fields:
            message = f"{code} has no such field, so this entry could never match"
            reading.fault((*route, name), message, _suggestion(name, shape.fields))


def _check_names(
    fields: dict[str, Any], named: dict[str, set[str]], route: Route, reading: Reading
) -> None:
    for name, choices in named.items():
        if (value := fields.get(name)) is not None and value not in choices:
            message = f"the scenario has no {name} {shown(value)}"
            reading.fault((*route, name), message, _suggestion(value, choices))


def _suggestion(word: str, choices: Collection[str]) -> str:
    mend = did_you_mean(word[:80], sorted(choices))
    short = mend.startswith("Did") or len(choices) <= _MOST_CHOICES_SHOWN
    return mend if short else "Check it against what `meterlaw run --format jsonl` prints."
