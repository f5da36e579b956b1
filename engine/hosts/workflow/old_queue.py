"""The first release kept accepted events in a DBOS queue alone. They move to the store's inbox."""

from typing import Any

from dbos import DBOS
from msgspec import json

from meterlaw.engine.store import inbox
from meterlaw.engine.store.store import Store
from meterlaw.facts.errors import Problem

_QUEUE = "meterlaw"
_EVENT = "meterlaw.event"
_TASKS = [_EVENT, "meterlaw.deadline", "meterlaw.delivery"]
_UNFINISHED = ["ENQUEUED", "PENDING"]
_DROPPED = ["ERROR", "CANCELLED", "MAX_RECOVERY_ATTEMPTS_EXCEEDED"]
# It is not applied unasked: after so long, the host may have sent it again under another id.
_WAS_DROPPED = "an earlier release accepted this event, and its task ended before it was applied"


class _LeftPending(BaseException):
    """Not an `Exception`, which DBOS would record as final."""


def _register(name: str) -> None:
    """A host that pins its application version has DBOS resume the old tasks as it launches."""

    def task(*_arguments: str) -> None:
        raise _LeftPending

    DBOS.workflow(name=name, max_recovery_attempts=None)(task)


for _name in _TASKS:
    _register(_name)


def take_over(store: Store) -> None:
    """Safe to repeat after a crash. Deadlines and deliveries were in the store all along."""
    found = DBOS.list_workflows(name=_TASKS, status=_UNFINISHED + _DROPPED, load_output=False)
    if not found:
        return
    # That release made its ids ascend, and ran an account's tasks in their order.
    tasks = sorted(
        (each for each in found if each.name == _EVENT), key=lambda each: each.workflow_id
    )
    accepted = list(filter(None, (_accepted(store, task) for task in tasks)))
    with store.database.writing() as connection:
        inbox.add(connection, accepted)
    DBOS.delete_workflows([each.workflow_id for each in found])
    DBOS.delete_queue(_QUEUE)


def _accepted(store: Store, task: Any) -> inbox.Accepted | None:
    account, event = task.input["args"]
    accepted = inbox.Accepted(task.workflow_id, account, event)
    if task.status in _UNFINISHED:
        return accepted
    if store.holds(account, json.decode(event)["id"]):
        return None
    mend = "Submit it again, unless that was done under another id."
    return accepted.refused([Problem(_WAS_DROPPED, mend=mend, account=account)])
