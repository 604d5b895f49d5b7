"""A form that is sent twice in a row is acted on once, and both sendings get the same answer.

Each drawing of a form has its own `once` field. So the same deal, typed again into a fresh form, is a second deal.
"""

import secrets
import threading
from dataclasses import dataclass, field
from http import HTTPStatus

from flask import Response, current_app, g, redirect, request
from markupsafe import Markup
from werkzeug import Response as AnyResponse

_FIELD = "once"
_LATEST = "LATEST_SENDING"
_choosing = threading.Lock()


@dataclass
class _Sending:
    content: object
    answered: threading.Event = field(default_factory=threading.Event)
    # Where it led. A sending that was refused leads nowhere, and may be tried again.
    led_to: str | None = None


def once() -> Markup:
    return Markup('<input type="hidden" name="{}" value="{}">').format(_FIELD, secrets.token_hex(8))


def is_from_a_form() -> bool:
    """As against a program's request, to which no question can be put."""
    return _FIELD in request.form


def answer_a_repeat() -> AnyResponse | None:
    if request.method != "POST":
        return None
    files = [(name, file.filename) for name, file in request.files.items(multi=True)]
    content = (request.full_path, list(request.form.items(multi=True)), files)
    with _choosing:
        latest = current_app.config.get(_LATEST)
        if not (latest and is_from_a_form() and latest.content == content):
            g.sending = current_app.config[_LATEST] = _Sending(content)
            return None
    latest.answered.wait()
    return redirect(latest.led_to, HTTPStatus.SEE_OTHER) if latest.led_to else None


def note_the_answer(response: Response) -> Response:
    if "sending" in g and response.status_code == HTTPStatus.SEE_OTHER:
        g.sending.led_to = response.location
    return response


def release_the_repeat(_: BaseException | None) -> None:
    """It is called however the first sending ended, so that the second never waits in vain."""
    if "sending" in g:
        g.sending.answered.set()
