"""The report as one self-contained page: for a browser, or for WeasyPrint to put on paper."""

from collections.abc import Sequence
from dataclasses import dataclass

from markupsafe import Markup

from almcheck.model.results import Results
from almcheck.model.results.base import Check
from almcheck.model.wording import long_date, unbroken
from almcheck.report import front, verdict
from almcheck.report.charts import draw
from almcheck.report.drawing import Drawing
from almcheck.report.drill_down import DrillDown
from almcheck.report.figures import inert, rule_numbers
from almcheck.report.fonts import font_faces
from almcheck.report.glossary import Glossary
from almcheck.report.layout import Layout, ShownTable, Words
from almcheck.report.logo import logo_address
from almcheck.report.presentation import Look
from almcheck.report.sections.checks import every_limit, use_of_limits
from almcheck.report.sections.findings import detail_of
from almcheck.report.tab_stops import Tabbed, tabbed
from almcheck.report.table import Cell, Column, Section
from almcheck.report.templating import Templates

_FONTS_GO_HERE = Markup("/*<fonts>*/")
# The packaged font has none of these, and a machine's own font would change the bytes of the PDF.
_SPELT = str.maketrans({"→": "-&gt;", "≤": "&lt;=", "≥": "&gt;="})


@dataclass
class ShownSection:
    id: str
    title: Words
    citation: str
    paragraphs: list[str]
    charts: list[Drawing]
    tables: list[tuple[ShownTable, Tabbed | None]]
    new_page: bool


class Pages:
    """Templates see only the plain text and numbers that are handed to them here."""

    def __init__(
        self, results: Results, sections: Sequence[Section], look: Look, cover: front.Cover | None = None
    ) -> None:
        self._results = results
        self._sections = [section for section in sections if not section.workbook_only]
        self._look = look
        self._cover = cover or front.cover(results)
        self._unit = self._cover.unit
        self._glossary = Glossary(results, look.lang)
        self._templates = Templates(look.templates)
        self._logo = logo_address(look.logo) if look.logo else None

    def for_screen(self) -> str:
        return self._page(DrillDown(self._results, self._unit))

    def for_paper(self) -> str:
        return self._page(None)

    def _page(self, drill_down: DrillDown | None) -> str:
        layout = Layout(self._unit, self._glossary, rule_numbers(self._results), drill_down)
        context = self._front(layout) | {
            "sections": [shown_section(section, layout) for section in self._sections],
            "paper": drill_down is None,
            "archival": self._look.archival,
            "lang": self._look.lang,
            "logo": self._logo,
            "fonts": _FONTS_GO_HERE,
            "words": lambda english: layout.words(english),
            "css_string": _css_string,
        }
        page = self._templates.render("report.html", context | {"drill_down": drill_down and drill_down.data()})
        if not drill_down:
            page = unbroken(page.translate(_SPELT))
        return page.replace(_FONTS_GO_HERE, font_faces(page), 1)

    def _front(self, layout: Layout) -> dict[str, object]:
        results, book = self._results, self._results.rulebook
        return {
            "title": layout.words(self._cover.title),
            "name": inert(results.name),
            "as_of": long_date(results.as_of),
            "as_of_iso": results.as_of.isoformat(),
            "notice": inert(results.notice or ""),
            "version": inert(results.almcheck),
            "rulebook": {
                "title": layout.words(book.title),
                "shipped": book.shipped,
                **{key: inert(getattr(book, key)) for key in ("id", "source", "sha256")},
            },
            "verdict": results.verdict if results.checks else "not_evaluated",
            "headline": layout.words(self._cover.headline),
            "tally": verdict.tally(results),
            "warnings": [inert(one) for one in verdict.warnings(results)],
            "caveats": [inert(one) for one in (*book.caveats, self._cover.scope)],
            "findings": [_finding(check, layout) for check in self._cover.findings],
            "limits": layout.table(table) if (table := every_limit(results)) else None,
            "limits_chart": draw(chart, self._unit) if (chart := use_of_limits(results)) else None,
            "key_figures": [
                (layout.words(label), layout.cell(cell, Column("")).en) for label, cell in front.key_figures(results)
            ],
        }


def shown_section(section: Section, layout: Layout) -> ShownSection:
    laid = [layout.table(one) for one in section.tables if not one.workbook_only]
    tables = [table for table in laid if table.rows or table.paragraphs]
    return ShownSection(
        section.id,
        layout.words(section.title),
        inert(section.citation or ""),
        [inert(one) for one in section.paragraphs],
        [draw(chart, layout.unit) for chart in section.charts],
        [(table, None if layout.drill_down or layout.link else tabbed(table)) for table in tables],
        section.new_page,
    )


def _finding(check: Check, layout: Layout) -> dict[str, object]:
    return {
        "status": layout.cell(check.status, Column("", "status")),
        "message": layout.cell(Cell(check.message, detail=detail_of(check)), Column("")),
        "citation": inert(check.citation),
    }


def _css_string(text: str) -> Markup:
    escaped = "".join(char if char.isalnum() or not char.isascii() else f"\\{ord(char):06x} " for char in text)
    return Markup(f'"{escaped}"')
