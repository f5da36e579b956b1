"""The garbage collector's setting in meterlaw's own processes. A host's is left alone."""

import gc

_OBJECTS_BETWEEN_COLLECTIONS = 200_000


def collect_seldom() -> None:
    """The step makes no cycles, and at Python's usual pace a run spends 5% looking for them."""
    gc.set_threshold(_OBJECTS_BETWEEN_COLLECTIONS)
