"""The states last written, kept because decoding one is a good part of the cost of an event."""

from collections import OrderedDict
from contextlib import suppress

from meterlaw.engine.store.archive import Opened
from meterlaw.engine.store.chain import Head

_MOST_ACCOUNTS = 64


class RecentStates:
    """It takes no lock, which a fork could leave held: threads that race only lose an entry."""

    def __init__(self) -> None:
        self._kept: OrderedDict[str, tuple[Head, Opened]] = OrderedDict()

    def get(self, head: Head) -> Opened | None:
        """A kept state serves only while the stored row is, byte for byte, the one it made."""
        kept = self._kept.get(head.account)
        return kept[1] if kept and kept[0] == head else None

    def keep(self, head: Head, opened: Opened) -> None:
        self._kept.pop(head.account, None)
        self._kept[head.account] = (head, opened)
        if len(self._kept) > _MOST_ACCOUNTS:
            with suppress(KeyError):
                self._kept.popitem(last=False)
