"""What the account owes, item by item."""

from datetime import date
from decimal import Decimal
from operator import attrgetter
from typing import Literal

from meterlaw.facts.base import Entry, Fact, Record, Tally, Value
from meterlaw.facts.money import ZERO, total

DueKind = Literal[
    "charges",
    "late_charge",
    "return_charge",
    "correction",
    "transfer",
    "plan_amount",
    "ess",
    "brought_forward",
]
_amount = attrgetter("amount")


class Due(Value):
    """What is unpaid of one charge. Lower numbers are older."""

    number: int
    event: str
    amount: Decimal
    kind: DueKind = "charges"
    # The bill that first asked for it. Both dates are absent until one has.
    billed: date | None = None
    due: date | None = None
    # Under a time-payment agreement: not yet asked for, or asked for again as an installment.
    deferred: bool = False
    installment: bool = False
    agreement: int = 0
    first_due: date | None = None
    # A plan amount before any of it was paid.
    in_full: Decimal | None = None
    # The return or reversal that made it unpaid again.
    reopened_by: str | None = None

    def past_due(self, day: date) -> bool:
        return self.due is not None and self.due < day

    def overdue(self, day: date) -> bool:
        """Past the date on which it first fell due, whatever has been agreed since."""
        first = self.first_due or self.due
        return first is not None and first < day


class Credit(Value):
    """Money held for later charges."""

    amount: Decimal
    payment: str | None = None


class Agreement(Value):
    installment: Decimal
    # How many installments are not yet billed.
    left: int
    last_billed: date | None = None
    # What the items that it defers know it by.
    number: int = 0
    # Where it is levelized, the part of each installment that stands for a month's service.
    base: Decimal | None = None


class FiveDayNotice(Value):
    """As the first release kept one. Only the upgrade reads it."""

    issued: date
    due: date


class Movement(Value):
    """A charge, a credit or a payment that no bill has shown yet."""

    code: str
    date: date
    amount: Decimal
    # Its own words for a bill, where its code does not say enough.
    label: str | None = None


class Ledger(Record):
    """What the account owes and holds."""

    dues: tuple[Due, ...] = ()
    credits: tuple[Credit, ...] = ()
    # Charged under a budget plan, less the plan amounts billed. A levelized agreement keeps here
    # what it has asked in advance. Absent without either.
    plan_balance: Decimal | None = None
    # The oldest time-payment agreement, and any that run beside it.
    agreement: Agreement | None = None
    beside: tuple[Agreement, ...] = ()
    notice: FiveDayNotice | None = None
    last_bill: date | None = None
    bill_before: date | None = None
    last_correction: date | None = None
    last_late_charge: date | None = None
    numbered: int = 0
    # The balance that the last bill showed, and what has moved it since. State from before these
    # were kept has no such balance.
    stated: Decimal | None = None
    movements: tuple[Movement, ...] = ()
    # Settled of a supplier's charges too late in an event to be remitted with it.
    unremitted: Decimal = ZERO

    @property
    def held(self) -> Decimal:
        return total(map(_amount, self.credits))

    @property
    def balance(self) -> Decimal:
        return total(map(_amount, self.dues)) + (self.plan_balance or ZERO) - self.held

    @property
    def asked(self) -> Decimal:
        return total([due.amount for due in self.dues if due.due])

    @property
    def unasked(self) -> Decimal:
        return total([due.amount for due in self.dues if not due.due])

    @property
    def deferred(self) -> Decimal:
        return total([due.amount for due in self.dues if due.deferred])

    @property
    def under_agreement(self) -> bool:
        return self.levelized or any(due.deferred or due.installment for due in self.dues)

    @property
    def agreements(self) -> tuple[Agreement, ...]:
        return (self.agreement, *self.beside) if self.agreement else ()

    @property
    def running_agreements(self) -> list[Agreement]:
        """Those that have something left to ask for, oldest first."""
        owing = {due.agreement for due in self.dues if due.deferred}
        return [each for each in self.agreements if each.number in owing or each.base is not None]

    @property
    def levelized(self) -> bool:
        # A levelized agreement replaces all others, so it is always the oldest.
        return self.agreement is not None and self.agreement.base is not None

    @property
    def unagreed(self) -> Decimal:
        """The balance, less what agreements have yet to ask for."""
        advance = self.plan_balance if self.levelized else None
        return self.balance - self.deferred - (advance or ZERO)

    @property
    def due_since(self) -> date | None:
        """The earliest due date of the company's own charges that are unpaid."""
        return min((due.due for due in self.dues if due.due and due.kind != "ess"), default=None)

    @property
    def unpaid_since(self) -> date | None:
        """The date of the oldest bill that left any of the company's own charges unpaid."""
        dates = [due.billed for due in self.dues if due.billed and due.kind != "ess"]
        if self.plan_balance and self.last_bill and self.plan_balance > self.held:
            dates.append(self.last_bill)
        return min(dates, default=None)

    def transfers(self, events: tuple[str, ...]) -> list[Due]:
        """What is unpaid, and under no agreement, of the balances that these events moved."""
        waiting = (due for due in self.dues if not (due.deferred or due.installment))
        return [due for due in waiting if due.kind == "transfer" and due.event in events]

    def past_due_items(self, day: date) -> list[Due]:
        """The company's own charges that were asked for before a day, and are unpaid."""
        return [due for due in self.dues if due.kind != "ess" and due.past_due(day)]

    def past_due(self, day: date) -> Decimal:
        return total([due.amount for due in self.past_due_items(day)])


class CreditSpent(Entry):
    """What a payment settled after its own day, from the part of it that was held."""

    number: int
    payment: str
    settled: tuple[Due, ...]

    @property
    def key(self) -> int:
        return self.number


class Posted(Tally):
    """The account once this event's amounts are entered, before any that follow from that."""

    ledger: Ledger
    # What this event's payment settled.
    settled: tuple[Due, ...] = ()
    # How many charges, and how many other postings, are in it.
    entered: tuple[int, int] = (0, 0)

    @property
    def due_since(self) -> date | None:
        return self.ledger.due_since

    @property
    def refundable(self) -> Decimal:
        return min(self.ledger.held, -self.ledger.balance)


class EssShare(Fact):
    """Money that has settled a supplier's charges; negative where a payment of them failed."""

    amount: Decimal
