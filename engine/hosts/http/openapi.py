"""The OpenAPI description, from the models that the engine itself reads and writes."""

import json
from importlib.metadata import version
from typing import Any

from fastapi import FastAPI
from fastapi.openapi.utils import get_openapi
from msgspec.json import schema_components
from pydantic import BaseModel

from meterlaw.engine.explain.derivation import Derivation
from meterlaw.engine.hosts.http import models
from meterlaw.engine.hosts.http.replies import LARGEST_BODY, PROBLEM_JSON
from meterlaw.engine.hosts.schemas import SCHEMAS, Schema, schema_of

_COMPONENTS = "#/components/schemas/"
_FAILURES = {
    401: "The token is missing or wrong.",
    403: "The request is from another site, or for another host.",
    404: "There is none of that name.",
    408: "The body did not arrive whole.",
    409: "An event with this id was applied, with other content.",
    413: f"The body is larger than {LARGEST_BODY:,} bytes.",
    415: "The body is not marked as JSON.",
    422: "The input was refused, and nothing changed.",
    503: "The store is out of use. Send the same request again after `Retry-After` seconds.",
}


def described(
    reply: type[BaseModel] | str, *failures: int, body: str | None = None, public: bool = False
) -> dict[str, Any]:
    """The arguments that describe a route."""
    statuses = [*failures, 403, 503, *(() if public else (401, 422))]
    statuses += (408, 413, 415) if body else ()
    name = reply if isinstance(reply, str) else reply.__name__
    responses: dict[int, Schema] = {200: {"description": "Done.", "content": _content(name)}}
    for status in sorted(statuses):
        content = _content("ProblemDetails", PROBLEM_JSON)
        responses[status] = {"description": _FAILURES[status], "content": content}
    responses[503]["headers"] = {"Retry-After": {"required": True, "schema": {"type": "integer"}}}
    extra: Schema = {"security": []} if public else {}
    if body:
        extra["requestBody"] = {"required": True, "content": _content(body)}
    return {"responses": responses, "openapi_extra": extra}


def description(app: FastAPI, *, needs_token: bool) -> Schema:
    made = get_openapi(
        title="meterlaw",
        version=version("meterlaw"),
        summary="Billing events in; charges, notices and decisions out, each with its clause.",
        routes=app.routes,
    )
    made["components"] = {
        "schemas": _schemas(),
        "securitySchemes": {"token": {"type": "http", "scheme": "bearer"}},
    }
    made["security"] = [{"token": []}] if needs_token else [{}, {"token": []}]
    return made


def _content(name: str, media_type: str = "application/json") -> Schema:
    return {media_type: {"schema": {"$ref": _COMPONENTS + name}}}


def _schemas() -> Schema:
    found: Schema = dict(schema_components([Derivation])[1])
    roots = {"Event": SCHEMAS["events"]()}
    for name, model in vars(models).items():
        if isinstance(model, type) and model.__module__ == models.__name__:
            roots[name] = schema_of(name, model, "serialization")
    for name, root in roots.items():
        del root["$schema"]
        found |= {**root.pop("$defs", {}), name: root}
    moved: Schema = json.loads(json.dumps(found).replace('"#/$defs/', f'"{_COMPONENTS}'))
    return moved
