"""Step 5: the run, its progress, and what it refuses."""

from collections.abc import Callable
from contextlib import suppress

from flask import Blueprint, jsonify, render_template, request
from flask.typing import ResponseReturnValue

from almcheck.folder import runs
from almcheck.folder.incoming.replacing import catch_up
from almcheck.folder.omissions import omissions
from almcheck.folder.periods.earlier_runs import replacements
from almcheck.folder.periods.later_files import date_of_new_files, unanswered
from almcheck.folder.periods.listing import whole_periods
from almcheck.folder.periods.next_period import NEW_DATE, likely_next_date
from almcheck.folder.periods.outputs import is_final
from almcheck.folder.periods.sign_off import refuse_if_signed_off
from almcheck.folder.tables import AccountTable, tables_of
from almcheck.model.messages import Message
from almcheck.model.refusal import Refusal
from almcheck.web.double_clicks import is_from_a_form
from almcheck.web.faults import FileRow, controls_for, place_of, rows_of
from almcheck.web.jobs import Job
from almcheck.web.saving import changed, go, status_after
from almcheck.web.session import folder, last_refusal, session
from almcheck.web.words import language

pages = Blueprint("running", __name__)
_VERDICT = "reading.verdict"
_DOWNLOADS = "follow_up.downloads"
# The steps from which a run can be started, and to which it returns.
_AFTERWARDS = (
    *(_VERDICT, "what_if.deals", "follow_up.responses", _DOWNLOADS, "periods.record"),
    *("audit.observations", "audit.sample", "alco.scenarios"),
)


@pages.get("/")
def home() -> ResponseReturnValue:
    """A folder of several periods opens at their list. Otherwise this resumes where the period stands."""
    with suppress(Refusal):
        if "period" not in request.args and len(whole_periods(folder())) > 1:
            return go("periods.overview")
        if runs.latest(folder()):
            return go("reading.verdict")
    return go("preparing.files")


def start_run(then: str = _VERDICT, *, pack: bool = False, is_for_this_date: bool = False) -> ResponseReturnValue:
    """The user is first asked about any file that is in doubt, and about the date of accounts that were replaced."""
    if not is_final(folder()):
        has_news = _catch_up_with_edits()
        may_be_a_later_dates = not is_for_this_date and replacements(folder())
        if is_from_a_form() and (has_news or may_be_a_later_dates or _files_unanswered()):
            return go("running.run")
    with session.writing:
        work = _work(then, pack=pack)
        session.stop_work()
        session.forget_the_run()
        session.run = Job(work, folder().afresh(), language())
        session.run_of = folder().root
        session.then = then if then in _AFTERWARDS else _VERDICT
    return go("running.run")


def _files_unanswered() -> list[str]:
    """If the folder cannot be read, the run says why."""
    with suppress(Refusal):
        return unanswered(folder())
    return []


def _catch_up_with_edits() -> bool:
    """A file that was corrected by hand counts as replaced. Gives whether it is now read differently.

    If this fails, the run says why.
    """
    edited: list[str] = []
    changed(lambda: edited.extend(catch_up(folder())), Message("Reading files that were edited"))
    return bool(edited and omissions(folder()).news)


def _work(then: str, *, pack: bool) -> Callable[..., list[str]]:
    if pack:
        return runs.pack_up
    if is_final(folder()) and then == _DOWNLOADS:
        return runs.draw_again
    refuse_if_signed_off(folder())
    return runs.run


@pages.route("/run", methods=["GET", "POST"])
def run() -> ResponseReturnValue:
    then = request.form.get("then", "")
    job = session.run if session.last_ran(folder()) else None
    is_for_reports = bool(job) or then == _DOWNLOADS
    if not folder().started and not (folder().has_only_results and is_for_reports):
        return go("preparing.files")
    if request.method == "POST":
        return start_run(then, pack="pack" in request.form, is_for_this_date="correction" in request.form)
    if job and job.state != "working":
        session.run = None
        session.refusal = job.refusal if job.state == "refused" else None
        if job.state == "done":
            session.notices = job.result
            return go(session.then)
    return run_page(job, None)


def run_page(job: Job | None, date_refusal: Refusal | None) -> ResponseReturnValue:
    """`date_refusal` is of the later date that was given for new files."""
    refusal = last_refusal()
    started = folder().started
    is_working = bool(job and job.state == "working")
    stated_date = date_of_new_files(folder()) if started and not is_working else None
    page = render_template(
        "page/run.html",
        unanswered=_files_unanswered(),
        stated_date=stated_date,
        job=job,
        refusal=refusal,
        faulty_rows=_faulty_rows(refusal) if refusal and started else [],
        left=omissions(folder()) if started else None,
        replacements=replacements(folder()),
        new_date=request.form.get(NEW_DATE) or stated_date or likely_next_date(folder()),
        date_refusal=date_refusal,
        place_of=place_of,
        controls_for=controls_for,
    )
    return page, status_after(date_refusal)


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
