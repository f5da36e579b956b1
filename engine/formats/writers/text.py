"""Outcomes for a person to read: each one's own text, under its code, clause and id."""

import re
from collections.abc import Sequence
from textwrap import TextWrapper

from meterlaw.engine.formats.values.safe_text import for_terminal
from meterlaw.engine.formats.writers.base import Row, Writer

ILLUSTRATIVE = "These prices are illustrative: they are not the utility's filed rates."

_WIDTH = 80
_INDENT = "    "
_PARAGRAPH = TextWrapper(_WIDTH, _INDENT, _INDENT, break_long_words=False, break_on_hyphens=False)
# The amount that ends a charge's first sentence, and any working after it.
_AMOUNT = re.compile(r"(:| =) -?\$[\d,.]+( off)?\.( .*)?$")


class TextWriter(Writer):
    def header(self, *, illustrative: bool = False) -> bytes:
        return f"{ILLUSTRATIVE}\n\n".encode() if illustrative else b""

    def heading(self, scenario: str) -> bytes:
        return f"# {for_terminal(scenario, one_line=True)}\n\n".encode()

    def rows(self, rows: Sequence[Row]) -> bytes:
        if not rows:
            return b""
        first = rows[0]
        lines = [f"== Account {first['account']}, {first['date']} ".ljust(_WIDTH, "="), ""]
        bills = [row for row in rows if row["code"] == "bill"]
        for row in rows:
            if not (bills and _is_line_of(row, bills[0])):
                lines += _outcome(row)
            if bills and row is bills[0]:
                lines += _sources([each for each in rows if _is_line_of(each, row)])
        # Only the text of an outcome may break a line, and it is then indented.
        return "".join(f"{for_terminal(line, one_line=True)}\n" for line in lines).encode()


def _is_line_of(row: Row, bill: Row) -> bool:
    """A bill shows a charge's text with the amount moved to a column of its own."""
    return row["kind"] == "charge" and f"\n{_AMOUNT.sub('', row['text'])} " in bill["text"]


def _outcome(row: Row) -> list[str]:
    text = [part for line in row["text"].strip("\n").split("\n") for part in _wrapped(line)]
    return [f"{_title(row)}  [{row['clause']}]", f"  id {row['id']}", "", *text, ""]


def _wrapped(line: str) -> list[str]:
    """A line that is set in columns stays whole."""
    shown = for_terminal(line)
    if len(_INDENT + shown) <= _WIDTH or "  " in shown:
        return [(_INDENT + shown).rstrip()]
    return _PARAGRAPH.wrap(shown)


def _title(row: Row) -> str:
    title = f"{row['kind'].capitalize()}: {row['code']}"
    if row["kind"] == "charge":
        return f"{title} {row['amount']}"
    if row["kind"] == "notice":
        return f"{title}, to {', '.join(row['recipients'])}"
    reason = f" ({row['reason']})" if "reason" in row else ""
    return f"{title}, {row['result']}{reason}"


def _sources(charges: Sequence[Row]) -> list[str]:
    """The bill shows these charges already, so only the clause and id of each are added."""
    if not charges:
        return []
    amounts = max(len(str(charge["amount"])) for charge in charges)
    clauses = max(len(charge["clause"]) for charge in charges)
    lines = [
        f"{_INDENT}{each['amount']!s:>{amounts}}  {each['clause']:{clauses}}  {each['id']}"
        for each in charges
    ]
    return ["  The bill's lines, by clause and id:", *lines, ""]
