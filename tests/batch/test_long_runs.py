import os
import pty
import signal
from pathlib import Path

import pytest

pytestmark = pytest.mark.slow


@pytest.mark.parametrize(
    ("jobs", "sent", "status"),
    [(1, signal.SIGINT, 130), (2, signal.SIGINT, 130), (2, signal.SIGTERM, 143)],
)
def test_a_stopped_run_leaves_no_process_and_no_file(
    processes, year_of, midway, jobs, sent, status
):
    Path("out").write_text("last month")
    options = ("--jobs", jobs, "-o", "out", "--trace", "trace")
    running = processes.run(year_of(2000), *options, start_new_session=True)
    midway(running)
    os.killpg(running.pid, sent)  # as a terminal does
    assert running.communicate() == (b"", b"")
    assert running.returncode == status
    assert {each.name: each.read_text() for each in Path().iterdir()} == {"out": "last month"}
    assert (processes.alive(), list(processes.scratch.iterdir())) == ([], [])


def test_ctrl_c_while_the_workers_start(processes, year_of):
    running = processes.run(year_of(2000), "--jobs", "2", "-o", "out")
    processes.wait_until(lambda: len(processes.alive()) > 1)
    running.send_signal(signal.SIGINT)
    assert running.communicate() == (b"", b"")
    assert (running.returncode, list(Path().iterdir()), processes.alive()) == (130, [], [])


def test_workers_do_not_outlive_a_run_that_is_killed_outright(processes, year_of, midway):
    running = processes.run(year_of(2000), "--jobs", "2", "-o", "out")
    midway(running)
    assert len(processes.alive()) == 4
    running.kill()
    processes.wait_until(lambda: not processes.alive())
    assert not Path("out").exists()


def test_a_terminal_shows_progress_and_gets_its_cursor_back(processes, year_of):
    screen, terminal = pty.openpty()
    processes.environment["TERM"] = "xterm"
    running = processes.run(year_of(2000), stderr=terminal)
    os.close(terminal)
    shown = b""
    while not (b"Billing" in shown and b"%" in shown):
        shown += os.read(screen, 1 << 16)
    running.send_signal(signal.SIGINT)
    while b"\x1b[?25h" not in shown:
        shown += os.read(screen, 1 << 16)
    assert (running.stdout.read(), running.wait()) == (b"", 130)
    os.close(screen)


def test_a_pipe_shows_none(run, saved, month, monkeypatch):
    from meterlaw.engine.process import progress

    monkeypatch.setattr(progress, "_QUIET_SECONDS", 0)
    monkeypatch.setenv("FORCE_COLOR", "1")
    ran = run(saved(month("A")))
    assert (ran.status, ran.stderr) == (0, "")
