"""What every request passes before it reaches a route, and every reply after."""

import time

from starlette.datastructures import Headers
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from meterlaw.engine.hosts.http.access import (
    Access,
    is_cross_site,
    is_own_origin,
    names_this_machine,
)
from meterlaw.engine.hosts.http.replies import (
    LARGEST_BODY,
    RefusedError,
    as_refusal,
    log,
    refused,
    too_large,
)
from meterlaw.facts.errors import Problem

_READING = ("GET", "HEAD")
_METHODS = (*_READING, "POST", "PUT", "PATCH", "DELETE", "OPTIONS")
# The page's routes answer a stranger with the sign-in form, and check for themselves.
_PAGES = ("/", "/sign-in", "/sign-out")
_ALWAYS = [(b"cache-control", b"no-store"), (b"x-content-type-options", b"nosniff")]


class Guard:
    def __init__(self, app: ASGIApp, access: Access) -> None:
        self._app = app
        self._access = access

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        if scope["type"] != "http":
            return await self._app(scope, receive, send)
        # Routes match the path as it was sent, so that an escaped slash stays part of a name.
        scope["path"] = scope["raw_path"].decode("latin-1")
        began, status = time.perf_counter(), 0

        async def send_marked(message: Message) -> None:
            nonlocal status
            if message["type"] == "http.response.start":
                status, message["headers"] = message["status"], [*message["headers"], *_ALWAYS]
            await send(message)

        try:
            self._admit(scope["method"], scope["path"], Headers(scope=scope))
            await self._app(scope, receive, send_marked)
        except Exception as error:
            reply = as_refusal(error).reply()
            if not status:
                await reply(scope, receive, send_marked)
        # The route's pattern, as the path itself holds an account's name.
        route = getattr(scope.get("route"), "path", "-")
        method = scope["method"] if scope["method"] in _METHODS else "-"
        log.info("%s %s %d %.1f ms", method, route, status, (time.perf_counter() - began) * 1e3)
        return None

    def _admit(self, method: str, path: str, headers: Headers) -> None:
        access = self._access
        if access.is_open and not (names_this_machine(headers) and is_own_origin(headers)):
            mend = "Call it as 127.0.0.1 or localhost, or set METERLAW_TOKEN."
            raise refused(403, "with no token, a foreign Host or Origin is refused", mend)
        if not (access.is_open or access.has_bearer(headers)):
            signed_in = method in _READING and access.has_session(headers)
            if not (signed_in or path == "/health" or path in _PAGES):
                mend = "Send the header Authorization: Bearer TOKEN."
                problem = Problem("the token is missing or wrong", "Authorization", mend)
                raise RefusedError(401, problem, headers={"WWW-Authenticate": "Bearer"})
        if method not in _READING and is_cross_site(headers):
            raise refused(403, "another site may not send this", "Use the service's own page.")
        if int(headers.get("content-length", 0)) > LARGEST_BODY:
            raise too_large()
