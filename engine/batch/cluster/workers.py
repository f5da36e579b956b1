"""The worker processes of `--jobs N`, as a program: `python -m` this module, then N.

It reads the scheduler's address from standard input, and ends with its workers when that pipe
closes, so that no worker outlives the run even if the run is killed outright.
"""

import asyncio
import gc
import multiprocessing
import os
import sys
import threading
from contextlib import suppress
from importlib import import_module
from multiprocessing.process import BaseProcess

import dask

from meterlaw.engine.batch.cluster.settings import (
    LOCAL_SETTINGS,
    LOOPBACK,
    SETTINGS,
    dask_part,
    silence_logs,
)
from meterlaw.engine.inference.registry import find_tariff, tariff_ids
from meterlaw.engine.process.garbage_collection import collect_seldom

Worker = dask_part("Worker")


def main(count: int) -> None:
    # Forked workers share what is loaded here, which halves the time to start two of them.
    forks = sys.platform == "linux"
    if forks:
        _preload()
    address = sys.stdin.readline().strip()
    if not address:
        return
    context = multiprocessing.get_context("fork") if forks else multiprocessing.get_context("spawn")
    workers: list[BaseProcess] = [
        context.Process(target=_work, args=(address,)) for _ in range(count)
    ]
    for worker in workers:
        worker.start()
    threading.Thread(target=_kill_when_abandoned, args=(workers,), daemon=True).start()
    for worker in workers:
        worker.join()


def _preload() -> None:
    import_module("meterlaw.engine.batch.work")
    for tariff in tariff_ids():
        with suppress(Exception):  # a broken tariff is reported by the event that needs it
            find_tariff(tariff)
    gc.freeze()


def _kill_when_abandoned(workers: list[BaseProcess]) -> None:
    while os.read(sys.stdin.fileno(), 1):
        pass
    for worker in workers:
        worker.kill()


def _work(address: str) -> None:
    async def serve() -> None:
        worker = Worker(
            address,
            host=LOOPBACK,
            dashboard=False,
            dashboard_address=f"{LOOPBACK}:0",
            nthreads=1,
            memory_limit=0,
            death_timeout=60,
        )
        await worker
        await worker.finished()

    collect_seldom()
    dask.config.set({**SETTINGS, **LOCAL_SETTINGS})
    silence_logs()
    try:
        asyncio.run(serve())
    finally:
        os._exit(0)  # without waiting for a task whose result nobody can receive


if __name__ == "__main__":
    main(int(sys.argv[1]))
    os._exit(0)
