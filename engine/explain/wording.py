"""Names, values and conditions in the words that an auditor reads.

Values arrive as JSON gives them, so that a recorded trace and a replay read the same.
"""

import re
from decimal import Decimal
from functools import cache, lru_cache
from typing import Any

from meterlaw.engine.explain.casefile import Fields
from meterlaw.facts.money import dollars

_SPELLINGS = {"ess": "ESS", "kw": "kW", "kwh": "kWh", "ach": "ACH"}
_DATE = re.compile(r"\d{4}-\d\d-\d\d")
_NUMBER = re.compile(r"-?\d+(\.\d+)?")
_CENTS = re.compile(r"-?\d+\.\d\d")
_CODE = re.compile(r"[a-z]+(_[a-z0-9]+)+")
# Money always has two decimals. These are the fields where something else may have two as well.
_NOT_MONEY = re.compile(
    "usage|reading|kw|therm|ccf|quantity|share|factor|multiplier|pressure|temperature|heating"
    "|days|months|horsepower|remainder|up_to|schedule|meter|^id$|^event$|^payment$|^account$"
)
_COUNTED = re.compile("usage|kw|therms|quantity|sizes")
_PRICE = re.compile(r"(price|charge|credit|minimum|per_kw)$")
_USERS_TEXT = re.compile("^id$|event|payment$|account|meter|schedule|town|address|party|_by$")
_TESTS = {"is": "", "is not": "other than ", "includes": "one that includes "}
_DATE_TESTS = {
    "below": "before",
    "at most": "on or before",
    "above": "after",
    "at least": "on or after",
}
LIMITS = tuple(_DATE_TESTS)
OPPOSITES = {
    "is": "is not",
    "one of": "none of",
    "below": "at least",
    "above": "at most",
}
OPPOSITES |= {opposite: test for test, opposite in OPPOSITES.items()}
_LONGEST_LIST = 12


@cache
def words(name: str) -> str:
    """A class, field, rule or code name as plain words."""
    spaced = re.sub("(?<=[a-z])(?=[A-Z])", " ", name).replace("_", " ").lower()
    return " ".join(_SPELLINGS.get(word, word) for word in spaced.split())


@cache
def label(field: str) -> str:
    """The percent sign stands on the value."""
    return words(field.removesuffix("_percent"))


def sentence(text: str) -> str:
    return text[:1].upper() + text[1:] + ("" if text.endswith((".", "?", "!")) else ".")


def counted(count: int, noun: str) -> str:
    return f"{count:,} {noun}" + ("" if count == 1 else "s")


def listed(items: list[str], last: str = "and") -> str:
    if len(items) > _LONGEST_LIST:
        items = [*items[: _LONGEST_LIST - 1], f"{len(items) - _LONGEST_LIST + 1} more"]
    return f"{', '.join(items[:-1])} {last} {items[-1]}" if len(items) > 1 else "".join(items)


def shown(field: str, value: Any) -> str:
    if type(value) is str:
        return _shown(field, value)
    if value is None:
        return "none"
    if isinstance(value, bool):
        return "yes" if value else "no"
    if isinstance(value, list | tuple):
        return listed([shown(field, item) for item in value]) or "none"
    if isinstance(value, dict) and field.endswith("_by_period"):
        return listed([f"{name} {shown(field, each)}" for name, each in value.items()])
    if isinstance(value, dict):
        return f"a table of {len(value)} entries"
    return _shown(field, str(value))


@lru_cache(maxsize=4096)
def _shown(field: str, text: str) -> str:
    users_text, price, not_money, quantity = _traits(field)
    if not _NUMBER.fullmatch(text):
        return words(text) if not users_text and _CODE.fullmatch(text) else text
    if "percent" in field:
        return f"{text}%"
    if price or (not not_money and _CENTS.fullmatch(text)):
        return dollars(Decimal(text))
    return f"{Decimal(text):,f}" if quantity else text


@cache
def _traits(field: str) -> tuple[bool, ...]:
    return tuple(bool(each.search(field)) for each in (_USERS_TEXT, _PRICE, _NOT_MONEY, _COUNTED))


def described(values: Fields) -> str:
    """Plain values as a phrase: `amount $80.00, method check`."""
    parts = [
        words(name) if value is True else f"{label(name)} {shown(name, value)}"
        for name, value in values.items()
        if value is not None and value is not False and value != []
    ]
    return ", ".join(parts)


def requirement(field: str, test: str, needed: Any) -> str:
    """What a condition asks of a value: `at least 50%`."""
    if needed is None and test in ("is", "is not"):
        return "none" if test == "is" else "one"
    if isinstance(needed, dict):
        return "in the table" if test == "one of" else "outside the table"
    if isinstance(needed, list | tuple):
        return f"{test} {listed([shown(field, item) for item in needed], 'or')}"
    if isinstance(needed, str) and _DATE.fullmatch(needed):
        test = _DATE_TESTS.get(test, test)
    return _TESTS.get(test, f"{test} ") + shown(field, needed)


def met(field: str, actual: Any, test: str, needed: Any) -> str:
    """A condition that held: `curtailed 80% (at least 50%)`."""
    if actual is True:
        return words(field)
    if actual is False:
        return f"{words(field)}: no"
    found = f"{label(field)} {shown(field, actual)}"
    if test in ("is", "one of", "includes") or needed is None:
        return found
    if test == "none of":
        return f"{found} (not listed)"
    return f"{found} ({requirement(field, test, needed)})"
