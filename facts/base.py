"""The kinds of thing that rules match, assert and keep."""

from collections.abc import Hashable, Mapping
from datetime import date
from typing import TYPE_CHECKING, Any, ClassVar, Self, dataclass_transform

from msgspec import Struct, StructMeta

from meterlaw.facts.errors import RulesetError
from meterlaw.facts.patterns import Pattern, pattern


class _KeywordsOnly(StructMeta):
    # msgspec does not pass `kw_only` on to subclasses.
    def __new__(cls, name: str, bases: Any, namespace: Any, /, **options: Any) -> Any:
        return super().__new__(cls, name, bases, namespace, kw_only=True, **options)


@dataclass_transform(frozen_default=True, kw_only_default=True)
class Value(Struct, metaclass=_KeywordsOnly, frozen=True, omit_defaults=True, gc=False):
    """A small immutable record that converts to JSON and back."""

    if TYPE_CHECKING:

        def but(self, **changes: object) -> Self: ...

    else:
        but = Struct.__replace__


class Fact(Value):
    """Something that holds while one event is worked through."""

    # Facts in one rule must agree on each of these integer fields that they share.
    joins_on: ClassVar[tuple[str, ...]] = ()

    @classmethod
    def where(cls, **tests: object) -> Pattern:
        return pattern(cls, tests)


class Choice(Fact):
    """Company policy, stated as a fact so that a rule's conditions can test it."""


class Tally(Fact):
    """A sum of all that an event has brought about, from which more may follow.

    The rule that gives one fires after every rule that does not build on it. If those that do
    give more of what it gathers, it fires once more, as the event's last.
    """


# Stored state names its records and entries by class, so a class's name is part of the format.
STORED_TYPES: dict[str, type["Record | Entry"]] = {}


def _register(kind: type["Record | Entry"]) -> None:
    other = STORED_TYPES.get(kind.__name__, kind)
    if other.__module__ != kind.__module__:
        raise RulesetError(
            f"{kind.__module__} and {other.__module__} each store a {kind.__name__}, and state "
            "names what it holds by class. Rename your own, such as with your tariff's name first."
        )
    STORED_TYPES[kind.__name__] = kind


class Record(Fact):
    """Account state of which there is at most one. It is asserted with every event."""

    def __init_subclass__(cls) -> None:
        _register(cls)

    @property
    def wakes_on(self) -> date | None:
        """The first date on which the mere passing of time makes a rule act on this record."""
        return None

    def as_of(self, day: date, history: "Mapping[type[Entry], Mapping[Hashable, Entry]]") -> Self:
        """What to assert with an event of the given date, which may have arrived late."""
        return self


class Entry(Value):
    """Account history. It is not asserted; a rule that needs an entry looks it up."""

    def __init_subclass__(cls) -> None:
        _register(cls)

    @property
    def key(self) -> Hashable:
        raise NotImplementedError


class Keep(Struct, gc=False):
    """Carry a record or an entry into the next event, in place of the one that it succeeds."""

    kept: Record | Entry


class Drop(Struct, gc=False):
    """Remove a record or an entry from the account's state."""

    dropped: Record | Entry


class Citing(Struct, gc=False):
    """This firing rests on the given clause, or on that of the rule that asserted a fact."""

    source: Fact | str
