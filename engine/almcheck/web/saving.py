"""What every form shares: one writer at a time, and no saving over what has been edited since the form was drawn."""

from collections.abc import Callable
from pathlib import Path
from typing import Any

from flask import g, redirect, request, send_file, url_for
from werkzeug import Response

from almcheck.model.refusal import Fault, Refusal
from almcheck.web.desk import desk, folder

_STALE = Fault("", "The folder's settings have changed since this page was opened", "Look it over, and save again.")


def attempt(save: Callable[[], object]) -> Refusal | None:
    with desk.writing:
        try:
            g.pop("folder", None)
            if "stamp" in request.form and folder().started and request.form["stamp"] != folder().stamp:
                return Refusal(_STALE)
            save()
            desk.refusal = None
        except Refusal as refusal:
            return refusal
        finally:
            g.pop("folder", None)
    return None


def download(path: Path) -> Response:
    response = send_file(path, as_attachment=True, etag=False, conditional=False)
    response.headers["Cache-Control"] = "no-store"
    return response


def go(endpoint: str, **values: Any) -> Response:
    return redirect(url_for(endpoint, **values), 303)
