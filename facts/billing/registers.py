"""A meter's register: what it shows, and how that is shared out or carried over."""

from collections.abc import Sequence
from datetime import date
from decimal import Decimal
from itertools import accumulate, pairwise
from typing import Self

from meterlaw.facts.base import Entry, Fact, Value
from meterlaw.facts.billing.meters import Meter
from meterlaw.facts.money import plain, whole


class Fitting(Entry):
    """The multiplier and dials that a meter came with, until the account is given others."""

    meter: str | None = None
    date: date
    multiplier: Decimal | None = None
    dials: int | None = None

    @property
    def key(self) -> str | None:
        return self.meter


class Register(Fact):
    """A reading of the register, beside the last good one."""

    reading: Decimal
    last_reading: Decimal | None = None
    dials: int | None = None
    multiplier: Decimal = Decimal(1)
    carried: Decimal = Decimal(0)
    # Since the last good reading.
    days: int = 0
    meter: str | None = None
    # The number of the bill that it serves, where that has been issued.
    bill: int | None = None


class Rollover(Fact):
    """What a lower reading would mean, had the register passed its highest number."""

    turned: Decimal
    share_of_range: Decimal
    # Its usage a day, over the highest of the meter's bills. Absent where none shows any usage.
    times_highest: Decimal | None = None
    working: str


class Advance(Fact):
    """What the register shows to have been used and not yet billed from a read."""

    quantity: Decimal
    # Whether it is simply one reading less the other.
    as_read: bool = True
    working: str


class Measurement(Value):
    """How a register gave a bill's usage, for the day on which a reading is found wrong."""

    register: Register
    advance: Decimal
    # As the meter had them before the reading.
    estimates: tuple[int, ...] = ()
    rests_on: tuple[int, ...] = ()
    exchanged: bool = False

    @classmethod
    def of(cls, meter: Meter, register: Register, advance: Decimal) -> Self:
        return cls(
            register=register,
            advance=advance,
            estimates=meter.estimates,
            rests_on=meter.rests_on,
            exchanged=meter.exchanged,
        )

    def less(self, quantity: Decimal, last_reading: Decimal | None) -> Self:
        """Once an earlier bill has taken more, by a corrected reading if one is given."""
        register, advance = self.register, plain(self.advance - quantity)
        if last_reading is None or self.exchanged:
            return self.but(
                register=register.but(carried=register.carried - quantity), advance=advance
            )
        if register.reading >= last_reading:
            # Any rollover that the wrong reading made it seem to have is gone.
            turned = register.reading - last_reading
            advance = plain(turned * register.multiplier + register.carried)
        return self.but(register=register.but(last_reading=last_reading), advance=advance)


def spread(quantity: Decimal, days: Sequence[int]) -> list[Decimal]:
    """Each period's share by its days. The running totals are whole, so nothing is lost."""
    running = [min(whole(quantity * each / sum(days)), quantity) for each in accumulate(days[:-1])]
    return [plain(upper - lower) for lower, upper in pairwise([Decimal(0), *running, quantity])]


class Exchange(Fact):
    """A meter is being replaced."""

    meter: Meter
    new_reading: Decimal

    @property
    def failed(self) -> bool:
        return self.meter.failed


class Remainder(Fact):
    """What an exchanged meter leaves to the next bill, and the estimates that that trues up."""

    quantity: Decimal
    estimates: tuple[int, ...] = ()
    rests_on: tuple[int, ...] = ()
    working: str
