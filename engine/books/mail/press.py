"""Setting a piece of mail in type. Typst is given data alone, so no text is read as markup."""

import unicodedata
from collections.abc import Sequence
from contextlib import suppress
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

from msgspec import json, to_builtins

from meterlaw.engine.books.mail.pieces import Piece
from meterlaw.engine.formats.values.safe_text import for_terminal
from meterlaw.facts.errors import refusal

_TEMPLATE = Path(__file__).with_name("page.typ")
# FiraGO, regular and bold. Typst's own fonts stand in for what it lacks.
_FACES = ("figo", "figbo")
_FONT_SUFFIXES = (".ttf", ".otf", ".ttc", ".otc")


class Press:
    """The system's fonts are not used, so every machine prints alike."""

    def __init__(self, font_folders: Sequence[str], remit_to: list[str]) -> None:
        try:
            import typst
        except ImportError:
            mend = 'Install it with `pip install "meterlaw[pdf]"`, or ".[pdf]" in a checkout.'
            raise refusal(None, "printing needs the extra `pdf`", mend) from None
        for folder in font_folders:
            if not any(each.suffix.lower() in _FONT_SUFFIXES for each in Path(folder).rglob("*")):
                mend = "Name a folder of .ttf, .otf or .ttc files."
                raise refusal("--fonts", f"'{folder}' holds no font", mend)
        self._remit_to = remit_to
        self._unpacked = TemporaryDirectory(prefix="meterlaw-fonts-")
        _unpack_fonts(Path(self._unpacked.name))
        fonts = typst.Fonts(False, True, [self._unpacked.name, *font_folders])
        self._compiler = typst.Compiler(str(_TEMPLATE), font_paths=fonts)
        self._typst_error = typst.TypstError
        self._covered: dict[str, bool] = {}

    def close(self) -> None:
        self._unpacked.cleanup()

    def pdf(self, piece: Piece) -> tuple[bytes, list[str]]:
        """The file, and the characters that no font has. Each is printed as its code."""
        lacking: list[str] = []
        fields = self._printable({**to_builtins(piece), "remit_to": self._remit_to}, lacking)
        inputs = {"piece": json.encode(fields).decode()}
        pdf = self._compiler.compile(sys_inputs=inputs, pdf_tags=False)
        assert isinstance(pdf, bytes)
        return pdf, list(dict.fromkeys(lacking))

    def _printable(self, value: Any, lacking: list[str]) -> Any:
        if isinstance(value, dict):
            return {name: self._printable(each, lacking) for name, each in value.items()}
        if isinstance(value, list):
            return [self._printable(each, lacking) for each in value]
        if not isinstance(value, str):
            return value
        text = unicodedata.normalize("NFC", for_terminal(value, one_line=True))
        missing = [] if text.isascii() else [each for each in text if not self._covers(each)]
        lacking += missing
        return text.translate({ord(each): f"[U+{ord(each):04X}]" for each in missing})

    def _covers(self, character: str) -> bool:
        """Typst prints a box for a glyph that it lacks, but refuses to in PDF/A."""
        if character not in self._covered:
            try:
                inputs = {"specimen": character}
                self._compiler.compile(sys_inputs=inputs, pdf_standards=["a-2b"], timestamp=0)
                self._covered[character] = True
            except self._typst_error:
                self._covered[character] = False
        return self._covered[character]


def _unpack_fonts(folder: Path) -> None:
    with suppress(ImportError):
        from pymupdf_fonts import myfont

        for face in _FACES:
            (folder / f"{face}.ttf").write_bytes(myfont(face))
