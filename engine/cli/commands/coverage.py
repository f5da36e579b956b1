"""`meterlaw coverage`."""

from pathlib import Path
from typing import Annotated, Literal

import typer


def command(
    paths: Annotated[
        list[Path], typer.Argument(metavar="PATH...", help="Scenario files, or folders of them.")
    ],
    tariff: Annotated[
        list[str] | None, typer.Option(metavar="ID", help="Only this tariff; may be repeated.")
    ] = None,
    prices: Annotated[
        str | None, typer.Option(metavar="FILE", help="Replaces each scenario's own prices.")
    ] = None,
    verbose: Annotated[
        bool, typer.Option("--verbose", "-v", help="Count the scenarios that fire each rule.")
    ] = False,
    output_format: Annotated[
        Literal["text", "json"], typer.Option("--format", help="How to print it.")
    ] = "text",
) -> None:
    """Show, for each tariff, the rules and clauses that the scenarios fire.

    Exit status 1 on a rule that never fires, a clause with neither rule nor reason, or a citation
    of a clause that does not exist.
    """
    import msgspec

    from meterlaw.engine.cli.main import CHECK_FAILED, report
    from meterlaw.engine.formats.options import ReadOptions
    from meterlaw.engine.inference.registry import find_tariff, tariff_ids
    from meterlaw.engine.proof.coverage import count_firings, coverage_lines, coverage_of
    from meterlaw.engine.proof.suite import read_scenarios
    from meterlaw.facts.errors import Problem

    def warn(problem: Problem) -> None:
        report(problem, "warning")

    tariffs = [find_tariff(name) for name in dict.fromkeys(tariff or tariff_ids())]
    fired = count_firings(read_scenarios(paths, ReadOptions(prices=prices), warn), warn)
    coverages = [coverage_of(each, fired) for each in tariffs]
    gaps = sum(len(each.gaps) for each in coverages)
    if output_format == "json":
        encoded = msgspec.json.encode({"whole": not gaps, "tariffs": coverages})
        print(msgspec.json.format(encoded).decode())
    else:
        for each in coverages:
            print(*coverage_lines(each, each_rule=verbose), "", sep="\n")
        print(f"{gaps} gap{'' if gaps == 1 else 's'}." if gaps else "Coverage is whole.")
    raise typer.Exit(CHECK_FAILED if gaps else 0)
