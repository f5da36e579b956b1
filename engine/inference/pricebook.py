"""The operator's prices, resolved so that what is in force on a date is one lookup."""

from bisect import bisect_right
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from datetime import date
from functools import cache, cached_property
from hashlib import sha256
from typing import Any

import msgspec

from meterlaw.engine.inference.parameters import UNDATED, Sourced
from meterlaw.facts.additions import default_of
from meterlaw.facts.dates import MONTHS_IN_YEAR
from meterlaw.facts.prices import Policy, PriceEntry

_DEFAULT = "default policy"


@dataclass(frozen=True)
class Sheet:
    """All of one tariff's prices and policy from one date."""

    starts: date
    prices: Mapping[str, Sourced]
    policy: Mapping[str, Sourced]
    # Each schedule's `Rates` for January to December.
    schedules: Mapping[str, tuple[Sourced, ...]]


class PriceBook:
    def __init__(
        self,
        entries: Mapping[str, Sequence[PriceEntry]],
        policy: Policy | None = None,
        letters: Mapping[str, str] | None = None,
    ) -> None:
        """`policy` is laid over the policy of every entry.

        `letters` are reworded templates, by name. They go wherever the prices go, so that a worker
        or a replay from a store writes the same words.
        """
        self.entries = {
            tariff: sorted(listed, key=lambda entry: entry.starts)
            for tariff, listed in entries.items()
        }
        self.policy = policy
        self.letters = dict(letters or {})
        self._overlay = _policy(policy, UNDATED)
        defaults = _policy(Policy(), UNDATED, defaults=True)
        self._unpriced = [Sheet(date.min, {}, defaults | self._overlay, {})]
        self._sheets: dict[str, list[Sheet]] = {}

    def __reduce__(self) -> tuple[Any, ...]:
        return PriceBook.from_json, (self.to_json(),)

    def sheets(self, tariff: str) -> list[Sheet]:
        """Oldest first. The first holds default policy alone, and is always in force."""
        if tariff not in self._sheets:
            sheets = list(self._unpriced)
            for entry in self.entries.get(tariff, ()):
                sheets.append(self._succeed(sheets[-1], entry))
            self._sheets[tariff] = sheets
        return self._sheets[tariff]

    def sheet(self, tariff: str, day: date) -> Sheet:
        sheets = self.sheets(tariff)
        if sheets[-1].starts <= day:
            return sheets[-1]
        return sheets[bisect_right(sheets, day, key=lambda sheet: sheet.starts) - 1]

    def with_policy(self, policy: Policy) -> "PriceBook":
        merged = {**_given(self.policy), **_given(policy)}
        return PriceBook(self.entries, Policy(**merged), self.letters)

    def with_letters(self, letters: Mapping[str, str]) -> "PriceBook":
        return PriceBook(self.entries, self.policy, letters)

    @property
    def illustrative(self) -> bool:
        return any(entry.illustrative for listed in self.entries.values() for entry in listed)

    def to_json(self) -> bytes:
        """Whole in itself: a URDB record has by now become a plain schedule."""
        entries = {
            tariff: [entry.model_dump(mode="json", exclude_unset=True) for entry in listed]
            for tariff, listed in self.entries.items()
        }
        whole = {"entries": entries, "policy": _given(self.policy)}
        letters = {"letters": self.letters} if self.letters else {}
        return msgspec.json.encode(whole | letters, order="sorted")

    @classmethod
    def from_json(cls, text: str | bytes) -> "PriceBook":
        stored = msgspec.json.decode(text)
        entries = {
            tariff: [PriceEntry.model_validate(entry) for entry in listed]
            for tariff, listed in stored["entries"].items()
        }
        return cls(entries, Policy.model_validate(stored["policy"]), stored.get("letters"))

    @cached_property
    def version(self) -> str:
        return sha256(self.to_json()).hexdigest()[:16]

    def _succeed(self, earlier: Sheet, entry: PriceEntry) -> Sheet:
        inherited = earlier.prices.get("illustrative")
        illustrative = entry.illustrative
        if illustrative is None:
            illustrative = bool(inherited and inherited.value)

        def sourced(name: str, value: object) -> Sourced:
            source = "illustrative prices" if illustrative else "the operator's prices"
            effective = entry.starts.isoformat()
            return Sourced(
                name=name, value=value, effective=effective, source=source, basis="price"
            )

        prices = {
            name: sourced(name, value)
            for name, value in entry
            if value is not None and name not in ("starts", "policy", "schedules")
        }
        if entry.riders is not None:
            prices["riders"] = sourced("riders", tuple(each.priced for each in entry.riders))
        schedules = {}
        for name, schedule in entry.schedules.items():
            by_month = [schedule.rates(month + 1) for month in range(MONTHS_IN_YEAR)]
            # Months with equal rates share one object, which is quick to compare.
            seasons = {rates: sourced(f"schedule {name}", rates) for rates in by_month}
            schedules[name] = tuple(seasons[rates] for rates in by_month)
        return Sheet(
            entry.starts,
            {**earlier.prices, **prices},
            {**earlier.policy, **_policy(entry.policy, entry.starts.isoformat()), **self._overlay},
            {**earlier.schedules, **schedules},
        )


@cache
def default_policy(name: str) -> Sourced:
    """Of a key that a tariff adds."""
    value = default_of("policy", name)
    return Sourced(name=name, value=value, effective=UNDATED, source=_DEFAULT, basis="policy")


def _given(policy: Policy | None) -> dict[str, Any]:
    return {name: getattr(policy, name) for name in policy.model_fields_set} if policy else {}


def _policy(policy: Policy | None, effective: str, *, defaults: bool = False) -> dict[str, Sourced]:
    source = _DEFAULT if defaults else "company policy"
    return {
        name: Sourced(name=name, value=value, effective=effective, source=source, basis="policy")
        for name, value in (vars(policy) if defaults else _given(policy)).items()
    }
