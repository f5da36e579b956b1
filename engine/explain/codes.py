"""The codes of outcomes: which one a user meant, and which events can give it."""

import re
from collections.abc import Collection
from difflib import get_close_matches

from meterlaw.engine.explain.glossary import glossary
from meterlaw.engine.explain.misses import can_give
from meterlaw.engine.inference.registry import tariff_ids
from meterlaw.facts.errors import did_you_mean, refusal
from meterlaw.facts.events.catalogue import event_types

# What people say, and the word that the codes have for it.
_OUR_WORDS = {
    **dict.fromkeys(("fee", "penalty", "interest"), "charge"),
    **dict.fromkeys(("shutoff", "cutoff", "disconnect", "termination"), "disconnection"),
    **dict.fromkeys(("nsf", "bounced"), "returned"),
    "check": "payment",
    "trueup": "estimate_adjustment",
    "backbill": "underbilling_charge",
}


def nearest_code(text: str, codes: Collection[str]) -> str | None:
    """The shortest code that holds all the words, or else one that is spelled much the same."""
    parts = re.split(r"[\s_-]+", text.strip().casefold())
    for said in (parts, ["".join(parts)]):
        meant = {word for part in said for word in _OUR_WORDS.get(part, part).split("_")}
        if fuller := [code for code in codes if meant <= set(code.split("_"))]:
            return min(fuller, key=lambda code: (len(code), code))
    return next(iter(get_close_matches("_".join(parts), codes, n=1, cutoff=0.8)), None)


def known_code(text: str) -> str:
    known: set[str] = set()
    for tariff in tariff_ids():
        if text in (codes := glossary(tariff).codes()):
            return text
        known.update(codes)
    mend = did_you_mean(nearest_code(text, known) or text, sorted(known))
    raise refusal("--why-not", f"no tariff gives an outcome '{text}'", mend)


def occasions(tariff_id: str, code: str) -> list[str]:
    """The types of event at which a tariff's rules can give the code."""
    tariff = glossary(tariff_id).tariff
    return [
        name
        for name, kind in event_types().items()
        if any(can_give(rule, code, kind) for rule in tariff.program(kind).rules)
    ]
