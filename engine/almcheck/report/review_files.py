"""Makes the files of a study or a trend, in the same formats as a check's. Their workflows call this."""

from collections.abc import Callable, Iterable, Sequence
from contextlib import nullcontext
from typing import TypeVar

from almcheck.model.messages import Message
from almcheck.model.results import Results
from almcheck.model.results.reviews import Review
from almcheck.report.abridging import abridged
from almcheck.report.formats import FORMATS, Look, Rendered, known_formats, make_files
from almcheck.report.front import Cover
from almcheck.report.html_file import Pages
from almcheck.report.json_file import as_json
from almcheck.report.pdf_file import press
from almcheck.report.table import Column, Row, Section, Table
from almcheck.report.verdict import every_check
from almcheck.report.workbook import to_workbook

_Review = TypeVar("_Review", bound=Review)


def render_review(
    review: _Review,
    stem: str,
    cover_of: Callable[[_Review], Cover],
    build: Callable[[_Review], Sequence[Section]],
    formats: Iterable[str],
    look: Look,
) -> Rendered:
    """Each file is named `stem`, with its format's ending. `build` gives the review's own sections."""
    wanted = known_formats(formats)
    shown = abridged(review)
    results = shown.as_results()
    sections = [_findings(results), *build(shown)]
    cover = cover_of(shown)
    pages = Pages(results, sections, look, cover)
    makers: dict[str, Callable[[], bytes]] = {
        "html": lambda: pages.for_screen().encode(),
        "xlsx": lambda: to_workbook(results, sections, look, cover),
        "json": lambda: as_json(review.model_dump(warnings=False)),
    }
    with press(archival=False) if "pdf" in wanted else nullcontext() as print_page:
        pdf = print_page(pages.for_paper()) if print_page else None
        return make_files(wanted, makers, pdf, {name: f"{stem}.{name}" for name in FORMATS})


def _findings(results: Results) -> Section:
    columns = [
        Column(Message("Verdict"), "status", 1.3),
        Column(Message("Finding"), width=8, is_prose=True),
        Column(Message("Source")),
        Column(Message("Id"), "code", 3),
    ]
    checks = every_check(results)
    rows = [Row([check.verdict, check.message, check.citation, check.id]) for check in checks]
    return Section("findings", Message("Findings"), tables=[Table(columns, rows)], workbook_only=True)
