"""How a quantity fills a table of blocks."""

from collections.abc import Iterator, Sequence
from decimal import Decimal

from meterlaw.facts.billing.lines import DemandCharge, EnergyCharge
from meterlaw.facts.billing.rating import BlockSizes, PeriodShare, Rate, sizes_of
from meterlaw.facts.money import ONE, ZERO, dollars, figure, known, plain, whole
from meterlaw.facts.rates import PricedBlock

LEFT_TO_SCHEDULE = "The text leaves this to the rate schedule."
# A share is charged exactly, and shown to this much.
_SHOWN = Decimal("0.000001")


def energy_lines(
    rate: Rate, scaled: BlockSizes | None, share: PeriodShare | None = None
) -> Iterator[EnergyCharge]:
    """The whole usage fills the blocks, and a period takes its share of each."""
    blocks = share.period.blocks if share else rate.energy
    period = share.period.name if share else None
    usage, sizes = known(rate.usage), _energy_sizes(rate, blocks, scaled)
    # Quantities are held `over` times too large, so that the one division comes last.
    weight, over = (share.weight, share.of) if share else (ONE, ONE)
    notes = [_sizing(rate, block) if block.per else "" for block in blocks]
    if rate.rounds_blocks and (days := rate.days_in_force):
        usage, over = usage * days, over * rate.days
        sizes, notes = _split(rate, days, blocks, sizes, notes)
        rate = rate.but(days_in_force=None)
    for number, taken in _filled(usage, sizes):
        price, quantity = blocks[number - 1].price, taken * weight
        amount, steps = rate.weigh(quantity * price, "energy", over)
        quantity = plain(quantity if over is ONE else (quantity / over).quantize(_SHOWN))
        name = _name("Energy", period, number if sizes else None)
        label = f"{name}: {figure(quantity)} {rate.unit} × {dollars(price)}{steps}"
        yield EnergyCharge(
            job=rate.job,
            part=rate.part,
            amount=amount,
            period=period,
            block=number,
            quantity=quantity,
            price=price,
            label=label,
            text=f"{label} = {dollars(amount)}.{notes[number - 1]}",
        )


def demand_lines(
    rate: Rate, blocks: tuple[PricedBlock, ...], kw: Decimal, period: str | None = None
) -> Iterator[DemandCharge]:
    sizes = sizes_of(blocks)
    for number, taken in _filled(kw, sizes):
        price = blocks[number - 1].price
        amount, steps = rate.weigh(taken * price, "demand")
        name = _name("Demand", period, number if sizes else None)
        label = f"{name}: {figure(taken)} kW × {dollars(price)}{steps}"
        yield DemandCharge(
            job=rate.job,
            part=rate.part,
            amount=amount,
            unweighted=rate.unweighted(taken * price, "demand"),
            period=period,
            block=number,
            quantity=plain(taken),
            price=price,
            label=label,
            text=f"{label} = {dollars(amount)}.",
        )


def _filled(quantity: Decimal, sizes: Sequence[Decimal]) -> list[tuple[int, Decimal]]:
    """Each block that the quantity reaches, by its number. The last has no size."""
    filled = []
    for number, size in enumerate((*sizes, quantity), 1):
        if taken := min(quantity, size):
            filled.append((number, taken))
            quantity -= taken
    return filled


def _name(line: str, period: str | None, block: int | None) -> str:
    name = f"{line}, {period}" if period else line
    return f"{name}, block {block}" if block else name


def _energy_sizes(
    rate: Rate, blocks: tuple[PricedBlock, ...], scaled: BlockSizes | None
) -> list[Decimal]:
    rescaled = dict(zip(rate.block_sizes, scaled.sizes, strict=True)) if scaled else {}
    sizes, reached, stated, for_bill = [], ZERO, ZERO, ZERO
    for block in blocks[:-1]:
        up_to = known(block.up_to)
        if block.per:
            end = up_to * _count(rate, block)
        else:
            for_bill += rescaled.get(up_to - stated, up_to - stated)
            stated, end = up_to, for_bill
        # A block that ends below an earlier one of another measure is empty.
        sizes.append(max(end - reached, ZERO))
        reached += sizes[-1]
    return sizes


def _count(rate: Rate, block: PricedBlock) -> Decimal:
    return Decimal(rate.days) if block.per == "day" else known(rate.demand_kw)


def _sizing(rate: Rate, block: PricedBlock) -> str:
    up_to, count = known(block.up_to), _count(rate, block)
    by = f"{figure(count)} {'days' if block.per == 'day' else 'kW'}"
    return f" The block ends at {figure(up_to)} × {by} = {figure(up_to * count)} {rate.unit}."


def _split(
    rate: Rate, days: int, blocks: tuple[PricedBlock, ...], sizes: list[Decimal], notes: list[str]
) -> tuple[list[Decimal], list[str]]:
    """A part's share of each block, times the period's days."""
    shares = [
        size * days if block.per else whole(size * days / rate.days) * rate.days
        for block, size in zip(blocks, sizes, strict=False)
    ]
    note = f" This price held for {days}/{rate.days} days, and takes that share of the usage"
    note += " and of each block, to the whole unit." if sizes else "."
    return shares, [each + note for each in notes]
