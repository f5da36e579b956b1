"""Keeping track of the customer's disputes."""

from collections.abc import Iterator

from meterlaw.engine.rules import History, Now, rule
from meterlaw.facts.base import Keep
from meterlaw.facts.billing.disconnection import Dispute, DisputeRaised
from meterlaw.facts.errors import refusal
from meterlaw.facts.events import DisputeClosed, DisputeOpened


@rule(when=[DisputeOpened], reading="A dispute concerns the whole account.")
def open_dispute(now: Now) -> Iterator[DisputeRaised | Keep]:
    """A dispute is on record from the day that it is opened."""
    yield DisputeRaised(date=now.date)
    yield Keep(Dispute(event=now.event, opened=now.date))


@rule(when=[DisputeClosed], reading="Each dispute needs a closing of its own.")
def close_dispute(history: History, now: Now) -> Keep:
    """A closing ends the oldest dispute that is open."""
    disputes = history.newest_first(Dispute)
    running = [each for each in disputes if each.opened <= now.date and not each.closed]
    if not running:
        raise refusal(
            "type",
            f"no dispute is open on {now.date}, so there is none to close",
            "Give its dispute_opened first, with an earlier date, or remove this event.",
        )
    oldest = min(running, key=lambda dispute: dispute.opened)
    return Keep(history.recall(oldest).but(closed=now.date))
