"""From an outcome's id, or a part of it, to the one outcome that is meant."""

from collections.abc import Iterable
from typing import NamedTuple
from urllib.parse import unquote

from meterlaw.engine.explain.casefile import Case, Fields
from meterlaw.engine.explain.codes import nearest_code
from meterlaw.engine.explain.headlines import headline
from meterlaw.facts.errors import InputError, Problem

_CANDIDATES_TO_LIST = 12
_IDS_TO_SEARCH = 5000


class Sought(NamedTuple):
    """What a user typed, and the event or day to which the search is narrowed."""

    text: str
    event: str | None = None
    date: str | None = None

    @property
    def account(self) -> str | None:
        """A whole id names its account, so no other need be read."""
        account, *rest = self.text.split(":")
        return unquote(account) if account and len(rest) == 2 else None

    def covers(self, event: str, date: str) -> bool:
        return self.event in (None, event) and self.date in (None, date)


def find_outcome(cases: Iterable[Case], sought: Sought) -> tuple[Case, Fields]:
    """A whole id goes before whole parts of one, and those before any run of its characters."""
    best, count = 0, 0
    first: tuple[Case, Fields] | None = None
    candidates: list[str] = []
    others: dict[str, str] = {}
    for case in cases:
        for outcome in case.outcomes:
            if not sought.covers(outcome["event"], outcome["date"]):
                continue
            if (fit := _fit(sought.text, outcome)) > best:
                best, count, first, candidates = fit, 0, (case, outcome), []
            if fit and fit == best:
                count += 1
                if count <= _CANDIDATES_TO_LIST:
                    candidates.append(_candidate(case, outcome))
            elif not best and len(others) < _IDS_TO_SEARCH:
                others[outcome["id"]] = _candidate(case, outcome)
    if first is None:
        raise _not_found(sought.text, others)
    if count > 1:
        narrow = "--scenario" if first[0].scenario else "--account"
        mend = f"Give more of the id, or narrow with {narrow}, --event or --date:"
        if not sought.text:
            mend = "Add one of these ids, or ask --why-not CODE:"
        message = f"'{sought.text}' fits {count:,} outcomes" if sought.text else "none is given"
        raise _listing(message, mend, candidates, count)
    return first


def _fit(text: str, outcome: Fields) -> int:
    if text == outcome["id"]:
        return 3
    # The id of an event's second energy charge ends in `energy_charge-2`.
    if text == outcome["code"] or f":{text}:" in f":{outcome['id']}:":
        return 2
    return int(text in outcome["id"])


def _candidate(case: Case, outcome: Fields) -> str:
    where = f"  (--scenario {case.scenario})" if case.scenario else ""
    return f"{outcome['id']}  {outcome['date']}  {headline(outcome)}{where}"


def _not_found(text: str, others: dict[str, str]) -> InputError:
    if not others:
        mend = "Widen --event or --date if you gave one, or ask --why-not CODE."
        return _listing("there is no outcome here to explain", mend, [], 0)
    message = f"no outcome has '{text}' in its id"
    codes = {outcome_id: outcome_id.rpartition(":")[2] for outcome_id in others}
    code = nearest_code(text.rpartition(":")[2], set(codes.values()))
    near = [each for each in others if codes[each] == code] or list(others)
    mend = "To ask why there is none, use --why-not CODE. Otherwise choose from:"
    if code:
        mend = f"Did you mean '{code}'? {mend}"
    return _listing(message, mend, [others[each] for each in near[:_CANDIDATES_TO_LIST]], len(near))


def _listing(message: str, mend: str, candidates: list[str], count: int) -> InputError:
    lines = [line.replace("\n", "\\n") for line in candidates]
    if count > len(lines):
        lines.append(f"and {count - len(lines):,} more")
    return InputError(Problem(message, "OUTCOME_ID", "\n  ".join([mend, *lines])))
