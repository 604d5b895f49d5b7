"""Step 6: the verdict, the report's sections, and the way down from a figure to its accounts."""

import hashlib
from contextlib import suppress
from pathlib import Path
from typing import Any

from flask import Blueprint, abort, render_template, request, url_for
from flask.typing import ResponseReturnValue

from almcheck.folder.omissions import omissions
from almcheck.folder.questions import form_of
from almcheck.folder.responses import accept
from almcheck.folder.runs import Run
from almcheck.model.formula import names, parsed
from almcheck.model.refusal import Refusal
from almcheck.model.results.base import Check
from almcheck.report import front
from almcheck.report import verdict as wording
from almcheck.report.html_file import shown_section
from almcheck.report.plain_text import blocks
from almcheck.report.sections.basis import remarks
from almcheck.report.sections.checks import every_limit
from almcheck.report.sections.findings import detail_of
from almcheck.rulebook.forms import LIQUIDITY, RATE
from almcheck.web.desk import desk, folder
from almcheck.web.running import start_run
from almcheck.web.saving import attempt
from almcheck.web.shown import Shown, current
from almcheck.workflows.explain.accounts import page_of, write_accounts
from almcheck.workflows.explain.command import explain_position

pages = Blueprint("reading", __name__)
ACCOUNTS_ON_A_PAGE = 50
_LISTS_KEPT = 5


def _page(name: str, run: Run, shown: Shown, /, **context: Any) -> str:
    layout = shown.layout()
    context |= {"run": run, "results": shown.results, "shown": shown, "layout": layout, "words": layout.words}
    return render_template(f"page/{name}.html", remarks=remarks, statuses=wording.WORDS, **context)


@pages.get("/verdict")
def verdict() -> ResponseReturnValue:
    run, shown = current()
    results, limits = shown.results, every_limit(shown.results)
    said = {"headline": wording.headline(results), "tally": wording.tally(results), "scope": front.SCOPE}
    found = {"warnings": wording.warnings(results), "findings": wording.findings(results), "remedy": _remedies()}
    return _page("verdict", run, shown, limits=limits, left=omissions(folder()), **said, **found)


def _remedies() -> Any:
    """For a finding, the address at which to give what it lacks."""
    fields = {one.key: one.name for part in form_of(folder()).values() for group in part for one in group.fields}

    def remedy(check: Check) -> str | None:
        wanted = [*check.missing, *([check.id.removeprefix("policy.")] if check.id.startswith("policy.") else [])]
        for key in wanted:
            if name := next((name for own, name in fields.items() if f"{own}.".startswith(f"{key}.")), None):
                return url_for("preparing.figures", _anchor=name)
        if columns := [one.split()[1] for one in check.missing if one.startswith("the ") and " column" in one]:
            by_code = any(one.id in columns for one in getattr(folder().rulebook, "columns", ()))
            return url_for("preparing.heads") if by_code else url_for("preparing.columns", number=1)
        return url_for("preparing.figures") if check.id.startswith("policy.") else None

    return remedy


@pages.get("/section")
def section() -> ResponseReturnValue:
    run, shown = current()
    found = next((one for one in shown.sections if one.id == request.args.get("id")), None) or abort(404)
    return _page("section", run, shown, section=shown_section(found, shown.layout()))


@pages.route("/check", methods=["GET", "POST"])
def check() -> ResponseReturnValue:
    run, shown = current()
    found, refusal = (
        next((one for one in shown.results.checks if one.id == request.args.get("id")), None) or abort(404),
        None,
    )
    is_accepting = request.method == "POST" and found.grave
    if is_accepting and not (
        refusal := attempt(lambda: accept(folder(), run.results.check(found.id), request.form.get("reason", "")))
    ):
        return start_run()
    context = {"detail": detail_of(found), "address": _address(found), "remedy": _remedies(), "refusal": refusal}
    return _page("check", run, shown, check=found, **context)


def _address(check: Check) -> str | None:
    family = check.id.removeprefix("board.").rpartition(".")[0]
    cells = {
        "mismatch": f"{LIQUIDITY}.gap.",
        "cumulative_mismatch": f"{LIQUIDITY}.gap.to_",
        "rate_gap": f"{RATE}.ALL.gap.",
    }
    return check.line or (cells[family] + check.id.rpartition(".")[2] if family in cells else None)


@pages.get("/figure")
def figure() -> ResponseReturnValue:
    run, shown = current()
    name, search = request.args.get("of", ""), request.args.get("search", "").strip()
    sheet, _, line = name.partition(".")
    own = shown.results.worksheets.get(sheet)
    lines = {one.id: one for one in (*own.inputs, *own.lines)} if own else {}
    if name not in shown.figures and sheet not in (LIQUIDITY, RATE):
        abort(404)
    formula = lines[line].formula if line in lines else None
    parts = (
        [
            lines[one]
            for one in dict.fromkeys(one if one in lines else one.partition(".")[0] for one in names(parsed(formula)))
            if one in lines
        ]
        if formula
        else []
    )
    has_rows = sheet in (LIQUIDITY, RATE) or any(
        one.id == sheet and line in one.line and one.line[line].when is not None for one in folder().rulebook.worksheets
    )
    page, listing, refusal = max(request.args.get("page", 1, int), 1), None, None
    if has_rows and not run.changed and folder().settings.positions:
        try:
            listing = page_of(_accounts(run, name), search, (page - 1) * ACCOUNTS_ON_A_PAGE, ACCOUNTS_ON_A_PAGE)
        except Refusal as found:
            refusal = found
    context = {"name": name, "sheet": sheet, "parts": parts, "listing": listing, "refusal": refusal, "search": search}
    return _page("figure", run, shown, figure=shown.figures.get(name), page=page, size=ACCOUNTS_ON_A_PAGE, **context)


def _accounts(run: Run, address: str) -> Path:
    """A list may be as long as the book, so only the last few are kept."""
    file = desk.scratch / f"{hashlib.sha256(f'{run.sha256} {address}'.encode()).hexdigest()}.accounts"
    if not file.exists():
        for old in sorted(desk.scratch.glob("*.accounts"), key=lambda one: one.stat().st_mtime)[:-_LISTS_KEPT]:
            with suppress(OSError):
                old.unlink()
        desk.answer(file, write_accounts, folder().confined(), address, file, again=True)
    return file


@pages.get("/account")
def account() -> ResponseReturnValue:
    run, shown = current()
    wanted = request.args.get("id", "")
    lines = [] if run.changed else desk.answer((run.sha256, wanted), explain_position, folder().confined(), wanted)
    return _page("account", run, shown, blocks=blocks(lines), wanted=request.args.get("name", wanted))
