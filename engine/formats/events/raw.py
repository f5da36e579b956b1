"""An event that has been found in a file, but not yet validated."""

from collections.abc import Mapping
from decimal import Decimal
from typing import Any, NamedTuple

from meterlaw.engine.formats.values.conventions import Conventions
from meterlaw.engine.formats.values.words import squashed
from meterlaw.facts.errors import Problem
from meterlaw.facts.fields import trimmed


class RawEvent(NamedTuple):
    """Cheap to make and to pickle."""

    account: str | None
    file: str
    line: int | None
    # A `Problem` where the line cannot be parsed but its account can be told.
    fields: Mapping[str, Any] | Problem
    conventions: Conventions


def account_named_in(fields: object) -> str | None:
    """The name that validation will give the event's account."""
    if not isinstance(fields, dict):
        return None
    name = fields.get("account")
    if name is None:
        name = next((fields[key] for key in fields if squashed(key) == "account"), None)
    if isinstance(name, str):
        return trimmed(name) or None
    return str(name) if type(name) in (int, Decimal) else None
