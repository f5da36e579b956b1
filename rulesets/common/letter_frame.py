"""The frame that every letter shares."""

from meterlaw.engine.rules import Now, Utility
from meterlaw.facts.dates import spoken
from meterlaw.facts.phrases import balance, counted

__all__ = ["balance", "counted", "letter"]


def letter(utility: Utility, now: Now, subject: str, *paragraphs: str) -> str:
    heading = f"{utility.name}, {spoken(now.date)}\nAccount {now.account}: {subject}"
    return "\n\n".join([heading, *filter(None, paragraphs)])
