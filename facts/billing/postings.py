"""What rules ask to have entered in the ledger, which only `post_to_ledger` writes.

A plain `Charge` needs nothing more: it falls due with the next bill. A charge that is entered in
another way is also a `Posting`, and so is any change to the ledger that is no charge.
"""

from collections.abc import Sequence
from enum import IntEnum, auto
from typing import ClassVar

from meterlaw.facts.base import Fact
from meterlaw.facts.billing.books import Books
from meterlaw.facts.billing.lines import BillLine
from meterlaw.facts.conclusions import Charge


class Turn(IntEnum):
    """The order in which one event's postings are entered."""

    WITHDRAWAL = auto()
    REVERSAL = auto()
    CHARGE = auto()
    PAYMENT = auto()
    # A plan or an agreement ends, and then one begins or changes.
    ENDING = auto()
    TERMS = auto()
    INSTALLMENT = auto()
    PLAN_AMOUNT = auto()
    BILL = auto()
    AFTER_BILL = auto()
    REFUND = auto()


class Posting(Fact):
    """A change to the ledger. Unless it is a charge or a payment, it leaves the balance alone."""

    turn: ClassVar[Turn] = Turn.CHARGE

    def enter(self, books: Books) -> None:
        raise NotImplementedError


class BooksOpened(Posting):
    """A new account owes nothing."""

    def enter(self, books: Books) -> None:
        """There is a ledger from now on, with nothing in it."""


def enter_all(books: Books, charges: Sequence[Charge], postings: Sequence[Posting]) -> None:
    """Each in its turn. A bill takes in its lines, and the next bill names any other charge."""
    billing = any(posting.turn is Turn.BILL for posting in postings)
    entries: list[Charge | Posting] = [each for each in postings if not isinstance(each, Charge)]
    for charge in charges:
        if not charge.issued:
            continue
        if billing and isinstance(charge, BillLine):
            books.draft.add(charge)
        else:
            entries.append(charge)
    for entry in sorted(entries, key=lambda each: getattr(each, "turn", Turn.CHARGE)):
        if isinstance(entry, Charge):
            books.show(entry.code, entry.amount, getattr(entry, "label", None))
        if isinstance(entry, Posting):
            entry.enter(books)
        else:
            books.charge(entry.amount)
