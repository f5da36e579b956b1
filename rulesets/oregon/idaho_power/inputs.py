"""What Rule G adds to the input."""

from typing import Annotated

from pydantic import Field

from meterlaw.facts.fields import Input
from meterlaw.rulesets.oregon.inputs import LateChargePolicy


class AccountFields(Input):
    state_agency_claim: bool = False


class Policy(LateChargePolicy):
    immediate_notice_days: Annotated[int, Field(ge=0, le=365)] = 3
