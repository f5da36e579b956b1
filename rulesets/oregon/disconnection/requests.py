"""What raises the question of a disconnection, and when it is asked again."""

from meterlaw.engine.rules import Now, Parameters, rule
from meterlaw.facts.base import Drop
from meterlaw.facts.billing.account import Account
from meterlaw.facts.billing.disconnection import (
    ApprovalToCheck,
    Asked,
    PendingRequest,
    Postponed,
    RuleNotHeld,
)
from meterlaw.facts.billing.ledger import Posted
from meterlaw.facts.billing.reviews import Answered
from meterlaw.facts.conditions import LAW, TODAY, after, before, on_or_before, other_than
from meterlaw.facts.dates import spoken
from meterlaw.facts.events import DisconnectionRequested, Tick

_HOUSEHOLD = Account.where(customer_class="residential")


@rule(when=[DisconnectionRequested, Account.where(customer_class=other_than("residential"))])
def hold_no_rule_for_businesses() -> RuleNotHeld:
    """The notices that a business or an agency must get are in a rule that we do not hold."""
    return RuleNotHeld(text="We hold Oregon's rules on disconnection for households only.")


@rule(when=[DisconnectionRequested.where(date=before(LAW.disconnection_rules_from)), _HOUSEHOLD])
def hold_no_earlier_rule(law: Parameters) -> RuleNotHeld:
    """The rules that we hold do not reach back before the day that they took effect."""
    return RuleNotHeld(
        text="We hold Oregon's rules on disconnection as they have stood since "
        f"{spoken(law.disconnection_rules_from)} only."
    )


@rule(when=[DisconnectionRequested], unless=[RuleNotHeld])
def ask_to_disconnect(now: Now) -> Asked:
    """A household may be disconnected for non-payment only if every condition is met."""
    return Asked(working=f"the conditions are checked for {spoken(now.date)}")


@rule(
    when=[Tick, _HOUSEHOLD, PendingRequest.where(earliest=on_or_before(TODAY))],
    reading="A request that only had to wait is judged again when its day comes.",
)
def ask_again_on_earliest_day(pending: PendingRequest) -> Asked:
    """On the earliest day that an answer gave, every condition is checked afresh."""
    return Asked(working=f"an earlier request was told to wait until {spoken(pending.earliest)}")


@rule(when=[Tick], unless=[Asked, PendingRequest.where(earliest=after(TODAY))])
def forget_request_of_business(pending: PendingRequest) -> Drop:
    """A request lapses if the account is no longer a household's when its day comes."""
    return Drop(pending)


@rule(when=[Asked], unless=[Postponed])
def close_answered_request(pending: PendingRequest) -> Drop:
    """An answer that gives no later day is the last."""
    return Drop(pending)


@rule(when=[Posted], unless=[Posted.where(due_since=before(TODAY))])
def close_request_when_paid(pending: PendingRequest) -> Drop:
    """A request that was waiting lapses once nothing is past due."""
    return Drop(pending)


@rule(when=[Answered.where(code="disconnection", reason="medical_certificate", approved=True)])
def check_approval(now: Now) -> ApprovalToCheck:
    """A person who judges a medical certificate cannot set the other conditions aside."""
    return ApprovalToCheck(working=f"a person approves the disconnection on {spoken(now.date)}")
