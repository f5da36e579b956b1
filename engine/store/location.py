"""Where a store is, and how to name it without its password."""

import os
import re
from collections.abc import Mapping
from dataclasses import dataclass, field
from importlib.util import find_spec
from pathlib import Path

from sqlalchemy import URL, make_url
from sqlalchemy.exc import ArgumentError

from meterlaw.engine.store.errors import StoreError

_WAIT_SECONDS = 20.0
_LONGEST_WAIT_SECONDS = 86_400
_FORMS = "Give a path, sqlite:///PATH or postgresql://USER:PASSWORD@HOST:PORT/DATABASE."
# A mistyped URL must not become a file whose name holds the password.
_NOT_A_PATH = re.compile(r"^\s*(postgres|sqlite)[\w+]*:|\b(password|dbname)\s*=|[^:]{2}:.*@", re.I)
# Which @ ends the password is a guess, and a wrong one would show part of it as the host.
_UNCLEAR_PASSWORD = re.compile(r"@.*@|\?.*=.*@|^\w[\w+]*://[^:]*/.*@", re.S)


@dataclass(frozen=True)
class Location:
    url: URL = field(repr=False)
    shown: str
    # How long to wait for another writer.
    wait_seconds: float = _WAIT_SECONDS
    # The file, where the store is SQLite.
    path: Path | None = None
    # What a PostgreSQL URL says to psycopg itself, and not to libpq.
    driver_options: Mapping[str, int | None] = field(default_factory=dict)

    @property
    def writable(self) -> bool:
        """SQLite makes files beside a store, which is where a link to it leads."""
        if self.path is None:
            return True
        path = Path(os.path.realpath(self.path))
        return os.access(path, os.W_OK) and os.access(path.parent, os.W_OK)

    def without_password(self, text: str) -> str:
        query = self.url.normalized_query
        for secret in (
            self.url.password,
            *query.get("password", ()),
            *query.get("sslpassword", ()),
        ):
            if secret:
                text = text.replace(secret, "***")
        return text


def locate(given: str | os.PathLike[str]) -> Location:
    """No message repeats a URL that could not be read, as any part of it may be the password."""
    text = os.fspath(given)
    if "://" not in text:
        if isinstance(given, str) and _NOT_A_PATH.search(text):
            raise StoreError(f"the store's URL cannot be read. {_FORMS}")
        return _file(text, _WAIT_SECONDS)
    try:
        url = make_url(text)
    except (ArgumentError, ValueError):
        url = None
    if url is None:
        raise StoreError(f"the store's URL cannot be read. {_FORMS}")
    wait = _wait_seconds(url)
    url = url.difference_update_query(["timeout"])
    if url.get_backend_name() == "sqlite":
        if url.host or url.username or url.query:
            raise StoreError(
                "a SQLite URL takes a path and `timeout`, and nothing else. "
                "Write sqlite:///relative.db or sqlite:////absolute.db."
            )
        return _file(url.database or "", wait)
    if url.get_backend_name() not in ("postgresql", "postgres"):
        raise StoreError(f"a store is SQLite or PostgreSQL, not {url.drivername}. {_FORMS}")
    if _UNCLEAR_PASSWORD.search(text):
        raise StoreError("the store's URL has an @ out of place. In a password, write it as %40.")
    if any(not isinstance(value, str) for value in url.query.values()) or "port" in url.query:
        raise StoreError(f"the store's URL repeats an option, or gives the port as one. {_FORMS}")
    if find_spec("psycopg") is None:
        raise StoreError(
            "a PostgreSQL store needs psycopg, which is not installed. "
            'Install meterlaw with its postgres extra: pip install ".[postgres]" in its folder.'
        )
    shown = URL.create("postgresql", host=url.host, port=url.port, database=url.database)
    driver_options = _driver_options(url)
    url = url.difference_update_query(driver_options).set(drivername="postgresql+psycopg")
    _refuse_unknown_options(url)
    return Location(url, str(shown), wait, None, driver_options)


def _driver_options(url: URL) -> dict[str, int | None]:
    if (given := url.query.get("prepare_threshold")) is None:
        return {}
    if not re.fullmatch(r"[0-9]{1,9}|none", text := str(given).lower()):
        raise StoreError(
            "the `prepare_threshold` in the store's URL cannot be used. Give a count, or none."
        )
    return {"prepare_threshold": None if text == "none" else int(text)}


def _refuse_unknown_options(url: URL) -> None:
    """psycopg and SQLAlchemy would take some for their own: `autocommit` ends all transactions."""
    from psycopg.pq import Conninfo

    known = {option.keyword.decode() for option in Conninfo.get_defaults()}
    if unknown := sorted(url.query.keys() - known):
        raise StoreError(
            f"the store's URL has the option `{unknown[0]}`, which libpq does not know. "
            "Leave it out; a server's setting is written as options=-cNAME%3DVALUE."
        )


def _file(name: str, wait_seconds: float) -> Location:
    if name.strip() in ("", ":memory:", "-") or "\0" in name:
        raise StoreError(f"the store needs a file that lasts. {_FORMS}")
    # Absolute, so that a host which changes folder does not begin a second store.
    path = Path(os.path.expanduser(name)).absolute()  # noqa: PTH111 - an unknown ~name stays a name
    return Location(URL.create("sqlite", database=str(path)), name, wait_seconds, path)


def _wait_seconds(url: URL) -> float:
    given = url.normalized_query.get("timeout", (str(_WAIT_SECONDS),))[-1]
    if not re.fullmatch(r"\d+(\.\d+)?", given) or not 0 < float(given) <= _LONGEST_WAIT_SECONDS:
        raise StoreError(
            "the `timeout` in the store's URL cannot be used. "
            f"Give seconds, above 0 and up to {_LONGEST_WAIT_SECONDS}."
        )
    return float(given)
