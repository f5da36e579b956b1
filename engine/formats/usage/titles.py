"""What the rows above a header say of the table under it."""

import re
from typing import NamedTuple

from meterlaw.engine.formats.documents.sheet import Row
from meterlaw.engine.formats.usage.intervals import Flow
from meterlaw.engine.formats.usage.measures import flow_named, names_only_a_flow
from meterlaw.engine.formats.usage.units import Unit, fuel_named, split_unit, unit_named, words_of

_ABOUT_PEOPLE = re.compile(r"(customer |account )?name|.*address|disclaimer|for location|rate.*")
_METER_KEYS = re.compile(
    r"(account|meter|service( point| agreement)?|premise)( (id|no|number))?|for|esi ?id"
)
_FUEL_KEYS = re.compile(
    r"commodity|resource|fuel|service|(meter|service|fuel|utility) type|type( of readings?)?"
)
_FLOW_KEYS = re.compile(r"(flow |energy )?(direction|flow)|channel|type( of readings?)?")
_ENERGY = r"(energy|kwh|usage|electricity|power)"
_WAY = r"(received|exported|generated|returned|sent back|delivered|imported|net)"
# `CSV Export` and `Usage exported on 1 May` tell of the file, and not of the flow.
_FLOW = re.compile(rf"\b({_ENERGY} {_WAY}(?! (on|at|by|for|\d))|{_WAY} {_ENERGY}(?! data))\b")
_FUEL_TITLE = re.compile(r"(natural )?\w+ (usage|use|consumption|service|meter|billing)\b.*")


class Titles(NamedTuple):
    unit: Unit | None = None
    flow: Flow | None = None
    fuel: str | None = None
    # Such as ("service", "Service 2").
    names: tuple[tuple[str, str], ...] = ()

    def under(self, rows: list[Row]) -> "Titles":
        """What earlier titles said holds until others say otherwise, or name another meter."""
        said, names = Titles(), dict(self.names)
        for _, cells in rows:
            texts = [str(cell) for cell in cells if cell != ""]
            key, value = texts[0].partition(":")[::2] if len(texts) == 1 else texts[:2]
            key, value = words_of(key), value.strip()
            if value and _METER_KEYS.fullmatch(key):
                names[key] = value
            if not _ABOUT_PEOPLE.fullmatch(key):
                said = _with_row(said, key, value, " ".join(texts))
        before = self if tuple(names.items()) == self.names else Titles(unit=self.unit)
        return Titles(
            said.unit or (before.unit if said.fuel in (None, self.fuel) else None),
            said.flow or before.flow,
            said.fuel or before.fuel,
            tuple(names.items()),
        )


def flow_in(text: str) -> Flow | None:
    """As in `Energy Received time period`."""
    ways = _FLOW.findall(words := words_of(text))
    return flow_named(ways[0][0]) if len(ways) == 1 and " and " not in words else None


def _with_row(said: Titles, key: str, value: str, text: str) -> Titles:
    words, flow, fuel = words_of(text), None, None
    unit = unit_named(value)
    # A figure with a unit, as in `Peak demand: 7 kW`, sums the table up and is not its title.
    if not unit and not re.match(r"[-\d.$]", value) and not re.search(r"\d ?[a-z]*w", words):
        unit = split_unit(words)[0]
    if _FLOW_KEYS.fullmatch(key) and value:
        flow = flow_named(words_of(value)) or "used"
    elif not value and names_only_a_flow(key) and key != "export":
        flow = flow_named(key) or "used"
    elif not re.match(r"[-\d.]", value):
        flow = flow_in(text)
    if _FUEL_KEYS.fullmatch(key) and not value[:1].isdigit():  # 12 Water Street is no fuel
        fuel = fuel_named(value)
    elif not value and (len(words.split()) == 1 or _FUEL_TITLE.fullmatch(words)):
        fuel = fuel_named(" ".join(words.split()[:2]))
    return Titles(unit or said.unit, flow or said.flow, fuel or said.fuel)
