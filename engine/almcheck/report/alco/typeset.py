"""Turns the paper's parts into the text that is set, in the reader's language."""

from dataclasses import dataclass, replace

from almcheck.model.messages import Message, Text
from almcheck.model.wording import long_date
from almcheck.report import verdict
from almcheck.report.alco.columns import AMBER
from almcheck.report.alco.extent import WHOLE, Extent, clipped
from almcheck.report.alco.outline import sections_of
from almcheck.report.alco.parts import decisions, opening
from almcheck.report.alco.parts.opening import KeyFigure
from almcheck.report.alco.standing import Standing
from almcheck.report.figures import inert
from almcheck.report.html_file import ShownSection, shown_section
from almcheck.report.layout import Layout, ShownCell, ShownTable, Words
from almcheck.report.plain_words import plain_words
from almcheck.report.table import Cell, Column, Value, cell_of

_LONGEST_NOTICE = 300


@dataclass
class PaperLayout(Layout):
    """Six pages have no room for two languages, so only the headings of sections have both. Long labels are cut."""

    extent: Extent = WHOLE

    def words(self, english: str) -> Words:
        both = self.in_both(english)
        return Words(clipped(both.hi or both.en, self.extent.longest_name))

    def in_both(self, english: str) -> Words:
        # A plain string is the user's own, and is not translated.
        return super().words(english) if isinstance(english, Text) else Words(inert(english))

    def cell(self, given: Value | Cell, column: Column) -> ShownCell:
        shown = super().cell(given, column)
        if shown.kind == "code":
            shown.en = clipped(shown.en, self.extent.longest_name // 2)
        if cell_of(given).value is AMBER:
            shown.status = "flag"
        return shown


@dataclass
class PageOne:
    title: Words
    name: str
    dated: str
    notice: str
    tone: str
    headline: str
    tally: str
    cautions: list[str]
    key_figures: list[KeyFigure]
    decisions: ShownTable


def layout_for(standing: Standing, lang: str) -> PaperLayout:
    return PaperLayout(standing.unit, plain_words(standing.results, lang), {}, None)


def page_one(standing: Standing, layout: PaperLayout, extent: Extent) -> PageOne:
    results = standing.results
    layout = replace(layout, extent=extent)
    dated = Message("As of {day}", day=long_date(results.as_of))
    if standing.last:
        last = long_date(standing.last.as_of)
        dated = Message("As of {day}, beside {last}", day=long_date(results.as_of), last=last)

    return PageOne(
        title=layout.in_both(opening.TITLE),
        name=clipped(inert(results.name), extent.longest_name),
        dated=layout.say(dated),
        notice=clipped(inert(results.notice or ""), _LONGEST_NOTICE),
        tone=verdict.tone(results),
        headline=layout.say(verdict.headline(results)),
        tally=layout.say(opening.tally(standing)),
        cautions=[layout.say(caution) for caution in opening.cautions(standing, extent)],
        key_figures=[
            KeyFigure(layout.say(label), layout.say(figure), tone)
            for label, figure, tone in opening.key_figures(standing)
        ],
        decisions=layout.table(decisions.table(standing, extent)),
    )


def later_pages(standing: Standing, layout: PaperLayout, extent: Extent) -> list[ShownSection]:
    layout = replace(layout, extent=extent)
    return [
        replace(shown_section(section, layout), title=layout.in_both(section.title))
        for section in sections_of(standing, extent)
    ]
