"""A tariff's numbers, each dated and cited."""

import re
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from datetime import date
from decimal import Decimal
from pathlib import Path
from typing import Any, Literal

import yaml

from meterlaw.facts.base import Value
from meterlaw.facts.errors import RulesetError

UNDATED = "undated"


class Sourced(Value):
    """A parameter, price or policy as a rule read it, in the form that the trace records."""

    name: str
    value: Any
    effective: str
    source: str
    basis: Literal["law", "reading", "policy", "price"]


@dataclass(frozen=True)
class Parameter:
    name: str
    about: str
    clause: str
    # Newest first.
    values: tuple[tuple[date, Sourced], ...]
    file: Path

    def on(self, day: date) -> Sourced | None:
        for starts, value in self.values:
            if starts <= day:
                return value
        return None


def read_text_yaml(path: Path) -> Any:
    """A ruleset's own YAML file, with every scalar left as text."""
    loader = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
    return yaml.load(path.read_bytes(), loader)


def load_parameters(path: Path, qualify: Callable[[str], str]) -> dict[str, Parameter]:
    try:
        return {
            name: _parameter(path, name, entry, qualify(entry["clause"]))
            for name, entry in _entries(path).items()
        }
    except KeyError as missing:
        raise RulesetError(f"{path}: a parameter has no {missing}. Add it.") from None
    except (AttributeError, TypeError, ValueError) as error:
        mend = "Give each an about, a clause, and a value with its from date."
        raise RulesetError(f"{path}: a parameter is malformed ({error}). {mend}") from None


def topic_parameters(path: Path, clauses: Mapping[str, str]) -> dict[str, Parameter]:
    """Those of a shared topic that are wanted, each under the clause of the rule that reads it."""
    entries = _entries(path).items()
    return {
        name: _parameter(path, name, each, clauses[name])
        for name, each in entries
        if name in clauses
    }


def _entries(path: Path) -> Any:
    try:
        return read_text_yaml(path) or {}
    except yaml.YAMLError as error:
        raise RulesetError(f"{path}: {error}") from None


def _parameter(path: Path, name: str, entry: dict[str, Any], clause: str) -> Parameter:
    values = [
        (
            date.min if dated["from"] == UNDATED else date.fromisoformat(dated["from"]),
            Sourced(
                name=name,
                value=_typed(dated["value"], as_text=entry.get("type") == "text"),
                effective=dated["from"],
                source=entry.get("source", clause),
                basis=entry.get("basis", "law"),
            ),
        )
        for dated in entry.get("values", [entry])
    ]
    values.sort(key=lambda dated: dated[0], reverse=True)
    return Parameter(name, entry["about"], clause, tuple(values), path)


def _typed(value: Any, *, as_text: bool) -> Any:
    if isinstance(value, list):
        return tuple(_typed(item, as_text=as_text) for item in value)
    if isinstance(value, dict):
        return {
            _typed(key, as_text=as_text): _typed(item, as_text=as_text)
            for key, item in value.items()
        }
    if as_text:
        return value
    if re.fullmatch(r"-?\d+", value):
        return int(value)
    if re.fullmatch(r"-?\d+\.\d+", value):
        return Decimal(value)
    if re.fullmatch(r"\d{4}-\d\d-\d\d", value):
        return date.fromisoformat(value)
    return value
