import re

import pytest

from meterlaw.engine.inference.clauses import clauses_of
from meterlaw.engine.inference.registry import find_tariff, tariff_ids
from meterlaw.engine.proof.coverage import citation_gaps


@pytest.fixture
def write_pages(tool):
    return tool("write_tariff_pages").main


@pytest.mark.parametrize("tariff", tariff_ids())
def test_every_provision_has_its_rules_or_a_reason(tariff):
    assert [gap.message for gap in citation_gaps(find_tariff(tariff))] == []


def test_the_committed_pages_are_current(write_pages):
    assert write_pages(["--check"]) == 0


def test_a_page_that_is_edited_missing_or_left_over_is_stale(write_pages, tmp_path, capsys):
    folder = ["--folder", str(tmp_path)]
    assert write_pages(folder) == 0
    edited = tmp_path / "cascade-or.md"
    (tmp_path / "pacificorp-wa.md").rename(tmp_path / "withdrawn.md")
    edited.write_text(edited.read_text("utf-8").replace("14.73", "14.7"), "utf-8")
    assert write_pages([*folder, "--check"]) == 1
    stale = capsys.readouterr().out
    assert len(stale.splitlines()) == 3
    assert all(name in stale for name in ("cascade-or.md", "pacificorp-wa.md", "withdrawn.md"))
    assert (write_pages(folder), write_pages([*folder, "--check"])) == (0, 0)


@pytest.fixture
def pages(tool):
    return tool("write_tariff_pages").pages()


def anchors_in(text):
    headings = re.findall(r"^#+ (.*)", text, re.MULTILINE)
    return [re.sub(r"[^\w -]", "", each).lower().replace(" ", "-") for each in headings]


def links_in(name, text):
    return [(page or name, at) for page, at in re.findall(r"\]\(([^)#]*)#?([^)]*)\)", text)]


def test_every_link_reaches_its_page_and_one_heading(pages):
    anchors = {name: ["", *anchors_in(text)] for name, text in pages.items()}
    links = {link for name, text in pages.items() for link in links_in(name, text)}
    assert [(page, at) for page, at in links if anchors.get(page, []).count(at) != 1] == []
    assert {page for page, _ in links} == pages.keys()


def test_a_link_to_a_rule_lands_on_its_row(pages):
    rows = {
        (name, anchors_in(section)[0], rule)
        for name, text in pages.items()
        for section in re.split(r"\n(?=#)", text)
        for rule in re.findall(r"^\| `(\w+)` \|", section, re.MULTILINE)
    }
    linked = re.findall(r"\[`([a-z_]+)`\]\(([^)#]+)#([^)]+)\)", "".join(pages.values()))
    assert linked
    assert [(rule, page) for rule, page, at in linked if (page, at, rule) not in rows] == []


def test_each_rule_and_parameter_is_stated_once(pages):
    tariffs = [find_tariff(name) for name in tariff_ids()]
    rules = {rule.body: rule.name for each in tariffs for rule in each.rules}
    values = {
        (parameter.file, name, starts)
        for each in tariffs
        for name, parameter in each.parameters.items()
        for starts, _ in parameter.values
    }
    rows = re.findall(r"^\| `(\w+)` \|", "".join(pages.values()), re.MULTILINE)
    assert sorted(rows) == sorted([*rules.values(), *(name for _, name, _ in values)])


@pytest.mark.parametrize("name", tariff_ids())
def test_no_provision_reason_or_reading_is_more_than_a_link_away(pages, name):
    tariff, own = find_tariff(name), f"{name}.md"
    near = "".join(pages[page] for page in {own, *(page for page, _ in links_in(own, pages[own]))})
    wanted = [rule.reading for rule in tariff.rules if rule.reading and not rule.refuses]
    for clause in clauses_of(tariff).values():
        wanted += [clause.gist, clause.reason, *clause.readings]
        wanted += [text for each in clause.provisions for text in (each.says, each.reason)]
    assert [text for text in wanted if text not in near] == []


def test_the_states_law_is_stated_once(pages):
    holding = [name for name, text in pages.items() if "An unpaid deposit is a ground" in text]
    assert holding == ["shared-oregon.md"]
