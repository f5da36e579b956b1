"""The `meterlaw` command.

A command's module imports only what its options need at its top, and the rest inside the command,
so that `--help` stays quick.
"""

import io
import os
import sys
from collections.abc import Sequence
from importlib import import_module
from typing import Annotated

import typer

from meterlaw.engine.cli import commands
from meterlaw.engine.cli.help_pages import COMMANDS, Command, Commands
from meterlaw.engine.formats.values.safe_text import for_terminal
from meterlaw.engine.process.garbage_collection import collect_seldom
from meterlaw.facts.errors import InputError, Problem, RulesetError

CHECK_FAILED = 1
BAD_INPUT = 2
RULESET_FAULT = 3
_INTERRUPTED = 130
_CLOSED_PIPE = 141


def _show_version(wanted: bool) -> None:
    if wanted:
        from importlib.metadata import version

        print(f"meterlaw {version('meterlaw')}")
        raise typer.Exit


def _root(
    version: Annotated[
        bool,
        typer.Option("--version", help="Show the version.", callback=_show_version, is_eager=True),
    ] = False,
) -> None:
    """Utility billing rules: events in; charges, notices and decisions out, each with its clause.

    Exit status: 0 done, 1 a check failed, 2 bad input, 3 a fault in a ruleset.
    """


def _application(arguments: Sequence[str]) -> typer.Typer:
    app = typer.Typer(
        cls=Commands,
        no_args_is_help=True,
        add_completion=False,
        pretty_exceptions_enable=False,
        rich_markup_mode=None,
        callback=_root,
    )
    names = [name for group in COMMANDS.values() for name in group]
    for name in [arguments[0]] if arguments and arguments[0] in names else names:
        app.command(name, cls=Command)(import_module(f"{commands.__name__}.{name}").command)
    return app


def report(problem: Problem | Exception | str, label: str = "error") -> None:
    print(f"{label}: {for_terminal(str(problem))}", file=sys.stderr)


def main(arguments: Sequence[str] | None = None) -> None:
    collect_seldom()
    _prepare_streams()
    try:
        _invoke(sys.argv[1:] if arguments is None else arguments)
    except InputError as error:
        for problem in error.problems:
            report(problem)
        sys.exit(BAD_INPUT)
    except RulesetError as error:
        report(error, "ruleset error")
        sys.exit(RULESET_FAULT)
    except KeyboardInterrupt:
        sys.exit(_INTERRUPTED)
    except BrokenPipeError:
        _discard_output()
        sys.exit(_CLOSED_PIPE)
    except OSError as error:
        report(Problem(error.strerror or str(error), file=error.filename))
        sys.exit(BAD_INPUT)


def _prepare_streams() -> None:
    for name, mode in (("stdin", "r"), ("stdout", "w"), ("stderr", "w")):
        if getattr(sys, name) is None:  # closed by the caller
            setattr(sys, name, open(os.devnull, mode))  # noqa: PTH123, SIM115
    if isinstance(sys.stdout, io.TextIOWrapper):  # a redirect on Windows gets a code page
        sys.stdout.reconfigure(encoding="utf-8", errors="backslashreplace")


def _invoke(arguments: Sequence[str]) -> None:
    try:
        _application(arguments)(list(arguments), prog_name="meterlaw")
    except SystemExit as ended:
        # Typer gives a closed pipe the status 1, which here would say that a check failed.
        if isinstance(ended.__context__, BrokenPipeError):
            raise BrokenPipeError from None
        raise
    finally:
        try:
            sys.stdout.flush()
        except OSError:
            _discard_output()
            raise


def _discard_output() -> None:
    """Or Python tries again as it exits, and reports the failure in its own words."""
    os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
