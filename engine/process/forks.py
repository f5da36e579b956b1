"""A forked child has one thread, so a lock that another held at that moment is held for ever."""

import os
from collections.abc import Callable
from typing import Any, TypeVar
from weakref import WeakKeyDictionary

_T = TypeVar("_T")

_renewals: WeakKeyDictionary[Any, Callable[[Any], None]] = WeakKeyDictionary()


def renew_after_fork(owner: _T, renew: Callable[[_T], None]) -> None:
    """Call `renew(owner)` in each child, for as long as the owner lives."""
    _renewals[owner] = renew


def around_fork(
    before: Callable[[], object], in_parent: Callable[[], object], in_child: Callable[[], object]
) -> None:
    if hasattr(os, "register_at_fork"):
        os.register_at_fork(before=before, after_in_parent=in_parent, after_in_child=in_child)


def _renew_all() -> None:
    for owner, renew in list(_renewals.items()):
        renew(owner)


around_fork(lambda: None, lambda: None, _renew_all)
