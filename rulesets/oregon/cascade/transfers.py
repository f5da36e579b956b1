"""Moving a balance from the customer's earlier account, and what that does to an agreement."""

from collections.abc import Iterator
from datetime import date

from meterlaw.engine.rules import Now, Parameters, Utility, rule
from meterlaw.facts.base import Drop, Keep
from meterlaw.facts.billing.account import Account
from meterlaw.facts.billing.agreements import (
    BalanceTransfer,
    BalanceTransferDecision,
    NewTerms,
    PaymentArrangementDecision,
    Respread,
    TimePaymentTerms,
    TransferNotice,
    TransfersAwaitingTerms,
    TransfersDeferred,
)
from meterlaw.facts.billing.ledger import Ledger, Posted
from meterlaw.facts.conditions import LAW, above, at_least, below, other_than
from meterlaw.facts.dates import spoken
from meterlaw.facts.events import Payment, PriorBalanceFound
from meterlaw.facts.money import dollars, total
from meterlaw.rulesets.common.agreements.installments import agree
from meterlaw.rulesets.common.letter_frame import letter

_CLAUSE = "transfers"
_MONTHS = "The months remaining are the installments not yet billed."
_TO_SPREAD = {"installment_past_due": False, "transferred": above(0)}


@rule(clause=_CLAUSE, when=[PriorBalanceFound.where(state=other_than("OR"))])
def refuse_other_state(found: PriorBalanceFound) -> BalanceTransferDecision:
    """Only a balance for Oregon service can be moved."""
    return BalanceTransferDecision(
        result="ineligible",
        reason="not_oregon_service",
        text=f"The balance of {dollars(found.amount)} is for service in {found.state}, not Oregon.",
    )


@rule(clause=_CLAUSE, when=[PriorBalanceFound.where(state="OR")])
def give_transfer_notice(
    found: PriorBalanceFound, utility: Utility, now: Now
) -> Iterator[BalanceTransferDecision | TransferNotice]:
    """Before a balance is moved, the customer is told its amount, period and address."""
    amount = dollars(found.amount)
    yield BalanceTransferDecision(
        result="eligible", text=f"The Oregon balance of {amount} may be moved to this account."
    )
    yield TransferNotice(
        amount=found.amount,
        period_start=found.period_start,
        period_end=found.period_end,
        address=found.address,
        text=letter(
            utility,
            now,
            "Transfer of an earlier balance",
            f"You owe {amount} on your earlier account, for service at {found.address} from "
            f"{spoken(found.period_start)} to {spoken(found.period_end)}. We are transferring "
            "that amount to this account.",
            f"If you dispute it, tell us. You may also complain to the {utility.commission}.",
        ),
    )


@rule(clause=_CLAUSE, reading="The balance moves on the day of its notice.")
def transfer_balance(notice: TransferNotice) -> BalanceTransfer:
    """The balance is charged to the current account."""
    return BalanceTransfer(
        amount=notice.amount,
        text=f"Balance transferred from an earlier account: {dollars(notice.amount)}.",
    )


def _respread(ledger: Ledger, transfers: tuple[str, ...], today: date) -> Respread:
    return Respread(
        ledger=ledger,
        transfers=transfers,
        transferred=total([due.amount for due in ledger.transfers(transfers)]),
        installments_left=ledger.agreement.left if ledger.agreement else 0,
        installment_past_due=any(due.installment for due in ledger.past_due_items(today)),
    )


@rule(clause=_CLAUSE, when=[BalanceTransfer, Ledger.where(under_agreement=True)])
def add_transfer_to_agreement(
    posted: Posted, waiting: TransfersAwaitingTerms | None, now: Now
) -> Respread:
    """A transfer to an account that has an agreement is to be paid under it."""
    return _respread(posted.ledger, (*(waiting.events if waiting else ()), now.event), now.date)


@rule(clause=_CLAUSE, when=[Payment])
def retry_transfer_after_payment(
    posted: Posted, waiting: TransfersAwaitingTerms, now: Now
) -> Respread:
    """Each payment may clear the installments that held up new terms."""
    return _respread(posted.ledger, waiting.events, now.date)


@rule(clause=_CLAUSE, when=[BalanceTransfer, Respread.where(installment_past_due=True)])
def await_past_due_installments(respread: Respread) -> Iterator[PaymentArrangementDecision | Keep]:
    """Past-due installments must be paid before the agreement is adjusted."""
    yield PaymentArrangementDecision(
        result="ineligible",
        reason="installment_past_due",
        text="The transfer stands, but the agreement is not adjusted until its past-due "
        "installments are paid.",
    )
    yield Keep(TransfersAwaitingTerms(events=respread.transfers))


@rule(clause=_CLAUSE, when=[Respread.where(installment_past_due=False)])
def stop_awaiting_terms(waiting: TransfersAwaitingTerms) -> Drop:
    """Once no installment is past due, nothing holds up the new terms."""
    return Drop(waiting)


@rule(
    clause=_CLAUSE,
    when=[Respread.where(installments_left=at_least(LAW.installments_to_keep_term), **_TO_SPREAD)],
    reading=_MONTHS,
)
def keep_agreement_term(respread: Respread) -> NewTerms:
    """With six or more installments left, the agreement keeps its term."""
    return NewTerms(months=respread.installments_left)


@rule(
    clause=_CLAUSE,
    when=[Respread.where(installments_left=below(LAW.installments_to_keep_term), **_TO_SPREAD)],
    reading=_MONTHS,
)
def recalculate_agreement(law: Parameters) -> NewTerms:
    """With fewer left, the agreement is spread over a year."""
    return NewTerms(months=law.recalculated_months)


@rule(clause=_CLAUSE)
def respread_agreement(
    respread: Respread, terms: NewTerms, utility: Utility, now: Now
) -> Iterator[TimePaymentTerms | TransfersDeferred]:
    """What is not yet billed, and the transfer, are spread over the new term."""
    joined = TransfersDeferred(
        transfers=respread.transfers, amount=respread.transferred, months=terms.months
    )
    lead = f"We have added the transferred {dollars(respread.transferred)} to your agreement."
    return agree(joined, respread.ledger, lead, utility, now)


@rule(clause=_CLAUSE, when=[NewTerms, Account.where(medical_certificate=True)])
def refer_medical_certificate() -> PaymentArrangementDecision:
    """A customer with a medical certificate may be given easier terms."""
    return PaymentArrangementDecision(
        result="review",
        reason="medical_certificate",
        text="The customer has a medical certificate, so a person should consider easier terms.",
    )
