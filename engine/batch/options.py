"""What a user may say about how a run is made."""

from dataclasses import dataclass
from pathlib import PurePath

from meterlaw.engine.formats.writers import OutputFormat
from meterlaw.engine.process.streams import STANDARD_STREAM

_BY_SUFFIX: dict[str, OutputFormat] = {".csv": "csv", ".jsonl": "jsonl", ".ndjson": "jsonl"}


def format_named_by(output: str) -> OutputFormat:
    return _BY_SUFFIX.get(PurePath(output).suffix.lower(), "text")


@dataclass(frozen=True)
class RunOptions:
    output_format: OutputFormat = "text"
    output: str = STANDARD_STREAM
    trace: str | None = None
    store: str | None = None
    dry_run: bool = False
    keep_going: bool = False
    jobs: int = 1
    scheduler: str | None = None
    receipts: bool = False

    @property
    def on_cluster(self) -> bool:
        return self.jobs > 1 or self.scheduler is not None
