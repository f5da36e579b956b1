"""Mappings and lists that remember the line of each thing in them."""

from typing import Any

from meterlaw.engine.formats.limits import DEEPEST_NESTING
from meterlaw.engine.formats.values.words import shown
from meterlaw.facts.errors import InputError, Problem


class MarkedMapping(dict[str, Any]):
    def __init__(self, line: int | None = None) -> None:
        self.line = line
        self.lines: dict[str, int | None] = {}

    def put(self, key: str, value: Any, line: int | None) -> None:
        self[key] = value
        self.lines[key] = line


class MarkedList(list[Any]):
    def __init__(self, line: int | None = None) -> None:
        self.line = line
        self.lines: dict[int, int | None] = {}

    def add(self, value: Any, line: int | None) -> None:
        self.lines[len(self)] = line
        self.append(value)


def line_of(holder: object, key: Any = None, otherwise: int | None = None) -> int | None:
    """The line of one item, or else of its holder. Plain data has no lines."""
    if isinstance(holder, MarkedMapping | MarkedList):
        return holder.lines.get(key) or holder.line or otherwise
    return otherwise


def repeated_key(key: str, first: int | None, line: int | None) -> Problem:
    where = f", first on line {first}" if first != line else ""
    return Problem(f"duplicate key {shown(key)}{where}", mend="Keep one of the two.", line=line)


def too_deep(line: int | None) -> InputError:
    return InputError(
        Problem(
            f"lists and mappings are nested more than {DEEPEST_NESTING} deep, which is the limit",
            mend="Check for brackets that are never closed.",
            line=line,
        )
    )
