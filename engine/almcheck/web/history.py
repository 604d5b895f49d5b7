"""History: the study of behaviour and the trend, beside the back-test and the income simulation of the latest run."""

import hashlib
from collections.abc import Callable
from types import ModuleType
from typing import Any

from flask import Blueprint, abort, render_template, request
from flask.typing import ResponseReturnValue

from almcheck.folder.history import adopt, dated_results, proposed_heads, run_study, run_trend
from almcheck.folder.periods.latest_run import latest
from almcheck.folder.periods.outputs import dated_name
from almcheck.folder.project import signature
from almcheck.model.messages import Message
from almcheck.model.results.reviews import Study, Trend
from almcheck.pack import references
from almcheck.report import study, trend
from almcheck.report.abridging import abridged
from almcheck.report.html_file import shown_section
from almcheck.report.layout import Layout
from almcheck.report.verdict import WORDS
from almcheck.web.saving import attempt, download, go
from almcheck.web.session import folder, session
from almcheck.web.shown import current
from almcheck.web.words import PageWords, language
from almcheck.workflows.reviews import Written

pages = Blueprint("history", __name__)


@pages.get("/history")
def overview() -> ResponseReturnValue:
    if not folder().started:
        return go("preparing.files")
    run = None
    titles = {}
    if latest(folder()):
        run, shown = current()
        titles = {section.id: section.title for section in shown.sections}
    return render_template("page/history.html", run=run, sections=titles, dates=len(dated_results(folder())))


@pages.route("/history/study", methods=["GET", "POST"])
def behaviour() -> ResponseReturnValue:
    """A POST puts the study's split for one head into the policy."""
    sources = [source for _, source in references.sources(folder().settings.history)]
    files = [path for source in sources for path in folder().files_of(source).values()]
    found, written = _answer(run_study, folder().alm.text, folder().rulebook_sha256, *map(signature, files))
    refusal = None
    if head := request.form.get("adopt", ""):
        refusal = attempt(lambda: adopt(folder(), found, head), Message("A split from the study"))
        if not refusal:
            return go("preparing.figures", saved=1, _anchor=f"policy:behaviour.{head}.approved.by")
    return _review(study, found, written, heads=proposed_heads(found), refusal=refusal)


@pages.get("/history/trend")
def limits() -> ResponseReturnValue:
    found, written = _answer(run_trend, *map(signature, dated_results(folder())))
    return _review(trend, found, written, heads=[], refusal=None)


def _answer(work: Callable[..., object], *rests_on: object) -> Any:
    """The work is done again only when something that it rests on has changed."""
    key = hashlib.sha256(repr((work.__name__, folder().root, language(), rests_on)).encode()).hexdigest()
    return session.answer(key, work, folder().afresh(), session.scratch / key, language())


def _review(report: ModuleType, found: Study | Trend, written: Written, **context: Any) -> ResponseReturnValue:
    """`report` is the module that gives the review's cover and sections."""
    files = {path.name: path for path in written.written}
    if name := request.args.get("file"):
        return download(files[name], dated_name(name, found.as_of)) if name in files else abort(404)
    shown = abridged(found)
    results = shown.as_results()
    cover = report.cover(shown)
    layout = Layout(cover.unit, PageWords.of(results, language()), {}, None, lambda _: None)
    sections = [section for section in report.sections(shown) if not section.workbook_only]
    return render_template(
        "page/review.html",
        cover=cover,
        status=results.verdict,
        sections=[(section.title, shown_section(section, layout)) for section in sections],
        words=layout.words,
        files=files,
        notices=written.notices,
        statuses=WORDS,
        **context,
    )
