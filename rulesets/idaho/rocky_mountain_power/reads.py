"""1 and 3: irregular periods, and estimates."""

from collections.abc import Iterator
from decimal import Decimal

from meterlaw.engine.rules import CompanyPolicy, Parameters, rule
from meterlaw.facts.base import Keep
from meterlaw.facts.billing.bills import Billing
from meterlaw.facts.billing.meters import (
    EstimatePolicy,
    Estimating,
    MinimumUsage,
    Period,
    ReadOverdue,
)
from meterlaw.facts.billing.rating import BlockSizes, Proration, Rate
from meterlaw.facts.billing.standing import Difference, EstimateAdjustmentDecision, Uncollectable
from meterlaw.facts.conditions import (
    LAW,
    OWN,
    TODAY,
    above,
    after,
    months_after,
    months_before,
    on_or_before,
)
from meterlaw.facts.dates import spoken
from meterlaw.facts.money import dollars, figure, whole


@rule(
    clause="1",
    when=[Proration, Rate.where(sized_blocks=above(0))],
    reading="Adjusting the schedule for an irregular period includes its energy blocks.",
)
def prorate_blocks(rate: Rate, prorations: list[Proration]) -> BlockSizes:
    """In a prorated period each energy block is scaled too, to the whole kWh."""
    days, month = prorations[0].days, prorations[0].month
    sizes = {size: whole(size * days / month) for size in rate.block_sizes}
    return BlockSizes(
        job=rate.job,
        part=rate.part,
        sizes=tuple(sizes[size] for size in rate.block_sizes),
        working="; ".join(
            f"{figure(size)} × {days}/{month} = {figure(scaled)} kWh"
            for size, scaled in sizes.items()
        ),
    )


@rule(clause="3", when=[Estimating, Period.where(metered=True)])
def consult_estimate_policy(policy: CompanyPolicy) -> EstimatePolicy:
    """The company chooses between estimating usage and billing the minimum."""
    return EstimatePolicy(bills=policy.estimate)


@rule(clause="3", when=[EstimatePolicy.where(bills="minimum")])
def bill_minimum_for_missed_read() -> MinimumUsage:
    """A company that bills the minimum estimates no usage."""
    return MinimumUsage(quantity=Decimal(0), working="no usage, so that the minimum is billed")


@rule(
    clause="6",
    when=[
        Billing,
        Difference.where(
            amount=above(0), bill_date=on_or_before(months_before(TODAY, LAW.correction_months))
        ),
    ],
    reading="An estimate is adjusted for six months, never for three years.",
)
def forgo_old_shortfall(
    difference: Difference, law: Parameters
) -> Iterator[Uncollectable | EstimateAdjustmentDecision | Keep]:
    """A shortfall on an estimate is collected only within the most recent six months."""
    yield Uncollectable(job=difference.job)
    yield Keep(difference.revised.but(shortfall_barred=True))
    yield EstimateAdjustmentDecision(
        result="ineligible",
        reason="time_barred",
        bill_date=difference.bill_date,
        excluded=difference.amount,
        text=f"The estimate of {spoken(difference.bill_date)} was "
        f"{dollars(difference.amount)} short. That is not collected, as it is outside the most "
        f"recent {law.correction_months} months.",
    )


@rule(
    clause="3",
    when=[
        Billing.where(estimated=False, metered=True),
        Period.where(end=after(months_after(OWN.last_actual_read, LAW.months_between_reads))),
    ],
    reading="The usage is real, so it is billed. What the delay means is left to a person.",
)
def question_overdue_read(period: Period, law: Parameters) -> ReadOverdue:
    """A meter is to be read at least once in twelve months."""
    return ReadOverdue(
        result="review",
        reason="read_overdue",
        text=f"The meter was last read on {spoken(period.last_actual_read)}, more than "
        f"{law.months_between_reads} months before {spoken(period.end)}. The bill is issued.",
    )
