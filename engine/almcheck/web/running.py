"""Step 5: the run, its progress, and what it refuses."""

from contextlib import suppress

from flask import Blueprint, jsonify, render_template, request
from flask.typing import ResponseReturnValue

from almcheck.folder import runs
from almcheck.folder.omissions import omissions
from almcheck.folder.tables import AccountTable, tables_of
from almcheck.model.refusal import Refusal
from almcheck.web.faults import FileRow, controls_for, place_of, rows_of
from almcheck.web.jobs import Job
from almcheck.web.saving import go
from almcheck.web.session import folder, session
from almcheck.web.words import language

pages = Blueprint("running", __name__)
_VERDICT = "reading.verdict"
# The steps from which a run can be started, and to which it returns.
_AFTERWARDS = (_VERDICT, "what_if.deals", "follow_up.responses", "follow_up.downloads")


@pages.get("/")
def home() -> ResponseReturnValue:
    """Resumes where the folder stands."""
    with suppress(Refusal):
        if folder().started and runs.latest(folder()):
            return go("reading.verdict")
    return go("preparing.files")


def start_run(then: str = _VERDICT, *, pack: bool = False) -> ResponseReturnValue:
    with session.writing:
        session.stop_work()
        session.run = Job(runs.pack_up if pack else runs.run, session.root, language())
        session.refusal = None
        session.then = then if then in _AFTERWARDS else _VERDICT
    return go("running.run")


@pages.route("/run", methods=["GET", "POST"])
def run() -> ResponseReturnValue:
    if not folder().started:
        return go("preparing.files")
    if request.method == "POST":
        return start_run(request.form.get("then", ""), pack="pack" in request.form)
    job = session.run
    if job and job.state != "working":
        session.run = None
        session.refusal = job.refusal if job.state == "refused" else None
        if job.state == "done":
            session.notices = job.result
            return go(session.then)
    return render_template(
        "page/run.html",
        job=job,
        refusal=session.refusal,
        faulty_rows=_faulty_rows(session.refusal) if session.refusal else [],
        left=omissions(folder()),
        place_of=place_of,
        controls_for=controls_for,
    )


def _faulty_rows(refusal: Refusal) -> list[tuple[AccountTable, list[FileRow]]]:
    found = []
    for table in tables_of(folder()):
        with suppress(Refusal):
            if rows := [row for row in rows_of(table, refusal.faults, first_rows=1) if row.faults]:
                found.append((table, rows))
    return found


@pages.get("/progress")
def progress() -> ResponseReturnValue:
    job = session.run if "run" in request.args else session.asked
    return jsonify(working=bool(job and job.state == "working"), share=job.share if job else 0)


@pages.post("/cancel")
def cancel() -> ResponseReturnValue:
    session.stop_work()
    return go("running.run" if "run" in request.args else "reading.verdict")
