"""Moving a balance from the customer's earlier account, and what that does to an agreement."""

from collections.abc import Iterator
from datetime import date

from meterlaw.engine.rules import Letter, Letters, Now, Parameters, rule
from meterlaw.facts.base import Drop, Keep
from meterlaw.facts.billing.account import Account
from meterlaw.facts.billing.agreements import (
    PaymentArrangementDecision,
    TimePaymentTerms,
    deferred_under,
)
from meterlaw.facts.billing.ledger import Ledger, Posted
from meterlaw.facts.billing.transfers import (
    BalanceTransfer,
    BalanceTransferDecision,
    NewTerms,
    Respread,
    TransferNotice,
    TransfersAwaitingTerms,
    TransfersDeferred,
)
from meterlaw.facts.conditions import LAW, above, at_least, below, other_than
from meterlaw.facts.events import CountsPayment, PriorBalanceFound
from meterlaw.facts.money import ZERO, cents, dollars, total

NOTICE = Letter(
    __file__, "transfer_notice", required=["amount", "period_start", "period_end", "address"]
)
TERMS = Letter(
    __file__,
    "terms_after_transfer",
    required=["transferred", "deferred", "months", "installment"],
    optional=["base"],
)
_SAME_DAY = "The balance moves on the day of its notice."
_MONTHS = "The months remaining are the installments not yet billed."
_TO_SPREAD = {"installment_past_due": False, "transferred": above(0)}


@rule(when=[PriorBalanceFound.where(state=other_than("OR"))])
def refuse_other_state(found: PriorBalanceFound) -> BalanceTransferDecision:
    """Only a balance for Oregon service can be moved."""
    return BalanceTransferDecision(
        result="ineligible",
        reason="not_oregon_service",
        text=f"The balance of {dollars(found.amount)} is for service in {found.state}, not Oregon.",
    )


@rule(when=[PriorBalanceFound.where(state="OR")])
def give_transfer_notice(
    found: PriorBalanceFound, write: Letters
) -> Iterator[BalanceTransferDecision | TransferNotice]:
    """Before a balance is moved, the customer is told its amount, period and address."""
    yield BalanceTransferDecision(
        result="eligible",
        text=f"The Oregon balance of {dollars(found.amount)} may be moved to this account.",
    )
    particulars = {name: getattr(found, name) for name in NOTICE.required}
    yield TransferNotice(**particulars, text=write(NOTICE, **particulars))


def _transfer(notice: TransferNotice) -> BalanceTransfer:
    text = f"Balance transferred from an earlier account: {dollars(notice.amount)}."
    return BalanceTransfer(amount=notice.amount, text=text)


@rule(when=[Ledger.where(under_agreement=False)], reading=_SAME_DAY)
def transfer_balance(notice: TransferNotice) -> BalanceTransfer:
    """The balance is charged to the current account."""
    return _transfer(notice)


@rule(when=[Ledger.where(under_agreement=True)], reading=_SAME_DAY)
def transfer_balance_for_agreement(notice: TransferNotice) -> BalanceTransfer:
    """Under an agreement the balance stays out of any budget plan, to join the agreement."""
    return _transfer(notice).but(outside_plan=True)


def _respread(ledger: Ledger, transfers: tuple[str, ...], today: date) -> Respread:
    newest = next(reversed(ledger.running_agreements), None)
    unbilled = deferred_under(newest, ledger.dues) if newest else ZERO
    if newest and newest.base is not None:
        unbilled = (newest.installment - newest.base) * newest.left
    return Respread(
        transfers=transfers,
        transferred=total([due.amount for due in ledger.transfers(transfers)]),
        agreement=newest,
        unbilled=unbilled,
        installment_past_due=any(due.installment for due in ledger.past_due_items(today)),
    )


@rule(when=[BalanceTransfer.where(outside_plan=True)], reading="It joins the newest of several.")
def add_transfer_to_agreement(
    posted: Posted, waiting: TransfersAwaitingTerms | None, now: Now
) -> Respread:
    """A transfer to an account that has an agreement is to be paid under it."""
    return _respread(posted.ledger, (*(waiting.events if waiting else ()), now.event), now.date)


@rule(when=[CountsPayment])
def retry_transfer_after_payment(
    posted: Posted, waiting: TransfersAwaitingTerms, now: Now
) -> Respread:
    """Each payment may clear the installments that held up new terms."""
    return _respread(posted.ledger, waiting.events, now.date)


@rule(when=[BalanceTransfer, Respread.where(installment_past_due=True)])
def await_past_due_installments(respread: Respread) -> Iterator[PaymentArrangementDecision | Keep]:
    """Past-due installments must be paid before the agreement is adjusted."""
    yield PaymentArrangementDecision(
        result="ineligible",
        reason="installment_past_due",
        text="The transfer stands, but the agreement is not adjusted until its past-due "
        "installments are paid.",
    )
    yield Keep(TransfersAwaitingTerms(events=respread.transfers))


@rule(when=[Respread.where(installment_past_due=False)])
def stop_awaiting_terms(waiting: TransfersAwaitingTerms) -> Drop:
    """Once no installment is past due, nothing holds up the new terms."""
    return Drop(waiting)


@rule(
    when=[Respread.where(installments_left=at_least(LAW.installments_to_keep_term), **_TO_SPREAD)],
    reading=_MONTHS,
)
def keep_agreement_term(respread: Respread) -> NewTerms:
    """With six or more installments left, the agreement keeps its term."""
    return NewTerms(months=respread.installments_left)


@rule(
    when=[Respread.where(installments_left=below(LAW.installments_to_keep_term), **_TO_SPREAD)],
    reading=_MONTHS,
)
def recalculate_agreement(law: Parameters) -> NewTerms:
    """With fewer left, the agreement is spread over a year."""
    return NewTerms(months=law.recalculated_months)


@rule(reading="A levelized plan keeps its amount for a month's service on top of that.")
def respread_agreement(
    respread: Respread, terms: NewTerms, write: Letters
) -> Iterator[TimePaymentTerms | TransfersDeferred]:
    """What is not yet billed, and the transfer, are spread over the new term."""
    agreement, moved, months = respread.agreement, respread.transferred, terms.months
    deferred, base = respread.unbilled + moved, agreement.base if agreement else None
    installment = cents(deferred / months) + (base or ZERO)
    figures = {"transferred": moved, "deferred": deferred, "months": months, "base": base}
    yield TimePaymentTerms(
        amount=installment,
        months=months,
        working=f"{dollars(deferred)} deferred ÷ {months} = {dollars(cents(deferred / months))}",
        text=write(TERMS, installment=installment, **figures),
    )
    yield TransfersDeferred(
        transfers=respread.transfers,
        amount=moved,
        number=agreement.number if agreement else None,
        installment=installment,
        months=months,
    )


@rule(when=[NewTerms, Account.where(medical_certificate=True)])
def refer_medical_certificate() -> PaymentArrangementDecision:
    """A customer with a medical certificate may be given easier terms."""
    return PaymentArrangementDecision(
        result="review",
        reason="medical_certificate",
        text="The customer has a medical certificate, so a person should consider easier terms.",
    )
