"""What Regulation 8 adds to the input."""

from typing import Literal

from meterlaw.rulesets.common.bills.terms import FifteenDaysToPay


class Policy(FifteenDaysToPay):
    estimate: Literal["usage", "minimum"] = "usage"
