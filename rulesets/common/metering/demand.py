"""Billing demand: metered, tested or read from a motor's nameplate."""

from collections.abc import Iterator
from decimal import Decimal

from meterlaw.engine.rules import History, rule
from meterlaw.facts.base import Keep
from meterlaw.facts.billing.account import Account
from meterlaw.facts.billing.meters import (
    BillingDemand,
    BillingDemandDecision,
    Estimating,
    NameplateDemand,
    Period,
)
from meterlaw.facts.billing.rating import Rate, UnknownDemand
from meterlaw.facts.conditions import GIVEN, above
from meterlaw.facts.events import ActualRead, DemandDetermined
from meterlaw.facts.money import figure, whole
from meterlaw.rulesets.common.accounts.opening import revised


@rule(when=[ActualRead.where(demand_kw=GIVEN)])
def round_metered_demand(read: ActualRead) -> BillingDemand:
    """Metered demand is billed to the nearest whole kW."""
    metered = read.demand_kw or Decimal(0)
    working = f"{figure(metered)} kW metered, billed as {figure(whole(metered))} kW"
    return BillingDemand(kw=whole(metered), working=working)


@rule(when=[Period.where(metered_kw=None), Account.where(standing_kw=GIVEN)])
def use_standing_demand(account: Account) -> BillingDemand:
    """A period with no demand of its own is billed on the last nameplate or test result."""
    kw = account.standing_kw or Decimal(0)
    return BillingDemand(kw=kw, working=f"the last determination gave {figure(kw)} kW")


@rule(
    when=[
        Estimating,
        Account.where(standing_kw=None),
        Period.where(metered_kw=None, last_demand_kw=GIVEN),
    ],
    reading="Failing a standing demand, an estimate repeats the last billed kW.",
)
def estimate_last_demand(period: Period) -> BillingDemand:
    """An estimate with no standing demand is billed on the last bill's."""
    kw = period.last_demand_kw or Decimal(0)
    return BillingDemand(kw=kw, working=f"the last bill was for {figure(kw)} kW")


@rule(when=[DemandDetermined.where(kw=GIVEN)])
def keep_tested_demand(test: DemandDetermined, history: History) -> Iterator[Keep]:
    """A tested demand, to the nearest whole kW, holds until the next determination."""
    return revised(history, test.date, {"standing_kw": whole(test.kw or Decimal(0))})


@rule(
    when=[DemandDetermined.where(horsepower=GIVEN)],
    unless=[NameplateDemand],
    reading="A size that no table lists is left to a person.",
)
def question_nameplate(event: DemandDetermined) -> BillingDemandDecision:
    """A motor for which the tariff gives no kW is left to a person."""
    return BillingDemandDecision(
        result="review",
        reason="nameplate_not_listed",
        text=f"The tariff gives no billing demand for a motor of {event.horsepower} hp. "
        "Any earlier determination still holds.",
    )


@rule(when=[Rate.where(demand_blocks=above(0), demand_kw=None)])
def miss_demand(rate: Rate) -> UnknownDemand:
    """A demand charge needs a demand."""
    return UnknownDemand(text=f"Schedule {rate.schedule} has a demand charge, but no kW is known.")


@rule(when=[Rate.where(basic_charge_per_kw=GIVEN, basic_load_kw=None)])
def miss_basic_load(rate: Rate) -> UnknownDemand:
    """A basic charge needs a basic load."""
    return UnknownDemand(
        text=f"Schedule {rate.schedule} has a basic charge, but the account has no basic_load_kw."
    )


@rule(when=[UnknownDemand], reading="Without a known kW, a person must set the charge.")
def question_unknown_demand(unknowns: list[UnknownDemand]) -> BillingDemandDecision:
    """An unknown kW is not zero: the bill goes out without that charge."""
    reasons = " ".join(dict.fromkeys(unknown.text for unknown in unknowns))
    return BillingDemandDecision(
        result="review", reason="demand_unknown", text=f"{reasons} That charge is left out."
    )
