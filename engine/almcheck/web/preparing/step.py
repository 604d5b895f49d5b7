"""What steps 1 to 4 share."""

from typing import Any

from flask import Blueprint, render_template, request
from flask.typing import ResponseReturnValue

from almcheck.model.refusal import Fault, Refusal
from almcheck.web.saving import go, status_after
from almcheck.web.session import folder, last_refusal

pages = Blueprint("preparing", __name__)
GET_AND_POST = ["GET", "POST"]


@pages.before_request
def _needs_a_start() -> ResponseReturnValue | None:
    """Until the folder has an alm.yaml, every step leads to the first."""
    is_first = request.endpoint in ("preparing.files", "preparing.upload", "preparing.proposal")
    return None if is_first or folder().started else go("preparing.files")


def step_page(template: str, refusal: Refusal | None, **context: Any) -> ResponseReturnValue:
    """After a refusal, what was typed stays in the form. The last run's faults are shown beside their fields too."""
    faults = [*(refusal.faults if refusal else ()), *faults_of_the_run()]
    typed = request.form if refusal else {}
    page = render_template(f"page/{template}.html", refusal=refusal, faults=faults, typed=typed, **context)
    return page, status_after(refusal)


def faults_of_the_run() -> tuple[Fault, ...]:
    refusal = last_refusal()
    return refusal.faults if refusal else ()


def fields_named(prefix: str) -> list[str]:
    """What follows the prefix in the names of the form's fields, such as each file's name after "role:"."""
    return [name.removeprefix(prefix) for name in request.form if name.startswith(prefix)]
