"""The reading that follows estimates puts them right."""

from collections.abc import Iterator
from decimal import Decimal

from meterlaw.engine.rules import History, Utility, rule
from meterlaw.facts.base import Keep
from meterlaw.facts.billing.bills import Billing, BillNote
from meterlaw.facts.billing.lines import EstimateAdjustment
from meterlaw.facts.billing.meters import Advance, Period, Usage
from meterlaw.facts.billing.rating import Service
from meterlaw.facts.billing.standing import BillRecord, Difference, Rerating, Uncollectable
from meterlaw.facts.conditions import above, at_least
from meterlaw.facts.dates import spoken
from meterlaw.facts.money import figure, plain, whole


@rule(
    when=[Period.where(estimates_to_true_up=above(0)), Advance.where(quantity=at_least(0))],
    reading="Between two actual readings, every day is taken to have used the same.",
)
def spread_over_estimates(
    period: Period, advance: Advance, history: History, utility: Utility
) -> Iterator[Usage | Rerating | Service | BillNote]:
    """Each estimated period, and this one, takes its share of what the register shows."""
    bills = [history.known(BillRecord, number) for number in period.meter.estimates]
    all_days = period.days + sum(bill.rated_service.days for bill in bills)
    days, shared, shares = 0, Decimal(0), []
    for job, bill in enumerate(bills, 1):
        days += bill.rated_service.days
        running = min(whole(advance.quantity * days / all_days), advance.quantity)
        yield Rerating(job=job, bill=bill)
        yield bill.rated_service.but(job=job, usage=running - shared, therms=None)
        billed = f"the {bill.rated_service.days} days billed on {spoken(bill.date)}"
        shares.append(f"{figure(running - shared)} for {billed}")
        shared = running
    share = plain(advance.quantity - shared)
    yield Usage(
        quantity=share,
        working=f"{figure(advance.quantity)} {utility.unit} over {all_days} days: "
        f"{', '.join(shares)}, and {figure(share)} for this period's {period.days}",
    )
    yield BillNote(
        text=f"The meter shows {figure(advance.quantity)} {utility.unit} since its last actual "
        f"reading, before the estimates that began on {spoken(bills[0].rated_service.start)}. "
        "We have spread that by days over this period and the estimated ones."
    )


@rule(
    when=[Billing],
    unless=[Uncollectable],
    reading="An estimated bill is rated again at its share of the actual usage.",
)
def adjust_estimate(difference: Difference) -> Iterator[EstimateAdjustment | Keep]:
    """The difference on each estimated bill is a line of today's. It is not a corrected bill."""
    yield EstimateAdjustment(
        amount=difference.amount,
        bill_date=difference.bill_date,
        label=f"Adjustment of the estimate of {spoken(difference.bill_date)}",
        text=f"Adjustment of an estimate: {difference.working}.",
    )
    yield Keep(difference.corrected)
