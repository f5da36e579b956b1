"""RCW 80.60.030: Washington's net metering."""

from meterlaw.engine.rules import Parameters, rule
from meterlaw.facts.billing.account import Account
from meterlaw.facts.billing.carrying import next_on_or_after
from meterlaw.facts.billing.meters import BankCycle, Period
from meterlaw.facts.dates import spoken


@rule(
    clause="rcw:80.60.030",
    when=[Account.where(net_metering=True)],
    reading="No meter is read on that very day, so the bank ends with the bill that holds it.",
)
def set_net_metering_year(period: Period, law: Parameters) -> BankCycle:
    """Unused credit goes to the utility on 31 March each year."""
    ends = next_on_or_after(period.start, law.bank_ends_month, law.bank_ends_day)
    return BankCycle(ends=ends, working=f"the bank ends with the period that holds {spoken(ends)}")
