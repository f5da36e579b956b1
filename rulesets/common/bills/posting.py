"""The one writer of the ledger."""

from collections.abc import Iterator

from meterlaw.engine.inference.scope import Concluded
from meterlaw.engine.rules import Now, rule
from meterlaw.facts.base import Keep
from meterlaw.facts.billing.bills import BillPosted
from meterlaw.facts.billing.books import Books
from meterlaw.facts.billing.entries import ChargeRecord
from meterlaw.facts.billing.ledger import EssShare, Ledger, Posted
from meterlaw.facts.billing.postings import BooksOpened, Posting, enter_all
from meterlaw.facts.billing.statements import BillEntry
from meterlaw.facts.conclusions import Charge
from meterlaw.facts.events import Event
from meterlaw.facts.money import ZERO


@rule(when=[Event], leads_to=[BooksOpened])
def post_to_ledger(
    ledger: Ledger | None,
    charges: list[Charge],
    postings: list[Posting],
    earlier: Posted | None,
    concluded: Concluded,
    now: Now,
) -> Iterator[Posted | BillPosted | EssShare | Keep]:
    """Every charge, credit and payment is entered in the account, and then any that follow."""
    if not (charges or postings):
        return
    books = Books(earlier.ledger if earlier else ledger or Ledger(), now.event, now.date)
    if earlier:
        enter_all(books, charges[earlier.entered[0] :], postings[earlier.entered[1] :])
        after = books.close().but(unremitted=books.to_ess)
    else:
        enter_all(books, charges, postings)
        after = books.close()
        yield _posted(books, after, postings, (len(charges), len(postings)))
        if books.to_ess:
            yield EssShare(amount=books.to_ess)
    yield Keep(after)
    yield from map(Keep, books.credits_spent())
    if charges:
        yield Keep(_record(concluded, after, now))


def _record(concluded: Concluded, ledger: Ledger, now: Now) -> ChargeRecord:
    amounts = [(each.code, each.amount if isinstance(each, Charge) else ZERO) for each in concluded]
    return ChargeRecord.of(now.event, now.date, amounts, on_plan=ledger.plan_balance is not None)


def _posted(
    books: Books, ledger: Ledger, postings: list[Posting], entered: tuple[int, int]
) -> Posted:
    bill = next((each for each in postings if isinstance(each, BillEntry)), None)
    if bill is None:
        return Posted(ledger=ledger, settled=tuple(books.settled), entered=entered)
    return bill.posted(books, ledger, entered)
