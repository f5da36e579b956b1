"""Usage: from the register, from the host, or from the size of an unmetered load."""

from collections.abc import Iterator
from decimal import Decimal
from typing import NoReturn

from meterlaw.engine.rules import History, Utility, rule
from meterlaw.facts.base import Keep
from meterlaw.facts.billing.account import Account
from meterlaw.facts.billing.bills import BillNote
from meterlaw.facts.billing.meters import (
    Advance,
    Exchange,
    Period,
    Register,
    Usage,
    UsageDecision,
)
from meterlaw.facts.conditions import GIVEN, OWN, at_least, below
from meterlaw.facts.errors import refusal
from meterlaw.facts.events import ActualRead, MeterExchanged, MeterVisit
from meterlaw.facts.money import figure, plain
from meterlaw.rulesets.common.metering.periods import meter_of, register_of


def _advance(register: Register, turned: Decimal, how: str, unit: str) -> Advance:
    quantity = plain(turned * register.multiplier + register.carried)
    if register.multiplier != 1:
        how = f"({how}) × multiplier {figure(register.multiplier)}"
    if register.carried > 0:
        how += f" + {figure(register.carried)} from the meter that was replaced"
    elif register.carried < 0:
        how += f" − {figure(-register.carried)} already billed"
    return Advance(
        quantity=quantity,
        as_read=quantity == register.reading - (register.last_reading or 0),
        working=f"{how} = {figure(quantity)} {unit}",
    )


def given_usage(visit: MeterVisit, unit: str, source: str) -> Usage:
    amount, unit = (visit.usage, unit) if visit.therms is None else (visit.therms, "therms")
    working = f"{source} gives {figure(amount or Decimal(0))} {unit}"
    return Usage(quantity=visit.usage, therms=visit.therms, working=working)


@rule(when=[Register.where(reading=at_least(OWN.last_reading))])
def read_register(register: Register, utility: Utility) -> Advance:
    """Usage is the reading less the last one, times the multiplier."""
    last = register.last_reading or Decimal(0)
    return _advance(
        register, register.reading - last, f"reading {register.reading} − {last}", utility.unit
    )


@rule(
    when=[Register.where(reading=below(OWN.last_reading), dials=GIVEN)],
    reading="A lower reading is a rollover where the number of dials is known.",
)
def roll_register_over(register: Register, utility: Utility) -> Advance:
    """A register that has passed its highest number starts again from zero."""
    last, turn = register.last_reading or Decimal(0), 10 ** (register.dials or 0)
    how = f"reading {register.reading} + {turn} for the rollover − {last}"
    return _advance(register, register.reading + turn - last, how, utility.unit)


@rule(
    when=[Register.where(reading=below(OWN.last_reading), dials=None)],
    reading="A lower reading is left to a person where the number of dials is unknown.",
)
def question_lower_reading(register: Register) -> UsageDecision:
    """A reading below the last one is not billed."""
    return UsageDecision(
        result="review",
        reason="lower_reading",
        text=f"The reading {register.reading} is below the last good one, "
        f"{register.last_reading}, and the meter's dials are not known. Nothing is billed on it.",
    )


@rule(
    when=[Period, Advance.where(quantity=below(0))],
    reading="A register that shows less than was already billed is left to a person.",
)
def question_negative_usage(advance: Advance) -> UsageDecision:
    """A reading that leaves less than nothing to bill is not billed."""
    return UsageDecision(
        result="review",
        reason="negative_usage",
        text=f"The usage comes out below zero ({advance.working}). Nothing is billed on it.",
    )


@rule(
    when=[Register.where(last_reading=None)],
    reading="A reading with none before it is left to a person.",
)
def question_first_reading(register: Register) -> UsageDecision:
    """A reading with none before it shows no usage."""
    return UsageDecision(
        result="review",
        reason="no_earlier_reading",
        text=f"There is no reading before {register.reading} to measure from. "
        "Nothing is billed on it.",
    )


@rule(when=[Register.where(last_reading=None)])
def start_register(register: Register, period: Period) -> Keep:
    """The next period is measured from a first reading and its date."""
    meter = period.meter
    return Keep(
        meter.but(
            reading=register.reading,
            billed_through=period.end,
            last_actual=period.end,
            estimates_in_a_row=0,
        )
    )


@rule(when=[Period.where(estimates_to_true_up=0), Advance.where(quantity=at_least(0))])
def bill_whole_advance(advance: Advance, utility: Utility) -> Usage:
    """With no estimate outstanding, all that the register shows belongs to this period."""
    return Usage(
        quantity=advance.quantity,
        working=f"{figure(advance.quantity)} {utility.unit} for the period",
    )


@rule(when=[Period, Advance.where(as_read=False)])
def show_register_arithmetic(advance: Advance) -> BillNote:
    """A bill shows how its usage was reached, where the two readings alone do not."""
    return BillNote(text=f"How the meter's readings give your usage: {advance.working}.")


@rule(when=[Period.where(measured=True), ActualRead.where(reading=None)])
def take_given_usage(read: ActualRead, utility: Utility) -> Usage:
    """A read that gives its usage covers its own period only."""
    return given_usage(read, utility.unit, "the read")


@rule(when=[Period.where(measured=False, metered=False)])
def count_unmetered_use(period: Period, account: Account) -> Usage:
    """Unmetered service uses its daily kWh for each day of the period."""
    if (daily := account.daily_kwh) is None:
        return Usage(working="the service is unmetered, and has no daily usage")
    quantity = plain(daily * period.days)
    working = f"{figure(daily)} kWh a day × {period.days} days = {figure(quantity)} kWh"
    return Usage(quantity=quantity, working=working)


@rule(when=[Period.where(measured=False, metered=True, estimated=False)])
def refuse_read_without_usage(period: Period) -> NoReturn:
    """A read of a metered service must say what the meter showed."""
    raise refusal(
        "reading",
        f"schedule {period.schedule} is metered, and this read gives no reading, usage or therms",
        "Give one of them, or send a missed_read.",
    )


@rule()
def take_final_reading(
    event: MeterExchanged, account: Account, history: History
) -> Iterator[Exchange | Register]:
    """The old meter is read as it is removed."""
    meter = meter_of(account, event.meter, history)
    yield Exchange(meter=meter, new_reading=event.new_reading)
    yield register_of(account, meter, event.final_reading)


@rule(reading="The old meter's remainder is added to the next bill.")
def exchange_meter(exchange: Exchange, remainder: Advance | None) -> Keep:
    """The new meter's register takes over, and what the old one showed is carried forward."""
    meter = exchange.meter.but(reading=exchange.new_reading, estimated_reading=None)
    if remainder is None:
        # What the old meter used is unknown, so its estimates cannot be trued up.
        return Keep(meter.but(estimates=(), carried=max(meter.carried, Decimal(0))))
    return Keep(meter.but(carried=remainder.quantity))
