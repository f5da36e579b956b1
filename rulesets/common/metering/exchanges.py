"""Replacing a meter."""

from collections.abc import Iterator
from decimal import Decimal

from meterlaw.engine.rules import History, Utility, rule
from meterlaw.facts.base import Keep
from meterlaw.facts.billing.account import Account, AccountVersion
from meterlaw.facts.billing.meters import Meter, Period, Usage
from meterlaw.facts.billing.registers import Advance, Exchange, Fitting, Register, Remainder
from meterlaw.facts.billing.standing import BillRecord
from meterlaw.facts.conditions import OWN
from meterlaw.facts.events import MeterExchanged, MissedRead
from meterlaw.facts.money import figure, plain, total
from meterlaw.rulesets.common.metering.periods import meter_of
from meterlaw.rulesets.common.metering.registers import gearing, register_of

_NONE = Decimal(0)


@rule(reading="A multiplier that is set on the day of an exchange is the new meter's.")
def take_final_reading(
    event: MeterExchanged, account: Account, history: History
) -> Iterator[Exchange | Register]:
    """The old meter is read as it is removed, at the multiplier and dials of the day before."""
    meter = meter_of(account, event.meter, history)
    versions = sorted(history.newest_first(AccountVersion), key=lambda version: version.key)
    before = [version for version in versions if version.key < event.date] or versions[:1]
    old = gearing(history.recall(before[-1]).account, meter, history)
    yield Exchange(meter=meter, new_reading=event.new_reading)
    yield register_of(meter, event.final_reading, event.date, *old)


@rule(when=[Exchange.where(failed=False)], reading="The remainder is added to the next bill.")
def carry_remainder(exchange: Exchange, advance: Advance) -> Remainder:
    """What the old meter shows joins the next reading, which trues up any estimates."""
    meter = exchange.meter
    return Remainder(
        quantity=advance.quantity,
        estimates=meter.estimates,
        rests_on=meter.rests_on,
        working=advance.working,
    )


@rule(
    when=[Exchange.where(failed=True)],
    reading="A register that is known to be wrong trues up nothing.",
)
def let_estimates_stand(
    exchange: Exchange, advance: Advance, history: History, utility: Utility
) -> Remainder:
    """A failed meter's estimates stand, and only what it shows beyond them is billed."""
    return _beyond_estimates(exchange.meter, advance.quantity, _NONE, history, utility.unit)


@rule(
    when=[MissedRead.where(reason="meter_failure"), Period.where(exchanged_on=OWN.end)],
    reading="A register that is known to be wrong trues up nothing.",
)
def let_last_estimate_stand(
    period: Period, usage: Usage, history: History, utility: Utility
) -> Remainder:
    """So it is where the failed meter is exchanged on the day that ends the estimate."""
    meter, today = period.meter, usage.quantity or usage.therms or _NONE
    return _beyond_estimates(meter, meter.carried, today, history, utility.unit)


def _beyond_estimates(
    meter: Meter, shown: Decimal, today: Decimal, history: History, unit: str
) -> Remainder:
    bills = [history.known(BillRecord, number) for number in meter.estimates]
    estimated = today + total([bill.rated_service.usage or bill.usage or _NONE for bill in bills])
    beyond = plain(max(shown - estimated, _NONE))
    return Remainder(
        quantity=beyond,
        rests_on=meter.rests_on if beyond else (),
        working=f"of the failed meter's {figure(shown)} {unit}, "
        f"{figure(beyond)} are beyond the {figure(estimated)} estimated",
    )


@rule()
def exchange_meter(
    event: MeterExchanged,
    exchange: Exchange,
    remainder: Remainder | None,
    account: Account,
    history: History,
) -> Iterator[Keep]:
    """The new meter takes over, with any multiplier and dials of its own."""
    old = exchange.meter
    # Where what the old meter used is unknown, its estimates cannot be trued up.
    left = remainder or Remainder(quantity=max(old.carried, _NONE), working="")
    new = old.but(reading=exchange.new_reading, read_on=event.date)
    yield Keep(new.left_with(left.quantity, left.estimates, left.rests_on))
    if event.multiplier or event.dials:
        multiplier, dials = gearing(account, old, history)
        fitted = Fitting(meter=old.name, date=event.date)
        yield Keep(
            fitted.but(multiplier=event.multiplier or multiplier, dials=event.dials or dials)
        )
