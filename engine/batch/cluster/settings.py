"""How meterlaw's own Dask scheduler and workers are set up."""

import logging
from importlib import import_module
from typing import Any

# Named wherever Dask takes a host: given a wildcard, it listens on every interface and probes an
# outside address to learn its own.
LOOPBACK = "127.0.0.1"

SETTINGS = {
    "distributed.scheduler.http.routes": [],
    "distributed.worker.http.routes": [],
    # Dask's own monitoring would take a few per cent of each core.
    "distributed.worker.profile.enabled": False,
    "distributed.admin.tick.interval": "5s",
    "distributed.admin.system-monitor.interval": "10s",
    "distributed.admin.system-monitor.disk": False,
    # A task holds one account's whole history, however long that is.
    "distributed.admin.large-graph-warning-threshold": "1TB",
    "distributed.scheduler.worker-ttl": None,
    "distributed.worker.use-file-locking": False,
}
# The user's Dask configuration is for clusters of theirs. Ours never leaves this machine.
LOCAL_SETTINGS: dict[str, object] = {
    "distributed.comm.require-encryption": False,
    "distributed.comm.default-scheme": "tcp",
    "distributed.client.security-loader": None,
    "distributed.scheduler.contact-address": None,
    "distributed.scheduler.idle-timeout": None,
    "distributed.scheduler.no-workers-timeout": None,
    "distributed.worker.lifetime.duration": None,
    **{
        f"distributed.{part}.{name}": []
        for part in ("scheduler", "worker", "client")
        for name in ("preload", "preload-argv")
    },
    **{f"distributed.{part}.blocked-handlers": [] for part in ("scheduler", "worker")},
}


def dask_part(name: str) -> Any:
    """Dask takes half a second to import, and most of it has no type annotations."""
    return getattr(import_module("distributed"), name)


def silence_logs() -> None:
    """Dask logs tracebacks for what it recovers from. The rest reaches us as an exception."""
    for name in ("distributed", "tornado", "asyncio"):
        logging.getLogger(name).setLevel(logging.CRITICAL + 1)
    for name, logger in list(logging.root.manager.loggerDict.items()):
        if name.startswith(("distributed.", "tornado.")) and isinstance(logger, logging.Logger):
            logger.setLevel(logging.NOTSET)
