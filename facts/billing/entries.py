"""Opening balances, a clerk's charges and waivers, and requests for a refund."""

import datetime
from collections import Counter
from collections.abc import Iterator
from datetime import date
from decimal import Decimal
from typing import ClassVar, Self

from meterlaw.facts.base import Entry, Fact, Value
from meterlaw.facts.billing.books import Books
from meterlaw.facts.billing.ledger import Due, DueKind
from meterlaw.facts.billing.postings import Posting, Turn
from meterlaw.facts.billing.requests import RequestDecision
from meterlaw.facts.conclusions import Charge
from meterlaw.facts.identity import outcome_prefix
from meterlaw.facts.money import total

# The charges that the ledger holds apart from the others of their event.
_KIND_OF: dict[str, DueKind] = {"late_payment_charge": "late_charge", "ess_charges": "ess"}
_OUTSIDE_PLANS = ("underbilling_charge", "ess_charges")


class Waivable(Value):
    """One charge, and what is not yet waived or reversed of it."""

    outcome: str
    event: str
    code: str
    date: date
    left: Decimal
    in_plan: bool = False

    def holds(self, due: Due) -> bool:
        apart = due.kind if due.kind in (*_KIND_OF.values(), "plan_amount") else None
        return due.event == self.event and apart == _KIND_OF.get(self.code)


class ChargeRecord(Entry):
    """The code and amount of each charge that one event made, in their order.

    Any other outcome with a charge's code stands among them at zero, since it takes up an id.
    """

    event: str
    date: date
    charges: tuple[tuple[str, Decimal], ...]
    on_plan: bool = False

    @classmethod
    def of(
        cls, event: str, day: datetime.date, amounts: list[tuple[str, Decimal]], *, on_plan: bool
    ) -> Self:
        """From the code of each of the event's outcomes, with its amount if it is a charge."""
        codes = {code for code, amount in amounts if amount}
        charges = tuple([each for each in amounts if each[0] in codes])
        return cls(event=event, date=day, charges=charges, on_plan=on_plan)

    @property
    def key(self) -> str:
        return self.event

    def waivable(self, account: str) -> Iterator[Waivable]:
        repeats: Counter[str] = Counter()
        for code, amount in self.charges:
            repeats[code] += 1
            name = code if repeats[code] == 1 else f"{code}-{repeats[code]}"
            if amount > 0:
                yield Waivable(
                    outcome=outcome_prefix(account, self.event) + name,
                    event=self.event,
                    code=code,
                    date=self.date,
                    left=amount,
                    in_plan=self.on_plan and code not in _OUTSIDE_PLANS,
                )


class WaiverRecord(Entry):
    """How much of one charge has been waived."""

    outcome: str
    amount: Decimal

    @property
    def key(self) -> str:
        return self.outcome


class WaiverSought(Fact):
    """The charges that a waiver names, and how much of them it would take back."""

    charges: tuple[Waivable, ...]
    amount: Decimal
    why: str | None = None

    @property
    def found(self) -> int:
        return len(self.charges)

    @property
    def left(self) -> Decimal:
        return total([charge.left for charge in self.charges])


class Waiver(Charge, Posting):
    """It settles the charge that it takes back, and only then anything older."""

    code: ClassVar[str] = "waiver"
    internal: ClassVar[tuple[str, ...]] = ("charge", "label")
    turn: ClassVar[Turn] = Turn.REVERSAL

    reverses: str
    charge: Waivable
    label: str

    def enter(self, books: Books) -> None:
        rest = books.cancel(-self.amount, filter(self.charge.holds, books.dues))
        (books.charge if self.charge.in_plan else books.enter)(-rest)


class BroughtForward(Charge):
    code: ClassVar[str] = "balance_brought_forward"


class OldBill(BroughtForward, Posting):
    """An item of a bill from before the account was taken over, which no plan takes in."""

    bill_date: date
    due_date: date

    def enter(self, books: Books) -> None:
        books.enter(self.amount, "brought_forward", billed=self.bill_date, due=self.due_date)
        books.noted["bill_before"] = max(self.bill_date, books.before.bill_before or date.min)


class OtherCharge(Charge):
    code: ClassVar[str] = "other_charge"
    internal: ClassVar[tuple[str, ...]] = ("label",)

    label: str


class RefundRequestDecision(RequestDecision):
    code: ClassVar[str] = "refund_request"
