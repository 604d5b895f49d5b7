"""Step 2: how each table is read. Each form of a tab has a route here, and `columns_view` draws the tab."""

import secrets
from collections.abc import Callable, Iterator

from flask import abort, request
from flask.typing import ResponseReturnValue

from almcheck.folder.columns import save_columns
from almcheck.folder.contents import contents_of
from almcheck.folder.entries import beside, extent, leaving_out, lookups, shape
from almcheck.folder.entries.cell_meanings import CellMeaning
from almcheck.folder.entries.change import Change
from almcheck.folder.entries.deciding_heads import propose_heads_again
from almcheck.folder.entries.lookup_questions import lookup_cards, save_lookup
from almcheck.folder.entries.sheets import heading_rows_from
from almcheck.folder.entries.unknown_columns import clear_unknown_columns
from almcheck.folder.tables import AccountTable, every_table, tables_of
from almcheck.model.messages import Message
from almcheck.model.refusal import Fault, Refusal
from almcheck.setup.stated import Kind
from almcheck.web.preparing.columns_view import draw_tab, kinds_of, owners_for, sayings
from almcheck.web.preparing.step import GET_AND_POST, fields_named, pages
from almcheck.web.saving import attempt, go
from almcheck.web.session import folder


@pages.get("/columns")
@pages.route("/columns/<int:number>", methods=GET_AND_POST)
def columns(number: int = 1) -> ResponseReturnValue:
    if request.method == "GET":
        return draw_tab(number, None)
    if "leave_out" in request.form:
        return _changing(number, leaving_out.leave_out)
    return _changing(number, _save_columns, may_go_on="stay" not in request.form)


@pages.post("/columns/<int:number>/place")
def table_place(number: int) -> ResponseReturnValue:
    """Its sheet, and the rows of its headings."""

    def move(table: AccountTable) -> Change:
        rows = heading_rows_from(table.source.file, request.form.getlist("heading_rows"))
        return shape.move(table, request.form.get("sheet") or None, rows)

    return _changing(number, move)


@pages.post("/columns/<int:number>/kind")
def table_kind(number: int) -> ResponseReturnValue:
    return _changing(number, lambda table: shape.read_as(table, _kind(request.form["kind"])))


@pages.post("/columns/<int:number>/join")
def table_join(number: int) -> ResponseReturnValue:
    def join(table: AccountTable) -> Change:
        # The other table's number, and its heading.
        owner_number, _, ours = request.form["ours"].partition(":")
        owner = next((owner for tab, owner in owners_for(table).items() if str(tab) == owner_number), table)
        return lookups.join(table, owner, request.form["theirs"], ours if owner is not table else "")

    return _changing(number, join)


@pages.post("/columns/<int:number>/files")
def table_files(number: int) -> ResponseReturnValue:
    written = request.form.get("pattern", "").strip() or request.form["file"]
    return _changing(number, lambda table: extent.read_files(table, written))


@pages.post("/columns/<int:number>/split")
def table_split(number: int) -> ResponseReturnValue:
    def split(table: AccountTable) -> Change:
        if table.is_small or table.kind != "accounts":
            abort(404)
        return extent.split(table, request.form["row"].strip(), has_headings="has_headings" in request.form)

    return _changing(number, split)


@pages.post("/columns/<int:number>/beside")
def table_beside(number: int) -> ResponseReturnValue:
    def read_beside(table: AccountTable) -> Change:
        if table.is_small or table.kind != "accounts":
            abort(404)
        return beside.read_beside(table, request.form["ids"], request.form["amounts"])

    return _changing(number, read_beside)


@pages.post("/columns/<int:number>/unknown")
def table_unknown(number: int) -> ResponseReturnValue:
    return _changing(number, clear_unknown_columns)


@pages.post("/columns/<int:number>/lookups/<int:index>")
def table_lookup(number: int, index: int) -> ResponseReturnValue:
    form = request.form

    def save(table: AccountTable) -> Change:
        if index >= len(table.source.lookups):
            abort(404)
        if "propose" in form:
            return propose_heads_again(table, index)
        if "part" in form:
            return lookups.part(table, index, _kind(form["part"]) if form["part"] else None)
        pairs = dict(pair for pair in zip(form.getlist("ours"), form.getlist("theirs"), strict=False) if all(pair))
        joins_as = {
            heading: form[f"as:{heading}"].strip() or heading if heading in form.getlist("take") else ""
            for heading in fields_named("as:")
        }
        return save_lookup(lookup_cards(table)[index], pairs, joins_as, form)

    return _changing(number, save)


@pages.post("/columns/<int:number>/lookups/again/<int:former>")
def lookup_again(number: int, former: int) -> ResponseReturnValue:
    return _changing(number, lambda table: lookups.use_again(table, former))


@pages.post("/columns/again/<int:former>")
def table_again(former: int) -> ResponseReturnValue:
    changes: list[Change] = []
    refusal = attempt(lambda: changes.append(leaving_out.read_again(folder(), former)), Message("Read a table again"))
    return draw_tab(1, refusal) if refusal else _after(changes[0], may_go_on=False)


def _changing(number: int, change: Callable[[AccountTable], Change], *, may_go_on: bool = False) -> ResponseReturnValue:
    """Makes a change to the table of a tab."""
    changes: list[Change] = []
    does = Message("Columns of {file}", file=_table(number).title)
    refusal = attempt(lambda: changes.append(change(_table(number))), does)
    return draw_tab(number, refusal) if refusal else _after(changes[0], may_go_on=may_go_on)


def _after(change: Change, *, may_go_on: bool) -> ResponseReturnValue:
    """The next tab is shown only if this one has nothing to say."""
    tables = every_table(folder())
    number = next((number for number, table in enumerate(tables, 1) if table.loc == change.loc), 1)
    if change.said:
        mark = secrets.token_hex(4)
        sayings()[mark] = change.said
        return go("preparing.columns", number=number, saved=1, said=mark)
    if not may_go_on or contents_of(tables[number - 1]).faults:
        return go("preparing.columns", number=number, saved=1)
    # The small tables seldom need a look, so the way on from the book's last table passes them by.
    is_last = number in (len(tables_of(folder())), len(tables))
    return go("preparing.heads") if is_last else go("preparing.columns", number=number + 1)


def _table(number: int) -> AccountTable:
    tables = every_table(folder())
    return tables[number - 1] if 0 < number <= len(tables) else abort(404)


def _kind(asked: str) -> Kind:
    return next((kind for kind in kinds_of(folder().rulebook) if kind == asked), None) or abort(400)


def _save_columns(table: AccountTable) -> Change:
    form = request.form
    picks = {heading: form.getlist(f"means:{heading}") for heading in fields_named("means:")}
    filters = zip(form.getlist("where"), form.getlist("kept"), strict=False)
    kept = {heading: values for heading, values in filters if heading}
    not_blank = list(dict.fromkeys(filter(None, form.getlist("not_blank")))) if "not_blank" in form else None
    return save_columns(table, picks, kept, form, not_blank, list(_cell_meanings()))


def _cell_meanings() -> Iterator[CellMeaning]:
    """What is typed outranks the tick for an empty cell. The row for a new meaning counts only if it is filled in."""
    form = request.form
    for row in dict.fromkeys(name.partition(":")[0] for name in fields_named("cell:")):
        column, text, typed = (form.get(f"cell:{row}:{part}", "").strip() for part in ("column", "text", "meaning"))
        meaning = typed or ("" if f"cell:{row}:empty" in form else None)
        if row != "new" or meaning is not None:
            yield CellMeaning(column, text, meaning)
        elif text:
            problem = Message("this text was given no meaning")
            remedy = Message("Type its meaning, or tick “Read it as an empty cell”.")
            raise Refusal(Fault(folder().alm.name, problem, remedy, value=text))
