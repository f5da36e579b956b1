"""What a condition needed and what was so, as a sentence. needs.yaml holds the words."""

import re
from datetime import date
from functools import cache
from importlib.resources import files
from typing import Any

import yaml
from msgspec import to_builtins

from meterlaw.engine.explain.wording import label, requirement, shown, words
from meterlaw.facts.billing.account import Account
from meterlaw.facts.conclusions import Conclusion
from meterlaw.facts.dates import spoken
from meterlaw.facts.events import Event

_DATE = re.compile(r"\d{4}-\d\d-\d\d")
_BLANK = re.compile(r"{(\w+)}")
_ASKS = {
    "with": (("is", "True"), ("is not", "False"), ("is not", "None"), ("above", "0")),
    "without": (("is", "False"), ("is not", "True"), ("is", "None"), ("is", "0"), ("at most", "0")),
}


@cache
def phrasebook() -> dict[str, dict[str, Any]]:
    text = (files(__package__) / "needs.yaml").read_text(encoding="utf-8")
    return dict(yaml.load(text, yaml.CSafeLoader if yaml.__with_libyaml__ else yaml.SafeLoader))


def plain(value: object) -> Any:
    """As JSON gives it."""
    return to_builtins(value, enc_hook=str, str_keys=True)


def entry_for(kind: type, field: str) -> dict[str, str]:
    entries = (phrasebook().get(each.__name__, {}).get(field) for each in kind.__mro__)
    found: str | dict[str, str] = next(filter(None, entries), {})
    return {"name": found} if isinstance(found, str) else found


def lack_of(kind: type) -> str:
    """No fact of this type was there."""
    if phrase := entry_for(kind, "absent").get("name"):
        return _sentence(phrase)
    if issubclass(kind, Conclusion):
        return "Its conditions were met, but the rule found nothing to give."
    about = (kind.__doc__ or "").partition(". ")[0].rstrip(".")
    if issubclass(kind, Event) or not about:
        return _sentence(f"{_one(words(kind.__name__))} | there was none")
    return f"Nothing here gave what it needs: {about[0].lower()}{about[1:]}."


def shortfall(fact: object, field: str, actual: Any, test: str, needed: Any) -> str:
    """A condition that failed. The values are as JSON gives them."""
    entry = entry_for(type(fact), field)
    asks = next((way for way, tests in _ASKS.items() if (test, str(needed)) in tests), "")
    phrase = entry.get(f"{test} {needed}") or entry.get(asks) or entry.get(test)
    if phrase is None:
        return _sentence(_by_name(fact, field, entry.get("name"), asks, actual, test, needed))

    def fill(blank: re.Match[str]) -> str:
        given = {"actual": actual, "needed": needed}
        if (name := blank[1]) in given:
            return _spoken(shown(field, given[name]))
        return _spoken(shown(name, plain(getattr(fact, name))))

    return _BLANK.sub(fill, _sentence(phrase))


def _by_name(
    fact: object, field: str, name: str | None, asks: str, actual: Any, test: str, needed: Any
) -> str:
    """Where no wording is written for it, as for a tariff's own fields."""
    owner = "event" if isinstance(fact, Event) else words(type(fact).__name__)
    if isinstance(actual, bool) or isinstance(needed, bool):
        marked = f"marked '{words(field)}'"
        if asks == "with":
            return f"{_one(owner)} that is {marked} | this one is not"
        return f"{_one(owner)} that is not {marked} | this one is"
    name = name or f"the {owner}'s {label(field)}"
    tense = "is" if isinstance(fact, Account) else "was"
    so = "there was none" if actual is None else f"it {tense} {shown(field, actual)}"
    if needed is None:
        return f"{name} to be {'given' if asks == 'with' else 'absent'} | {_spoken(so)}"
    return _spoken(f"{name} to be {requirement(field, test, needed)} | {so}")


def _sentence(phrase: str) -> str:
    needed, _, so = phrase.partition(" | ")
    return f"It needs {needed}, but {so}."


def _one(noun: str) -> str:
    return f"{'an' if noun[0] in 'aeiouAEIOU' else 'a'} {noun}"


def _spoken(text: str) -> str:
    def said(found: re.Match[str]) -> str:
        try:
            day = date.fromisoformat(found[0])
        except ValueError:  # users' text that only looks like a date
            return found[0]
        return "not yet set" if day in (date.min, date.max) else spoken(day)

    return _DATE.sub(said, text)
