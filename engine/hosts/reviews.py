"""A person's answer to a review, as an event."""

from datetime import date

from meterlaw.engine.formats.events.parsing import parse_event
from meterlaw.engine.store.lookup import account_of
from meterlaw.facts.events import Event
from meterlaw.facts.identity import generated_id, identified


def answer_event(review: str, result: str, by: str, note: str | None, day: date) -> Event:
    """Its id comes from its content, so that the same answer given twice is given once."""
    given = {"review": review, "result": result, "by": by, "note": note}
    event = parse_event(
        {"type": "review_answered", "account": account_of(str(review)), "date": day, **given}
    )
    return identified(event, str(event.account), generated_id(event))
