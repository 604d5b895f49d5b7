"""Step 4: the company's figures and the Board's limits."""

from http import HTTPStatus

from flask import jsonify, request
from flask.typing import ResponseReturnValue

from almcheck.folder.figures.attachments import LARGEST_MEGABYTES, attach, attachments
from almcheck.folder.figures.figures_step import figures_step, why_needed
from almcheck.folder.figures.queries import queries_on
from almcheck.folder.figures.survey import UNREAD, book_to_read, reading_of, survey_of
from almcheck.folder.questions import questions_of, returns_of, save_form
from almcheck.model.messages import Message
from almcheck.model.refusal import Refusal
from almcheck.web.preparing.step import GET_AND_POST, pages, step_page
from almcheck.web.running import start_run
from almcheck.web.saving import attempt, go
from almcheck.web.session import Pending, folder, session
from almcheck.web.words import beside
from almcheck.workflows.trial import Reading

# A larger book is read in a process of its own, with its progress shown.
_LARGEST_READ_AT_ONCE = 8 * 2**20
# So many names of changed questions are carried in an address, to open their folds.
_MOST_REOPENED = 30


@pages.route("/figures", methods=GET_AND_POST)
def figures() -> ResponseReturnValue:
    if request.method == "GET":
        return _page(None)
    changed: list[str] = []
    refusal = attempt(
        lambda: changed.extend(save_form(folder(), request.form, request.form.getlist("prepare"))),
        does=Message("Figures and limits"),
    )
    if refusal:
        return _page(refusal)
    if "stay" not in request.form and not _any_is_queried(changed):
        return start_run()
    kept = {place: request.form.get(place) or None for place in ("first", "carried")}
    held_back = None if "stay" in request.form else 1
    return go("preparing.figures", saved=1, held=held_back, changed=changed[:_MOST_REOPENED], **kept)


def _page(refusal: Refusal | None) -> ResponseReturnValue:
    asked = request.form if refusal else request.args
    kept_first = asked.get("first", "").split()
    kept_carried = asked.get("carried", "").split()
    return step_page(
        "figures",
        refusal,
        layout=figures_step(folder(), _reading(), kept_first, kept_carried),
        why=why_needed,
        returns=returns_of(folder()),
        prepare=request.form.getlist("prepare") if refusal else folder().settings.prepare,
        changed=request.args.getlist("changed"),
        attachments=attachments(folder()),
    )


def _reading() -> Reading:
    book = book_to_read(folder())
    if book.size_in_bytes <= _LARGEST_READ_AT_ONCE:
        return reading_of(book)
    try:
        reading: Reading = session.answer(book, reading_of, book)
    except Pending:
        # A page of progress would lose what has been typed.
        if request.method == "POST":
            return UNREAD
        raise
    return reading


def _any_is_queried(changed: list[str]) -> bool:
    """An answer that looks like a slip holds the run back once, when it is given."""
    questions = [question for question in questions_of(folder()) if question.name in changed] if changed else []
    return bool(questions and queries_on(folder(), survey_of(folder(), _reading()), questions))


@pages.post("/figures/attach")
def attach_file() -> ResponseReturnValue:
    """Keeps a document or a logo, and answers the page's script with its name. The form is saved apart from this."""
    sent = request.files["file"]
    content = sent.read(LARGEST_MEGABYTES * 2**20 + 1)
    kept: list[str] = []
    refusal = attempt(
        lambda: kept.append(attach(folder(), sent.filename or "", content)), does=Message("Adding a document")
    )
    if refusal:
        return jsonify(error=beside(refusal.faults[0])), HTTPStatus.UNPROCESSABLE_ENTITY
    return jsonify(name=kept[0])
