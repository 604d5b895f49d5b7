"""The buttons, at the top of every screen, that undo the last change and do it again."""

from collections.abc import Callable
from http import HTTPStatus
from urllib.parse import parse_qsl

from flask import Blueprint, current_app, render_template, request
from flask.typing import ResponseReturnValue
from werkzeug.exceptions import HTTPException

from almcheck.folder.periods import undoing
from almcheck.folder.periods.journal import Change
from almcheck.folder.project import Folder
from almcheck.web.saving import go, written
from almcheck.web.session import folder

pages = Blueprint("undo", __name__)
# What an address says of the moment at which it was opened. The rest of it is kept on going back.
_NOT_KEPT = ("token", "lang", "period", "saved", "added", "endpoint")


@pages.get("/changes")
def buttons() -> ResponseReturnValue:
    """The buttons alone. A screen that saves each choice as it is made draws them again."""
    return render_template("page/undo.html")


@pages.post("/undo")
def undo() -> ResponseReturnValue:
    return _move(undoing.undo)


@pages.post("/redo")
def redo() -> ResponseReturnValue:
    return _move(undoing.redo)


def _move(move: Callable[[Folder, int], Change]) -> ResponseReturnValue:
    changes = []
    refusal = written(lambda: changes.append(move(folder(), request.form.get("number", 0, int))))
    if refusal:
        return render_template("page/refused.html", refusal=refusal), HTTPStatus.UNPROCESSABLE_ENTITY
    return _back(changes[0])


def _back(change: Change) -> ResponseReturnValue:
    """To the screen on which the button was pressed, if it is sure to be there still."""
    path, _, query = request.form.get("back", "").partition("?")
    try:
        endpoint, in_path = current_app.url_map.bind("").match(path, "GET")
    except HTTPException:
        return go("preparing.files")
    # A table's tab is named by its number, which it may lose when a file comes or goes.
    may_be_gone = "number" in in_path and None in (*change.before.values(), *change.after.values())
    if may_be_gone or not folder().started:
        return go("preparing.files")
    asked = {name: value for name, value in parse_qsl(query) if name not in _NOT_KEPT and not name.startswith("_")}
    return go(endpoint, **(asked | dict(in_path)))
