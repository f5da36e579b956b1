"""The facts that billing rules derive, keep and conclude, by topic.

Those named here are public, for a tariff's own rules. docs/writing-a-rule.md describes them.
"""

from importlib import import_module
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from meterlaw.facts.billing.account import Account
    from meterlaw.facts.billing.bills import Billing, BillNote
    from meterlaw.facts.billing.corrections import Overbilling, Underbilling, Window
    from meterlaw.facts.billing.lateness import (
        Arrears,
        LateExemption,
        LateThreshold,
        LeastLateCharge,
    )
    from meterlaw.facts.billing.lines import BillLine

__all__ = [
    "Account",
    "Arrears",
    "BillLine",
    "BillNote",
    "Billing",
    "LateExemption",
    "LateThreshold",
    "LeastLateCharge",
    "Overbilling",
    "Underbilling",
    "Window",
]

# Imported on first use, as most of them import others of this package.
_HOMES = {
    "Account": "account",
    "BillLine": "lines",
    **dict.fromkeys(("Overbilling", "Underbilling", "Window"), "corrections"),
    **dict.fromkeys(("Billing", "BillNote"), "bills"),
    **dict.fromkeys(("Arrears", "LateExemption", "LateThreshold", "LeastLateCharge"), "lateness"),
}


def __getattr__(name: str) -> Any:
    if name not in _HOMES:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    return getattr(import_module(f"{__name__}.{_HOMES[name]}"), name)
