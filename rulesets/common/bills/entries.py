"""Opening balances, and the charges that a clerk posts or waives."""

from collections.abc import Iterator
from datetime import date
from typing import NoReturn

from meterlaw.engine.rules import CompanyPolicy, History, Now, rule
from meterlaw.facts.base import Keep
from meterlaw.facts.billing.entries import (
    ChargeRecord,
    OldBill,
    OtherCharge,
    Waivable,
    Waiver,
    WaiverRecord,
    WaiverSought,
)
from meterlaw.facts.billing.hindsight import LateChargeRecord
from meterlaw.facts.billing.lines import LatePaymentCharge
from meterlaw.facts.conditions import OWN, above
from meterlaw.facts.dates import add_days, spoken
from meterlaw.facts.errors import did_you_mean, refusal
from meterlaw.facts.events import BalanceBroughtForward, ChargePosted, ChargeWaived
from meterlaw.facts.money import ZERO, dollars, total

OURS = "The text does not speak of a clerk's entries, or of an account taken over in mid-life."
_DATES_SUGGESTED = 6


def waivable_charges(history: History, account: str) -> Iterator[Waivable]:
    """Newest first. A late charge has a record of its own, which knows of any reversal."""
    for record in history.newest_first(ChargeRecord):
        yield from (
            each for each in record.waivable(account) if each.code != LatePaymentCharge.code
        )
    for late in history.newest_first(LateChargeRecord):
        yield Waivable(
            outcome=late.outcome,
            event=late.event,
            code=LatePaymentCharge.code,
            date=late.date,
            left=late.amount,
            in_plan=late.on_plan,
        )


def less_waivers(charge: Waivable, history: History) -> Waivable:
    waived = history.get(WaiverRecord, charge.outcome)
    return charge.but(left=max(charge.left - waived.amount, ZERO)) if waived else charge


@rule(reading=OURS)
def bring_balance_forward(brought: BalanceBroughtForward, policy: CompanyPolicy) -> OldBill:
    """A balance from before the account was taken over is an unpaid item of an old bill."""
    billed = brought.bill_date or min(brought.date, brought.due_date or date.max)
    due = brought.due_date or add_days(billed, policy.due_days)
    terms = f", due by {spoken(due)}" if brought.amount > 0 else ""
    return OldBill(
        amount=brought.amount,
        bill_date=billed,
        due_date=due,
        text=f"Balance from the bill of {spoken(billed)}: {dollars(brought.amount)}{terms}.",
    )


@rule(reading=OURS)
def post_other_charge(posted: ChargePosted) -> OtherCharge:
    """A charge or a credit that a clerk posts falls due with the next bill."""
    text = f"{posted.description}: {dollars(posted.amount)}."
    return OtherCharge(amount=posted.amount, label=posted.description, text=text)


@rule(reading=OURS)
def find_waived_charges(waived: ChargeWaived, history: History, now: Now) -> WaiverSought:
    """A waiver names the charges of one code and date, and takes all that is left of them."""
    charges = tuple(
        less_waivers(each, history)
        for each in waivable_charges(history, now.account)
        if (each.code, each.date) == (waived.code, waived.charge_date)
    )
    left = total([charge.left for charge in charges])
    return WaiverSought(charges=charges, amount=waived.amount or left, why=waived.note)


@rule(when=[WaiverSought.where(found=0)])
def refuse_waiver_of_unknown_charge(waived: ChargeWaived, history: History, now: Now) -> NoReturn:
    """Only a charge that was made can be waived."""
    made = list(waivable_charges(history, now.account))
    dates = sorted({each.date for each in made if each.code == waived.code})[-_DATES_SUGGESTED:]
    codes = sorted({each.code for each in made})
    mend = did_you_mean(waived.code, codes) if codes else "It has no charge to waive."
    raise refusal(
        "charge_date" if dates else "code",
        f"the account has no charge with the code {waived.code} dated {waived.charge_date}",
        f"The latest are dated {', '.join(map(str, dates))}." if dates else mend,
    )


@rule(when=[WaiverSought.where(left=0)])
def refuse_second_waiver(waived: ChargeWaived) -> NoReturn:
    """No charge is taken back twice."""
    raise refusal(
        "amount",
        f"the {waived.code} of {waived.charge_date} is already waived or reversed in full",
        "Remove this event, or use charge_posted for a further credit.",
    )


@rule(when=[WaiverSought.where(amount=above(OWN.left))])
def refuse_waiver_beyond_charge(waived: ChargeWaived, sought: WaiverSought) -> NoReturn:
    """No more is waived than is left of the charge."""
    raise refusal(
        "amount",
        f"{sought.amount} is more than the {sought.left} that is left of the {waived.code} of "
        f"{waived.charge_date}",
        "Lower it, or leave it out to waive all that is left.",
    )


@rule(reading=OURS)
def waive_charges(sought: WaiverSought, history: History) -> Iterator[Waiver | Keep]:
    """A waiver credits the charges that it names, paid or not, and settles them first."""
    rest = sought.amount
    for charge in sought.charges:
        if amount := min(rest, charge.left):
            rest -= amount
            name = f"{charge.code.replace('_', ' ')} of {spoken(charge.date)}"
            why = f" ({sought.why})" if sought.why else ""
            text = f"Waiver of the {name}: {dollars(amount)} off{why}."
            yield Waiver(
                amount=-amount, reverses=charge.outcome, charge=charge, label=name, text=text
            )
            earlier = history.get(WaiverRecord, charge.outcome)
            waived = amount + (earlier.amount if earlier else ZERO)
            yield Keep(WaiverRecord(outcome=charge.outcome, amount=waived))
