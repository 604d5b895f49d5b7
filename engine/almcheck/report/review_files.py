"""The files of a study or a trend, drawn as a check's are."""

from collections.abc import Callable, Iterable, Sequence
from contextlib import nullcontext
from typing import TypeVar

from almcheck.model.results.reviews import Review
from almcheck.report.abridging import abridged
from almcheck.report.formats import FORMATS, Look, Rendered, known_formats
from almcheck.report.front import Cover
from almcheck.report.html_file import Pages
from almcheck.report.json_file import as_json
from almcheck.report.pdf_file import NoPango, press
from almcheck.report.table import Column, Row, Section, Table
from almcheck.report.verdict import findings
from almcheck.report.workbook import to_workbook

R = TypeVar("R", bound=Review)


def render_review(
    review: R,
    stem: str,
    cover_of: Callable[[R], Cover],
    build: Callable[[R], Sequence[Section]],
    formats: Iterable[str],
    look: Look,
) -> Rendered:
    """Each file is named `stem`, with its format's ending."""
    wanted, rendered, shown = known_formats(formats), Rendered(), abridged(review)
    results, sections = shown.as_results(), [_findings(shown), *build(shown)]
    cover = cover_of(shown)
    pages = Pages(results, sections, look, cover)
    makers: dict[str, Callable[[], bytes]] = {
        "html": lambda: pages.for_screen().encode(),
        "xlsx": lambda: to_workbook(results, sections, look, cover),
        "json": lambda: as_json(review.model_dump(warnings=False)),
    }
    with press(archival=False) if "pdf" in wanted else nullcontext() as print_page:
        pdf = print_page(pages.for_paper()) if print_page else None
        made = {name: make() for name, make in makers.items() if name in wanted}
        try:
            made |= {"pdf": pdf.result()} if pdf else {}
        except NoPango as missing:
            rendered.notices.append(str(missing))
    rendered.files = {f"{stem}.{name}": made[name] for name in FORMATS if name in made}
    return rendered


def _findings(review: Review) -> Section:
    checks = findings(review.as_results()) + [one for one in review.checks if one.status == "pass"]
    columns = [Column("Verdict", "status", 1.3), Column("Finding", width=8), Column("Source"), Column("Id", "code", 3)]
    rows = [Row([one.status, one.message, one.citation, one.id]) for one in checks]
    return Section("findings", "Findings", tables=[Table(columns, rows)], workbook_only=True)
