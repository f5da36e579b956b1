"""Who may use the service: the token, the page's sign-in, and the site that a request is from."""

import hmac
import ipaddress
import re
import secrets
import time
from hashlib import sha256

from starlette.datastructures import Headers
from starlette.requests import cookie_parser

COOKIE = "meterlaw_session"
SESSION_SECONDS = 12 * 3600

_HOST = re.compile(r"(?:\[([0-9a-f:.]+)\]|([^:\[\]]+))(?::[0-9]{1,5})?")


def is_loopback(host: str) -> bool:
    """No name is looked up: what it leads to is in the hands of whoever owns it."""
    try:
        return host == "localhost" or ipaddress.ip_address(host).is_loopback
    except ValueError:
        return False


def names_this_machine(headers: Headers) -> bool:
    named = _HOST.fullmatch(headers.get("host", "").lower())
    return named is not None and is_loopback(named[1] or named[2])


def is_own_origin(headers: Headers) -> bool:
    origin = headers.get("origin")
    return origin is None or origin.lower().partition("://")[2] == headers.get("host", "").lower()


def is_cross_site(headers: Headers) -> bool:
    """A browser's own word is taken first, as a proxy may have rewritten `Host`."""
    if site := headers.get("sec-fetch-site"):
        return site not in ("same-origin", "none")
    return not is_own_origin(headers)


class Access:
    """Nothing is remembered, so that all processes with one token honour each other's sign-ins."""

    def __init__(self, token: str | None) -> None:
        self.is_open = token is None
        self._key = _digest(secrets.token_hex() if token is None else token)

    def is_token(self, given: str) -> bool:
        """Digests are compared, so that the time shows not even the token's length."""
        return hmac.compare_digest(_digest(given), self._key)

    def has_bearer(self, headers: Headers) -> bool:
        scheme, _, given = headers.get("authorization", "").partition(" ")
        return scheme.lower() == "bearer" and self.is_token(given.strip())

    def new_session(self) -> str:
        claim = f"{int(time.time()) + SESSION_SECONDS}-{secrets.token_hex(8)}"
        return f"{claim}.{self._signed('session', claim)}"

    def has_session(self, headers: Headers) -> bool:
        claim, _, signature = _session(headers).partition(".")
        if not _same(signature, self._signed("session", claim)):
            return False
        return time.time() < int(claim.partition("-")[0])

    def form_key(self, headers: Headers) -> str:
        """Each form carries it, and no other site can read or work it out."""
        return self._signed("form", _session(headers))

    def is_form_key(self, given: str, headers: Headers) -> bool:
        return _same(given, self.form_key(headers))

    def _signed(self, purpose: str, text: str) -> str:
        return hmac.new(self._key, _digest(f"{purpose}:{text}"), sha256).hexdigest()


def _session(headers: Headers) -> str:
    return cookie_parser(headers.get("cookie", "")).get(COOKIE, "")


def _digest(text: str) -> bytes:
    return sha256(text.encode(errors="surrogatepass")).digest()


def _same(given: str, expected: str) -> bool:
    return hmac.compare_digest(_digest(given), _digest(expected))
