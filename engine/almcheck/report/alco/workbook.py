"""alco-tables.xlsx: every table of the paper in full, and each scenario's ladder by the day."""

from almcheck.model.messages import Message
from almcheck.model.results.alco import Meeting
from almcheck.report import verdict
from almcheck.report.alco.extent import WHOLE
from almcheck.report.alco.outline import sections_of
from almcheck.report.alco.parts import decisions, opening
from almcheck.report.alco.standing import Standing
from almcheck.report.plain_words import plain_words
from almcheck.report.sections import survival
from almcheck.report.sections.stresses import stress_sections
from almcheck.report.table import Section
from almcheck.report.workbook import write_sections

# The sections of the check's own report that the paper has no room for.
_IN_DETAIL = ("stressed-ladders", "stressed-headroom", "survival-in-detail", "daily-ladder")


def to_tables(meeting: Meeting, lang: str) -> bytes:
    standing = Standing(meeting)
    headline = Message("{clause}.", clause=verdict.headline(standing.results))
    summary = Section(
        "summary",
        opening.TITLE,
        paragraphs=[headline, opening.tally(standing), *opening.cautions(standing, WHOLE)],
        tables=[decisions.table(standing, WHOLE)],
        sheet="Summary",
    )
    of_the_report = [*stress_sections(standing.results, standing.scenarios), *survival.sections(standing.results)]
    in_detail = [section for section in of_the_report if section.id in _IN_DETAIL]
    sections = [summary, *sections_of(standing, WHOLE), *in_detail]
    return write_sections(standing.results, sections, opening.TITLE, plain_words(standing.results, lang), standing.unit)
