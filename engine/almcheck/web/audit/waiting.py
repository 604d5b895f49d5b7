"""What a screen of the audit shows, under its tabs, while it waits for something."""

from http import HTTPStatus

from flask import abort, make_response, render_template
from flask.typing import ResponseReturnValue

from almcheck.folder.periods.latest_run import Run, latest
from almcheck.model.refusal import Refusal
from almcheck.web.audit.tabs import pages
from almcheck.web.session import folder


def waiting_screen() -> str:
    return render_template("page/audit/no_run.html")


def last_run() -> Run:
    """If there has been none, the reader is told so."""
    return latest(folder()) or abort(make_response(waiting_screen()))


@pages.errorhandler(Refusal)
def _refused(refusal: Refusal) -> ResponseReturnValue:
    return render_template("page/audit/refused.html", refusal=refusal), HTTPStatus.UNPROCESSABLE_ENTITY
