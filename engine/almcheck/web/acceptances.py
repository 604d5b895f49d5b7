"""The reasons that are stored for doubts. One can be taken back here even when its doubt is gone."""

from flask import Blueprint, render_template, request
from flask.typing import ResponseReturnValue

from almcheck.folder.responses import take_back
from almcheck.model.messages import Message
from almcheck.web.saving import attempt, go, status_after
from almcheck.web.session import folder

pages = Blueprint("acceptances", __name__)


@pages.route("/accepted", methods=["GET", "POST"])
def reasons() -> ResponseReturnValue:
    if not folder().started:
        return go("preparing.files")
    refusal = None
    if request.method == "POST":
        refusal = attempt(lambda: take_back(folder(), request.form.get("doubt", "")), Message("Accepted doubts"))
        if not refusal:
            return go("acceptances.reasons")
    page = render_template("page/accepted.html", reasons=folder().settings.accept, refusal=refusal)
    return page, status_after(refusal)
