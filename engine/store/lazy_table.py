"""One table of an account's history, of which the older part is read only if it is asked for."""

from base64 import b64encode
from collections.abc import Callable, Hashable, Iterator, MutableMapping, ValuesView
from itertools import chain
from typing import Any
from zlib import crc32

from msgspec import Struct

Contents = dict[Hashable, Any]


def mark(key: Hashable) -> str:
    """Four characters, which two keys share now and then: that costs a needless read."""
    return b64encode(crc32(repr(key).encode()).to_bytes(4)[1:]).decode()


class Shelf(Struct, frozen=True):
    """What an account's state says of the archived part of one table."""

    count: int = 0
    pages: int = 0
    # Chained over the pages, so that the state's seal covers them.
    digest: str = ""
    # Each key's mark. A key whose mark is not here is not in the archive.
    marks: str = ""


class Older:
    """Never changed, so that the successive states of an account share it."""

    def __init__(
        self, shelf: Shelf, read: Callable[[Shelf], Contents], known: Contents | None = None
    ) -> None:
        self.shelf = shelf
        self.known = known
        self._read = read

    def contents(self) -> Contents:
        if self.known is None:
            self.known = self._read(self.shelf)
        return self.known

    def holds(self, key: Hashable) -> bool:
        if self.known is None and mark(key) not in self.shelf.marks:
            return False
        return key in self.contents()


class LazyTable(MutableMapping[Hashable, Any]):
    """Behaves as the dict that it stands for, in its order too."""

    def __init__(self, older: Older | None, recent: Contents) -> None:
        self.older = older
        self.recent = recent

    def copy(self) -> "LazyTable":
        return LazyTable(self.older, self.recent.copy())

    def __getitem__(self, key: Hashable) -> Any:
        if key not in self.recent and self.older and self.older.holds(key):
            return self.older.contents()[key]
        return self.recent[key]

    def __setitem__(self, key: Hashable, value: Any) -> None:
        self._bring_back(key)
        self.recent[key] = value

    def __delitem__(self, key: Hashable) -> None:
        self._bring_back(key)
        del self.recent[key]

    def __len__(self) -> int:
        return len(self.recent) + (self.older.shelf.count if self.older else 0)

    def __iter__(self) -> Iterator[Hashable]:
        return chain(self._older_contents(), self.recent)

    def __reversed__(self) -> Iterator[Hashable]:
        yield from reversed(self.recent)
        yield from reversed(self._older_contents())

    def values(self) -> ValuesView[Any]:
        return _Values(self)

    def _older_contents(self) -> Contents:
        return self.older.contents() if self.older else {}

    def _bring_back(self, key: Hashable) -> None:
        """A change to an old entry is rare, and the whole table is then archived anew."""
        if key not in self.recent and self.older and self.older.holds(key):
            self.recent = {**self.older.contents(), **self.recent}
            self.older = None


class _Values(ValuesView[Any]):
    _mapping: LazyTable

    def __iter__(self) -> Iterator[Any]:
        return chain(self._mapping._older_contents().values(), self._mapping.recent.values())

    def __reversed__(self) -> Iterator[Any]:
        yield from reversed(self._mapping.recent.values())
        yield from reversed(self._mapping._older_contents().values())
