"""Keeps out every other program and site: each request needs the token, this Host, and no foreign Origin."""

import secrets

from flask import Response, request

from almcheck.web.session import session

HOST = "127.0.0.1"
LARGEST_UPLOAD = 2 * 2**30
_POLICY = (
    "default-src 'none'; script-src 'self'; style-src 'self'; font-src data:; img-src 'self'; connect-src 'self'; "
    "form-action 'self'; base-uri 'none'; frame-ancestors 'none'"
)
_HEADERS = {
    "Content-Security-Policy": _POLICY,
    "X-Content-Type-Options": "nosniff",
    "Referrer-Policy": "same-origin",
    "Cross-Origin-Resource-Policy": "same-origin",
    "Cross-Origin-Opener-Policy": "same-origin",
}


def admit() -> Response | None:
    """The token is in the address and not in a cookie, which a browser would send to every port of this machine."""
    host = request.headers.get("Host", "")
    # A browser leaves the usual port out.
    port = "" if session.port == 80 else f":{session.port}"
    is_ours = host in (HOST + port, "localhost" + port) and request.headers.get("Origin") in (None, f"http://{host}")
    if is_ours and secrets.compare_digest(request.args.get("token", "").encode(), session.token.encode()):
        return None
    return Response("Open the address that `almcheck open` printed.\n", 403, mimetype="text/plain")


def seal(response: Response) -> Response:
    """Tells the browser to load nothing from elsewhere, to show the page in no frame, and to keep no copy."""
    response.headers.update(_HEADERS)
    response.headers.setdefault("Cache-Control", "no-store")
    return response
