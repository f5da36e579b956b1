"""The README's examples run, and the manual's links lead somewhere."""

import re
import shlex
from pathlib import Path

import pytest

ROOT = Path(__file__).parent.parent
README = (ROOT / "README.md").read_text()


def block(language):
    (found,) = re.findall(rf"```{language}\n(.*?)```", README, re.DOTALL)
    return found


@pytest.fixture
def demo(cli, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    assert cli("example", "demo").status == 0


def test_the_explanation_shown_is_the_one_given(cli, demo):
    command, _, shown = block("console").partition("\n")
    assert cli(*shlex.split(command)[2:]).stdout == shown


def test_the_audit_finds_the_cause_shown(cli, demo):
    (command,) = re.findall(r"^meterlaw (audit .*)", README, re.MULTILINE)
    (cause,) = re.findall(r"^> (.*)", README, re.MULTILINE)
    assert cause in " ".join(cli(*shlex.split(command)).stdout.split())


def test_the_program_bills_a_read(demo, capfd):
    exec(block("python"))
    assert capfd.readouterr().out.splitlines() == [
        "monthly_charge 11.00 pacificorp-or:I",
        "energy_charge 99.00 pacificorp-or:I",
        "bill None pacificorp-or:I.C",
    ]


@pytest.mark.parametrize(
    "page", [ROOT / "README.md", *sorted(ROOT.glob("docs/**/*.md"))], ids=lambda page: page.name
)
def test_every_link_leads_to_a_file_and_a_heading(page):
    for target, anchor in re.findall(r"\]\((?!https?:)([^)#]*)#?([^)]*)\)", page.read_text()):
        linked = page.parent / target if target else page
        assert linked.exists(), target
        if anchor:
            headings = re.findall(r"^#+ (.*)", linked.read_text(), re.MULTILINE)
            slugs = {re.sub(r"[^\w\- ]", "", each.lower()).replace(" ", "-") for each in headings}
            assert anchor in slugs, f"{target}#{anchor}"
