"""Making a time-payment agreement: how much it may defer, and what becomes of earlier ones."""

from collections.abc import Iterator
from decimal import Decimal
from typing import NoReturn

from meterlaw.engine.rules import Letter, Letters, rule
from meterlaw.facts.billing.agreements import (
    AgreementRequestDecision,
    Deferral,
    NewAgreement,
    SideBySide,
    TimePaymentTerms,
)
from meterlaw.facts.billing.ledger import Ledger
from meterlaw.facts.conditions import GIVEN, OWN, above, at_most
from meterlaw.facts.errors import refusal
from meterlaw.facts.events import TimePaymentAgreed
from meterlaw.facts.money import cents, dollars

EVENLY = "The text gives no terms, so we spread the amount evenly over the months agreed."
_OWED = "What is owed is the larger of the balance and all that is asked for and unpaid."

TERMS = Letter(
    __file__,
    "time_payment_terms",
    required=["deferred", "months", "installment"],
    optional=["replaces", "beside"],
)


def whole_debt(ledger: Ledger) -> Deferral:
    """A plan customer whose balance is a credit can still defer what has been asked for."""
    balance, asked = ledger.balance, ledger.asked
    return Deferral(amount=balance if balance > 0 else asked, owed=max(balance, asked))


@rule(when=[TimePaymentAgreed.where(plan=None)], reading=_OWED)
def measure_deferral(agreed: TimePaymentAgreed, ledger: Ledger) -> Deferral:
    """An agreement covers the amount named, or else the account's whole balance."""
    whole = whole_debt(ledger).but(months=agreed.months)
    if agreed.amount is None:
        return whole
    outside = max(ledger.unagreed, ledger.asked) if ledger.running_agreements else None
    return whole.but(amount=agreed.amount, outside=outside)


@rule(when=[Deferral.where(owed=at_most(0))])
def refuse_deferral_of_nothing() -> NoReturn:
    """There is nothing to defer on an account that owes nothing."""
    raise refusal("amount", "the account owes nothing to defer", "Check the date and the account.")


@rule(when=[Deferral.where(amount=above(OWN.owed))])
def refuse_deferral_beyond_balance(deferral: Deferral) -> NoReturn:
    """No more can be deferred than is owed."""
    raise refusal(
        "amount",
        f"{deferral.amount} is more than the {deferral.owed} that the account owes",
        "Lower it, or leave it out to defer the whole balance.",
    )


@rule(
    when=[Deferral.where(amount=at_most(OWN.outside))],
    reading="Installments already billed count as owed outside their agreement.",
)
def run_agreements_side_by_side(deferral: Deferral) -> SideBySide:
    """An agreement for no more than is owed outside the running ones runs beside them."""
    outside = dollars(deferral.outside or Decimal(0))
    return SideBySide(working=f"{dollars(deferral.amount)} is within the {outside} owed outside")


@rule(when=[Deferral.where(months=GIVEN)], reading=EVENLY)
def make_agreement(
    deferral: Deferral, beside: SideBySide | None, ledger: Ledger, write: Letters
) -> Iterator[TimePaymentTerms | NewAgreement]:
    """The oldest charges are deferred. An agreement that is not beside others replaces them."""
    amount, months = deferral.amount, deferral.months or 1
    installment = cents(amount / months)
    yield TimePaymentTerms(
        amount=installment,
        months=months,
        working=f"{dollars(amount)} deferred ÷ {months} = {dollars(installment)}",
        text=write(
            TERMS,
            deferred=amount,
            months=months,
            installment=installment,
            replaces=ledger.under_agreement and not beside,
            beside=beside is not None,
        ),
    )
    yield NewAgreement(amount=amount, installment=installment, months=months, replaces=not beside)


@rule(when=[TimePaymentAgreed.where(plan=GIVEN)])
def no_forms_of_agreement(agreed: TimePaymentAgreed) -> AgreementRequestDecision:
    """The arrearage and levelized plans are Oregon's."""
    return AgreementRequestDecision(
        result="ineligible",
        reason="no_provision",
        text=f"The tariff's billing rule has no provision for the {agreed.plan} plan. "
        "Installments over a number of months can be agreed instead.",
    )


RULES = (
    *(measure_deferral, refuse_deferral_of_nothing, refuse_deferral_beyond_balance),
    *(run_agreements_side_by_side, make_agreement),
)
