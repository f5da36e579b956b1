"""The store's format: made when new, migrated when older, refused when newer."""

import os
import stat
import threading
from contextlib import suppress
from pathlib import Path

from sqlalchemy import Connection, func, inspect, select

from meterlaw.engine.store.database import Database
from meterlaw.engine.store.errors import NoStoreError
from meterlaw.engine.store.tables import metadata, version

# The Alembic revisions, oldest first. Listed here so that opening a store need not load Alembic.
FORMATS = ("1", "2")

_SCRIPTS = "meterlaw.engine.store:migrations"
_MIGRATION_LOCK = int.from_bytes(b"meterlaw")
# Alembic keeps the running migration in module globals.
_ALEMBIC = threading.Lock()


def prepare(database: Database, *, create: bool) -> None:
    """Without `create` nothing is changed, and a store of an older format is read as it is."""
    if (path := database.location.path) is not None:
        _prepare_file(database, path, create=create)
    with database.reading() as connection:
        found = _format(database, connection)
        if create and not database.is_sqlite:
            _refuse_narrow_encoding(database, connection)
    if not create:
        if found is None:
            raise _absent(database)
        return
    if database.is_sqlite and database.location.writable:
        database.log_ahead()  # each time, as a copy may have lost it
    if found == FORMATS[-1]:
        return
    with database.writing() as connection:
        if not database.is_sqlite:
            connection.execute(select(func.pg_advisory_xact_lock(_MIGRATION_LOCK)))
        found = _format(database, connection)  # another process may have been first
        if found is None:
            # What the migrations would make, without the time that Alembic takes to load.
            metadata.create_all(connection, checkfirst=False)
            connection.execute(version.insert(), {"version_num": FORMATS[-1]})
        elif found != FORMATS[-1]:
            migrate(connection)


def _refuse_narrow_encoding(database: Database, connection: Connection) -> None:
    encoding = connection.scalar(select(func.current_setting("server_encoding")))
    if encoding not in ("UTF8", "SQL_ASCII"):  # the second keeps whatever bytes it is given
        raise database.error(
            f"is in a database of encoding {encoding}, which cannot hold every name",
            "Use one made with ENCODING 'UTF8'; pg_dump moves a store there.",
        )


def _prepare_file(database: Database, path: Path, *, create: bool) -> None:
    if create:
        # Customers' bills are private. A failure here is reported below.
        with suppress(OSError):
            os.close(os.open(path, os.O_CREAT | os.O_EXCL, 0o600))
    try:
        status = path.stat()
    except OSError as error:
        if isinstance(error, FileNotFoundError) and not create:
            raise _absent(database) from None
        mend = "Name a file in a folder that exists, has room and may be written to."
        raise database.error(f"cannot be opened ({error.strerror})", mend) from None
    # SQLite takes a file of one byte for an empty database, and would write over it.
    if not stat.S_ISREG(status.st_mode) or status.st_size == 1:
        raise database.error("is not a store", "Name a file of its own, such as billing.db.")


def _absent(database: Database) -> NoStoreError:
    mend = "Check the name; `meterlaw run --store` makes one."
    return NoStoreError(*database.error("does not exist", mend).args)


def _format(database: Database, connection: Connection) -> str | None:
    names = set(inspect(connection).get_table_names())
    found = None
    if version.name in names:
        found = connection.scalar(select(version))
    if found is None:
        if names & metadata.tables.keys():
            raise database.error("is damaged: its format is not recorded", "Restore a backup.")
        if names and database.is_sqlite:
            raise database.error("is another program's database", "Name a file of its own.")
        return None
    if found not in FORMATS:
        raise database.error(
            f"has format {found}, newer than this release, which reads up to {FORMATS[-1]}",
            "It was left as it is. Upgrade meterlaw.",
        )
    return str(found)


def migrate(connection: Connection, to: str = "head") -> None:
    from alembic import command
    from alembic.config import Config

    config = Config(attributes={"connection": connection})
    config.set_main_option("script_location", _SCRIPTS)
    with _ALEMBIC:
        command.upgrade(config, to)
