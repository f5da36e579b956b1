"""One account's share of a file run, worked out with no lock held, here or in a worker."""

from collections.abc import Sequence
from functools import lru_cache

from msgspec import Struct, json, msgpack

from meterlaw.engine.formats.events.parsing import parse_event
from meterlaw.engine.formats.source import Located
from meterlaw.engine.inference.pricebook import PriceBook
from meterlaw.engine.replay import replay_accounts
from meterlaw.engine.store.additions import Addition
from meterlaw.engine.store.chain import Head
from meterlaw.facts.errors import InputError, Problem
from meterlaw.facts.identity import event_json
from meterlaw.facts.state import AccountState

# An event as JSON, with its file and line. A file's name need not be valid text, so it is bytes.
Written = tuple[bytes, bytes, int | None]


class Draft(Struct, array_like=True, gc=False):
    # The account's last hash when the draft was made. If that has moved, it must be made again.
    follows: str
    events: list[Written]
    addition: Addition
    problems: list[Problem] = []


def drafts_of(
    accounts: Sequence[tuple[Head, Sequence[Located]]], book: PriceBook, pays_on_time: bool
) -> list[Draft]:
    """The accounts go through the rules together, and one that is refused holds up no other."""
    additions = [Addition(head, [], []) for head, _ in accounts]
    states: dict[int, AccountState] = {}
    errors: dict[int, InputError] = {}
    stories = [(events, head.load()) for head, events in accounts]
    for place, done in replay_accounts(stories, book, pays_on_time=pays_on_time):
        try:
            if isinstance(done, InputError):
                raise done
            if not done.duplicate:
                additions[place].add(done, book.version)
                states[place] = done.state
        except InputError as error:
            errors.setdefault(place, error)
    drafts = []
    for place, (head, events) in enumerate(accounts):
        if failure := errors.get(place):
            problems = failure.at(events[0].file, account=head.account).problems
            drafts.append(Draft(head.last_hash, [], Addition(head, [], []), list(problems)))
        elif place in states:
            drafts.append(
                Draft(head.last_hash, written(events), additions[place].to(states[place]))
            )
        else:
            drafts.append(Draft(head.last_hash, [], additions[place]))
    return drafts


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
    read = [(head, located(events)) for head, events in accounts]
    return drafts_of(read, _book(prices_json), pays_on_time)
