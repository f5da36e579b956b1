"""Which rules and clauses some scenarios fire, and whether the clauses account for every rule."""

from collections import Counter
from collections.abc import Callable, Iterable, Iterator
from typing import Literal

from msgspec import Struct

from meterlaw.engine.formats.source import Source
from meterlaw.engine.inference.clauses import clauses_of
from meterlaw.engine.inference.registry import find_tariff
from meterlaw.engine.inference.rule import Rule
from meterlaw.engine.inference.tariff import Tariff
from meterlaw.engine.proof.checking import check, is_expected
from meterlaw.facts.errors import InputError, Problem

GapKind = Literal[
    "rule_never_fires",
    "clause_unanswered",
    "provision_unanswered",
    "no_such_rule",
    "no_such_clause",
]


class Gap(Struct):
    kind: GapKind
    # The rule, parameter or clause at fault.
    subject: str
    message: str


class ClauseCoverage(Struct):
    id: str
    title: str
    # The rules that cite it or that its provisions name, and how many scenarios fire each.
    rules: dict[str, int]


class TariffCoverage(Struct):
    tariff: str
    rules: int
    rules_fired: int
    clauses: list[ClauseCoverage]
    gaps: list[Gap]


# How many scenarios fire each rule, by the tariff's id and the rule's name.
Firings = Counter[tuple[str, str]]


def count_firings(sources: Iterable[Source], warn: Callable[[Problem], None]) -> Firings:
    """A rule that refuses an event fires only in a scenario that expects the refusal."""
    fired: Firings = Counter()
    problems: list[Problem] = []
    for source in sources:
        checked = check(source)
        if checked.verdict == "error":
            problems += checked.problems
        elif checked.verdict == "fail":
            mend = "`meterlaw test` shows why."
            warn(Problem("this scenario fails", mend=mend, file=source.file, line=source.line))
        errors = [run.error for run in checked.runs if run.error]
        fired.update(
            {each for run in checked.runs for each in run.fired}
            | {e.refused_by for e in errors if e.refused_by and is_expected(source, e.problems)}
        )
    if problems:
        raise InputError(*dict.fromkeys(problems))
    return fired


def _count(tariff: Tariff, rule: Rule, fired: Firings) -> int:
    """A check on input is no tariff's law, so it counts under any tariff that shares it."""
    if not rule.refuses:
        return fired[tariff.id, rule.name]
    return sum(
        count
        for (other, name), count in fired.items()
        if name == rule.name and any(each.body is rule.body for each in find_tariff(other).rules)
    )


def coverage_of(tariff: Tariff, fired: Firings) -> TariffCoverage:
    counts = {rule.name: _count(tariff, rule, fired) for rule in tariff.rules}
    clauses = [
        ClauseCoverage(
            clause_id,
            clause.title,
            {
                rule.name: counts[rule.name]
                for rule in tariff.rules
                if rule.clause == clause_id
                or any(rule.name in provision.rules for provision in clause.provisions)
            },
        )
        for clause_id, clause in clauses_of(tariff).items()
    ]
    unfired = [
        Gap("rule_never_fires", rule.name, f"rule {rule.name} ({rule.clause}) never fires")
        for rule in tariff.rules
        if not counts[rule.name]
    ]
    gaps = [*unfired, *citation_gaps(tariff)]
    return TariffCoverage(tariff.id, len(counts), len(counts) - len(unfired), clauses, gaps)


def citation_gaps(tariff: Tariff) -> Iterator[Gap]:
    """The gaps that no scenario can close."""
    clauses = clauses_of(tariff)
    cited_by = {rule.name: rule.clause for rule in tariff.rules}
    for kind, name, cited in (
        *(("rule", name, cited) for name, cited in cited_by.items()),
        *(("parameter", name, each.clause) for name, each in tariff.parameters.items()),
    ):
        if cited not in clauses:
            message = f"{kind} {name} cites {cited}, a clause that does not exist"
            yield Gap("no_such_clause", name, message)
    for clause_id, clause in clauses.items():
        if not (clause.provisions or clause.reason.strip() or clause_id in cited_by.values()):
            message = f"clause {clause_id} has neither a rule nor a reason"
            yield Gap("clause_unanswered", clause_id, message)
        for number, provision in enumerate(clause.provisions, 1):
            which = f"provision {number} of {clause_id}"
            if not (provision.rules or provision.reason.strip()):
                message = f"{which} has neither a rule nor a reason: {provision.says}"
                yield Gap("provision_unanswered", clause_id, message)
            for name in provision.rules:
                if name not in cited_by:
                    message = f"{which} names {name}, a rule that does not exist"
                    yield Gap("no_such_rule", name, message)


def coverage_lines(coverage: TariffCoverage, *, each_rule: bool) -> Iterator[str]:
    ruled = [clause for clause in coverage.clauses if clause.rules]
    reached = sum(any(clause.rules.values()) for clause in ruled)
    yield (
        f"{coverage.tariff}: {coverage.rules_fired} of {coverage.rules} rules fire, "
        f"in {reached} of the {len(ruled)} clauses that have rules"
    )
    width = max((len(clause.id) for clause in coverage.clauses), default=0)
    for clause in coverage.clauses:
        fired = sum(map(bool, clause.rules.values()))
        share = f"{fired}/{len(clause.rules)}" if clause.rules else "no rule"
        yield f"  {clause.id:{width}}  {share:>7}  {clause.title}"
        if each_rule:
            for name, count in clause.rules.items():
                yield f"      {name}: {count} scenario{'' if count == 1 else 's'}"
    for gap in coverage.gaps:
        yield f"  GAP {gap.message}"
