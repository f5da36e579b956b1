"""The answer to a customer's request, and the letter that gives it."""

from typing import ClassVar

from meterlaw.facts.conclusions import Decision, Notice


class RequestDecision(Decision):
    """A decision on something that the customer asked for. Its `text` goes into a letter."""


class Reply(Notice):
    """A letter that gives the terms of a request that is granted, and so needs no other."""


class RequestAnswered(Notice):
    code: ClassVar[str] = "request_answered"

    # The id of the decision that the letter reports.
    decision: str
