"""Paying out a credit."""

from collections.abc import Iterator

from meterlaw.engine.rules import rule
from meterlaw.facts.base import Citing
from meterlaw.facts.billing.bills import RefundDue
from meterlaw.facts.billing.entries import RefundRequestDecision
from meterlaw.facts.billing.ledger import Ledger, Posted
from meterlaw.facts.billing.statements import CreditRefund
from meterlaw.facts.conditions import above, at_least, below
from meterlaw.facts.events import RefundRequested
from meterlaw.facts.money import dollars

_OURS = "The text does not speak of a request for a refund. A credit is the customer's money."


@rule(when=[Posted.where(refundable=above(0))], optional=True)
def pay_refund(posted: Posted, due: RefundDue) -> Iterator[CreditRefund | Citing]:
    """A refund is paid as far as the account is in credit."""
    amount = min(posted.refundable, due.most or posted.refundable)
    yield Citing(due)
    yield CreditRefund(amount=amount, text=f"Refund of {dollars(amount)}. {due.text}")


@rule(when=[Ledger.where(balance=below(0))], reading=_OURS)
def grant_refund_request(
    request: RefundRequested, ledger: Ledger
) -> Iterator[RefundRequestDecision | CreditRefund]:
    """A credit balance is paid out on request, and never more than there is."""
    credit = -ledger.balance
    amount = min(request.amount or credit, credit)
    yield RefundRequestDecision(
        result="eligible",
        text=f"The account is {dollars(credit)} in credit, and {dollars(amount)} is refunded.",
    )
    yield CreditRefund(amount=amount, text=f"Refund of {dollars(amount)}, on request.")


@rule(when=[RefundRequested, Ledger.where(balance=at_least(0))], reading=_OURS)
def decline_refund_request(ledger: Ledger) -> RefundRequestDecision:
    """An account that is not in credit has nothing to refund."""
    return RefundRequestDecision(
        result="ineligible",
        reason="no_credit",
        text=f"There is no credit to refund: the balance is {dollars(ledger.balance)}.",
    )
