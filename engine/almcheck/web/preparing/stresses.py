"""The policy's stresses."""

from flask import abort, render_template, request
from flask.typing import ResponseReturnValue

from almcheck.folder.own_tables.table import rules_of
from almcheck.folder.stresses.drafts import Draft, draft_from
from almcheck.folder.stresses.saving import drafts_of, faults_of, remove_stress, save_stress
from almcheck.folder.stresses.scenarios import ids_of, written_stresses
from almcheck.model.messages import Message, Plural
from almcheck.model.refusal import Fault, Refusal
from almcheck.web.preparing.step import GET_AND_POST, pages
from almcheck.web.preparing.stress_form import choices, in_short, sent_stress
from almcheck.web.saving import attempt, go, status_after
from almcheck.web.session import folder


@pages.app_template_global()
def stresses_in_brief() -> str | None:
    """None if the rulebook runs no stresses."""
    if not folder().rulebook.asset_liability:
        return None
    count = len(written_stresses(folder()))
    return Plural("{count} stress", "{count} stresses", count) if count else Message("None")


@pages.route("/stresses", methods=GET_AND_POST)
def stresses() -> ResponseReturnValue:
    if not folder().rulebook.asset_liability:
        return go("preparing.figures")
    refusal = None
    if request.method == "POST":
        place = request.form.get("remove", -1, type=int)
        refusal = attempt(lambda: remove_stress(folder(), place), does=Message("Removing a stress"))
        if not refusal:
            return go("preparing.stresses", saved=1)
    rulebook = rules_of(folder())
    page = render_template(
        "page/stresses.html",
        refusal=refusal,
        drafts=drafts_of(folder()),
        faults=[faults_of(folder(), written, at) for at, written in enumerate(written_stresses(folder()))],
        standard={stress.id: draft_from(stress) for stress in rulebook.stresses},
        **choices(),
    )
    return page, status_after(refusal)


@pages.route("/stresses/new", methods=GET_AND_POST)
@pages.route("/stresses/<int:number>", methods=GET_AND_POST)
def stress(number: int | None = None) -> ResponseReturnValue:
    """The form of one stress. They are numbered from 1, in the policy's order."""
    if not folder().rulebook.asset_liability:
        return go("preparing.figures")
    place = None if number is None else number - 1
    if request.method == "POST":
        return _posted(number, place)
    if place is None:
        return _form_page(number, _new_draft())
    if place not in range(len(written_stresses(folder()))):
        abort(404)
    return _form_page(number, drafts_of(folder())[place], faults_of(folder(), written_stresses(folder())[place], place))


def _new_draft() -> Draft:
    """It may start from one of the rulebook's own."""
    for standard in rules_of(folder()).stresses:
        if standard.id == request.args.get("like"):
            return draft_from(standard)
    return Draft()


def _posted(number: int | None, place: int | None) -> ResponseReturnValue:
    """A button that adds or removes a part draws the form again, and saves nothing."""
    draft, is_reshaped = sent_stress()
    if is_reshaped:
        return _form_page(number, draft, stamp=request.form.get("stamp"))
    refusal = attempt(
        lambda: save_stress(folder(), place, draft), does=Message("The stress “{title}”", title=draft.title)
    )
    if not refusal:
        return go("preparing.stresses", saved=1)
    if request.form.get("stamp") != folder().stamp and request.form.get("drawn_as") != _title_at(place):
        # The list has changed, and this place is now another stress's. What was typed may be saved as a new one.
        number = None
    return _form_page(number, draft, list(refusal.faults), in_short(refusal))


def _title_at(place: int | None) -> str:
    drafts = drafts_of(folder())
    return drafts[place].title if place is not None and place in range(len(drafts)) else ""


def _form_page(
    number: int | None,
    draft: Draft,
    faults: list[Fault] | None = None,
    refusal: Refusal | None = None,
    stamp: str | None = None,
) -> ResponseReturnValue:
    """A form that is only drawn again keeps the `stamp` that it had."""
    title_now = _title_at(number - 1 if number else None)
    page = render_template(
        "page/stress.html",
        number=number,
        draft=draft,
        faults=faults or [],
        refusal=refusal,
        stamp=stamp or folder().stamp,
        drawn_as=request.form.get("drawn_as", "") if stamp else title_now,
        is_unsaved=bool(stamp),
        name=dict(enumerate(ids_of(folder()), 1)).get(number or 0),
        **choices(),
    )
    return page, status_after(refusal)
