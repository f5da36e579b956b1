"""`meterlaw verify`."""

from contextlib import closing
from pathlib import Path
from typing import Annotated

import typer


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
    """Check a store: name the first entry that was altered, removed or now gives another result."""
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
    checked = "The chain holds" + (" and the replay agrees" if replay else ", with no replay,")
    if found.anchors or not found.faults:
        print(f"{checked} for {_counted(len(found.anchors), 'account')}.", end=" ")
    print(f"Entries that passed: {found.entries:,}.")
    if found.under_other_rules:
        print(
            f"Stored under another ruleset version: {found.under_other_rules:,}. "
            "Their results were compared, and their wording and traces were not."
        )
    if found.faults:
        raise typer.Exit(CHECK_FAILED)
    if save_heads is not None:
        with closing(destination(save_heads)) as file:
            file.write(anchors_json(found.anchors))
            file.publish()


def _counted(count: int, noun: str) -> str:
    return f"{count:,} {noun}{'' if count == 1 else 's'}"
