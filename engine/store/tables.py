"""The tables as the newest migration leaves them. docs/store.md describes each column."""

from sqlalchemy import (
    BigInteger,
    Column,
    Date,
    Index,
    Integer,
    LargeBinary,
    MetaData,
    PrimaryKeyConstraint,
    String,
    Table,
    Text,
)

metadata = MetaData()

# SQLite numbers rows by itself only for the type INTEGER.
_Serial = BigInteger().with_variant(Integer(), "sqlite")

# As Alembic itself makes it.
version = Table(
    "meterlaw_version",
    metadata,
    Column("version_num", String(32), nullable=False),
    PrimaryKeyConstraint("version_num", name="meterlaw_version_pkc"),
)

accounts = Table(
    "meterlaw_accounts",
    metadata,
    Column("account", Text, primary_key=True),
    Column("length", Integer, nullable=False),
    Column("last_hash", Text, nullable=False),
    Column("next_tick", Date),
    Column("open_reviews", Integer, nullable=False),
    Column("seal", Text, nullable=False),
    Column("state", LargeBinary, nullable=False),
    Index("meterlaw_accounts_by_tick", "next_tick"),
    Index("meterlaw_accounts_by_reviews", "open_reviews"),
)

entries = Table(
    "meterlaw_entries",
    metadata,
    Column("number", _Serial, primary_key=True),
    Column("account", Text, nullable=False),
    Column("position", Integer, nullable=False),
    Column("event_id", Text, nullable=False),
    Column("prices_version", Text, nullable=False),
    Column("ruleset_version", Text, nullable=False),
    Column("previous_hash", Text, nullable=False),
    Column("hash", Text, nullable=False),
    Column("event", Text, nullable=False),
    Column("outcomes", Text, nullable=False),
    Column("trace", LargeBinary, nullable=False),
    Index("meterlaw_entries_by_position", "account", "position", unique=True),
    Index("meterlaw_entries_by_event", "account", "event_id", unique=True),
)

outbox = Table(
    "meterlaw_outbox",
    metadata,
    Column("number", _Serial, primary_key=True),
    Column("account", Text, nullable=False),
    Column("position", Integer, nullable=False),
    Column("outcome_id", Text, nullable=False),
    Index("meterlaw_outbox_by_outcome", "account", "outcome_id", unique=True),
)

prices = Table(
    "meterlaw_prices",
    metadata,
    Column("version", Text, primary_key=True),
    Column("content", Text, nullable=False),
)

archive = Table(
    "meterlaw_archive",
    metadata,
    Column("account", Text, primary_key=True),
    Column("kind", Text, primary_key=True),
    Column("page", Integer, primary_key=True, autoincrement=False),
    Column("content", LargeBinary, nullable=False),
)

inbox = Table(
    "meterlaw_inbox",
    metadata,
    Column("number", _Serial, primary_key=True),
    Column("ticket", Text, nullable=False),
    Column("account", Text, nullable=False),
    Column("event", Text, nullable=False),
    Column("status", Text, nullable=False),
    Column("problems", Text),
    Index("meterlaw_inbox_by_ticket", "ticket", unique=True),
    Index("meterlaw_inbox_by_status", "status", "account", "number"),
)

# The ruleset versions that wrote to the store in format 1, whose states need an upgrade.
first_rulesets = Table(
    "meterlaw_first_rulesets", metadata, Column("version", Text, primary_key=True)
)
