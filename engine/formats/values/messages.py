"""What is wrong with a field, in a user's words, and how to mend it."""

import warnings
from collections.abc import Callable, Collection
from difflib import get_close_matches
from functools import lru_cache

from pydantic_core import ErrorDetails

from meterlaw.engine.formats.values.words import shown, snake_case
from meterlaw.facts.errors import Problem, did_you_mean

Warn = Callable[[Problem], None]

_CHECK = "Check the value."
_MESSAGES = {
    "missing": ("this field is missing", "Add it."),
    "greater_than": ("{value} must be more than {gt}", "Check the value and its sign."),
    "greater_than_equal": ("{value} must be at least {ge}", _CHECK),
    "less_than_equal": ("{value} must be at most {le}", _CHECK),
    "string_too_long": ("{value} is longer than {max_length} characters", "Shorten it."),
    "string_too_short": ("this is empty", "Give it a value."),
    "string_unicode": ("{value} is not valid Unicode text", "Retype it."),
    "string_pattern_mismatch": ("{value} is not of the form {pattern}", _CHECK),
    "too_short": ("the list has {actual_length} items", "Give at least {min_length}."),
    "too_long": ("the list is too long", "Give at most {max_length} items."),
}


def warn_host(problem: Problem) -> None:
    """For a caller that takes no warnings of its own."""
    warnings.warn(str(problem), stacklevel=1)


def describe(detail: ErrorDetails) -> tuple[str, str | None]:
    context = {"value": shown(detail["input"]), **detail.get("ctx", {})}
    if detail["type"] in _MESSAGES:
        message, mend = _MESSAGES[detail["type"]]
        return message.format_map(context), mend.format_map(context)
    if detail["type"] == "value_error":
        # The models word their own errors as "fault: mend".
        message, _, mend = str(context["error"]).partition(": ")
        return message, f"{mend[:1].upper()}{mend[1:]}." if mend else None
    if detail["input"] is None:
        return "this is empty", "Give it a value, or take it out."
    return f"{context['value']} is not accepted: {detail['msg']}", _CHECK


def closest(word: str, choices: Collection[str], cutoff: float = 0.6) -> str | None:
    return _closest(snake_case(word[:60]), frozenset(choices), cutoff)


# A wrong word in an export is usually wrong on every line.
@lru_cache(maxsize=256)
def _closest(word: str, choices: frozenset[str], cutoff: float) -> str | None:
    close = get_close_matches(word, choices, n=1, cutoff=cutoff)
    return close[0] if close else None


suggestion = lru_cache(maxsize=256)(did_you_mean)


def unknown_field(key: str, names: Collection[str]) -> tuple[str, str, str]:
    """The message, the mend, and the field that was probably meant."""
    message = f"{shown(key)} is not a field here"
    if key[:1].isdigit():
        mend = "Inside { } a comma ends a value: put a number or date that has one in quotes."
        return message, mend, ""
    if ":" in key:
        return message, "Put a space after the colon.", key.partition(":")[0]
    if meant := closest(key, names):
        return message, f"Did you mean '{meant}'?", meant
    return message, f"Use one of: {', '.join(sorted(names))}.", ""
