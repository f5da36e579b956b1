"""The lines of a rate schedule. Each is rounded once, to the cent."""

from collections.abc import Iterator
from decimal import Decimal

from meterlaw.engine.rules import rule
from meterlaw.facts.billing.lines import (
    BasicCharge,
    Component,
    DemandCharge,
    EnergyCharge,
    ExportCredit,
    FacilitiesCharge,
    MinimumCharge,
    MonthlyCharge,
)
from meterlaw.facts.billing.rating import (
    BlockSizes,
    Floor,
    LineName,
    Minimum,
    Rate,
    ScheduleMinimum,
    UnknownDemand,
)
from meterlaw.facts.conditions import GIVEN, OWN, above, below
from meterlaw.facts.money import dollars, figure, known, total
from meterlaw.rulesets.common.rating.blocks import LEFT_TO_SCHEDULE, demand_lines, energy_lines


def _fixed(
    rate: Rate, price: Decimal | None, line: LineName, floor: Floor | None = None
) -> tuple[Decimal, str]:
    """A fixed charge's amount and arithmetic. A floor takes the place of its proration."""
    held = floor if floor and floor.line == line else None
    price = held.amount if held else known(price)
    amount, steps = rate.weigh(price, None if held else line)
    stated = f"{dollars(price)} (the least for a fractional period)" if held else dollars(price)
    return amount, f"{stated}{steps} = {dollars(amount)}" if steps else stated


def _labelled(name: str, working: str) -> str:
    steps, equals, _ = working.partition(" = ")
    return f"{name}: {steps}" if equals else name


@rule(when=[Rate.where(monthly_charge=GIVEN)])
def charge_monthly(rate: Rate, floor: Floor | None) -> MonthlyCharge:
    """Each bill carries its schedule's monthly charge."""
    amount, working = _fixed(rate, rate.monthly_charge, "monthly", floor)
    in_full = rate.days_in_force and rate.but(days_in_force=None)
    return MonthlyCharge(
        job=rate.job,
        part=rate.part,
        amount=amount,
        unweighted=_fixed(in_full, rate.monthly_charge, "monthly", floor)[0] if in_full else None,
        label=_labelled("Monthly charge", working),
        text=f"Monthly charge: {working}.",
    )


@rule(when=[Rate.where(daily_charge=GIVEN)], reading=LEFT_TO_SCHEDULE)
def charge_daily(rate: Rate) -> MonthlyCharge:
    """A charge by the day is billed for the period's days, and is not prorated again."""
    price = known(rate.daily_charge)
    amount, steps = rate.weigh(price * rate.days, None)
    label = f"Daily charge: {rate.days} days × {dollars(price)}{steps}"
    return MonthlyCharge(
        job=rate.job,
        part=rate.part,
        amount=amount,
        unweighted=rate.unweighted(price * rate.days, None),
        label=label,
        text=f"{label} = {dollars(amount)}.",
    )


@rule(when=[Rate.where(energy_blocks=above(0), usage=above(0), lacks_kw_for_blocks=False)])
def charge_energy(rate: Rate, scaled: BlockSizes | None) -> Iterator[EnergyCharge]:
    """Usage fills the schedule's blocks in turn, each at its own price."""
    return energy_lines(rate, scaled)


@rule(when=[Rate.where(lacks_kw_for_blocks=True)])
def miss_demand_for_blocks(rate: Rate) -> UnknownDemand:
    """Energy blocks that are sized by the kW need a demand."""
    return UnknownDemand(
        text=f"Schedule {rate.schedule} sizes its energy charge by the kW, but no kW is known."
    )


@rule(when=[Rate.where(demand_blocks=above(0), demand_kw=above(0))])
def charge_demand(rate: Rate) -> Iterator[DemandCharge]:
    """Demand fills the schedule's blocks in turn. Proration scales the charge, not the kW."""
    return demand_lines(rate, rate.demand, known(rate.demand_kw))


@rule(when=[Rate.where(basic_charge_per_kw=GIVEN, basic_load_kw=GIVEN)])
def charge_basic(rate: Rate) -> BasicCharge:
    """The basic charge is the schedule's price for each kW of the account's basic load."""
    load, price = known(rate.basic_load_kw), known(rate.basic_charge_per_kw)
    amount, steps = rate.weigh(load * price, "basic")
    label = f"Basic charge: {figure(load)} kW × {dollars(price)}{steps}"
    return BasicCharge(
        job=rate.job,
        part=rate.part,
        amount=amount,
        label=label,
        text=f"{label} = {dollars(amount)}.",
    )


@rule(when=[Rate.where(facilities_charge=GIVEN)])
def charge_facilities(rate: Rate) -> FacilitiesCharge:
    """An account with a facilities charge pays it on each bill."""
    amount, working = _fixed(rate, rate.facilities_charge, "facilities")
    return FacilitiesCharge(
        job=rate.job,
        part=rate.part,
        amount=amount,
        label=_labelled("Facilities charge", working),
        text=f"Facilities charge: {working}.",
    )


@rule(when=[Rate.where(minimum_charge=GIVEN)])
def find_minimum(rate: Rate, floor: Floor | None) -> ScheduleMinimum:
    """A schedule may set a minimum for the period."""
    amount, working = _fixed(rate, rate.minimum_charge, "minimum", floor)
    return ScheduleMinimum(
        job=rate.job, part=rate.part, amount=amount, working=f"the minimum is {working}"
    )


@rule()
def compare_with_minimum(minimum: ScheduleMinimum, lines: list[Component]) -> Minimum:
    """The schedule's lines are set against its minimum."""
    charged = total([line.amount for line in lines])
    return Minimum(
        job=minimum.job,
        part=minimum.part,
        amount=minimum.amount,
        lines=charged,
        working=f"the other lines come to {dollars(charged)}",
    )


@rule(when=[Minimum.where(lines=below(OWN.amount))])
def top_up_to_minimum(minimum: Minimum) -> MinimumCharge:
    """Lines that fall short of the minimum are topped up to it."""
    amount = minimum.amount - minimum.lines
    return MinimumCharge(
        job=minimum.job,
        part=minimum.part,
        amount=amount,
        label=f"Top-up to the minimum of {dollars(minimum.amount)}",
        text=f"Top-up to the minimum: {dollars(minimum.amount)} − {dollars(minimum.lines)} "
        f"= {dollars(amount)}.",
    )


@rule(when=[Rate.where(export_price=GIVEN, exported=GIVEN)], reading=LEFT_TO_SCHEDULE)
def credit_exports(rate: Rate) -> ExportCredit:
    """Exports that no bank takes earn the schedule's price, whatever its minimum."""
    exported, price = known(rate.exported), known(rate.export_price)
    amount, steps = rate.weigh(-exported * price, None)
    label = f"Exports: {figure(exported)} {rate.unit} × {dollars(price)}{steps}"
    return ExportCredit(
        job=rate.job,
        amount=amount,
        quantity=exported,
        price=price,
        label=label,
        text=f"{label} = {dollars(-amount)} off.",
    )
