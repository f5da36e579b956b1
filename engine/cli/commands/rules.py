"""`meterlaw rules`."""

from typing import Annotated, Literal

import typer


def command(
    tariff: Annotated[
        str | None, typer.Argument(metavar="[TARIFF]", help="One tariff's id; all if left out.")
    ] = None,
    clause: Annotated[
        str | None, typer.Option(metavar="ID", help="One clause of that tariff, as I.F.")
    ] = None,
    output_format: Annotated[
        Literal["text", "json"], typer.Option("--format", help="How to print it.")
    ] = "text",
) -> None:
    """List each clause with its gist, rules and parameters.

    Each rule and value is marked as law, our reading or company policy.
    """
    import msgspec

    from meterlaw.engine.inference.registry import find_tariff, tariff_ids
    from meterlaw.engine.proof.catalogue import NO_LEGAL_REVIEW, catalogue_of
    from meterlaw.engine.proof.listing import catalogue_text
    from meterlaw.facts.errors import did_you_mean, refusal

    if clause is not None and tariff is None:
        raise refusal("--clause", "a clause needs its tariff", "Name the tariff before it.")
    tariffs = [find_tariff(name) for name in (tariff_ids() if tariff is None else [tariff])]
    catalogues = [catalogue_of(each) for each in tariffs]
    if clause is not None:
        listed = {each.id: each for each in catalogues[0].clauses}
        if (wanted := tariffs[0].qualify(clause)) not in listed:
            mend = did_you_mean(clause, (name.removeprefix(f"{tariff}:") for name in listed))
            raise refusal("--clause", f"{tariff} has no clause '{clause}'", mend)
        catalogues[0].clauses = [listed[wanted]]
    if output_format == "json":
        encoded = msgspec.json.encode({"note": NO_LEGAL_REVIEW, "tariffs": catalogues})
        print(msgspec.json.format(encoded).decode())
    else:
        print(*map(catalogue_text, catalogues), NO_LEGAL_REVIEW, sep="\n\n")
