"""The frame that every letter shares."""

from decimal import Decimal

from meterlaw.engine.rules import Now, Utility
from meterlaw.facts.dates import spoken
from meterlaw.facts.money import dollars


def letter(utility: Utility, now: Now, subject: str, *paragraphs: str) -> str:
    heading = f"{utility.name}, {spoken(now.date)}\nAccount {now.account}: {subject}"
    return "\n\n".join([heading, *filter(None, paragraphs)])


def balance(amount: Decimal) -> str:
    return f"{dollars(-amount)} in credit" if amount < 0 else dollars(amount)


def counted(number: int, thing: str) -> str:
    return f"{number} {thing}" if number == 1 else f"{number} {thing}s"
