"""One inspection pack for several periods: choosing them, the work, and the packs that have been made."""

from flask import Blueprint, abort, jsonify, render_template, request
from flask.typing import ResponseReturnValue

from almcheck.folder.packs.choosing import candidates
from almcheck.folder.packs.making import chosen_periods, pack_periods
from almcheck.folder.packs.record import SUPERSEDED, packs_of
from almcheck.model.refusal import Refusal
from almcheck.web.jobs import Job
from almcheck.web.saving import download, go, status_after
from almcheck.web.session import folder, session
from almcheck.web.words import language

pages = Blueprint("packing", __name__)


@pages.get("/periods/pack")
def overview(refusal: Refusal | None = None) -> ResponseReturnValue:
    """How the last packing ended is told once."""
    job = session.packing
    notices: list[str] = []
    if job and job.state != "working":
        session.packing = None
        notices = job.result or []
        refusal = refusal or (job.refusal if job.state == "refused" else None)
    page = render_template(
        "page/packing.html",
        job=job if job and job.state == "working" else None,
        candidates=candidates(folder(), language()),
        ticked=request.form.getlist("day") or request.args.getlist("day"),
        packs=packs_of(folder()),
        superseded=SUPERSEDED if folder().home.path(SUPERSEDED).is_dir() else None,
        notices=notices,
        refusal=refusal,
    )
    return page, status_after(refusal)


@pages.post("/periods/pack")
def start() -> ResponseReturnValue:
    days = request.form.getlist("day")
    try:
        chosen_periods(folder(), days, language())
    except Refusal as refusal:
        return overview(refusal)
    with session.writing:
        session.stop_work()
        session.packing = Job(pack_periods, folder().home.afresh(), days, language())
    return go("packing.overview", period=None, day=days)


@pages.get("/periods/pack/progress")
def progress() -> ResponseReturnValue:
    job = session.packing
    return jsonify(working=bool(job and job.state == "working"), share=job.share if job else 0)


@pages.post("/periods/pack/cancel")
def cancel() -> ResponseReturnValue:
    session.stop_work()
    return go("packing.overview", period=None)


@pages.get("/periods/pack/download")
def fetch() -> ResponseReturnValue:
    """Only a pack that is current is given out."""
    for listed in packs_of(folder()):
        if listed.path.name == request.args.get("file") and not listed.outdated:
            return download(listed.path, listed.path.name)
    return abort(404)
