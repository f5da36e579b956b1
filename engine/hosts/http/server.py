"""The application, and the process that serves it and keeps its deadlines."""

import logging
import signal
import socket
import sys
import threading
from collections.abc import Iterator
from contextlib import contextmanager, nullcontext
from functools import cache
from typing import Any

import uvicorn
from fastapi import FastAPI, Request, Response
from fastapi.exceptions import RequestValidationError
from starlette.exceptions import HTTPException

from meterlaw.engine.hosts.http.access import Access
from meterlaw.engine.hosts.http.guard import Guard
from meterlaw.engine.hosts.http.openapi import description
from meterlaw.engine.hosts.http.page import add_page
from meterlaw.engine.hosts.http.replies import RefusedError, log, log_failure
from meterlaw.engine.hosts.http.routes import add_routes
from meterlaw.engine.hosts.http.service import Service
from meterlaw.facts.errors import Problem, refusal

_STOPPING_SIGNALS = (signal.SIGINT, signal.SIGTERM)
_SEE_ROUTES = "See /openapi.json."


def application(service: Service, token: str | None) -> FastAPI:
    # FastAPI's own pages of documentation load scripts from elsewhere.
    app = FastAPI(
        docs_url=None,
        redoc_url=None,
        redirect_slashes=False,
        generate_unique_id_function=lambda route: route.name,
        exception_handlers={RequestValidationError: _bad_parameter, HTTPException: _no_route},
    )
    access = Access(token)
    add_routes(app, service)
    add_page(app, service, access)
    app.add_middleware(Guard, access=access)
    app.openapi = cache(lambda: description(app, needs_token=token is not None))  # type: ignore[method-assign]
    return app


async def _bad_parameter(_request: Request, error: Any) -> Response:
    problems = (Problem(each["msg"], str(each["loc"][-1]), _SEE_ROUTES) for each in error.errors())
    return RefusedError(422, *problems).reply()


async def _no_route(_request: Request, error: Any) -> Response:
    problem = Problem("there is no such route", mend=_SEE_ROUTES)
    return RefusedError(error.status_code, problem, headers=error.headers).reply()


def listen(host: str, port: int) -> socket.socket:
    address = "127.0.0.1" if host == "localhost" else host
    try:
        family = socket.AF_INET6 if ":" in address else socket.AF_INET
        listener = socket.create_server((address, port), family=family)
    except (OSError, UnicodeError, TypeError) as error:
        message = f"cannot listen on {host}, port {port}: {getattr(error, 'strerror', error)}"
        raise refusal("--port", message, "Choose another --port or --host.") from None
    # Accepted sockets inherit it. Without it each reply waits 40 ms between its head and its body.
    listener.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
    return listener


def serve(
    service: Service, listener: socket.socket, token: str | None, check_seconds: float | None
) -> None:
    """Until SIGTERM or Ctrl-C, and then until the requests in hand are answered."""
    handler = logging.StreamHandler(sys.stderr)
    handler.setFormatter(logging.Formatter("%(asctime)s %(levelname)s %(message)s"))
    log.addHandler(handler)
    log.setLevel(logging.INFO)
    config = uvicorn.Config(
        application(service, token),
        log_config=None,
        access_log=False,
        lifespan="off",
        ws="none",
        proxy_headers=False,
        server_header=False,
        timeout_graceful_shutdown=int(service.store.database.location.wait_seconds) + 40,
    )
    server = uvicorn.Server(config)
    for number in _STOPPING_SIGNALS:  # uvicorn raises the signal again once it has stopped
        signal.signal(number, lambda *_: setattr(server, "should_exit", True))
    host, port = listener.getsockname()[:2]
    print(f"Serving on http://{f'[{host}]' if ':' in host else host}:{port}/", flush=True)
    with _timers(service, check_seconds) if check_seconds else nullcontext():
        server.run([listener])


@contextmanager
def _timers(service: Service, check_seconds: float) -> Iterator[None]:
    stopping = threading.Event()
    deadlines = service.deadlines(lambda _tick, error: log_failure(error))

    def watch() -> None:
        while not stopping.is_set():
            with _logged():
                for account in deadlines.due():
                    with _logged():
                        if not stopping.is_set():
                            deadlines.meet(account)
            stopping.wait(check_seconds)

    watcher = threading.Thread(target=watch, name="meterlaw-timers", daemon=True)
    watcher.start()
    try:
        yield
    finally:
        stopping.set()
        watcher.join()


@contextmanager
def _logged() -> Iterator[None]:
    """What failed is found again at the next check."""
    try:
        yield
    except Exception as error:
        log_failure(error)
