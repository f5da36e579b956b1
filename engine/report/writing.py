"""The report to a file that is whole or untouched, as HTML or as JSON."""

import json
from collections.abc import Iterable
from contextlib import closing
from itertools import count
from pathlib import Path
from typing import Literal

from msgspec import to_builtins

from meterlaw.engine.explain.casefile import Case
from meterlaw.engine.process.destinations import destination, writing
from meterlaw.engine.process.progress import Progress
from meterlaw.engine.process.signals import stopping_cleanly
from meterlaw.engine.process.streams import STANDARD_STREAM
from meterlaw.engine.report.compiling import (
    AccountReport,
    Auditor,
    Origin,
    Overview,
    compile_report,
)
from meterlaw.engine.report.page import HtmlReport
from meterlaw.facts.errors import refusal


class JsonReport:
    """One document, an account to a line. It is ASCII, so a terminal can show it safely."""

    OPENING = b'{"meterlaw_report": 1,'

    def opening(self) -> bytes:
        return self.OPENING + b' "accounts": [\n'

    def account(self, place: int, report: AccountReport) -> bytes:
        return (b",\n" if place else b"") + json.dumps(to_builtins(report)).encode()

    def closing(self, overview: Overview) -> bytes:
        return b'\n], "overview": %s}\n' % json.dumps(to_builtins(overview)).encode()


def write_report(
    output: str,
    output_format: Literal["html", "json"],
    origin: Origin,
    given: Iterable[Case] | Auditor,
) -> Overview:
    _refuse_to_replace_data(output)
    form = HtmlReport() if output_format == "html" else JsonReport()
    places = count()
    with stopping_cleanly(), closing(destination(output)) as file:
        with closing(Progress()) as progress:

            def take(report: AccountReport) -> None:
                file.write(form.account(next(places), report))
                if not callable(given):  # an audit draws a bar of its own
                    progress.advance(len(report.story.timeline))

            progress.stage("Reporting")
            file.write(form.opening())
            overview = compile_report(origin, given, take)
        file.write(form.closing(overview))
        file.publish()
    return overview


def _refuse_to_replace_data(output: str) -> None:
    """Events, a store and the prices that a scenario names are all kept safe by this one rule."""
    if not output:
        raise refusal("--output", "the file's name is empty", "Name a file.")
    path, openings = Path(output), (HtmlReport.OPENING, JsonReport.OPENING)
    with writing(output):
        if output == STANDARD_STREAM or path.suffix.lower() == ".html" or not path.is_file():
            return
        with path.open("rb") as present:
            start = present.read(max(map(len, openings)))
    if start and not start.startswith(openings):
        message = f"'{output}' is there already, and is not an earlier report"
        raise refusal("--output", message, "Name another file, or delete that one first.")
