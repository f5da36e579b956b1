"""One event from a mapping or from a line of JSON."""

from collections.abc import Mapping
from functools import cache
from typing import Any

from pydantic import ValidationError

from meterlaw.engine.formats.documents.json_documents import read_json_line
from meterlaw.engine.formats.documents.line_numbers import MarkedMapping, line_of
from meterlaw.engine.formats.documents.validation import Reading
from meterlaw.engine.formats.limits import LONGEST_LINE
from meterlaw.engine.formats.values.conventions import STANDARD, Conventions
from meterlaw.engine.formats.values.messages import closest
from meterlaw.engine.formats.values.scalars import read_choice
from meterlaw.engine.formats.values.words import Unreadable, by_squashed, shown, squashed
from meterlaw.engine.inference.registry import tariff_ids
from meterlaw.facts.additions import fields_of, unloadable_hint
from meterlaw.facts.errors import InputError, refusal
from meterlaw.facts.events import AccountOpened, Event
from meterlaw.facts.events.catalogue import KNOWN_EVENTS, event_types


def parse_event(fields: Mapping[str, Any]) -> Event:
    """Raises `InputError` with all that is wrong with the event."""
    event = clean_event(fields)
    if event is None:
        reading = Reading()
        if (event := read_event(fields, reading)) is None:
            raise InputError(*reading.problems)
    return event


def parse_event_line(line: bytes | str) -> Event:
    if len(line) > LONGEST_LINE:
        message = f"the line is longer than the limit of {LONGEST_LINE:,} characters"
        raise refusal(None, message, "Put each event on a line of its own.")
    try:
        text = line if isinstance(line, str) else line.decode()
    except UnicodeDecodeError:
        raise refusal(None, "the line is not UTF-8 text", "Send it as UTF-8.") from None
    return parse_event(read_json_line(text))


def clean_event(fields: Any, conventions: Conventions = STANDARD) -> Event | None:
    """The quick way, for an event whose names and values are all in their standard form."""
    if conventions.decimal != "point" or not isinstance(fields, dict):
        return None
    try:
        event: Event = KNOWN_EVENTS[fields["type"]].__pydantic_validator__.validate_python(fields)
    except (ValidationError, LookupError, TypeError):
        return None
    if type(event) is AccountOpened and event.tariff not in tariff_ids():
        return None
    if True in fields.values() and any(
        value is True and getattr(event, name, None) is not True for name, value in fields.items()
    ):
        return None  # pydantic takes true for the whole number 1
    return event


def read_event(fields: object, reading: Reading) -> Event | None:
    """The lenient way. None where `reading` has gained a problem."""
    if not isinstance(fields, Mapping):
        mend = "Write an event as a mapping with a type and a date."
        reading.fault((), f"{shown(fields)} is not an event", mend)
        return None
    name = _type_of(fields, reading)
    if name is None:
        return None
    own, before = _fields_of(name), len(reading.problems)
    given = MarkedMapping(line_of(fields))
    for key, value in fields.items():
        spelling, line = squashed(str(key)), line_of(fields, key)
        if spelling not in own and spelling in event_fields():
            # An export gives every event all the columns, and leaves most of them empty.
            if value is not None and value != "":
                reading.mark((key,), line)
                mend = f"Leave it out, or check the type. Its fields: {', '.join(own.values())}."
                reading.fault((key,), f"{name} has no such field", mend)
            continue
        if spelling == "tariff" and isinstance(value, str) and value.strip():
            reading.mark(("tariff",), line)
            value = read_tariff(value, reading, "tariff") or value
        given.put(key, value.upper() if spelling == "state" and type(value) is str else value, line)
    event = reading.model(event_types()[name], given)
    if isinstance(event, AccountOpened) and len(reading.problems) == before:
        read_tariff(event.tariff, reading, "tariff")  # it may have been given as a number
    return event if len(reading.problems) == before else None


def read_tariff(value: object, reading: Reading, field: str) -> str | None:
    try:
        return read_choice(value, by_squashed(tariff_ids()), "the id of a tariff")
    except Unreadable as error:
        reading.fault((field,), error.message, error.mend)
        return None


@cache
def event_fields() -> dict[str, Any]:
    """Every field of any event, by its squashed name: the proper name and the annotation."""
    return {
        squashed(spelling): (field.alias or name, field.annotation)
        for model in event_types().values()
        for name, field in fields_of(model).items()
        for spelling in (name, field.alias or name)
    }


@cache
def _fields_of(event_type: str) -> dict[str, str]:
    return {
        squashed(spelling): field.alias or name
        for name, field in fields_of(event_types()[event_type]).items()
        for spelling in (name, field.alias or name)
    }


@cache
def _spelt_types() -> dict[str, str]:
    return by_squashed(event_types())


def _type_of(fields: Mapping[Any, Any], reading: Reading) -> str | None:
    key = next((key for key in fields if squashed(str(key)) == "type"), None)
    if key is None or fields[key] in (None, ""):
        typed = next((key for key in fields if closest(str(key), ["type"], 0.7)), None)
        mend = f"Did you mean 'type' for {shown(typed)}?" if typed and not key else None
        reading.fault(("type",), "the event has no type", mend or "Add one, such as read.")
        return None
    reading.mark(("type",), line_of(fields, key))
    try:
        return read_choice(fields[key], _spelt_types(), "a type of event")
    except Unreadable as error:
        reading.fault(("type",), error.message, f"{error.mend}{unloadable_hint()}")
        return None
