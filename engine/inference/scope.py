"""What a rule may consult besides its facts. Each look is recorded for the trace."""

from collections.abc import Callable, Hashable, Iterator, Mapping
from dataclasses import dataclass
from datetime import date
from functools import lru_cache
from typing import Any, TypeVar

from msgspec import Struct

from meterlaw.engine.inference.letters.letter import Letter
from meterlaw.engine.inference.parameters import Parameter, Sourced
from meterlaw.engine.inference.pricebook import PriceBook, default_policy
from meterlaw.facts.additions import fields_of
from meterlaw.facts.base import Entry
from meterlaw.facts.conclusions import Conclusion
from meterlaw.facts.dates import add_months, spoken
from meterlaw.facts.errors import RulesetError, did_you_mean, refusal
from meterlaw.facts.identity import outcome_prefix
from meterlaw.facts.prices import PriceEntry
from meterlaw.facts.rates import Rates
from meterlaw.facts.state import AccountState

_E = TypeVar("_E", bound=Entry)


@dataclass(frozen=True)
class Utility:
    """Who filed the tariff, as a letter names them."""

    name: str
    commission: str
    # What its meters count: kWh or ccf.
    unit: str = "kWh"
    # What it calls its budget plan.
    plan: str = "budget plan"
    # Where its days begin and end, for a host that keeps a clock. The default is the last zone to
    # reach a date, so that no deadline ends early.
    timezone: str = "Etc/GMT+12"

    @property
    def billed_unit(self) -> str:
        return "therms" if self.unit == "ccf" else self.unit


class Scope:
    """One event's surroundings. A rule's arguments are the narrower views of it below."""

    def __init__(
        self,
        state: AccountState,
        event_id: str,
        today: date,
        utility: Utility,
        parameters: Mapping[str, Parameter],
        book: PriceBook,
    ) -> None:
        self.state = state
        self.utility = utility
        self.parameters = parameters
        self.book = book
        self.sheet = book.sheet(state.tariff, today)
        self.now = Now(today, state.account, event_id)
        self.consulted: list[Sourced | Entry] = []

    def parameter(self, name: str) -> Any:
        try:
            found = self.parameters[name].on(self.now.date)
        except KeyError:
            raise RulesetError(f"Tariff {self.state.tariff} has no parameter '{name}'.") from None
        if found is None:
            raise refusal(
                "date",
                f"no value of {self.state.tariff}'s {name} is in force on {self.now.date}",
                "Check the date; `meterlaw rules` lists when each value begins.",
            )
        self.consulted.append(found)
        return found.value

    def choice(self, name: str) -> Any:
        found = self.sheet.policy.get(name) or default_policy(name)
        self.consulted.append(found)
        return found.value


class Now(Struct, gc=False):
    """The event being applied."""

    date: date
    account: str
    event: str

    def outcome_id(self, code: str) -> str:
        """The id that this event's first outcome with the given code has."""
        return outcome_prefix(self.account, self.event) + code


class _View(Struct, gc=False):
    _scope: Scope


class Parameters(_View):
    """The tariff's parameters in force on the event's date, as attributes."""

    def __getattr__(self, name: str) -> Any:
        return self._scope.parameter(name)


class CompanyPolicy(_View):
    """The company's policy on the event's date, as attributes."""

    def __getattr__(self, name: str) -> Any:
        return self._scope.choice(name)


class Prices(_View):
    def optional(self, name: str, on: date | None = None) -> Any:
        scope = self._scope
        sheet = scope.book.sheet(scope.state.tariff, on) if on else scope.sheet
        if (found := sheet.prices.get(name)) is None:
            return None
        scope.consulted.append(found)
        return found.value

    def required(self, name: str, on: date | None = None) -> Any:
        if (value := self.optional(name, on)) is None:
            if name not in (keys := fields_of(PriceEntry)):
                raise LookupError(
                    f"no tariff declares the price '{name}'. {did_you_mean(name, keys)}"
                )
            tariff, day = self._scope.state.tariff, on or self._scope.now.date
            raise refusal(
                name,
                f"the prices give no {name} for {tariff} on {day}",
                f"Add it to an entry under {tariff} whose from date is no later.",
            )
        return value

    def schedule(self, name: str, on: date) -> Rates:
        scope = self._scope
        tariff = scope.state.tariff
        schedules = scope.book.sheet(tariff, on).schedules
        if name not in schedules:
            mend = f"Add it to an entry under {tariff} whose from date is no later."
            raise refusal(
                "schedule",
                f"the prices give no schedule '{name}' for {tariff} on {on}",
                f"{did_you_mean(name, schedules)} Or else: {mend}" if schedules else mend,
            )
        found = schedules[name][on.month - 1]
        scope.consulted.append(found)
        rates: Rates = found.value
        return rates

    def may_change(self, start: date, end: date) -> Iterator[date]:
        """The days after `start` and before `end` on which an entry or a month begins."""
        for sheet in self._scope.book.sheets(self._scope.state.tariff):
            if start < sheet.starts < end:
                yield sheet.starts
        month = date(start.year, start.month, 1)
        while (month := add_months(month, 1)) < end:
            yield month


class History(_View):
    """The account's entries as they stood before this event."""

    def get(self, kind: type[_E], key: Hashable) -> _E | None:
        entry = self._table(kind).get(key)
        return entry and self.recall(entry)

    def known(self, kind: type[_E], key: Hashable) -> _E:
        """An entry to which another refers, and which must therefore exist."""
        return self.recall(self._table(kind)[key])

    def count(self, kind: type[Entry]) -> int:
        return len(self._table(kind))

    def newest_first(self, kind: type[_E]) -> Iterator[_E]:
        """Entries are not traced as they are scanned: `recall` those that the rule uses."""
        return reversed(self._table(kind).values())

    def recall(self, entry: _E) -> _E:
        self._scope.consulted.append(entry)
        return entry

    def _table(self, kind: type[_E]) -> dict[Hashable, _E]:
        return self._scope.state.history.get(kind, {})  # type: ignore[return-value]


class Concluded(Struct, gc=False):
    """What the event has concluded so far, in the order in which outcomes are numbered."""

    _facts: list[Any]

    def __iter__(self) -> Iterator[Conclusion]:
        return iter([each for each in self._facts if isinstance(each, Conclusion) and each.issued])


class Letters(_View):
    """Writes a letter under its heading: `write(RECEIPT, amount=...)`."""

    def __call__(self, letter: Letter, /, **values: Any) -> str:
        scope = self._scope
        if values.keys() != letter.names:
            odd = ", ".join(sorted(letter.names.symmetric_difference(values)))
            raise RulesetError(f"A rule and the letter {letter.name} disagree on names: {odd}.")
        utility, now = scope.utility, scope.now
        values["utility"], values["account"], values["today"] = utility, now.account, now.date
        text = _renderer(letter, scope.book.letters.get(letter.name))(values)
        return f"{utility.name}, {spoken(now.date)}\nAccount {now.account}: {text}"


@lru_cache(maxsize=1024)
def _renderer(letter: Letter, reworded: str | None) -> Callable[[dict[str, Any]], str]:
    from meterlaw.engine.inference.letters.templates import renderer

    return renderer(letter, reworded)


# How to get, from a `scope`, the argument that each annotation asks for.
SCOPE_NAMES: dict[type, str] = {
    Parameters: "{kind}(scope)",
    CompanyPolicy: "{kind}(scope)",
    Prices: "{kind}(scope)",
    History: "{kind}(scope)",
    Concluded: "{kind}(facts)",
    Letters: "{kind}(scope)",
    Now: "scope.now",
    Utility: "scope.utility",
}
