"""An account's derivations. Most steps serve several outcomes, so each is held once."""

from msgspec import Struct

from meterlaw.engine.explain.derivation import Cause, Derivation, Reasoning


class Chain(Struct, kw_only=True):
    earlier: tuple[Cause, ...]
    # Places in `Workings.steps`, in firing order.
    steps: list[int]
    notes: tuple[str, ...]


class Workings(Struct, kw_only=True):
    steps: list[Reasoning]
    # By outcome id.
    chains: dict[str, Chain]


def workings_of(derivations: dict[str, Derivation]) -> Workings:
    places: dict[Reasoning, int] = {}
    chains = {
        outcome: Chain(
            earlier=each.earlier,
            steps=[places.setdefault(step, len(places)) for step in each.steps],
            notes=each.notes,
        )
        for outcome, each in derivations.items()
    }
    return Workings(steps=list(places), chains=chains)
