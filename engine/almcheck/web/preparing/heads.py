"""Step 3: the head of each code."""

from collections import defaultdict
from typing import Any

from flask import abort, render_template, request, url_for
from flask.typing import ResponseReturnValue

from almcheck.folder.codes.code_lists import Asked, CodeList, code_lists
from almcheck.folder.codes.head_notes import Note, Way
from almcheck.folder.codes.head_status import OF_CODES, Concern, HeadStatus
from almcheck.folder.heads import CONFIRM, coded_tables, give_one_head, give_the_rest_a_head, save_heads
from almcheck.folder.labels import choices_of
from almcheck.model.messages import Message
from almcheck.model.refusal import Refusal
from almcheck.web.controls import control_of
from almcheck.web.faults import is_about_heads
from almcheck.web.own_forms import form_of_fault
from almcheck.web.preparing.step import GET_AND_POST, pages, step_page
from almcheck.web.saving import attempt, go
from almcheck.web.session import folder
from almcheck.web.words import worded

# The parts of the address that say which codes and columns are shown.
_OF_THE_VIEW = ("find", "attention", "page", "also", "fact")


@pages.route("/heads", methods=GET_AND_POST)
def heads() -> ResponseReturnValue:
    refusal = attempt(_save_heads, does=_what_is_saved()) if request.method == "POST" else None
    lists = _lists()
    if not lists:
        return go("preparing.figures")
    # Each choice is saved as it is made. Then only the tie-out is drawn again, with what has changed beside the codes.
    if "live" in request.args:
        return render_template("page/tie_out.html", refusal=refusal, changed=set(_picks()), **_shared(lists))
    if request.method == "POST" and not refusal:
        return _onwards(lists)
    return _page(lists, refusal)


@pages.post("/heads/rest/<int:number>")
def head_for_the_rest(number: int) -> ResponseReturnValue:
    """For the codes of one table that have no head, as far as the search finds them."""

    def save() -> None:
        listed = _list(number)
        give_the_rest_a_head(listed.status.tables, number, listed.rows, request.form.get("head", ""))

    refusal = attempt(save, does=Message("One head for several codes"))
    return _page(_lists(), refusal) if refusal else go("preparing.heads", **_view(page=None))


@pages.post("/heads/whole/<int:number>")
def head_for_the_table(number: int) -> ResponseReturnValue:
    def save() -> None:
        give_one_head(_list(number).coded, request.form.get("head", ""))

    refusal = attempt(save, does=Message("One head for a whole table"))
    return _page(_lists(), refusal) if refusal else go("preparing.heads")


def _page(lists: list[CodeList], refusal: Refusal | None) -> ResponseReturnValue:
    # A form that is sent by GET must repeat the rest of the address, such as its token.
    carried = [(name, value) for name, value in request.args.items() if name not in (*_OF_THE_VIEW, "live")]
    return step_page(
        "heads", refusal, carried=carried, is_about_heads=is_about_heads, choices_of=choices_of, **_shared(lists)
    )


def _shared(lists: list[CodeList]) -> dict[str, Any]:
    """What both the whole page and the tie-out alone are drawn from."""
    return {
        "lists": lists,
        "status": lists[0].status,
        "asked": lists[0].asked,
        "view": _view,
        "links_of": _links_of,
        "link_of": _link_of,
    }


def _onwards(lists: list[CodeList]) -> ResponseReturnValue:
    """To the next codes, to those that are still to be settled or seen, or to the next step."""
    asked = lists[0].asked
    if any(listed.has_more for listed in lists) and not asked.only_attention:
        return go("preparing.heads", **_view(page=asked.page + 1))
    if lists[0].status.awaits_a_choice:
        return go("preparing.heads", **_view(attention=1, find=None, page=None))
    # Only the codes that were shown have been agreed to.
    if asked.search or (asked.only_attention and lists[0].status.has_proposals):
        return go("preparing.heads", **_view(attention=None, find=None, page=None))
    return go("preparing.figures")


def _lists() -> list[CodeList]:
    tables = coded_tables(folder())
    return code_lists(HeadStatus(tables), _asked()) if tables else []


def _list(number: int) -> CodeList:
    lists = _lists()
    if number >= len(lists):
        abort(404)
    return lists[number]


def _asked() -> Asked:
    """A further column is named number:column, as in 0:rate_type. A fact is a column for every table."""
    further = (name.partition(":") for name in request.args.getlist("also"))
    return Asked(
        search=request.args.get("find", "").strip(),
        only_attention=bool(request.args.get("attention")),
        page=max(request.args.get("page", 1, int), 1),
        columns={(int(number), column) for number, _, column in further if _is_a_number(number)},
        facts=request.args.getlist("fact"),
        in_language=worded,
    )


def _is_a_number(text: str) -> bool:
    return text.isdecimal() and len(text) < 10


def _view(**changes: Any) -> dict[str, Any]:
    """The values for an address that shows what this one does, but for the changes."""
    return {name: list(filter(None, request.args.getlist(name))) for name in _OF_THE_VIEW} | changes


def _picks() -> dict[tuple[int, str], dict[str, str]]:
    """Each control is named number:column:code, as in 0:head:HL01."""
    picks: dict[tuple[int, str], dict[str, str]] = defaultdict(dict)
    for name, word in request.form.items():
        parts = name.split(":", 2)
        if len(parts) == 3 and _is_a_number(parts[0]):
            number, column, code = parts
            picks[int(number), code][column] = word
    return picks


def _save_heads() -> None:
    save_heads(coded_tables(folder()), _picks(), one_by_one="live" in request.args)


def _what_is_saved() -> Message:
    picks = _picks()
    if len(picks) == 1:
        (((_, code), picked),) = picks.items()
        if code and picked.keys() <= {"head", CONFIRM}:
            return Message("Head of {code}", code=code)
        if code:
            return Message("A choice for {code}", code=code)
    return Message("Heads of the codes")


def _links_of(note: Note, listed: CodeList) -> list[tuple[str, str]]:
    """The label and the address of each way to mend what a note says."""
    shown = [column.name for column in listed.columns]
    ways = [way for way in note.ways if way.column not in shown]
    links: list[tuple[str, str]] = [(way.label, _address_of(way, listed.number)) for way in ways]
    schedule = form_of_fault(note.fault) if note.fault else None
    if schedule:
        links.insert(0, (Message("Open its repayment schedule"), schedule))
    for setting in note.fault.settings if note.fault else ():
        is_linked = schedule and setting.key == "cash_flows"
        control = control_of(setting) if setting.scope != "file" and not is_linked else None
        if control and control.address:
            links.append((control.label, control.address))
    return links


def _address_of(way: Way, number: int) -> str:
    if way.step == "by_code":
        also = [*request.args.getlist("also"), f"{number}:{way.column}"]
        return url_for("preparing.heads", **_view(also=also), _anchor=f"table-{number}")
    return url_for("preparing.columns", number=number + 1) if way.step == "columns" else url_for("preparing.files")


def _link_of(concern: Concern) -> str | None:
    """Where one reason for not being ready is seen to."""
    if concern.kind in OF_CODES:
        return url_for("preparing.heads", **_view(attention=1, find=None, page=None))
    if concern.kind == "awaited":
        return url_for("preparing.files")
    if concern.number is not None:
        return url_for("preparing.columns", number=concern.number + 1)
    return None
