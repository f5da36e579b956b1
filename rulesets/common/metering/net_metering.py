"""Net metering: exports are taken off usage, and what is over is banked until the year ends."""

from decimal import Decimal

from meterlaw.engine.rules import History, Letter, Letters, rule
from meterlaw.facts.billing.bills import Billing
from meterlaw.facts.billing.carrying import bills_before, netted, opening_bank
from meterlaw.facts.billing.meters import NetMeteringCycleEnded
from meterlaw.facts.billing.rating import TODAYS_BILL, Netting, Service
from meterlaw.facts.billing.standing import BillRecord, Revision
from meterlaw.facts.billing.usage_notes import BankNote
from meterlaw.facts.conditions import GIVEN, above
from meterlaw.facts.dates import spoken
from meterlaw.facts.money import figure

CYCLE_ENDED = Letter(
    __file__, "net_metering_cycle_ended", required=["usage"], optional=["period_end", "final"]
)


@rule(
    when=[Service.where(bank_ends=GIVEN, usage=GIVEN)],
    reading="Each meter has its own bank. Time-of-use periods share what is billed by their usage.",
)
def net_against_bank(service: Service, revisions: list[Revision], history: History) -> Netting:
    """Exports and the bank are taken off the usage, and what is left of them is banked."""
    earlier = bills_before(service, history.newest_first(BillRecord), revisions)
    before, left_on = opening_bank(service, earlier)
    billed, bank = netted(service, before)
    used, exported = service.usage or Decimal(0), service.exported or Decimal(0)
    terms = f"{figure(used)} kWh used − {figure(exported)} exported"
    if before and left_on:
        terms += f" − {figure(before)} in the bank after the bill of {spoken(left_on)}"
    return Netting(
        job=service.job,
        billed_usage=billed,
        bank=bank,
        ends=(service.bank_ends or service.end) < service.end,
        working=f"{terms} leaves {figure(billed)} kWh to bill and {figure(bank)} in the bank",
    )


@rule(when=[Billing, Netting.where(job=TODAYS_BILL)])
def show_bank(netting: Netting) -> BankNote:
    """A bill shows the exports, and what is in the bank."""
    return BankNote(bank_working=netting.working)


@rule(when=[Netting.where(job=TODAYS_BILL, ends=True, bank=above(0))])
def end_bank(billing: Billing, netting: Netting, write: Letters) -> NetMeteringCycleEnded:
    """What is in the bank when its year or the service ends is given up, unpaid."""
    text = write(CYCLE_ENDED, usage=netting.bank, period_end=billing.end, final=billing.final)
    return NetMeteringCycleEnded(usage=netting.bank, text=text)
