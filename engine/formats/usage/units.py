"""The units in which usage is downloaded, and the three in which it is billed."""

import re
import unicodedata
from decimal import Decimal
from functools import lru_cache
from typing import Literal, NamedTuple

from meterlaw.engine.formats.options import ReadOptions
from meterlaw.engine.formats.values.words import shown
from meterlaw.facts.errors import refusal
from meterlaw.facts.money import ARITHMETIC, plain

BilledUnit = Literal["kWh", "therms", "ccf"]
UNITS_MEND = "Use kWh, Wh, MWh, therms, dekatherms, kBtu, ccf, mcf or cf."
# At 3,412 Btu, as Portfolio Manager converts it.
_THERMS_IN_KWH = Decimal("0.03412")
_CONVERTED_PLACES = Decimal("1e-6")


class Unit(NamedTuple):
    billed: BilledUnit
    # The power of ten that turns the downloaded unit into the billed one.
    power: int = 0
    # Btu may measure either fuel. Power is demand, in kW once converted.
    kind: Literal["plain", "btu", "power"] = "plain"

    def convert(self, quantity: Decimal) -> Decimal:
        if self.power:
            sign, digits, exponent = quantity.as_tuple()
            quantity = Decimal((sign, digits, int(exponent) + self.power))
        if self.kind == "btu" and self.billed == "kWh":
            kwh = ARITHMETIC.divide(quantity, _THERMS_IN_KWH)
            return plain(kwh.quantize(_CONVERTED_PLACES, context=ARITHMETIC))
        return quantity

    def of_fuel(self, fuel: str | None) -> "Unit":
        return self._replace(billed="kWh") if self.kind == "btu" and fuel == "electricity" else self


KW = Unit("kWh", kind="power")
# A name that holds another comes before it.
_UNITS = {
    r"kwhs?|kwhrs?|kw hrs?|(kilo ?|thousand )watt ?hours?": Unit("kWh"),
    r"mwh|(mega|million )watt ?hours?": Unit("kWh", 3),
    r"wh|watt ?hours?": Unit("kWh", -3),
    r"therms?|thms?": Unit("therms"),
    r"dth|de[ck]atherms?": Unit("therms", 1),
    r"mmbtu|million btu": Unit("therms", 1, "btu"),
    r"kbtus?|thousand btu": Unit("therms", -2, "btu"),
    r"btus?": Unit("therms", -5, "btu"),
    r"mmcf|million cubic feet": Unit("ccf", 4),
    r"ccf|hcf|(hundred|100) cubic feet": Unit("ccf"),
    r"mcf|kcf|(thousand|1000) cubic feet": Unit("ccf", 1),
    r"cf|ft3|cubic feet": Unit("ccf", -2),
    r"kw|kilowatts?": KW,
}
_PATTERNS = [(re.compile(rf"\b({pattern})\b"), unit) for pattern, unit in _UNITS.items()]
_SPELT_OUT = re.compile(r"[^(]+\(([^()]+)\)")
_FUELS = {
    "water": r"water|potable|sewer|irrigation meter|k?gal(lons?)?",
    "reactive power": r"k?varh?|kvah?|reactive",
    "another fuel": r"steam|oil|propane|diesel|kerosene|coal|wood|district",
    "power made on site": r"electric (on site )?(solar|wind)",
    "electricity": r"electric(ity|al)?",
    "gas": r"gas",
}


def split_unit(words: str) -> tuple[Unit | None, str]:
    """The unit named in some lower-case words, and the other words."""
    for pattern, unit in _PATTERNS:
        if pattern.search(words):
            return unit, " ".join(pattern.sub(" ", words).split())
    return None, words


def words_of(text: str) -> str:
    text = unicodedata.normalize("NFKC", text[:200]).replace("$", " cost ")
    spaced = re.sub(r"(?<=[a-z]{2})(?=[A-Z])", " ", text)
    words = " ".join(re.findall(r"[^\W_]+", spaced.casefold()))
    return re.sub(r"\b([km]) (?=(wh?|btu)\b)", r"\1", words)  # `K Wh` is not watt-hours


@lru_cache(maxsize=256)
def unit_named(text: str) -> Unit | None:
    """Where a symbol is spelt out beside it, as in `MCF (million cubic feet)`, the words govern."""
    spelt = _SPELT_OUT.fullmatch(text[:200])
    for each in (spelt[1], text.partition("(")[0]) if spelt else (text,):
        unit, rest = split_unit(words_of(each))
        if unit and not rest:
            return unit
    return None


@lru_cache(maxsize=256)
def fuel_named(text: str) -> str | None:
    """`electricity`, `gas`, or what else the text says was metered."""
    words = words_of(text)
    return next((fuel for fuel, each in _FUELS.items() if re.search(rf"\b({each})\b", words)), None)


def is_ours(fuel: str | None) -> bool:
    return fuel in (None, "electricity", "gas")


def chosen_unit(options: ReadOptions) -> Unit | None:
    unit = unit_named(options.unit) if options.unit else None
    if options.unit and unit in (None, KW):
        raise refusal("--unit", f"{shown(options.unit)} is not a unit of usage", UNITS_MEND)
    return unit
