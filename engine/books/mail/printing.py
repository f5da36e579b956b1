"""A run of mail: every piece is gathered first, so that bad input prints nothing."""

from collections.abc import Iterable, Iterator
from contextlib import closing
from pathlib import Path
from tempfile import TemporaryFile, gettempdir

from msgspec import json

from meterlaw.engine.books.mail.pieces import Piece
from meterlaw.engine.books.mail.press import Press
from meterlaw.engine.books.reading import Warn, csv_rows
from meterlaw.engine.explain.wording import counted
from meterlaw.engine.process.destinations import Destination, destination, writing
from meterlaw.engine.process.progress import Progress
from meterlaw.facts.errors import Problem

_INDEX_COLUMNS = ("file", "account", "date", "code", "recipient", "address", "outcome", "check")
# Past these, an address must shrink to under 8 points to fit the window.
_MOST_LINES, _LONGEST_LINE = 6, 60
_MENDS = {
    "no address": "Give accounts a mailing_address, and a third_party with its address. "
    "Mail to a supplier or the commission must be addressed by hand.",
    "an address too long to read": "Shorten it, or break its lines with semicolons.",
    "characters that no font has": "They are printed as codes, such as [U+738B]. "
    "Give --fonts FOLDER with a font that has them, such as Noto Sans CJK.",
}


def print_mail(
    pieces: Iterable[Piece],
    folder: Path,
    press: Press,
    index: Destination | None,
    progress: Progress,
    warn: Warn,
) -> int:
    """Gives the number of files written."""
    doubts: dict[str, tuple[int, str]] = {}
    with TemporaryFile() as waiting:
        count = 0
        for piece in pieces:
            with writing(gettempdir()):
                waiting.write(json.encode(piece) + b"\n")
            count += 1
        waiting.seek(0)
        with writing(str(folder)):
            folder.mkdir(parents=True, exist_ok=True)
        progress.stage("Printing", count, "pieces")
        if index:
            index.write(csv_rows([_INDEX_COLUMNS]).encode())
        for piece in map(json.Decoder(Piece).decode, waiting):
            faults = _print(piece, folder, press)
            for fault in faults:
                seen, first = doubts.get(fault, (0, piece.file))
                doubts[fault] = seen + 1, first
            if index:
                index.write(_index_row(piece, faults))
            progress.advance(1)
    progress.close()
    for fault, (seen, first) in doubts.items():
        warn(Problem(f"{counted(seen, 'piece')} with {fault}, first {first}", mend=_MENDS[fault]))
    return count


def _print(piece: Piece, folder: Path, press: Press) -> list[str]:
    pdf, lacking = press.pdf(piece)
    with closing(destination(str(folder / piece.file))) as file:
        file.write(pdf)
        file.publish()
    return list(_faults(piece, lacking))


def _faults(piece: Piece, lacking: list[str]) -> Iterator[str]:
    if not piece.addressed:
        yield "no address"
    if len(piece.address) > _MOST_LINES or max(map(len, piece.address)) > _LONGEST_LINE:
        yield "an address too long to read"
    if lacking:
        yield "characters that no font has"


def _index_row(piece: Piece, faults: list[str]) -> bytes:
    what = (piece.file, piece.account, piece.date, piece.code, piece.recipient)
    return csv_rows([(*what, "; ".join(piece.address), piece.outcome, "; ".join(faults))]).encode()
