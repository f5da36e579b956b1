"""How an event's stored outcomes differ from those that the installed rules give."""

from collections.abc import Callable, Iterator
from decimal import Decimal

from meterlaw.engine.store.lookup import Fields
from meterlaw.facts.money import total

# What a later release may change while the result stays the same.
_WORDING = frozenset({"id", "text", "rule", "clause"})


def charged(outcomes: list[Fields]) -> Decimal:
    return total([Decimal(each["amount"]) for each in outcomes if each["kind"] == "charge"])


def any_difference(stored: list[Fields], now: list[Fields]) -> str | None:
    """The first, under rules that should give the very same."""
    before, after = ({each["id"]: each for each in side} for side in (stored, now))
    for outcome_id in {**before, **after}:
        old, new = before.get(outcome_id), after.get(outcome_id)
        if old is None or new is None:
            return _unpaired(old, new)
        for name in {**old, **new}:
            if old.get(name) != new.get(name):
                return _changed(name, old, new)
    return None


def differences_in_result(stored: list[Fields], now: list[Fields]) -> list[str]:
    """Those that are more than wording, order, added fields or added notices. Charges are first."""
    pairs = sorted(_paired(stored, now), key=lambda pair: _kind(*pair) != "charge")
    found = []
    for old, new in pairs:
        if old and new:
            found += [_changed(name, old, new) for name in _changed_fields(old, new)[:1]]
        elif old or _kind(old, new) != "notice":
            found.append(_unpaired(old, new))
    return found


def _paired(stored: list[Fields], now: list[Fields]) -> Iterator[tuple[Fields | None, ...]]:
    """By code and content, as the number that ends a repeated code's id follows the order."""
    left, unmatched = list(now), list(stored)
    tests: tuple[Callable[[Fields, Fields], bool], ...] = (
        lambda old, new: not _changed_fields(old, new),
        lambda old, new: old.get("bill_date") == new.get("bill_date"),
    )
    for alike in tests:
        for old in list(unmatched):
            if new := next((n for n in left if n["code"] == old["code"] and alike(old, n)), None):
                left.remove(new)
                unmatched.remove(old)
                yield old, new
    yield from ((old, None) for old in unmatched)
    yield from ((None, new) for new in left)


def _changed_fields(old: Fields, new: Fields) -> list[str]:
    changed = [name for name in old if name not in _WORDING and not _kept(name, old, new)]
    return sorted(changed, key=lambda name: name not in ("result", "amount", "amount_due"))


def _kept(name: str, old: Fields, new: Fields) -> bool:
    if name == "contents":  # a letter may have come to say more
        return set(old[name]) <= set(new.get(name, ()))
    return _within(old[name], new.get(name))


def _within(old: object, new: object) -> bool:
    """Equal but for added fields and reworded labels, at any depth."""
    if isinstance(old, dict) and isinstance(new, dict):
        return all(name == "label" or _within(old[name], new.get(name)) for name in old)
    if isinstance(old, list) and isinstance(new, list):
        return len(old) == len(new) and all(map(_within, old, new))
    return old == new


def _kind(old: Fields | None, new: Fields | None) -> str:
    return str((old or new or {})["kind"])


def _changed(name: str, old: Fields, new: Fields) -> str:
    if isinstance(old.get(name), list) or name == "text":
        return f"the {name} of {old['id']} differs"
    was, is_now = old.get(name, "none"), new.get(name, "none")
    return f"the {name} of {old['id']} was {was}, and is now {is_now}"


def _unpaired(old: Fields | None, new: Fields | None) -> str:
    outcome = old or new or {}
    figure = outcome.get("result") or outcome.get("amount") or outcome.get("amount_due")
    named = f"{outcome['id']} ({figure})" if figure else outcome["id"]
    return f"{named} is no longer given" if old else f"{named} is given now, and was not then"
