"""The screens on which a scenario is changed and run. The policy stays as it is until the scenario is kept."""

import secrets
from collections.abc import Sequence
from dataclasses import dataclass

from flask import abort, jsonify, render_template, request
from flask.typing import ResponseReturnValue

from almcheck.folder.alco.paper import built, mark_of_book
from almcheck.folder.own_tables.table import rules_of
from almcheck.folder.periods.latest_run import Run, latest
from almcheck.folder.stresses.drafts import Draft, draft_from
from almcheck.folder.stresses.saving import drafts_of, remove_stress, save_stress, scenarios_with
from almcheck.folder.stresses.scenarios import ids_of, titles_of_scenarios
from almcheck.model.messages import Message
from almcheck.model.refusal import Fault, Refusal
from almcheck.model.results.survival import Horizon
from almcheck.report.days import days_in_words
from almcheck.rulebook.stresses import Scenario
from almcheck.web.alco.tabs import GET_AND_POST, pages
from almcheck.web.alco.trial_shown import trial_shown
from almcheck.web.deal_worker import Answer, scenario_worker
from almcheck.web.preparing.stress_form import choices, in_short, sent_stress
from almcheck.web.saving import attempt, go, status_after
from almcheck.web.session import folder, session
from almcheck.web.words import language
from almcheck.workflows.scenario_trial import ScenarioTrial

# A further try is answered within this, and so needs no bar of progress.
_SECONDS_WORTH_WAITING = 3
_TRIES_KEPT = 50


@dataclass(frozen=True)
class _Try:
    """A scenario as it was typed, and the folder's stamp at that time."""

    draft: Draft
    stamp: str


def _every_draft() -> dict[str, Draft]:
    """By id. The form of one of the rulebook's would take its place."""
    drafts = {stress.id: draft_from(stress) for stress in rules_of(folder()).stresses}
    for name, draft in drafts.items():
        draft.replaces = name
    return drafts | dict(zip(ids_of(folder()), drafts_of(folder()), strict=True))


def _place_of(name: str | None) -> int | None:
    """Among the policy's own."""
    ids = ids_of(folder())
    return ids.index(name) if name in ids else None


@pages.route("/scenarios", methods=GET_AND_POST)
def scenarios() -> ResponseReturnValue:
    """A POST takes a scenario out of the policy. If it stood in the place of the rulebook's, that one comes back."""
    refusal = None
    if request.method == "POST":
        place = _place_of(request.form.get("remove"))
        refusal = attempt(lambda: remove_stress(folder(), -1 if place is None else place), Message("Removing a stress"))
        if not refusal:
            return go("alco.scenarios", saved=1)
    run = latest(folder())
    # Those that have a survival horizon come first.
    on_liquidity = titles_of_scenarios(folder(), rules_of(folder()), ())
    page = render_template(
        "page/alco/scenarios.html",
        refusal=refusal,
        drafts=dict(sorted(_every_draft().items(), key=lambda entry: entry[0] not in on_liquidity)),
        own=ids_of(folder()),
        run=run,
        horizons=_horizons(run),
        days_in_words=days_in_words,
        **choices(),
    )
    return page, status_after(refusal)


def _horizons(run: Run | None) -> dict[str, Horizon]:
    """Those of the run or of the paper, while it speaks for the files."""
    if run and not run.changed and run.results.survival:
        return run.results.survival
    paper = built(folder(), language())
    return paper.meeting.results.survival if paper and paper.has_its_files else {}


@pages.route("/scenarios/try", methods=GET_AND_POST)
def scenarios_form() -> ResponseReturnValue:
    """`of` is the id of the scenario that is changed, if it is not a new one. `tried` names what was last run."""
    name = request.args.get("of")
    if name is not None and name not in _every_draft():
        if request.method == "GET":
            abort(404)
        # It has been removed meanwhile. What was typed may be kept as a new one.
        name = None
    if request.method == "POST":
        return _posted(name)
    tried = session.tries.get(request.args.get("tried", ""))
    if not tried:
        return _form_page(name, Draft() if name is None else _every_draft()[name])
    if "stopped" in request.args or tried.stamp != folder().stamp:
        return _form_page(name, tried.draft, stamp=tried.stamp)
    stresses, tried_as = scenarios_with(folder(), _place_of(name), tried.draft)
    return _form_page(name, tried.draft, answer=_answer(stresses), tried_as=tried_as)


def _answer(stresses: Sequence[Scenario]) -> Answer[ScenarioTrial]:
    return scenario_worker.answer(mark_of_book(folder()), folder().confined(), stresses, _SECONDS_WORTH_WAITING)


def _posted(name: str | None) -> ResponseReturnValue:
    draft, is_reshaped = sent_stress()
    stamp = request.form.get("stamp", folder().stamp)
    if is_reshaped:
        return _form_page(name, draft, stamp=stamp)
    if "keep" in request.form:
        does = Message("The stress “{title}”", title=draft.title)
        refusal = attempt(lambda: save_stress(folder(), _place_of(name), draft), does)
        return _form_page(name, draft, refusal) if refusal else go("alco.scenarios", saved=1)
    try:
        scenarios_with(folder(), _place_of(name), draft)
    except Refusal as refused:
        return _form_page(name, draft, refused, stamp=stamp)
    ticket = secrets.token_hex(8)
    session.tries = dict(list(session.tries.items())[-_TRIES_KEPT:]) | {ticket: _Try(draft, folder().stamp)}
    return go("alco.scenarios_form", of=name, tried=ticket)


def _form_page(
    name: str | None,
    draft: Draft,
    refusal: Refusal | None = None,
    stamp: str | None = None,
    answer: Answer[ScenarioTrial] | None = None,
    tried_as: str = "",
) -> ResponseReturnValue:
    """A form that is only drawn again keeps the `stamp` that it had."""
    faults: list[Fault] = list(refusal.faults) if refusal else []
    page = render_template(
        "page/alco/scenario.html",
        name=name,
        draft=draft,
        faults=faults,
        refusal=in_short(refusal) if refusal else None,
        stamp=stamp or folder().stamp,
        is_unsaved=request.method == "POST",
        working=answer if answer and not answer.ended.is_set() else None,
        failure=answer.refusal if answer else None,
        shown=trial_shown(answer.trial, name, tried_as) if answer and answer.trial else None,
        **choices(),
    )
    return page, status_after(refusal)


@pages.get("/scenarios/progress")
def scenarios_progress() -> ResponseReturnValue:
    answer = scenario_worker.latest
    return jsonify(working=bool(answer and not answer.ended.is_set()), share=answer.share if answer else 0)


@pages.post("/scenarios/cancel")
def scenarios_cancel() -> ResponseReturnValue:
    scenario_worker.stop()
    return go("alco.scenarios_form", of=request.args.get("of"), tried=request.args.get("tried"), stopped=1)
