"""A user's file, whatever its encoding and line ends, that can be read more than once."""

import io
import os
import re
import shutil
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from functools import cached_property
from itertools import count
from pathlib import Path
from typing import IO, TYPE_CHECKING

from meterlaw.engine.formats.documents.encodings import find_encoding
from meterlaw.engine.formats.documents.json_documents import read_json
from meterlaw.engine.formats.documents.syntax import Syntax, is_workbook, text_syntax
from meterlaw.engine.formats.documents.yaml_documents import Document, read_yaml
from meterlaw.engine.formats.limits import LARGEST_DOCUMENT, LONGEST_LINE, MEGABYTE
from meterlaw.engine.formats.options import ReadOptions
from meterlaw.facts.errors import InputError, Problem, refusal
from meterlaw.facts.fields import INVISIBLE

if TYPE_CHECKING:
    from meterlaw.engine.formats.documents.sheet import Sheet

STANDARD_INPUT = "<stdin>"


_HEAD = 64 * 1024
_COMMENTS = re.compile(r"(?:\s*+(?:#|//|```)[^\n]*+)*+\s*+")
# The fence around text that was pasted, and the end-of-file mark of old Windows programs.
_NOT_CONTENT = re.compile(r"^(```\w*|\x1a)$", re.MULTILINE)


class InputFile:
    """Whatever fails here raises `InputError`, to which the caller adds the file's name."""

    def __init__(self, path: str | os.PathLike[str], options: ReadOptions) -> None:
        self.path = Path(path)
        self.name = STANDARD_INPUT if path == "-" or path == Path("-") else os.fspath(path)
        self.options = options
        self._warnings: dict[Problem, None] = {}
        self._copy: IO[bytes] | None = None
        # How the file was understood, for `check`.
        self.notes: dict[str, None] = {}
        # Why an archive could not be unpacked.
        self.fault: InputError | None = None
        # Of a file in an archive: that archive's name, and the room that the file takes in it.
        self.archive: str | None = None
        self.packed_size: int | None = None

    def member(self, name: str, content: IO[bytes], packed_size: int) -> "InputFile":
        found = InputFile(f"{self.name}/{name}", self.options)
        found.archive, found.packed_size, found._copy = self.name, packed_size, content
        return found

    def note(self, text: str) -> None:
        self.notes[text] = None

    def warn(self, message: str, mend: str | None = None, line: int | None = None) -> None:
        warning = Problem(message, mend=mend, file=self.name, line=line)
        self._warnings[warning] = None

    @property
    def warnings(self) -> list[Problem]:
        return list(self._warnings)

    @contextmanager
    def binary(self) -> Iterator[IO[bytes]]:
        if self.fault:
            raise self.fault
        try:
            if not self._copy and self.name != STANDARD_INPUT and self.path.is_file():
                with self.path.open("rb") as stream:
                    yield stream
            else:
                yield self._copied()
        except FileNotFoundError:
            raise refusal(None, "there is no such file", self._similar()) from None
        except IsADirectoryError:
            raise refusal(None, "this is a folder", "Name the files in it.") from None
        except OSError as error:
            message = f"the file cannot be read: {error.strerror or error}"
            raise refusal(None, message, "Check its path and permissions.") from None

    @contextmanager
    def text(self) -> Iterator[IO[str]]:
        """Every kind of line end reads as a line feed."""
        encoding = self._encoding
        with self.binary() as stream:
            wrapper = io.TextIOWrapper(stream, encoding)
            try:
                yield wrapper
            finally:
                if not stream.closed:
                    wrapper.detach()

    def lines(self) -> Iterator[str]:
        with self.text() as stream:
            for number in count(1):
                line = stream.readline(LONGEST_LINE + 1)
                if len(line) > LONGEST_LINE:
                    message = f"the line is longer than the limit of {LONGEST_LINE:,} characters"
                    raise InputError(Problem(message, mend="Check the line ends.", line=number))
                if not line:
                    return
                yield "\n" if line[0] in "`\x1a" and _NOT_CONTENT.match(line) else line

    @cached_property
    def syntax(self) -> Syntax:
        with self.binary() as stream:
            start = stream.read(4)
        return (
            "workbook" if is_workbook(start) else text_syntax(self._head, self.path.suffix.lower())
        )

    @cached_property
    def documents(self) -> list[Document]:
        """The file as JSON or YAML."""
        with self.binary() as stream:
            if stream.seek(0, os.SEEK_END) > LARGEST_DOCUMENT:
                limit = LARGEST_DOCUMENT // MEGABYTE
                message = f"the file is larger than the limit of {limit} MB for YAML and JSON"
                raise refusal(None, message, "Give events as JSON Lines or CSV, of any size.")
        with self.text() as stream:
            text = stream.read().lstrip(INVISIBLE).replace("\xa0", " ")
        text = _NOT_CONTENT.sub("", text)
        if self._head.startswith(("{", "[")):
            try:
                return read_json(text)
            except InputError:
                if self.path.suffix.lower() in (".json", ".jsonl", ".ndjson"):
                    raise
        return read_yaml(text)

    @cached_property
    def sheets(self) -> "list[Sheet]":
        """The file as tables: a workbook's sheets, or the text under each likely delimiter."""
        if self.syntax == "workbook":
            from meterlaw.engine.formats.documents.workbooks import workbook_sheets

            return workbook_sheets(self)
        from meterlaw.engine.formats.documents.delimited import delimited_sheets

        return delimited_sheets(self)

    @property
    def is_blank(self) -> bool:
        return self.syntax != "workbook" and not self._head

    @cached_property
    def _head(self) -> str:
        """The start of the text, past blank lines and comments."""
        with self.text() as stream:
            head = stream.read(_HEAD).lstrip(INVISIBLE)
            more = stream.read(1)
        skipped = _COMMENTS.match(head)
        return head[skipped.end() if skipped else 0 :] or more

    @cached_property
    def _encoding(self) -> str:
        with self.binary() as stream:
            encoding, guess = find_encoding(stream, self.options.encoding)
        if guess:
            self.warn(guess.message, guess.mend, guess.line)
        return encoding

    def _copied(self) -> IO[bytes]:
        """A pipe can be read only once, so it is read into a temporary file."""
        if self._copy is None:
            from tempfile import SpooledTemporaryFile

            copy = SpooledTemporaryFile(16 * MEGABYTE)  # noqa: SIM115 (lives as long as self)
            if self.name == STANDARD_INPUT:
                shutil.copyfileobj(sys.stdin.buffer, copy)
            elif "\0" in self.name or (self.path.is_char_device() and self.name != os.devnull):
                raise refusal(None, "this is not a file", "Name a file, or - for standard input.")
            else:
                with self.path.open("rb") as pipe:
                    shutil.copyfileobj(pipe, copy)
            self._copy = copy
        self._copy.seek(0)
        return self._copy

    def _similar(self) -> str:
        from difflib import get_close_matches

        try:
            names = [each.name for each in self.path.parent.iterdir()]
        except OSError:
            names = []
        close = get_close_matches(self.path.name, names, n=1, cutoff=0.8)
        return f"Did you mean '{self.path.with_name(close[0])}'?" if close else "Check the path."
