"""The units in which usage is downloaded, and the three in which it is billed."""

import re
from decimal import Decimal
from typing import Literal, NamedTuple

from meterlaw.engine.formats.options import ReadOptions
from meterlaw.engine.formats.values.words import shown
from meterlaw.facts.errors import refusal

BilledUnit = Literal["kWh", "therms", "ccf"]
UNITS_MEND = "Use kWh, Wh, MWh, therms, dekatherms, ccf, mcf or cf."


class Unit(NamedTuple):
    billed: BilledUnit
    # The power of ten that turns the downloaded unit into the billed one.
    power: int = 0

    def convert(self, quantity: Decimal) -> Decimal:
        sign, digits, exponent = quantity.as_tuple()
        return Decimal((sign, digits, int(exponent) + self.power))


_UNITS = {
    r"kwhs?|kilowatt hours?": Unit("kWh"),
    r"wh|watt hours?": Unit("kWh", -3),
    r"mwh|megawatt hours?": Unit("kWh", 3),
    r"therms?|thms?": Unit("therms"),
    r"dth|de[ck]atherms?|mmbtu": Unit("therms", 1),
    r"ccf|hcf|(hundred|100) cubic feet": Unit("ccf"),
    r"mcf|(thousand|1000) cubic feet": Unit("ccf", 1),
    r"cf|ft3|cubic feet": Unit("ccf", -2),
}


def split_unit(words: str) -> tuple[Unit | None, str]:
    """The unit named in some lower-case words, and the other words."""
    for pattern, unit in _UNITS.items():
        if found := re.search(rf"\b({pattern})\b", words):
            return unit, " ".join(f"{words[: found.start()]} {words[found.end() :]}".split())
    return None, words


def words_of(text: str) -> str:
    spaced = re.sub(r"(?<=[a-z]{2})(?=[A-Z])", " ", text[:200].replace("$", " cost "))
    return " ".join(re.findall(r"[^\W_]+", spaced.casefold()))


def unit_named(text: str) -> Unit | None:
    unit, rest = split_unit(words_of(text))
    return None if rest else unit


def chosen_unit(options: ReadOptions) -> Unit | None:
    unit = unit_named(options.unit) if options.unit else None
    if options.unit and unit is None:
        raise refusal("--unit", f"{shown(options.unit)} is not a unit of usage", UNITS_MEND)
    return unit
