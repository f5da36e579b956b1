"""What stands between a rule and its outcome, as plain data. Every text is unescaped."""

from collections.abc import Sequence
from datetime import date
from decimal import Decimal
from typing import Any, Literal

from msgspec import Struct

from meterlaw.engine.explain.wording import LIMITS, words

Kind = Literal["condition", "exception", "missing", "zero", "nothing"]


class Check(Struct, frozen=True):
    """A condition with its real values."""

    fact: str
    field: str
    actual: Any
    test: str
    needed: Any
    text: str

    @property
    def gap(self) -> float:
        """How far the value was from its limit, from 0 toward 1."""
        if self.test not in LIMITS:
            return 0
        try:
            actual, needed = Decimal(self.actual), Decimal(self.needed)
            apart = float(abs(actual - needed) / max(abs(needed), Decimal(1)))
        except (ArithmeticError, TypeError, ValueError):
            try:
                first, second = map(date.fromisoformat, (self.actual, self.needed))
            except (TypeError, ValueError):
                return 1
            apart = abs((first - second).days)
        return apart / (1 + apart)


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


def about(kind: type) -> str:
    """What a type of fact says, from its docstring."""
    return (kind.__doc__ or words(kind.__name__)).partition(". ")[0].rstrip(".")


def joined(checks: Sequence[Check]) -> str:
    """Each failed condition's sentence, once."""
    first, *rest = dict.fromkeys(each.text for each in checks)
    return " ".join([first, *(each.replace("It needs", "It also needs", 1) for each in rest)])
