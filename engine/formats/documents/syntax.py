"""Which syntax a file is in."""

import re
from typing import Literal

from meterlaw.engine.formats.documents.json_documents import read_json_line
from meterlaw.engine.formats.values.words import squashed
from meterlaw.facts.errors import InputError, refusal

Syntax = Literal["workbook", "table", "xml", "json_lines", "documents"]

_UNREAD_FORMATS = {
    b"\xd0\xcf\x11\xe0": ("an old or password-protected workbook", "Save it as plain xlsx or CSV."),
    b"\x1f\x8b": ("compressed with gzip", "Unpack it first."),
    b"%PDF": ("a PDF", "Download the data as CSV or Green Button XML."),
}
_YAML_START = re.compile(r"---|%YAML|- |-\n|[\[{]|[\"']?[-\w ]+[\"']?:(\s|$)")
_TABLE_HEADER = re.compile(r"(?im)^[^:\n]*(\bdate|usage|kwh)[^:\n]*$")


def is_workbook(start: bytes) -> bool:
    """Raises `InputError` for another binary format that is known by its first bytes."""
    for mark, (what, mend) in _UNREAD_FORMATS.items():
        if start.startswith(mark):
            raise refusal(None, f"the file is {what}", mend)
    return start == b"PK\x03\x04"


def text_syntax(head: str, suffix: str) -> Syntax:
    """What the content shows comes first, and then the file's name."""
    if head.startswith("<"):
        return "xml"
    if suffix in (".yaml", ".yml"):
        return "documents"
    if head.startswith("{") and _is_event_line(head, suffix in (".jsonl", ".ndjson")):
        return "json_lines"
    if suffix in (".jsonl", ".ndjson") and not head.startswith(("[", "{")):
        return "json_lines"
    if suffix in (".csv", ".tsv"):
        return "table"
    if suffix == ".json" or head.startswith(("[", "{")):
        return "documents"
    if _YAML_START.match(head) and not _TABLE_HEADER.search(re.sub(r"#.*", "", head[:4096])):
        return "documents"
    return "table"


def _is_event_line(head: str, named_so: bool) -> bool:
    """Whether the first line is an event in itself, and not the start of a larger document."""
    line = head.partition("\n")[0]
    try:
        keys = {squashed(key) for key in read_json_line(line)}
    except InputError:
        return named_so and line.strip() != "{"
    return "events" not in keys and (named_so or bool(keys & {"type", "date"}))
