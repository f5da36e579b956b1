"""Time-payment agreements: deferring a balance, and asking for it in installments."""

from collections.abc import Iterator
from typing import NoReturn, TypeVar

from meterlaw.engine.rules import Now, Utility, rule
from meterlaw.facts.billing.agreements import (
    Deferral,
    Installment,
    NewAgreement,
    Spreading,
    TimePaymentTerms,
)
from meterlaw.facts.billing.bills import Billing
from meterlaw.facts.billing.ledger import Ledger
from meterlaw.facts.conditions import OWN, TODAY, above, at_most, other_than
from meterlaw.facts.errors import refusal
from meterlaw.facts.events import TimePaymentAgreed
from meterlaw.facts.money import cents, dollars
from meterlaw.rulesets.common.letter_frame import counted, letter

_Terms = TypeVar("_Terms", bound=Spreading)
_TERMS = "The text gives no terms, so we spread the amount evenly over the months agreed."


def agree(
    terms: _Terms, ledger: Ledger, lead: str, utility: Utility, now: Now
) -> Iterator[TimePaymentTerms | _Terms]:
    """Enter new terms, and tell the customer."""
    amount, months = terms.tried_on(ledger, now.event, now.date).deferred, terms.months
    installment = cents(amount / months)
    yield TimePaymentTerms(
        amount=installment,
        months=months,
        working=f"{dollars(amount)} deferred ÷ {months} = {dollars(installment)}",
        text=letter(
            utility,
            now,
            "Your time-payment agreement",
            f"{lead} You will pay {dollars(amount)} in {counted(months, 'installment')} of "
            f"{dollars(installment)}, one with each bill and on top of its new charges. "
            "The last installment takes up whatever is left.",
        ),
    )
    yield terms


@rule()
def measure_deferral(agreed: TimePaymentAgreed, ledger: Ledger) -> Deferral:
    """An agreement covers the amount named, or else the account's whole balance."""
    owed = ledger.balance
    return Deferral(amount=agreed.amount or owed, owed=owed, months=agreed.months)


@rule(when=[Deferral.where(owed=at_most(0))])
def refuse_deferral_of_nothing() -> NoReturn:
    """There is nothing to defer on an account that owes nothing."""
    raise refusal("amount", "the account owes nothing to defer", "Check the date and the account.")


@rule(when=[Deferral.where(owed=above(0), amount=above(OWN.owed))])
def refuse_deferral_beyond_balance(deferral: Deferral) -> NoReturn:
    """No more can be deferred than is owed."""
    raise refusal(
        "amount",
        f"{deferral.amount} is more than the {deferral.owed} that the account owes",
        "Lower it, or leave it out to defer the whole balance.",
    )


@rule(when=[Deferral.where(amount=[above(0), at_most(OWN.owed)])], reading=_TERMS)
def make_agreement(
    deferral: Deferral, ledger: Ledger, utility: Utility, now: Now
) -> Iterator[TimePaymentTerms | NewAgreement]:
    """The oldest charges are deferred, and the agreement replaces any earlier one."""
    terms = NewAgreement(amount=deferral.amount, months=deferral.months)
    lead = (
        "This replaces your earlier agreement."
        if ledger.under_agreement
        else "We have agreed terms."
    )
    return agree(terms, ledger, lead, utility, now)


@rule(when=[Billing.where(final=True), Ledger.where(deferred=above(0))], reading=_TERMS)
def ask_rest_of_agreement(ledger: Ledger) -> Installment:
    """A final bill asks for all that is still deferred."""
    return Installment(amount=ledger.deferred, working=f"the remaining {dollars(ledger.deferred)}")


@rule(
    when=[
        Billing.where(final=False),
        Ledger.where(deferred=above(0), last_installment=other_than(TODAY)),
    ],
    reading=_TERMS,
)
def ask_installment(ledger: Ledger) -> Installment:
    """Each billing day asks for one installment, and the last takes the remainder."""
    terms, left = ledger.agreement, ledger.deferred
    if terms is None or terms.left <= 1 or left <= terms.installment:
        return Installment(amount=left, working=f"the remaining {dollars(left)}")
    working = f"{dollars(terms.installment)} of the {dollars(left)} still deferred"
    return Installment(amount=terms.installment, working=working)
