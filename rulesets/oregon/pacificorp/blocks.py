"""I.A: residential blocks follow the length of the period."""

from decimal import Decimal

from meterlaw.engine.rules import Parameters, rule
from meterlaw.facts.billing.rating import BlockSizes, ChartedBlockSizes, Rate
from meterlaw.facts.conditions import GIVEN, LAW, above, includes, one_of
from meterlaw.facts.money import figure, whole

_RESIDENTIAL = one_of(LAW.block_proration_schedules)


def _by_formula(size: Decimal, days: int | None, law: Parameters) -> tuple[Decimal, str]:
    scaled = whole(size * (days or 0) / law.days_in_average_month)
    return scaled, f"{figure(size)} × {days}/{law.days_in_average_month} = {figure(scaled)} kWh"


def _by_chart(days: int | None, law: Parameters) -> tuple[Decimal, str]:
    size = Decimal(law.block_chart[days])
    return size, f"the chart gives {figure(size)} kWh for {days} days"


@rule(
    clause="I.A",
    when=[
        Rate.where(
            schedule=_RESIDENTIAL,
            block_sizes=includes(LAW.charted_block_kwh),
            period_days=one_of(LAW.block_chart),
        )
    ],
)
def size_blocks_by_chart(rate: Rate, law: Parameters) -> ChartedBlockSizes:
    """Where the printed chart covers the block and the period, it governs."""
    charted, days = law.charted_block_kwh, rate.period_days
    sizes, steps = zip(
        *[
            _by_chart(days, law) if size == charted else _by_formula(size, days, law)
            for size in rate.block_sizes
        ],
        strict=True,
    )
    return ChartedBlockSizes(job=rate.job, part=rate.part, sizes=sizes, working="; ".join(steps))


@rule(
    clause="I.A",
    when=[Rate.where(schedule=_RESIDENTIAL, sized_blocks=above(0), period_days=GIVEN)],
    unless=[ChartedBlockSizes],
)
def size_blocks_by_formula(rate: Rate, law: Parameters) -> BlockSizes:
    """Each residential block is scaled from an average month to the period's days."""
    sizes, steps = zip(
        *[_by_formula(size, rate.period_days, law) for size in rate.block_sizes], strict=True
    )
    return BlockSizes(job=rate.job, part=rate.part, sizes=sizes, working="; ".join(steps))
