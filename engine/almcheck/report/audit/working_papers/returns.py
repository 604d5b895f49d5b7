"""The paper on the returns: the statements as they were worked out again, and each filed one beside its own."""

from collections.abc import Iterator
from dataclasses import replace

from almcheck.model.messages import Message
from almcheck.model.results import Results
from almcheck.model.results.audit import AuditFile
from almcheck.report.audit.working_papers.index import RETURNS, paper_of_worksheet, worksheets_re_performed
from almcheck.report.audit.working_papers.references import table_of_checks
from almcheck.report.labels import qualified
from almcheck.report.sections import capital, duration, filed, liquidity, rates, worksheets
from almcheck.report.table import Section


def sections(file: AuditFile) -> list[Section]:
    results = file.results
    of_filed = filed.sections(results)
    if of_filed:
        says = Message("Each filed return was added up again. The sheets that follow set it beside the re-performance.")
    else:
        says = Message("No filed return was given, so none was compared with the re-performance.")
    tests = Section("returns", RETURNS.title, paragraphs=[says], tables=[table_of_checks(file, RETURNS)])
    return [tests, *(part for section in of_filed for part in _table_to_a_sheet(section)), *_statements(results)]


def _table_to_a_sheet(section: Section) -> Iterator[Section]:
    """Tables on one sheet share its columns, and those of a filed return are too unlike for that."""
    tables = [table for table in section.tables if table.rows]
    yield replace(section, tables=tables[:1])
    for table in tables[1:]:
        title = qualified(section.title, table.title or "")
        yield Section(section.id, title, tables=[replace(table, title=None)], sheet=section.sheet)


def _statements(results: Results) -> list[Section]:
    built = [section for part in (liquidity, rates, duration, capital) for section in part.sections(results)]
    own = [sheet.id for sheet in worksheets_re_performed(results) if paper_of_worksheet(sheet.id, results) == RETURNS]
    built += [section for section in worksheets.sections(results) if section.id.removeprefix("worksheet-") in own]
    return [replace(section, charts=()) for section in built if any(table.rows for table in section.tables)]
