"""What stands between a rule and its outcome, as plain data. Every text is unescaped."""

from typing import Any, Literal

from msgspec import Struct

from meterlaw.engine.explain.wording import sentence, words
from meterlaw.facts.billing.account import Account
from meterlaw.facts.events import Event

Kind = Literal["condition", "exception", "missing", "zero", "nothing"]


class Check(Struct, frozen=True):
    """A condition with its real values."""

    fact: str
    field: str
    actual: Any
    test: str
    needed: Any
    text: str


class Obstacle(Struct, frozen=True, kw_only=True):
    kind: Kind
    text: str
    # The rule that holds the condition or raised the exception.
    rule: str
    clause: str
    clause_title: str | None
    basis: str
    reading: str | None
    checks: tuple[Check, ...] = ()
    because: tuple["Obstacle", ...] = ()

    @property
    def roots(self) -> list["Obstacle"]:
        return [root for each in self.because for root in each.roots] or [self]

    @property
    def told(self) -> str:
        """With the values of a failed condition. An exception's text has them already."""
        if self.kind != "condition":
            return self.text
        return f"{self.text} ({'; '.join(each.text for each in self.checks)})."


def about(kind: type) -> str:
    """What a type of fact says, from its docstring."""
    return (kind.__doc__ or words(kind.__name__)).partition(". ")[0].rstrip(".")


def lacking(kind: type) -> str:
    text = about(kind)
    return f"Needed, but not found: {text[0].lower()}{text[1:]}"


def falls_short(fact: Any, wanted: type) -> str:
    """The opening words for a fact that failed a condition of the rule that gives `wanted`."""
    if isinstance(fact, Account):
        return "The account does not qualify"
    if isinstance(fact, Event):
        return "The event does not qualify"
    if own := getattr(fact, "working", None):
        return sentence(own)[:-1]
    return lacking(wanted) if wanted.__doc__ else "A condition is not met"
