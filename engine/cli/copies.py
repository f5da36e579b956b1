"""Files that come with meterlaw, copied out for a user to work on."""

from collections.abc import Mapping
from pathlib import Path

from meterlaw.facts.errors import InputError, Problem


def copy_out(folder: Path, files: Mapping[str, bytes]) -> None:
    """All of them or none, and never over a file that differs."""
    contents = {folder / name: content for name, content in files.items()}
    present = [path for path in contents if path.exists() or path.is_symlink()]
    in_the_way = [p for p in present if not p.is_file() or p.read_bytes() != contents[p]]
    if folder.exists() and not folder.is_dir():
        in_the_way = [folder]
    if in_the_way:
        message, mend = "is there already, so nothing was written", "Name another folder."
        raise InputError(*(Problem(message, mend=mend, file=str(path)) for path in in_the_way))
    for path, content in contents.items():
        if path not in present:
            path.parent.mkdir(parents=True, exist_ok=True)
            with path.open("xb") as copy:
                copy.write(content)
