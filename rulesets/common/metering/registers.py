"""What a reading of the register shows, and whether a lower one is believed."""

from datetime import date
from decimal import Decimal
from itertools import islice

from meterlaw.engine.rules import History, Parameters, Utility, rule
from meterlaw.facts.billing.account import Account, AccountVersion
from meterlaw.facts.billing.meters import Meter, UsageDecision
from meterlaw.facts.billing.registers import Advance, Fitting, Register, Rollover
from meterlaw.facts.billing.standing import BillRecord
from meterlaw.facts.conditions import GIVEN, LAW, OWN, above, at_least, at_most, below
from meterlaw.facts.dates import spoken
from meterlaw.facts.money import figure, plain
from meterlaw.facts.phrases import counted

_PLAUSIBLE = "A lower reading is a rollover only where the dials are known and it is plausible."


def gearing(account: Account, meter: Meter, history: History) -> tuple[Decimal, int | None]:
    """A meter's multiplier and dials: its own, unless the account's have been set since."""
    if (fitting := history.get(Fitting, meter.name)) is None:
        return account.multiplier, account.dials
    changed = {
        name
        for version in history.newest_first(AccountVersion)
        if fitting.date < version.key <= account.since
        for name in version.changed
    }
    multiplier = None if "multiplier" in changed else fitting.multiplier
    dials = None if "dials" in changed else fitting.dials
    return multiplier or account.multiplier, dials or account.dials


def register_of(
    meter: Meter, reading: Decimal, day: date, multiplier: Decimal, dials: int | None
) -> Register:
    return Register(
        reading=reading,
        last_reading=meter.reading,
        dials=dials,
        multiplier=multiplier,
        carried=meter.carried,
        days=(day - (meter.read_on or meter.last_actual)).days,
        meter=meter.name,
    )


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


@rule(when=[Register.where(reading=at_least(OWN.last_reading))])
def read_register(register: Register, utility: Utility) -> Advance:
    """Usage is the reading less the last one, times the multiplier."""
    last = register.last_reading or Decimal(0)
    return _advance(
        register, register.reading - last, f"reading {register.reading} − {last}", utility.unit
    )


@rule(when=[Register.where(reading=below(OWN.last_reading), dials=GIVEN)], reading=_PLAUSIBLE)
def size_up_rollover(
    register: Register, history: History, law: Parameters, utility: Utility
) -> Rollover:
    """A lower reading is set against the register's range, and the meter's recent bills."""
    span, days = 10 ** (register.dials or 0), max(register.days, 1)
    turned = register.reading + span - (register.last_reading or 0)
    used = turned * register.multiplier
    means = f"a rollover would mean {figure(used)} {utility.unit} in {counted(days, 'day')}"
    rollover = Rollover(turned=turned, share_of_range=turned / span, working="")
    bill = _busiest_bill(register, history, law.rollover_bills)
    if bill is None:
        return rollover.but(working=f"{means}, and no earlier bill shows any usage")
    usage, length = _usage(history.recall(bill)), bill.rated_service.days
    return rollover.but(
        times_highest=used * length / (usage * days),
        working=f"{means}, and the meter's busiest recent bill, of {spoken(bill.date)}, had "
        f"{figure(usage)} in {counted(length, 'day')}",
    )


def _busiest_bill(register: Register, history: History, most: int) -> BillRecord | None:
    actual = (
        bill
        for bill in history.newest_first(BillRecord)
        if bill.meter == register.meter and bill.service and not bill.estimated
        if register.bill is None or bill.number < register.bill
    )
    used = [bill for bill in islice(actual, most) if _usage(bill) and bill.rated_service.days]
    return max(used, key=lambda bill: _usage(bill) / bill.rated_service.days, default=None)


def _usage(bill: BillRecord) -> Decimal:
    # A therm is near enough to a ccf for this.
    return bill.rated_service.usage or bill.rated_service.therms or Decimal(0)


@rule(when=[Rollover.where(times_highest=at_most(LAW.rollover_times_highest))], reading=_PLAUSIBLE)
def roll_register_over(register: Register, rollover: Rollover, utility: Utility) -> Advance:
    """A register starts again from zero, where the usage is not far above the meter's highest."""
    return _rolled_over(register, rollover, utility.unit)


@rule(
    when=[Rollover.where(times_highest=None, share_of_range=below(LAW.rollover_share_of_range))],
    reading=_PLAUSIBLE,
)
def roll_new_register_over(register: Register, rollover: Rollover, utility: Utility) -> Advance:
    """With no usage to go by, a register starts again from zero if it moved only a little."""
    return _rolled_over(register, rollover, utility.unit)


def _rolled_over(register: Register, rollover: Rollover, unit: str) -> Advance:
    span = 10 ** (register.dials or 0)
    how = f"reading {register.reading} + {span} for the rollover − {register.last_reading}"
    return _advance(register, rollover.turned, how, unit)


@rule(when=[Rollover.where(times_highest=above(LAW.rollover_times_highest))], reading=_PLAUSIBLE)
def question_rollover(register: Register, rollover: Rollover) -> UsageDecision:
    """A lower reading that would mean far more usage than the meter has had is not billed."""
    return _not_believed(register, rollover.working)


@rule(
    when=[Rollover.where(times_highest=None, share_of_range=at_least(LAW.rollover_share_of_range))],
    reading=_PLAUSIBLE,
)
def question_new_rollover(register: Register, rollover: Rollover) -> UsageDecision:
    """With no usage to go by, a reading that would turn much of the register is not billed."""
    return _not_believed(register, rollover.working)


@rule(
    when=[Register.where(reading=below(OWN.last_reading), dials=None)],
    reading="A lower reading is left to a person where the number of dials is unknown.",
)
def question_lower_reading(register: Register) -> UsageDecision:
    """A reading below the last one is not billed."""
    return _not_believed(register, "the meter's dials are not known")


def _not_believed(register: Register, why: str) -> UsageDecision:
    return UsageDecision(
        result="review",
        reason="lower_reading",
        text=f"The reading {register.reading} is below the last good one, "
        f"{register.last_reading}, and {why}. Nothing is billed on it.",
    )
