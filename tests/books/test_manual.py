import re
import shlex
import shutil

from beancount import loader
from support.stories import ROOT


def test_each_command_in_the_manual_prints_what_is_shown(cli, tmp_path, monkeypatch):
    monkeypatch.chdir(office := shutil.copytree(ROOT / "examples" / "office", tmp_path / "office"))
    manual = (ROOT / "docs" / "office.md").read_text(encoding="utf-8")
    shown = re.findall(r"^\$ meterlaw (.*)\n((?:(?!\$ |```).*\n)*)", manual, re.MULTILINE)
    assert len(shown) == manual.count("$ meterlaw") > 0
    for command, output in shown:
        ran = cli(*shlex.split(command))
        assert (ran.status, ran.stderr) == (0, ""), command
        assert ran.stdout.split() == output.split(), command
    entries, errors, _ = loader.load_file(office / "books.beancount")
    assert entries and not errors
    assert f"Wrote {len(list(office.glob('mail/*.pdf')))} PDFs" in manual
