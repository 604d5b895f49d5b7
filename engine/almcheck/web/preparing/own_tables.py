"""The small tables that a user may type in place of a file."""

from collections.abc import Callable, Sequence
from itertools import zip_longest
from typing import Any, get_args
from urllib.parse import parse_qsl, urlsplit

from flask import abort, render_template, request
from flask.typing import ResponseReturnValue

from almcheck.folder.own_tables.book import accounts_like, accounts_numbered
from almcheck.folder.own_tables.cells import PASTED, Typed
from almcheck.folder.own_tables.curves import CurvesForm
from almcheck.folder.own_tables.form import Line, TableForm, has_foreign, lines_with, others_among
from almcheck.folder.own_tables.overview import in_brief
from almcheck.folder.own_tables.projections import ProjectionsForm
from almcheck.folder.own_tables.reading import table_of
from almcheck.folder.own_tables.saving import DOUBTS_SEEN, take_out
from almcheck.folder.own_tables.schedules import ScheduleForm, carry_over, rows_to_carry_over, schedules_in
from almcheck.folder.own_tables.table import TITLES, Kind, Table, heading_of, kinds_of
from almcheck.intake.source import Unit, unit_in_words
from almcheck.model.messages import Message, Plural
from almcheck.model.notation.words import tidy
from almcheck.model.refusal import Fault, Refusal
from almcheck.web.preparing.step import GET_AND_POST, pages
from almcheck.web.saving import attempt, go, status_after
from almcheck.web.session import folder

# Put before a column's name, this gives the name of its controls. Every row has one of each.
_CELL = "cell:"
_MOST_ACCOUNTS_LISTED = 200


@pages.app_template_global()
def own_tables_in_brief() -> dict[str, tuple[str, str]]:
    """For each table that the rulebook reads: its title, and what it holds now."""
    return {kind: (TITLES[kind], in_brief(folder(), kind)) for kind in kinds_of(folder())}


@pages.route("/tables/<kind>", methods=GET_AND_POST)
def own_table(kind: Kind) -> ResponseReturnValue:
    if kind not in kinds_of(folder()):
        return go("preparing.figures") if kind in TITLES else abort(404)
    refusal = None
    if "take_out" in request.form:
        refusal = attempt(lambda: take_out(folder(), kind), does=Message("Removing {table}", table=TITLES[kind]))
        if not refusal:
            return go("preparing.own_table", kind=kind, saved=1)
    try:
        table = table_of(folder(), kind)
    except Refusal as unreadable:
        return _page("own_table_unread", kind, refusal, why=unreadable)
    if kind == "cash_flows" and "account" not in request.args:
        return _schedules(table, refusal)
    if request.method == "POST" and not refusal:
        return _posted(kind)
    form = _form(kind, table)
    rows = form.rows_before if "earlier" in request.args else form.own(table.rows)
    return _form_page(form, form.lines_of(rows), refusal, is_unsaved=bool(rows) and "earlier" in request.args)


@pages.route("/tables/<kind>/totals", methods=["POST"])
def own_table_totals(kind: Kind) -> ResponseReturnValue:
    """What the rows on the form add up to. Nothing is saved."""
    form = _form(kind) if kind in kinds_of(folder()) else None
    if not isinstance(form, ProjectionsForm | ScheduleForm):
        abort(404)
    return render_template(f"page/own_{kind}_totals.html", totals=form.totals(_typed_rows()))


def _form(kind: Kind, table: Table | None = None) -> TableForm:
    table = table or table_of(folder(), kind)
    unit = next((unit for unit in get_args(Unit) if unit == request.form.get("bare_unit")), None)
    if kind == "cash_flows":
        return ScheduleForm(folder(), table, chosen_unit=unit, number=request.args.get("account", ""))
    return (CurvesForm if kind == "curves" else ProjectionsForm)(folder(), table, chosen_unit=unit)


def _typed_rows() -> list[Typed]:
    names = [name for name in request.form if name.startswith(_CELL)]
    columns = [name.removeprefix(_CELL) for name in names]
    rows = zip_longest(*map(request.form.getlist, names), fillvalue="")
    return [dict(zip(columns, cells, strict=True)) for cells in rows]


def _posted(kind: Kind) -> ResponseReturnValue:
    """Pasted rows join the others. They are saved with them, unless the user asked only to add them."""
    form = _form(kind)
    typed = _typed_rows()
    try:
        if pasted := form.pasted(request.form.get(PASTED, "")):
            typed = [*(row for row in typed if not form.is_empty(row)), *pasted]
    except Refusal as unsplit:
        return _form_page(form, lines_with(typed, ()), unsplit, pasted=request.form[PASTED])
    if "add_pasted" in request.form:
        _, faults = form.read(typed)
        return _form_page(form, lines_with(typed, faults), None, is_unsaved=True)

    def save() -> None:
        _form(kind).save(typed, request.form.get("drawn_from", ""), doubts_seen=DOUBTS_SEEN in request.form)

    account = request.args.get("account")
    refusal = attempt(save, does=Message("The schedule of {account}", account=account) if account else TITLES[kind])
    if refusal:
        return _form_page(_form(kind), lines_with(typed, refusal.faults), _in_short(refusal))
    return go("preparing.own_table", kind=kind, account=account or None, saved=1)


def _in_short(refusal: Refusal) -> Refusal:
    """The faults of cells are shown beside them, so the top of the page only counts them."""
    rows = {fault.row for fault in refusal.faults if fault.row and not fault.file}
    others = [fault for fault in refusal.faults if fault.file or not fault.row]
    if not rows:
        return refusal
    problem = Plural("{count} row needs correcting", "{count} rows need correcting", len(rows))
    return Refusal(Fault("", problem, Message("Each fault is shown under its row.")), *others)


def _form_page(
    form: TableForm, lines: Sequence[Line], refusal: Refusal | None, *, is_unsaved: bool = False, pasted: str = ""
) -> ResponseReturnValue:
    # Until the rows have been saved, or their change by another has been told, the form keeps the mark that it had.
    drawn_from = request.form.get("drawn_from", form.mark) if "add_pasted" in request.form else form.mark
    return _page(
        f"own_{form.table.kind}",
        form.table.kind,
        refusal,
        form=form,
        table=form.table,
        lines=lines,
        others=others_among(lines),
        has_foreign=has_foreign([*lines, Line(form.given)]),
        units={unit: unit_in_words(unit) for unit in get_args(Unit)},
        drawn_from=drawn_from,
        is_unsaved=is_unsaved,
        pasted=pasted,
        totals=_totals(form, lines),
    )


def _totals(form: TableForm, lines: Sequence[Line]) -> object:
    if isinstance(form, ProjectionsForm | ScheduleForm):
        return form.totals([line.cells for line in lines])
    return None


def _schedules(table: Table, refusal: Refusal | None) -> ResponseReturnValue:
    """The accounts that have a schedule, and the search for another."""
    if "carry_over" in request.form:
        refusal = attempt(_carrying_over(table.kind), does=Message("Last period's schedules"))
        if not refusal:
            return go("preparing.own_table", kind=table.kind, saved=1)
    sought = tidy(request.args.get("find", ""))
    is_scheduled = any(row["id"] == sought for row in table.rows)
    if sought and (is_scheduled or accounts_numbered(folder(), [sought]).accounts):
        return go("preparing.own_table", kind=table.kind, account=sought)
    schedules = schedules_in(folder(), table.rows, table.unit)
    return _page(
        "own_schedules",
        table.kind,
        refusal,
        table=table,
        sought=sought,
        query_of=lambda address: parse_qsl(urlsplit(address).query),
        found=accounts_like(folder(), sought) if sought else None,
        schedules=schedules[:_MOST_ACCOUNTS_LISTED],
        unlisted=len(schedules[_MOST_ACCOUNTS_LISTED:]),
        earlier=schedules_in(folder(), rows_to_carry_over(folder(), table), table.unit),
    )


def _carrying_over(kind: Kind) -> Callable[[], None]:
    numbers = request.form.getlist("carried")
    return lambda: carry_over(folder(), table_of(folder(), kind), numbers, doubts_seen=DOUBTS_SEEN in request.form)


def _page(template: str, kind: Kind, refusal: Refusal | None, **context: Any) -> ResponseReturnValue:
    page = render_template(
        f"page/{template}.html", kind=kind, title=TITLES[kind], refusal=refusal, heading_of=heading_of, **context
    )
    return page, status_after(refusal)
