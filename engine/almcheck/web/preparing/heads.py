"""Step 3: the head of each code."""

from collections import defaultdict

from flask import render_template, request
from flask.typing import ResponseReturnValue

from almcheck.folder.contents import contents_of
from almcheck.folder.heads import coded_tables, save_heads
from almcheck.folder.tie_out import tie_out_by_codes
from almcheck.web.faults import is_about_heads
from almcheck.web.preparing.step import GET_AND_POST, pages, step_page
from almcheck.web.saving import attempt, go
from almcheck.web.session import folder

CODES_ON_A_PAGE = 150


@pages.route("/heads", methods=GET_AND_POST)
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
    return step_page(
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
