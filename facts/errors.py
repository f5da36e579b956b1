"""What goes wrong: bad input, which a user can mend, and faults in a ruleset."""

from collections.abc import Iterable
from dataclasses import dataclass, replace
from difflib import get_close_matches
from traceback import extract_tb
from typing import Self


@dataclass(frozen=True, slots=True)
class Problem:
    """One thing wrong with the input: where it is, and how to mend it."""

    message: str
    field: str | None = None
    mend: str | None = None
    file: str | None = None
    line: int | None = None
    account: str | None = None

    def __str__(self) -> str:
        place = ":".join(str(part) for part in (self.file, self.line) if part is not None)
        account = f"account {self.account}" if self.account else None
        text = ": ".join(part for part in (place, account, self.field, self.message) if part)
        return f"{text.rstrip('.')}. {self.mend}" if self.mend else text


class InputError(ValueError):
    """The input was refused, and nothing of it was applied."""

    def __init__(self, *problems: Problem) -> None:
        super().__init__(*problems)
        self.problems = problems
        # The tariff and rule that refused an event, where a rule did.
        self.refused_by: tuple[str, str] | None = None

    def __str__(self) -> str:
        return "\n".join(map(str, self.problems))

    def at(
        self, file: str | None = None, line: int | None = None, account: str | None = None
    ) -> Self:
        """The same error, with the place filled in on each problem that names none."""
        located = type(self)(
            *(
                replace(
                    problem if problem.file else replace(problem, file=file, line=line),
                    account=problem.account or account,
                )
                for problem in self.problems
            )
        )
        located.refused_by = self.refused_by
        return located


class RulesetError(Exception):
    """A ruleset is wrongly written. No change of input can mend it."""


# Not what a store raises, as it may while a rule looks up old history.
_SLIPS = (
    *(ArithmeticError, AssertionError, AttributeError, ImportError, LookupError),
    *(NameError, SyntaxError, TypeError, ValueError),
)


def as_ruleset_fault(error: Exception, culprit: str) -> Exception:
    """A slip in a ruleset's own code, with the line at which it failed."""
    if isinstance(error, InputError) or not isinstance(error, _SLIPS):
        return error
    frames = [each for each in extract_tb(error.__traceback__) if each.filename[0] != "<"]
    place = f" at {frames[-1].filename}:{frames[-1].lineno}" if frames else ""
    fault = RulesetError(f"{culprit} failed{place}: {type(error).__name__}: {error}")
    fault.__cause__ = error
    return fault


def refusal(field: str | None, message: str, mend: str) -> InputError:
    return InputError(Problem(message, field, mend))


def did_you_mean(word: str, choices: Iterable[str]) -> str:
    """A mend for a word that is not one of the choices."""
    by_folded = {choice.casefold(): choice for choice in choices}
    parts = set(word.casefold().split("_"))
    fuller = [each for each in by_folded if parts <= set(each.split("_"))]
    close = get_close_matches(word.casefold(), fuller, n=1)
    if close := close or get_close_matches(word.casefold(), by_folded, n=1):
        return f"Did you mean '{by_folded[close[0]]}'?"
    return f"Use one of: {', '.join(by_folded.values())}." if by_folded else "None is defined."
