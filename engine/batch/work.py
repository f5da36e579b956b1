"""A batch of accounts from their records to their written outcomes, here or in a worker."""

import pickle
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from functools import lru_cache
from itertools import chain

from meterlaw.engine.batch.partition import Origin, Packed
from meterlaw.engine.formats.events.accounts import Settled
from meterlaw.engine.formats.source import Located
from meterlaw.engine.formats.writers import OutputFormat, writer_for
from meterlaw.engine.inference.pricebook import PriceBook
from meterlaw.engine.replay import replay_accounts
from meterlaw.facts.errors import InputError, Problem

# The events of a scenario or a download come settled; those of event files come packed.
Account = list[Located] | Packed


@dataclass(frozen=True)
class Job:
    """What all the batches of one source share."""

    # None where the input is known to be bad, and is only searched for more errors.
    book: PriceBook | None
    origins: Sequence[Origin]
    pays_on_time: bool
    output_format: OutputFormat
    traced: bool


@dataclass
class Finished:
    """An account that was refused has problems here, and no outcomes or trace."""

    events: int = 0
    outcomes: bytes = b""
    trace: bytes = b""
    problems: list[Problem] = field(default_factory=list)


def size_of(account: Account) -> int:
    return account.size if isinstance(account, Packed) else len(account)


def settled(account: Account, origins: Sequence[Origin]) -> Settled:
    return account.settle(origins) if isinstance(account, Packed) else Settled(account, [])


def work(job: Job, accounts: Iterable[Account]) -> Finished:
    listed, written = list(accounts), writer_for(job.output_format).rows
    read = [settled(account, job.origins) for account in listed]
    problems = [each.problems for each in read]
    outcomes: list[list[bytes]] = [[] for _ in listed]
    trace: list[list[bytes]] = [[] for _ in listed]
    if job.book is not None:
        stories = [([] if each.problems else each.events, None) for each in read]
        for place, done in replay_accounts(stories, job.book, pays_on_time=job.pays_on_time):
            if isinstance(done, InputError):
                problems[place], outcomes[place], trace[place] = list(done.problems), [], []
            else:
                outcomes[place].append(written(done.rows))
                if job.traced:
                    trace[place].append(done.trace_json())
    return Finished(
        events=sum(map(size_of, listed)),
        outcomes=b"".join(chain.from_iterable(outcomes)),
        trace=b"".join(chain.from_iterable(trace)),
        problems=list(chain.from_iterable(problems)),
    )


# A worker reads the prices once, and not with each batch.
_job = lru_cache(maxsize=4)(pickle.loads)


def work_on_pickles(job: bytes, accounts: bytes) -> Finished:
    """Dask searches a task's arguments item by item, and has nothing to search in bytes."""
    return work(_job(job), pickle.loads(accounts))
