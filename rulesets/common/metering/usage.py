"""Usage: from the register, from the host, or from the size of an unmetered load."""

from typing import NoReturn

from meterlaw.engine.rules import Utility, rule
from meterlaw.facts.base import Keep
from meterlaw.facts.billing.account import Account
from meterlaw.facts.billing.meters import Period, Usage, UsageDecision
from meterlaw.facts.billing.registers import Advance, Exchange, Register
from meterlaw.facts.billing.usage_notes import RegisterNote
from meterlaw.facts.conditions import at_least, below
from meterlaw.facts.errors import refusal
from meterlaw.facts.events import ActualRead, MeterVisit
from meterlaw.facts.money import figure, plain, total


def given_usage(visit: MeterVisit, unit: str, source: str) -> Usage:
    if visit.therms is not None:
        return Usage(therms=visit.therms, working=f"{source} gives {figure(visit.therms)} therms")
    quantity = visit.usage
    if quantity is None:
        quantity = plain(total(getattr(visit, "usage_by_period", {}).values()))
    return Usage(quantity=quantity, working=f"{source} gives {figure(quantity)} {unit}")


@rule(
    when=[Advance.where(quantity=below(0))],
    unless=[Exchange],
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
def show_register_arithmetic(advance: Advance) -> RegisterNote:
    """A bill shows how its usage was reached, where the two readings alone do not."""
    return RegisterNote(register_working=advance.working)


@rule(when=[Period.where(measured=True, estimated=False), ActualRead.where(reading=None)])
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
