"""The screen on which the lender's own form is filled in."""

import io
from pathlib import PurePosixPath

from flask import abort, render_template, request, send_file
from flask.typing import ResponseReturnValue

from almcheck.audit.own_form import notes
from almcheck.audit.own_form.choices import Asked
from almcheck.audit.own_form.records import FilledForm
from almcheck.folder.audit import own_form as forms
from almcheck.folder.filed.recognising import statements_of
from almcheck.folder.periods.outputs import dated_name
from almcheck.intake.filed.phrases import unit_name
from almcheck.intake.source import RUPEES_IN
from almcheck.model.messages import Message, RulebookWords
from almcheck.model.refusal import Fault, Refusal
from almcheck.model.yamlfile import Loc
from almcheck.web.audit.tabs import pages
from almcheck.web.audit.waiting import waiting_screen
from almcheck.web.saving import attempt, go, status_after
from almcheck.web.session import folder, session
from almcheck.web.words import language

_DECIMALS = [str(places) for places in range(10)]
# In a row's list of choices: whatever several things it has been said to hold.
_AS_SAID = "*"


@pages.get("/form")
def own_form() -> ResponseReturnValue:
    return _screen() if folder().started else waiting_screen()


def _screen(refusal: Refusal | None = None) -> ResponseReturnValue:
    names = forms.forms_in(folder())
    name = request.args.get("form") if request.args.get("form") in names else next(iter(names), None)
    filled: FilledForm | None = None
    unfilled = None
    try:
        filled = _prepared(name).filled if name else None
    except Refusal as refused:
        unfilled = refused
    columns = forms.nameable_columns(folder())
    page = render_template(
        "page/audit/own_form.html",
        names=names,
        name=name,
        filled=filled,
        refusal=refusal,
        unfilled=unfilled,
        notes=notes,
        asked=forms.asked_of(folder(), name or ""),
        statements={key: RulebookWords(title) for key, title in statements_of(folder()).items()},
        units={unit: unit_name(unit) for unit in RUPEES_IN},
        decimals={places: places for places in _DECIMALS},
        headings=[(":".join(key), label, _said(key[0], "columns", key[1])) for key, label in columns.items()],
        said=_said,
        as_said=_AS_SAID,
    )
    return page, status_after(refusal)


def _said(*place: str) -> object:
    try:
        return forms.said_at(folder(), place)
    except Refusal:
        # The fault is shown in place of the filled form.
        return None


def _prepared(name: str) -> forms.Prepared:
    key = ("own form", folder().root, name, language(), forms.state_of(folder()))
    arguments = (folder().confined(), forms.path_of(folder(), name), forms.asked_of(folder(), name), language())
    answer: forms.Prepared = session.answer(key, forms.prepared, *arguments)
    return answer


def _named() -> str:
    name = request.args.get("form", "")
    return name if name in forms.forms_in(folder()) else abort(404)


@pages.get("/form/download")
def own_form_download() -> ResponseReturnValue:
    name = _named()
    file = dated_name(f"{PurePosixPath(name).stem}-filled.xlsx", folder().settings.as_of)
    response = send_file(io.BytesIO(_prepared(name).workbook), as_attachment=True, download_name=file)
    response.headers["Cache-Control"] = "no-store"
    return response


@pages.post("/form/add")
def own_form_add() -> ResponseReturnValue:
    sent = request.files.get("file")
    if not sent or not sent.filename:
        return _screen(Refusal(Fault("", Message("no file was chosen"), Message("Choose your form."))))
    content = sent.read(forms.LARGEST_BYTES + 1)
    added: list[str] = []
    does = Message("Adding {file}", file=sent.filename)
    refusal = attempt(lambda: added.append(forms.add_form(folder(), sent.filename or "", content)), does)
    return _screen(refusal) if refusal else go("audit.own_form", form=added[0])


@pages.post("/form/remove")
def own_form_remove() -> ResponseReturnValue:
    name = _named()
    refusal = attempt(lambda: forms.remove_form(folder(), name), Message("Removing {file}", file=name))
    return _screen(refusal) if refusal else go("audit.own_form")


@pages.post("/form/reading")
def own_form_reading() -> ResponseReturnValue:
    name = _named()
    typed = request.form
    asked = Asked(
        statement=typed.get("statement") if typed.get("statement") in statements_of(folder()) else None,
        sheet=typed.get("sheet", "").strip() or None,
        unit=typed.get("unit") if typed.get("unit") in RUPEES_IN else None,
        currency=typed.get("currency", "").strip() or None,
        decimals=int(typed["decimals"]) if typed.get("decimals") in _DECIMALS else None,
    )
    headings: dict[Loc, object] = {
        (statement, "columns", column): typed.get(f"heading:{statement}:{column}", "").strip() or None
        for statement, column in forms.nameable_columns(folder())
    }

    def save() -> None:
        forms.save_choices(folder(), headings)
        forms.save_asked(folder(), name, asked)

    refusal = attempt(save, Message("How {file} is read", file=name))
    return _screen(refusal) if refusal else go("audit.own_form", form=name)


@pages.post("/form/rows")
def own_form_rows() -> ResponseReturnValue:
    name = _named()
    statement = request.form.get("statement", "")
    if statement not in statements_of(folder()):
        abort(404)
    refusal = attempt(
        lambda: forms.save_choices(folder(), _changes(statement)), Message("The rows of {file}", file=name)
    )
    return _screen(refusal) if refusal else go("audit.own_form", form=name, saved=1)


def _changes(statement: str) -> dict[Loc, object]:
    """Each row's controls carry its number in the form. A row that was left as it was drawn changes nothing."""
    typed = request.form
    said: dict[str, list[str]] = {}
    for control, chosen in typed.items():
        kind, _, number = control.partition(":")
        if kind == "row" and chosen != typed.get(f"was:{number}"):
            said[number] = [chosen] if chosen else []
    for control, number in typed.items():
        kind, _, amount = control.partition(":")
        if kind == "amount" and number:
            held = said.get(number, typed.get(f"holds:{number}", "").split())
            said[number] = list(dict.fromkeys([*held, amount]))
    changes: dict[Loc, object] = {
        (statement, "values", "line", typed[f"name:{number}"]): ids if len(ids) > 1 else next(iter(ids), None)
        for number, ids in said.items()
    }
    if "interest" in typed:
        changes[statement, "interest"] = "with_principal" if typed["interest"] == "with_principal" else None
    return changes
