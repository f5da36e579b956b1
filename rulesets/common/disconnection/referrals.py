"""A request to disconnect that only a person can answer."""

from collections.abc import Iterator
from typing import NoReturn

from meterlaw.engine.rules import Now, rule
from meterlaw.facts.base import Citing
from meterlaw.facts.billing.disconnection import DisconnectionDecision, RuleNotHeld
from meterlaw.facts.billing.ledger import Ledger
from meterlaw.facts.billing.reviews import Answered
from meterlaw.facts.conditions import TODAY, before
from meterlaw.facts.errors import refusal
from meterlaw.facts.events import DisconnectionRequested


@rule(when=[DisconnectionRequested])
def hold_no_disconnection_rule() -> RuleNotHeld:
    """The tariff's billing rule does not say when service may be disconnected."""
    return RuleNotHeld(text="We do not hold this state's rules on disconnection.")


@rule(reading="Without the rule we cannot say that a disconnection is lawful.")
def refer_disconnection(
    gap: RuleNotHeld,
) -> Iterator[DisconnectionDecision | Citing]:
    """Where we lack the rule, a person decides whether service may be disconnected."""
    yield Citing(gap)
    yield DisconnectionDecision(
        result="review",
        reason="rule_not_held",
        text=f"A person must decide whether service may be disconnected. {gap.text}",
    )


@rule(
    when=[Answered.where(code="disconnection", approved=True)],
    unless=[Ledger.where(due_since=before(TODAY))],
)
def refuse_approval_without_arrears(now: Now) -> NoReturn:
    """Nobody can approve a disconnection for non-payment with nothing past due."""
    raise refusal(
        "result",
        f"the disconnection cannot be approved, since nothing is past due on {now.date}",
        "Answer ineligible.",
    )


RULES = (refer_disconnection, refuse_approval_without_arrears)
