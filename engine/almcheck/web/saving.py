"""What every form shares: one writer at a time, and no saving over what has been edited since the form was drawn."""

import secrets
from collections.abc import Callable
from http import HTTPStatus
from pathlib import Path
from typing import Any

from flask import g, redirect, request, send_file, url_for
from markupsafe import Markup
from werkzeug import Response

from almcheck.model.messages import Message
from almcheck.model.refusal import Fault, Refusal
from almcheck.web.session import folder, session

_STALE = Fault(
    "",
    Message("The folder's settings have changed since this page was opened"),
    Message("Look it over, and save again."),
)


def once() -> Markup:
    """Every form that posts has this field, by which a second click is told from a second entry."""
    return Markup('<input type="hidden" name="once" value="{}">').format(secrets.token_hex(8))


def attempt(save: Callable[[], object], does: str = "") -> Refusal | None:
    """Gives the refusal if nothing was saved. The folder is read afresh before and after.

    `does` names the change on the button that undoes it.
    """
    with session.writing:
        try:
            g.pop("folder", None)
            if "stamp" in request.form and folder().started and request.form["stamp"] != folder().stamp:
                return Refusal(_STALE)
            save()
            session.refusal = None
        except Refusal as refusal:
            return refusal
        finally:
            g.pop("folder", None)
    return None


def status_after(refusal: Refusal | None) -> int:
    return HTTPStatus.UNPROCESSABLE_ENTITY if refusal else HTTPStatus.OK


def download(path: Path) -> Response:
    response = send_file(path, as_attachment=True, etag=False, conditional=False)
    response.headers["Cache-Control"] = "no-store"
    return response


def go(endpoint: str, **values: Any) -> Response:
    return redirect(url_for(endpoint, **values), HTTPStatus.SEE_OTHER)
