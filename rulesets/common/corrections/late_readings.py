"""A reading that turns up for the day on which a bill was estimated."""

from decimal import Decimal

from meterlaw.engine.rules import History
from meterlaw.facts.billing.account import Account
from meterlaw.facts.billing.registers import Measurement, Register
from meterlaw.facts.billing.standing import BillRecord
from meterlaw.facts.billing.wrong_bills import Misread
from meterlaw.facts.dates import add_days
from meterlaw.facts.money import total, whole
from meterlaw.rulesets.common.metering.registers import gearing, register_of

_NONE = Decimal(0)


def as_if_read(misread: Misread, account: Account, history: History) -> Misread:
    """An estimate as a read that showed no advance, which is then corrected like any other.

    It is left as it is where an exchange or a stated usage lies between the actual readings.
    """
    bill, meter = misread.bill, misread.meter
    if bill.number in meter.estimates:
        return misread if meter.exchanged or meter.carried else _awaiting(misread, account, history)
    for later in history.newest_first(BillRecord):
        if (measured := later.measurement) and bill.number in measured.estimates:
            mixed = measured.exchanged or measured.register.carried
            return misread if mixed else _trued_up(misread, history.recall(later), measured)
    return misread


def _awaiting(misread: Misread, account: Account, history: History) -> Misread:
    bill, meter, end = misread.bill, misread.meter, misread.bill.rated_service.end
    multiplier, dials = gearing(account, meter, history)
    register = register_of(meter, meter.reading or _NONE, end, multiplier, dials)
    earlier, later = _around(bill, meter.estimates)
    since = total([history.known(BillRecord, n).rated_service.usage or _NONE for n in later])
    read = meter.but(
        last_actual=max(end, meter.last_actual),
        read_on=None,
        estimated_reading=whole(register.reading + since / multiplier) if later else None,
        estimates=later,
        estimates_in_a_row=len(later),
        rests_on=(bill.number,),
    )
    return Misread(bill=_measured(bill, register, earlier, meter.rests_on), meter=read)


def _trued_up(misread: Misread, following: BillRecord, measured: Measurement) -> Misread:
    bill, register = misread.bill, measured.register
    end, last = bill.rated_service.end, following.rated_service.end
    began = add_days(last, -register.days)
    earlier, later = _around(bill, measured.estimates)
    first = register.but(reading=register.last_reading, days=(end - began).days)
    rest = measured.but(
        register=register.but(days=(last - end).days), estimates=later, rests_on=(bill.number,)
    )
    return misread.but(
        bill=_measured(bill, first, earlier, measured.rests_on),
        following=following.but(measurement=rest),
    )


def _around(bill: BillRecord, numbers: tuple[int, ...]) -> tuple[tuple[int, ...], tuple[int, ...]]:
    place = numbers.index(bill.number)
    return numbers[:place], numbers[place + 1 :]


def _measured(
    bill: BillRecord, register: Register, estimates: tuple[int, ...], rests_on: tuple[int, ...]
) -> BillRecord:
    measured = Measurement(register=register, advance=_NONE, estimates=estimates, rests_on=rests_on)
    return bill.but(measurement=measured)
