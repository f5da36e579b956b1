"""Making a bill: entering its lines, sending it, and paying out a credit that follows it."""

from collections.abc import Iterator
from datetime import date
from decimal import Decimal

from meterlaw.engine.rules import CompanyPolicy, History, Now, Prices, Utility, rule
from meterlaw.facts.base import Citing, Keep
from meterlaw.facts.billing.account import Account
from meterlaw.facts.billing.agreements import Installment
from meterlaw.facts.billing.bills import (
    Bill,
    Billing,
    BillNote,
    BillPosted,
    BillRecord,
    Rated,
    Refund,
    RefundDue,
    StatedApart,
)
from meterlaw.facts.billing.books import Books
from meterlaw.facts.billing.ledger import Entries, Ledger, Posted
from meterlaw.facts.billing.lines import (
    BillLine,
    EssCharges,
    ForceMajeureCredit,
    HostCharges,
    LatePaymentCharge,
)
from meterlaw.facts.billing.meters import Meter
from meterlaw.facts.billing.plans import PlanAsk, PlanEnding
from meterlaw.facts.billing.rating import TODAYS_BILL
from meterlaw.facts.billing.suppliers import NetCredit
from meterlaw.facts.conditions import above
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
def post_bill(
    billing: Billing,
    ledger: Ledger,
    lines: list[BillLine],
    installment: Installment | None,
    plan: PlanAsk | None,
    plan_ending: PlanEnding | None,
    net_credit: NetCredit | None,
    policy: CompanyPolicy,
    now: Now,
) -> Iterator[BillPosted | Entries]:
    """A bill asks for its own lines and all that was waiting for it, by its due date."""
    books, due_date = Books(ledger, now.event), add_days(billing.date, policy.due_days)
    new_charges = total([line.amount for line in lines if line.issued])
    late = total([line.amount for line in lines if type(line) is LatePaymentCharge])
    ess = total([line.amount for line in lines if type(line) is EssCharges])
    if plan_ending:
        books.end_plan()
    if installment:
        books.ask_installment(installment.amount, billing.date)
    if net_credit:
        books.bill(ZERO, ZERO, ess - net_credit.offset)
    else:
        books.bill(new_charges - late - ess, late, ess)
    if plan:
        books.ask_plan_amount(plan.amount)
    books.ask(billing.date, due_date)
    posted = books.close(
        last_bill=billing.date,
        bill_before=ledger.bill_before if ledger.last_bill == billing.date else ledger.last_bill,
        last_late_charge=billing.date if late else ledger.last_late_charge,
    )
    yield BillPosted(
        ledger=posted,
        new_charges=new_charges,
        ess_charges=ess,
        balance=posted.balance - (net_credit.refund if net_credit else ZERO),
        amount_due=posted.asked,
        due_date=due_date,
        budget_amount=plan.amount if plan else None,
        installment=installment.amount if installment else None,
        working=_sum_of_bill(ledger.balance, new_charges, posted.asked, due_date),
    )
    yield from books.entries(posted)


def _sum_of_bill(before: Decimal, new: Decimal, asked: Decimal, due_date: date) -> str:
    balance = f"{dollars(before)} brought forward + {dollars(new)} new = {dollars(before + new)}"
    return f"{balance}; the bill asks for {dollars(asked)} by {spoken(due_date)}"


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


@rule(when=[Posted.where(refundable=above(0))])
def pay_refund(posted: Posted, due: RefundDue, now: Now) -> Iterator[Refund | Citing | Entries]:
    """A refund is paid as far as the account is in credit."""
    amount = min(posted.refundable, due.most or posted.refundable)
    books = Books(posted.ledger, now.event)
    books.pay_out(amount)
    yield Citing(due)
    yield Refund(amount=amount, text=f"Refund of {dollars(amount)}. {due.text}")
    yield from books.entries(books.close())


RULES = (take_host_bill, post_bill, send_bill)
