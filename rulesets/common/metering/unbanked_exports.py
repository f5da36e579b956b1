"""A tariff that has no net metering."""

from typing import NoReturn

from meterlaw.engine.rules import rule
from meterlaw.facts.billing.account import Account
from meterlaw.facts.billing.meters import Period
from meterlaw.facts.errors import refusal


@rule(when=[Account.where(net_metering=True), Period.where(export_priced=False)])
def refuse_net_metering(period: Period) -> NoReturn:
    """An account that expects credit for its exports is not billed where nothing gives any."""
    raise refusal(
        "net_metering",
        f"the account has net_metering, but its tariff has no bank and schedule "
        f"{period.last_schedule} has no export_price",
        "Take net_metering off the account, or give the schedule an export_price.",
    )
