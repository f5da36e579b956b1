"""OAR 860-039-0055 and 0060: Oregon's net metering."""

from meterlaw.engine.rules import adopt, rule
from meterlaw.facts.billing.account import Account
from meterlaw.facts.billing.carrying import next_on_or_after
from meterlaw.facts.billing.meters import BankCycle, Period
from meterlaw.facts.dates import spoken
from meterlaw.rulesets.common.metering import net_metering


@rule(
    clause="oar:860-039-0055",
    when=[Account.where(net_metering=True)],
    reading="A billing month is that of the bill whose period holds the month's first day.",
)
def set_net_metering_year(account: Account, period: Period) -> BankCycle:
    """The net-metering year ends with the March billing month, or another that was agreed."""
    ends = next_on_or_after(period.start, account.net_metering_month, 1)
    return BankCycle(ends=ends, working=f"the bank ends with the period that holds {spoken(ends)}")


BANK = (
    set_net_metering_year,
    adopt("oar:860-039-0055", net_metering.net_against_bank, net_metering.show_bank),
    adopt("oar:860-039-0060", net_metering.end_bank),
)
