"""Step 7: trying a change."""

from flask import Blueprint, render_template, request
from flask.typing import ResponseReturnValue

from almcheck.folder.deals import add_deal, deals_of, facts_of, remove_deal
from almcheck.model.refusal import Refusal
from almcheck.report import verdict
from almcheck.report.sections.what_if import moved_limits
from almcheck.web.saving import attempt, go
from almcheck.web.session import folder, session
from almcheck.web.shown import current
from almcheck.workflows.deals import deal_at_fault
from almcheck.workflows.what_if import limits_after

pages = Blueprint("what_if", __name__)


@pages.route("/what-if", methods=["GET", "POST"])
def deals() -> ResponseReturnValue:
    run, shown = current()
    # `refusal` is of a deal that was just typed, and `failed` of those that were saved and cannot be done.
    refusal = None
    failed = None
    if request.method == "POST":
        refusal = attempt(_save_deal)
        if not refusal:
            return go("what_if.deals")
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
