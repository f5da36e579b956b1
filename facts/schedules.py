"""A rate schedule as the operator writes it."""

from typing import Annotated, Any, Self

from pydantic import AfterValidator, Field, model_validator

from meterlaw.facts.dates import MONTHS_IN_YEAR
from meterlaw.facts.fields import (
    Date,
    Input,
    Percent,
    Quantity,
    fault_at,
)
from meterlaw.facts.price_tables import (
    Blocks,
    DemandBlocks,
    DemandPeriod,
    Months,
    Period,
    check_names,
    priced_blocks,
    priced_periods,
    refuse_gap,
)
from meterlaw.facts.rates import (
    Ratchet,
    Rates,
)


class DemandRatchet(Input):
    """Billing demand is at least `percent` of the highest of the `months` bills before."""

    percent: Annotated[Percent, Field(gt=0)]
    months: Annotated[int, Field(ge=1, le=120)]
    of_months: Months | None = None


class Components(Input):
    """A component that is left out is not part of the schedule."""

    monthly_charge: Quantity | None = None
    daily_charge: Quantity | None = None
    energy: Blocks = ()
    energy_periods: Annotated[tuple[Period, ...], Field(max_length=600)] = ()
    demand: DemandBlocks = ()
    demand_periods: Annotated[tuple[DemandPeriod, ...], Field(max_length=600)] = ()
    holidays: tuple[Date, ...] = ()
    ratchet: DemandRatchet | None = None
    basic_charge_per_kw: Quantity | None = None
    minimum_charge: Quantity | None = None
    fractional_minimum: Quantity | None = None
    export_price: Quantity | None = None

    @model_validator(mode="after")
    def _check_periods(self) -> Self:
        if self.energy and self.energy_periods:
            message = "energy_periods stand in place of energy, which would not be used"
            raise fault_at(("energy",), f"{message}: make it the last period, or take it out")
        months = getattr(self, "months", range(1, MONTHS_IN_YEAR + 1))
        for field in ("energy_periods", "demand_periods"):
            if periods := getattr(self, field):
                check_names(field, periods, months)
        return self


class Season(Components):
    """The components that differ in the given months."""

    months: Months


def _no_month_twice(seasons: tuple[Season, ...]) -> tuple[Season, ...]:
    months = [month for season in seasons for month in season.months]
    if twice := [month for month in months if months.count(month) > 1]:
        raise ValueError(f"month {twice[0]} is listed twice: keep it in one season")
    return seasons


class Schedule(Components):
    metered: bool = True
    seasons: Annotated[
        tuple[Season, ...], Field(max_length=12), AfterValidator(_no_month_twice)
    ] = ()

    @model_validator(mode="after")
    def _check_hours(self) -> Self:
        for month in range(1, MONTHS_IN_YEAR + 1):
            if (giver := self.givers(month).get("energy_periods")) and giver.energy_periods:
                season = () if giver is self else ("seasons", self.seasons.index(giver))
                refuse_gap((*season, "energy_periods"), giver.energy_periods, month)
        return self

    def givers(self, month: int) -> dict[str, Components]:
        """For each component that is given, the schedule or the season whose value holds."""
        givers: dict[str, Components] = dict.fromkeys(self.model_fields_set - {"seasons"}, self)
        for season in self.seasons:
            if month in season.months:
                if season.energy or season.energy_periods:
                    givers.pop("energy", None)
                    givers.pop("energy_periods", None)
                givers |= dict.fromkeys(season.model_fields_set - {"months"}, season)
        return givers

    def rates(self, month: int) -> Rates:
        parts: dict[str, Any] = {
            name: getattr(giver, name) for name, giver in self.givers(month).items()
        }
        for name in ("energy", "demand"):
            parts[name] = priced_blocks(parts.get(name, ()))
            parts[f"{name}_periods"] = priced_periods(parts.get(f"{name}_periods", ()))
        if given := parts.get("ratchet"):
            parts["ratchet"] = Ratchet(**given.model_dump(exclude_none=True))
        return Rates(**parts)
