"""Riders and taxes as the operator writes them."""

from typing import Annotated, Self

from pydantic import AfterValidator, Field, model_validator

from meterlaw.facts.errors import did_you_mean
from meterlaw.facts.events.accounts import AccountFields
from meterlaw.facts.fields import (
    Identifier,
    Input,
    Number,
    PositiveMoney,
    PositiveQuantity,
    fault_at,
)
from meterlaw.facts.rates import PricedRider, RiderTerms

# The charges that come before riders and taxes, and those two.
BASE_CODES = (
    *("monthly_charge", "energy_charge", "demand_charge", "basic_charge", "facilities_charge"),
    *("minimum_charge", "paperless_credit", "force_majeure_credit", "rider", "tax"),
)
_KINDS = ("per_unit", "amount", "percent")
_NEEDS = (("up_to", "per_unit"), ("of", "percent"), ("included", "percent"), ("included", "tax"))

_Names = Annotated[tuple[Identifier, ...], Field(min_length=1)]


class Rider(Input):
    """A rider or a tax, with one of `per_unit`, `amount` and `percent`."""

    name: Identifier
    per_unit: Number | None = None
    up_to: PositiveQuantity | None = None
    amount: Number | None = None
    percent: Number | None = None
    of: _Names | None = None
    cap: PositiveMoney | None = None
    tax: bool = False
    included: bool = False
    schedules: _Names | None = None
    when: AccountFields | None = None

    @model_validator(mode="after")
    def _check_terms(self) -> Self:
        given = [kind for kind in _KINDS if getattr(self, kind) is not None]
        if not given:
            raise ValueError(f"'{self.name}' has no price: give per_unit, amount or percent")
        if len(given) > 1:
            message = f"only one of {' and '.join(given)} would be used"
            raise fault_at((given[1],), f"{message}: list a rider for each")
        for field, needed in _NEEDS:
            if getattr(self, field) and needed not in (*given, self.tax and "tax"):
                message = f"{field} would not be used without {needed}"
                raise fault_at((field,), f"{message}: add {needed}, or take out {field}")
        if self.name in BASE_CODES:
            raise fault_at(("name",), f"{self.name} is the code of a charge: choose another name")
        return self

    @property
    def priced(self) -> PricedRider:
        terms = self.model_dump(exclude={"schedules", "when"}, exclude_none=True)
        named = sorted(self.when.model_fields_set) if self.when else []
        return PricedRider(
            terms=RiderTerms(**terms),
            schedules=self.schedules or (),
            when=tuple((name, getattr(self.when, name)) for name in named),
        )


def _of_earlier_lines(riders: tuple[Rider, ...]) -> tuple[Rider, ...]:
    for place, rider in enumerate(riders):
        known = [*BASE_CODES, *(each.name for each in riders[:place] if not each.included)]
        for index, name in enumerate(rider.of or ()):
            if name not in known:
                raise fault_at((place, "of", index), _why_unknown(name, riders, place, known))
    return riders


def _why_unknown(name: str, riders: tuple[Rider, ...], place: int, known: list[str]) -> str:
    if name == riders[place].name:
        return f"'{name}' cannot be a percentage of itself: take it out"
    if any(each.name == name for each in riders[:place]):
        return f"'{name}' is an included tax, which charges nothing: take it out"
    if any(each.name == name for each in riders):
        return f"'{name}' comes later in the list: move it above '{riders[place].name}'"
    mend = did_you_mean(name, known).removesuffix(".")
    return f"'{name}' is neither an earlier rider nor a charge that comes before riders: {mend}"


Riders = Annotated[tuple[Rider, ...], Field(max_length=1000), AfterValidator(_of_earlier_lines)]
