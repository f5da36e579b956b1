"""The archive of old history, and the inbox of accepted events. No stored row changes."""

from alembic import op
from sqlalchemy import BigInteger, Column, Integer, LargeBinary, Text

revision = "2"
down_revision = "1"


def upgrade() -> None:
    op.create_table(
        "meterlaw_archive",
        Column("account", Text, primary_key=True),
        Column("kind", Text, primary_key=True),
        Column("page", Integer, primary_key=True, autoincrement=False),
        Column("content", LargeBinary, nullable=False),
    )
    op.create_table(
        "meterlaw_inbox",
        Column("number", BigInteger().with_variant(Integer(), "sqlite"), primary_key=True),
        Column("ticket", Text, nullable=False),
        Column("account", Text, nullable=False),
        Column("event", Text, nullable=False),
        Column("status", Text, nullable=False),
        Column("problems", Text),
    )
    op.create_index("meterlaw_inbox_by_ticket", "meterlaw_inbox", ["ticket"], unique=True)
    op.create_index("meterlaw_inbox_by_status", "meterlaw_inbox", ["status", "account", "number"])
    op.create_table("meterlaw_first_rulesets", Column("version", Text, primary_key=True))
    op.execute(
        "INSERT INTO meterlaw_first_rulesets SELECT DISTINCT ruleset_version FROM meterlaw_entries"
    )
