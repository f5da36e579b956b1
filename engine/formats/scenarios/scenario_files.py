"""Scenario files: events with their prices and what is expected of them."""

from collections.abc import Iterator
from copy import copy
from dataclasses import replace
from typing import Any

from meterlaw.engine.formats.documents.files import InputFile
from meterlaw.engine.formats.documents.validation import Reading
from meterlaw.engine.formats.documents.yaml_documents import Document
from meterlaw.engine.formats.events.accounts import Order, settle_accounts
from meterlaw.engine.formats.events.event_files import listed_events
from meterlaw.engine.formats.events.parsing import read_tariff
from meterlaw.engine.formats.prices.price_files import PriceShelf
from meterlaw.engine.formats.prices.tariff_keys import check_policy
from meterlaw.engine.formats.source import Source
from meterlaw.engine.formats.values.conventions import chosen_conventions
from meterlaw.engine.formats.values.words import squashed
from meterlaw.facts.errors import InputError, Problem
from meterlaw.facts.events import AccountOpened
from meterlaw.facts.prices import Policy

_KEYS = (
    "name",
    "description",
    "tariffs",
    "prices",
    "policy",
    "order",
    "events",
    "expect",
    "expect_not",
    "expect_error",
    "expect_idle",
)
_TELLING = {squashed(key) for key in _KEYS} - {"description", "order", "tariffs"}


def holds_scenario(value: object) -> bool:
    keys = set(map(squashed, value)) if isinstance(value, dict) else set()
    return "events" in keys or (bool(keys & _TELLING) and not keys & {"type", "utility", "label"})


def scenario_sources(file: InputFile, shelf: PriceShelf, *, expectations: bool) -> Iterator[Source]:
    for number, document in enumerate(file.documents, 1):
        name = file.path.name if len(file.documents) == 1 else f"{file.path.name} ({number})"
        for place, tariff in enumerate(_tariffs(document.value)):
            source = Source(name, file.name, document.line, is_scenario=True)
            source.warnings += file.warnings if (number, place) == (1, 0) else ()
            try:
                problems = _fill(source, document, file, shelf, expectations, tariff)
            except InputError as error:
                problems = list(error.problems)
            own = [replace(problem, file=file.name) for problem in problems]
            source.problems += sorted(own, key=lambda problem: problem.line or 0)
            yield source


def _tariffs(scenario: object) -> list[object]:
    """The story is told once under each, or else once as it stands."""
    keys = scenario.items() if isinstance(scenario, dict) else ()
    given = next((value for key, value in keys if squashed(str(key)) == "tariffs"), None)
    return given if isinstance(given, list) and given else [given or None]


def _opened_under(tariff: str, events: object) -> object:
    if not isinstance(events, list):
        return events
    told = copy(events)
    for place, event in enumerate(events):
        if isinstance(event, dict) and squashed(str(event.get("type"))) == "accountopened":
            told[place] = copy(event)
            told[place].setdefault("tariff", tariff)
    return told


def _fill(
    source: Source,
    document: Document,
    file: InputFile,
    shelf: PriceShelf,
    expectations: bool,
    tariff: object,
) -> list[Problem]:
    conventions = chosen_conventions(file.options)
    reading = Reading(conventions, document.line)
    given = reading.named(_KEYS, document.value)
    source.name = reading.value(str, given.get("name"), ("name",)) or source.name
    shelf.supply(source, given.get("prices"), file.path.parent, reading.line(("prices",)))
    policy = None
    if given.get("policy") is not None:
        policy = reading.model(Policy, given["policy"], ("policy",))
        if policy and source.prices:
            source.prices = source.prices.with_policy(policy)

    events = given.get("events")
    if tariff is not None:
        if (known := read_tariff(tariff, reading, "tariffs")) is None:
            return [*document.problems, *reading.problems]
        source.name, events = f"{source.name} [{known}]", _opened_under(known, events)
    records = list(listed_events(events, file.name, conventions))
    if not records and not reading.problems:
        reading.fault(("events",), "the scenario has no events", "List them under events.")
    order: Order = reading.value(Order, given.get("order"), ("order",)) or "date"
    source.accounts, problems = settle_accounts(records, order=order)
    openings = [each.event for events in source.accounts for each in events[:1]]
    for opened in {each.tariff for each in openings if isinstance(each, AccountOpened)}:
        if policy and not reading.problems:
            check_policy(opened, policy, reading, ("policy",))

    source.expect_error = _expected_error(given, reading)
    if expectations:
        from meterlaw.engine.formats.scenarios.expectations import read_expectations

        before = len(reading.problems)
        read_expectations(source, given, reading, complete=not problems)
        if len(reading.problems) > before:
            source.expect_error = None  # a fault in the expectations is never the expected one
    return [*document.problems, *reading.problems, *problems]


def _expected_error(given: dict[str, Any], reading: Reading) -> str | None:
    before = len(reading.problems)
    text: str | None = reading.value(str, given.get("expect_error"), ("expect_error",))
    if "expect_error" in given and text is None and len(reading.problems) == before:
        reading.fault(("expect_error",), "this is empty", "Give words that the message must hold.")
    return text
