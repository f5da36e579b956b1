"""A URDB record's prices as a plain schedule."""

from collections.abc import Callable, Collection, Mapping
from dataclasses import replace
from decimal import Decimal
from typing import Any

from meterlaw.engine.formats.documents.line_numbers import line_of
from meterlaw.engine.formats.prices.urdb_hours import ONE_PERIOD, Blocks, Month
from meterlaw.engine.formats.prices.urdb_unrated import BY_HAND, holds_a_value, unrated_parts
from meterlaw.engine.formats.prices.urdb_values import (
    DOWNLOAD,
    Units,
    all_year,
    by_unit,
    day_of,
    index_of,
    number_of,
)
from meterlaw.engine.formats.values.words import shown, squashed
from meterlaw.facts.dates import MONTHS_IN_YEAR
from meterlaw.facts.errors import InputError, Problem, refusal
from meterlaw.facts.money import PERCENT

# Each component of the schedule, with its value in each month or None.
Parts = dict[str, list[Any]]

# What each unit of a tier's `max` makes its block `per`.
_ENERGY_UNITS = {"kWh": "", "kWh daily": "day", "kWh/kW": "kw"}
_DEMAND_UNITS = {"kW": ""}
# The months of a ratchet whose record gives no range: the rest of a year.
_LOOK_BACK = 11


class RateRecord:
    def __init__(self, given: Mapping[str, Any]) -> None:
        self._fields = {squashed(str(key)): v for key, v in given.items() if v not in (None, "")}
        self._lines = {squashed(str(key)): line_of(given, key) for key in given}
        self.warnings: list[Problem] = []

    def schedule(self, replaced: Collection[str]) -> dict[str, Any]:
        problems, warnings = unrated_parts(self._fields)
        readers: dict[tuple[str, ...], Callable[[], Parts]] = {
            ("monthly_charge", "daily_charge"): self._fixed,
            ("minimum_charge",): self._minimum,
            ("energy", "energy_periods"): self._energy,
            ("demand",): self._demand,
            ("demand_periods",): self._demand_periods,
            ("ratchet",): self._ratchet,
        }
        parts: Parts = {}
        wanted = [read for names, read in readers.items() if not _any_of(names, replaced)]
        for read in wanted:
            try:
                parts |= read()
            except InputError as error:
                problems += error.problems
        if not (parts or problems) and len(wanted) == len(readers):
            problems.append(Problem("the URDB record holds no price", mend=DOWNLOAD))
        if problems:
            raise InputError(*map(self._placed, dict.fromkeys(problems)))
        self.warnings = [self._placed(each) for each in dict.fromkeys(self.warnings + warnings)]
        return _with_seasons(parts, replaced)

    def _placed(self, problem: Problem) -> Problem:
        return replace(problem, line=self._lines.get(problem.field or ""))

    def _fixed(self) -> Parts:
        units = {"$/month": "monthly_charge", "$/day": "daily_charge"}
        return self._amount(
            "fixedchargefirstmeter", "fixedmonthlycharge", "fixedchargeunits", units
        )

    def _minimum(self) -> Parts:
        units = {"$/month": "minimum_charge"}
        return self._amount("mincharge", "minmonthlycharge", "minchargeunits", units)

    def _amount(self, field: str, older: str, unit_field: str, units: Mapping[str, str]) -> Parts:
        field = field if field in self._fields else older
        if not (amount := number_of(self._fields.get(field, 0), field)):
            return {}
        return {by_unit(unit_field, self._fields.get(unit_field), units): all_year(amount)}

    def _energy(self) -> Parts:
        field = "fueladjustmentsmonthly"
        fuel = self._months(field) if holds_a_value(self._fields.get(field)) else all_year(0)
        if holds_a_value(self._fields.get("energyratestructure")):
            periods = self._periods("energyratestructure", _ENERGY_UNITS)
            year = self._hours("energy", periods)
        elif holds_a_value(fuel):
            periods, year = [[{"price": Decimal(0)}]], all_year(ONE_PERIOD)
        else:
            return {}
        parts: Parts = {"energy": [], "energy_periods": []}
        for month, extra in zip(year, fuel, strict=True):
            priced = {
                period: [
                    {**b, "price": b["price"] + number_of(extra, field)} for b in periods[period]
                ]
                for period in month.periods
            }
            first, *others = priced.values()
            timed = any(blocks != first for blocks in others)
            parts["energy"].append(None if timed else first)
            parts["energy_periods"].append(month.written(priced) if timed else None)
        return parts

    def _demand(self) -> Parts:
        if holds_a_value(self._fields.get("flatdemandstructure")):
            by_unit("flatdemandunit", self._fields.get("flatdemandunit"), _DEMAND_UNITS)
            periods, field = self._periods("flatdemandstructure", _DEMAND_UNITS), "flatdemandmonths"
            if len(periods) == 1 and field not in self._fields:
                return {"demand": all_year(periods[0])}
            return {"demand": [periods[index_of(periods, n, field)] for n in self._months(field)]}
        periods, year = self._timed_demand()
        return {"demand": [periods[m.periods[0]] for m in year]} if self._is_flat(year) else {}

    def _demand_periods(self) -> Parts:
        periods, year = self._timed_demand()
        if not year or self._is_flat(year):
            return {}
        return {"demand_periods": [month.written(dict(enumerate(periods))) for month in year]}

    def _timed_demand(self) -> tuple[list[Blocks], list[Month]]:
        if not holds_a_value(self._fields.get("demandratestructure")):
            return [], []
        by_unit("demandrateunit", self._fields.get("demandrateunit"), _DEMAND_UNITS)
        periods = self._periods("demandratestructure", _DEMAND_UNITS)
        return periods, self._hours("demand", periods)

    def _is_flat(self, year: list[Month]) -> bool:
        """Whether the timed demand charge is the only one, and no different from a flat one."""
        others = (self._fields.get(name) for name in ("flatdemandstructure", "lookbackpercent"))
        alone = bool(year) and not any(map(holds_a_value, others))
        return alone and all(len(month.periods) == 1 for month in year)

    def _ratchet(self) -> Parts:
        field = "lookbackpercent"
        if not (share := number_of(self._fields.get(field, 0), field)):
            return {}
        if not 0 < share <= 1:
            raise refusal(field, f"{share} is not a fraction", "Write 80% as 0.8.")
        months = number_of(self._fields.get("lookbackrange", 0), "lookbackrange")
        ratchet: dict[str, Any] = {"percent": share * PERCENT, "months": months or _LOOK_BACK}
        if holds_a_value(self._fields.get("lookbackmonths")):
            flags = list(map(holds_a_value, self._months("lookbackmonths")))
            if not all(flags):
                ratchet["of_months"] = [month for month, flag in enumerate(flags, 1) if flag]
        return {"ratchet": all_year(ratchet)}

    def _hours(self, stem: str, periods: list[Blocks]) -> list[Month]:
        names = [f"{stem}weekdayschedule", f"{stem}weekendschedule"]
        if len(periods) == 1 and not any(name in self._fields for name in names):
            return all_year(ONE_PERIOD)
        weekdays, weekends = (
            [day_of(periods, hours, name) for hours in self._months(name)] for name in names
        )
        return list(map(Month, weekdays, weekends))

    def _months(self, field: str) -> list[Any]:
        months = self._fields.get(field)
        if not isinstance(months, list) or len(months) != MONTHS_IN_YEAR:
            raise refusal(field, "this must list 12 months", DOWNLOAD)
        return months

    def _periods(self, field: str, units: Units) -> list[Blocks]:
        periods = self._fields[field]
        if not isinstance(periods, list) or not all(
            isinstance(tiers, list) and tiers and all(isinstance(t, Mapping) for t in tiers)
            for tiers in periods
        ):
            raise refusal(field, "this must list periods, each a list of tiers", DOWNLOAD)
        return [self._blocks(tiers, field, units) for tiers in periods]

    def _blocks(self, tiers: list[Mapping[str, Any]], field: str, units: Units) -> Blocks:
        blocks: Blocks = []
        for tier in tiers:
            if strange := set(tier) - {"rate", "adj", "max", "unit", "sell"}:
                raise refusal(field, f"a tier's {shown(min(strange))} cannot be rated", BY_HAND)
            if tier.get("rate") is None:
                self.warnings.append(Problem("a tier has no rate, and is read as free", field))
            price = number_of(tier.get("rate") or 0, field) + number_of(tier.get("adj") or 0, field)
            blocks.append({"price": price})
            if tier is not tiers[-1]:
                if per := by_unit(field, tier.get("unit"), units):
                    blocks[-1]["per"] = per
                if tier.get("max") is None:
                    raise refusal(field, "a tier before the last has no max", BY_HAND)
                blocks[-1]["up_to"] = number_of(tier["max"], field)
            elif tier.get("max") is not None:
                message = f"the last tier ends at {shown(tier['max'])}; its price is used beyond"
                self.warnings.append(Problem(message, field))
        return blocks


def _any_of(names: tuple[str, ...], replaced: Collection[str]) -> bool:
    return any(squashed(name) in replaced for name in names)


def _with_seasons(parts: Parts, replaced: Collection[str]) -> dict[str, Any]:
    """January's prices, and a season for each other set."""
    seasons: dict[str, dict[str, Any]] = {}
    for month in range(MONTHS_IN_YEAR):
        if differing := {
            name: by[month] for name, by in parts.items() if by[month] not in (by[0], None)
        }:
            season = seasons.setdefault(repr(differing), {"months": [], **differing})
            season["months"].append(month + 1)
    schedule = {name: by_month[0] for name, by_month in parts.items() if by_month[0]}
    if seasons and "seasons" in replaced:
        raise refusal("seasons", "the URDB record has seasons of its own", BY_HAND)
    return {**schedule, "seasons": list(seasons.values())} if seasons else schedule
