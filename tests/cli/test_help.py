import re
import subprocess
import sys
from pkgutil import iter_modules

import pytest

from meterlaw.engine.cli import commands

NAMES = [module.name for module in iter_modules(commands.__path__)]


def test_every_command_is_listed_once_with_a_whole_sentence(cli):
    shown = cli("--help").stdout
    assert sorted(re.findall(r"^  ([a-z]+)  +[A-Z]", shown, re.MULTILINE)) == sorted(NAMES)
    assert "..." not in shown.partition("\n")[2]


@pytest.mark.parametrize("name", NAMES)
def test_help_shows_no_python_types_or_doubled_brackets(cli, name):
    ran = cli(name, "--help")
    assert ran.status == 0
    usage = rf"Usage: meterlaw {name} \[OPTIONS\]( (\[[A-Z_]+\]|[A-Z_]+)(\.\.\.)?)*\n"
    assert re.match(usage, ran.stdout)
    assert re.findall(r"\[\[|\]\]|<[\w\[\] ]+>|[<>]=|\bNone\b", ran.stdout) == []


def test_a_usage_error_shows_the_same_usage(cli):
    assert "Usage: meterlaw run [OPTIONS] [FILE]...\n" in cli("run", "--no-such-flag").stderr


def test_options_for_downloads_stand_apart(cli):
    own, _, rest = cli("run", "--help").stdout.partition("Options for usage downloads:")
    assert ("--store" in own, "--tariff" in own, "--tariff" in rest) == (True, False, True)


def test_help_loads_no_rules_and_no_heavy_library():
    program = (
        "import atexit, sys; from meterlaw.engine.cli.main import main;"
        "atexit.register(lambda: print(*sys.modules, file=sys.stderr)); main(['--help'])"
    )
    ran = subprocess.run(
        [sys.executable, "-c", program], capture_output=True, text=True, check=True
    )
    heavy = {"meterlaw.rulesets", "pydantic", "sqlalchemy", "jinja2", "durable_rules_engine"}
    assert heavy.intersection(ran.stderr.split()) == set()
