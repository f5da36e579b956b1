"""The canonical form of an event, and the ids that stay the same across replays.

Stores hold these ids and digests, so none of this may change.
"""

from functools import cache
from hashlib import blake2b
from typing import Any

from msgspec.json import Encoder

from meterlaw.facts.additions import Extensible, default_of
from meterlaw.facts.events import AccountChanged, Event
from meterlaw.facts.fields import Input

DEFAULT_ACCOUNT = "default"


@cache
def _fields(model: type[Input]) -> dict[str, tuple[str, object]]:
    return {
        name: (field.alias or name, field.default)
        for name, field in model.model_fields.items()
        if name not in ("type", "id", "account")
    }


def _content(model: Input) -> dict[str, Any]:
    """The fields that differ from their defaults, so that a new field changes no old digest."""
    fields, values = _fields(type(model)), model.__dict__
    if (added := model.__pydantic_extra__) and isinstance(model, Extensible):
        fields = fields | {name: (name, default_of(model.place, name)) for name in added}
        values = values | added
    sets_defaults = isinstance(model, AccountChanged)
    return {
        fields[name][0]: values[name]
        for name in sorted(model.model_fields_set)
        if name in fields and (sets_defaults or values[name] != fields[name][1])
    }


_encode = Encoder(enc_hook=_content).encode


def content_json(event: Event) -> bytes:
    """What the event says, without its type, id and account."""
    return _encode(_content(event))


def event_json(event: Event, content: bytes | None = None) -> bytes:
    """The event as one line of JSON, from which an equal event can be read."""
    names = _encode({"type": event.type, "id": event.id, "account": event.account})
    return b"%s,%s" % (names[:-1], (content or content_json(event))[1:])


def content_digest(event: Event, content: bytes | None = None) -> str:
    """Equal for two events that say the same, whatever their ids."""
    said = b'["%s",%s]' % (event.type.encode(), content or content_json(event))
    return blake2b(said, digest_size=8).hexdigest()


def generated_id(event: Event, occurrence: int = 1) -> str:
    """The id of an event that came with none, as the nth equal event of its account."""
    stem = f"{event.type}-{event.date}-{content_digest(event)[:8]}"
    return stem if occurrence == 1 else f"{stem}-{occurrence}"


def identified(event: Event, account: str, event_id: str) -> Event:
    if event.account == account and event.id == event_id:
        return event
    return event.model_copy(update={"account": account, "id": event_id})


def outcome_prefix(account: str, event_id: str) -> str:
    """An outcome's id is this, then its code, then `-2`, `-3` where the event repeats a code."""
    return f"{_escaped(account)}:{_escaped(event_id)}:"


def _escaped(text: str) -> str:
    return text.replace("%", "%25").replace(":", "%3A")
