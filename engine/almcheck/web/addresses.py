"""Every address of the page names its period, so a tab that was left open never writes into another month."""

from typing import Any

from flask import g, request, url_for
from flask.typing import ResponseReturnValue

from almcheck.folder.periods.listing import period_named
from almcheck.folder.project import Folder
from almcheck.web.saving import go
from almcheck.web.session import folder, session
from almcheck.web.words import language

# What can be opened for a date of which only the results were kept.
_FROM_RESULTS_ALONE = ("reading", "periods", "packing", "running", "follow_up.downloads", "history.limits", "asset")
# From the ALCO's paper, these screens stay within the paper's own results.
_WITHIN_RESULTS = ("reading.section", "reading.check", "reading.figure", "reading.account")


def open_the_period() -> ResponseReturnValue | None:
    """An address that names no period is of the latest."""
    named = request.args.get("period")
    if not named:
        return None
    found = period_named(Folder(session.root), named)
    if not found:
        return go("periods.overview", gone=1, period=None)
    g.folder = found
    is_possible = request.blueprint in _FROM_RESULTS_ALONE or request.endpoint in _FROM_RESULTS_ALONE
    return go("reading.verdict") if found.has_only_results and not is_possible else None


def carry_along(endpoint: str, values: dict[str, Any]) -> None:
    """Every link of the page keeps its period, its language and its token."""
    if endpoint != "asset":
        values.setdefault("period", folder().day)
    if endpoint in _WITHIN_RESULTS and (request.endpoint == "alco.paper" or "paper" in request.args):
        values.setdefault("paper", 1)
    values.setdefault("lang", "hi" if language() == "hi" else None)
    values["token"] = session.token


def in_language(lang: str) -> str:
    """This page's address in another."""
    own = request.endpoint if request.method == "GET" and request.endpoint else "running.home"
    asked: dict[str, Any] = {name: value for name, value in request.args.items() if not name.startswith("_")}
    asked.pop("endpoint", None)
    asked |= (request.view_args or {}) | {"lang": lang if lang == "hi" else None}
    return url_for(own, **asked)
