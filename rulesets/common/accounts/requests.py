"""Every request that a customer makes is answered by letter."""

from collections.abc import Iterator

from meterlaw.engine.rules import Letter, Letters, Now, rule
from meterlaw.facts.base import Citing
from meterlaw.facts.billing.requests import Reply, RequestAnswered, RequestDecision
from meterlaw.facts.billing.reviews import Answer
from meterlaw.facts.conclusions import Decision
from meterlaw.facts.conditions import one_of, other_than
from meterlaw.facts.events import ReviewAnswered

ANSWER = Letter(
    __file__, "request_answered", required=["request", "result", "grounds"], optional=["reviewed"]
)
_OURS = "The text asks for no letter. We send one, so that no request goes unanswered."
# The codes of the requests that can be left to a person.
_REVIEWED = ("force_majeure", "budget_plan", "payment_arrangement")


def _letter(
    decision: Decision, grounds: str, write: Letters, now: Now
) -> Iterator[RequestAnswered | Citing]:
    yield Citing(decision)
    yield RequestAnswered(
        decision=now.outcome_id(decision.code),
        text=write(
            ANSWER,
            request=decision.code,
            result=decision.result,
            grounds=grounds,
            reviewed=isinstance(decision, Answer),
        ),
    )


@rule(when=[RequestDecision.where(result=other_than("eligible"))], reading=_OURS, optional=True)
def answer_request_not_granted(
    decision: RequestDecision, write: Letters, now: Now
) -> Iterator[RequestAnswered | Citing]:
    """A customer whose request is refused, or waits for a person, is told so and why."""
    return _letter(decision, decision.text, write, now)


@rule(when=[RequestDecision.where(result="eligible")], unless=[Reply], reading=_OURS, optional=True)
def answer_granted_request(
    decision: RequestDecision, write: Letters, now: Now
) -> Iterator[RequestAnswered | Citing]:
    """A request that is granted gets a letter too, unless one with its terms is sent."""
    return _letter(decision, decision.text, write, now)


@rule(when=[Answer.where(answered_code=one_of(_REVIEWED))], reading=_OURS)
def answer_reviewed_request(
    answer: Answer, given: ReviewAnswered, write: Letters, now: Now
) -> Iterator[RequestAnswered | Citing]:
    """The customer is told what the reviewer decided, with the note that gives the reason."""
    return _letter(answer, given.note or "", write, now)


RULES = (answer_request_not_granted, answer_granted_request)
