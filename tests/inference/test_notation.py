"""What a rule's signature and conditions mean, and the mistakes that are caught."""

from collections.abc import Iterator
from datetime import date
from typing import ClassVar

import pytest
from support.toy_rules import TODAY, chain, derived

from meterlaw.engine.inference import matcher
from meterlaw.engine.inference.issuing import issue
from meterlaw.engine.inference.parameters import load_parameters
from meterlaw.engine.rules import Parameters, Tariff, Utility, adopt, rule
from meterlaw.facts.base import Choice, Citing, Fact
from meterlaw.facts.conclusions import Decision
from meterlaw.facts.conditions import LAW, OWN, POLICY, above, after, days_after
from meterlaw.facts.errors import InputError, RulesetError
from meterlaw.facts.events import Tick


class Job(Fact):
    joins_on: ClassVar = ("job",)
    job: int


class Line(Fact):
    joins_on: ClassVar = ("job",)
    job: int
    size: int


class Total(Fact):
    size: int


class Chosen(Choice):
    pass


class Verdict(Decision):
    code: ClassVar = "verdict"


def totals(rules, facts, parameters=None):
    return [each.size for each in derived(chain(rules, facts, parameters), Total)]


def test_a_list_gathers_the_facts_of_the_same_job_once_all_are_derived():
    @rule()
    def add_up(job: Job, lines: list[Line]) -> Total:
        """Add."""
        return Total(size=sum(line.size for line in lines))

    @rule(when=[Line.where(size=above(1))])
    def halve(line: Line) -> Line:
        """Halve."""
        return line.but(size=line.size // 2)

    facts = [Job(job=0), Job(job=1), Job(job=2), Line(job=0, size=4), Line(job=1, size=1)]
    assert totals([add_up, halve], facts) == [7, 1, 0]


def test_a_type_both_required_and_gathered_fires_once_and_never_on_none():
    @rule(when=[Line])
    def count(lines: list[Line]) -> Total:
        """Count."""
        return Total(size=len(lines))

    assert totals([count], [Line(job=0, size=1), Line(job=0, size=2)]) == [2]
    assert totals([count], [Job(job=0)]) == []


def test_an_optional_fact_may_be_absent_but_not_repeated():
    @rule()
    def measure(job: Job, line: Line | None) -> Total:
        """Measure."""
        return Total(size=line.size if line else -1)

    assert totals([measure], [Job(job=0), Job(job=1), Line(job=1, size=5)]) == [-1, 5]
    with pytest.raises(RulesetError, match="measure expects one Line"):
        totals([measure], [Job(job=0), Line(job=0, size=1), Line(job=0, size=2)])


def test_a_rule_may_cite_the_clause_behind_a_fact():
    @rule(clause="first")
    def derive(job: Job) -> Line:
        """Derive."""
        return Line(job=0, size=1)

    @rule(clause="second")
    def follow(line: Line) -> Iterator[Citing]:
        """Follow."""
        yield Citing(line)

    assert chain([derive, follow], [Job(job=0)]).firings[-1].clause == "first"


def test_a_rule_that_negates_its_own_conclusion_is_refused():
    @rule(unless=[Total])
    def paradox(job: Job) -> Total:
        """Contradict."""
        return Total(size=1)

    with pytest.raises(RulesetError, match=r"cycle.*paradox"):
        totals([paradox], [Job(job=0)])


def test_rules_that_feed_each_other_are_stopped(monkeypatch):
    @rule()
    def repeat(job: Job) -> Job:
        """Repeat."""
        return job

    monkeypatch.setattr(matcher, "MOST_FACTS", 100)
    with pytest.raises(RulesetError, match="repeat never stops"):
        totals([repeat], [Job(job=0)])


def test_two_results_for_one_decision_are_an_error():
    @rule()
    def decide(job: Job) -> Verdict:
        """Decide."""
        return Verdict(result="eligible" if job.job else "ineligible", text="")

    with pytest.raises(RulesetError, match="decide verdict differently"):
        issue(chain([decide], [Job(job=0), Job(job=1)]))


def test_a_fact_that_the_signature_does_not_list_is_an_error():
    @rule()
    def smuggle(job: Job) -> Line:
        """Smuggle."""
        return Total(size=1)

    with pytest.raises(RulesetError, match="smuggle gave a Total"):
        totals([smuggle], [Job(job=0)])


def test_a_misspelt_field_is_caught_where_the_rule_is_written():
    with pytest.raises(RulesetError, match="Did you mean 'size'"):
        Line.where(sise=1)


@pytest.mark.parametrize(
    ("starts", "expected"), [(date(2025, 1, 31), [20]), (date(2025, 2, 1), [10])]
)
def test_the_event_s_date_chooses_a_parameter(tmp_path, starts, expected):
    path = tmp_path / "parameters.yaml"
    values = f"[{{from: 2020-01-01, value: 10}}, {{from: {starts}, value: 20}}]"
    path.write_text(f"size: {{about: A size., clause: A, values: {values}}}")

    @rule()
    def read(job: Job, law: Parameters) -> Total:
        """Read."""
        return Total(size=law.size)

    assert totals([read], [Job(job=0)], load_parameters(path, str)) == expected


def test_a_parameter_not_yet_in_force_is_an_error_and_never_zero(tmp_path):
    path = tmp_path / "parameters.yaml"
    path.write_text("size: {about: A size., clause: A, from: 2025-02-01, value: 10}")

    @rule(when=[Line.where(size=above(LAW.size))])
    def test() -> None:
        """Test."""

    with pytest.raises(InputError, match=f"no value of toy's size is in force on {TODAY}"):
        chain([test], [Line(job=0, size=1)], load_parameters(path, str))


@pytest.mark.parametrize(
    ("pattern", "reading", "basis"),
    [
        (Line.where(size=above(LAW.size)), None, "law"),
        (Line.where(size=above(LAW.size)), "Ours.", "reading"),
        (Line.where(size=above(POLICY.waive_below)), None, "policy"),
        (Line.where(size=after(days_after(OWN.job, POLICY.due_days))), None, "policy"),
        (Chosen, None, "policy"),
    ],
)
def test_a_rule_says_what_it_rests_on(pattern, reading, basis):
    @rule(when=[pattern], reading=reading)
    def some() -> None:
        """Some."""

    assert some.basis == basis


def test_a_tariff_gives_shared_rules_its_clauses_and_readings():
    @rule()
    def shared(tick: Tick) -> None:
        """Share."""

    def tariff(rules, **more):
        utility = Utility("Toy", "Toy")
        return Tariff(id="toy", title="Toy", utility=utility, folders=[], rules=rules, **more)

    (adopted,) = tariff([adopt("A", shared)], readings={shared: "Ours."}).rules
    assert (adopted.clause, adopted.basis, shared.basis) == ("toy:A", "reading", "law")
    with pytest.raises(RulesetError, match="cites no clause"):
        tariff([shared])
    with pytest.raises(RulesetError, match="two rules named shared"):
        tariff([adopt("A", shared), adopt("B", shared)])
