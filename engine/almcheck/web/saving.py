"""What every form shares: one writer at a time, and no saving over what has been edited since the form was drawn."""

from collections.abc import Callable
from contextlib import suppress
from http import HTTPStatus
from pathlib import Path
from typing import Any

from flask import redirect, request, send_file, url_for
from werkzeug import Response

from almcheck.folder.periods.earlier_date import set_last_run_apart
from almcheck.folder.periods.undoing import undoable
from almcheck.model.messages import Message
from almcheck.model.refusal import Fault, Refusal
from almcheck.web.session import folder, read_afresh, session

_STALE = Fault(
    "",
    Message("The folder's settings have changed since this page was opened"),
    Message("Look it over, and save again."),
)


def attempt(save: Callable[[], object], does: str) -> Refusal | None:
    """Saves a form, unless the settings have changed since it was drawn. Gives the refusal if nothing was saved."""

    def save_if_fresh() -> None:
        if "stamp" in request.form and folder().started and request.form["stamp"] != folder().stamp:
            raise Refusal(_STALE)
        save()

    return changed(save_if_fresh, does)


def changed(save: Callable[[], object], does: str) -> Refusal | None:
    """Makes one change, which can be undone. `does` names it on the button that undoes it."""

    def change() -> None:
        with undoable(folder(), does):
            save()
        # The change may have been of the reporting date. If this fails, the next run tries again and says why.
        with suppress(Refusal):
            set_last_run_apart(folder().afresh())

    return written(change)


def written(write: Callable[[], object]) -> Refusal | None:
    """Gives the refusal if nothing was written. The folder is read afresh before and after."""
    with session.writing:
        try:
            read_afresh()
            write()
            session.refusal = None
        except Refusal as refusal:
            return refusal
        finally:
            read_afresh()
    return None


def status_after(refusal: Refusal | None) -> int:
    return HTTPStatus.UNPROCESSABLE_ENTITY if refusal else HTTPStatus.OK


def download(path: Path, name: str) -> Response:
    response = send_file(path, as_attachment=True, download_name=name, etag=False, conditional=False)
    response.headers["Cache-Control"] = "no-store"
    return response


def go(endpoint: str, **values: Any) -> Response:
    return redirect(url_for(endpoint, **values), HTTPStatus.SEE_OTHER)
