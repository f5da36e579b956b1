"""The report as one HTML file.

Each account is packed on its own, and the page unpacks only what it is asked to show. Packed data
is base64, so nothing in it can be read as markup.
"""

import zlib
from base64 import b64encode
from hashlib import sha256
from importlib.resources import files

from jinja2 import Environment, StrictUndefined
from msgspec import json

from meterlaw.engine.report.compiling import AccountReport, Overview

_ASSETS = files("meterlaw.engine.report.assets")
# Of zlib's nine levels. The usual sixth takes twice as long.
_EFFORT = 3
_STYLES = ("base", "frame", "labels", "lists", "account", "documents", "pictures", "panel", "print")
# One scope, in this order: the last starts the page.
_SCRIPTS = (
    *("elements", "formats", "data", "controls", "axes", "chart", "corrections", "documents"),
    *("shutoffs", "timeline", "account", "steps", "derivation", "balance", "finding", "panel"),
    *("causes", "findings", "overview", "search", "sources", "main"),
)


class HtmlReport:
    OPENING = b"<!doctype html>\n<!-- meterlaw report -->"

    def __init__(self) -> None:
        environment = Environment(autoescape=True, undefined=StrictUndefined)
        self._parts = environment.from_string(_asset("page.html.jinja")).module
        self._style = "".join(_asset(f"{name}.css") for name in _STYLES)
        self._script = "".join(_asset(f"{name}.js") for name in _SCRIPTS)

    def opening(self) -> bytes:
        policy = (
            f"default-src 'none'; script-src {_digest(self._script)}; "
            f"style-src {_digest(self._style)}; base-uri 'none'; form-action 'none'; "
            "require-trusted-types-for 'script'; trusted-types 'none'"
        )
        return self.OPENING + self._part("opening", policy, self._style)

    def account(self, place: int, report: AccountReport) -> bytes:
        return self._packed(f"story-{place}", report.story) + self._packed(
            f"workings-{place}", report.workings
        )

    def closing(self, overview: Overview) -> bytes:
        return self._packed("overview", overview) + self._part("closing", self._script)

    def _packed(self, name: str, value: object) -> bytes:
        return self._part(
            "packed", name, b64encode(zlib.compress(json.encode(value), _EFFORT)).decode()
        )

    def _part(self, macro: str, *arguments: str) -> bytes:
        return str(getattr(self._parts, macro)(*arguments)).encode()


def _asset(name: str) -> str:
    return (_ASSETS / name).read_text(encoding="utf-8")


def _digest(inline: str) -> str:
    return f"'sha256-{b64encode(sha256(inline.encode()).digest()).decode()}'"
