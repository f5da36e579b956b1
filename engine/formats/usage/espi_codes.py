"""What a ReadingType says of its readings, by the enumerations of the ESPI schema."""

from decimal import Decimal
from typing import NamedTuple

from meterlaw.engine.formats.documents.files import InputFile
from meterlaw.engine.formats.usage.espi_feed import Resource
from meterlaw.engine.formats.usage.intervals import Flow
from meterlaw.engine.formats.usage.units import (
    KW,
    Unit,
    chosen_unit,
    fuel_named,
    is_ours,
    unit_named,
)
from meterlaw.engine.formats.values.conventions import STANDARD
from meterlaw.engine.formats.values.numbers import read_number
from meterlaw.engine.formats.values.words import Unreadable, shown
from meterlaw.facts.errors import InputError, Problem
from meterlaw.facts.fields import MOST_WHOLE_DIGITS

# UnitSymbolKind.
_UNITS = {
    38: KW._replace(power=-3),
    72: Unit("kWh", -3),
    119: Unit("ccf", -2),
    132: Unit("therms", -5, "btu"),
    169: Unit("therms"),
}
_OTHER_UNITS = {42: "cubic meters", 61: "apparent power", 73: "reactive energy", 128: "gallons"}
# FlowDirectionKind. Quadrants 1 and 4 are forward energy, and 2 and 3 reverse.
_FLOWS: dict[int, Flow] = {
    0: "used",
    1: "used",
    8: "used",
    4: "net",
    10: "sent back",
    19: "sent back",
}
# AccumulationKind: bulk quantity, the two cumulatives, summation, latching and bounded quantities.
_REGISTERS, _DELTA = (1, 2, 3, 9, 13, 14), 4
_CUMULATIVE_DEMAND = (2, 3)
# CommodityKind and ServiceKind.
_COMMODITIES = {1: "electricity", 2: "electricity", 7: "gas", 8: "propane", 10: "steam"}
_COMMODITIES |= {9: "water", 11: "waste water", 14: "water", 12: "heating", 13: "cooling"}
_SERVICES = {0: "electricity", 1: "gas", 2: "water"}
# DataQualifierKind: none, normal and sum are the thing itself.
_PLAIN, _AVERAGE, _MAXIMUM = (0, 12, 26), 2, 8
_QUALIFIERS = {8: "maximums", 9: "minimums", 4: "excesses", 5: "thresholds", 7: "thresholds"}
# MeasurementKind: demand and power.
_RATES_OF_USE = (8, 37)
# QualityOfReading: by a reference day, by interpolation, and projected.
_ESTIMATED = {"8", "9", "12", "estimated"}
DOUBTFUL_QUALITIES = {"10": "questionable", "15": "normalized for weather"}
_HIGHEST_POWER = 12


class Meaning(NamedTuple):
    unit: Unit
    flow: Flow
    # `usage`, `register`, or None.
    said: str | None
    # Why they may not be usage, though they are in its unit. They serve where nothing else does.
    doubt: str | None


def meaning_of(kind: Resource, point: Resource | None, file: InputFile) -> Meaning | str:
    """Text says what the readings are of, where they are not billed."""
    commodity, flow = code(kind, "commodity"), code(kind, "flowDirection")
    fuels = [fuel_named(kind.values.get("serviceType", ""))]
    if commodity:
        fuels.append(_COMMODITIES.get(commodity, f"another commodity ({commodity})"))
    if point and "kind" in point.values:
        service = code(point, "kind")
        fuels.append(_SERVICES.get(service, f"another service (kind {service})"))
    if other := next((each for each in fuels if not is_ours(each)), None):
        return other
    if (unit := _unit(kind, file)) is None:
        uom = code(kind, "uom")
        return f"{_OTHER_UNITS.get(uom, 'another quantity')} (uom {uom})"
    if fuels[-1] == "gas" and unit.billed == "kWh":
        return "gas in watt-hours"
    if flow not in _FLOWS:
        return f"a flow other than to or from the customer (flowDirection {flow})"
    unit = unit if "gas" in fuels else unit.of_fuel(fuels[-1])
    return _demand(kind, unit, flow) if unit.kind == "power" else _energy(kind, unit, flow)


def _demand(kind: Resource, unit: Unit, flow: int) -> Meaning | str:
    if _FLOWS[flow] == "sent back" or code(kind, "accumulationBehaviour") in _CUMULATIVE_DEMAND:
        return "demand that is cumulative or sent back"
    if (qualifier := code(kind, "dataQualifier")) not in (*_PLAIN, _MAXIMUM, _AVERAGE):
        return f"demand other than the highest (dataQualifier {qualifier})"
    return Meaning(unit, "demand", None, "averages" if qualifier == _AVERAGE else None)


def _energy(kind: Resource, unit: Unit, flow: int) -> Meaning | str:
    qualifier, accumulation = code(kind, "dataQualifier"), code(kind, "accumulationBehaviour")
    if qualifier not in (*_PLAIN, _AVERAGE):
        return f"{_QUALIFIERS.get(qualifier, 'statistics')} (dataQualifier {qualifier})"
    said = "register" if accumulation in _REGISTERS else "usage" if accumulation == _DELTA else None
    doubt = "averages" if qualifier == _AVERAGE else None
    if code(kind, "kind") in _RATES_OF_USE:
        doubt = "demand in a unit of energy"
    elif accumulation and not said:
        doubt = f"momentary values (accumulationBehaviour {accumulation})"
    return Meaning(unit, _FLOWS[flow], said, doubt)


def _unit(kind: Resource, file: InputFile) -> Unit | None:
    power = code(kind, "powerOfTenMultiplier")
    if abs(power) > _HIGHEST_POWER:
        raise fault(kind, "powerOfTenMultiplier", f"{power} is not a multiplier that ESPI has")
    if uom := code(kind, "uom"):
        unit = _UNITS.get(uom)
    elif not (
        unit := unit_named(kind.values.get("unitOfMeasure", "")) or chosen_unit(file.options)
    ):
        mend = "Give --unit with the unit of its raw values, such as Wh or therms."
        raise InputError(
            Problem("the file names no unit that is known", "uom", mend, line=kind.line)
        )
    return unit and unit._replace(power=unit.power + power)


def qualities(reading: Resource, kind: Resource) -> list[str]:
    own = reading.values.get("quality") or reading.values.get("readingQuality")
    return (own or kind.values.get("defaultQuality", "")).casefold().split()


def is_estimate(listed: list[str]) -> bool:
    return not _ESTIMATED.isdisjoint(listed)


def bucket_of(reading: Resource, kind: Resource) -> str:
    """Such as `tou 2`. 0 is ESPI's "not applicable"."""
    names = {"tou": "tou", "cpp": "cpp", "consumptionTier": "tier"}
    found = (
        (name, reading.values.get(field) or kind.values.get(field)) for field, name in names.items()
    )
    return " ".join(f"{name} {value[:20]}" for name, value in found if value and value != "0")


def code(resource: Resource, name: str) -> int:
    """0, which is ESPI's "none", where it is left out."""
    figure = number(resource, name) if name in resource.values else Decimal(0)
    if figure != int(figure) or abs(figure) > 1 << 20:
        raise fault(resource, name, f"{figure} is not one of ESPI's values")
    return int(figure)


def number(resource: Resource, name: str) -> Decimal:
    if name not in resource.values:
        raise fault(resource, name, f"the {resource.kind} has none")
    text = resource.values[name]
    try:
        figure = read_number(text, STANDARD)
    except Unreadable as error:
        raise fault(resource, name, error.message) from None
    if "," in text or abs(figure.adjusted()) >= MOST_WHOLE_DIGITS + 5:
        raise fault(resource, name, f"{shown(text)} is not a number that ESPI allows")
    return figure


def fault(resource: Resource, name: str, message: str) -> InputError:
    mend = "Correct it, or use the utility's CSV download."
    return InputError(Problem(message, name, mend, line=resource.line))
