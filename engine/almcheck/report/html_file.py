"""The report as one self-contained page: for a browser, or for WeasyPrint to put on paper.

Besides the values in docs/details/outputs.md, a template is given two functions for its own fixed English:
`say("As of {day}", day=as_of)` gives a sentence in the reader's language, and `words("Contents")` a label in both.
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

from markupsafe import Markup

from almcheck.model.messages import Message, RulebookWords
from almcheck.model.results import Results
from almcheck.model.results.base import Check
from almcheck.model.wording import long_date, unbroken
from almcheck.report import front, verdict
from almcheck.report.body import arranged, in_prose
from almcheck.report.charts import draw
from almcheck.report.counts import tally_in_two
from almcheck.report.drawing import Drawing
from almcheck.report.drill_down import DrillDown
from almcheck.report.figures import inert, rule_numbers
from almcheck.report.fonts import font_faces
from almcheck.report.glossary import Glossary
from almcheck.report.layout import Layout, ShownTable, Words
from almcheck.report.logo import logo_address
from almcheck.report.page_one import PageOne, cautions, page_one
from almcheck.report.plain_words import plain_words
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
        self._glossary = plain_words(results, look.lang)
        self._templates = Templates(look.templates)
        self._logo = logo_address(look.logo) if look.logo else None

    def for_screen(self) -> str:
        # What opens behind a figure is for tracing it, and so has the exact sentences, with their ids and keys.
        return self._page(DrillDown(self._results, self._unit, Glossary.of(self._results, self._look.lang)))

    def for_paper(self) -> str:
        return self._page(None)

    def _page(self, drill_down: DrillDown | None) -> str:
        layout = Layout(self._unit, self._glossary, rule_numbers(self._results), drill_down)
        if self._is_review:
            first_page = PageOne(cautions(self._results), self._cover.findings)
            sections = self._sections
        else:
            first_page = page_one(self._results, layout)
            sections = arranged(self._results, self._sections, self._unit, with_chart=not first_page.chart)
        unprinted = []
        if layout.is_for_paper:
            unprinted = [section for section in sections if section.unprinted]
            sections = [section for section in sections if not section.unprinted]
        context = self._front(layout, first_page) | {
            "sections": list(_numbered(sections, layout)),
            "unprinted": [inert(layout.glossary.label(section.title)) for section in unprinted],
            "paper": layout.is_for_paper,
            "archival": self._look.archival,
            "lang": self._look.lang,
            "logo": self._logo,
            "fonts": _FONTS_GO_HERE,
            # These are lambdas so that a lender's template cannot reach the layout through them.
            "words": lambda english: layout.words(english),
            "say": lambda template, /, **values: layout.say(RulebookWords(template, **values)),
            "css_string": css_string,
        }
        # Only now has every cell added its detail.
        context["drill_down"] = drill_down.data() if drill_down else None
        page = self._templates.render("report.html", context)
        if layout.is_for_paper:
            page = unbroken(page.translate(_SPELT))
        return page.replace(_FONTS_GO_HERE, font_faces(page), 1)

    def _front(self, layout: Layout, first_page: PageOne) -> dict[str, object]:
        results = self._results
        rulebook = results.rulebook
        limits_chart = use_of_limits(results)
        of_limits, of_the_rest = tally_in_two(results)
        return {
            "title": layout.words(self._cover.title),
            "name": inert(results.name),
            "as_of": str(long_date(results.as_of)),
            "as_of_translated": layout.say(long_date(results.as_of)),
            "as_of_iso": results.as_of.isoformat(),
            "notice": inert(results.notice or ""),
            "version": inert(results.almcheck),
            "rulebook": {
                "title": layout.words(rulebook.title),
                "shipped": rulebook.shipped,
                "id": inert(rulebook.id),
                "source": layout.say(rulebook.source),
                "sha256": inert(rulebook.sha256),
            },
            "verdict": results.verdict if self._is_review and results.checks else verdict.tone(results),
            "headline": layout.words(self._cover.headline),
            "tally": layout.say(verdict.tally(results)),
            "tally_of_limits": layout.say(of_limits),
            "tally_of_the_rest": layout.say(of_the_rest),
            "warnings": [layout.say(warning) for warning in verdict.warnings(results)],
            "caveats": [layout.say(caveat) for caveat in front.caveats(results, self._cover)],
            "findings": [_finding(check, layout) for check in self._cover.findings],
            "page_one": _shown_page_one(first_page, layout),
            "limits_chart": draw(limits_chart, self._unit) if limits_chart else None,
            "key_figures": [
                (layout.words(label), layout.cell(cell, Column("")).en) for label, cell in front.key_figures(results)
            ],
        }


def _numbered(sections: Sequence[Section], layout: Layout) -> Iterator[ShownSection]:
    """Numbers the annexes. One that the PDF leaves out shares the number before it, so that both formats agree."""
    number = 0
    annex = layout.words(Message("Annex"))
    for section in sections:
        if layout.is_for_paper and section.id.startswith("worksheet-"):
            # A worksheet's chart only repeats some of its figures.
            section = replace(section, charts=())
        laid_out = shown_section(in_prose(section, layout.unit), layout)
        if section.annex:
            if number == 0:
                laid_out.new_page = True
            if not section.unprinted:
                number += 1
            title = laid_out.title
            hindi = f"{annex.hi} {number}: {title.hi}" if title.hi else ""
            laid_out.title = Words(f"{annex.en} {number}: {title.en}", hindi)
            laid_out.annex = number
        yield laid_out


def shown_section(section: Section, layout: Layout) -> ShownSection:
    """Empty tables, and those for the workbook alone, are left out."""
    tables = []
    for table in section.tables:
        if not table.workbook_only and (table.rows or table.paragraphs or table.working):
            laid_out = layout.table(table)
            tables.append((laid_out, tabbed(laid_out) if layout.is_for_paper else None))
    return ShownSection(
        section.id,
        layout.words(section.title),
        layout.say(section.citation),
        [layout.say(paragraph) for paragraph in section.paragraphs],
        [layout.linked(draw(chart, layout.unit)) for chart in section.charts],
        tables,
        section.new_page,
    )


def _shown_page_one(page: PageOne, layout: Layout) -> dict[str, object]:
    return {
        "cautions": [layout.say(caution) for caution in page.cautions],
        "breaches": page.breaches,
        "findings": [_finding(check, layout) for check in page.findings],
        "more": layout.say(page.more),
        "not_tested": [(layout.words(heading), layout.say(which)) for heading, which in page.untested],
        # The same as whole lines, which lenders' own templates may use.
        "untested": [f"{heading}: {layout.say(which)}" for heading, which in page.untested],
        "chart": draw(page.chart, layout.unit) if page.chart else None,
    }


def _finding(check: Check, layout: Layout) -> dict[str, object]:
    message = Cell(message_of(check, layout.unit), detail=detail_of(check), is_prose=True)
    return {
        "status": layout.cell(check.status, Column("", "status")),
        "message": layout.cell(message, Column("")),
        "citation": layout.say(check.citation),
    }


def css_string(text: str) -> Markup:
    """Text as a quoted string of CSS, in which no character can end the string or the style."""
    escaped = "".join(char if char.isalnum() or not char.isascii() else f"\\{ord(char):06x} " for char in text)
    return Markup(f'"{escaped}"')
