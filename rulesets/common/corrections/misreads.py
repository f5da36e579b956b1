"""A corrected read: its bill, and the others that were measured from the same figure."""

from decimal import Decimal
from typing import NoReturn

from meterlaw.engine.rules import History, Utility, rule
from meterlaw.facts.billing.account import Account
from meterlaw.facts.billing.meters import Meter, UsageDecision
from meterlaw.facts.billing.registers import Advance, Measurement, Register, spread
from meterlaw.facts.billing.standing import BillRecord
from meterlaw.facts.billing.wrong_bills import Misread, Remeasured
from meterlaw.facts.conditions import GIVEN, below
from meterlaw.facts.dates import spoken
from meterlaw.facts.errors import RulesetError, refusal
from meterlaw.facts.events import ReadCorrected
from meterlaw.facts.money import figure, plain, total
from meterlaw.rulesets.common.corrections.late_readings import as_if_read


@rule()
def find_misread_bill(event: ReadCorrected, account: Account, history: History) -> Misread:
    """A corrected read names one bill that was rated here."""
    bills = list(history.newest_first(BillRecord))
    bill = history.recall(_named(event, bills))
    later = (
        each for each in bills if each.measurement and bill.number in each.measurement.rests_on
    )
    following = next(map(history.recall, later), None)
    meter = history.get(Meter, bill.meter)
    unread = Meter(name=bill.meter, billed_through=bill.date, last_actual=bill.date)
    misread = Misread(bill=bill, meter=meter or unread, following=following)
    return misread if event.reading is None else as_if_read(misread, account, history)


def _named(event: ReadCorrected, bills: list[BillRecord]) -> BillRecord:
    day = event.bill_date
    found = [bill for bill in bills if bill.date == day and event.meter in (None, bill.meter)]
    if not found:
        message = f"the account has no bill of {day} on record to rate again"
        raise refusal("bill_date", message, "Check the date and the meter.")
    if not (found := [bill for bill in found if bill.service]):
        message = f"the bill of {day} came from bill_issued, so it cannot be rated again"
        raise refusal("bill_date", message, "Give the error's amount in a discovery.")
    found = [bill for bill in found if event.period_end in (None, bill.rated_service.end)]
    if not found:
        message = f"no bill of {day} has a period that ends on {event.period_end}"
        raise refusal("period_end", message, "Correct it, or leave it out.")
    if len(found) > 1:
        field = "meter" if len({bill.meter for bill in found}) > 1 else "period_end"
        raise refusal(field, f"there are {len(found)} bills of {day}", f"Give the {field}.")
    return found[0]


@rule(when=[ReadCorrected.where(reading=GIVEN), Misread.where(from_register=False)])
def refuse_reading_of_unread_bill(misread: Misread) -> NoReturn:
    """Only a bill that is measured from an earlier reading can be given one."""
    raise refusal(
        "reading",
        f"no actual reading is on record for the bill of {misread.bill.date}",
        "Give its usage instead.",
    )


@rule(when=[ReadCorrected.where(reading=GIVEN)])
def read_register_again(event: ReadCorrected, misread: Misread) -> Register | None:
    """A corrected reading is judged as it would have been on the day."""
    measured, reading = misread.bill.measurement, event.reading or Decimal(0)
    return measured.register.but(reading=reading, bill=misread.bill.number) if measured else None


@rule(
    reading="What a misread adds to one side of it, it takes from the other.",
)
def follow_corrected_reading(
    misread: Misread, register: Register, advance: Advance, history: History
) -> Remeasured:
    """A reading ends one advance and starts the next, so both are shared out again."""
    bill, before = misread.bill, _measurement(misread.bill)
    after = before.but(register=register.but(bill=None), advance=advance.quantity)
    bills = _shared_out(bill.but(usage_stated=False, register_wrong=False), after, history)
    more = advance.quantity - before.advance
    return _passed_on(misread, bills, more, register.reading, advance.working, history)


@rule(when=[ReadCorrected.where(reading=None)])
def take_corrected_usage(event: ReadCorrected, misread: Misread, history: History) -> Remeasured:
    """A corrected usage moves no register, but changes any advance that it was taken off."""
    bill, usage = misread.bill, event.usage
    if usage is None and event.usage_by_period and not misread.from_register:
        usage = plain(total(event.usage_by_period.values()))
    if (usage, event.therms) != (None, None):
        bill = bill.serving(usage=usage, therms=event.therms).but(usage_stated=True)
    taken_off = None if misread.from_register else misread.bill.rated_service.usage
    more = Decimal(0) if usage is None or taken_off is None else usage - taken_off
    working = f"the read of the bill of {spoken(bill.date)} is put right"
    return _passed_on(misread, [bill], more, None, working, history)


def _passed_on(
    misread: Misread,
    bills: list[BillRecord],
    more: Decimal,
    reading: Decimal | None,
    working: str,
    history: History,
) -> Remeasured:
    """What one bill gains is taken from the register's next advance, billed or still to come."""
    meter, following = misread.meter, misread.following
    fixed = Remeasured(
        bills=tuple(bills), meter=meter, paired_with=misread.bill.date, working=working
    )
    if following and (more or reading is not None):
        after = _measurement(following).less(more, reading)
        bills = [*bills, *_shared_out(following, after, history)] if after.advance >= 0 else bills
        return fixed.but(bills=tuple(bills), paired_with=following.date, usage_after=after.advance)
    if misread.bill.number not in meter.rests_on:
        return fixed
    if reading is not None and not meter.exchanged:
        return fixed.but(meter=meter.reread(reading))
    left = meter.carried - more
    # Only the remainder of an exchanged meter is known in full.
    known = meter.exchanged and meter.carried >= 0 and reading is not None
    return fixed.but(meter=meter.but(carried=left), usage_after=left if known else None)


def _shared_out(bill: BillRecord, measurement: Measurement, history: History) -> list[BillRecord]:
    """A bill and the estimates that it trued up, each at its share unless its usage is known."""
    estimates = [history.known(BillRecord, number) for number in measurement.estimates]
    bills = [*estimates, bill.but(measurement=measurement)]
    shares = spread(measurement.advance, [each.rated_service.days for each in bills])
    return [
        each if each.usage_stated or each.register_wrong else each.serving(usage=share, therms=None)
        for each, share in zip(bills, shares, strict=True)
    ]


def _measurement(bill: BillRecord) -> Measurement:
    if bill.measurement is None:
        raise RulesetError(f"The bill of {bill.date} did not come from a register.")
    return bill.measurement


@rule(
    when=[Remeasured.where(usage_after=below(0))],
    reading="A register that shows less than was already billed is left to a person.",
)
def question_corrected_read(fixed: Remeasured, utility: Utility) -> UsageDecision:
    """A correction that goes past the meter's next reading is not believed."""
    return UsageDecision(
        result="review",
        reason="negative_usage",
        text=f"The correction would leave {figure(fixed.usage_after or Decimal(0))} {utility.unit} "
        "up to the meter's next reading. Nothing is changed. If that reading is wrong too, "
        "correct it first.",
    )
