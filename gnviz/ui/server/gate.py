"""Every request passes here before Streamlit sees it."""

import os
import re
import secrets
import sys
import time
from collections import deque
from contextlib import suppress
from pathlib import Path
from urllib.parse import quote, urlencode, urlsplit

from starlette.datastructures import Headers, MutableHeaders
from starlette.requests import HTTPConnection
from starlette.responses import HTMLResponse, PlainTextResponse, RedirectResponse, Response
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from gnviz.support.wording import quoted
from gnviz.ui.server import guests, notices
from gnviz.ui.server.access import Access

_MB = 2**20
_MOST_TOLD = 10  # names refused, so that strangers cannot fill the terminal
_HEALTH = "/_stcore/health"
_CONNECTIONS = Path("/proc/net")


class Gate:
    def __init__(self, app: ASGIApp, access: Access) -> None:
        self._app, self._access = app, access
        self._ticket: str | None = access.ticket
        self._told: set[str] = set()
        self._uploads: deque[tuple[float, int]] = deque()  # by guests: when, and how many bytes

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        if scope["type"] == "lifespan" or scope["path"] == _HEALTH:
            await self._app(scope, receive, send)
        elif scope["type"] == "websocket":
            if self._admits(HTTPConnection(scope)):
                # Streamlit's own check of the origin would look up this machine's public address.
                await self._app(_without(scope, b"origin"), receive, send)
            else:
                await send({"type": "websocket.close", "code": 1008})
        elif answer := self._answer(HTTPConnection(scope)):
            await answer(scope, receive, send)
        elif "text/html" in Headers(scope=scope).get("accept", ""):
            fresh = _without(scope, b"accept-encoding", b"if-none-match", b"if-modified-since")
            await self._app(fresh, receive, _adding_notice(send))
        else:
            await self._app(scope, receive, send)

    def _admits(self, request: HTTPConnection) -> bool:
        """A page from another port of this host is a stranger, though it sends our cookie."""
        access, host = self._access, request.headers.get("host", "")
        origin = request.headers.get("origin", f"//{host}").partition("//")[2]
        if not access.answers_to(name := _name_in(host)):
            return self._refuse(name)
        if origin != host and not access.was_added(name := _name_in(origin)):
            return self._refuse(name)
        return not access.private or access.is_owner(request.cookies)

    def _refuse(self, name: str) -> bool:
        if name not in self._told and len(self._told) < _MOST_TOLD:
            self._told.add(name)
            with suppress(OSError):
                advice = "if that name is yours, add it with --allow-host"
                print(f"gnviz: refused a page from {quoted(name)}; {advice}", file=sys.stderr)
        return False

    def _answer(self, request: HTTPConnection) -> Response | None:
        """None lets the request through."""
        access, query = self._access, request.query_params
        if not access.answers_to(name := _name_in(request.headers.get("host", ""))):
            self._refuse(name)
            return HTMLResponse(notices.unknown_name(name), 403)
        owner = access.is_owner(request.cookies)
        view = [pair for pair in query.multi_items() if pair[0] not in ("key", "ticket")]
        if "key" in query or "ticket" in query:
            if owner or access.is_key(query.get("key", "")) or self._redeems(request):
                return self._handing_over_key(request, view)
            if "key" not in query and not access.private:
                return _same_page(request, view)
            return HTMLResponse(notices.key_needed(view, wrong="key" in query), 403)
        if access.private and not owner:
            return HTMLResponse(notices.key_needed(view, wrong=False), 403)
        if access.serves_others and not owner and request.scope["method"] in ("PUT", "POST"):
            return self._too_much(request.headers)
        return None

    def _redeems(self, request: HTTPConnection) -> bool:
        offered = request.query_params.get("ticket", "").encode(errors="replace")
        if not self._ticket or not secrets.compare_digest(offered, self._ticket.encode()):
            return False
        if request.client is None or not _is_this_user(request.client.port, self._access.port):
            return False
        self._ticket = None
        return True

    def _handing_over_key(self, request: HTTPConnection, view: list[tuple[str, str]]) -> Response:
        """The key leaves the address at once, so no link that is copied can hold it."""
        response = _same_page(request, view)
        # With no path, the cookie is for the page's folder: behind a hub, for this user's alone.
        response.set_cookie(self._access.cookie, self._access.key, path=None, httponly=True)
        return response

    def _too_much(self, headers: Headers) -> Response | None:
        length, now = headers.get("content-length", ""), time.monotonic()
        if not length.isdecimal() or "transfer-encoding" in headers:
            return PlainTextResponse("An upload must state its length.", 411)
        if int(length) > (guests.UPLOAD_MB + 1) * _MB:
            return PlainTextResponse(f"At most {guests.UPLOAD_MB} MB. {guests.REMEDY}", 413)
        while self._uploads and self._uploads[0][0] < now - 60:
            self._uploads.popleft()
        if sum(size for _, size in self._uploads) + int(length) > guests.UPLOADS_MB_A_MINUTE * _MB:
            return PlainTextResponse("Too many uploads at once; try again in a minute.", 429)
        self._uploads.append((now, max(int(length), _MB // 16)))
        return None


def _name_in(authority: str) -> str:
    """The host of `host:port`; empty where it is malformed."""
    try:
        parts = urlsplit(f"//{authority}")
    except ValueError:
        return ""
    sound = parts.netloc == authority and "@" not in authority
    return (parts.hostname or "").rstrip(".") if sound else ""


def _without(scope: Scope, *names: bytes) -> Scope:
    return {**scope, "headers": [pair for pair in scope["headers"] if pair[0] not in names]}


def _same_page(request: HTTPConnection, query: list[tuple[str, str]]) -> Response:
    """By a relative address, which holds behind any proxy."""
    page = quote(request.scope["path"].rpartition("/")[2])
    target = f"./{page}" + f"?{urlencode(query)}" * bool(query)
    return RedirectResponse(target, 303, {"Cache-Control": "no-store"})


def _is_this_user(client_port: int, server_port: int) -> bool:
    """On Linux anyone can read a browser's command line, and the ticket in it. So ask who calls."""
    tables = [table for name in ("tcp", "tcp6") if (table := _CONNECTIONS / name).exists()]
    ends = rf":{client_port:04X} \w+:{server_port:04X} 01 \S+ \S+ \S+ +(\d+) "
    users = {int(user) for table in tables for user in re.findall(ends, table.read_text())}
    return not tables or users == {os.getuid()}


def _adding_notice(send: Send) -> Send:
    addition, adding = notices.UNCONNECTED.encode(), False

    async def sending(message: Message) -> None:
        nonlocal adding
        if message["type"] == "http.response.start":
            headers = MutableHeaders(scope=message)
            page = headers.get("content-type", "").startswith("text/html")
            adding = page and message["status"] == 200 and "content-disposition" not in headers
            if adding and "content-length" in headers:
                headers["content-length"] = str(int(headers["content-length"]) + len(addition))
        elif adding and not message.get("more_body"):
            message = {**message, "body": message.get("body", b"") + addition}
        await send(message)

    return sending
