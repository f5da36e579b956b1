"""The late charge: what it falls on, what it comes to, and when there is none."""

from collections.abc import Iterator
from datetime import date
from decimal import Decimal

from meterlaw.engine.rules import Now, Parameters, Prices, rule
from meterlaw.facts.base import Citing, Keep
from meterlaw.facts.billing.bills import Billing
from meterlaw.facts.billing.books import oldest_first
from meterlaw.facts.billing.lateness import (
    Arrears,
    LateBase,
    LateChargeForgone,
    LateChargeRecord,
    LateExemption,
    LatePaymentDecision,
    LateThreshold,
    Narrowing,
    Queued,
    StatutoryRate,
)
from meterlaw.facts.billing.ledger import Due, Ledger
from meterlaw.facts.billing.lines import LatePaymentCharge
from meterlaw.facts.billing.plans import PlanEnding
from meterlaw.facts.conclusions import weightiest
from meterlaw.facts.conditions import LAW, TODAY, above, after, before, days_before
from meterlaw.facts.dates import spoken
from meterlaw.facts.money import PERCENT, ZERO, cents, dollars, total


@rule(when=[Billing, Ledger.where(unpaid_since=before(TODAY))])
def find_arrears(ledger: Ledger, now: Now) -> Arrears:
    """Payments made by the billing day count before the bill looks at what is unpaid."""
    past_due = ledger.past_due(now.date)
    return Arrears(
        past_due=past_due,
        under_agreement=ledger.under_agreement,
        previous_bill=ledger.bill_before if ledger.last_bill == now.date else ledger.last_bill,
        working=f"earlier bills are not paid in full, and {dollars(past_due)} is past due",
    )


def _chargeable(due: Due, today: date, narrowings: list[Narrowing]) -> bool:
    return (
        due.kind != "ess"
        and due.overdue(today)
        and all(narrowing.admits(due, today) for narrowing in narrowings)
    )


def _queued(due: Due, chargeable: bool) -> Queued:
    late_charge_of = due.event if due.kind == "late_charge" else None
    return Queued(amount=due.amount, chargeable=chargeable, late_charge_of=late_charge_of)


@rule(when=[Arrears], unless=[LateChargeForgone])
def measure_late_base(
    ledger: Ledger,
    narrowings: list[Narrowing],
    threshold: LateThreshold | None,
    plan_ending: PlanEnding | None,
    now: Now,
) -> LateBase:
    """A late charge falls on the company's charges that were due before today and are unpaid."""
    queue = [
        (due, _chargeable(due, now.date, narrowings))
        for due in sorted(ledger.dues, key=oldest_first)
    ]
    items = tuple(due for due, chargeable in queue if chargeable)
    by_bill: dict[date, Decimal] = {}
    for due in items:
        by_bill[due.billed or now.date] = by_bill.get(due.billed or now.date, ZERO) + due.amount
    terms = [f"{dollars(amount)} from the bill of {spoken(day)}" for day, amount in by_bill.items()]
    return LateBase(
        amount=total(by_bill.values()),
        threshold=threshold.amount if threshold else ZERO,
        last_late_charge=ledger.last_late_charge,
        items=items,
        on_plan=ledger.plan_balance is not None and not plan_ending,
        queue=tuple(_queued(due, chargeable) for due, chargeable in queue),
        working=f"unpaid: {' + '.join(terms)}" if terms else "nothing unpaid can bear a charge",
    )


@rule(when=[LateBase.where(amount=0)], optional=True)
def spare_all_arrears(narrowing: Narrowing) -> Iterator[LateExemption | Citing]:
    """Where an exception leaves nothing to charge on, the account is exempt."""
    yield Citing(narrowing)
    yield LateExemption(reason=narrowing.reason, text=narrowing.text)


@rule(
    when=[
        LateBase.where(
            amount=above(0),
            last_late_charge=after(days_before(TODAY, LAW.days_between_late_charges)),
        )
    ],
    reading="The charge is monthly, so none follows hard on the last.",
)
def space_late_charges(base: LateBase, law: Parameters, now: Now) -> LateExemption:
    """A late charge is not made again until enough days have passed."""
    return LateExemption(
        reason="too_soon",
        text=f"The last one was made on {spoken(base.last_late_charge or now.date)}, "
        f"less than {law.days_between_late_charges} days ago.",
    )


@rule(when=[LateExemption], unless=[LateChargeForgone])
def exempt_from_late_charge(
    exemptions: list[LateExemption],
) -> Iterator[LatePaymentDecision | Citing]:
    """An exempt account is told why it bears no late charge."""
    exemption = weightiest(exemptions)
    yield Citing(exemption)
    yield LatePaymentDecision(
        result="ineligible",
        reason=exemption.reason,
        text=f"No late payment charge is made. {exemption.text}",
    )


@rule(when=[LateBase.where(amount=above(0))], unless=[LateExemption, StatutoryRate])
def charge_late_payment(
    base: LateBase, prices: Prices, now: Now
) -> Iterator[LatePaymentCharge | Keep]:
    """The late charge is the filed percentage of what is unpaid."""
    percent = prices.required("late_payment_percent")
    return late_charge(base, percent, PERCENT, f"{percent}%", now)


def late_charge(
    base: LateBase, numerator: Decimal, denominator: int, rate: str, now: Now
) -> Iterator[LatePaymentCharge | Keep]:
    amount = cents(base.amount * numerator / denominator)
    label = f"Late payment charge: {rate} of {dollars(base.amount)}"
    yield LatePaymentCharge(
        amount=amount, base=base.amount, label=label, text=f"{label} = {dollars(amount)}."
    )
    if amount:
        yield Keep(
            LateChargeRecord(
                outcome=now.outcome_id(LatePaymentCharge.code),
                event=now.event,
                date=now.date,
                amount=amount,
                queue=base.queue,
                numerator=numerator,
                denominator=denominator,
                threshold=base.threshold,
                on_plan=base.on_plan,
            )
        )
