"""Which encoding a file is in. A guess is never silent."""

import codecs
import re
from typing import IO

from meterlaw.engine.formats.limits import MEGABYTE
from meterlaw.facts.errors import InputError, Problem, refusal

_MARKS = (
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_DECLARED = re.compile(rb"\s*<\?xml[^>]{0,100}?encoding\s*=\s*[\"']([-\w.]{1,40})")
_UTF8_CHARACTER = re.compile(rb"[\xc2-\xdf][\x80-\xbf]|[\xe0-\xf4][\x80-\xbf]{2}")
# Western text has accents here and there; other scripts are all high bytes.
_NOT_WESTERN = re.compile(rb"[\x80-\xff]{4}|[\x81\x8d\x8f\x90\x9d]")
# Fixed-width exports pad text with zero bytes; other control bytes beside them mean no text.
_BINARY = re.compile(rb"^\0|\0[\x01-\x08\x0e-\x19]|[\x01-\x08\x0e-\x19]\0")
_SAMPLE = 4096


def find_encoding(stream: IO[bytes], chosen: str | None) -> tuple[str, Problem | None]:
    """The encoding, and a warning where it is a guess."""
    head = stream.read(_SAMPLE)
    encoding = marked_encoding(head) or (chosen and _known(chosen, "--encoding"))
    if not encoding and _BINARY.search(head):
        raise refusal(
            None,
            "this is not a text file or an xlsx workbook",
            "Save it as CSV, xlsx, YAML, JSON, JSON Lines or Green Button XML.",
        )
    # A file that was converted often keeps its old declaration, so valid UTF-8 comes first.
    fault = _first_fault(stream, encoding or "utf-8")
    if fault is None:
        return encoding or "utf-8", None
    if not encoding and (declared := _DECLARED.match(head)):
        named = _known(declared[1].decode(), "encoding")
        if not named.startswith("utf") and _first_fault(stream, named) is None:
            return named, None
    line, sample = fault
    if encoding or _UTF8_CHARACTER.search(sample) or _NOT_WESTERN.search(sample):
        raise InputError(_undecodable(encoding, line))
    if other := _first_fault(stream, "cp1252"):
        raise InputError(_undecodable(None, other[0]))
    message = "the text is not UTF-8, so it was read in the Windows code page 1252"
    return "cp1252", Problem(message, mend="If names look wrong, give --encoding.", line=line)


def marked_encoding(head: bytes) -> str | None:
    """From a byte-order mark, or from where UTF-16 puts the zero bytes of plain text."""
    for mark, encoding in _MARKS:
        if head.startswith(mark):
            return encoding
    even, odd = head[::2].count(0), head[1::2].count(0)
    if max(even, odd) > len(head) // 4 and min(even, odd) <= len(head) // 50:
        return "utf-16-be" if even > odd else "utf-16-le"
    return None


def _known(name: str, field: str) -> str:
    try:
        "a".encode(name).decode(name)
        if (found := codecs.lookup(name).name) not in ("idna", "punycode"):
            return found
    except (LookupError, ValueError):
        pass
    raise refusal(field, f"no encoding is named '{name}'", "Use one such as utf-8 or cp1252.")


def _first_fault(stream: IO[bytes], encoding: str) -> tuple[int, bytes] | None:
    """The line of the first bytes that do not decode, and the bytes around them."""
    stream.seek(0)
    decoder, line, accented = codecs.getincrementaldecoder(encoding)(), 1, b""
    while True:
        chunk = stream.read(MEGABYTE)
        try:
            text = decoder.decode(chunk, final=not chunk)
        except UnicodeError as error:
            before = getattr(error, "object", chunk)[: getattr(error, "start", 0)]
            return line + (before.count(b"\n") or before.count(b"\r")), accented + chunk
        if not chunk:
            return None
        line += text.count("\n")
        if not accented and not text.isascii():
            accented = chunk


def _undecodable(encoding: str | None, line: int) -> Problem:
    if encoding:
        message = f"the text is not valid in its encoding, {encoding.removesuffix('-sig')}"
        return Problem(message, mend="Save it again as UTF-8, or give --encoding.", line=line)
    return Problem(
        "the text is not all UTF-8, and its encoding cannot be told for certain",
        mend="Give --encoding with its code page, such as cp1251, or save it as UTF-8.",
        line=line,
    )
