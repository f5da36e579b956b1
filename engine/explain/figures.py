"""The parameters, prices and policy that a rule read, in words."""

from decimal import Decimal
from functools import lru_cache

from msgspec import Struct, json

from meterlaw.engine.explain.casefile import Fields, FiredParameter
from meterlaw.engine.explain.glossary import Glossary
from meterlaw.engine.explain.wording import label, shown
from meterlaw.engine.inference.parameters import UNDATED
from meterlaw.facts.money import dollars, figure

_FIXED = {
    "monthly_charge": "{} a month",
    "daily_charge": "{} a day",
    "basic_charge_per_kw": "basic charge {} a kW",
    "minimum_charge": "minimum {}",
    "fractional_minimum": "at least {} for part of a month",
    "export_price": "exports {}",
}
_PER: dict[str | None, str] = {"day": " a day", "kw": " a kW"}


class Figure(Struct, frozen=True, gc=False, cache_hash=True):
    """A parameter, price or policy that a rule read."""

    name: str
    value: str
    # None where the source gives no date.
    effective: str | None
    source: str
    # law, reading, policy or price
    basis: str


def figure_of(read: FiredParameter, terms: Glossary) -> Figure:
    return worded_figure(
        read.name, bytes(read.json), read.effective, read.source, read.basis, terms
    )


@lru_cache(maxsize=1024)
def worded_figure(
    name: str, as_json: bytes, effective: str, source: str, basis: str, terms: Glossary
) -> Figure:
    value, origin = (
        json.decode(as_json),
        (None if effective == UNDATED else effective, source, basis),
    )
    if basis == "price" and isinstance(value, dict) and name.startswith("schedule"):
        return Figure(name, _rates(value), *origin)
    if name == "riders":
        return Figure("riders and taxes", "; ".join(map(_rider, value)) or "none", *origin)
    about = terms.about(name) if basis in ("law", "reading") else None
    told = about.partition(". ")[0].rstrip(".") if about else label(name)
    return Figure(told, shown(name, value), *origin)


def _rates(rates: Fields) -> str:
    parts = [form.format(dollars(Decimal(rates[n]))) for n, form in _FIXED.items() if n in rates]
    blocks = [f"{name} {_blocks(rates[name])}" for name in ("energy", "demand") if name in rates]
    blocks += [
        f"{name} in {period['name']} {_blocks(period['blocks'])}"
        for name in ("energy", "demand")
        for period in rates.get(f"{name}_periods", ())
    ]
    if ratchet := rates.get("ratchet"):
        blocks.append(f"ratchet {ratchet['percent']}% over {ratchet['months']} bills")
    return "; ".join([*parts[:1], *blocks, *parts[1:]]) or "no charges"


def _blocks(blocks: list[Fields]) -> str:
    return ", then ".join(
        dollars(Decimal(block["price"]))
        + (f" up to {figure(Decimal(block['up_to']))}" if "up_to" in block else "")
        + _PER.get(block.get("per"), "")
        for block in blocks
    )


def _rider(rider: Fields) -> str:
    terms = rider["terms"]
    if "percent" in terms:
        return f"{terms['name']} {terms['percent']}%"
    price = dollars(Decimal(terms.get("per_unit") or terms["amount"]))
    return f"{terms['name']} {price}{' a unit' * ('per_unit' in terms)}"
