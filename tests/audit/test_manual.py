import re
import shlex
import shutil

import pytest
from support.stories import EXAMPLE, ROOT


@pytest.mark.parametrize("page", ["auditing", "explaining", "what-if"])
def test_each_command_in_the_manual_prints_what_is_shown(cli, tmp_path, monkeypatch, page):
    cli("example", tmp_path)
    shutil.copytree(EXAMPLE, tmp_path / "audit")
    monkeypatch.chdir(tmp_path / ("export" if page == "auditing" else "audit"))
    manual = (ROOT / "docs" / f"{page}.md").read_text(encoding="utf-8")
    shown = re.findall(r"^\$ meterlaw (.*)\n((?:(?!\$ |```).*\n)*)", manual, re.MULTILINE)
    assert len(shown) == manual.count("$ meterlaw") > 0
    for command, output in shown:
        ran = cli(*shlex.split(command))
        assert ran.status == int(command.startswith("audit")), ran.stderr
        if output != "...\n":
            assert ran.stdout.split() == output.split(), command
