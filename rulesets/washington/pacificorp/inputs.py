"""What Rule 10 adds to the input."""

from typing import ClassVar, Literal

from meterlaw.facts.events import Event


class AidApplied(Event):
    """The customer has applied to an agency for help, and shown it."""

    only_informs: ClassVar[bool] = True

    type: Literal["aid_applied"] = "aid_applied"
