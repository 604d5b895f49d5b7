"""Puts the page together: its guard, its templates and its steps."""

from collections.abc import Callable
from contextlib import suppress
from functools import cache
from typing import Any

from flask import Flask, Response, abort, render_template, request, url_for
from jinja2 import StrictUndefined
from markupsafe import Markup
from werkzeug.exceptions import HTTPException

from almcheck.folder.columns import in_words
from almcheck.folder.dues import due_as_shown
from almcheck.model.refusal import Fault, Refusal
from almcheck.model.resources import TEMPLATES
from almcheck.model.wording import exact_rupees, grouped, in_rupees, long_date
from almcheck.report.figures import inert
from almcheck.report.fonts import font_faces
from almcheck.report.prose import title_of
from almcheck.web import follow_up, guard, history, preparing, reading, running, words
from almcheck.web.desk import Desk, Pending, desk, folder

STEPS = {
    "preparing.files": "Files",
    "preparing.columns": "Columns",
    "preparing.heads": "Heads",
    "preparing.figures": "Figures",
    "running.run": "Run",
    "reading.verdict": "Verdict",
    "follow_up.what_if": "Try a change",
    "follow_up.responses": "Responses",
    "follow_up.downloads": "Download",
}
_LETTERS = "".join(map(chr, (*range(0xA0, 0x180), *range(0x2010, 0x2027), 0x20B9, 0x2212, 0x905)))
_ASSETS = {
    "page.css": ("text/css", ("report.css", "page/page.css")),
    "page.js": ("text/javascript", ("page/page.js",)),
    "icon.svg": ("image/svg+xml", ("page/icon.svg",)),
}


def create_app(held: Desk) -> Flask:
    app = Flask(__name__, template_folder=TEMPLATES, static_folder=None)
    app.config.update(DESK=held, MAX_CONTENT_LENGTH=guard.LARGEST_UPLOAD, MAX_FORM_MEMORY_SIZE=2**24)
    app.jinja_options = {"undefined": StrictUndefined, "trim_blocks": True, "lstrip_blocks": True, "autoescape": True}
    shared: dict[str, Callable[..., object]] = {"t": words.say, "language": words.language, "folder": folder}
    app.jinja_env.globals.update(shared, steps=STEPS, heading=_heading, in_hindi=_in_language)
    filters: list[Callable[..., object]] = [words.crore, words.in_full, words.size, words.beside, words.in_whole]
    filters += [words.plain, title_of, inert, grouped, in_rupees, exact_rupees, long_date, in_words, _styled_by_script]
    filters += [due_as_shown]
    app.jinja_env.filters.update({one.__name__.lstrip("_"): one for one in filters})
    app.jinja_env.tests["begins"] = str.startswith
    app.before_request(guard.admit)
    app.after_request(guard.seal)
    app.url_defaults(_carry_along)
    app.add_url_rule("/assets/<name>", "asset", _asset)
    for part in (preparing, running, reading, follow_up, history):
        app.register_blueprint(part.pages)
    app.register_error_handler(Refusal, _refused)
    app.register_error_handler(OSError, _disk_fault)
    app.register_error_handler(HTTPException, _unanswered)
    app.register_error_handler(Pending, lambda pending: render_template("page/waiting.html", job=pending.job))
    return app


def _carry_along(_: str, values: dict[str, Any]) -> None:
    values.setdefault("lang", "hi" if words.language() == "hi" else None)
    values["token"] = desk.token


def _in_language(lang: str) -> str:
    """This page's address in another."""
    own = request.endpoint if request.method == "GET" and request.endpoint else "running.home"
    asked: dict[str, Any] = {name: value for name, value in request.args.items() if not name.startswith("_")}
    asked.pop("endpoint", None)
    asked |= (request.view_args or {}) | {"lang": lang if lang == "hi" else None}
    return url_for(own, **asked)


def _heading() -> str:
    with suppress(Refusal):
        if folder().started:
            return inert(f"{folder().settings.name} · {long_date(folder().settings.as_of)}")
    return ""


def _styled_by_script(html: str) -> Markup:
    """The report's tables give widths in style attributes, which this page's policy forbids. Text has no bare quote."""
    return Markup(str(html).replace(' style="', ' data-style="'))


def _asset(name: str) -> Response:
    if name not in _ASSETS:
        abort(404)
    return Response(_content(name), mimetype=_ASSETS[name][0], headers={"Cache-Control": "private, max-age=86400"})


@cache
def _content(name: str) -> str:
    parts = [(TEMPLATES / one).read_text(encoding="utf-8") for one in _ASSETS[name][1]]
    return "\n".join([font_faces(_LETTERS), *parts] if name.endswith(".css") else parts)


def _refused(refusal: Refusal) -> tuple[str, int]:
    return render_template("page/refused.html", refusal=refusal), 422


def _disk_fault(error: OSError) -> tuple[str, int]:
    problem = f"cannot be opened or written ({error.strerror})"
    return _refused(Refusal(Fault(str(error.filename or "A file"), problem, "Close it if it is open, and try again.")))


def _unanswered(error: HTTPException) -> tuple[str, int]:
    said = {
        404: ("There is no such page", "It may belong to an earlier run."),
        413: (f"At most {words.size(guard.LARGEST_UPLOAD)} can be added at a time", "Copy the file into the folder."),
        500: ("This is a fault in almcheck", "Nothing that was saved is lost. Please report what the terminal shows."),
    }.get(error.code or 500, ("The request was not understood", "Go back, and try again."))
    return _refused(Refusal(Fault("", *said)))[0], error.code or 500
