"""The bills that force majeure relief touches. Its credit is one of each bill's own lines."""

from collections.abc import Iterator, Sequence
from decimal import Decimal

from meterlaw.engine.rules import History, rule
from meterlaw.facts.base import Keep
from meterlaw.facts.billing.lines import Component, ForceMajeureCredit
from meterlaw.facts.billing.rating import TODAYS_BILL, Rate, Service
from meterlaw.facts.billing.relief import IssuedBillRelief, Overlap, Relief, ReliefGranted, Reliefs
from meterlaw.facts.billing.standing import BillRecord, Difference, Revision
from meterlaw.facts.conditions import above
from meterlaw.facts.dates import Span, spoken
from meterlaw.facts.money import PERCENT, ZERO, cents, dollars, total


def _days(relief: Relief, service: Service) -> int:
    return relief.days_within([Span(start=service.start, end=service.end)])


@rule()
def find_relieved_bills(
    granted: ReliefGranted, earlier: Reliefs | None, history: History
) -> Iterator[Revision | Keep]:
    """Relief reaches the bills already issued for its days, and is kept for those to come."""
    for bill in history.newest_first(BillRecord):
        if bill.service and _days(granted.relief, bill.service):
            yield Revision(bill=bill, of_service=False)
    yield Keep(Reliefs(granted=(*(earlier.granted if earlier else ()), granted.relief)))


@rule()
def find_relief_on_bill(service: Service, reliefs: Reliefs) -> Iterator[Overlap]:
    """Whenever a period is rated, it takes its days of the relief granted so far."""
    for turn, relief in enumerate(reliefs.granted):
        if days := _days(relief, service):
            yield Overlap(job=service.job, relief=relief, days=days, turn=turn)


@rule(when=[Service.where(job=above(TODAYS_BILL))])
def find_new_relief_on_bill(
    service: Service, granted: ReliefGranted, earlier: Reliefs | None
) -> Overlap:
    """An issued bill takes its days of today's relief too."""
    days, turn = _days(granted.relief, service), len(earlier.granted) if earlier else 0
    return Overlap(job=service.job, relief=granted.relief, days=days, turn=turn)


def credits_on(
    service: Service,
    overlaps: list[Overlap],
    rates: list[Rate],
    charges: Sequence[Component],
    name: str,
    most: Decimal | None = None,
) -> Iterator[ForceMajeureCredit]:
    """A credit for each grant, each day at its own prices, and no more than `most` in all."""
    for overlap in sorted(overlaps, key=lambda each: each.turn):
        relief, parts = overlap.relief, []
        for rate in rates:
            if days := relief.days_within(rate.spans) if rate.spans else overlap.days:
                parts.append((total([c.in_full for c in charges if c.part == rate.part]), days))
        charged = total([amount * days for amount, days in parts])
        amount = cents(charged * relief.percent / (PERCENT * service.days))
        terms = " + ".join(f"{dollars(each)} × {days}/{service.days} days" for each, days in parts)
        working = f"{relief.percent}% of {name} ({terms}) = {dollars(amount)}"
        if most is not None:
            if amount > most:
                amount, working = most, f"{working}, which the minimum cuts to {dollars(most)}"
            most -= amount
        yield ForceMajeureCredit(
            job=service.job,
            amount=ZERO - amount,
            bill=service.number,
            bill_date=service.billed,
            label=f"Force majeure credit for {overlap.days} days",
            text=f"Force majeure credit on the bill of {spoken(service.billed)}: {working} off.",
        )


@rule(when=[ReliefGranted])
def post_relief(
    difference: Difference, credits: list[ForceMajeureCredit]
) -> Iterator[IssuedBillRelief | Keep]:
    """Relief for days that are already billed comes as an immediate credit."""
    text = credits[-1].text
    if difference.amount != credits[-1].amount:
        text += f" With its riders and taxes, {difference.working}."
    yield IssuedBillRelief(
        amount=difference.amount,
        bill_date=difference.bill_date,
        label="Force majeure credit on an earlier bill",
        text=text,
    )
    yield Keep(difference.corrected)
