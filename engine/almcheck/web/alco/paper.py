"""The screen on which the meeting's paper is built, read and downloaded."""

import secrets
from contextlib import suppress
from dataclasses import replace

from flask import abort, render_template, request
from flask.typing import ResponseReturnValue

from almcheck.folder.alco.paper import Against, Built, build, built, earlier_periods, name_for_copy
from almcheck.folder.incoming.names import without_folders
from almcheck.folder.periods.latest_run import latest
from almcheck.folder.periods.outputs import dated_name
from almcheck.model.messages import Message
from almcheck.model.refusal import Fault, Refusal
from almcheck.web.alco.tabs import GET_AND_POST, pages
from almcheck.web.paper_shown import paper_shown
from almcheck.web.saving import download, go, status_after
from almcheck.web.session import Pending, folder, session
from almcheck.web.words import language

# The choices of a last period that are no date.
_NOTHING = "none"
_A_FILE = "file"
_LONGEST_NAME = 100


@pages.route("/paper", methods=GET_AND_POST)
def paper() -> ResponseReturnValue:
    """The screen waits for the build that its ticket names."""
    ticket = request.args.get("build", "")
    try:
        if request.method == "POST":
            return _start_building()
        # An address that was kept from an earlier build must not start another.
        notices = session.answer(ticket, build) if session.is_asked(ticket) else []
    except Refusal as refusal:
        return _screen([], refusal)
    except Pending as pending:
        return render_template("page/alco/building.html", job=pending.job)
    return _screen(notices)


def _start_building() -> ResponseReturnValue:
    ticket = secrets.token_hex(8)
    against = _chosen()
    with suppress(Pending):
        session.answer(ticket, build, folder().afresh(), against, language())
    return go("alco.paper", build=ticket)


def _chosen() -> Against:
    """A file that comes with the form is meant to be used, whatever is chosen beside it."""
    sent = request.files.get("file")
    if sent and sent.filename:
        session.stop_asking()
        arrived_at = session.scratch / name_for_copy(sent.filename)
        sent.save(arrived_at)
        return Against(file_name=without_folders(sent.filename)[-_LONGEST_NAME:], arrived_at=arrived_at)
    choice = request.form.get("last", _NOTHING)
    if choice == _NOTHING:
        return Against()
    before = built(folder(), language())
    if choice == _A_FILE and before and before.against.file_name:
        return replace(before.against, arrived_at=None)
    for day in earlier_periods(folder()):
        if str(day) == choice:
            return Against(day)
    raise Refusal(Fault("", Message("that period is no longer in the folder"), Message("Choose another.")))


def _usual_choice(before: Built | None) -> str:
    """That of the paper which is shown, or else the period before this one."""
    days = earlier_periods(folder())
    if before and before.against.file_name:
        return _A_FILE
    if before and (before.against.day in days or not before.against.day):
        return str(before.against.day or _NOTHING)
    return str(next(iter(days), _NOTHING))


def _screen(notices: list[str], refusal: Refusal | None = None) -> ResponseReturnValue:
    found = built(folder(), language())
    if name := request.args.get("file"):
        files = found.files if found else {}
        return download(files[name], dated_name(name, folder().settings.as_of)) if name in files else abort(404)
    page = render_template(
        "page/alco/paper.html",
        built=found,
        run=latest(folder()),
        shown=paper_shown(found) if found else None,
        periods=earlier_periods(folder()),
        chosen=request.form.get("last") or _usual_choice(found),
        notices=notices,
        refusal=refusal,
        dated_name=dated_name,
    )
    return page, status_after(refusal)


@pages.post("/paper/cancel")
def paper_cancel() -> ResponseReturnValue:
    session.stop_asking()
    return go("alco.paper", cancelled=1)
