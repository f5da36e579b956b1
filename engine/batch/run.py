"""Checks that a run's options fit together, and chooses between a stream and whole files."""

import os
from collections.abc import Sequence
from contextlib import nullcontext
from pathlib import Path

from meterlaw.engine.batch.options import RunOptions
from meterlaw.engine.batch.refusals import Report
from meterlaw.engine.formats.options import ReadOptions
from meterlaw.engine.process.signals import stopping_cleanly
from meterlaw.engine.process.streams import STANDARD_STREAM
from meterlaw.facts.errors import refusal

# Such a file would not open, or is an input that was not named, such as a scenario's prices.
_NEVER_WRITTEN = (".yaml", ".yml", ".xml", ".xlsx")


def run(files: Sequence[str], read: ReadOptions, options: RunOptions, report: Report) -> bool:
    """Whether every event was applied."""
    _refuse_conflicts(files, read, options)
    with stopping_cleanly():
        given = None
        if _may_stream(files, read, options):
            from meterlaw.engine.batch.standard_input import StandardInput

            given = StandardInput()
            if options.receipts or not given.is_a_file:
                from meterlaw.engine.batch.stream import answer_lines

                return answer_lines(given.lines(), read, options, report)
        from meterlaw.engine.batch.file_run import run_files

        with given.rewound() if given else nullcontext():
            return run_files(files, read, options, report)


def _may_stream(files: Sequence[str], read: ReadOptions, options: RunOptions) -> bool:
    """The other options need the whole input, or have nobody waiting for an answer."""
    return (
        list(files) == [STANDARD_STREAM]
        and read == ReadOptions(prices=read.prices, letters=read.letters)
        and options.output == STANDARD_STREAM
        and not (options.dry_run or options.on_cluster)
    )


def _refuse_conflicts(files: Sequence[str], read: ReadOptions, options: RunOptions) -> None:
    if options.scheduler is not None and options.jobs > 1:
        raise refusal("--jobs", "a scheduler has workers of its own", "Give --jobs or --scheduler.")
    if options.receipts and not (
        options.output_format == "jsonl" and _may_stream(files, read, options)
    ):
        mend = (
            "Use it with `run - --format jsonl`, and only --prices, --letters, --store or --trace."
        )
        raise refusal("--receipts", "only a stream of JSON Lines has receipts", mend)
    outputs = {"--output": options.output, "--trace": options.trace}
    refuse_outputs(files, read, options.store, outputs)


def refuse_outputs(
    files: Sequence[str],
    read: ReadOptions,
    store: str | None,
    outputs: dict[str, str | None],
    *,
    workbook: bool = False,
) -> None:
    """No file that an option names to be written may be an input, or another output."""
    taken = {name: "an input" for name in files if name != STANDARD_STREAM}
    if read.prices is not None:
        taken[os.fspath(read.prices)] = "the price file"
    if read.profile is not None and set(outputs.values()) - {None, STANDARD_STREAM}:
        from meterlaw.engine.formats.exports.export import Export

        taken |= dict.fromkeys(Export(read.profile, read).files, "an input")
    if store is not None:
        taken[store.removeprefix("sqlite:///").partition("?")[0]] = "the store"
    for option, name in outputs.items():
        if name == "":
            raise refusal(option, "the file's name is empty", "Name a file.")
        suffix = Path(name or "").suffix.lower()
        if suffix in _NEVER_WRITTEN and not (workbook and suffix == ".xlsx"):
            mend = "Name a file that ends in .txt, .jsonl or .csv."
            raise refusal(option, f"meterlaw reads {suffix} files, and does not write them", mend)
        if name is not None:
            _refuse_taken(option, name, taken)
            taken[name] = "where the outcomes go"


def _refuse_taken(option: str, name: str, taken: dict[str, str]) -> None:
    for other, purpose in taken.items():
        if _same_file(name, other):
            shown = "standard output" if name == STANDARD_STREAM else f"'{name}'"
            raise refusal(option, f"{shown} is also {purpose}", "Name another file.")


def _same_file(first: str, second: str) -> bool:
    if STANDARD_STREAM in (first, second):
        return first == second
    try:
        return Path(first).samefile(second) and Path(first).is_file()
    except OSError:
        return os.path.realpath(first) == os.path.realpath(second)
