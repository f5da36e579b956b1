"""Making a bill: entering its lines, sending it, and paying out a credit that follows it."""

from collections.abc import Iterator

from meterlaw.engine.rules import CompanyPolicy, History, Now, Prices, Utility, rule
from meterlaw.facts.base import Keep
from meterlaw.facts.billing.account import Account
from meterlaw.facts.billing.bills import (
    Bill,
    Billing,
    BillNote,
    BillPosted,
    BillRecord,
    Rated,
    StatedApart,
)
from meterlaw.facts.billing.ledger import Ledger
from meterlaw.facts.billing.lines import (
    BillLine,
    ForceMajeureCredit,
    HostCharges,
)
from meterlaw.facts.billing.meters import Meter
from meterlaw.facts.billing.rating import TODAYS_BILL
from meterlaw.facts.billing.statements import BillEntry
from meterlaw.facts.dates import add_days, spoken
from meterlaw.facts.events import BillIssued
from meterlaw.facts.money import ZERO, dollars, total
from meterlaw.rulesets.common.bills.layout import laid_out
from meterlaw.rulesets.common.metering.periods import meter_of


@rule()
def take_host_bill(
    issued: BillIssued, account: Account, history: History
) -> Iterator[Billing | HostCharges | Keep]:
    """A bill that the company's own system rated closes a period like any other."""
    meter = meter_of(account, None, history)
    yield Billing(
        number=history.count(BillRecord),
        date=issued.date,
        start=min(meter.billed_through, issued.date),
        end=issued.date,
        schedule=account.schedule,
        rated_by_host=True,
    )
    yield HostCharges(
        amount=issued.amount,
        label="Charges for service",
        text=f"Charges for service, as the company rated them: {dollars(issued.amount)}.",
    )
    # The register is forgotten: its next advance would bill these days again.
    yield Keep(
        Meter(billed_through=issued.date, last_actual=issued.date, billed=True, closed=meter.closed)
    )


@rule()
def post_bill(billing: Billing, policy: CompanyPolicy) -> BillEntry:
    """A bill asks for its own lines and all that was waiting for it, by its due date."""
    due_date = add_days(billing.date, policy.due_days)
    working = f"due {policy.due_days} days after its date, on {spoken(due_date)}"
    return BillEntry(date=billing.date, due_date=due_date, working=working)


@rule()
def send_bill(
    billing: Billing,
    posted: BillPosted,
    ledger: Ledger,
    ratings: list[Rated],
    lines: list[BillLine],
    notes: list[BillNote],
    apart: StatedApart | None,
    utility: Utility,
    prices: Prices,
    now: Now,
) -> Iterator[Bill | Keep]:
    """The bill shows the period, the readings, the usage, each line and when payment is due."""
    record = billing.record.but(new_charges=posted.new_charges)
    for rated in ratings:
        if rated.job == TODAYS_BILL:
            credits = [line.amount for line in lines if type(line) is ForceMajeureCredit]
            record = rated.onto(record).but(relieved=ZERO - total(credits))
    bill = Bill(
        period_start=billing.start,
        period_end=billing.end,
        days=(billing.end - billing.start).days,
        schedule=billing.schedule,
        meter=billing.meter,
        start_reading=billing.start_reading,
        end_reading=billing.end_reading,
        usage=record.usage,
        unit=None if record.usage is None else utility.billed_unit,
        ccf=record.service.usage if utility.unit == "ccf" and record.service else None,
        estimated=billing.estimated,
        new_charges=posted.new_charges,
        regulated_charges=posted.new_charges - posted.ess_charges if apart else None,
        ess_charges=posted.ess_charges if apart else None,
        balance=posted.balance,
        amount_due=posted.amount_due,
        due_date=posted.due_date,
        budget_amount=posted.budget_amount,
        installment=posted.installment,
        text="",
    )
    footer = [note.text for note in notes]
    if prices.optional("illustrative"):
        footer.append("The prices on this bill are illustrative. They are not filed rates.")
    yield bill.but(text=laid_out(bill, lines, ledger, footer, utility, now, final=billing.final))
    yield Keep(record)
