"""What the store's tests run in processes of their own, to be killed or to race."""

import json
import multiprocessing
import os
import resource
import signal
import sys
from datetime import date
from itertools import groupby
from pathlib import Path

from support.histories import PRICES

# Children are forked from a process that has done the imports, so that a kill lands in the work.
processes = multiprocessing.get_context("forkserver")
processes.set_forkserver_preload(
    [
        "meterlaw.engine.api",
        "meterlaw.engine.cli.main",
        "meterlaw.engine.formats.inputs",
        "meterlaw.engine.hosts.http.server",
        "meterlaw.engine.hosts.workflow",
        "meterlaw.engine.store.store",
        "meterlaw.rulesets.oregon.pacificorp",
        "psycopg",
        "pytest",
    ]
)


def started(target, *arguments, **options):
    child = processes.Process(target=target, args=arguments, kwargs=options, daemon=True)
    child.start()
    return child


def finished(child):
    child.join(120)
    child.kill()
    return child.exitcode


def killed(child):
    """Whether SIGKILL is what ended it."""
    child.kill()
    child.join()
    assert child.exitcode in (0, -signal.SIGKILL)
    return child.exitcode != 0


def command(arguments, output, *, stdin=None, writing=None, gate=None, largest_file=None):
    """`writing` is a pipe that is told of the first write to the log."""
    from sqlalchemy import Engine, event

    from meterlaw.engine.cli.main import main

    with Path(output).open("wb") as file:
        os.dup2(file.fileno(), 1)
        os.dup2(file.fileno(), 2)
    if stdin:
        sys.stdin = Path(stdin).open()  # noqa: SIM115
    if largest_file:
        resource.setrlimit(resource.RLIMIT_FSIZE, (largest_file, largest_file))

    @event.listens_for(Engine, "before_cursor_execute")
    def announce(_connection, _cursor, statement, *_rest):
        nonlocal writing
        if writing and statement.startswith("INSERT INTO meterlaw_entries"):
            writing.send(True)
            writing = None

    if gate:
        gate.wait()
    main([str(each) for each in arguments])


def open_and_die_after(store, beginning):
    from sqlalchemy import Engine, event

    from meterlaw.engine.store import open_store

    @event.listens_for(Engine, "after_cursor_execute")
    def die(_connection, _cursor, statement, *_rest):
        if statement.strip().startswith(beginning):
            os.kill(os.getpid(), signal.SIGKILL)

    open_store(store)


def workflow_host(store, events, folder, running=None):
    """Sends each day's events, and after a crash begins again at the day that it had reached."""
    from meterlaw.engine.hosts.workflow import BillingWorkflow

    progress = folder / "day"
    today = date.fromisoformat(progress.read_text()) if progress.exists() else date.min
    delivered = (folder / "delivered").open("ab", buffering=0)

    def deliver(outcome):
        delivered.write(json.dumps(outcome.model_dump(mode="json")).encode() + b"\n")
        if running:
            running.send("delivering")

    def refused(event, error):
        (folder / "refused").write_text(f"{event.id}: {error}")

    billing = BillingWorkflow(
        PRICES, store, on_outcome=deliver, on_refusal=refused, today=lambda: today
    )
    if running:
        running.send("launching")
    with billing:
        for day, of_day in groupby(events, lambda each: date.fromisoformat(each["date"])):
            if day >= today:
                (folder / "next").write_text(str(day))
                (folder / "next").replace(progress)
                today = day
                billing.settle()
                for each in of_day:
                    billing.submit(each)
                billing.settle()
