"""A late charge as it is remembered, and as it would have been with what is known later."""

from collections.abc import Callable
from datetime import date
from decimal import Decimal
from typing import ClassVar, Self

from msgspec import field

from meterlaw.facts.base import Entry, Fact, Value
from meterlaw.facts.billing.books import Books
from meterlaw.facts.billing.ledger import Due
from meterlaw.facts.billing.postings import Posting, Turn
from meterlaw.facts.billing.standing import BillChange
from meterlaw.facts.conclusions import Charge
from meterlaw.facts.money import ZERO, cents, total


class Queued(Value):
    """An unpaid amount, and whether a late charge falls on it."""

    amount: Decimal
    chargeable: bool = True
    # Where it is a late charge or a returned payment charge, the event that made it.
    fee_of: str | None = field(default=None, name="late_charge_of")
    # The bill that first asked for it. The first release did not record this.
    billed: date | None = None
    # A plan amount is the same whatever the bills come to.
    plan_amount: bool = False

    @classmethod
    def of(cls, due: Due, chargeable: bool) -> Self:
        return cls(
            amount=due.amount,
            chargeable=chargeable,
            fee_of=due.event if due.kind in ("late_charge", "return_charge") else None,
            billed=due.billed,
            plan_amount=due.kind == "plan_amount",
        )


class Hindsight(Fact):
    """What was not known when the late charges from some day on were levied."""

    since: date
    # So many of the account's first late charges did know it.
    sound: int = 0
    paid: Decimal = ZERO
    bills: tuple[BillChange, ...] = ()
    # Fees that should not have been made: by their events, and those that a plan took in.
    taken_back: tuple[tuple[str, Decimal], ...] = ()
    off_plan_balance: Decimal = ZERO
    working: str

    def without(self, charge: "LateChargeRecord", reversed_: Decimal) -> Self:
        """A late charge that is reversed was itself part of the base of later ones."""
        if charge.on_plan:
            return self.but(off_plan_balance=self.off_plan_balance + reversed_)
        return self.but(taken_back=(*self.taken_back, (charge.event, reversed_)))


class LateChargeRecord(Entry):
    """A late charge, with what is needed to work it out again."""

    outcome: str
    event: str
    date: date
    amount: Decimal
    # All that was unpaid, in the order in which a payment would have settled it.
    queue: tuple[Queued, ...]
    numerator: Decimal
    denominator: int
    threshold: Decimal = ZERO
    least: Decimal = ZERO
    # The balance brought forward, which the base does not exceed.
    ceiling: Decimal | None = None
    # It went into a plan balance, so no later charge fell on it.
    on_plan: bool = False

    @property
    def key(self) -> str:
        return self.outcome

    @property
    def base(self) -> Decimal:
        chargeable = total([each.amount for each in self.queue if each.chargeable])
        return chargeable if self.ceiling is None else max(min(chargeable, self.ceiling), ZERO)

    @property
    def worked_out(self) -> Decimal:
        if not self.base or self.base < self.threshold:
            return ZERO
        return max(cents(self.base * self.numerator / self.denominator), self.least)

    def with_hindsight(self, news: Hindsight) -> Self:
        queue, paid = list(self.queue), news.paid
        changes = [(b.date, b.as_of(self.date)) for b in news.bills if b.date < self.date]
        for day, amount in sorted(changes, key=lambda change: change[1] < 0):
            paid += _change_bill(queue, day, amount)
        for event, amount in news.taken_back:
            paid += _take_fee(queue, event, amount)
        _take(queue, paid, lambda _: True)
        less = news.paid + news.off_plan_balance + total([each for _, each in news.taken_back])
        less -= total([amount for _, amount in changes])
        ceiling = None if self.ceiling is None else self.ceiling - less
        right = self.but(queue=tuple(each for each in queue if each.amount), ceiling=ceiling)
        return right.but(amount=min(right.worked_out, self.amount))


def _change_bill(queue: list[Queued], day: date, amount: Decimal) -> Decimal:
    """Give back what the bill falls by beyond what is unpaid of it and of later ones."""

    def from_that_bill_on(each: Queued) -> bool:
        return not each.plan_amount and (each.billed or date.max) >= day

    if amount < 0:
        rest = _take(queue, -amount, from_that_bill_on)
        return ZERO if any(each.plan_amount for each in queue) else rest
    # Payments go to the oldest first, so what an old bill rises by is left on a later one.
    if later := [place for place, each in enumerate(queue) if from_that_bill_on(each)]:
        queue[later[0]] = queue[later[0]].but(amount=queue[later[0]].amount + amount)
    return ZERO


def _take_fee(queue: list[Queued], event: str, amount: Decimal) -> Decimal:
    return _take(queue, amount, lambda each: each.fee_of == event)


def _take(queue: list[Queued], amount: Decimal, admits: Callable[[Queued], bool]) -> Decimal:
    """Lower the admitted items in turn, and give back what they did not need."""
    for place, each in enumerate(queue):
        if admits(each):
            taken = min(amount, each.amount)
            queue[place] = each.but(amount=each.amount - taken)
            amount -= taken
    return amount


class LatePaymentReversal(Charge, Posting):
    code: ClassVar[str] = "late_payment_reversal"
    internal: ClassVar[tuple[str, ...]] = ("record",)
    turn: ClassVar[Turn] = Turn.REVERSAL

    reverses: str
    record: LateChargeRecord

    def enter(self, books: Books) -> None:
        books.reverse_late_charge(self.record.event, -self.amount)


class LastLateCharge(Posting):
    """The date of the last late charge that stands. One wholly reversed holds back no other."""

    turn: ClassVar[Turn] = Turn.REVERSAL

    date: date | None

    def enter(self, books: Books) -> None:
        books.noted["last_late_charge"] = self.date
