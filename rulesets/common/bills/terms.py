"""The least time to pay, for a tariff's `policy`."""

from typing import Annotated

from pydantic import Field

from meterlaw.facts.fields import Input


class FifteenDaysToPay(Input):
    """Pacific Power's and Cascade's texts say so. For the others it is our reading."""

    due_days: Annotated[int, Field(ge=15)] = 15
