"""Steps 8 and 9: management's responses, and the downloads."""

from collections.abc import Sequence
from pathlib import PurePosixPath

from flask import Blueprint, abort, render_template, request
from flask.typing import ResponseReturnValue

from almcheck.folder import runs
from almcheck.folder.audit.observations import has_responses
from almcheck.folder.packs.record import has_earlier_notes
from almcheck.folder.periods.outputs import dated_name, is_final
from almcheck.folder.periods.versions import version_of
from almcheck.folder.responses import PARTS, answers, save_answers
from almcheck.model.messages import Message
from almcheck.model.results.base import Check
from almcheck.report import verdict
from almcheck.report.figures import unit_for
from almcheck.web.running import start_run
from almcheck.web.saving import attempt, download, go, status_after
from almcheck.web.session import folder, session
from almcheck.web.shown import current
from almcheck.web.words import language

pages = Blueprint("follow_up", __name__)


@pages.route("/responses", methods=["GET", "POST"])
def responses() -> ResponseReturnValue:
    run, shown = current()
    findings = verdict.findings(shown.results)
    refusal = None
    if request.method == "POST":
        refusal = attempt(lambda: save_answers(folder(), _edited_answers(findings)), Message("Management's responses"))
        if not refusal:
            return _after_saving_responses()
    page = render_template(
        "page/responses.html",
        run=run,
        findings=findings,
        answers=answers(folder()),
        is_answered_in_the_audit=has_responses(folder()),
        refusal=refusal,
        typed=request.form if refusal else {},
        statuses=verdict.WORDS,
        unit=unit_for(run.results),
    )
    return page, status_after(refusal)


def _edited_answers(findings: Sequence[Check]) -> dict[str, dict[str, str]]:
    """Only what was edited on this page, so that another tab's responses stand."""
    edited = {}
    for check in findings:
        typed = {part: request.form.get(f"{part}:{check.id}", "") for part in PARTS}
        as_drawn = {part: request.form.get(f"was-{part}:{check.id}", "") for part in PARTS}
        if typed != as_drawn:
            edited[check.id] = typed
    return edited


def _after_saving_responses() -> ResponseReturnValue:
    if "stay" in request.form:
        return go("follow_up.responses", saved=1)
    run, _ = current()
    if runs.downloads(folder(), run, language()):
        return go("follow_up.downloads")
    return start_run("follow_up.downloads")


@pages.get("/download")
def downloads() -> ResponseReturnValue:
    run, _ = current()
    sizes = {name: folder().path(name).stat().st_size for name in runs.downloads(folder(), run, language())}
    can_be_packed = not is_final(folder()) or runs.can_be_packed(folder())
    has_new_notes = runs.PACK in sizes and has_earlier_notes(folder())
    # Where no other can be made, it is the only pack of the results that were signed off.
    if has_new_notes and can_be_packed:
        del sizes[runs.PACK]
    if name := request.args.get("file"):
        return download(folder().path(name), dated_name(name, run.results.as_of)) if name in sizes else abort(404)
    return render_template(
        "page/downloads.html",
        run=run,
        ready={PurePosixPath(name).name: (name, size) for name, size in sizes.items()},
        dated_name=dated_name,
        pack_digest=version_of(folder(), runs.PACK) if runs.PACK in sizes else None,
        is_final=is_final(folder()),
        can_be_packed=can_be_packed,
        has_new_notes=has_new_notes,
        notices=session.notices if session.last_ran(folder()) else [],
    )
