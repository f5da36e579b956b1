"""The report's data. Accounts are handed on one at a time, and only their summaries are kept."""

from collections.abc import Callable, Iterable
from decimal import Decimal
from importlib.metadata import version

from msgspec import Struct

from meterlaw.engine.audit.findings import Audit
from meterlaw.engine.explain.casefile import Case, Fields
from meterlaw.engine.explain.derivation import Explainer
from meterlaw.engine.explain.wording import words
from meterlaw.engine.formats.writers.text import ILLUSTRATIVE
from meterlaw.engine.report.sources import SourceList, Sources
from meterlaw.engine.report.story import Story, Summary, story_of
from meterlaw.engine.report.workings import Workings, workings_of
from meterlaw.facts.money import total

NO_LEGAL_REVIEW = (
    "Where a tariff's text leaves a point open, the rules follow our reading of it. "
    "Those readings have had no legal review."
)


class Origin(Struct):
    """What the report was made from, in words, with anything that its reader must know of it."""

    title: str
    notes: tuple[str, ...] = ()


class AccountReport(Struct):
    story: Story
    workings: Workings


class Waiting(Struct):
    """A `review` decision that no later event has answered."""

    # The account's place in `Overview.accounts`, from 0.
    place: int
    outcome: Fields


class Overview(Struct, kw_only=True):
    title: str
    meterlaw: str
    illustrative: bool
    # Where the prices are illustrative, the first says so.
    notes: list[str]
    accounts: list[Summary]
    charged: Decimal
    # Oldest first.
    waiting: list[Waiting]
    sources: list[Sources]
    # The plain words for each outcome code in the report.
    codes: dict[str, str]
    audit: Audit | None


# Makes an audit, and shows each case as it reads it, so that the input is replayed once.
Auditor = Callable[[Callable[[Case], None]], Audit]


def compile_report(
    origin: Origin, given: Iterable[Case] | Auditor, take: Callable[[AccountReport], None]
) -> Overview:
    tally = _Tally()
    if callable(given):
        return tally.overview(origin, given(lambda case: take(tally.add(case))))
    for case in given:
        take(tally.add(case))
    return tally.overview(origin, None)


class _Tally:
    def __init__(self) -> None:
        self._accounts: list[Summary] = []
        self._waiting: list[Waiting] = []
        self._sources: dict[str, SourceList] = {}
        self._codes: set[str] = set()

    def add(self, case: Case) -> AccountReport:
        explainer = Explainer(case)
        derivations = {each["id"]: explainer.derivation(each["id"]) for each in case.outcomes}
        story, workings = story_of(case, derivations, explainer.what), workings_of(derivations)
        self._waiting += [
            Waiting(len(self._accounts), told.outcome)
            for happening in story.timeline
            for told in happening.outcomes
            if told.waiting
        ]
        self._accounts.append(story.summary)
        self._codes.update(each["code"] for each in case.outcomes)
        if case.tariff not in self._sources:
            self._sources[case.tariff] = SourceList(case.tariff)
        self._sources[case.tariff].add(case, workings.steps)
        return AccountReport(story, workings)

    def overview(self, origin: Origin, found: Audit | None) -> Overview:
        illustrative = any(each.illustrative for each in self._accounts)
        notes = [*origin.notes, NO_LEGAL_REVIEW]
        codes = self._codes | {finding.code for finding in (found.findings if found else ())}
        return Overview(
            title=origin.title,
            meterlaw=version("meterlaw"),
            illustrative=illustrative,
            notes=[ILLUSTRATIVE, *notes] if illustrative else notes,
            accounts=self._accounts,
            charged=total(each.charged for each in self._accounts),
            waiting=sorted(self._waiting, key=lambda each: each.outcome["date"]),
            sources=[each.sources() for each in self._sources.values()],
            codes={code: words(code) for code in sorted(codes)},
            audit=found,
        )
