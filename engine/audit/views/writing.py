"""An audit in the form that was asked for, to a file that is whole or untouched."""

import csv
import io
import sys
from contextlib import redirect_stdout
from pathlib import PurePath
from typing import Literal

from meterlaw.engine.audit.findings import Audit
from meterlaw.engine.audit.views.tables import TableName, all_notes, table_of
from meterlaw.engine.audit.views.terminal import print_audit, summary
from meterlaw.engine.explain.views.terminal import print_json, say
from meterlaw.engine.formats.values.safe_text import for_spreadsheet, for_terminal
from meterlaw.engine.process.destinations import Destination
from meterlaw.engine.process.streams import STANDARD_STREAM

AuditFormat = Literal["text", "json", "csv", "xlsx"]

_BY_SUFFIX: dict[str, AuditFormat] = {".csv": "csv", ".json": "json", ".xlsx": "xlsx"}


def format_named_by(output: str, otherwise: AuditFormat) -> AuditFormat:
    return _BY_SUFFIX.get(PurePath(output).suffix.lower(), otherwise)


def write_audit(
    audit: Audit, form: AuditFormat, name: str, file: Destination, table: TableName, *, full: bool
) -> None:
    if form == "xlsx":
        from meterlaw.engine.audit.views.workbook import workbook_of

        file.write(workbook_of(audit))
    elif name == STANDARD_STREAM:
        _print(audit, form, table, full=full)
    else:
        with redirect_stdout(_Text(file)) as text:
            _print(audit, form, table, full=full)
            text.flush()
    file.publish()
    if name != STANDARD_STREAM and not name.startswith("/dev/"):
        say(f"Wrote {name}. {summary(audit)}")


def _print(audit: Audit, form: AuditFormat, table: TableName, *, full: bool) -> None:
    if form == "text":
        print_audit(audit, full=full)
    elif form == "json":
        print_json(audit)
    else:
        writer = csv.writer(sys.stdout, lineterminator="\n")
        columns, rows = table_of(audit, table)
        writer.writerow(columns)
        writer.writerows([for_spreadsheet(_cell(each)) for each in row] for row in rows)
        # The notes go to standard error, so that the table stays a table.
        for note in all_notes(audit):
            print(f"note: {for_terminal(note, one_line=True)}", file=sys.stderr)


def _cell(value: object) -> str:
    if isinstance(value, bool):
        return str(value).lower()
    return "" if value is None else str(value)


class _Text(io.StringIO):
    """Passes its text on in pieces, so that a long table is not held twice."""

    def __init__(self, file: Destination) -> None:
        super().__init__()
        self._file = file

    def write(self, text: str) -> int:
        written = super().write(text)
        if self.tell() > io.DEFAULT_BUFFER_SIZE:
            self.flush()
        return written

    def flush(self) -> None:
        self._file.write(self.getvalue().encode(errors="backslashreplace"))
        self.seek(0)
        self.truncate()
