"""The meeting's paper as the page lays it out. Its figures lead to their accounts, as those of a run do."""

from dataclasses import dataclass, replace

from almcheck.folder.alco.paper import Built
from almcheck.report.alco.extent import Extent
from almcheck.report.alco.outline import sections_of
from almcheck.report.alco.standing import Standing
from almcheck.report.alco.typeset import PageOne, layout_for, page_one
from almcheck.report.html_file import ShownSection, shown_section
from almcheck.report.layout import Layout
from almcheck.report.table import Section
from almcheck.web.figures_shown import ShownResults
from almcheck.web.words import language

# A screen has more room than six pages have.
_EXTENT = Extent(12)


@dataclass(frozen=True)
class ShownPaper:
    page_one: PageOne
    sections: list[ShownSection]
    layout: Layout


class TracedPaper:
    """The paper's results, among whose figures the paper's own have addresses too."""

    def __init__(self, built: Built) -> None:
        self.standing = Standing(built.meeting)
        self.shown = ShownResults(built.meeting.results.model_copy(deep=True))
        self.sections = [self._addressed(section) for section in sections_of(self.standing, _EXTENT)]

    def _addressed(self, section: Section) -> Section:
        address = self.shown.catalogue.addressed_table
        tables = [address(table, f"paper.{section.id}.{number}") for number, table in enumerate(section.tables, 1)]
        return replace(section, tables=tables)


# At most one entry, by the hash of the meeting.
_latest: dict[str, TracedPaper] = {}


def traced_paper(built: Built) -> TracedPaper:
    traced = _latest.get(built.sha256)
    if not traced:
        _latest.clear()
        traced = _latest[built.sha256] = TracedPaper(built)
    return traced


def paper_shown(built: Built) -> ShownPaper:
    traced = traced_paper(built)
    layout = traced.shown.layout(has_files=built.has_its_files)
    first = page_one(traced.standing, layout_for(traced.standing, language()), _EXTENT)
    return ShownPaper(first, [shown_section(section, layout) for section in traced.sections], layout)
