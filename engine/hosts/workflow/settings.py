"""DBOS as meterlaw launches it: beside the store, and speaking to nothing else."""

import os
import sqlite3
from contextlib import closing

from dbos import DBOS, DBOSConfig, DBOSPortableJSONSerializer
from sqlalchemy import URL
from sqlalchemy.exc import DBAPIError

from meterlaw.engine.store.database import Database
from meterlaw.engine.store.errors import diagnosis
from meterlaw.engine.store.location import Location

# DBOS resumes only the workflows of its own version. The first release's are in old_queue.py.
_VERSION = "meterlaw-2"


def launch(database: Database, worker: str) -> None:
    if os.environ.get("DBOS__CLOUD") == "true":
        # There DBOS overrides the settings below, and connects to its vendor.
        raise RuntimeError("Under DBOS__CLOUD, launch DBOS yourself and pass launch_dbos=False.")
    location = database.location
    try:
        config: DBOSConfig = {
            "name": "meterlaw",
            "system_database_url": _queue_database(location).render_as_string(hide_password=False),
            "application_version": _VERSION,
            "executor_id": worker,
            "enable_otlp": False,
            "log_level": "WARNING",
            # The default is pickle, with which whoever can write to the database can run code here.
            "serializer": DBOSPortableJSONSerializer(),
            "use_listen_notify": False,
        }
        # Only `none` is passed on: under 0, DBOS's own migrations cannot be prepared.
        if location.driver_options.get("prepare_threshold", 0) is None:
            config["db_engine_kwargs"] = {"connect_args": {"prepare_threshold": None}}
        DBOS(config=config)
        DBOS.launch()
    except (DBAPIError, sqlite3.Error) as error:
        DBOS.destroy()
        fault, mend = diagnosis(getattr(error, "orig", error), sqlite=database.is_sqlite)
        raise database.error(f"has a workflow queue that {fault}", mend) from None


def _queue_database(location: Location) -> URL:
    """A file beside a SQLite store; in PostgreSQL, the schema `dbos` of the same database."""
    if location.path is None:
        # DBOS hides a password when it logs a URL, but not one in the query.
        (password, *_) = location.url.normalized_query.get("password", (location.url.password,))
        return location.url.difference_update_query(["password"]).set(password=password)
    path = location.path.with_name(f"{location.path.name}.workflow")
    if not path.exists():
        path.touch(0o600)
        with closing(sqlite3.connect(path)) as connection:
            connection.execute("PRAGMA journal_mode = WAL")
    return URL.create("sqlite", database=str(path))
