"""The reading that follows estimates puts them right."""

from collections.abc import Iterator

from meterlaw.engine.rules import CompanyPolicy, History, Now, Utility, rule
from meterlaw.facts.base import Keep
from meterlaw.facts.billing.bills import Billing
from meterlaw.facts.billing.lines import EstimateAdjustment
from meterlaw.facts.billing.meters import Period, Usage
from meterlaw.facts.billing.registers import Advance, spread
from meterlaw.facts.billing.standing import (
    BillRecord,
    Difference,
    EstimateShare,
    Revision,
    Uncollectable,
)
from meterlaw.facts.billing.usage_notes import TrueUpNote
from meterlaw.facts.conditions import above, at_least
from meterlaw.facts.dates import add_days, spoken
from meterlaw.facts.money import figure

_SHARE = "An estimated bill is rated again at its share of the actual usage."


@rule(
    when=[Period.where(estimates_to_true_up=above(0)), Advance.where(quantity=at_least(0))],
    reading="Between two actual readings, every day is taken to have used the same.",
)
def spread_over_estimates(
    period: Period, advance: Advance, history: History, utility: Utility
) -> Iterator[Usage | EstimateShare | TrueUpNote]:
    """Each estimated period, and this one, takes its share of what the register shows."""
    bills = [history.known(BillRecord, number) for number in period.meter.estimates]
    days = [*(bill.rated_service.days for bill in bills), period.days]
    *shares, own = spread(advance.quantity, days)
    parts = []
    for bill, share, length in zip(bills, shares, days, strict=False):
        yield EstimateShare(bill=bill, usage=share)
        parts.append(f"{figure(share)} for the {length} days billed on {spoken(bill.date)}")
    used = f"{figure(advance.quantity)} {utility.unit}"
    yield Usage(
        quantity=own,
        working=f"{used} over {sum(days)} days: {', '.join(parts)}, and {figure(own)} for this "
        f"period's {period.days}",
    )
    yield TrueUpNote(true_up_usage=advance.quantity, true_up_start=bills[0].rated_service.start)


@rule(when=[EstimateShare.where(register_wrong=False)], reading=_SHARE)
def true_up_estimate(share: EstimateShare) -> Revision:
    """An estimate takes its share, unless a correction showed the register to be wrong."""
    return Revision(bill=share.bill.serving(usage=share.usage, therms=None).but(usage_stated=False))


@rule(when=[Billing], unless=[Uncollectable], reading=_SHARE)
def adjust_estimate(
    difference: Difference, policy: CompanyPolicy, now: Now
) -> Iterator[EstimateAdjustment | Keep]:
    """The difference on each estimated bill is a line of today's. It is not a corrected bill."""
    kind = "bill" if difference.carried else "estimate"
    yield EstimateAdjustment(
        amount=difference.amount,
        bill_date=difference.bill_date,
        label=f"Adjustment of the {kind} of {spoken(difference.bill_date)}",
        text=f"Adjustment of an estimate: {difference.working}.",
    )
    due = add_days(now.date, policy.due_days)
    yield Keep(difference.corrected.noting_rise(difference.revised.stands_at, due))
