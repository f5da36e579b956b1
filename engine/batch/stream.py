"""`meterlaw run -`: each event is answered as its line arrives, and a bad line ends nothing."""

import sys
from collections.abc import Iterable
from contextlib import ExitStack
from dataclasses import asdict
from pathlib import Path
from typing import Any

from meterlaw.engine.api import Engine
from meterlaw.engine.batch.options import RunOptions
from meterlaw.engine.batch.refusals import Report
from meterlaw.engine.formats.documents.files import STANDARD_INPUT
from meterlaw.engine.formats.events.parsing import parse_event_line
from meterlaw.engine.formats.letters import reworded
from meterlaw.engine.formats.options import ReadOptions
from meterlaw.engine.formats.prices.price_files import load_prices
from meterlaw.engine.formats.writers import writer_for
from meterlaw.engine.inference.pricebook import PriceBook
from meterlaw.engine.process.destinations import send, writing
from meterlaw.engine.process.signals import uninterrupted
from meterlaw.engine.result import Result
from meterlaw.facts.errors import InputError, Problem


def answer_lines(
    lines: Iterable[tuple[int, bytes]], read: ReadOptions, options: RunOptions, report: Report
) -> bool:
    """Whether every event was applied. A store that fails ends the run, to keep events in order."""
    book, writer = reworded(_prices(read, report), read.letters), writer_for(options.output_format)
    all_applied = True
    with ExitStack() as cleanup:
        engine = cleanup.enter_context(Engine(book, options.store))
        trace = None
        if options.trace:
            with writing(options.trace):
                trace = cleanup.enter_context(Path(options.trace).open("wb"))
        opening = writer.opening(illustrative=book.illustrative)
        for number, line in lines:
            try:
                result = engine.apply(parse_event_line(line))
            except InputError as error:
                all_applied = False
                located = error.at(STANDARD_INPUT, number)
                for problem in located.problems:
                    report(problem, "error")
                _answer(writer.record(_error_record(located, number)))
                continue
            if trace and not result.duplicate:
                with writing(trace.name), uninterrupted():
                    send(trace, result.trace_json())
            outcomes = b"" if result.duplicate else writer.lines(result.outcomes_json())
            receipt = writer.record(_receipt(result, number)) if options.receipts else b""
            _answer(opening.before(outcomes) + receipt)
    _answer(opening.unwritten)
    return all_applied


def _prices(read: ReadOptions, report: Report) -> PriceBook:
    if read.prices is None:
        report(Problem("no prices were given", mend="Give --prices FILE."), "warning")
        return PriceBook({})
    return load_prices(read.prices, lambda warning: report(warning, "warning"))


def _error_record(error: InputError, line: int) -> dict[str, Any]:
    problems = [
        {name: value for name, value in asdict(problem).items() if value is not None}
        for problem in error.problems
    ]
    return {"kind": "error", "line": line, "error": str(error), "problems": problems}


def _receipt(result: Result, line: int) -> dict[str, Any]:
    return {
        "kind": "receipt",
        "line": line,
        "account": result.account,
        "event": result.event,
        "duplicate": result.duplicate,
        "next_tick": result.next_tick and result.next_tick.isoformat(),
    }


def _answer(data: bytes) -> None:
    with writing("standard output"):
        send(sys.stdout.buffer, data)
