"""Steps 7 to 9: trying a change, management's responses, and the downloads."""

from flask import Blueprint, abort, render_template, request
from flask.typing import ResponseReturnValue

from almcheck.folder import runs
from almcheck.folder.deals import add_deal, deals_of, facts_of, remove_deal
from almcheck.folder.responses import PARTS, answers, save_answers
from almcheck.model.refusal import Refusal
from almcheck.report import verdict
from almcheck.report.figures import unit_for
from almcheck.report.sections.what_if import moved_limits
from almcheck.web.desk import desk, folder
from almcheck.web.running import start_run
from almcheck.web.saving import attempt, download, go
from almcheck.web.shown import current
from almcheck.web.words import language
from almcheck.workflows.what_if import limits_after

pages = Blueprint("follow_up", __name__)


@pages.route("/what-if", methods=["GET", "POST"])
def what_if() -> ResponseReturnValue:
    (run, shown), refusal, rulebook = current(), None, folder().rulebook
    if request.method == "POST":
        gone = request.form.get("remove", None, int)
        refusal = attempt(lambda: add_deal(folder(), request.form) if gone is None else remove_deal(folder(), gone))
        if not refusal:
            return go("follow_up.what_if")
    deals, moved, failed = deals_of(folder()), None, None
    if deals and not run.changed and not refusal:
        try:
            after = desk.answer((run.sha256, repr(deals)), limits_after, folder().confined(), deals)
            moved = shown.layout().table(moved_limits(shown.results, after))
        except Refusal as found:
            failed = found
    has_book = rulebook.asset_liability and folder().settings.positions
    heads = [one for one in getattr(rulebook, "heads", ()) if has_book and one.balance_sheet and one.side != "both"]
    context = {"deals": deals, "moved": moved, "failed": failed, "refusal": refusal, "facts": facts_of(folder())}
    typed, warnings = request.form if refusal else request.args, verdict.warnings(shown.results)
    return render_template("page/what_if.html", run=run, heads=heads, typed=typed, warnings=warnings, **context)


@pages.route("/responses", methods=["GET", "POST"])
def responses() -> ResponseReturnValue:
    (run, shown), refusal, form = current(), None, request.form
    findings = verdict.findings(shown.results)
    if request.method == "POST":
        typed = {one.id: {part: form.get(f"{part}:{one.id}", "") for part in PARTS} for one in findings}
        # Only what was edited on this page, so that another tab's responses stand.
        seen = {one.id: {part: form.get(f"was-{part}:{one.id}", "") for part in PARTS} for one in findings}
        edited = {check: given for check, given in typed.items() if given != seen[check]}
        if not (refusal := attempt(lambda: save_answers(folder(), edited))):
            if "stay" in form:
                return go("follow_up.responses", saved=1)
            is_ready = runs.downloads(folder(), current()[0], language())
            return go("follow_up.downloads") if is_ready else start_run("follow_up.downloads")
    context = {"findings": findings, "answers": answers(folder()), "refusal": refusal, "typed": form if refusal else {}}
    return render_template(
        "page/responses.html", run=run, statuses=verdict.WORDS, unit=unit_for(run.results), **context
    ), 422 if refusal else 200


@pages.get("/download")
def downloads() -> ResponseReturnValue:
    run, _ = current()
    ready = {name: folder().path(name).stat().st_size for name in runs.downloads(folder(), run, language())}
    if name := request.args.get("file"):
        return download(folder().path(name)) if name in ready else abort(404)
    return render_template("page/downloads.html", run=run, ready=ready, pack=runs.PACK, notices=desk.notices)
