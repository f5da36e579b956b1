"""Opening an account, and changing it."""

from collections.abc import Iterator
from datetime import date
from itertools import islice
from typing import Any

from meterlaw.engine.rules import History, rule
from meterlaw.facts.base import Keep
from meterlaw.facts.billing.account import Account, AccountVersion
from meterlaw.facts.billing.meters import Meter
from meterlaw.facts.billing.postings import BooksOpened
from meterlaw.facts.billing.standing import BillRecord
from meterlaw.facts.events import AccountChanged, AccountOpened


@rule()
def open_account(opened: AccountOpened) -> Iterator[BooksOpened | Keep]:
    """A new account owes nothing, and its opening counts as an actual read."""
    account = Account(
        opened=opened.date,
        since=opened.date,
        schedule=opened.schedule,
        continuing=opened.continuing,
    ).changed(**opened.given_fields)
    yield Keep(account)
    yield Keep(AccountVersion(account=account))
    yield BooksOpened()
    yield Keep(
        Meter(
            name=opened.meter,
            billed_through=opened.date,
            last_actual=opened.date,
            reading=opened.reading,
        )
    )


@rule()
def change_account(change: AccountChanged, history: History) -> Iterator[Keep]:
    """A change to the account is in force from its date."""
    return revised(history, change.date, change.changes)


def revised(history: History, day: date, changes: dict[str, Any]) -> Iterator[Keep]:
    """The account's versions from a day on. A later change that arrived first still stands."""
    versions = sorted(history.newest_first(AccountVersion), key=lambda version: version.key)
    in_force = [version for version in versions if version.key <= day][-1]
    changed = (*changes, *(in_force.changed if in_force.key == day else ()))
    account = in_force.account.changed(since=day, **changes)
    replaced = in_force.replaced if in_force.key == day else ()
    if any(bill.date == day for bill in islice(history.newest_first(BillRecord), 1)):
        replaced += ((history.count(BillRecord), in_force.account),)
    yield Keep(
        AccountVersion(account=account, changed=tuple(dict.fromkeys(changed)), replaced=replaced)
    )
    for later in (version for version in versions if version.key > day):
        changes = {name: value for name, value in changes.items() if name not in later.changed}
        account = later.account.changed(**changes)
        yield Keep(later.but(account=account))
    yield Keep(account)


def schedules_between(
    account: Account, history: History, start: date, end: date
) -> tuple[str, tuple[tuple[date, str], ...]]:
    """The schedule on a period's first day, and each change to it within the period."""
    if account.since <= start:
        return account.schedule, ()
    versions = sorted(history.newest_first(AccountVersion), key=lambda version: version.key)
    first = current = versions[0].account.schedule
    changes = []
    for version in versions:
        if version.key <= start:
            first = current = version.account.schedule
        elif version.key < end and version.account.schedule != current:
            current = history.recall(version).account.schedule
            changes.append((version.key, current))
    return first, tuple(changes)
