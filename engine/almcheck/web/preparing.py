"""Steps 1 to 4: the files, their columns, the heads, and the company's figures."""

from collections import defaultdict
from dataclasses import asdict
from typing import Any

from flask import Blueprint, abort, render_template, request
from flask.typing import ResponseReturnValue

from almcheck.folder.columns import groups_of, headings_of, save_columns, unit_field
from almcheck.folder.contents import contents_of, contents_on_own_side
from almcheck.folder.files import INSTEAD_OF, HeldFile, held, predecessor, roles_of, take_in
from almcheck.folder.heads import coded_tables, save_heads
from almcheck.folder.lender import Lender, lender_of, save_lender, titles
from almcheck.folder.omissions import omissions
from almcheck.folder.questions import form_of, returns_of, save_form
from almcheck.folder.roles import leave_out, put_to_use, read_sheet
from almcheck.folder.tables import AccountTable, tables_of
from almcheck.folder.tie_out import tie_out_by_codes
from almcheck.model.messages import Message
from almcheck.model.refusal import Fault, Refusal
from almcheck.web.faults import is_about_heads, rows_of
from almcheck.web.guard import LARGEST_UPLOAD
from almcheck.web.running import start_run
from almcheck.web.saving import attempt, go, status_after
from almcheck.web.session import folder, session

pages = Blueprint("preparing", __name__)
_GET_AND_POST = ["GET", "POST"]
CODES_ON_A_PAGE = 150


@pages.before_request
def _needs_a_start() -> ResponseReturnValue | None:
    """Until the folder has an alm.yaml, every step leads to the first."""
    is_first = request.endpoint in ("preparing.files", "preparing.upload", "preparing.proposal")
    return None if is_first or folder().started else go("preparing.files")


def _page(template: str, refusal: Refusal | None, **context: Any) -> ResponseReturnValue:
    """After a refusal, what was typed stays in the form. The last run's faults are shown beside their fields too."""
    faults = [*(refusal.faults if refusal else ()), *_faults_of_the_run()]
    typed = request.form if refusal else {}
    page = render_template(f"page/{template}.html", refusal=refusal, faults=faults, typed=typed, **context)
    return page, status_after(refusal)


def _faults_of_the_run() -> tuple[Fault, ...]:
    return session.refusal.faults if session.refusal else ()


def _fields_named(prefix: str) -> list[str]:
    """What follows the prefix in the names of the form's fields, such as each file's name after "role:"."""
    return [name.removeprefix(prefix) for name in request.form if name.startswith(prefix)]


def _typed_lender() -> Lender:
    return Lender(*(request.values.get(name, "") for name in ("name", "kind", "as_of", "rulebook")))


def _files_page(refusal: Refusal | None) -> ResponseReturnValue:
    started = folder().started
    listed: list[HeldFile] = []
    roles: dict[str, str] = {}
    left = None
    try:
        roles = roles_of(folder().rulebook if started else None)
        left = omissions(folder()) if started else None
        listed = [file for file in held(folder()) if not (started and file.is_table_of_heads)]
    except Refusal as unreadable:
        refusal = refusal or unreadable
    in_use = [file.name for file in listed if file.places]
    predecessors = {name: predecessor(name, in_use) for name in request.args.getlist("added") if name not in in_use}
    return _page(
        "files",
        refusal,
        held=listed,
        roles=roles,
        instead={INSTEAD_OF + name: Message("In place of {file}", file=name) for name in in_use},
        likely={name: INSTEAD_OF + old for name, old in predecessors.items() if old},
        left=left,
        largest=LARGEST_UPLOAD,
        lender=_typed_lender() if "as_of" in request.values else lender_of(folder()),
        titles=titles(),
    )


@pages.route("/files", methods=_GET_AND_POST)
def files() -> ResponseReturnValue:
    if request.method == "GET":
        return _files_page(None)
    roles = {name: request.form[f"role:{name}"] for name in _fields_named("role:")}
    refusal = attempt(lambda: save_lender(folder(), _typed_lender(), roles))
    return _files_page(refusal) if refusal else go("preparing.columns", number=1)


@pages.post("/files/add")
def upload() -> ResponseReturnValue:
    had_started = folder().started
    # By the name that each file has here, the name that it came with.
    sent: dict[str, str] = {}

    def save() -> None:
        faults: list[Fault] = []
        for file in request.files.getlist("files"):
            try:
                if file.filename:
                    sent[take_in(folder(), file.filename, file.stream)] = file.filename
            except Refusal as refusal:
                faults += refusal.faults
        if had_started:
            put_to_use(folder(), sent, request.args.get("instead_of"))
        if faults:
            raise Refusal(*faults)

    refusal = attempt(save)
    typed = asdict(_typed_lender()) if "as_of" in request.form else {}
    return _files_page(refusal) if refusal else go("preparing.files", added=list(sent), **typed)


@pages.post("/files/sheet")
def sheet() -> ResponseReturnValue:
    refusal = attempt(lambda: read_sheet(folder(), request.args["file"], request.args["sheet"]))
    return _files_page(refusal) if refusal else go("preparing.columns", number=len(folder().settings.positions))


@pages.post("/files/rulebook")
def proposal() -> ResponseReturnValue:
    """The part of the first step that says which rulebook is in force. It is drawn again as the user types."""
    return render_template("page/in_force.html", lender=_typed_lender(), titles=titles())


@pages.get("/columns")
@pages.route("/columns/<int:number>", methods=_GET_AND_POST)
def columns(number: int = 1) -> ResponseReturnValue:
    refusal = None
    if request.method == "POST":
        save = leave_out if "leave_out" in request.form else _save_columns
        refusal = attempt(lambda: save(_table(number)))
        if not refusal:
            return _after_saving_columns(number)
    tables = tables_of(folder())
    if not tables:
        return go("preparing.figures")
    table = _table(number)
    try:
        shown = _how_it_is_read(table)
    except Refusal as unreadable:
        shown = {"contents": None}
        refusal = refusal or unreadable
    return _page("columns", refusal, tables=tables, table=table, number=number, **shown)


def _after_saving_columns(number: int) -> ResponseReturnValue:
    if "leave_out" in request.form:
        return go("preparing.files")
    if "stay" in request.form or contents_of(_table(number)).faults:
        return go("preparing.columns", number=number, saved=1)
    is_last = number == len(tables_of(folder()))
    return go("preparing.heads") if is_last else go("preparing.columns", number=number + 1)


def _how_it_is_read(table: AccountTable) -> dict[str, Any]:
    contents = contents_on_own_side(table)
    return {
        "contents": contents,
        "rows": rows_of(table, [*contents.faults, *_faults_of_the_run()]),
        "headings": headings_of(table),
        "groups": groups_of(table),
        "unit": unit_field(table),
        "guesses": folder().alm.guesses(table.loc),
    }


def _table(number: int) -> AccountTable:
    tables = tables_of(folder())
    return tables[number - 1] if 0 < number <= len(tables) else abort(404)


def _save_columns(table: AccountTable) -> None:
    form = request.form
    picks = {heading: form.getlist(f"means:{heading}") for heading in _fields_named("means:")}
    filters = zip(form.getlist("where"), form.getlist("kept"), strict=False)
    save_columns(table, picks, {heading: values for heading, values in filters if heading}, form)


@pages.route("/heads", methods=_GET_AND_POST)
def heads() -> ResponseReturnValue:
    page = max(request.args.get("page", 1, int), 1)
    refusal = attempt(_save_heads) if request.method == "POST" else None
    tables = coded_tables(folder())
    if not tables:
        return go("preparing.figures")
    # Each choice is saved as it is made, and then only the tie-out is drawn again.
    if "live" in request.args:
        return render_template("page/tie_out.html", tables=tables, ties=tie_out_by_codes(tables), refusal=refusal)
    has_more = any(len(coded.codes) > page * CODES_ON_A_PAGE for coded in tables)
    if request.method == "POST" and not refusal:
        return go("preparing.heads", page=page + 1) if has_more else go("preparing.figures")
    return _page(
        "heads",
        refusal,
        tables=tables,
        ties=tie_out_by_codes(tables),
        page=page,
        first=(page - 1) * CODES_ON_A_PAGE,
        last=page * CODES_ON_A_PAGE,
        has_more=has_more,
        contents_of=contents_of,
        is_about_heads=is_about_heads,
    )


def _save_heads() -> None:
    """Each control is named number:column:code, as in 0:head:HL01."""
    picks: dict[tuple[int, str], dict[str, str]] = defaultdict(dict)
    for name, word in request.form.items():
        parts = name.split(":", 2)
        if len(parts) == 3 and parts[0].isdecimal():
            number, column, code = parts
            picks[int(number), code][column] = word
    save_heads(coded_tables(folder()), picks)


@pages.route("/figures", methods=_GET_AND_POST)
def figures() -> ResponseReturnValue:
    refusal = None
    ticked = request.form.getlist("prepare")
    if request.method == "POST":
        refusal = attempt(lambda: save_form(folder(), request.form, ticked))
        if not refusal:
            return go("preparing.figures", saved=1) if "stay" in request.form else start_run()
    prepare = ticked if refusal else folder().settings.prepare
    return _page("figures", refusal, parts=form_of(folder()), returns=returns_of(folder()), prepare=prepare)
