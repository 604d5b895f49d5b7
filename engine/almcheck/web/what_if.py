"""Step 7: trying a change."""

from collections import defaultdict
from collections.abc import Sequence

from flask import Blueprint, jsonify, render_template, request
from flask.typing import ResponseReturnValue

from almcheck.folder.deal_fields import DealField, DealFields, name_of_figure
from almcheck.folder.deals import add_deal, change_deal, deals_of, facts_of, names_of, remove_deal
from almcheck.folder.typed import term_as_shown
from almcheck.model.messages import Message
from almcheck.model.refusal import Fault, Refusal
from almcheck.model.trial import Trial
from almcheck.report import verdict
from almcheck.report.figures import unit_for
from almcheck.report.sections.what_if import moved_figures, moved_limits, unmoved_figures
from almcheck.web.deal_worker import worker
from almcheck.web.figures_shown import ShownResults
from almcheck.web.saving import attempt, go
from almcheck.web.session import folder
from almcheck.web.shown import current
from almcheck.workflows.deals import Deal, deal_at_fault, field_at_fault
from almcheck.workflows.new_rows import heads_for_deals

pages = Blueprint("what_if", __name__)
# A further deal is answered within this, and so needs no bar of progress.
_SECONDS_WORTH_WAITING = 3


@pages.route("/what-if", methods=["GET", "POST"])
def deals() -> ResponseReturnValue:
    run, shown = current()
    # It is of what was just typed. A saved deal that cannot be done is refused in the answer.
    refusal = None
    if request.method == "POST":
        if "stop" in request.args:
            worker.stop()
            return go("what_if.deals", stopped=1)
        refusal = _save()
        if not refusal:
            return go("what_if.deals", _anchor=None if "remove" in request.form else "moved")

    deals = deals_of(folder())
    answer = None
    if deals and not run.changed and "stopped" not in request.args:
        answer = worker.answer(run.sha256, folder().confined(), deals, _SECONDS_WORTH_WAITING)
    fields = DealFields(folder())
    failures = _by_deal(answer.refusal if answer else None, len(deals))
    rulebook = folder().rulebook.asset_liability
    return render_template(
        "page/what_if.html",
        run=run,
        heads=heads_for_deals(rulebook) if rulebook and folder().settings.positions else [],
        roles=rulebook.head_roles if rulebook else None,
        facts=facts_of(folder()),
        deals=deals,
        names=names_of(deals),
        fields=fields,
        typed=request.form if refusal else request.args,
        refusal=refusal,
        failures=failures,
        # A bar of progress ends by reloading the page, which would post a refused form again.
        working=answer if answer and not answer.ended.is_set() and not refusal else None,
        is_stopped="stopped" in request.args,
        moved=_as_shown(answer.trial, shown, deals, fields) if answer and answer.trial else None,
        warnings=verdict.warnings(shown.results),
        field_at_fault=field_at_fault,
        term_as_shown=term_as_shown,
    )


@pages.get("/what-if/progress")
def progress() -> ResponseReturnValue:
    answer = worker.latest
    return jsonify(working=bool(answer and not answer.ended.is_set()), share=answer.share if answer else 0)


def _save() -> Refusal | None:
    form = request.form
    if "remove" in form:
        # A deal is given by its name, or by its index.
        index = form.get("remove", None, int)
        which = form["remove"] if index is None else index
        return attempt(lambda: remove_deal(folder(), which), does=Message("Removing a deal"))
    if "change" in form:
        return attempt(lambda: change_deal(folder(), form["change"], form), does=Message("Changing a deal"))
    return attempt(lambda: add_deal(folder(), form), does=Message("Trying a deal"))


def _by_deal(refusal: Refusal | None, count: int) -> dict[int | None, list[Fault]]:
    """Faults that lie in no deal are under None."""
    faults = defaultdict(list)
    for fault in refusal.faults if refusal else ():
        faults[deal_at_fault(fault, count)].append(fault)
    return faults


def _as_shown(trial: Trial, shown: ShownResults, deals: Sequence[Deal], fields: DealFields) -> dict[str, object]:
    """The tables, and by the index of each deal the questions that it leaves open."""
    asked = {fact: fields.named(deals[fact.deal], fact.field) for fact in trial.open_facts}
    questions: dict[int, list[DealField]] = defaultdict(list)
    for fact, field in asked.items():
        questions[fact.deal].append(field)
    labels = {fact: field.label for fact, field in asked.items()}
    names = {figure.key: name_of_figure(figure.key) for figure in trial.figures}
    tables = {
        "limits": moved_limits(trial, unit_for(shown.results), labels),
        "figures": moved_figures(trial, names),
        "unmoved": unmoved_figures(trial, names),
    }
    layout = shown.layout()
    laid_out = {name: layout.table(table) if table.rows or table.notes else None for name, table in tables.items()}
    unexplained = [names[figure.key] for figure in trial.figures if not figure.says]
    return {**laid_out, "questions": dict(sorted(questions.items())), "unexplained": unexplained}
