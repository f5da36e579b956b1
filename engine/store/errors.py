"""What goes wrong with a store, in words that say what to do."""

_RETRY = "Nothing of this write was stored"


class StoreError(OSError):
    """The store could not be used. The event is not at fault, and sending it again is safe.

    It is no `InputError`, so that a host which sets refused events aside never drops a good one.
    """


class NoStoreError(StoreError):
    """There is no store at that place, and none was to be made."""


class OvertakenError(StoreError):
    """A reader who can take no lock met a writer, and what it saw may have been torn."""


class DamageError(Exception):
    """A stored row is not what was written. It leaves the store as a `StoreError`."""

    fault = "is damaged"
    mend = "Run `meterlaw verify` on it, and restore it from a backup."


class ForeignStateError(DamageError):
    """A state is whole, and was written by rules that are not installed here."""

    fault = "cannot be read by this installation"
    mend = "Upgrade meterlaw, or install the tariff's package."


_LOCKED = (
    "is locked by another writer",
    f"{_RETRY}: try again, or wait longer with ?timeout=SECONDS in the URL.",
)
_FULL = ("cannot grow: the disk is full", f"{_RETRY}: make room, and try again.")
_DAMAGED = (DamageError.fault, DamageError.mend)
_READ_ONLY = ("may not be written to", f"{_RETRY}: check the permissions.")
_LOST = (
    "cannot be reached, or the connection was lost",
    "Check the URL and the server, and try again: an event that was stored is not applied twice.",
)

# By SQLite's primary result code.
_SQLITE = {
    "SQLITE_BUSY": _LOCKED,
    "SQLITE_LOCKED": _LOCKED,
    "SQLITE_FULL": _FULL,
    "SQLITE_READONLY": _READ_ONLY,
    "SQLITE_IOERR": (
        "could not be read or written; the disk may be full",
        "Check the disk, and try again: an event that was stored is not applied twice.",
    ),
    "SQLITE_CANTOPEN": (
        "cannot be opened",
        "Name a file in a folder that exists, has room and may be written to.",
    ),
    "SQLITE_NOTADB": (
        "is damaged, or is not a store",
        "It was left as it is. Check the name, or restore it from a backup.",
    ),
}

# By PostgreSQL's SQLSTATE, or its two-character class.
_POSTGRES = {
    "55P03": _LOCKED,
    "40": _LOCKED,
    "53100": _FULL,
    "25006": _READ_ONLY,
    "42501": ("may not be used by this role", f"{_RETRY}: check the role's privileges."),
    "08": _LOST,
    "57014": ("took longer than the server allows", f"{_RETRY}: try again."),
    "57": _LOST,
    "23": _DAMAGED,
    "42": _DAMAGED,
    "XX": _DAMAGED,
}


def diagnosis(error: BaseException, *, sqlite: bool) -> tuple[str, str]:
    """What a driver's error says of the store, and the mend."""
    if sqlite:
        primary = "_".join(getattr(error, "sqlite_errorname", "").split("_")[:2])
        return _SQLITE.get(primary, _DAMAGED)
    state = getattr(error, "sqlstate", None)
    if state is None:
        return _LOST
    unknown = ("refused the request", f"{_RETRY}: see the server's log.")
    return _POSTGRES.get(state) or _POSTGRES.get(state[:2], unknown)
