"""What a replay under other prices could not bill. Left unsaid, it would pass for a saving."""

from collections.abc import Iterable

from meterlaw.engine.explain.casefile import Fields
from meterlaw.engine.explain.wording import counted

_LACKING = {
    "periods_unknown": "{} gave no bill, as the usage is not split among the schedule's periods.",
    "demand_unknown": "{} left off a charge whose kW is not known.",
}


def unbilled(outcomes: Iterable[Fields], known: Iterable[Fields] = ()) -> list[str]:
    """A sentence for each kind of gap, but for those that the `known` outcomes have too."""
    gaps = _gaps(outcomes) - _gaps(known)
    return [
        sentence.format(counted(count, "read"))
        for reason, sentence in _LACKING.items()
        if (count := sum(each == reason for _, each in gaps))
    ]


def _gaps(outcomes: Iterable[Fields]) -> set[tuple[str, str]]:
    return {(o["event"], o["reason"]) for o in outcomes if o.get("reason") in _LACKING}
