"""The list of periods, and what is done to a period as a whole: starting, signing off, reopening and removing it."""

from collections.abc import Callable

from flask import Blueprint, abort, render_template, request
from flask.typing import ResponseReturnValue

from almcheck.folder.packs.record import set_aside_superseded
from almcheck.folder.periods import earlier_runs, next_period, removed_periods, sign_off
from almcheck.folder.periods.latest_run import RESULTS
from almcheck.folder.periods.listing import whole_periods
from almcheck.folder.periods.outputs import dated_name
from almcheck.folder.periods.standing import standing_of, standings
from almcheck.model.messages import Message
from almcheck.model.refusal import Refusal
from almcheck.web.running import run_page, start_run
from almcheck.web.saving import attempt, download, go, status_after, written
from almcheck.web.session import folder, session

pages = Blueprint("periods", __name__)


def _rearrange(move: Callable[[], object]) -> Refusal | None:
    """No run may be reading a period's files while they move."""

    def after_all_work() -> None:
        session.stop_work()
        session.forget_the_run()
        move()

    return written(after_all_work)


def _typed_date() -> str:
    return request.form.get(next_period.NEW_DATE, "")


@pages.get("/periods")
def overview(refusal: Refusal | None = None) -> ResponseReturnValue:
    page = render_template(
        "page/periods.html",
        standings=standings(folder()),
        removed=removed_periods.removed_periods(folder()),
        can_start=bool(whole_periods(folder())),
        new_date=_typed_date() or next_period.likely_next_date(folder()),
        refusal=refusal,
    )
    return page, status_after(refusal)


@pages.post("/periods/start")
def start() -> ResponseReturnValue:
    days = []
    refusal = _rearrange(lambda: days.append(next_period.start_period(folder(), _typed_date())))
    return overview(refusal) if refusal else go("preparing.files", period=days[0])


@pages.post("/periods/go-on")
def go_on() -> ResponseReturnValue:
    """The files that were just added are a later date's."""
    refusal = _rearrange(lambda: next_period.go_on_with_new_files(folder(), _typed_date()))
    return run_page(None, refusal) if refusal else go("preparing.files")


@pages.post("/periods/remove")
def remove() -> ResponseReturnValue:
    names = []

    def remove_with_its_packs() -> None:
        names.append(removed_periods.remove_period(folder()))
        set_aside_superseded(folder().home.afresh())

    refusal = _rearrange(remove_with_its_packs)
    return overview(refusal) if refusal else go("periods.overview", removed=names[0], period=None)


@pages.post("/periods/restore")
def restore() -> ResponseReturnValue:
    refusal = _rearrange(lambda: removed_periods.restore_period(folder(), request.form.get("name", "")))
    return overview(refusal) if refusal else go("periods.overview", period=None)


@pages.get("/period")
def record(refusal: Refusal | None = None) -> ResponseReturnValue:
    """One period's sign-off, and its earlier runs."""
    day = folder().day or abort(go("periods.overview"))
    if wanted := request.args.get("results"):
        name = request.args.get("file", RESULTS)
        path = earlier_runs.earlier_run(folder(), wanted).outputs.get(name) or abort(404)
        return download(path, dated_name(name, day))
    page = render_template(
        "page/period.html",
        standing=standing_of(folder(), day),
        entries=sign_off.entries_of(folder()),
        runs=earlier_runs.earlier_runs(folder()),
        refusal=refusal,
        typed=request.form,
        dated_name=dated_name,
    )
    return page, status_after(refusal)


@pages.post("/period/sign-off")
def sign() -> ResponseReturnValue:
    def sign_what_was_shown() -> None:
        if session.is_running(folder()):
            session.stop_work()
        # The results may be those of the command line, of which there is no copy yet.
        earlier_runs.keep_run(folder())
        sign_off.sign_off(folder(), request.form.get("by", ""), request.form.get("results"))

    refusal = written(sign_what_was_shown)
    return record(refusal) if refusal else go("periods.record")


@pages.post("/period/reopen")
def reopen() -> ResponseReturnValue:
    refusal = written(lambda: sign_off.reopen(folder(), request.form.get("by", ""), request.form.get("reason", "")))
    return record(refusal) if refusal else go("periods.record")


@pages.post("/period/bring-back")
def bring_back() -> ResponseReturnValue:
    wanted = request.form.get("results", "")
    does = Message("Bringing back an earlier run")
    refusal = attempt(lambda: earlier_runs.bring_back(folder(), wanted), does)
    return record(refusal) if refusal else start_run(is_for_this_date=True)


@pages.post("/period/settings")
def put_back_settings() -> ResponseReturnValue:
    does = Message("Putting back the settings")
    if refusal := attempt(lambda: earlier_runs.put_back_settings(folder()), does):
        raise refusal
    return go("running.home")
