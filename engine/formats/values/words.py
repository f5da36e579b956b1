"""Names and choices as people type them: in any case, with spaces or hyphens."""

import re
import unicodedata
from collections.abc import Iterable
from dataclasses import dataclass
from functools import lru_cache

_LONGEST_SHOWN = 60
_NOT_ALPHANUMERIC = re.compile(r"[\W_]+")

_YES = ("true", "yes", "y", "t", "on", "1")
_NO = ("false", "no", "n", "f", "off", "0")
_TRUTH = dict.fromkeys(_YES, True) | dict.fromkeys(_NO, False)


class Unreadable(ValueError):
    """One value cannot be read. The caller knows its field and line."""

    def __init__(self, message: str, mend: str, *, spoils_file: bool = False) -> None:
        super().__init__(message)
        self.message = message
        self.mend = mend
        # True where the value casts doubt on how the rest of its file was read.
        self.spoils_file = spoils_file


@dataclass(frozen=True)
class BadCell:
    """A cell that holds no value and is not empty. It is a fault only in a column that is read."""

    text: str
    message: str
    mend: str

    def __str__(self) -> str:
        return self.text


def squashed(name: str) -> str:
    """`Period Start`, `periodStart` and `period_start` all come to the same."""
    return _squashed(name[:200])


@lru_cache(maxsize=4096)
def _squashed(name: str) -> str:
    return _NOT_ALPHANUMERIC.sub("", unicodedata.normalize("NFKC", name)).casefold()


def snake_case(name: str) -> str:
    return _NOT_ALPHANUMERIC.sub("_", name).strip("_").casefold()


def by_squashed(names: Iterable[str]) -> dict[str, str]:
    return {squashed(name): name for name in names}


def shown(value: object) -> str:
    """A user's value for a message, cut short where it is long."""
    if isinstance(value, list | tuple):
        return "a list"
    if isinstance(value, dict):
        return "a mapping"
    if isinstance(value, int) and value.bit_length() > _LONGEST_SHOWN * 3:
        return "a very long number"
    text = str(value)
    text = text if len(text) <= _LONGEST_SHOWN else f"{text[:_LONGEST_SHOWN]}..."
    return "'" + text.encode(errors="backslashreplace").decode().replace("\n", "\\n") + "'"


def read_truth(value: object) -> bool:
    if isinstance(value, bool):
        return value
    word = shown(value).strip("'").casefold().removesuffix(".0")
    if word not in _TRUTH:
        raise Unreadable(f"{shown(value)} is neither yes nor no", "Write true or false.")
    return _TRUTH[word]


def counted(count: int, noun: str) -> str:
    return f"{count:,} {noun}{'' if count == 1 else 's'}"
