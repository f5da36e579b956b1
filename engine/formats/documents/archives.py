"""The files in a zip archive, as utilities hand out their downloads."""

import io
import shutil
from pathlib import PurePosixPath
from typing import TYPE_CHECKING

from meterlaw.engine.formats import limits
from meterlaw.engine.formats.documents.files import InputFile
from meterlaw.engine.formats.values.words import shown
from meterlaw.facts.errors import InputError, refusal

if TYPE_CHECKING:
    import zipfile

_READ = (".csv", ".tsv", ".txt", ".xml", ".xlsx", ".json", ".jsonl", ".ndjson", ".yaml", ".yml")
_STORED_OR_DEFLATED = (0, 8)
_UNPACK = "Unpack it, and name the files in it."


def unpacked(file: InputFile) -> list[InputFile]:
    """The file itself, unless it is an archive. Nothing is written under a member's own name."""
    try:
        with file.binary() as stream:
            if stream.read(4) not in (b"PK\x03\x04", b"PK\x05\x06"):
                return [file]
            import zipfile

            packed = stream.seek(0, io.SEEK_END)
            return _members(file, zipfile.ZipFile(stream), packed)
    except InputError as error:
        file.fault = error
    except Exception:  # a damaged archive can make the library raise anything
        if file.path.suffix.lower() != ".xlsx":
            file.fault = refusal(None, "the archive is damaged, or has a password", _UNPACK)
    return [file]


def _members(file: InputFile, archive: "zipfile.ZipFile", packed: int) -> list[InputFile]:
    from tempfile import SpooledTemporaryFile

    if {"[Content_Types].xml", "mimetype", "xl/workbook.xml"} & set(archive.namelist()):
        return [file]  # a workbook, or another program's document
    listed = [each for each in archive.infolist() if not each.is_dir() and not _is_litter(each)]
    wanted = [each for each in listed if _is_data(each)]
    _check_size(wanted, packed)
    members = []
    for each in wanted:
        copy = SpooledTemporaryFile(limits.MEGABYTE)  # noqa: SIM115 (lives as long as the member)
        with archive.open(each) as source:
            shutil.copyfileobj(source, copy)
        members.append(file.member(each.filename[-200:], copy, each.compress_size))
    for each in [each for each in listed if not _is_data(each)][: limits.MOST_ARCHIVED_FILES]:
        members[0].warn(f"{shown(each.filename)}, beside it in the archive, was not read")
    return members


def _check_size(wanted: "list[zipfile.ZipInfo]", packed: int) -> None:
    """`zipfile` never unpacks more than a member declares."""
    if not wanted:
        raise refusal(None, "the zip archive holds no CSV, XML or xlsx file", _UNPACK)
    if len(wanted) > limits.MOST_ARCHIVED_FILES:
        message = f"the archive holds more than {limits.MOST_ARCHIVED_FILES} files, the limit"
        raise refusal(None, message, _UNPACK)
    if any(each.compress_type not in _STORED_OR_DEFLATED for each in wanted):
        # Only deflate is unpacked a piece at a time.
        raise refusal(None, "the archive is packed by a method other than deflate", _UNPACK)
    size = sum(each.file_size for each in wanted)
    allowed = max(limits.WORKBOOK_RATIO_FLOOR, packed * limits.HIGHEST_ARCHIVE_RATIO)
    if size > (allowed := min(allowed, limits.LARGEST_UNPACKED_WORKBOOK)):
        message = (
            f"the archive unpacks to {size / limits.MEGABYTE:,.0f} MB, "
            f"past the limit of {allowed // limits.MEGABYTE} MB for a file of its size"
        )
        raise refusal(None, message, _UNPACK)


def _is_litter(member: "zipfile.ZipInfo") -> bool:
    return any(
        part.startswith((".", "__MACOSX")) and part != ".."
        for part in PurePosixPath(member.filename).parts
    )


def _is_data(member: "zipfile.ZipInfo") -> bool:
    path = PurePosixPath(member.filename.lower())
    return path.suffix in _READ and not path.stem.startswith(("readme", "read me", "licen"))
