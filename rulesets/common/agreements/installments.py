"""What each bill asks of the running agreements."""

from collections.abc import Iterator

from meterlaw.engine.rules import rule
from meterlaw.facts.billing.agreements import (
    Installment,
    InstallmentAskedLately,
    RunningAgreement,
    deferred_under,
)
from meterlaw.facts.billing.bills import Billing
from meterlaw.facts.billing.ledger import Ledger
from meterlaw.facts.conditions import LAW, TODAY, above, after, at_most, days_before
from meterlaw.facts.dates import spoken
from meterlaw.facts.money import dollars
from meterlaw.facts.phrases import counted
from meterlaw.rulesets.common.agreements.terms import EVENLY


@rule(when=[Billing, Ledger.where(under_agreement=True)])
def list_agreements(ledger: Ledger) -> Iterator[RunningAgreement]:
    """A bill looks at each agreement on its own."""
    for each in ledger.running_agreements:
        deferred = deferred_under(each, ledger.dues)
        yield RunningAgreement(
            agreement=each.number,
            deferred=deferred,
            installment=each.installment,
            left=each.left,
            levelized=each.base is not None,
            last_billed=each.last_billed,
            working=f"{dollars(deferred)} is deferred, with "
            f"{counted(each.left, 'installment')} not yet billed",
        )


@rule(
    when=[
        RunningAgreement.where(last_billed=after(days_before(TODAY, LAW.days_between_asks))),
    ],
    reading="An installment is asked once a month, however often the account is billed.",
)
def hold_back_installment(running: RunningAgreement, billing: Billing) -> InstallmentAskedLately:
    """A bill that comes soon after one that asked for an installment does not ask again."""
    last = spoken(running.last_billed or billing.date)
    return InstallmentAskedLately(
        agreement=running.agreement, working=f"the bill of {last} asked for one"
    )


@rule(
    when=[Billing.where(final=False), RunningAgreement.where(levelized=False, left=above(1))],
    unless=[InstallmentAskedLately],
    reading=EVENLY,
)
def ask_installment(running: RunningAgreement) -> Installment:
    """Each month's bill asks for one installment."""
    amount = min(running.installment, running.deferred)
    working = f"{dollars(amount)} of the {dollars(running.deferred)} still deferred"
    return Installment(number=running.agreement, amount=amount, working=working)


def _remainder(running: RunningAgreement) -> Installment:
    working = f"the remaining {dollars(running.deferred)}"
    return Installment(number=running.agreement, amount=running.deferred, working=working)


@rule(
    when=[Billing.where(final=False), RunningAgreement.where(levelized=False, left=at_most(1))],
    unless=[InstallmentAskedLately],
    reading=EVENLY,
)
def ask_last_installment(running: RunningAgreement) -> Installment:
    """The last installment takes the remainder."""
    return _remainder(running)


@rule(when=[Billing.where(final=True), RunningAgreement.where(levelized=False)], reading=EVENLY)
def ask_rest_of_agreement(running: RunningAgreement) -> Installment:
    """A final bill asks for all that is still deferred."""
    return _remainder(running)
