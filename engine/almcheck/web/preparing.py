"""Steps 1 to 4: the files, their columns, the heads, and the company's figures."""

from collections import defaultdict
from dataclasses import asdict
from typing import Any

from flask import Blueprint, abort, render_template, request
from flask.typing import ResponseReturnValue

from almcheck.folder import files as held_files
from almcheck.folder.columns import groups_of, headings_of, save_columns, unit_field
from almcheck.folder.heads import coded_tables, save_heads, tie_out
from almcheck.folder.lender import Lender, lender_of, save_lender, titles
from almcheck.folder.omissions import omissions
from almcheck.folder.questions import form_of, returns_of, save_form
from almcheck.folder.roles import leave_out, put_to_use, read_sheet
from almcheck.folder.tables import AccountTable, tables_of
from almcheck.model.refusal import Fault, Refusal
from almcheck.web.desk import desk, folder
from almcheck.web.faults import rows_of
from almcheck.web.guard import LARGEST_UPLOAD
from almcheck.web.running import start_run
from almcheck.web.saving import attempt, go
from almcheck.web.words import say

pages = Blueprint("preparing", __name__)
_BOTH = ["GET", "POST"]
CODES_ON_A_PAGE = 150


@pages.before_request
def _needs_a_start() -> ResponseReturnValue | None:
    is_first = request.endpoint in ("preparing.files", "preparing.upload", "preparing.proposal")
    return None if is_first or folder().started else go("preparing.files")


def _page(name: str, refusal: Refusal | None, **context: Any) -> ResponseReturnValue:
    """What was typed stays in the form. The last run's faults are shown beside their fields too."""
    faults = [*(refusal.faults if refusal else ()), *(desk.refusal.faults if desk.refusal else ())]
    typed = request.form if refusal else {}
    return render_template(
        f"page/{name}.html", refusal=refusal, faults=faults, typed=typed, **context
    ), 422 if refusal else 200


def _typed_lender() -> Lender:
    return Lender(*(request.values.get(name, "") for name in ("name", "kind", "as_of", "rulebook")))


def _files_page(refusal: Refusal | None) -> ResponseReturnValue:
    started, left = folder().started, None
    try:
        held, roles = held_files.held(folder()), held_files.roles_of(folder().rulebook if started else None)
        held, left = (
            [one for one in held if not (started and one.is_table_of_heads)],
            omissions(folder()) if started else None,
        )
    except Refusal as unreadable:
        held, roles, refusal = [], {}, refusal or unreadable
    in_use, just_added = [one.name for one in held if one.places], request.args.getlist("added")
    instead = {held_files.INSTEAD_OF + name: say("In place of {0}", name) for name in in_use}
    likely = {name: held_files.predecessor(name, in_use) for name in just_added if name not in in_use}
    context = {"held": held, "roles": roles, "instead": instead, "left": left, "largest": LARGEST_UPLOAD}
    context["likely"] = {name: held_files.INSTEAD_OF + old for name, old in likely.items() if old}
    lender = _typed_lender() if "as_of" in request.values else lender_of(folder())
    return _page("files", refusal, lender=lender, titles=titles(), **context)


@pages.route("/files", methods=_BOTH)
def files() -> ResponseReturnValue:
    if request.method == "GET":
        return _files_page(None)
    roles = {name.removeprefix("role:"): role for name, role in request.form.items() if name.startswith("role:")}
    refusal = attempt(lambda: save_lender(folder(), _typed_lender(), roles))
    return _files_page(refusal) if refusal else go("preparing.columns", number=1)


@pages.post("/files/add")
def upload() -> ResponseReturnValue:
    sent, faults = dict[str, str](), list[Fault]()

    def save() -> None:
        for one in (one for one in request.files.getlist("files") if one.filename):
            try:
                sent[held_files.take_in(folder(), one.filename or "", one.stream)] = one.filename or ""
            except Refusal as refusal:
                faults.extend(refusal.faults)
        if had_started:
            put_to_use(folder(), sent, request.args.get("instead_of"))
        if faults:
            raise Refusal(*faults)

    had_started = folder().started
    refusal = attempt(save)
    typed = asdict(_typed_lender()) if "as_of" in request.form else {}
    return _files_page(refusal) if refusal else go("preparing.files", added=list(sent), **typed)


@pages.post("/files/sheet")
def sheet() -> ResponseReturnValue:
    refusal = attempt(lambda: read_sheet(folder(), request.args["file"], request.args["sheet"]))
    return _files_page(refusal) if refusal else go("preparing.columns", number=len(folder().settings.positions))


@pages.post("/files/rulebook")
def proposal() -> ResponseReturnValue:
    return render_template("page/in_force.html", lender=_typed_lender(), titles=titles())


@pages.get("/columns")
@pages.route("/columns/<int:number>", methods=_BOTH)
def columns(number: int = 1) -> ResponseReturnValue:
    refusal, is_dropped = None, "leave_out" in request.form
    save = leave_out if is_dropped else _save_columns
    if request.method == "POST" and not (refusal := attempt(lambda: save(_table(number)))):
        if is_dropped:
            return go("preparing.files")
        if "stay" in request.form or _table(number).contents().faults:
            return go("preparing.columns", number=number, saved=1)
        return go("preparing.columns", number=number + 1) if tables_of(folder())[number:] else go("preparing.heads")
    if not (tables := tables_of(folder())):
        return go("preparing.figures")
    table = _table(number)
    try:
        contents = table.contents_on_own_side()
        faults = [*contents.faults, *(desk.refusal.faults if desk.refusal else ())]
        shown = {"contents": contents, "rows": rows_of(table, faults), "headings": headings_of(table)}
        shown |= {"groups": groups_of(table), "unit": unit_field(table), "guesses": folder().alm.guesses(table.loc)}
    except Refusal as unreadable:
        shown, refusal = {"contents": None}, refusal or unreadable
    return _page("columns", refusal, tables=tables, table=table, number=number, **shown)


def _table(number: int) -> AccountTable:
    tables = tables_of(folder())
    return tables[number - 1] if 0 < number <= len(tables) else abort(404)


def _save_columns(table: AccountTable) -> None:
    form = request.form
    picks = {name.removeprefix("means:"): form.getlist(name) for name in form if name.startswith("means:")}
    kept = {
        heading: values for heading, values in zip(form.getlist("where"), form.getlist("kept"), strict=False) if heading
    }
    save_columns(table, picks, kept, form)


@pages.route("/heads", methods=_BOTH)
def heads() -> ResponseReturnValue:
    page, refusal = max(request.args.get("page", 1, int), 1), None
    if request.method == "POST":
        refusal = attempt(_save_heads)
    if not (tables := coded_tables(folder())):
        return go("preparing.figures")
    if "live" in request.args:
        return render_template("page/tie_out.html", tables=tables, ties=tie_out(tables), refusal=refusal)
    more = any(len(one.codes) > page * CODES_ON_A_PAGE for one in tables)
    if request.method == "POST" and not refusal:
        return go("preparing.heads", page=page + 1) if more else go("preparing.figures")
    span = (page - 1) * CODES_ON_A_PAGE, page * CODES_ON_A_PAGE
    return _page("heads", refusal, tables=tables, ties=tie_out(tables), page=page, span=span, more=more)


def _save_heads() -> None:
    picks: dict[tuple[int, str], dict[str, str]] = defaultdict(dict)
    for name, word in request.form.items():
        if len(parts := name.split(":", 2)) == 3 and parts[0].isdecimal():
            picks[int(parts[0]), parts[2]][parts[1]] = word
    save_heads(coded_tables(folder()), picks)


@pages.route("/figures", methods=_BOTH)
def figures() -> ResponseReturnValue:
    refusal, prepare = None, request.form.getlist("prepare")
    if request.method == "POST" and not (refusal := attempt(lambda: save_form(folder(), request.form, prepare))):
        return go("preparing.figures", saved=1) if "stay" in request.form else start_run()
    prepare = prepare if refusal else folder().settings.prepare
    return _page("figures", refusal, parts=form_of(folder()), returns=returns_of(folder()), prepare=prepare)
