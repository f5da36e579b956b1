"""What an electric tariff cannot bill."""

from typing import NoReturn

from meterlaw.engine.rules import rule
from meterlaw.facts.billing.rating import Service
from meterlaw.facts.conditions import GIVEN
from meterlaw.facts.errors import refusal


@rule(when=[Service.where(therms=GIVEN)])
def refuse_therms() -> NoReturn:
    """Electricity is not billed in therms."""
    raise refusal(
        "therms",
        "this account is on an electric tariff, and therms measure gas",
        "Give usage in kWh, or check the account's tariff.",
    )
