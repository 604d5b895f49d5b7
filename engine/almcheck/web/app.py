"""Puts the page together: its guard, its templates and its steps."""

from collections.abc import Callable
from functools import cache
from http import HTTPStatus

from flask import Flask, Response, abort, render_template
from jinja2 import Environment, StrictUndefined
from markupsafe import Markup
from werkzeug.exceptions import HTTPException

from almcheck.folder.dues import due_as_shown
from almcheck.folder.labels import in_words, words_of
from almcheck.model.messages import Message
from almcheck.model.refusal import Fault, Refusal
from almcheck.model.resources import TEMPLATES
from almcheck.model.results.base import rupees
from almcheck.model.wording import exact_rupees, grouped, in_rupees, long_date
from almcheck.report.figures import inert
from almcheck.report.fonts import font_faces
from almcheck.report.prose import title_of
from almcheck.web import (
    acceptances,
    addresses,
    alco,
    audit,
    double_clicks,
    follow_up,
    guard,
    history,
    packing,
    periods,
    preparing,
    reading,
    running,
    undo,
    what_if,
    words,
)
from almcheck.web.frame import frame
from almcheck.web.session import Pending, Session, folder

STEPS = {
    "preparing.files": Message("Files"),
    "preparing.columns": Message("Columns"),
    "preparing.heads": Message("Heads"),
    "preparing.figures": Message("Figures"),
    "running.run": Message("Run"),
    "reading.verdict": Message("Verdict"),
    "what_if.deals": Message("Try a change"),
    "follow_up.responses": Message("Responses"),
    "follow_up.downloads": Message("Download"),
}
# The letters beyond ASCII that the page's fonts must hold: accents, dashes and quotes, the rupee and minus signs, and
# one letter of Devanagari, which brings in that whole script.
_LETTERS = "".join(map(chr, (*range(0xA0, 0x180), *range(0x2010, 0x2027), 0x20B9, 0x2212, 0x905)))
_LARGEST_FORM_BYTES = 2**24
# Each with its type, and the templates that it is put together from. A screen may have a style or a script of its own.
_ASSETS = {
    "page.css": ("text/css", ("report.css", "page/page.css", "page/styles/*.css")),
    "page.js": ("text/javascript", ("page/page.js", "page/scripts/*.js")),
    "icon.svg": ("image/svg+xml", ("page/icon.svg",)),
}


def create_app(opened: Session) -> Flask:
    app = Flask(__name__, template_folder=TEMPLATES, static_folder=None)
    app.config.update(
        PAGE_SESSION=opened, MAX_CONTENT_LENGTH=guard.LARGEST_UPLOAD, MAX_FORM_MEMORY_SIZE=_LARGEST_FORM_BYTES
    )
    app.jinja_options = {"undefined": StrictUndefined, "trim_blocks": True, "lstrip_blocks": True, "autoescape": True}
    _equip_templates(app.jinja_env)
    app.before_request(guard.admit)
    app.before_request(double_clicks.answer_a_repeat)
    app.before_request(addresses.open_the_period)
    app.after_request(double_clicks.note_the_answer)
    app.after_request(guard.seal)
    app.teardown_request(double_clicks.release_the_repeat)
    app.url_defaults(addresses.carry_along)
    app.add_url_rule("/assets/<name>", "asset", _asset)
    steps = (preparing, running, reading, what_if, follow_up)
    for part in (periods, undo, *steps, history, acceptances, audit, alco, packing):
        app.register_blueprint(part.pages)
    app.register_error_handler(Refusal, _refused)
    app.register_error_handler(OSError, _disk_fault)
    app.register_error_handler(HTTPException, _unanswered)
    app.register_error_handler(Pending, lambda pending: render_template("page/waiting.html", job=pending.job))
    return app


def _equip_templates(templates: Environment) -> None:
    templates.globals.update(
        say=words.say,
        language=words.language,
        folder=folder,
        steps=STEPS,
        alco_tabs=alco.TABS,
        audit_tabs=audit.TABS,
        frame=frame,
        in_language=addresses.in_language,
        words_of=words_of,
        once=double_clicks.once,
    )
    filters: list[Callable[..., object]] = [
        *(words.worded, words.label, words.finding, words.beside, words.in_whole, words.moment, words.file_names),
        *(words.crore, words.size, grouped, rupees, in_rupees, exact_rupees, long_date),
        *(title_of, in_words, due_as_shown, inert, _styled_by_script),
    ]
    templates.filters.update({function.__name__.lstrip("_"): function for function in filters})
    templates.tests["begins"] = str.startswith


def _styled_by_script(html: str) -> Markup:
    """The report's tables give widths in style attributes, which this page's security policy forbids.

    They are renamed, and page.js applies them. Users' text cannot be taken for one, since its quotes are escaped.
    """
    return Markup(str(html).replace(' style="', ' data-style="'))


def _asset(name: str) -> Response:
    if name not in _ASSETS:
        abort(404)
    return Response(_content(name), mimetype=_ASSETS[name][0], headers={"Cache-Control": "private, max-age=86400"})


@cache
def _content(name: str) -> str:
    paths = [path for pattern in _ASSETS[name][1] for path in sorted(TEMPLATES.glob(pattern))]
    parts = [path.read_text(encoding="utf-8") for path in paths]
    return "\n".join([font_faces(_LETTERS), *parts] if name.endswith(".css") else parts)


def _refused(refusal: Refusal, status: int = HTTPStatus.UNPROCESSABLE_ENTITY) -> tuple[str, int]:
    return render_template("page/refused.html", refusal=refusal), status


def _disk_fault(error: OSError) -> tuple[str, int]:
    file = str(error.filename) if error.filename else Message("A file")
    problem = Message("cannot be opened or written ({reason})", reason=error.strerror)
    return _refused(Refusal(Fault(file, problem, Message("Close it if it is open, and try again."))))


def _unanswered(error: HTTPException) -> tuple[str, int]:
    status = error.code or HTTPStatus.INTERNAL_SERVER_ERROR
    if status == HTTPStatus.NOT_FOUND:
        problem = Message("There is no such page")
        remedy = Message("It may belong to an earlier run.")
    elif status == HTTPStatus.REQUEST_ENTITY_TOO_LARGE:
        problem = Message("At most {size} can be added at a time", size=words.size(guard.LARGEST_UPLOAD))
        remedy = Message("Copy the file into the folder.")
    elif status == HTTPStatus.INTERNAL_SERVER_ERROR:
        problem = Message("This is a fault in almcheck")
        remedy = Message("Nothing that was saved is lost. Please report what the terminal shows.")
    else:
        problem = Message("The request was not understood")
        remedy = Message("Go back, and try again.")
    return _refused(Refusal(Fault("", problem, remedy)), status)
