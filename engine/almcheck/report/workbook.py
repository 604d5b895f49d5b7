"""The workbook: a summary, then a sheet for each section."""

import re
from collections.abc import Sequence
from datetime import datetime, time
from io import BytesIO

import xlsxwriter

from almcheck.model.results import Results
from almcheck.model.wording import long_date
from almcheck.report import front, verdict
from almcheck.report.figures import rule_numbers
from almcheck.report.glossary import Glossary
from almcheck.report.presentation import Look
from almcheck.report.sheet import Sheet, Styles
from almcheck.report.table import Cell, Column, Row, Section, Table

_LONGEST_NAME = 31


def to_workbook(results: Results, sections: Sequence[Section], look: Look, cover: front.Cover | None = None) -> bytes:
    written, cover = BytesIO(), cover or front.cover(results)
    book = xlsxwriter.Workbook(written, {"in_memory": True})
    # Dated by the return and not by the clock, so that the same results give the same bytes.
    book.set_properties({"title": cover.title, "created": datetime.combine(results.as_of, time())})
    styles, glossary = Styles(book), Glossary(results, look.lang)
    banner = [f"{results.name}, as of {long_date(results.as_of)}", *filter(None, [results.notice])]
    for name, members in _by_sheet([_summary(results, cover), *sections]).items():
        sheet = Sheet(book.add_worksheet(name), styles, cover.unit, glossary, rule_numbers(results))
        sheet.write(banner, members)
    book.close()
    return written.getvalue()


def _by_sheet(sections: Sequence[Section]) -> dict[str, list[Section]]:
    sheets: dict[str, list[Section]] = {}
    spellings: dict[str, str] = {}
    for section in sections:
        if section.paragraphs or any(table.rows or table.paragraphs for table in section.tables):
            name = re.sub(r"[\[\]:*?/\\'\s]+", " ", section.sheet or section.title)[:_LONGEST_NAME].strip()
            sheets.setdefault(spellings.setdefault(name.lower(), name), []).append(section)
    return sheets


def _summary(results: Results, cover: front.Cover) -> Section:
    book = results.rulebook
    facts: list[tuple[str, Cell]] = [
        ("Verdict", Cell(cover.headline, alert=results.verdict == "breach")),
        ("Checks", Cell(verdict.tally(results))),
        *(("Warning", Cell(one, alert=True)) for one in verdict.warnings(results)),
        ("Rulebook", Cell(f"{book.title} ({book.id})")),
        ("Source", Cell(book.source)),
        ("SHA-256", Cell(book.sha256)),
        *front.key_figures(results),
        *(("Caveat", Cell(one)) for one in (*book.caveats, cover.scope)),
        ("Version", Cell(f"almcheck {results.almcheck}")),
    ]
    table = Table([Column("Item", width=2.2), Column("Particulars", width=8)], [Row(fact) for fact in facts])
    return Section("summary", cover.title, tables=[table], sheet="Summary")
