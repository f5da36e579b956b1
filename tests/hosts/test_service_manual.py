"""The manual's exchange with curl, run as it is printed but for the port."""

import os
import re
import shlex
import shutil
import subprocess
from pathlib import Path

from support.postgres import unavailable
from support.serving import serving

PAGE = (Path(__file__).resolve().parents[2] / "docs" / "service.md").read_text()


def block(language):
    return re.search(rf"```{language}\n(.*?)```", PAGE, re.S)[1]


def test_the_whole_exchange(cli, tmp_path, monkeypatch):
    if shutil.which("curl") is None:
        unavailable("the manual's exchange needs curl")
    monkeypatch.chdir(tmp_path)
    example, serve = (shlex.split(line)[1:] for line in block("sh").splitlines())
    assert (cli(*example).status, serve[0]) == (0, "serve")
    lines = block("console").splitlines()
    shown = [line for line in lines if line[0] not in "$>"]
    script = "\n".join(line[2:] if line[0] in "$>" else "echo" for line in lines)
    with serving("unused.db", tmp_path / "log", *serve[1:], "--port", 0) as server:
        command = ["bash", "-ec", script.replace(":8000", f":{server.port}")]
        printed = subprocess.check_output(command, text=True, env={"PATH": os.environ["PATH"]})
    for expected, line in zip(shown, printed.splitlines(), strict=True):
        assert re.fullmatch(".*".join(map(re.escape, expected.split("…"))), line), line
    assert cli("verify", "--store", "billing.db").status == 0
