"""Step 6: the verdict, the report's sections, and the way down from a figure to its accounts.

These pages also serve a date of which only the results were kept. The folder then has no settings, rulebook or files.
"""

import hashlib
from contextlib import suppress
from pathlib import Path
from typing import Any

from flask import Blueprint, abort, redirect, render_template, request
from flask.typing import ResponseReturnValue

from almcheck.folder.omissions import omissions
from almcheck.folder.periods.latest_run import Run
from almcheck.folder.responses import accept
from almcheck.model.messages import Message
from almcheck.model.refusal import Refusal
from almcheck.model.results.base import Check
from almcheck.model.wording import unbroken
from almcheck.report import front
from almcheck.report import verdict as wording
from almcheck.report.counts import tally_in_two
from almcheck.report.figures import inert
from almcheck.report.html_file import shown_section
from almcheck.report.origins import AccountList
from almcheck.report.plain_text import blocks
from almcheck.report.prose import message_of, title_of
from almcheck.report.sections.basis import remarks
from almcheck.report.sections.findings import next_steps
from almcheck.report.tracing import wording as in_full
from almcheck.report.tracing.checks import requirement_of
from almcheck.report.tracing.formulas import letter
from almcheck.report.tracing.unprinted import unprinted_cell
from almcheck.web.faults import remedy_of
from almcheck.web.figures_shown import ShownResults, account_link
from almcheck.web.running import start_run
from almcheck.web.saving import attempt
from almcheck.web.session import folder, session
from almcheck.web.shown import current
from almcheck.workflows.explain.accounts import page_of, write_accounts
from almcheck.workflows.explain.command import explain_position
from almcheck.workflows.explain.making_up import possible_causes

pages = Blueprint("reading", __name__)
ACCOUNTS_ON_A_PAGE = 50
_LISTS_KEPT = 5


def _has_files(run: Run) -> bool:
    """Whether the folder still holds the very files that the run read."""
    return folder().started and not run.changed


def _page(template: str, run: Run, shown: ShownResults, /, **context: Any) -> str:
    layout = shown.layout(has_files=_has_files(run))
    return render_template(
        f"page/{template}.html",
        run=run,
        results=shown.results,
        shown=shown,
        layout=layout,
        words=layout.words,
        is_kept_alone=not folder().started,
        has_files=_has_files(run),
        # As the filters `worded` and `label`, but with labels in the place of ids.
        plain=layout.say,
        plain_label=lambda text: inert(layout.glossary.label(text)),
        finding=lambda check: unbroken(layout.say(message_of(check, layout.unit))),
        remarks=remarks,
        remedy_of=_remedy_of,
        requirement_of=requirement_of,
        account_link=account_link,
        in_full=in_full,
        letter=letter,
        statuses=wording.WORDS,
        **context,
    )


def _remedy_of(check: Check) -> str | None:
    return remedy_of(check) if folder().started and check.status != "pass" else None


@pages.get("/verdict")
def verdict() -> ResponseReturnValue:
    run, shown = current()
    results = shown.results
    return _page(
        "verdict",
        run,
        shown,
        headline=wording.headline(results),
        tone=wording.tone(results),
        tallies=tally_in_two(results),
        warnings=wording.warnings(results),
        findings=wording.findings(results),
        left=omissions(folder()) if folder().started else None,
        scope=front.SCOPE,
    )


@pages.get("/section")
def section() -> ResponseReturnValue:
    run, shown = current()
    wanted = request.args.get("id")
    found = next((section for section in shown.sections if section.id == wanted), None) or abort(404)
    laid_out = shown_section(found, shown.layout(has_files=_has_files(run)))
    return _page("section", run, shown, title=found.title, section=laid_out)


@pages.route("/check", methods=["GET", "POST"])
def check() -> ResponseReturnValue:
    """A POST accepts the doubt, or takes its acceptance back."""
    run, shown = current()
    wanted = request.args.get("id")
    found = next((check for check in shown.results.checks if check.id == wanted), None) or abort(404)
    refusal = None
    if request.method == "POST" and found.grave and folder().started:
        # The check as it was run: the one that is shown may be abridged.
        refusal = _accept(run.results.check(found.id), request.form.get("reason", ""))
        if not refusal:
            return start_run()
    tested = shown.catalogue.all_of(shown.catalogue.tested[found.id])
    if len(tested) == 1 and not tested[0].origin.accounts:
        # A ratio is shown with the figures that it is worked out from.
        tested += shown.catalogue.parts_of(tested[0])
    return _page("check", run, shown, check=found, steps_to_take=next_steps(found), tested=tested, refusal=refusal)


def _accept(doubt: Check, reason: str) -> Refusal | None:
    if reason.strip():
        does = Message("Acceptance of “{doubt}”", doubt=title_of(doubt))
    else:
        does = Message("Withdrawal of the acceptance of “{doubt}”", doubt=title_of(doubt))
    return attempt(lambda: accept(folder(), doubt, reason), does=does)


@pages.get("/figure")
def figure() -> ResponseReturnValue:
    run, shown = current()
    address = request.args.get("of", "")
    search = request.args.get("search", "").strip()
    page = max(request.args.get("page", 1, int), 1)
    entry = shown.catalogue.find(address) or unprinted_cell(shown.results, address) or abort(404)
    if entry.origin.check or entry.origin.account:
        return redirect(shown.link_to(entry) or abort(404))
    accounts = entry.origin.accounts if shown.results.balance_sheet else None
    listing = None
    possible = []
    refusal = None
    if accounts and _has_files(run):
        try:
            file = _listed(run, accounts)
            listing = page_of(file, search, (page - 1) * ACCOUNTS_ON_A_PAGE, ACCOUNTS_ON_A_PAGE)
            possible = possible_causes(file, entry.origin.shortfalls)
        except Refusal as refused:
            refusal = refused
    return _page(
        "figure",
        run,
        shown,
        entry=entry,
        accounts=accounts,
        listing=listing,
        possible=possible,
        falls_short=listing is not None and not search and in_full.differs_from(entry.figure, listing.comes_to),
        refusal=refusal,
        search=search,
        page=page,
        size=ACCOUNTS_ON_A_PAGE,
    )


def _listed(run: Run, accounts: AccountList) -> Path:
    """The file that lists a figure's accounts. It may be as long as the book, so only the last few are kept."""
    name = hashlib.sha256(f"{run.sha256} {accounts!r}".encode()).hexdigest()
    file = session.scratch / f"{name}.accounts"
    if not file.exists():
        oldest_first = sorted(session.scratch.glob("*.accounts"), key=lambda path: path.stat().st_mtime)
        for old in oldest_first[:-_LISTS_KEPT]:
            with suppress(OSError):
                old.unlink()
        session.answer(file, write_accounts, folder().confined(), accounts, file, again=True)
    return file


@pages.get("/account")
def account() -> ResponseReturnValue:
    """One account's story. It is told from the files, and so only while they are those of the run."""
    run, shown = current()
    wanted = request.args.get("id", "")
    lines = (
        session.answer((run.sha256, wanted), explain_position, folder().confined(), wanted) if _has_files(run) else []
    )
    return _page("account", run, shown, blocks=blocks(lines), wanted=request.args.get("name", wanted))
