"""The routes that programs call. Stored outcomes are sent as they were stored."""

import asyncio
from typing import Annotated, Any
from urllib.parse import unquote

from fastapi import FastAPI, Query, Request, Response
from msgspec import Raw, json
from pydantic import ValidationError

from meterlaw.engine.formats.events.parsing import parse_event_line
from meterlaw.engine.hosts.http import models
from meterlaw.engine.hosts.http.openapi import described
from meterlaw.engine.hosts.http.replies import RefusedError, json_body_of, refused
from meterlaw.engine.hosts.http.service import Service
from meterlaw.engine.store.errors import StoreError
from meterlaw.facts.errors import InputError, refusal
from meterlaw.facts.fields import Date, trimmed

MOST_OUTCOMES = 1000

_Limit = Annotated[int, Query(ge=1, le=MOST_OUTCOMES)]


def add_routes(app: FastAPI, service: Service) -> None:
    store = service.store

    @app.post("/events", **described(models.Applied, 409, body="Event"))
    async def apply_event(request: Request, dry_run: bool = False) -> Response:
        """Apply one event, once. A 200 means that it is committed, unless it is a dry run."""
        # A mistyped `dry_run` must not bill a customer.
        if [name for name, _ in request.query_params.multi_items()] not in ([], ["dry_run"]):
            raise refusal("query", "only `dry_run` may be given, and once", "Check the address.")
        return await asyncio.to_thread(_applied, service, await json_body_of(request), dry_run)

    @app.get("/accounts/{account}", **described(models.Account, 404))
    def get_account(account: str, as_of: Date | None = None) -> Response:
        """What the account owes now, aged on `as_of`, which is today unless given."""
        if (found := service.account(trimmed(unquote(account)), as_of)) is None:
            raise _no_account()
        return _json(found.model_dump(mode="json"))

    @app.get("/accounts/{account}/outcomes", **described(models.OutcomePage, 404))
    def list_outcomes(account: str, after: str | None = None, limit: _Limit = 100) -> Response:
        """Oldest first, from the one that follows the outcome whose id is `after`."""
        if not store.holds(name := trimmed(unquote(account))):
            raise _no_account()
        found = store.outcomes(name, after, limit + 1)
        last = found[limit - 1]["id"] if len(found) > limit else None
        return _json({"outcomes": found[:limit], "next": last})

    @app.get("/outcomes/{id}/explanation", **described("Derivation", 404))
    def explain_outcome(id: str) -> Response:
        """Why an outcome came about, as `meterlaw explain --format json` gives it."""
        # An id holds escapes of its own, which a caller may not have escaped again.
        if (found := service.explanation(unquote(id)) or service.explanation(id)) is None:
            raise refused(404, "no outcome has this id", "Give its `id` unchanged.", "id")
        return _json(found)

    @app.get("/outbox", **described(models.Outbox))
    def read_outbox(account: str | None = None, limit: _Limit = 100) -> Response:
        """The outcomes that are not yet acknowledged, oldest first."""
        return _json({"outcomes": store.undelivered(account and trimmed(account), limit)})

    @app.post("/outbox/acknowledge", **described(models.Acknowledged, body="Acknowledgement"))
    async def acknowledge(request: Request) -> Response:
        """Take delivered outcomes out of the outbox. An unknown id refuses the whole call."""
        try:
            ids = models.Acknowledgement.model_validate_json(await json_body_of(request)).ids
        except ValidationError:
            mend = 'Send {"ids": ["A:january:bill"]}.'
            raise refusal("ids", "the body is not an object with a list of ids", mend) from None
        await asyncio.to_thread(service.acknowledge, ids)
        return _json({"acknowledged": len(set(ids))})

    @app.get("/reviews", **described(models.Reviews))
    def list_reviews() -> Response:
        """The decisions that wait for a person. A `review_answered` event answers one."""
        return _json({"reviews": store.open_reviews()})

    @app.get("/health", **described(models.Health, public=True))
    def check_health() -> Response:
        """Whether the store can be read."""
        try:
            store.some_accounts(1)
        except StoreError:  # anyone may ask, so no detail is given
            raise StoreError("the store is out of use") from None
        return _json({"status": "ok"})


def _applied(service: Service, body: bytes, dry_run: bool) -> Response:
    event = parse_event_line(body)
    try:
        result = service.apply(event, dry_run=dry_run)
    except InputError as error:
        status = 409 if service.is_conflict(event, error) else 422
        raise RefusedError(status, *error.problems) from None
    outcomes = [Raw(line) for line in result.outcomes_json().splitlines()]
    return _json(
        {"outcomes": outcomes, "duplicate": result.duplicate, "next_tick": result.next_tick}
    )


def _json(content: Any) -> Response:
    return Response(json.encode(content), media_type="application/json")


def _no_account() -> RefusedError:
    return refused(404, "no account has this name", "Check it, and escape it for a URL.", "account")
