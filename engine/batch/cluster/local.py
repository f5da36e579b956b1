"""The cluster of `--jobs N`: a scheduler in this process, and workers in processes of their own."""

import os
import signal
import subprocess
import sys
from contextlib import suppress
from tempfile import TemporaryDirectory
from typing import Any

from meterlaw.engine.batch.cluster.settings import LOOPBACK, dask_part

_SECONDS_TO_STOP = 2


class LocalWorkers:
    def __init__(self, count: int) -> None:
        self._scratch = TemporaryDirectory(prefix="meterlaw-", ignore_cleanup_errors=True)
        self._process = subprocess.Popen(
            [sys.executable, "-P", "-m", "meterlaw.engine.batch.cluster.workers", str(count)],
            stdin=subprocess.PIPE,
            stdout=subprocess.DEVNULL,
            bufsize=0,
            env={**os.environ, "DASK_TEMPORARY_DIRECTORY": self.folder},
            start_new_session=True,  # Ctrl-C reaches this process alone, which then stops them
        )
        assert self._process.stdin is not None
        self._pipe = self._process.stdin
        self._working = False

    @property
    def ended(self) -> bool:
        return self._process.poll() is not None

    @property
    def folder(self) -> str:
        return self._scratch.name

    def start_scheduler(self) -> Any:
        cluster = dask_part("LocalCluster")(
            n_workers=0,
            processes=True,
            host=LOOPBACK,
            protocol="tcp://",
            scheduler_port=0,
            dashboard_address=f"{LOOPBACK}:0",
            scheduler_kwargs={"dashboard": False},
            silence_logs=False,
        )
        self._working = True
        with suppress(BrokenPipeError):  # reported when the first result is awaited
            self._pipe.write(f"{cluster.scheduler_address}\n".encode())
        return cluster

    def stop(self) -> None:
        self._pipe.close()
        if self._working:
            with suppress(subprocess.TimeoutExpired):
                self._process.wait(_SECONDS_TO_STOP)
        if sys.platform == "win32":
            self._process.kill()
        elif self._process.returncode != 0:
            with suppress(ProcessLookupError, PermissionError):
                os.killpg(self._process.pid, signal.SIGKILL)
        self._process.wait()
        self._scratch.cleanup()
