"""Small phrases that letters and workings share."""

from decimal import Decimal

from meterlaw.facts.money import dollars


def balance(amount: Decimal) -> str:
    return f"{dollars(-amount)} in credit" if amount < 0 else dollars(amount)


def counted(number: int, thing: str) -> str:
    return f"{number} {thing}" if number == 1 else f"{number} {thing}s"
