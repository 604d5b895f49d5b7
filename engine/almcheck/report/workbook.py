"""statements.xlsx: a summary, then a sheet for each section. `formats` and `review_files` call this."""

import re
from collections.abc import Sequence
from datetime import datetime, time
from io import BytesIO

import xlsxwriter

from almcheck.model.messages import Message
from almcheck.model.results import Results
from almcheck.model.wording import long_date
from almcheck.report import front, verdict
from almcheck.report.figures import Unit, rule_numbers
from almcheck.report.glossary import Glossary
from almcheck.report.presentation import Look
from almcheck.report.sheet import Sheet, Styles
from almcheck.report.table import Cell, Column, Row, Section, Table

_LONGEST_NAME = 31
# Excel allows none of these in a sheet's name, and spaces are run together.
_NOT_IN_A_NAME = re.compile(r"[\[\]:*?/\\'\s]+")


def to_workbook(results: Results, sections: Sequence[Section], look: Look, cover: front.Cover | None = None) -> bytes:
    cover = cover or front.cover(results)
    glossary = Glossary.of(results, look.lang)
    return write_sections(results, [_summary(results, cover), *sections], cover.title, glossary, cover.unit)


def write_sections(results: Results, sections: Sequence[Section], title: str, glossary: Glossary, unit: Unit) -> bytes:
    written = BytesIO()
    book = xlsxwriter.Workbook(written, {"in_memory": True})
    # Dated by the return and not by the clock, so that the same results give the same bytes.
    book.set_properties({"title": title, "created": datetime.combine(results.as_of, time())})
    styles = Styles(book)
    banner: list[str] = [Message("{name}, as of {day}", name=results.name, day=long_date(results.as_of))]
    if results.notice:
        banner.append(results.notice)
    for name, members in _by_sheet(sections).items():
        sheet = Sheet(book.add_worksheet(name), styles, unit, glossary, rule_numbers(results))
        sheet.write(banner, members)
        for bookmark, row in sheet.bookmarks.items():
            book.define_name(bookmark, f"='{name}'!$A${row + 1}")
    book.close()
    return written.getvalue()


def has_content(section: Section) -> bool:
    return bool(section.paragraphs) or any(table.rows or table.paragraphs for table in section.tables)


def _by_sheet(sections: Sequence[Section]) -> dict[str, list[Section]]:
    """Sheets are named in English. Excel ignores case in a name, so names that differ only in case share a sheet."""
    sheets: dict[str, list[Section]] = {}
    first_spellings: dict[str, str] = {}
    for section in sections:
        if has_content(section):
            name = _NOT_IN_A_NAME.sub(" ", section.sheet or section.title)[:_LONGEST_NAME].strip()
            name = first_spellings.setdefault(name.lower(), name)
            sheets.setdefault(name, []).append(section)
    return sheets


def _summary(results: Results, cover: front.Cover) -> Section:
    rulebook = results.rulebook
    facts: list[tuple[str, Cell]] = [
        (Message("Verdict"), Cell(cover.headline, alert=results.verdict == "breach")),
        (Message("Checks"), Cell(verdict.tally(results), is_prose=True)),
        *((Message("Warning"), Cell(warning, alert=True, is_prose=True)) for warning in verdict.warnings(results)),
        (Message("Rulebook"), Cell(f"{rulebook.title} ({rulebook.id})")),
        (Message("Source"), Cell(rulebook.source)),
        ("SHA-256", Cell(rulebook.sha256)),
        *front.key_figures(results),
        *((Message("Caveat"), Cell(caveat, is_prose=True)) for caveat in front.caveats(results, cover)),
        (Message("Version"), Cell(f"almcheck {results.almcheck}")),
    ]
    table = Table(
        [Column(Message("Item"), width=2.2), Column(Message("Particulars"), width=8)], [Row(fact) for fact in facts]
    )
    return Section("summary", cover.title, tables=[table], sheet="Summary")
