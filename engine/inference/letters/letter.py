"""A letter: its template, and the names that a rule hands to it."""

from collections.abc import Iterable
from pathlib import Path

from meterlaw.facts.errors import RulesetError

SUFFIX = ".jinja"
# What every template may use.
COMMON_NAMES = frozenset({"utility", "account", "today"})
# Those of the tariffs that have been loaded, by name.
LETTERS: dict[str, "Letter"] = {}


class Letter:
    def __init__(
        self, beside: str, name: str, *, required: Iterable[str] = (), optional: Iterable[str] = ()
    ) -> None:
        """The template is `letters/NAME.jinja`, in the folder of the file `beside`.

        `required` names what the law has the letter say, and no rewording may drop.
        """
        self.name = name
        self.path = Path(beside).parent / "letters" / f"{name}{SUFFIX}"
        self.required = tuple(required)
        self.names = frozenset((*self.required, *optional))
        if not self.path.is_file():
            raise RulesetError(f"Letter {name} has no template. Write {self.path}.")
        if name in LETTERS and LETTERS[name].path.resolve() != self.path.resolve():
            raise RulesetError(
                f"Two letters are named {name}: {LETTERS[name].path} and {self.path}. Rename one."
            )
        LETTERS[name] = self

    @property
    def source(self) -> str:
        return self.path.read_text(encoding="utf-8")
