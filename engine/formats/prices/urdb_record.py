"""A URDB record's prices as a plain schedule."""

from collections.abc import Callable, Collection, Mapping
from dataclasses import replace
from decimal import Decimal
from typing import Any

from meterlaw.engine.formats.documents.line_numbers import line_of
from meterlaw.engine.formats.prices.urdb_unrated import BY_HAND, holds_a_value, unrated_parts
from meterlaw.engine.formats.values.conventions import STANDARD
from meterlaw.engine.formats.values.numbers import read_number
from meterlaw.engine.formats.values.words import Unreadable, shown, squashed
from meterlaw.facts.dates import MONTHS_IN_YEAR
from meterlaw.facts.errors import InputError, Problem, refusal
from meterlaw.facts.fields import MOST_WHOLE_DIGITS
from meterlaw.facts.money import plain

Blocks = list[dict[str, Decimal]]

_HOURS_IN_DAY = 24
# Records that passed through floats have noise further down.
_FINEST = Decimal("1e-12")
DOWNLOAD = "Download the record again, as JSON with detail=full."


class RateRecord:
    def __init__(self, given: Mapping[str, Any]) -> None:
        self._fields = {squashed(str(key)): v for key, v in given.items() if v not in (None, "")}
        self._lines = {squashed(str(key)): line_of(given, key) for key in given}
        self.warnings: list[Problem] = []

    def schedule(self, replaced: Collection[str]) -> dict[str, Any]:
        problems, warnings = unrated_parts(self._fields)
        readers: dict[str, Callable[[], list[Any] | None]] = {
            "monthly_charge": lambda: self._monthly("fixedchargefirstmeter", "fixedmonthlycharge"),
            "minimum_charge": lambda: self._monthly("mincharge", "minmonthlycharge"),
            "energy": self._energy,
            "demand": self._demand,
        }
        parts = {}
        for name, read in readers.items():
            try:
                if squashed(name) not in replaced and (by_month := read()):
                    parts[name] = by_month
            except InputError as error:
                problems += error.problems
        if not (parts or problems or set(replaced) & set(map(squashed, readers))):
            problems.append(Problem("the URDB record holds no price", mend=DOWNLOAD))
        if problems:
            raise InputError(*map(self._placed, problems))
        self.warnings = [self._placed(each) for each in dict.fromkeys(self.warnings + warnings)]
        return _with_seasons(parts, replaced)

    def _placed(self, problem: Problem) -> Problem:
        return replace(problem, line=self._lines.get(problem.field or ""))

    def _monthly(self, field: str, older_field: str) -> list[Decimal] | None:
        units = "minchargeunits" if field == "mincharge" else "fixedchargeunits"
        field = field if field in self._fields else older_field
        if not (amount := _number(self._fields.get(field, 0), field)):
            return None
        self._require_unit(units, self._fields.get(units), "$/month")
        return [amount] * MONTHS_IN_YEAR

    def _energy(self) -> list[Blocks] | None:
        field = "fueladjustmentsmonthly"
        fuel = self._months(field) if holds_a_value(self._fields.get(field)) else [0] * 12
        by_month = self._by_hour("energyratestructure", "energy", "kWh")
        if by_month is None and holds_a_value(fuel):
            by_month = [[{"price": Decimal(0)}]] * MONTHS_IN_YEAR
        return by_month and [
            [{**block, "price": block["price"] + _number(extra, field)} for block in blocks]
            for blocks, extra in zip(by_month, fuel, strict=True)
        ]

    def _demand(self) -> list[Blocks] | None:
        timed = self._by_hour("demandratestructure", "demand", "kW")
        if timed:
            self._require_unit("demandrateunit", self._fields.get("demandrateunit"), "kW")
        if not holds_a_value(self._fields.get("flatdemandstructure")):
            return timed
        if timed:
            message = "a second demand charge, beside flatdemandstructure, cannot be rated"
            raise refusal("demandratestructure", message, BY_HAND)
        self._require_unit("flatdemandunit", self._fields.get("flatdemandunit"), "kW")
        periods = self._periods("flatdemandstructure", "kW")
        if len(periods) == 1 and "flatdemandmonths" not in self._fields:
            return periods * MONTHS_IN_YEAR
        return [_pick(periods, n, "flatdemandmonths") for n in self._months("flatdemandmonths")]

    def _by_hour(self, field: str, stem: str, unit: str) -> list[Blocks] | None:
        """Each month's blocks, where every hour of the month has the same."""
        if not holds_a_value(self._fields.get(field)):
            return None
        periods = self._periods(field, unit)
        names = [f"{stem}weekdayschedule", f"{stem}weekendschedule"]
        if len(periods) == 1 and not any(name in self._fields for name in names):
            return periods * MONTHS_IN_YEAR
        by_month: dict[int, Blocks] = {}
        for name in names:
            for month, hours in enumerate(self._months(name)):
                if not isinstance(hours, list) or len(hours) != _HOURS_IN_DAY:
                    raise refusal(name, "each month must list 24 hours", DOWNLOAD)
                for blocks in (_pick(periods, hour, name) for hour in hours):
                    if by_month.setdefault(month, blocks) != blocks:
                        message = f"time of use cannot be rated, and month {month + 1} has it"
                        raise refusal(name, message, BY_HAND)
        return list(by_month.values())

    def _months(self, field: str) -> list[Any]:
        months = self._fields.get(field)
        if not isinstance(months, list) or len(months) != MONTHS_IN_YEAR:
            raise refusal(field, "this must list 12 months", DOWNLOAD)
        return months

    def _periods(self, field: str, unit: str) -> list[Blocks]:
        periods = self._fields[field]
        if not isinstance(periods, list) or not all(
            isinstance(tiers, list) and tiers and all(isinstance(t, Mapping) for t in tiers)
            for tiers in periods
        ):
            raise refusal(field, "this must list periods, each a list of tiers", DOWNLOAD)
        return [self._blocks(tiers, field, unit) for tiers in periods]

    def _blocks(self, tiers: list[Mapping[str, Any]], field: str, unit: str) -> Blocks:
        blocks = []
        for tier in tiers:
            if strange := set(tier) - {"rate", "adj", "max", "unit", "sell"}:
                raise refusal(field, f"a tier's {shown(min(strange))} cannot be rated", BY_HAND)
            if tier.get("rate") is None:
                self.warnings.append(Problem("a tier has no rate, and is read as free", field))
            price = _number(tier.get("rate") or 0, field) + _number(tier.get("adj") or 0, field)
            blocks.append({"price": price})
            if tier is not tiers[-1]:
                self._require_unit(field, tier.get("unit"), unit)
                if tier.get("max") is None:
                    raise refusal(field, "a tier before the last has no max", BY_HAND)
                blocks[-1]["up_to"] = _number(tier["max"], field)
            elif tier.get("max") is not None:
                message = f"the last tier ends at {shown(tier['max'])}; its price is used beyond"
                self.warnings.append(Problem(message, field))
        return blocks

    def _require_unit(self, field: str, given: object, unit: str) -> None:
        if given is not None and squashed(str(given)) != squashed(unit):
            message = f"the unit {shown(given)} cannot be rated, only {unit}"
            raise refusal(field, message, BY_HAND)


def _number(value: object, field: str) -> Decimal:
    try:
        number = read_number(value, STANDARD)
    except Unreadable as error:
        raise refusal(field, error.message, error.mend) from None
    if number and number.adjusted() >= MOST_WHOLE_DIGITS:
        raise refusal(field, f"{shown(value)} has too many digits", "Check the value.")
    return plain(number.quantize(_FINEST))


def _pick(periods: list[Blocks], index: object, field: str) -> Blocks:
    number = _number(index, field)
    if not (0 <= number < len(periods) and number == int(number)):
        raise refusal(field, f"there is no period {shown(index)}", "Count periods from 0.")
    return periods[int(number)]


def _with_seasons(parts: dict[str, list[Any]], replaced: Collection[str]) -> dict[str, Any]:
    """January's prices, and a season for each other set."""
    seasons: dict[str, dict[str, Any]] = {}
    for month in range(MONTHS_IN_YEAR):
        if differing := {name: by[month] for name, by in parts.items() if by[month] != by[0]}:
            season = seasons.setdefault(repr(differing), {"months": [], **differing})
            season["months"].append(month + 1)
    schedule = {name: by_month[0] for name, by_month in parts.items()}
    if seasons and "seasons" in replaced:
        raise refusal("seasons", "the URDB record has seasons of its own", BY_HAND)
    return {**schedule, "seasons": list(seasons.values())} if seasons else schedule
