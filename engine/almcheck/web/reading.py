"""Step 6: the verdict, the report's sections, and the way down from a figure to its accounts."""

import hashlib
from contextlib import suppress
from pathlib import Path
from typing import Any

from flask import Blueprint, abort, render_template, request
from flask.typing import ResponseReturnValue

from almcheck.folder.omissions import omissions
from almcheck.folder.responses import accept
from almcheck.folder.runs import Run
from almcheck.model.formula import names, parsed
from almcheck.model.refusal import Refusal
from almcheck.model.results.base import Check
from almcheck.model.results.worksheets import Worksheet, WorksheetLine
from almcheck.report import front
from almcheck.report import verdict as wording
from almcheck.report.html_file import shown_section
from almcheck.report.plain_text import blocks
from almcheck.report.sections.basis import remarks
from almcheck.report.sections.checks import every_limit
from almcheck.report.sections.findings import detail_of
from almcheck.rulebook.forms import LIQUIDITY, RATE
from almcheck.web.faults import remedy_of
from almcheck.web.running import start_run
from almcheck.web.saving import attempt
from almcheck.web.session import folder, session
from almcheck.web.shown import ShownResults, current
from almcheck.workflows.explain.accounts import page_of, write_accounts
from almcheck.workflows.explain.command import explain_position

pages = Blueprint("reading", __name__)
ACCOUNTS_ON_A_PAGE = 50
_LISTS_KEPT = 5
# For each family of limits on a gap statement, the address of the figure that it tests, less the bucket.
_TESTED_FIGURES = {
    "mismatch": f"{LIQUIDITY}.gap.",
    "cumulative_mismatch": f"{LIQUIDITY}.gap.to_",
    "rate_gap": f"{RATE}.ALL.gap.",
}


def _page(template: str, run: Run, shown: ShownResults, /, **context: Any) -> str:
    layout = shown.layout()
    return render_template(
        f"page/{template}.html",
        run=run,
        results=shown.results,
        shown=shown,
        layout=layout,
        words=layout.words,
        remarks=remarks,
        remedy_of=remedy_of,
        statuses=wording.WORDS,
        **context,
    )


@pages.get("/verdict")
def verdict() -> ResponseReturnValue:
    run, shown = current()
    results = shown.results
    return _page(
        "verdict",
        run,
        shown,
        headline=wording.headline(results),
        tally=wording.tally(results),
        warnings=wording.warnings(results),
        findings=wording.findings(results),
        limits=every_limit(results),
        left=omissions(folder()),
        scope=front.SCOPE,
    )


@pages.get("/section")
def section() -> ResponseReturnValue:
    run, shown = current()
    wanted = request.args.get("id")
    found = next((section for section in shown.sections if section.id == wanted), None) or abort(404)
    return _page("section", run, shown, title=found.title, section=shown_section(found, shown.layout()))


@pages.route("/check", methods=["GET", "POST"])
def check() -> ResponseReturnValue:
    """A POST accepts the doubt, or takes its acceptance back."""
    run, shown = current()
    wanted = request.args.get("id")
    found = next((check for check in shown.results.checks if check.id == wanted), None) or abort(404)
    refusal = None
    if request.method == "POST" and found.grave:
        # The check as it was run: the one that is shown may be abridged.
        doubt = run.results.check(found.id)
        refusal = attempt(lambda: accept(folder(), doubt, request.form.get("reason", "")))
        if not refusal:
            return start_run()
    return _page("check", run, shown, check=found, detail=detail_of(found), address=_address(found), refusal=refusal)


def _address(check: Check) -> str | None:
    """Of the figure that a check tests."""
    family, _, bucket = check.id.removeprefix("board.").rpartition(".")
    return check.line or (_TESTED_FIGURES[family] + bucket if family in _TESTED_FIGURES else None)


@pages.get("/figure")
def figure() -> ResponseReturnValue:
    run, shown = current()
    address = request.args.get("of", "")
    search = request.args.get("search", "").strip()
    page = max(request.args.get("page", 1, int), 1)
    sheet, _, line = address.partition(".")
    if address not in shown.figures and sheet not in (LIQUIDITY, RATE):
        abort(404)
    listing = None
    refusal = None
    if _has_accounts(sheet, line) and not run.changed and folder().settings.positions:
        try:
            listing = page_of(_accounts(run, address), search, (page - 1) * ACCOUNTS_ON_A_PAGE, ACCOUNTS_ON_A_PAGE)
        except Refusal as refused:
            refusal = refused
    return _page(
        "figure",
        run,
        shown,
        figure=shown.figures.get(address),
        name=address,
        sheet=sheet,
        parts=_lines_in_formula(shown.results.worksheets.get(sheet), line),
        listing=listing,
        refusal=refusal,
        search=search,
        page=page,
        size=ACCOUNTS_ON_A_PAGE,
    )


def _has_accounts(sheet_id: str, line_id: str) -> bool:
    """Every cell of a gap statement has. A worksheet's line has if it selects rows, and is no formula."""
    if sheet_id in (LIQUIDITY, RATE):
        return True
    return any(
        sheet.id == sheet_id and line_id in sheet.line and sheet.line[line_id].when is not None
        for sheet in folder().rulebook.worksheets
    )


def _lines_in_formula(sheet: Worksheet | None, line_id: str) -> list[WorksheetLine]:
    lines = {line.id: line for line in (*sheet.inputs, *sheet.lines)} if sheet else {}
    formula = lines[line_id].formula if line_id in lines else None
    if not formula:
        return []
    # A name may be one aspect of a line, such as deposits.unweighted.
    used = (name if name in lines else name.partition(".")[0] for name in names(parsed(formula)))
    return [lines[name] for name in dict.fromkeys(used) if name in lines]


def _accounts(run: Run, address: str) -> Path:
    """The file that lists a figure's accounts. It may be as long as the book, so only the last few are kept."""
    name = hashlib.sha256(f"{run.sha256} {address}".encode()).hexdigest()
    file = session.scratch / f"{name}.accounts"
    if not file.exists():
        oldest_first = sorted(session.scratch.glob("*.accounts"), key=lambda path: path.stat().st_mtime)
        for old in oldest_first[:-_LISTS_KEPT]:
            with suppress(OSError):
                old.unlink()
        session.answer(file, write_accounts, folder().confined(), address, file, again=True)
    return file


@pages.get("/account")
def account() -> ResponseReturnValue:
    """One account's story. It is told from the files, and so only while they are those of the run."""
    run, shown = current()
    wanted = request.args.get("id", "")
    lines = [] if run.changed else session.answer((run.sha256, wanted), explain_position, folder().confined(), wanted)
    return _page("account", run, shown, blocks=blocks(lines), wanted=request.args.get("name", wanted))
