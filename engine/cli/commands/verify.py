"""`meterlaw verify`."""

from contextlib import closing
from decimal import Decimal
from itertools import groupby
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

if TYPE_CHECKING:
    from meterlaw.engine.store.replaying import EarlierResult


def command(
    store: Annotated[str, typer.Option("--store", metavar="URL", help="A path, or a URL.")],
    replay: Annotated[
        bool, typer.Option(help="Put each event through the installed rules again.")
    ] = True,
    heads: Annotated[
        str | None,
        typer.Option(metavar="FILE", help="Also check that the logs still hold these saved heads."),
    ] = None,
    save_heads: Annotated[
        str | None,
        typer.Option(metavar="FILE", help="If all is well, write each account's last hash here."),
    ] = None,
) -> None:
    """Check a store: name what was altered, and list what earlier rules billed otherwise."""
    from meterlaw.engine.cli.main import CHECK_FAILED
    from meterlaw.engine.formats.values.safe_text import for_terminal
    from meterlaw.engine.process.destinations import destination
    from meterlaw.engine.store import open_store
    from meterlaw.engine.store.anchors import anchors_json, read_anchors, refuse_other_file
    from meterlaw.engine.store.verifying import verify

    anchors = read_anchors(Path(heads)) if heads is not None else {}
    if save_heads is not None:
        refuse_other_file(Path(save_heads))
    with open_store(store, create=False) as opened:
        found = verify(opened.database, anchors, replay=replay)
    for fault in found.faults:
        print(f"FAILED {for_terminal(fault, one_line=True)}")
    _list_earlier_results(found.earlier_results)
    agrees = " and the replay agrees" + ", but for those listed," * bool(found.earlier_results)
    if found.anchors or not found.faults:
        checked = agrees if replay else ", with no replay,"
        print(f"The chain holds{checked} for {_counted(len(found.anchors), 'account')}.", end=" ")
    print(f"Entries that passed: {found.entries - len(found.earlier_results):,}.")
    if found.under_other_rules:
        print(
            f"Stored under another ruleset version: {found.under_other_rules:,}. "
            "Their results were compared, and their wording and traces were not."
        )
    if found.earlier_results:
        print(
            f"Intact, and billed under earlier rules to another result: "
            f"{len(found.earlier_results):,}. The store keeps what was billed; "
            "put each customer right with a correction."
        )
    if found.faults:
        raise typer.Exit(CHECK_FAILED)
    if save_heads is not None:
        with closing(destination(save_heads)) as file:
            file.write(anchors_json(found.anchors))
            file.publish()


def _list_earlier_results(results: "list[EarlierResult]") -> None:
    from meterlaw.engine.formats.values.safe_text import for_terminal
    from meterlaw.facts.money import total

    for account, grouped in groupby(results, lambda each: each.account):
        listed = list(grouped)
        billed, right = total([e.billed for e in listed]), total([e.right for e in listed])
        lines = [f"EARLIER RULES account {account}: {_both(billed, right)}"]
        for each in listed:
            lines.append(f"  {each.entry}: {_both(each.billed, each.right)}")
            lines += (f"    {difference}" for difference in each.differences)
        print(*(for_terminal(line, one_line=True) for line in lines), sep="\n")


def _both(billed: Decimal, right: Decimal) -> str:
    if billed == right:
        return "the charges come to the same"
    return f"billed {billed:.2f} under earlier rules; the installed rules give {right:.2f}"


def _counted(count: int, noun: str) -> str:
    return f"{count:,} {noun}{'' if count == 1 else 's'}"
