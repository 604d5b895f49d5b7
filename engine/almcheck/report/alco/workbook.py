"""alco-tables.xlsx: every table of the paper in full, and each scenario's ladder by the day."""

from datetime import timedelta

from almcheck.model.messages import Message
from almcheck.model.results.alco import Meeting
from almcheck.report import verdict
from almcheck.report.alco.extent import WHOLE
from almcheck.report.alco.outline import sections_of
from almcheck.report.alco.parts import decisions, opening
from almcheck.report.alco.standing import Standing, base_first
from almcheck.report.plain_words import plain_words
from almcheck.report.table import Cell, Column, Row, Section, Table
from almcheck.report.workbook import write_sections

_BY_DAY = (
    Column(Message("Scenario"), width=4),
    Column(Message("Day"), "count", 0.5),
    Column(Message("Date"), "date"),
    Column(Message("Inflows"), "money"),
    Column(Message("Outflows"), "money"),
    Column(Message("Running total"), "money"),
    Column(Message("Contingency funding"), "money"),
    Column(Message("Running total with the plan"), "money"),
)


def to_tables(meeting: Meeting, lang: str) -> bytes:
    standing = Standing(meeting)
    headline = Message("{clause}.", clause=verdict.headline(meeting.results))
    summary = Section(
        "summary",
        opening.TITLE,
        paragraphs=[headline, opening.tally(standing), *opening.cautions(standing, WHOLE)],
        tables=[decisions.table(standing, WHOLE)],
        sheet="Summary",
    )
    sections = [summary, *sections_of(standing, WHOLE), _daily_ladders(standing)]
    return write_sections(meeting.results, sections, opening.TITLE, plain_words(meeting.results, lang), standing.unit)


def _daily_ladders(standing: Standing) -> Section:
    """One long table, which a filter or a pivot table can take apart."""
    rows = []
    for _, horizon in base_first(standing.horizons):
        alone = horizon.running()
        funded = horizon.running(with_funding=True)
        for index, funding in enumerate(horizon.funding):
            day = index + 1
            cells = [horizon.title, day, standing.results.as_of + timedelta(day)]
            flows = [horizon.inflows[index], horizon.outflows[index], Cell(alone[index], alert=alone[index] < 0)]
            rows.append(Row([*cells, *flows, funding, Cell(funded[index], alert=funded[index] < 0)]))
    says = [Message("Where something is not known, amounts are at their worst.")] if rows else []
    title = Message("Each scenario, day by day")
    return Section("by-day", title, paragraphs=says, tables=[Table(_BY_DAY, rows)], sheet="Daily ladders")
