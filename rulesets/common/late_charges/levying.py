"""The late charge: what it falls on, what it comes to, and when there is none."""

from collections.abc import Iterator
from datetime import date
from decimal import Decimal

from meterlaw.engine.rules import Now, Parameters, Prices, rule
from meterlaw.facts.base import Citing, Keep
from meterlaw.facts.billing.bills import Billing
from meterlaw.facts.billing.books import oldest_first
from meterlaw.facts.billing.hindsight import LateChargeRecord, Queued
from meterlaw.facts.billing.lateness import (
    Arrears,
    Excepted,
    LateBase,
    LateChargeForgone,
    LateExemption,
    LatePaymentDecision,
    LateThreshold,
    LeastLateCharge,
    Overdue,
    Spared,
    StatutoryRate,
    Unpaid,
)
from meterlaw.facts.billing.ledger import Due, Ledger
from meterlaw.facts.billing.lines import LatePaymentCharge
from meterlaw.facts.billing.plans import PlanEnding
from meterlaw.facts.conclusions import weightiest
from meterlaw.facts.conditions import (
    LAW,
    OWN,
    TODAY,
    above,
    after,
    at_most,
    before,
    below,
    days_before,
    on_or_after,
)
from meterlaw.facts.dates import spoken
from meterlaw.facts.money import PERCENT, ZERO, dollars, total


@rule(when=[Billing, Ledger.where(unpaid_since=before(TODAY))])
def find_arrears(ledger: Ledger, now: Now) -> Iterator[Arrears | Unpaid]:
    """Payments made by the billing day count before the bill looks at what is unpaid."""
    past_due = ledger.past_due(now.date)
    yield Arrears(
        past_due=past_due,
        under_agreement=ledger.under_agreement,
        working=f"earlier bills are not paid in full, and {dollars(past_due)} is past due",
    )
    previous = ledger.bill_before if ledger.last_bill in (None, now.date) else ledger.last_bill
    for item, due in enumerate(sorted(ledger.dues, key=oldest_first)):
        yield Unpaid(
            item=item,
            kind=due.kind,
            amount=due.amount,
            billed=due.billed or date.max,
            due=due.due or date.max,
            overdue_after=due.first_due or due.due or date.max,
            installment=due.installment,
            previous_bill=previous or date.min,
        )


@rule(
    when=[Unpaid.where(overdue_after=on_or_after(TODAY))],
    reading="What was deferred before it was overdue is so only as its installments fall past due.",
)
def spare_what_is_not_overdue(unpaid: Unpaid) -> Spared:
    """Only what was due before the bill's date bears a late charge."""
    return Spared(item=unpaid.item, working=f"{dollars(unpaid.amount)} is not overdue")


@rule(when=[Arrears], unless=[LateChargeForgone])
def measure_late_base(
    ledger: Ledger,
    spared: list[Spared],
    thresholds: list[LateThreshold],
    floors: list[LeastLateCharge],
    plan_ending: PlanEnding | None,
) -> Overdue:
    """A late charge falls on all that is unpaid and that no rule spares."""
    dues, passed = sorted(ledger.dues, key=oldest_first), {each.item for each in spared}
    items = tuple(due for item, due in enumerate(dues) if item not in passed)
    overdue = total([due.amount for due in items])
    ceiling = ledger.balance - total([due.amount for due in dues if due.kind == "ess"])
    base = LateBase(
        amount=overdue,
        overdue=overdue,
        ceiling=ceiling,
        threshold=max((each.amount for each in thresholds), default=ZERO),
        least=max((each.amount for each in floors), default=ZERO),
        last_late_charge=ledger.last_late_charge,
        items=items,
        on_plan=ledger.plan_balance is not None and not plan_ending,
        queue=tuple(Queued.of(due, item not in passed) for item, due in enumerate(dues)),
        working=_by_bill(items),
    )
    return Overdue(base=base)


@rule(when=[Overdue.where(amount=at_most(OWN.ceiling))])
def take_all_that_is_overdue(overdue: Overdue) -> LateBase:
    """The base of the charge is what is overdue."""
    return overdue.base


def _by_bill(items: tuple[Due, ...]) -> str:
    amounts: dict[str, Decimal] = {}
    for due in items:
        paper = "correction" if due.kind == "correction" else "bill"
        source = f" from the {paper} of {spoken(due.billed)}" if due.billed else ""
        amounts[source] = amounts.get(source, ZERO) + due.amount
    if not amounts:
        return "nothing unpaid can bear a charge"
    return f"unpaid: {' + '.join(dollars(amount) + of for of, amount in amounts.items())}"


@rule(when=[LateBase.where(overdue=0), Excepted], optional=True)
def spare_all_arrears(exceptions: list[Excepted]) -> Iterator[LateExemption | Citing]:
    """Where an exception leaves nothing to charge on, the account is exempt."""
    exemptions = {LateExemption(reason=each.reason, text=each.text): each for each in exceptions}
    exemption = weightiest(exemptions)
    yield Citing(exemptions[exemption])
    yield exemption


@rule(when=[LateThreshold, LateBase.where(amount=below(OWN.threshold))], optional=True)
def exempt_small_balance(
    base: LateBase, thresholds: list[LateThreshold]
) -> Iterator[LateExemption | Citing]:
    """An account whose past-due balance is under the threshold pays no late charge."""
    yield Citing(max(thresholds, key=lambda each: each.amount))
    yield LateExemption(
        reason="small_balance",
        text=f"The past-due balance of {dollars(base.amount)} is under {dollars(base.threshold)}.",
    )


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
    record = LateChargeRecord(
        outcome=now.outcome_id(LatePaymentCharge.code),
        event=now.event,
        date=now.date,
        amount=ZERO,
        queue=base.queue,
        numerator=numerator,
        denominator=denominator,
        threshold=base.threshold,
        least=base.least,
        ceiling=base.ceiling,
        on_plan=base.on_plan,
    )
    amount, floor = record.worked_out, f", at least {dollars(base.least)}" if base.least else ""
    label = f"Late payment charge: {rate} of {dollars(base.amount)}{floor}"
    yield LatePaymentCharge(
        amount=amount, base=base.amount, label=label, text=f"{label} = {dollars(amount)}."
    )
    if amount:
        yield Keep(record.but(amount=amount))
