"""Reading a request's body, and each way in which a request can fail."""

import asyncio
import json
import logging
import re
import traceback
from collections.abc import Mapping
from http import HTTPStatus

from starlette.requests import ClientDisconnect, Request
from starlette.responses import Response

from meterlaw.engine.formats.limits import LONGEST_LINE
from meterlaw.engine.store.errors import StoreError
from meterlaw.facts.errors import InputError, Problem, RulesetError

LARGEST_BODY = LONGEST_LINE
BODY_SECONDS = 30
RETRY_SECONDS = 5
PROBLEM_JSON = "application/problem+json"

# An error's message may quote a customer's name or address, so none is ever logged.
log = logging.getLogger("meterlaw.serve")


class RefusedError(Exception):
    def __init__(
        self, status: int, *problems: Problem, headers: Mapping[str, str] | None = None
    ) -> None:
        super().__init__(status)
        self.status, self.problems, self.headers = status, problems, dict(headers or {})

    def reply(self) -> Response:
        faults = [{"field": e.field, "message": e.message, "mend": e.mend} for e in self.problems]
        first = self.problems[0]
        body = {
            "title": HTTPStatus(self.status).phrase,
            "status": self.status,
            "detail": first.message,
            "field": first.field,
            "mend": first.mend,
            "problems": faults,
        }
        return Response(json.dumps(body), self.status, self.headers, PROBLEM_JSON)


def refused(status: int, message: str, mend: str, field: str | None = None) -> RefusedError:
    return RefusedError(status, Problem(message, field, mend))


def too_large() -> RefusedError:
    message = f"the body is larger than the limit of {LARGEST_BODY:,} bytes"
    problem = Problem(message, mend="Send one event at a time, or fewer ids.")
    return RefusedError(413, problem, headers={"Connection": "close"})


def as_refusal(error: Exception) -> RefusedError:
    if isinstance(error, RefusedError):
        return error
    if isinstance(error, InputError):
        return RefusedError(422, *error.problems)
    log_failure(error)
    if isinstance(error, StoreError):
        problem = Problem(str(error), mend="Send the same request again later.")
        return RefusedError(503, problem, headers={"Retry-After": str(RETRY_SECONDS)})
    what = str(error) if isinstance(error, RulesetError) else "meterlaw failed on this request"
    return refused(500, what, "This is a fault of ours or of a tariff: please report it.")


def log_failure(error: Exception) -> None:
    if isinstance(error, StoreError):  # its details follow a colon or stand in brackets
        log.error("%s", re.split(r": | \(", str(error))[0])
    else:
        places = "".join(traceback.format_tb(error.__traceback__))
        log.error("%s, at\n%s", type(error).__name__, places.rstrip())


async def body_of(request: Request) -> bytes:
    """One with no stated length is cut off where it passes the limit."""
    body = bytearray()
    try:
        async with asyncio.timeout(BODY_SECONDS):
            async for chunk in request.stream():
                body += chunk
                if len(body) > LARGEST_BODY:
                    raise too_large()
    except (TimeoutError, ClientDisconnect):
        problem = Problem("the body did not arrive whole", mend="Send the request again.")
        raise RefusedError(408, problem, headers={"Connection": "close"}) from None
    return bytes(body)


async def json_body_of(request: Request) -> bytes:
    """A form on another site can send any body, but not under this type."""
    given = request.headers.get("content-type", "application/json")
    if given.partition(";")[0].strip().lower() != "application/json":
        mend = "Send the header Content-Type: application/json."
        raise refused(415, "the body is not marked as JSON", mend, "Content-Type")
    return await body_of(request)
