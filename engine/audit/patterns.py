"""What could explain a wrong amount, and which explanation most findings share."""

from collections import Counter
from collections.abc import Iterator, Sequence
from decimal import ROUND_CEILING, Decimal
from typing import NamedTuple

from meterlaw.engine.audit.pairing import Pair, Statement
from meterlaw.engine.explain.casefile import Fields
from meterlaw.engine.explain.wording import words
from meterlaw.engine.formats.exports.vocabulary import BILL
from meterlaw.facts.money import PERCENT, ZERO, dollars

MISDATED = "misdated"
_CENT = Decimal("0.01")
_MOST_DECIMALS = 6
# Another price fits almost any one amount, unless it is as round as prices are.
_DECIMALS_ALONE = 3
_MOST_PATTERNS = 20


class Fit(NamedTuple):
    """The amount is right if these prices were each higher by something from `low` to `high`."""

    prices: tuple[Decimal, ...]
    code: str
    schedule: str
    low: Decimal
    high: Decimal


class Clue(NamedTuple):
    """What a finding may share with others, besides its code and clause."""

    reason: str = ""
    fits: tuple[Fit, ...] = ()


def clue_of(statement: Statement, pair: Pair, reason: str) -> Clue:
    if pair.remark and not pair.counted and pair.code != BILL:
        return Clue(MISDATED)
    if not (pair.rows and pair.outcomes) or abs(pair.counted) <= _CENT:
        return Clue(reason)
    today = statement.days[pair.date]
    lines = [pair] if pair.code != BILL else [p for p in today.values() if p.on_bill and not p.rows]
    outcomes = [each for line in lines for each in line.outcomes]
    if pair.code == BILL:
        for each in outcomes:
            if Decimal(each["amount"]) == -pair.counted:
                return Clue(f"the {words(each['code'])}")
    bills = today[BILL].outcomes if BILL in today else []
    schedule = bills[0].get("schedule", "") if bills else ""
    return Clue(reason, tuple(_fits(outcomes, pair.counted, schedule, total=pair.code == BILL)))


def _fits(
    outcomes: list[Fields], difference: Decimal, schedule: str, *, total: bool
) -> Iterator[Fit]:
    """One price of a charge may be wrong, or all of them."""
    # A total holds the percentages that were levied on the wrong line as well.
    levies = [Decimal(each["percent"]) for each in outcomes if total and "percent" in each]
    gross = Decimal(1)
    for percent in levies:
        gross *= 1 + percent / PERCENT
    priced = [each for each in outcomes if "price" in each and Decimal(each["quantity"])]
    for code in dict.fromkeys(each["code"] for each in priced):
        own = [each for each in priced if each["code"] == code]
        for some in [[each] for each in own] + [own] * (len(own) > 1):
            quantity = sum(Decimal(each["quantity"]) for each in some) * gross
            slack = _CENT * (len(some) + len(levies))
            if quantity > 0:
                prices = tuple(dict.fromkeys(Decimal(each["price"]) for each in some))
                ends = ((difference + side) / quantity for side in (-slack, slack))
                yield Fit(prices, code, schedule, *(round(end, _MOST_DECIMALS + 2) for end in ends))


def shared_patterns(
    differences: Sequence[Decimal], clues: Sequence[Clue]
) -> Iterator[tuple[str, list[int]]]:
    """The places of the findings that each pattern explains, the widest first, then the rest."""
    left = set(range(len(clues)))
    for _ in range(_MOST_PATTERNS):
        same = Counter(differences[at] for at in sorted(left) if differences[at]).most_common(1)
        amount, times = same[0] if same else (ZERO, 0)
        told, places = _likeliest_price({at: clues[at] for at in sorted(left)})
        if len(places) < times:
            told = f"by {dollars(abs(amount))} each time" if times > 1 else ""
            places = [at for at in sorted(left) if differences[at] == amount]
        if not told:
            break
        yield told, places
        left -= set(places)
    if left:
        yield "", sorted(left)


def _likeliest_price(clues: dict[int, Clue]) -> tuple[str, list[int]]:
    """A bill that stays within the first block fits a shift of all the prices too."""
    families = {fit[:3] for clue in clues.values() for fit in clue.fits}
    best: tuple[tuple[int, int, int], str, list[int]] = ((0, 0, 0), "", [])
    for prices, code, schedule in sorted(families):
        ranges = {
            at: fit
            for at, clue in clues.items()
            for fit in clue.fits
            if fit[1:3] == (code, schedule) and _serves(fit, prices, clue)
        }
        point = _most_shared(list(ranges.values()))
        sharing = {at: fit for at, fit in ranges.items() if fit.low <= point <= fit.high}
        low, high = max(f.low for f in sharing.values()), min(f.high for f in sharing.values())
        wrong, decimals = _roundest(prices[0] + low, prices[0] + high)
        rank = (len(sharing), -decimals, -len(prices))
        if wrong > 0 and (len(sharing) > 2 or decimals <= _DECIMALS_ALONE) and rank > best[0]:
            billed = " and ".join(dollars(each + wrong - prices[0]) for each in prices)
            right = " and ".join(map(dollars, prices))
            verb = "the prices are" if prices[1:] else "the price is"
            of = f"{words(code)}, schedule {schedule}" if schedule else words(code)
            best = rank, f"at {billed} where {verb} {right} ({of})", sorted(sharing)
    return best[1], best[2]


def _serves(fit: Fit, prices: tuple[Decimal, ...], clue: Clue) -> bool:
    widest = max((each for each in clue.fits if each.code == fit.code), key=lambda f: len(f.prices))
    return fit.prices == prices or (fit is widest and fit.prices == prices[: len(fit.prices)])


def _most_shared(fits: list[Fit]) -> Decimal:
    ends = sorted([(fit.low, -1) for fit in fits] + [(fit.high, 1) for fit in fits])
    inside, most, point = 0, 0, ZERO
    for end, leaving in ends:
        inside -= leaving
        if inside > most:
            most, point = inside, end
    return point


def _roundest(low: Decimal, high: Decimal) -> tuple[Decimal, int]:
    for decimals in range(_MOST_DECIMALS + 1):
        if (price := low.quantize(Decimal(1).scaleb(-decimals), ROUND_CEILING)) <= high:
            return price, decimals
    return round(low, _MOST_DECIMALS + 1), _MOST_DECIMALS + 1
