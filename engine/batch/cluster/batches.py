"""Batches of accounts on a Dask cluster: our own on loopback, or one that is already running."""

import math
import re
import threading
import time
import warnings
from collections import deque
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import CancelledError, Future, wait
from contextlib import ExitStack, suppress
from importlib.util import find_spec
from typing import Any, TypeVar

from meterlaw.engine.batch.cluster.local import LocalWorkers
from meterlaw.engine.batch.cluster.releases import SAME_RELEASE, call_if_same, releases
from meterlaw.engine.batch.cluster.settings import LOCAL_SETTINGS, SETTINGS, dask_part, silence_logs
from meterlaw.facts.errors import InputError, Problem, refusal

_T = TypeVar("_T")

# Enough that no worker idles while the oldest batch is awaited; few enough to bound memory.
_BATCHES_PER_THREAD = 4
_CONNECT_SECONDS = 10
_POLL_SECONDS = 1
_PATIENCE_SECONDS = 10
# With no host or port, Dask would choose its own, or start a cluster on every interface.
_ADDRESS = re.compile(r"(tcp://|tls://)?[^/\s]+:[0-9]{1,5}/?")
_GIVE_ADDRESS = "Give the address of a running Dask scheduler, such as tcp://127.0.0.1:8786."


class DaskPool:
    """Local workers start at once and load while the caller reads its input."""

    def __init__(self, jobs: int, scheduler: str | None, warn: Callable[[Problem], None]) -> None:
        self._option = "--jobs" if scheduler is None else "--scheduler"
        if scheduler is not None and not _ADDRESS.fullmatch(scheduler):
            raise refusal(self._option, f"'{scheduler}' is not an address", _GIVE_ADDRESS)
        if find_spec("distributed") is None:
            raise refusal(
                self._option,
                "needs Dask, which is not installed",
                'Install meterlaw with its batch extra: pip install ".[batch]" in its folder.',
            )
        self._address = scheduler
        self._warn = warn
        self._threads = jobs
        self._client: Any = None
        self._counted = -math.inf
        self._cleanup = ExitStack()
        self._workers = None if scheduler else LocalWorkers(jobs)

    def map(self, function: Callable[..., _T], calls: Iterable[tuple[bytes, ...]]) -> Iterator[_T]:
        """Results in the order of the calls. The work of a lost worker is done again by another."""
        pending: deque[Any] = deque()
        for arguments in calls:
            pending.append(self._guarded(self._submit, function, arguments))
            if len(pending) >= _BATCHES_PER_THREAD * self._threads:
                yield self._guarded(self._result, pending.popleft())
        while pending:
            yield self._guarded(self._result, pending.popleft())

    def close(self) -> None:
        if self._workers:
            self._workers.stop()
        with suppress(OSError):
            self._cleanup.close()

    def _submit(self, function: Callable[..., Any], arguments: tuple[bytes, ...]) -> Any:
        self._client = self._client or self._connect()
        if self._workers:
            return self._client.submit(function, *arguments, pure=False)
        return self._client.submit(call_if_same, releases(), function, *arguments, pure=False)

    def _connect(self) -> Any:
        import dask

        client_type = dask_part("Client")  # importing it sets the log levels that we then lower
        silence_logs()
        self._cleanup.enter_context(dask.config.set(SETTINGS))
        self._cleanup.enter_context(warnings.catch_warnings(action="ignore"))
        if self._workers:
            self._cleanup.enter_context(dask.config.set(LOCAL_SETTINGS))
            with dask.config.set(temporary_directory=self._workers.folder):
                cluster = self._workers.start_scheduler()
            self._cleanup.callback(cluster.close)
            client = client_type(cluster, set_as_default=False, direct_to_workers=True)
        else:
            client = self._join_cluster(client_type)
        self._cleanup.callback(client.close)
        return client

    def _join_cluster(self, client_type: Any) -> Any:
        try:
            return client_type(self._address, set_as_default=False, timeout=_CONNECT_SECONDS)
        except (OSError, ValueError, RuntimeError, TypeError) as error:
            message = f"cannot connect to {self._address}: {error}"
            raise refusal(self._option, message, _GIVE_ADDRESS) from None

    def _result(self, future: Any) -> Any:
        fetched, waited = _fetching(future), 0
        while True:
            if self._address and time.monotonic() - self._counted > _PATIENCE_SECONDS:
                self._threads = max(1, self._connected_threads())  # a cluster may grow
                self._counted = time.monotonic()
            if wait([fetched], _POLL_SECONDS).done:
                return fetched.result()
            waited += _POLL_SECONDS
            if self._workers and self._workers.ended:
                raise self._lost("every worker process has ended")
            if self._address and waited == _PATIENCE_SECONDS and not self._connected_threads():
                self._warn(Problem(f"waiting for a worker to join {self._address}", self._option))

    def _connected_threads(self) -> int:
        return int(sum(self._client.nthreads().values()))

    def _guarded(self, call: Callable[..., _T], *arguments: Any) -> _T:
        from distributed import KilledWorker
        from distributed.client import ClosedClientError

        try:
            return call(*arguments)
        except KilledWorker:
            raise self._lost("each worker that took up one batch of accounts died") from None
        except (OSError, CancelledError, ClosedClientError):
            raise self._lost("the connection to the scheduler was lost") from None
        except (ImportError, RuntimeError) as error:
            if not self._address:
                raise
            message = f"the cluster cannot run this: {error.__cause__ or error}"
            raise refusal(self._option, message, SAME_RELEASE) from None

    def _lost(self, message: str) -> InputError:
        mend = "Nothing was written or stored. Check the cluster and its memory, and run again."
        return refusal(self._option, message, mend)


def _fetching(task: Any) -> Future[Any]:
    """Dask's own timeout cancels a transfer under way, after which its client can fetch no more."""
    fetched: Future[Any] = Future()

    def fetch() -> None:
        try:
            fetched.set_result(task.result())
        except BaseException as error:
            fetched.set_exception(error)

    threading.Thread(target=fetch, daemon=True).start()
    return fetched
