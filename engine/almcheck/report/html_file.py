"""The report as one self-contained page: for a browser, or for WeasyPrint to put on paper."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

from markupsafe import Markup

from almcheck.model.results import Results
from almcheck.model.results.base import Check
from almcheck.model.wording import long_date, unbroken
from almcheck.report import front, verdict
from almcheck.report.body import arranged, in_prose
from almcheck.report.charts import draw
from almcheck.report.drawing import Drawing
from almcheck.report.drill_down import DrillDown
from almcheck.report.figures import inert, rule_numbers
from almcheck.report.fonts import font_faces
from almcheck.report.glossary import Glossary
from almcheck.report.layout import Layout, ShownTable, Words
from almcheck.report.logo import logo_address
from almcheck.report.page_one import PageOne, cautions, page_one
from almcheck.report.presentation import Look
from almcheck.report.prose import message_of
from almcheck.report.sections.checks import use_of_limits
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
    # Its number, if it is an annex.
    annex: int = 0


class Pages:
    """Templates see only the plain text and numbers that are handed to them here."""

    def __init__(
        self, results: Results, sections: Sequence[Section], look: Look, cover: front.Cover | None = None
    ) -> None:
        self._results = results
        self._sections = [section for section in sections if not section.workbook_only]
        self._look = look
        # A study or a trend brings its own cover and order, and its findings are told on page one alone.
        self._is_review = cover is not None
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
        if self._is_review:
            first, sections = PageOne(cautions(self._results), self._cover.findings), self._sections
        else:
            first = page_one(self._results, layout)
            sections = arranged(self._results, self._sections, self._unit, with_chart=not first.chart)
        unprinted = [] if drill_down else [one for one in sections if one.unprinted]
        context = self._front(layout, first) | {
            "sections": list(_numbered([one for one in sections if drill_down or not one.unprinted], layout)),
            "unprinted": [inert(one.title) for one in unprinted],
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

    def _front(self, layout: Layout, first: PageOne) -> dict[str, object]:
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
            "page_one": {
                "cautions": [inert(one) for one in first.cautions],
                "breaches": first.breaches,
                "findings": [_finding(check, layout) for check in first.findings],
                "more": first.more,
                "untested": [inert(one) for one in first.untested],
                "chart": first.chart and draw(first.chart, self._unit),
            },
            "limits_chart": draw(chart, self._unit) if (chart := use_of_limits(results)) else None,
            "key_figures": [
                (layout.words(label), layout.cell(cell, Column("")).en) for label, cell in front.key_figures(results)
            ],
        }


def _numbered(sections: Sequence[Section], layout: Layout) -> Iterator[ShownSection]:
    """One that the PDF leaves out shares the number before it, so that both formats number alike."""
    number, annex = 0, layout.words("Annex")
    for section in sections:
        # A worksheet's chart only repeats some of its figures.
        charts = () if section.id.startswith("worksheet-") and not layout.drill_down else section.charts
        one = shown_section(in_prose(replace(section, charts=charts), layout.unit), layout)
        if section.annex:
            one.new_page |= not number
            one.annex = number = number + (not section.unprinted)
            hindi = one.title.hi and f"{annex.hi} {number}: {one.title.hi}"
            one.title = Words(f"{annex.en} {number}: {one.title.en}", hindi)
        yield one


def shown_section(section: Section, layout: Layout) -> ShownSection:
    kept = (one for one in section.tables if not one.workbook_only and (one.rows or one.paragraphs or one.working))
    tables = [layout.table(one) for one in kept]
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
        "message": layout.cell(Cell(message_of(check, layout.unit), detail=detail_of(check)), Column("")),
        "citation": inert(check.citation),
    }


def _css_string(text: str) -> Markup:
    escaped = "".join(char if char.isalnum() or not char.isascii() else f"\\{ord(char):06x} " for char in text)
    return Markup(f'"{escaped}"')
