"""Step 5: the run, its progress, and what it refuses."""

from contextlib import suppress

from flask import Blueprint, jsonify, render_template, request
from flask.typing import ResponseReturnValue

from almcheck.folder import runs
from almcheck.folder.omissions import omissions
from almcheck.folder.tables import AccountTable, tables_of
from almcheck.model.refusal import Refusal
from almcheck.web.desk import desk, folder
from almcheck.web.faults import FileRow, place_of, rows_of
from almcheck.web.jobs import Job
from almcheck.web.saving import go
from almcheck.web.words import language

pages = Blueprint("running", __name__)
_AFTERWARDS = ("reading.verdict", "follow_up.what_if", "follow_up.responses", "follow_up.downloads")


@pages.get("/")
def home() -> ResponseReturnValue:
    """Resumes where the folder stands."""
    with suppress(Refusal):
        if folder().started and runs.latest(folder()):
            return go("reading.verdict")
    return go("preparing.files")


def start_run(then: str = _AFTERWARDS[0], *, pack: bool = False) -> ResponseReturnValue:
    with desk.writing:
        desk.stop_work()
        desk.run, desk.refusal = Job(runs.pack_up if pack else runs.run, desk.root, language()), None
        desk.then = then if then in _AFTERWARDS else _AFTERWARDS[0]
    return go("running.run")


@pages.route("/run", methods=["GET", "POST"])
def run() -> ResponseReturnValue:
    if not folder().started:
        return go("preparing.files")
    if request.method == "POST":
        return start_run(request.form.get("then", ""), pack="pack" in request.form)
    job = desk.run
    if job and job.state != "working":
        desk.run, desk.refusal = None, job.refusal if job.state == "refused" else None
        if job.state == "done":
            desk.notices = job.result
            return go(desk.then)
    context = {
        "job": job,
        "refusal": desk.refusal,
        "left": omissions(folder()),
        "place_of": place_of,
        "cells": _cells(),
    }
    return render_template("page/run.html", **context)


def _cells() -> list[tuple[AccountTable, list[FileRow]]]:
    found = []
    for table in tables_of(folder()) if desk.refusal else ():
        with suppress(Refusal):
            if desk.refusal and (rows := [one for one in rows_of(table, desk.refusal.faults, 1) if one.faults]):
                found.append((table, rows))
    return found


@pages.get("/progress")
def progress() -> ResponseReturnValue:
    job = desk.run if "run" in request.args else desk.asked
    return jsonify(working=bool(job and job.state == "working"), share=job.share if job else 0)


@pages.post("/cancel")
def cancel() -> ResponseReturnValue:
    desk.stop_work()
    return go("running.run" if "run" in request.args else "reading.verdict")
