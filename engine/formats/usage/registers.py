"""Running totals, told from usage and turned into it."""

from decimal import Decimal
from itertools import pairwise
from statistics import median_low
from typing import Literal

from meterlaw.engine.formats.documents.files import InputFile
from meterlaw.engine.formats.usage.intervals import Interval
from meterlaw.engine.formats.usage.series import Series
from meterlaw.facts.errors import InputError, Problem
from meterlaw.facts.money import ARITHMETIC, ZERO, plain

_MEND = "Give --values register if they are running totals, or --values usage."
# A register that is read twice may seem to slip back by this share of its reading.
_SLIP = Decimal("0.002")
_NEAR_THE_END = Decimal("0.8")
_FEWEST_DIALS = 4
Verdict = Literal["usage", "odd", "doubt", "register"]


def as_usage(series: Series, said: str | None, file: InputFile, *, at_start: bool = False) -> None:
    """`said` is what the file calls the values: `usage`, `register`, or nothing."""
    listed = sorted(series.intervals, key=lambda each: each[:2])
    values = [each.quantity - each.again for each in listed]
    verdict = file.options.values or (
        _labelled(values) if said == "register" else _unlabelled(values)
    )
    line, span = listed[0].line, f"from {plain(values[0]):,f} to {plain(values[-1]):,f}"
    doubt = f"{series.name} runs {span}, and may be a register's running total"
    if verdict == "doubt" and said != "usage":
        raise InputError(Problem(doubt, mend=_MEND, line=line))
    if verdict == "register" and (said != "usage" or file.options.values):
        if not (said or file.options.values):
            file.warn(f"{series.name} only rises, {span}, and was read as a register", _MEND, line)
        series.intervals = _differences(listed, series, file, at_start)
        series.from_register = True
    elif verdict != "usage":
        file.warn(f"{doubt}; it was read as usage", _MEND, line)
    elif said == "register" and not file.options.values:
        message = (
            f"{series.name} is marked as a register, but rises and falls: it was read as usage"
        )
        file.warn(message, _MEND, line)


def advance(before: Decimal, after: Decimal) -> Decimal | None:
    """How far a register moved, through a rollover. None where it fell."""
    if after >= before:
        return ARITHMETIC.subtract(after, before)
    top = Decimal(10) ** (before.adjusted() + 1)
    rolled = before >= top * _NEAR_THE_END and 0 <= after <= top * (1 - _NEAR_THE_END)
    return top - before + after if rolled and before.adjusted() + 1 >= _FEWEST_DIALS else None


def _falls(values: list[Decimal]) -> int:
    return sum(
        after < before and before - after > abs(before) * _SLIP and advance(before, after) is None
        for before, after in pairwise(values)
    )


def _labelled(values: list[Decimal]) -> Verdict:
    """Some feeds call their usage a register. That falls about as often as it rises."""
    falls = _falls(values)
    return "register" if not falls else "doubt" if falls <= 1 + len(values) // 50 else "usage"


def _unlabelled(values: list[Decimal]) -> Verdict:
    """A few bills may rise by chance. Many do not, nor do large ones by small steps."""
    steps = [after - before for before, after in pairwise(values)]
    rises = [step for step in steps if step > 0]
    count, top = len(values), max(values)
    if not rises or min(values) < 0:
        return "usage"
    creeping = median_low(rises) * 20 <= median_low(values)
    if falls := _falls(values):
        few = falls <= 1 + count // 500 and count >= (6 if creeping else 18)
        if not (few and top >= 1000 and 4 * len(rises) >= 3 * len(steps)):
            return "usage"
        # A register may slip a little, or start again with a new meter.
        drop = -min(steps)
        return "doubt" if drop <= median_low(rises) or 2 * drop > top else "odd"
    # A coarse register stands still for hours, but so does a steady load.
    if 2 * len(rises) <= len(steps) and not (creeping and len(rises) > 1):
        return "usage"
    if count >= 24 and creeping and top >= 1000:
        return "register"
    if top >= 1000 and (count >= 6 or (creeping and count >= 4)):
        return "doubt"
    if top >= 10_000 and creeping:
        return "doubt" if count == 3 else "odd"
    return "odd" if count >= 6 or (count >= 4 and top >= 1000) else "usage"


def _differences(
    listed: list[Interval], series: Series, file: InputFile, at_start: bool
) -> list[Interval]:
    found, slips = [], []
    high, since = listed[0].quantity, listed[0].start if at_start else listed[0].end
    for each in listed[1:]:
        moment, reading = each.start if at_start else each.end, each.again or each.quantity
        used = reading - high if series.flow == "net" and reading < high else advance(high, reading)
        if used is None and high - reading > high * _SLIP:
            message = f"the register falls from {high:,f} to {reading:,f}"
            mend = "Bill each meter's readings apart, or give --values usage if they are usage."
            raise InputError(Problem(message, mend=mend, line=each.line))
        if used is None:
            slips.append(each)
        if moment > since:
            high = high if used is None else reading
            parts = tuple((name, used or ZERO) for name, _ in each.parts)
            found.append(
                each._replace(
                    start=since, end=moment, quantity=used or ZERO, parts=parts, again=ZERO
                )
            )
            since = moment
    if slips:
        message = (
            f"register readings a little below an earlier one count as no usage: {len(slips):,}"
        )
        file.warn(message, line=slips[0].line)
    if not found:
        file.warn(
            f"{series.name} is a register's one reading, which shows no usage", line=listed[0].line
        )
    return found
