"""A notice's text, taken apart for setting in type. No word or figure is added or lost.

The text is what was sent, in any release and however a utility has worded it.
"""

import re

from msgspec import Struct

from meterlaw.engine.books.items import titled
from meterlaw.engine.explain.casefile import Fields

_AMOUNT = r"-?\$[\d,]+\.\d\d"
_IN_COLUMNS = re.compile(rf"\S  +{_AMOUNT}$", re.MULTILINE)
_ROW = re.compile(rf"(.*\S) +({_AMOUNT})")
_RULE = re.compile("[-=]{10,}")


class Line(Struct):
    text: str
    amount: str | None = None
    indented: bool = False
    # As in a bill's `rows`. The first release gave none, so there it is guessed.
    role: str = "line"


class Paragraph(Struct):
    lines: list[Line]
    is_table: bool


def subject_and_body(notice: Fields) -> tuple[str, list[Paragraph]]:
    text: str = notice["text"].strip("\n")
    lead = re.escape(f"Account {notice['account']}: ")
    heading = re.match(f".*\n{lead}(.*)(\n\n|$)", text)
    roles = {row["label"].strip(): row["role"] for row in notice.get("rows", ())}
    paragraphs = re.split("\n\n+", text[heading.end() :] if heading else text)
    subject = heading[1] if heading else titled(notice["code"])
    return subject, [_paragraph(each, roles) for each in paragraphs if each]


def _paragraph(text: str, roles: dict[str, str]) -> Paragraph:
    if not _IN_COLUMNS.search(text):
        return Paragraph([Line(each) for each in text.split("\n")], is_table=False)
    lines, below_rule = [], False
    for written in text.split("\n"):
        indented = written.startswith(" ")
        if row := _ROW.fullmatch(written):
            label = row[1].strip()
            guessed = "total" if label.startswith("Amount due") else "subtotal" * below_rule
            lines.append(Line(label, row[2], indented, roles.get(label) or guessed or "line"))
        elif not _RULE.fullmatch(written):
            lines.append(Line(written.strip(), None, indented, "memo"))
        below_rule = bool(_RULE.fullmatch(written))
    return Paragraph(lines, is_table=True)
