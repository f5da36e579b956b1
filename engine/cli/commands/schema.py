"""`meterlaw schema`."""

from typing import Annotated, Literal, get_args

import typer

Subject = Literal["events", "outcomes", "prices", "scenarios", "trace"]


def command(
    subject: Annotated[
        Subject | None,
        typer.Argument(
            metavar="[SUBJECT]",
            help=f"One of {', '.join(get_args(Subject))}. If left out: all, in one object by name.",
        ),
    ] = None,
) -> None:
    """Print the JSON Schema of an event, an outcome, a price file, a scenario or a trace line."""
    import json

    from meterlaw.engine.hosts.schemas import SCHEMAS

    chosen = SCHEMAS[subject]() if subject else {name: make() for name, make in SCHEMAS.items()}
    print(json.dumps(chosen, indent=2))
