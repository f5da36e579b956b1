"""What the readers give to every command."""

from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from meterlaw.engine.inference.pricebook import PriceBook
from meterlaw.facts.errors import Problem
from meterlaw.facts.events import Event


class Located(NamedTuple):
    """An event that has its account and id, and where it was read."""

    event: Event
    file: str
    line: int | None


@dataclass(frozen=True)
class Expectation:
    """Outcome fields by name, typed as `Outcome` types them."""

    fields: dict[str, Any]
    line: int | None


@dataclass
class Source:
    """Events that are replayed together from empty accounts: one scenario, or some event files."""

    name: str
    file: str
    line: int | None = None
    # None only where `problems` says why.
    prices: PriceBook | None = None
    # Each account's events in the order in which they apply; accounts as they first appear.
    accounts: Iterable[list[Located]] = ()
    # All that is wrong with the input. A problem that names an account spoils that one alone.
    problems: list[Problem] = field(default_factory=list)
    warnings: list[Problem] = field(default_factory=list)
    # A usage download: the replay pays each bill in full on the day of its issue.
    pays_on_time: bool = False
    # A usage download: how its columns, unit and times were read.
    understood: list[str] = field(default_factory=list)
    is_scenario: bool = False
    expect: list[Expectation] = field(default_factory=list)
    expect_not: list[Expectation] = field(default_factory=list)
    expect_error: str | None = None
    # The names of rules that must not fire.
    expect_idle: list[str] = field(default_factory=list)
