"""OAR 860-021-0120: a meter is really read at least every four months."""

from meterlaw.engine.rules import Letters, rule
from meterlaw.facts.billing.bills import Billing
from meterlaw.facts.billing.meters import ActualReadRequired, Period
from meterlaw.facts.conditions import LAW, OWN, after, months_after, on_or_after
from meterlaw.facts.events import MissedRead
from meterlaw.rulesets.common.metering.estimate_limits import read_required


@rule(
    clause="oar:860-021-0120",
    when=[
        MissedRead.where(date=on_or_after(LAW.verified_reads_begin)),
        Billing.where(metered=True),
        Period.where(billed=after(months_after(OWN.last_actual_read, LAW.months_to_verify_read))),
    ],
    reading="The text speaks of meters that are hard to reach. We apply it to all.",
)
def ask_to_verify_reading(period: Period, write: Letters) -> ActualReadRequired:
    """An estimate more than four months after the last actual read comes with a call for one."""
    return read_required(period, write)
