"""The discovery of wrong bills: which they are, and what is known of each."""

from collections.abc import Iterator
from datetime import date

from meterlaw.engine.rules import History, rule
from meterlaw.facts.billing.meters import Meter, UsageDecision
from meterlaw.facts.billing.standing import BillRecord, Revision
from meterlaw.facts.billing.wrong_bills import ErrorReport, Misbilled, Restatement, UsageRestated
from meterlaw.facts.conditions import OWN, other_than
from meterlaw.facts.dates import spoken
from meterlaw.facts.errors import refusal
from meterlaw.facts.events import ErrorDiscovered, OverbillingDiscovered, WrongBill
from meterlaw.facts.money import total


@rule()
def list_wrong_bills(
    found: ErrorDiscovered, history: History
) -> Iterator[ErrorReport | Revision | UsageRestated]:
    """A wrong bill comes with the size of its error, or is rated again on what was right."""
    stated, listed = [], set[int]()
    sign = -1 if isinstance(found, OverbillingDiscovered) else 1
    for item, day, bills in _on_record(found, history):
        if item.amount is not None:
            billed = total([history.recall(bill).stands_at for bill in bills]) if bills else None
            wrong = Misbilled(date=day, amount=sign * item.amount, meter=item.meter, billed=billed)
            stated.append(wrong.but(numbers=tuple(bill.number for bill in bills)))
            continue
        for bill in _to_rerate(item, day, bills):
            if bill.number in listed:
                raise refusal("bills", f"the bill of {day} is listed twice", "List it once.")
            listed.add(bill.number)
            yield from _news_of(bill, item, found, history)
    yield ErrorReport(
        discovered=found.date,
        cause=found.cause,
        start_known=found.start_known,
        wrong_schedule=found.wrong_schedule,
        refund=found.refund,
        stated=tuple(stated),
    )


def _on_record(
    found: ErrorDiscovered, history: History
) -> Iterator[tuple[WrongBill, date, list[BillRecord]]]:
    by_date: dict[date, list[BillRecord]] = {}
    for bill in history.newest_first(BillRecord):
        by_date.setdefault(bill.date, []).insert(0, bill)
    for item in found.bills:
        for day in item.dates:
            yield item, day, [b for b in by_date.get(day, ()) if item.meter in (None, b.meter)]


def _to_rerate(item: WrongBill, day: date, bills: list[BillRecord]) -> list[BillRecord]:
    if not bills:
        message = f"the account has no bill of {day} on record to rate again"
        raise refusal("bills", message, "Check the date and meter, or give the error's amount.")
    if any(bill.service is None for bill in bills):
        message = f"the bill of {day} came from bill_issued, so it cannot be rated again"
        raise refusal("bills", message, "Give the error's amount.")
    if len(bills) > 1 and (item.usage, item.therms) != (None, None):
        raise refusal("bills", f"there are {len(bills)} bills of {day}", "Name the meter.")
    return bills


def _news_of(
    bill: BillRecord, item: WrongBill, found: ErrorDiscovered, history: History
) -> Iterator[Revision | UsageRestated]:
    if (item.usage, item.therms) != (None, None):
        meter = history.get(Meter, bill.meter)
        yield UsageRestated(
            bill=bill.number,
            bill_date=bill.date,
            billed=bill.rated_service.usage if item.therms is None else bill.usage,
            usage=item.usage if item.therms is None else item.therms,
            last_read=meter.last_read_bill if meter and bill.measurement else None,
        )
        bill = bill.serving(usage=item.usage, therms=item.therms).but(usage_stated=True)
    if found.correct_schedule is not None:
        bill = bill.serving(schedule=found.correct_schedule, schedule_changes=())
    yield Revision(bill=bill)


@rule(
    when=[
        Restatement.where(cause="billing_error"),
        UsageRestated.where(bill=OWN.last_read, usage=other_than(OWN.billed)),
    ],
    reading="A discovery says what was used, not what the meter showed.",
)
def question_unchanged_register(restated: UsageRestated) -> UsageDecision:
    """A person checks the meter's last reading, where its bill's usage was wrong."""
    return UsageDecision(
        result="review",
        reason="register_unchanged",
        text=f"The usage on the bill of {spoken(restated.bill_date)} is corrected, but the next "
        "bill will still start from its reading. If that was misread, send read_corrected.",
    )
