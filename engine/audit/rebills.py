"""Cancelled rows taken out, and those that were sent again put in their place."""

from collections.abc import Sequence
from datetime import date
from typing import NamedTuple

from meterlaw.engine.formats.exports.billed import BilledCharge
from meterlaw.facts.money import ZERO, total


class Standing(NamedTuple):
    """A row that was not cancelled."""

    row: BilledCharge
    # For a rebill, the dates of the rows that it replaces.
    places: tuple[date, ...] = ()
    # Those of the rows that were cancelled on its day under other codes: it may be a new line.
    beside: tuple[date, ...] = ()


class Books(NamedTuple):
    standing: list[Standing]
    # Cancellations of rows that the files do not hold, and the rebills that went with them.
    orphans: list[BilledCharge]


def without_cancelled(rows: Sequence[BilledCharge]) -> Books:
    """`rows` are one account's, as the files give them."""
    if not any(row.cancels for row in rows):
        return Books([Standing(row) for row in rows], [])
    days: dict[tuple[date, str], list[BilledCharge]] = {}
    for row in _oldest_first(rows):
        days.setdefault((row.date, row.code), []).append(row)
    standing: list[Standing] = []
    orphans: list[BilledCharge] = []
    cancelled: dict[date, set[date]] = {}
    for (day, _), today in days.items():
        places: set[date] = set()
        lost = []
        for row in reversed(today) if _runs_backward(today, standing) else today:
            if not row.cancels:
                standing.append(Standing(row))
            elif undone := _undone_by(row, standing):
                places.update(each for gone in undone for each in gone.places or [gone.row.date])
                standing = [each for each in standing if not any(each is g for g in undone)]
            else:
                lost.append(row)
        again = [at for at, each in enumerate(standing) if any(each.row is r for r in today)]
        for at in again if places else ():
            standing[at] = Standing(standing[at].row, tuple(sorted(places)))
        if lost and not places:
            lost += [standing.pop(at).row for at in reversed(again)]
        orphans += lost
        cancelled.setdefault(day, set()).update(places)
    return Books(
        [each._replace(beside=tuple(sorted(cancelled[each.row.date]))) for each in standing],
        orphans,
    )


def _oldest_first(rows: Sequence[BilledCharge]) -> list[BilledCharge]:
    """A file that runs from the newest row back does so within a day too."""
    files: dict[str, list[BilledCharge]] = {}
    for row in rows:
        files.setdefault(row.file, []).append(row)
    for listed in files.values():
        dates = [row.date for row in listed]
        if dates[0] > dates[-1] and dates == sorted(dates, reverse=True):
            listed.reverse()
    return sorted((row for listed in files.values() for row in listed), key=lambda row: row.date)


def _runs_backward(today: list[BilledCharge], earlier: list[Standing]) -> bool:
    """A file with one day of an account does not show its order, but a bill sent again does."""
    if not any(row.cancels for row in today) or _left_after(today, earlier) is not None:
        return False
    return bool(_left_after(today[::-1], []))


def _left_after(rows: list[BilledCharge], earlier: list[Standing]) -> list[Standing] | None:
    """None where a cancellation finds nothing to undo."""
    standing = list(earlier)
    for row in rows:
        if not row.cancels:
            standing.append(Standing(row))
        elif undone := _undone_by(row, standing):
            standing = [each for each in standing if not any(each is gone for gone in undone)]
        else:
            return None
    return standing


def _undone_by(cancel: BilledCharge, standing: list[Standing]) -> list[Standing]:
    """The latest row of its size, or else the latest day's rows that add up to it."""
    size = abs(cancel.amount or ZERO)
    days: dict[date, list[Standing]] = {}
    for each in reversed(standing):
        if each.row.code == cancel.code:
            if abs(each.row.amount or ZERO) == size:
                return [each]
            days.setdefault(each.row.date, []).append(each)
    sums = (
        split
        for split in days.values()
        if abs(total(each.row.amount or ZERO for each in split)) == size
    )
    return next(sums, [])
