"""History: the study of behaviour and the trend, beside the back-test and the income simulation of the latest run."""

import hashlib
from typing import Any

from flask import Blueprint, abort, render_template, request
from flask.typing import ResponseReturnValue

from almcheck.folder.history import adopt, dated_results, followed, proposed_heads, studied
from almcheck.folder.project import signature
from almcheck.folder.runs import latest
from almcheck.pack import references
from almcheck.report import study, trend
from almcheck.report.abridging import abridged
from almcheck.report.glossary import Glossary
from almcheck.report.html_file import shown_section
from almcheck.report.layout import Layout
from almcheck.report.verdict import WORDS
from almcheck.web.desk import desk, folder
from almcheck.web.saving import attempt, download, go
from almcheck.web.shown import current
from almcheck.web.words import language

pages = Blueprint("history", __name__)


@pages.get("/history")
def overview() -> ResponseReturnValue:
    if not folder().started:
        return go("preparing.files")
    run, shown = current() if latest(folder()) else (None, None)
    sections = {one.id: one.title for one in shown.sections} if shown else {}
    return render_template("page/history.html", run=run, sections=sections, dates=len(dated_results(folder())))


@pages.route("/history/study", methods=["GET", "POST"])
def behaviour() -> ResponseReturnValue:
    read = [
        path for _, one in references.sources(folder().settings.history) for path in folder().files_of(one).values()
    ]
    found, written = _answer(studied, folder().alm.text, folder().rulebook_sha256, *map(signature, read))
    refusal = None
    if (head := request.form.get("adopt", "")) and not (refusal := attempt(lambda: adopt(folder(), found, head))):
        return go("preparing.figures", saved=1, _anchor=f"policy:behaviour.{head}.approved.by")
    return _review(study, found, written, heads=proposed_heads(found), refusal=refusal)


@pages.get("/history/trend")
def limits() -> ResponseReturnValue:
    found, written = _answer(followed, *map(signature, dated_results(folder())))
    return _review(trend, found, written, heads=[], refusal=None)


def _answer(work: Any, *rests_on: object) -> Any:
    key = hashlib.sha256(repr((work.__name__, language(), rests_on)).encode()).hexdigest()
    return desk.answer(key, work, desk.root, desk.scratch / key, language())


def _review(kind: Any, found: Any, written: Any, **context: Any) -> ResponseReturnValue:
    files = {path.name: path for path in written.written}
    if name := request.args.get("file"):
        return download(files[name]) if name in files else abort(404)
    cover = kind.cover(shown := abridged(found))
    layout = Layout(cover.unit, Glossary(shown.as_results(), language()), {}, None, lambda _: None)
    sections = [shown_section(one, layout) for one in kind.sections(shown) if not one.workbook_only]
    context |= {"cover": cover, "status": shown.as_results().verdict, "sections": sections, "words": layout.words}
    return render_template("page/review.html", files=files, notices=written.notices, statuses=WORDS, **context)
