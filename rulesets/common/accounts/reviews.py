"""A person's answer to a decision that the tariff left to one."""

from collections.abc import Iterator

from meterlaw.engine.rules import History, rule
from meterlaw.facts.base import Citing, Drop
from meterlaw.facts.billing.reviews import Answer, Answered
from meterlaw.facts.conclusions import OpenReview
from meterlaw.facts.dates import spoken
from meterlaw.facts.errors import did_you_mean, refusal
from meterlaw.facts.events import ReviewAnswered


@rule(reading="Where the text leaves a matter open, a person's answer settles it.")
def record_answer(
    answer: ReviewAnswered, history: History
) -> Iterator[Answer | Answered | Citing | Drop]:
    """An answer becomes the decision, under the clause of the review that it closes."""
    review = _review_named(answer, history)
    yield Citing(review.clause)
    yield Answer(
        answered_code=review.code,
        answers=review.outcome,
        result=answer.result,
        reason=None if answer.result == "eligible" else "reviewed",
        text=f"{answer.by or 'A person'} answered the review of {spoken(review.date)}: "
        f"{answer.result}.{f' {answer.note}' if answer.note else ''}",
    )
    yield Answered(
        review=review.outcome,
        code=review.code,
        reason=review.reason,
        approved=answer.result == "eligible",
    )
    yield Drop(review)


def _review_named(answer: ReviewAnswered, history: History) -> OpenReview:
    review = history.get(OpenReview, answer.review)
    if review is None:
        waiting = [each.outcome for each in history.newest_first(OpenReview)]
        raise refusal(
            "review",
            f"the account has no unanswered review with the id '{answer.review}'",
            did_you_mean(answer.review, waiting) if waiting else "None is waiting for an answer.",
        )
    if answer.date < review.date:
        message = f"the answer is dated before its review of {review.date}"
        raise refusal("date", message, "Correct the date.")
    return review
