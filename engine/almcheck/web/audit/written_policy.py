"""The screen “Written policy”: add the document, confirm what was read from it, and see the checklist."""

from contextlib import suppress
from dataclasses import replace
from io import BytesIO
from pathlib import PurePosixPath
from typing import Any, cast

from flask import abort, render_template, request, send_file
from flask.typing import ResponseReturnValue

from almcheck.audit.written_policy import labels, table_files
from almcheck.audit.written_policy.proposal import Proposal, fingerprint, with_policies
from almcheck.audit.written_policy.reading.opening import LARGEST_MEGABYTES, MOST_PAGES, content_of
from almcheck.audit.written_policy.table_files import PolicyTable, policy_table
from almcheck.folder.audit import written_policy as in_folder
from almcheck.folder.audit.written_duties import FINDINGS, duty_questions, save_confirmations
from almcheck.folder.audit.written_figures import doubted_questions, figure_questions
from almcheck.folder.lender import Lender, save_lender
from almcheck.model.messages import Message
from almcheck.model.refusal import Fault, Refusal
from almcheck.report.sections.checklist import STANDINGS, checklist_table, summary, terms_of
from almcheck.rulebook.loading import checked_policy
from almcheck.web.audit.tabs import pages
from almcheck.web.saving import attempt, go, status_after
from almcheck.web.session import Pending, folder, session
from almcheck.web.words import language

_DOWNLOADS = {table_files.WORKBOOK: table_files.as_workbook, table_files.PAGE: table_files.as_page}


@pages.route("/written-policy", methods=["GET", "POST"])
def written_policy() -> ResponseReturnValue:
    if request.method == "GET":
        return _screen(None)
    table = _table() or abort(404)
    refusal = attempt(
        lambda: save_confirmations(folder(), table.rulebook, table.proposal, request.form),
        Message("The findings on the written policy"),
    )
    return _screen(refusal) if refusal else go("audit.written_policy", saved=1)


@pages.post("/written-policy/lender")
def written_policy_lender() -> ResponseReturnValue:
    """Someone who has only a policy starts the folder here."""
    lender = Lender(*(request.form.get(name, "") for name in ("name", "kind", "as_of")))
    refusal = (
        None
        if folder().started
        else attempt(lambda: save_lender(folder(), lender, {}, needs_a_file=False), Message("The lender"))
    )
    return _screen(refusal) if refusal else go("audit.written_policy", held=request.form.get("held") or None)


@pages.post("/written-policy/document")
def written_policy_document() -> ResponseReturnValue:
    try:
        name, content = _chosen_document()
        proposal = _awaited(content, name)
    except Refusal as unreadable:
        return _screen(unreadable)
    does = Message("Adding {file}", file=name)
    refusal = attempt(lambda: in_folder.add_document(folder(), name, content, proposal), does)
    return _screen(refusal) if refusal else go("audit.written_policy")


@pages.get("/written-policy/download")
def written_policy_download() -> ResponseReturnValue:
    name = request.args.get("file", "")
    table = _table()
    if not table or name not in _DOWNLOADS:
        abort(404)
    response = send_file(BytesIO(_DOWNLOADS[name](table, language())), as_attachment=True, download_name=name)
    response.headers["Cache-Control"] = "no-store"
    return response


def _chosen_document() -> tuple[str, bytes]:
    """One that was sent, or else one that the folder holds."""
    sent = request.files.get("document")
    if sent and sent.filename:
        return sent.filename, sent.stream.read(LARGEST_MEGABYTES * 2**20 + 1)
    if held := request.form.get("held"):
        return PurePosixPath(held).name, content_of(folder().path(held), held)
    raise Refusal(
        Fault("", Message("nothing is chosen"), Message("Give the policy as a Word document (.docx) or as a PDF."))
    )


def _proposal(content: bytes, name: str) -> Proposal:
    """Raises Pending while a child process reads it."""
    with_policies(folder().rulebook)
    settings = folder().settings
    key = ("written policy", fingerprint(content), folder().rulebook_sha256, settings.as_of)
    return cast(
        Proposal, session.answer(key, in_folder.read, content, name, settings.rulebook, folder().root, settings.as_of)
    )


def _awaited(content: bytes, name: str) -> Proposal:
    """A file that was sent cannot be sent again from a page of progress, so this request waits."""
    while True:
        try:
            return _proposal(content, name)
        except Pending as pending:
            if pending.job.state == "cancelled":
                raise Refusal(Fault(name, Message("the reading was stopped"), Message("Add it again."))) from None


def _table() -> PolicyTable | None:
    """None until a document has been read. One that has changed since then is refused."""
    name = in_folder.document_of(folder()) if folder().started else None
    if not name or not folder().policy.at(("written", "sha256")):
        return None
    content = content_of(folder().path(name), name)
    if fingerprint(content) != folder().policy.at(("written", "sha256")):
        problem = Message("this has changed since it was read, so no confirmation stands")
        raise Refusal(Fault(name, problem, Message("Read it again, below.")))
    rulebook = with_policies(folder().rulebook)
    policy = checked_policy(folder().policy.document, rulebook)
    entries = in_folder.entries_of(folder())
    table = policy_table(policy, entries, _proposal(content, name), rulebook, folder().settings.as_of)
    return replace(table, lender=folder().settings.name)


def _screen(refusal: Refusal | None) -> ResponseReturnValue:
    table = None
    trouble = None
    held: dict[str, str] = {}
    chosen = request.args.get("held")
    try:
        table = _table()
    except Refusal as unreadable:
        trouble = unreadable
    with suppress(Refusal):
        held = in_folder.papers_in(folder())
        if trouble:
            chosen = chosen or in_folder.document_of(folder())
    page = render_template(
        "page/audit/written_policy.html",
        refusal=refusal,
        trouble=trouble,
        typed=request.form if refusal and request.endpoint != "audit.written_policy_document" else {},
        held=held,
        chosen=chosen,
        largest=LARGEST_MEGABYTES,
        most_pages=MOST_PAGES,
        table=table,
        **(_questions(table) if table else {}),
    )
    return page, status_after(refusal)


def _questions(table: PolicyTable) -> dict[str, Any]:
    entries = table.entries
    memory = in_folder.memory_of(folder())
    return {
        "figures": figure_questions(entries, table.proposal, memory),
        "doubted": doubted_questions(entries, table.proposal),
        "placeless": [entry for entry in table.proposal.unplaced if not entry.figures],
        "duties": duty_questions(entries, table.proposal, memory, table.rulebook),
        "standings": {duty.id: duty for duty in table.checklist.duties},
        "findings": {finding: words for finding, words in STANDINGS.items() if finding in FINDINGS},
        "standing_words": STANDINGS,
        "opening": summary(table.checklist),
        "checklist": table.layout(language()).table(checklist_table(table.checklist)),
        "terms_of": terms_of,
        "labels": labels,
        "where": table_files.cited,
        "downloads": dict(zip(_DOWNLOADS, (Message("As a workbook"), Message("As a page to print")), strict=True)),
    }
