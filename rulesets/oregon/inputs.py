"""What Oregon's rules add to the input."""

from typing import Literal

from meterlaw.rulesets.common.bills.terms import FifteenDaysToPay


class LateChargePolicy(FifteenDaysToPay):
    residential_late_basis: Literal["preferred_date", "balance_200", "two_months"] = (
        "preferred_date"
    )
