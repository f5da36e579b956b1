"""The least time to pay, for a tariff's `policy`."""

from typing import Annotated

from pydantic import Field

from meterlaw.facts.fields import Input


class FifteenDaysToPay(Input):
    """Pacific Power's texts and Oregon's rule say so. In Idaho it is our reading."""

    due_days: Annotated[int, Field(ge=15)] = 15
