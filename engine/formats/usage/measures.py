"""What a column of figures measures, told from its name."""

import re
from typing import Literal, NamedTuple

from meterlaw.engine.formats.usage.intervals import Flow
from meterlaw.engine.formats.usage.units import KW, Unit, fuel_named, split_unit

USED = r"usage|use|used|consumption|consumed|quantity|qty"
_DELIVERED = r"import(s|ed)?|delivered|del|(from|off) (the )?grid|forward|purchased|supplied"
_SENT_BACK = r"export(s|ed)?|received|rec|returned|surplus( generation)?|to (the )?grid|reverse"
_SENT_BACK += r"|sent back|feed in"
_GENERATED = r"generat(ed|ion)"
_FILLER = (
    r"total|billed|billing|metered|measured|actual|monthly|daily|hourly|interval|energy|real|active"
    r"|electric|electricity|gas|natural|in|of|value|amount|units?|meter|grid|customer|by|from|to"
)
_PERIOD = re.compile(
    r"\b((tou|ulo|summer|winter|weekday|weekend) )*"
    r"((super |ultra )?(on|off|mid|part|partial|semi|critical)? ?peak|shoulder|overnight"
    r"|(tier|block|step|tou|rate|period) (\d+|[a-d]))\b|^(day|night)(time)?\b(?=.)"
)
_NOT_ENERGY = re.compile(
    r"\b(cost|charges?|price|rate|usd|dollars|cents|temp\w*|id|number|no|factor|percent|days"
    r"|k?varh?|kvah?|date|time|type|code|status|flag)\b"
)
_HALVES = ("day", "night", "daytime", "nighttime")
_REGISTER = r"read|reading|register|cumulative|running|odometer|index|dial"
_EARLIER, _LATER = r"previous|prev|prior|last|start|begin(ning)?", r"present|current|end(ing)?"


class Measure(NamedTuple):
    place: int
    # `other` looks like usage, but is not known to be. `previous` is a register's earlier reading.
    kind: Literal["usage", "register", "previous", "other"]
    # None where the name does not say.
    flow: Flow | None = None
    unit: Unit | None = None
    period: str = ""
    # A name, such as `Value` or `Generation`, that counts only where there is no better.
    weak: bool = False
    daily: bool = False
    fuel: str | None = None


def measure_of(place: int, words: str) -> Measure | None:
    unit, rest = split_unit(words)
    # `Day (kWh)` is a period, and `Day` alone is not.
    rest = rest.replace("time of use", "tou") + " energy" * (bool(unit) and rest in _HALVES)
    if _NOT_ENERGY.search(_PERIOD.sub("", rest)) or (not unit and rest.startswith("rate")):
        return None
    if unit == KW or (not unit and _has("demand", rest)):
        return _demand(place, rest)
    period = period_named(rest)
    rest = _PERIOD.sub("", rest)
    flow, generated = flow_named(rest), _has(_GENERATED, rest) and not _has(_SENT_BACK, rest)
    named = bool(unit or period or flow or _has(USED, rest))
    left = _without(f"{_SENT_BACK}|{_DELIVERED}|{_GENERATED}|net|{USED}|{_FILLER}", rest)
    if _has(_REGISTER, left) or (left and not _without(f"{_EARLIER}|{_LATER}", left)):
        if not _without(f"{_REGISTER}|{_EARLIER}|{_LATER}", left) and (
            _has(_REGISTER, left) or not named
        ):
            kind: Literal["previous", "register"] = (
                "previous" if _has(_EARLIER, left) else "register"
            )
            return Measure(place, kind, flow, unit, period, weak=True)
    elif not left and (named or _has("value|energy", rest)):
        weak = generated or not named
        return Measure(
            place, "usage", flow, unit, period, weak, _has("daily", rest), fuel_named(rest)
        )
    return Measure(place, "other", unit=unit) if named or _has(r"solar|produc\w+", rest) else None


def flow_named(words: str) -> Flow | None:
    if _has("net", words):
        return "net"
    if _has(f"{_SENT_BACK}|{_GENERATED}", words):
        return "sent back"
    return "used" if _has(_DELIVERED, words) else None


def names_only_a_flow(words: str) -> bool:
    flows = f"{_SENT_BACK}|{_DELIVERED}|{_GENERATED}|net|usage|consumption"
    return _has(flows, words) and not _without(f"{flows}|{_FILLER}|kwh", words)


def period_named(words: str) -> str:
    found = _PERIOD.search(words)
    return found[0].strip() if found else ""


def _demand(place: int, rest: str) -> Measure | None:
    # `Peak kW` is the highest of all hours, and `On-peak kW` that of one period.
    period = "" if period_named(rest) == "peak" else period_named(rest)
    left = _without(
        f"demand|max|maximum|power|{_DELIVERED}|{USED}|{_FILLER}", _PERIOD.sub("", rest)
    )
    return None if left else Measure(place, "usage", "demand", KW, period)


def _has(pattern: str, words: str) -> bool:
    return bool(re.search(rf"\b({pattern})\b", words))


def _without(pattern: str, words: str) -> str:
    return " ".join(re.sub(rf"\b({pattern})\b", " ", words).split())
