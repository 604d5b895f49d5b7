"""The order of the PDF and the HTML report: a short body for a committee, and then the annexes.

The workbook keeps the sections as they were built. `html_file` calls `arranged` to reorder them, and to add the brief
tables that only the body has.
"""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import takewhile

from almcheck.model.messages import Message, WithPageWording, sentences
from almcheck.model.results import Results
from almcheck.model.results.base import Check, Verdict
from almcheck.model.results.worksheets import Worksheet, WorksheetLine
from almcheck.model.wording import counted, listed
from almcheck.report.citations import Sources
from almcheck.report.figures import Unit
from almcheck.report.format_1 import worksheets_of
from almcheck.report.limits import limits_of
from almcheck.report.prose import in_unit, message_of, title_of
from almcheck.report.sections import responses
from almcheck.report.sections.checks import every_limit, is_clean_data, use_of_limits
from almcheck.report.sections.findings import detail_of, is_detailed, next_steps
from almcheck.report.sections.worksheet_table import figure_cell
from almcheck.report.table import Cell, Column, Row, Section, Table
from almcheck.report.tracing.steps import without_ids
from almcheck.report.verdict import findings, leading_findings

# The ids of the sections that stay in the body, and of those that close the annexes.
_MAIN = ("liquidity-profile", "survival", "rate-profile", "duration", "capital")
_BASIS = ("not-tested", "rules", "assumptions", "inputs")
# The body has its own tables of the checks and the responses.
_REPLACED = ("checks", "responses")
# The rows under the last heading of the liquidity statement.
_MISMATCH_ROWS = 5


def arranged(results: Results, sections: Sequence[Section], unit: Unit, *, with_chart: bool) -> list[Section]:
    """`with_chart` asks for the chart of the use of the limits, where page one had no room for it."""
    unplaced = {section.id: section for section in sections if section.id not in _REPLACED}
    if "liquidity" in unplaced:
        mismatches = _mismatches(unplaced["liquidity"])
        unplaced["liquidity-profile"] = replace(unplaced["liquidity-profile"], tables=[mismatches])
    limits = every_limit(results)
    chart = use_of_limits(results) if with_chart else None
    body = [
        Section("limits", Message("Every limit"), tables=[replace(limits, title=None)]) if limits else None,
        Section("use-of-limits", Message("Use of the limits"), charts=[chart]) if chart else None,
        unplaced.pop("early-warnings", None),
        unplaced.pop("own-rulebook", None),
        _findings(results, unit),
        _passes(results),
        _nothing_to_test(results),
        *(unplaced.pop(section_id, None) for section_id in _MAIN),
        _ratios(results, unit),
    ]
    annexes = [replace(section, annex=True) for section in _annexes(results, unplaced)]
    return [*filter(None, body), *annexes]


def in_prose(section: Section, unit: Unit) -> Section:
    """The section, with the amounts in its sentences given in the unit."""
    paragraphs = [in_unit(paragraph, unit) for paragraph in section.paragraphs]
    return replace(section, paragraphs=paragraphs, tables=[_table_in_unit(table, unit) for table in section.tables])


def _table_in_unit(table: Table, unit: Unit) -> Table:
    rows = []
    for row in table.rows:
        pairs = zip(table.columns, row.cells, strict=False)
        cells = [in_unit(cell, unit) if column.in_unit and isinstance(cell, str) else cell for column, cell in pairs]
        rows.append(replace(row, cells=cells))
    paragraphs = [in_unit(paragraph, unit) for paragraph in table.paragraphs]
    return replace(table, paragraphs=paragraphs, notes=[in_unit(note, unit) for note in table.notes], rows=rows)


def _annexes(results: Results, unplaced: dict[str, Section]) -> Iterator[Section]:
    """The forms and further results, then the workings, then what they all rest on."""
    placed_later = {"findings", *_BASIS, *(form.id for form in results.unprepared)}
    yield from (section for section in unplaced.values() if section.id not in placed_later)
    in_detail = unplaced["findings"].tables if "findings" in unplaced else ()
    detailed = [check for check in findings(results) if is_detailed(check)]
    workings = [
        replace(table, paragraphs=(), working=without_ids(check) or table.working)
        for table, check in zip(in_detail, detailed, strict=False)
        if table.working or table.rows
    ]
    if workings:
        yield Section("findings-worked", Message("Workings of the findings"), tables=workings)
    if results.unprepared:
        yield _unprepared(results)
    yield from (unplaced[section_id] for section_id in _BASIS if section_id in unplaced)


def _unprepared(results: Results) -> Section:
    rows = [Row([form.title, form.citation, listed(form.missing)]) for form in results.unprepared]
    columns = [
        Column(Message("Return"), width=5),
        Column(Message("Source"), width=4.5),
        Column(
            WithPageWording(Message("What alm.yaml lacks"), on_page=Message("What has not been given")), is_prose=True
        ),
    ]
    says = Message("These were not prepared, and no limit in them was tested.")
    return Section("unprepared", Message("Returns not prepared"), paragraphs=[says], tables=[Table(columns, rows)])


def _findings(results: Results, unit: Unit) -> Section | None:
    """Once management has answered any finding, every finding has a row of its own, with room for the answer."""
    is_answered = any(check.id in results.responses for check in findings(results))
    rows = []
    for check in findings(results) if is_answered else leading_findings(results):
        title = Cell(title_of(check), note=check.citation, detail=detail_of(check))
        finding = sentences(message_of(check, unit), *next_steps(check, unit))
        response = responses.cells(results, check) if is_answered else ()
        rows.append(Row([check.status, title, finding, *response]))
    if not rows:
        return None
    columns = [
        Column(Message("Verdict"), "status", 1.4),
        Column(Message("Check"), width=4.4),
        Column(Message("Finding"), width=5.5 if is_answered else 11, is_prose=True),
    ]
    if is_answered:
        columns += [replace(column, group=responses.TITLE) for column in responses.COLUMNS]
        note = responses.caution(results)
    else:
        note = Message("No response from management is recorded.")
    return Section("findings", Message("Findings"), tables=[Table(columns, rows, notes=[note], longest=len(rows))])


def _passes(results: Results) -> Section | None:
    passed = _other_than_limits(results, "pass")
    if not passed:
        return None
    note = Message("The workbook and the HTML report give what each pass found, and its working.")
    of_the_data = Message(
        "{checks} of the data passed, which the workbook and the HTML report list.",
        checks=counted(sum(map(is_clean_data, passed)), "check"),
    )
    return Section("checks", Message("Other checks that passed"), tables=[_titles(passed, note, of_the_data)])


def _nothing_to_test(results: Results) -> Section | None:
    untested = _other_than_limits(results, "nothing_to_test")
    if not untested:
        return None
    note = Message("The files have nothing that could fail these checks, so they are not counted as passes.")
    of_the_data = Message(
        "{checks} of the data had nothing to test, which the workbook and the HTML report list.",
        checks=counted(sum(map(is_clean_data, untested)), "check"),
    )
    table = _titles(untested, note, of_the_data)
    return Section("nothing-to-test", Message("Checks with nothing to test"), tables=[table])


def _other_than_limits(results: Results, verdict: Verdict) -> list[Check]:
    limit_ids = {check.id for check in limits_of(results)}
    return [check for check in results.checks if check.verdict == verdict and check.id not in limit_ids]


def _titles(checks: Sequence[Check], note: str, for_unprinted: str) -> Table:
    """The checks of the data come last, and the PDF only counts them."""
    of_the_data = [check for check in checks if is_clean_data(check)]
    others = [check for check in checks if not is_clean_data(check)]
    sources = Sources(others or checks)
    rows = [*_two_abreast(others, sources, unprinted=False), *_two_abreast(of_the_data, sources, unprinted=True)]
    return Table(
        [Column(Message("Check"), width=6), Column(Message("Source"), width=5)] * 2,
        rows,
        notes=[sentences(note, *sources.notes)],
        longest=len(rows),
        for_unprinted=for_unprinted,
    )


def _two_abreast(checks: Sequence[Check], sources: Sources, *, unprinted: bool) -> Iterator[Row]:
    """The first half runs down the left of the table, and the second half down the right."""
    half = (len(checks) + 1) // 2
    for index in range(half):
        cells: list[Cell | str] = []
        for check in checks[index::half]:
            cells += [Cell(title_of(check), detail=detail_of(check)), sources.of(check)]
        yield Row(cells, unprinted=unprinted)


def _mismatches(liquidity: Section) -> Table:
    """The totals and mismatches of the liquidity statement, without its column of line numbers."""
    statement = liquidity.tables[0]
    totals = [row for row in statement.rows if row.key in ("outflows", "inflows")]
    mismatches = statement.rows[-_MISMATCH_ROWS:]
    rows = [replace(row, cells=row.cells[1:], rules=(), level=0) for row in (*totals, *mismatches)]
    return Table(statement.columns[1:], rows, Message("Mismatches in brief"), paragraphs=liquidity.paragraphs)


def _ratios(results: Results, unit: Unit) -> Section | None:
    """The worksheets' ratios that have no limit."""
    limited_lines = {check.line for check in results.checks}
    rows = []
    for sheet in worksheets_of(results).values():
        ratios = [line for line in _main_ratios(sheet) if f"{sheet.id}.{line.id}" not in limited_lines]
        if ratios:
            rows.append(Row([sheet.title], "heading"))
            rows += [Row([line.label, figure_cell(line, "percent", unit), line.citation]) for line in ratios]
    if not rows:
        return None
    columns = [
        Column(Message("Ratio"), width=6),
        Column(Message("Figure"), "percent", 2),
        Column(Message("Source"), width=6),
    ]
    note = Message("No limit was tested on these. Those that have one are under Every limit.")
    return Section("ratios", Message("Other ratios"), tables=[Table(columns, rows, notes=[note])])


def _main_ratios(sheet: Worksheet) -> list[WorksheetLine]:
    """The ratios that make sense away from their worksheet."""
    lists_parts = any(line.parts and not line.unweighted for line in sheet.lines)
    if sheet.periods or lists_parts:
        return []
    # A later form on the same worksheet repeats the figures of the first.
    first_form = [*sheet.lines[:1], *takewhile(lambda line: not line.form, sheet.lines[1:])]
    return [line for line in first_form if line.kind == "per_cent" and not line.working]
