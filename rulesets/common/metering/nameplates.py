"""Billing demand from a tariff's table of motor sizes."""

from collections.abc import Iterator
from decimal import Decimal

from meterlaw.engine.rules import History, Parameters, rule
from meterlaw.facts.base import Keep
from meterlaw.facts.billing.meters import NameplateDemand
from meterlaw.facts.conditions import LAW, above, one_of
from meterlaw.facts.events import DemandDetermined
from meterlaw.facts.money import figure, whole
from meterlaw.rulesets.common.accounts.opening import revised


@rule(when=[DemandDetermined.where(horsepower=one_of(LAW.nameplate_kw))])
def look_up_nameplate(motor: DemandDetermined, law: Parameters) -> NameplateDemand:
    """A motor of a listed size is billed at the table's kW."""
    kw = Decimal(law.nameplate_kw[motor.horsepower])
    return NameplateDemand(kw=kw, working=f"the table gives {kw} kW for {motor.horsepower} hp")


@rule(when=[DemandDetermined.where(horsepower=above(LAW.large_motor_hp))])
def rate_large_motor(motor: DemandDetermined, law: Parameters) -> NameplateDemand:
    """A motor larger than any in the table is billed by the horsepower."""
    kw = whole(motor.horsepower * law.large_motor_kw_per_hp)
    working = f"{motor.horsepower} hp × {law.large_motor_kw_per_hp} = {figure(kw)} kW, rounded"
    return NameplateDemand(kw=kw, working=working)


@rule()
def keep_nameplate_demand(
    motor: DemandDetermined, demand: NameplateDemand, history: History
) -> Iterator[Keep]:
    """A nameplate demand holds until the next determination."""
    return revised(history, motor.date, {"standing_kw": demand.kw})
