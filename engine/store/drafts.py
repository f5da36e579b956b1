"""One account's share of a file run, worked out with no lock held, here or in a worker."""

from collections.abc import Sequence
from functools import lru_cache

from msgspec import Struct, json, msgpack

from meterlaw.engine.formats.events.parsing import parse_event
from meterlaw.engine.formats.source import Located
from meterlaw.engine.inference.pricebook import PriceBook
from meterlaw.engine.replay import replay_account
from meterlaw.engine.store.additions import Addition, addition_of
from meterlaw.engine.store.chain import Head
from meterlaw.facts.errors import InputError, Problem
from meterlaw.facts.identity import event_json

# An event as JSON, with its file and line. A file's name need not be valid text, so it is bytes.
Written = tuple[bytes, bytes, int | None]


class Draft(Struct, array_like=True, gc=False):
    # The account's last hash when the draft was made. If that has moved, it must be made again.
    follows: str
    events: list[Written]
    addition: Addition
    problems: list[Problem] = []


def draft_of(head: Head, events: Sequence[Located], book: PriceBook, pays_on_time: bool) -> Draft:
    try:
        steps = replay_account(events, book, head.load(), pays_on_time=pays_on_time)
        addition = addition_of(head, steps, book.version)
    except InputError as error:
        problems = error.at(events[0].file, account=head.account).problems
        return Draft(head.last_hash, [], Addition(head, [], []), list(problems))
    return Draft(head.last_hash, written(events) if addition.entries else [], addition)


def written(events: Sequence[Located]) -> list[Written]:
    return [
        (event_json(event), file.encode(errors="surrogatepass"), line)
        for event, file, line in events
    ]


def located(events: Sequence[Written]) -> list[Located]:
    return [
        Located(parse_event(json.decode(event)), file.decode(errors="surrogatepass"), line)
        for event, file, line in events
    ]


_Task = tuple[bool, list[tuple[Head, list[Written]]]]
_book = lru_cache(maxsize=4)(PriceBook.from_json)


def packed_task(pays_on_time: bool, accounts: Sequence[tuple[Head, Sequence[Located]]]) -> bytes:
    return msgpack.encode((pays_on_time, [(head, written(events)) for head, events in accounts]))


def drafts_of_task(prices_json: bytes, task: bytes) -> list[Draft]:
    """What a worker runs."""
    pays_on_time, accounts = msgpack.decode(task, type=_Task)
    book = _book(prices_json)
    return [draft_of(head, located(events), book, pays_on_time) for head, events in accounts]
