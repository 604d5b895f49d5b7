"""Step 4: the company's figures and the Board's limits."""

from flask import request
from flask.typing import ResponseReturnValue

from almcheck.folder.questions import form_of, returns_of, save_form
from almcheck.web.preparing.step import GET_AND_POST, pages, step_page
from almcheck.web.running import start_run
from almcheck.web.saving import attempt, go
from almcheck.web.session import folder


@pages.route("/figures", methods=GET_AND_POST)
def figures() -> ResponseReturnValue:
    refusal = None
    ticked = request.form.getlist("prepare")
    if request.method == "POST":
        refusal = attempt(lambda: save_form(folder(), request.form, ticked))
        if not refusal:
            return go("preparing.figures", saved=1) if "stay" in request.form else start_run()
    prepare = ticked if refusal else folder().settings.prepare
    return step_page("figures", refusal, parts=form_of(folder()), returns=returns_of(folder()), prepare=prepare)
