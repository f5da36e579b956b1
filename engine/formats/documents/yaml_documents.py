"""YAML with every scalar left as the text that was typed, and with lines."""

from dataclasses import dataclass, field
from typing import Any

import yaml

from meterlaw.engine.formats.documents.line_numbers import (
    MarkedList,
    MarkedMapping,
    repeated_key,
    too_deep,
)
from meterlaw.engine.formats.limits import DEEPEST_NESTING, MOST_ALIASED_VALUES
from meterlaw.engine.formats.values.words import shown
from meterlaw.facts.errors import InputError, Problem

_LOADER = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
_NULLS = frozenset({"", "~", "null", "Null", "NULL"})
_CORE_TAGS = {None, "!"} | {
    f"tag:yaml.org,2002:{name}"
    for name in ("str", "int", "float", "bool", "null", "timestamp", "map", "seq")
}
_MERGE = "<<"
# A long text weighs on an alias as several values do.
_CHARACTERS_PER_VALUE = 100


@dataclass
class Document:
    value: Any
    line: int
    # Faults that leave the rest of the document readable.
    problems: list[Problem] = field(default_factory=list)


@dataclass(slots=True)
class _Open:
    """A mapping or list whose end is yet to come."""

    holder: MarkedMapping | MarkedList
    anchor: str | None
    size: int = 1
    key: str | None = None
    key_line: int = 0


def read_yaml(text: str) -> list[Document]:
    builder = _Builder()
    try:
        for event in yaml.parse(text, _LOADER):
            builder.take(event)
    except yaml.MarkedYAMLError as error:
        raise InputError(_syntax_problem(error, text)) from None
    except yaml.reader.ReaderError as error:
        place = text.find(chr(int(error.character)))
        raise _refusal(
            f"the text holds the control character U+{int(error.character):04X}",
            "Remove it.",
            text.count("\n", 0, max(place, 0)) + 1,
        ) from None
    except UnicodeError:
        raise _refusal("this is not valid YAML text", "Save it as UTF-8.", None) from None
    return builder.documents


class _Builder:
    def __init__(self) -> None:
        self.documents: list[Document] = []
        self._problems: list[Problem] = []
        self._open: list[_Open] = []
        self._anchors: dict[str, tuple[Any, int]] = {}
        self._aliased = 0

    def take(self, event: Any) -> None:
        line = event.start_mark.line + 1
        if getattr(event, "tag", None) not in _CORE_TAGS:
            message = f"the YAML tag {shown(event.tag)} is not accepted"
            raise _refusal(message, "Remove it, or put the value in quotes.", line)
        if isinstance(event, yaml.ScalarEvent):
            value = None if event.implicit[0] and event.value in _NULLS else event.value
            size = 1 + len(event.value) // _CHARACTERS_PER_VALUE
            self._place(event.value if self._wants_key() else value, size, event.anchor, line)
        elif isinstance(event, yaml.CollectionStartEvent):
            if len(self._open) == DEEPEST_NESTING:
                raise too_deep(line)
            kind = MarkedMapping if isinstance(event, yaml.MappingStartEvent) else MarkedList
            self._open.append(_Open(kind(line), event.anchor))
        elif isinstance(event, yaml.CollectionEndEvent):
            closed = self._open.pop()
            if isinstance(closed.holder, MarkedMapping) and _MERGE in closed.holder:
                _merge(closed.holder)
            self._place(closed.holder, closed.size, closed.anchor, closed.holder.line or line)
        elif isinstance(event, yaml.AliasEvent):
            self._place(*self._expand(str(event.anchor), line), None, line)

    def _wants_key(self) -> bool:
        inner = self._open[-1] if self._open else None
        return bool(inner and inner.key is None and isinstance(inner.holder, MarkedMapping))

    def _expand(self, anchor: str, line: int) -> tuple[Any, int]:
        if anchor not in self._anchors:
            message = f"the alias {shown('*' + anchor)} names no anchor that is complete before it"
            raise _refusal(message, "Define the anchor first, or put the text in quotes.", line)
        self._aliased += self._anchors[anchor][1]
        if self._aliased > MOST_ALIASED_VALUES:
            message = f"aliases expand to more than {MOST_ALIASED_VALUES:,} values, the limit"
            raise _refusal(message, "Use fewer aliases inside aliases, or split the file.", line)
        return self._anchors[anchor]

    def _place(self, value: Any, size: int, anchor: str | None, line: int) -> None:
        if anchor:
            self._anchors[anchor] = value, size
        if not self._open:
            if value is not None:
                self.documents.append(Document(value, line, self._problems))
            self._problems = []
            return
        inner = self._open[-1]
        inner.size += size
        if isinstance(inner.holder, MarkedList):
            inner.holder.add(value, line)
        elif inner.key is None:
            if not isinstance(value, str):
                message = "a list or mapping stands where a name should"
                raise _refusal(message, "Check the brackets and colons.", line)
            inner.key, inner.key_line = value, line
        else:
            if inner.key in inner.holder:
                first = inner.holder.lines[inner.key]
                self._problems.append(repeated_key(inner.key, first, inner.key_line))
            else:
                inner.holder.put(inner.key, value, inner.key_line)
            inner.key = None


def _merge(mapping: MarkedMapping) -> None:
    given = mapping.pop(_MERGE)
    for other in given if isinstance(given, list) else [given]:
        if not isinstance(other, MarkedMapping):
            raise _refusal("<< merges mappings only", "Give it a mapping's alias.", mapping.line)
        for key in other:
            if key not in mapping:
                mapping.put(key, other[key], other.lines[key])


def _syntax_problem(error: yaml.MarkedYAMLError, text: str) -> Problem:
    mark = error.problem_mark or error.context_mark
    line = min(mark.line + 1, text.rstrip().count("\n") + 1) if mark else None
    message = f"this is not valid YAML: {error.problem}"
    if error.context and error.context_mark:
        message += f" {error.context} that starts on line {error.context_mark.line + 1}"
    mend = "Check the indentation, brackets and quotes."
    if line and "\t" in text.split("\n", line)[line - 1]:
        mend = "The line has a tab: indent with spaces."
    return Problem(message, mend=mend, line=line)


def _refusal(message: str, mend: str, line: int | None) -> InputError:
    return InputError(Problem(message, mend=mend, line=line))
