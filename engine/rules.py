"""What a ruleset is written with. docs/writing-a-rule.md explains the notation."""

from meterlaw.engine.inference.bundles import adopt
from meterlaw.engine.inference.letters.letter import Letter
from meterlaw.engine.inference.rule import rule
from meterlaw.engine.inference.scope import (
    CompanyPolicy,
    History,
    Letters,
    Now,
    Parameters,
    Prices,
    Utility,
)
from meterlaw.engine.inference.tariff import Tariff

__all__ = [
    "CompanyPolicy",
    "History",
    "Letter",
    "Letters",
    "Now",
    "Parameters",
    "Prices",
    "Tariff",
    "Utility",
    "adopt",
    "rule",
]
