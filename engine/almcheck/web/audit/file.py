"""The screen on which the audit file is built and downloaded."""

import secrets
from contextlib import suppress

from flask import abort, render_template, request
from flask.typing import ResponseReturnValue

from almcheck.folder.audit import observations_report
from almcheck.folder.audit.observations import run_to_audit
from almcheck.folder.periods.latest_run import Run
from almcheck.folder.periods.outputs import dated_name
from almcheck.model.refusal import Refusal
from almcheck.model.results.audit import AuditFile
from almcheck.report.audit.wording import speaker
from almcheck.web.audit.observations import audit_shown
from almcheck.web.audit.tabs import pages
from almcheck.web.audit.waiting import last_run
from almcheck.web.saving import download, go, status_after
from almcheck.web.session import Pending, folder, session
from almcheck.web.words import language

_SCREEN = "audit.file"


@pages.route("/file", methods=["GET", "POST"])
def file() -> ResponseReturnValue:
    run = last_run()
    if folder().has_only_results:
        return go("follow_up.downloads")
    try:
        return _start_building() if request.method == "POST" else _screen(run)
    except Refusal as refusal:
        return render_template("page/audit/not_ready.html", run=run, refusal=refusal), status_after(refusal)


def _start_building() -> ResponseReturnValue:
    """The screen then waits for the build that the ticket names."""
    run_to_audit(folder())
    ticket = secrets.token_hex(8)
    with suppress(Pending):
        _notices_of_build(ticket)
    return go(_SCREEN, build=ticket)


def _notices_of_build(ticket: str) -> list[str]:
    notices: list[str] = session.answer(ticket, observations_report.build, folder().afresh(), language())
    return notices


def _screen(run: Run) -> ResponseReturnValue:
    ticket = request.args.get("build", "")
    # An address that was kept from an earlier build must not start another.
    notices = _notices_of_build(ticket) if session.is_asked(ticket) else []
    built = observations_report.built(folder(), run, language())
    if name := request.args.get("file"):
        paths = built.files | built.kept if built else {}
        return download(paths[name], dated_name(name, run.results.as_of)) if name in paths else abort(404)
    audit: AuditFile | None = None if run.has_new_files else audit_shown(run)
    say = speaker(run.results, language())
    return render_template(
        "page/audit/file.html",
        run=run,
        audit=audit,
        audit_notices=[say(notice) for notice in audit.notices] if audit else [],
        built=built,
        notices=notices,
        dated_name=dated_name,
    )
