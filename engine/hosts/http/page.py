"""The page on which a person answers reviews. It has no script, and loads nothing."""

import asyncio
from base64 import b64encode
from collections.abc import Callable
from datetime import date
from decimal import Decimal
from functools import cache
from hashlib import sha256
from importlib.resources import files
from math import ceil
from typing import Any
from urllib.parse import parse_qsl, urlencode

from fastapi import FastAPI, Request, Response
from fastapi.responses import HTMLResponse, RedirectResponse
from jinja2 import Environment, PackageLoader, StrictUndefined

from meterlaw.engine.explain.derivation import Explainer
from meterlaw.engine.explain.headlines import headline
from meterlaw.engine.hosts.http.access import COOKIE, SESSION_SECONDS, Access
from meterlaw.engine.hosts.http.replies import RefusedError, as_refusal, body_of, refused
from meterlaw.engine.hosts.http.service import Service
from meterlaw.engine.store.errors import StoreError
from meterlaw.engine.store.lookup import Fields, account_of
from meterlaw.facts.dates import spoken
from meterlaw.facts.errors import InputError
from meterlaw.facts.money import dollars

REVIEWS_ON_A_PAGE = 20

_STYLE = (files(__package__) / "templates" / "page.css").read_text(encoding="utf-8")
_STYLE_HASH = b64encode(sha256(_STYLE.encode()).digest()).decode()
_HEADERS = {
    "Content-Security-Policy": "default-src 'none'; form-action 'self'; frame-ancestors 'none'; "
    f"base-uri 'none'; img-src data:; style-src 'sha256-{_STYLE_HASH}'",
    # Under `no-referrer` a browser would hide the origin of the page's own forms.
    "Referrer-Policy": "same-origin",
}
_STALE = "this form is out of date, or is not the page's own"

Form = dict[str, str]


def add_page(app: FastAPI, service: Service, access: Access) -> None:
    page = _Page(service, access)

    def take_form(path: str, act: Callable[[Request, Form], Response]) -> None:
        async def submitted(request: Request) -> Response:
            form = dict(parse_qsl((await body_of(request)).decode(errors="replace")))
            return await asyncio.to_thread(act, request, form)

        app.post(path, include_in_schema=False)(submitted)

    app.get("/", include_in_schema=False)(page.show)
    take_form("/", page.answer)
    take_form("/sign-in", page.sign_in)
    take_form("/sign-out", page.sign_out)


class _Page:
    def __init__(self, service: Service, access: Access) -> None:
        self._service = service
        self._access = access

    def show(self, request: Request, page: int = 1, answered: str | None = None) -> Response:
        if not self._admits(request):
            return self._sign_in_form()
        return self._reviews(request, page, answered=answered)

    def answer(self, request: Request, form: Form) -> Response:
        if not self._admits(request):
            return self._sign_in_form("Sign in again. Your answer was not recorded.")
        number = form.get("page", "")
        page = int(number) if number.isdecimal() and len(number) < 10 else 1
        try:
            self._require_own_form(request, form)
            if not (by := form.get("by", "").strip()):
                raise refused(422, "an answer needs a name", "Give yours.", "by")
            note = form.get("note", "").replace("\r\n", "\n").strip() or None
            done = self._service.answer(form.get("review", ""), form.get("result", ""), by, note)
        except (RefusedError, InputError, StoreError) as error:
            return self._reviews(request, page, failure=as_refusal(error), form=form)
        query = urlencode({"page": page, "answered": done.outcomes[0].id})
        return RedirectResponse(f"./?{query}", 303)

    def sign_in(self, request: Request, form: Form) -> Response:
        if not self._access.is_token(form.get("token", "").strip()):
            return self._sign_in_form("That is not the token.")
        reply = RedirectResponse("./", 303)
        secure = "https" in (request.url.scheme, request.headers.get("x-forwarded-proto"))
        session = self._access.new_session()
        reply.set_cookie(
            COOKIE, session, SESSION_SECONDS, secure=secure, httponly=True, samesite="strict"
        )
        return reply

    def sign_out(self, request: Request, form: Form) -> Response:
        self._require_own_form(request, form)
        reply = RedirectResponse("./", 303)
        reply.delete_cookie(COOKIE)
        return reply

    def _admits(self, request: Request) -> bool:
        access, headers = self._access, request.headers
        return access.is_open or access.has_bearer(headers) or access.has_session(headers)

    def _require_own_form(self, request: Request, form: Form) -> None:
        if not self._access.is_form_key(form.get("key", ""), request.headers):
            raise refused(403, _STALE, "Check your answer below, and send it again.")

    def _sign_in_form(self, alert: str | None = None) -> Response:
        return _html("sign_in", 401, {"WWW-Authenticate": "Bearer"}, alert=alert)

    def _reviews(
        self,
        request: Request,
        page: int,
        *,
        answered: str | None = None,
        failure: RefusedError | None = None,
        form: Form | None = None,
    ) -> Response:
        try:
            listing = self._listing(page, answered)
        except StoreError as error:
            failure, listing = as_refusal(error), None
        return _html(
            "reviews",
            failure.status if failure else 200,
            failure.headers if failure else {},
            listing=listing,
            problems=failure.problems if failure else (),
            form=form or {},
            key=self._access.form_key(request.headers),
            signed_in=self._access.has_session(request.headers),
        )

    def _listing(self, page: int, answered: str | None) -> dict[str, Any]:
        service = self._service
        waiting = sorted(service.store.open_reviews(), key=lambda review: review["date"])
        pages = max(1, ceil(len(waiting) / REVIEWS_ON_A_PAGE))
        page = min(max(page, 1), pages)
        shown = waiting[(page - 1) * REVIEWS_ON_A_PAGE : page * REVIEWS_ON_A_PAGE]
        cases = {name: service.case(name) for name in {review["account"] for review in shown}}
        explainers = {name: Explainer(case) for name, case in cases.items() if case}
        reviews = [
            (explainers[each["account"]].derivation(each["id"]), service.account(each["account"]))
            for each in shown
        ]
        came = self._came_of(answered) if answered else []
        return {
            "total": len(waiting),
            "page": page,
            "pages": pages,
            "reviews": reviews,
            "came": came,
        }

    def _came_of(self, outcome_id: str) -> list[Fields]:
        """All the outcomes of the event that gave this one."""
        case = self._service.case(account_of(outcome_id))
        given = (applied.outcomes for applied in (case.events if case else ()))
        return next((each for each in given if outcome_id in [o["id"] for o in each]), [])


def _html(name: str, status: int, headers: dict[str, str], **values: Any) -> Response:
    text = _templates().get_template(f"{name}.html.jinja").render(style=_STYLE, **values)
    return HTMLResponse(text, status, {**_HEADERS, **headers})


@cache
def _templates() -> Environment:
    environment = Environment(
        loader=PackageLoader(str(__package__)),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    environment.filters.update(
        dollars=lambda amount: dollars(Decimal(amount)),
        spoken=lambda day: spoken(date.fromisoformat(str(day))),
        headline=headline,
        capital=lambda text: text[:1].upper() + text[1:],
    )
    return environment
