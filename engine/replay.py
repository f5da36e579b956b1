"""Accounts' events through the step: each account's in order, and the accounts in lockstep."""

from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator
from typing import TypeVar

from msgspec import Struct

from meterlaw.engine.formats.source import Located
from meterlaw.engine.inference.pricebook import PriceBook
from meterlaw.engine.inference.step import Step, steps
from meterlaw.facts.errors import InputError
from meterlaw.facts.events import Payment
from meterlaw.facts.state import AccountState

_T = TypeVar("_T")
# An account's events, and its state before them.
Story = tuple[Iterable[Located], AccountState | None]


class _Account(Struct, gc=False):
    place: int
    state: AccountState | None
    events: Iterator[Located]
    next: Located


def batched(
    accounts: Iterable[_T], events_of: Callable[[_T], int], events: int
) -> Iterator[list[_T]]:
    """Whole accounts, in batches that close once they hold that many events."""
    batch, held = [], 0
    for account in accounts:
        batch.append(account)
        if (held := held + events_of(account)) >= events:
            yield batch
            batch, held = [], 0
    if batch:
        yield batch


def replay_accounts(
    stories: Iterable[Story], book: PriceBook, *, pays_on_time: bool = False
) -> Iterator[tuple[int, Step | InputError]]:
    """Each step with its account's place. A refusal has its file and line, and ends the account."""
    waiting: defaultdict[tuple[str | None, type], list[_Account]] = defaultdict(list)
    for place, (listed, state) in enumerate(stories):
        if first := next(events := iter(listed), None):
            tariff = state.tariff if state else None
            waiting[tariff, type(first.event)].append(_Account(place, state, events, first))
    while waiting:
        # The longest queue goes first, so that accounts which have fallen out of step meet again.
        accounts = waiting.pop(max(waiting, key=lambda key: len(waiting[key])))
        results = steps([(each.state, each.next.event, book) for each in accounts])
        for account, done in zip(accounts, results, strict=True):
            _, file, line = account.next
            if isinstance(done, InputError):
                yield account.place, done.at(file, line)
                continue
            if isinstance(done, Exception):
                raise done
            yield account.place, done
            payment = _payment_of_bill(done) if pays_on_time else None
            if following := Located(payment, file, line) if payment else next(account.events, None):
                account.state, account.next = done.state, following
                waiting[done.state.tariff, type(following.event)].append(account)


def replay_account(
    events: Iterable[Located],
    book: PriceBook,
    state: AccountState | None = None,
    *,
    pays_on_time: bool = False,
) -> Iterator[Step]:
    """A refused event raises `InputError` with its file and line."""
    for _, done in replay_accounts([(events, state)], book, pays_on_time=pays_on_time):
        if isinstance(done, InputError):
            raise done
        yield done


def _payment_of_bill(done: Step) -> Payment | None:
    """Dated the day of the bill, which is on time however soon the next bill follows."""
    for row in done.rows:
        if row["code"] == "bill" and row["amount_due"]:
            return Payment(
                id=f"paid-{row['event']}"[:200],
                account=row["account"],
                date=row["date"],
                amount=row["amount_due"],
                method="ach",
            )
    return None
