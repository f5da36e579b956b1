"""JSON with exact numbers and lines, and with no key given twice."""

import json
import re
from collections.abc import Iterator
from typing import Any

import msgspec

from meterlaw.engine.formats.documents.line_numbers import (
    MarkedList,
    MarkedMapping,
    repeated_key,
    too_deep,
)
from meterlaw.engine.formats.documents.yaml_documents import Document
from meterlaw.engine.formats.limits import DEEPEST_NESTING
from meterlaw.engine.formats.values.words import shown
from meterlaw.facts.errors import InputError, Problem

# Numbers with a fraction stay the text that was typed, so none passes through a float.
_decode = msgspec.json.Decoder(float_hook=str).decode
_decode_text = json.JSONDecoder(strict=False).raw_decode
_SPACE = re.compile(r"[\s\ufeff]*+(?://[^\n]*+[\s\ufeff]*+)*+")
_BARE = re.compile(r"-?\d[-+.\deE]*|true|false|null|NaN|-?Infinity")
_CONSTANTS = {"true": True, "false": False, "null": None}


def read_json_line(text: str) -> Any:
    """One value. Its problems carry no line."""
    try:
        value = _decode(text) if text.count("[") + text.count("{") == 1 else None
        # With one colon for each key, no key came twice. The slow parser decides the rest.
        if type(value) is dict and text.count(":") == len(value):
            return value
    except (ValueError, msgspec.MsgspecError):
        pass
    first, *others = list(_Parser(text, None).documents()) or [Document(None, 1)]
    if others:
        message = "this is not valid JSON Lines: the line holds more than one value"
        raise InputError(Problem(message, mend="Put each event on a line of its own."))
    if first.problems:
        raise InputError(*first.problems)
    return first.value


def read_json(text: str) -> list[Document]:
    """Every value of the text, in turn."""
    return list(_Parser(text, 1).documents())


class _Parser:
    """The standard parsers give no lines. This one also lets a trailing comma or `//` pass."""

    def __init__(self, text: str, line: int | None) -> None:
        self._text = text
        self._at = 0
        self._line = line
        self._problems: list[Problem] = []

    def documents(self) -> Iterator[Document]:
        while self._peek():
            line, self._problems = self._line or 1, []
            yield Document(self._value(0), line, self._problems)
            self._skip(",")

    def _move(self, to: int) -> None:
        if self._line:
            self._line += self._text.count("\n", self._at, to)
        self._at = to

    def _peek(self) -> str:
        if (space := _SPACE.match(self._text, self._at)) and space.end() > self._at:
            self._move(space.end())
        return self._text[self._at : self._at + 1]

    def _skip(self, mark: str) -> bool:
        found = self._peek() == mark
        self._at += found
        return found

    def _value(self, depth: int) -> Any:
        mark = self._peek()
        if mark == '"':
            return self._string()
        if mark in ("{", "["):
            if depth == DEEPEST_NESTING:
                raise too_deep(self._line)
            self._at += 1
            return self._mapping(depth + 1) if mark == "{" else self._list(depth + 1)
        bare = _BARE.match(self._text, self._at)
        if not bare:
            raise self._expected("a value")
        self._at = bare.end()
        return _CONSTANTS.get(bare[0], bare[0])

    def _string(self) -> str:
        try:
            value, end = _decode_text(self._text, self._at)
        except ValueError:
            raise self._expected("text with a closing quote and valid escapes") from None
        self._move(end)
        return str(value)

    def _mapping(self, depth: int) -> MarkedMapping:
        mapping = MarkedMapping(self._line)
        while not self._skip("}"):
            if self._peek() != '"':
                raise self._expected("a name in double quotes")
            line, key = self._line, self._string()
            if not self._skip(":"):
                raise self._expected("a colon")
            if key in mapping:
                self._problems.append(repeated_key(key, mapping.lines[key], line))
            mapping.put(key, self._value(depth), line)
            if not self._skip(",") and self._peek() != "}":
                raise self._expected("a comma or }")
        return mapping

    def _list(self, depth: int) -> MarkedList:
        items = MarkedList(self._line)
        while not self._skip("]"):
            line = self._line
            items.add(self._value(depth), line)
            if not self._skip(",") and self._peek() != "]":
                raise self._expected("a comma or ]")
        return items

    def _expected(self, what: str) -> InputError:
        rest = self._text[self._at : self._at + 20].partition("\n")[0]
        found = f"at {shown(rest)}" if rest else "where the text ends"
        return InputError(
            Problem(
                f"this is not valid JSON: {what} should stand {found}",
                mend="Check the quotes, commas and brackets, and that nothing was cut off.",
                line=self._line,
            )
        )
