"""Step 2: how each table is read."""

from typing import Any

from flask import abort, request
from flask.typing import ResponseReturnValue

from almcheck.folder.columns import groups_of, headings_of, save_columns, unit_field
from almcheck.folder.contents import contents_of, contents_on_own_side
from almcheck.folder.roles import leave_out
from almcheck.folder.tables import AccountTable, tables_of
from almcheck.model.refusal import Refusal
from almcheck.web.faults import rows_of
from almcheck.web.preparing.step import GET_AND_POST, faults_of_the_run, fields_named, pages, step_page
from almcheck.web.saving import attempt, go
from almcheck.web.session import folder


@pages.get("/columns")
@pages.route("/columns/<int:number>", methods=GET_AND_POST)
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
    return step_page("columns", refusal, tables=tables, table=table, number=number, **shown)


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
        "rows": rows_of(table, [*contents.faults, *faults_of_the_run()]),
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
    picks = {heading: form.getlist(f"means:{heading}") for heading in fields_named("means:")}
    filters = zip(form.getlist("where"), form.getlist("kept"), strict=False)
    save_columns(table, picks, {heading: values for heading, values in filters if heading}, form)
