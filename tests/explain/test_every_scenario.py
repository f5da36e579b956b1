"""Every outcome of every scenario, and every one that is lacking, is told in plain words."""

import re

import pytest
from msgspec import json
from support import first_release
from support.stories import ROOT

from meterlaw.engine.cli.cases import open_cases
from meterlaw.engine.explain.derivation import Explainer
from meterlaw.engine.explain.glossary import glossary
from meterlaw.engine.explain.misses import missed
from meterlaw.engine.explain.rerun import as_recorded
from meterlaw.engine.explain.views.derivation import print_derivation
from meterlaw.engine.explain.views.misses import print_why_not
from meterlaw.engine.explain.why_not import WhyNot
from meterlaw.engine.formats.options import ReadOptions
from meterlaw.engine.report.compiling import Origin, compile_report
from meterlaw.facts.errors import InputError

pytestmark = [pytest.mark.slow, pytest.mark.proof]

FOLDER = ROOT / "scenarios"
FILES = [
    str(path.relative_to(FOLDER))
    for path in sorted(FOLDER.rglob("*.yaml"))
    if not path.stem.endswith("prices")
]
OLD_STORE = "the first release's store"
RAW = re.compile(
    r"None|True|False|Decimal|datetime|[{}]|\['|\('|\\n|\bjob\b|\$30\.42|9999-|0001-|\dE[+-]"
    r"|[a-z][A-Z][a-z]+\(|needs (?:above|below|yes)\b|Nothing here gave"
)


def raw_lines(capsys):
    return set(filter(RAW.search, set(capsys.readouterr().out.splitlines())))


@pytest.fixture(params=[*FILES, OLD_STORE])
def cases(request, tmp_path):
    if request.param == OLD_STORE:
        return list(open_cases([], first_release.copy_of_store(tmp_path), ReadOptions()))
    path = FOLDER / request.param
    try:
        return list(open_cases([str(path)], None, ReadOptions()))
    except InputError:
        assert "expect_error" in path.read_text(encoding="utf-8")
        return []


def test_every_outcome_is_explained_and_reported(cases, capsys):
    for case in cases:
        explainer = Explainer(case)
        for outcome in case.outcomes:
            found = explainer.derivation(outcome["id"])
            last = found.steps[-1]
            assert (last.rule, last.clause) == (outcome["rule"], outcome["clause"])
            if outcome["kind"] == "charge":
                assert outcome["amount"].lstrip("-") in "".join(last.results).replace(",", "")
            print_derivation(found, full=True)
    assert raw_lines(capsys) == set()
    reports = []
    compile_report(Origin("all"), cases, lambda each: reports.append(json.encode(each)))
    assert len(reports) == len(cases)


def test_every_rule_that_gave_nothing_has_a_reason(cases, capsys):
    seen = set()
    for case in cases:
        for applied, done in as_recorded(case):
            # Events that fire the same rules are stopped in much the same ways.
            if (fired := tuple(each.rule for each in done.memory.firings)) in seen:
                continue
            seen.add(fired)
            for code in glossary(case.tariff).codes():
                if miss := missed(case, applied, done.memory, code):
                    assert all(attempt.roots for attempt in miss.attempts)
                    print_why_not(WhyNot(code=code, misses=[miss]), full=False)
    assert raw_lines(capsys) == set()
