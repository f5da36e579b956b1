"""What the account must owe, and what shields a household that owes it."""

from meterlaw.engine.rules import History, Now, rule
from meterlaw.facts.billing.account import Account
from meterlaw.facts.billing.disconnection import (
    AgreementCheck,
    ArrearsCheck,
    CertificateFiled,
    Dispute,
    DisputeCheck,
    DisputeRaised,
    Doubt,
    MedicalCheck,
    Prohibition,
    Question,
)
from meterlaw.facts.billing.ledger import Ledger
from meterlaw.facts.conditions import above, at_most
from meterlaw.facts.dates import spoken
from meterlaw.facts.money import dollars
from meterlaw.facts.phrases import balance

_GROUNDS, _DISPUTES = "oar:860-021-0305", "oar:860-021-0015"
_MEDICAL, _AGREEMENTS = "oar:860-021-0410", "oar:860-021-0415"


@rule(clause=_GROUNDS, when=[Question], reading="A supplier's charges never count as past due.")
def check_arrears(ledger: Ledger, now: Now) -> ArrearsCheck:
    """Service may be disconnected for charges that are due and unpaid."""
    past_due = ledger.past_due(now.date)
    found = f"Nothing is past due on {spoken(now.date)}."
    if past_due and (since := ledger.due_since):
        found = f"{dollars(past_due)} is past due; the oldest of it was due by {spoken(since)}."
    if past_due > ledger.balance:
        found += f" The account's balance is {balance(ledger.balance)}."
    return ArrearsCheck(
        needs="something is past due",
        source="OAR 860-021-0305(3)",
        found=found,
        past_due=past_due,
        balance=ledger.balance,
    )


@rule(clause=_GROUNDS, when=[ArrearsCheck.where(past_due=0)])
def require_arrears(check: ArrearsCheck) -> Prohibition:
    """With nothing past due there is no non-payment."""
    return check.bar(Prohibition, "nothing_past_due")


@rule(
    clause=_GROUNDS,
    when=[ArrearsCheck.where(balance=at_most(0))],
    reading="Plan amounts are asked in advance, so they are no ground where no service is unpaid.",
)
def require_debt(check: ArrearsCheck) -> Prohibition:
    """A household that owes nothing is not disconnected for a plan amount."""
    return check.bar(Prohibition, "nothing_past_due")


@rule(clause=_AGREEMENTS, when=[Question])
def check_agreement(ledger: Ledger, now: Now) -> AgreementCheck:
    """A time-payment agreement shields a household that keeps to it."""
    past_due = ledger.past_due(now.date)
    standing = f"with {dollars(past_due)} past due" if past_due else "and nothing is past due"
    return AgreementCheck(
        needs="no agreement is being kept",
        source="OAR 860-021-0415(1) and (6)",
        found=f"A time-payment agreement is running, {standing}."
        if ledger.under_agreement
        else "No time-payment agreement is running.",
        running=ledger.under_agreement,
        past_due=past_due,
    )


@rule(clause=_AGREEMENTS, when=[AgreementCheck.where(running=True, past_due=0)])
def shield_current_agreement(check: AgreementCheck) -> Prohibition:
    """A household whose agreement is current may not be disconnected."""
    return check.bar(Prohibition, "current_agreement")


@rule(clause=_DISPUTES, when=[Question], reading="Any dispute shields the whole account.")
def check_disputes(opening: DisputeRaised | None, history: History, now: Now) -> DisputeCheck:
    """A dispute is open from its opening until its closing."""
    disputes = [history.recall(each) for each in history.newest_first(Dispute)]
    opened = [each.opened for each in disputes if each.open_on(now.date)]
    opened += [opening.date] if opening else []
    closed = [each.closed for each in disputes if each.closed and each.closed <= now.date]
    found = (
        f"The last dispute was closed on {spoken(max(closed))}."
        if closed
        else "There has been none."
    )
    return DisputeCheck(
        needs="no dispute is open",
        source="OAR 860-021-0015(7)",
        found=f"A dispute has been open since {spoken(min(opened))}." if opened else found,
        open=len(opened),
    )


@rule(clause=_DISPUTES, when=[DisputeCheck.where(open=above(0))])
def shield_disputed_account(check: DisputeCheck) -> Prohibition:
    """Service continues while a dispute is open."""
    return check.bar(Prohibition, "dispute_open")


@rule(clause=_MEDICAL, when=[Question])
def check_medical_certificate(account: Account, new: CertificateFiled | None) -> MedicalCheck:
    """A medical certificate says that a disconnection would endanger someone's health."""
    certified = account.medical_certificate or new is not None
    return MedicalCheck(
        needs="no medical certificate is on file",
        source="OAR 860-021-0410(1)",
        found=f"The account has {'a' if certified else 'no'} medical certificate.",
        certified=certified,
    )


@rule(
    clause=_MEDICAL,
    when=[MedicalCheck.where(certified=True)],
    reading="No event shows whether the certificate is still valid, or the Commission was told.",
)
def doubt_disconnection_of_patient(check: MedicalCheck) -> Doubt:
    """A household with a medical certificate is disconnected only in the rule's own cases."""
    return check.bar(Doubt, "medical_certificate").but(result="review")
