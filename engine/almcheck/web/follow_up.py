"""Steps 7 to 9: trying a change, management's responses, and the downloads."""

from collections.abc import Sequence

from flask import Blueprint, abort, render_template, request
from flask.typing import ResponseReturnValue

from almcheck.folder import runs
from almcheck.folder.deals import add_deal, deals_of, facts_of, remove_deal
from almcheck.folder.responses import PARTS, answers, save_answers
from almcheck.model.refusal import Refusal
from almcheck.model.results.base import Check
from almcheck.report import verdict
from almcheck.report.figures import unit_for
from almcheck.report.sections.what_if import moved_limits
from almcheck.web.running import start_run
from almcheck.web.saving import attempt, download, go, status_after
from almcheck.web.session import folder, session
from almcheck.web.shown import current
from almcheck.web.words import language
from almcheck.workflows.deals import deal_at_fault
from almcheck.workflows.what_if import limits_after

pages = Blueprint("follow_up", __name__)


@pages.route("/what-if", methods=["GET", "POST"])
def what_if() -> ResponseReturnValue:
    run, shown = current()
    # `refusal` is of a deal that was just typed, and `failed` of those that were saved and cannot be done.
    refusal = None
    failed = None
    if request.method == "POST":
        refusal = attempt(_save_deal)
        if not refusal:
            return go("follow_up.what_if")
    deals = deals_of(folder())
    moved = None
    if deals and not run.changed and not refusal:
        try:
            after = session.answer((run.sha256, repr(deals)), limits_after, folder().confined(), deals)
            moved = shown.layout().table(moved_limits(shown.results, after))
        except Refusal as refused:
            failed = refused
    rulebook = folder().rulebook.asset_liability
    heads = rulebook.heads if rulebook and folder().settings.positions else []
    return render_template(
        "page/what_if.html",
        run=run,
        heads=[head for head in heads if head.balance_sheet and head.side != "both"],
        roles=rulebook.head_roles if rulebook else None,
        facts=facts_of(folder()),
        deals=deals,
        typed=request.form if refusal else request.args,
        refusal=refusal,
        failures=[(deal_at_fault(fault, len(deals)), fault) for fault in failed.faults] if failed else [],
        moved=moved,
        warnings=verdict.warnings(shown.results),
    )


def _save_deal() -> None:
    removed = request.form.get("remove", None, int)
    if removed is None:
        add_deal(folder(), request.form)
    else:
        remove_deal(folder(), removed)


@pages.route("/responses", methods=["GET", "POST"])
def responses() -> ResponseReturnValue:
    run, shown = current()
    findings = verdict.findings(shown.results)
    refusal = None
    if request.method == "POST":
        refusal = attempt(lambda: save_answers(folder(), _edited_answers(findings)))
        if not refusal:
            return _after_saving_responses()
    page = render_template(
        "page/responses.html",
        run=run,
        findings=findings,
        answers=answers(folder()),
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
    if name := request.args.get("file"):
        return download(folder().path(name)) if name in sizes else abort(404)
    return render_template("page/downloads.html", run=run, ready=sizes, pack=runs.PACK, notices=session.notices)
