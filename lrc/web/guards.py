"""What a request must pass before it is routed, and the headers that every answer gets."""

import re
import secrets
from dataclasses import dataclass

from starlette.datastructures import MutableHeaders
from starlette.requests import HTTPConnection
from starlette.responses import PlainTextResponse
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from lrc.phrases import LANGUAGES
from lrc.wording import phrasebook

_LOOPBACK = re.compile(r"(127\.0\.0\.1|localhost|\[::1\])(:\d+)?", re.I)
_STATIC = re.compile(r"/static/\w+\.\w+")
_HEADERS = {
    # Reports and maps colour their parts with style attributes.
    "content-security-policy": (
        "default-src 'none'; script-src 'self'; style-src 'self' 'unsafe-inline'; "
        "img-src 'self' data:; connect-src 'self'; frame-src 'self'; form-action 'self'; "
        "base-uri 'none'; frame-ancestors 'none'"
    ),
    "x-content-type-options": "nosniff",
    "referrer-policy": "same-origin",
    "cross-origin-resource-policy": "same-origin",
    "cache-control": "no-store",
}


@dataclass(frozen=True)
class Guards:
    """Lets through only this computer's browser, once it has shown the token."""

    pages: ASGIApp
    token: str
    port: int

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        request = HTTPConnection(scope)
        # Cookies do not tell ports apart, and two workbenches may be open.
        cookie = f"lrc-{self.port}"
        shows_token = self._is_token(request.query_params.get("token", ""))
        is_known = shows_token or self._is_token(request.cookies.get(cookie, ""))
        is_let_in = _is_from_here(request) and (is_known or _STATIC.fullmatch(scope["path"]))

        async def with_headers(message: Message) -> None:
            if message["type"] == "http.response.start":
                headers = MutableHeaders(scope=message)
                for name, value in _HEADERS.items():
                    headers.setdefault(name, value)
                if shows_token and is_let_in:
                    own = f"{cookie}={self.token}; Path=/; HttpOnly; SameSite=Strict"
                    headers.append("set-cookie", own)
            await send(message)

        await (self.pages if is_let_in else _refusal())(scope, receive, with_headers)

    def _is_token(self, text: str) -> bool:
        return secrets.compare_digest(text.encode(errors="replace"), self.token.encode())


def _is_from_here(request: HTTPConnection) -> bool:
    """Another name for this address is DNS rebinding, and another port is another site."""
    host = request.headers.get("host", "")
    if not _LOOPBACK.fullmatch(host):
        return False
    return request.scope["method"] == "GET" or (
        request.headers.get("origin", f"http://{host}") == f"http://{host}"
        and request.headers.get("sec-fetch-site", "same-origin") == "same-origin"
    )


def _refusal() -> PlainTextResponse:
    texts = (phrasebook(language).say("w_forbidden") for language in reversed(LANGUAGES))
    return PlainTextResponse("\n\n".join(texts), 403)
