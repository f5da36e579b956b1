"""What Rule 10 adds to the input."""

from typing import Literal

from meterlaw.facts.fields import Identifier, Input, Text


class AccountFields(Input):
    third_party: Text | None = None
    direct_access: bool = False
    billing_option: Literal["company", "ess", "separate"] = "company"
    net_credit_to_customer: bool = False


class Prices(Input):
    outage_phone: Identifier | None = None
