"""The order of the PDF and the HTML report: a short body for a committee, and then the annexes."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import chain, takewhile

from almcheck.model.results import Results
from almcheck.model.wording import counted, listed
from almcheck.report.figures import Unit
from almcheck.report.format_1 import worksheets_of
from almcheck.report.limits import limits_of
from almcheck.report.prose import in_unit, message_of, title_of
from almcheck.report.sections import responses
from almcheck.report.sections.checks import Sources, every_limit, is_clean_data, use_of_limits
from almcheck.report.sections.findings import detail_of, next_steps
from almcheck.report.sections.worksheets import figure_cell
from almcheck.report.table import Cell, Column, Row, Section, Table
from almcheck.report.verdict import findings, leading_findings

_MAIN = ("liquidity-profile", "rate-profile", "duration", "capital")
_BASIS = ("not-tested", "rules", "assumptions", "inputs")
# The rows under the last heading of the liquidity statement.
_MISMATCH_ROWS = 5


def arranged(results: Results, sections: Sequence[Section], unit: Unit, *, with_chart: bool) -> list[Section]:
    """A section that the body tells in its own way is not told again."""
    left = {one.id: one for one in sections if one.id not in ("checks", "responses")}
    limits, chart = every_limit(results), use_of_limits(results) if with_chart else None
    if "liquidity" in left:
        left["liquidity-profile"] = replace(left["liquidity-profile"], tables=[_mismatches(left["liquidity"])])
    body = [
        Section("limits", "Every limit", tables=[replace(limits, title=None)]) if limits else None,
        Section("use-of-limits", "Use of the limits", charts=[chart]) if chart else None,
        left.pop("own-rulebook", None),
        _findings(results, unit),
        _passes(results),
        *(left.pop(name, None) for name in _MAIN),
        _ratios(results, unit),
    ]
    return [*filter(None, body), *(replace(one, annex=True) for one in _annexes(results, left))]


def in_prose(section: Section, unit: Unit) -> Section:
    """Its sentences with their amounts in the unit."""

    def said(texts: Sequence[str]) -> list[str]:
        return [in_unit(one, unit) for one in texts]

    def row(table: Table, one: Row) -> Row:
        pairs = zip(table.columns, one.cells, strict=False)
        cells = [in_unit(cell, unit) if column.is_prose and isinstance(cell, str) else cell for column, cell in pairs]
        return replace(one, cells=cells)

    tables = [
        replace(one, paragraphs=said(one.paragraphs), notes=said(one.notes), rows=[row(one, each) for each in one.rows])
        for one in section.tables
    ]
    return replace(section, paragraphs=said(section.paragraphs), tables=tables)


def _annexes(results: Results, left: dict[str, Section]) -> Iterator[Section]:
    """The forms and further results, then the workings, then what they all rest on."""
    later = {"findings", *_BASIS, *(one.id for one in results.unprepared)}
    yield from (one for one in left.values() if one.id not in later)
    detail = left["findings"].tables if "findings" in left else ()
    if tables := [replace(one, paragraphs=()) for one in detail if one.working or one.rows]:
        yield Section("findings-worked", "Workings of the findings", tables=tables)
    if results.unprepared:
        rows = [Row([one.title, one.citation, listed(one.missing)]) for one in results.unprepared]
        columns = [Column("Return", width=5), Column("Source", width=4.5), Column("What alm.yaml lacks")]
        said = "These were not prepared, and no limit in them was tested."
        yield Section("unprepared", "Returns not prepared", None, [said], [Table(columns, rows)])
    yield from (left[name] for name in _BASIS if name in left)


def _findings(results: Results, unit: Unit) -> Section | None:
    answered = any(one.id in results.responses for one in findings(results))
    rows = []
    for check in findings(results) if answered else leading_findings(results):
        said = " ".join([message_of(check, unit), *next_steps(check, unit)])
        title = Cell(title_of(check), note=check.citation, detail=detail_of(check))
        rows.append(Row([check.status, title, said, *(responses.cells(results, check) if answered else ())]))
    columns = [Column("Verdict", "status", 1.4), Column("Check", width=4.4)]
    columns += [Column("Finding", width=5.5 if answered else 11)]
    columns += [replace(one, group=responses.TITLE) for one in responses.COLUMNS] if answered else []
    note = responses.caution(results) if answered else "No response from management is recorded."
    return (
        Section("findings", "Findings", tables=[Table(columns, rows, notes=[note], longest=len(rows))])
        if rows
        else None
    )


def _passes(results: Results) -> Section | None:
    limits = {one.id for one in limits_of(results)}
    if not (passed := [one for one in results.checks if one.status == "pass" and one.id not in limits]):
        return None
    sources = Sources([one for one in passed if not is_clean_data(one)] or passed)
    rows = []
    for is_clean in (False, True):
        cells: list[list[Cell | str]] = [
            [Cell(title_of(one), detail=detail_of(one)), sources.of(one)]
            for one in passed
            if is_clean_data(one) == is_clean
        ]
        half = (len(cells) + 1) // 2
        rows += [Row([*chain(*cells[at::half])], unprinted=is_clean) for at in range(half)]
    clean = counted(sum(map(is_clean_data, passed)), "check")
    table = Table(
        [Column("Check", width=6), Column("Source", width=5)] * 2,
        rows,
        notes=[
            " ".join(["The workbook and the HTML report give what each pass found, and its working.", *sources.notes])
        ],
        longest=len(rows),
        for_unprinted=f"{clean} of the data passed, which the workbook and the HTML report list.",
    )
    return Section("checks", "Other checks that passed", tables=[table])


def _mismatches(liquidity: Section) -> Table:
    whole = liquidity.tables[0]
    rows = [*(one for one in whole.rows if one.key in ("outflows", "inflows")), *whole.rows[-_MISMATCH_ROWS:]]
    rows = [replace(one, cells=one.cells[1:], rules=(), level=0) for one in rows]
    return Table(whole.columns[1:], rows, "Mismatches in brief", paragraphs=liquidity.paragraphs)


def _ratios(results: Results, unit: Unit) -> Section | None:
    """A share of a list of parts means nothing away from its list, and a later form repeats the first."""
    limited, rows = {one.line for one in results.checks}, []
    for sheet in worksheets_of(results).values():
        if sheet.periods or any(line.parts and not line.unweighted for line in sheet.lines):
            continue
        lines = takewhile(lambda line: not line.form, sheet.lines[1:])
        ratios = [
            Row([line.label, figure_cell(line, "percent", unit), line.citation])
            for line in (*sheet.lines[:1], *lines)
            if line.kind == "per_cent" and not line.working and f"{sheet.id}.{line.id}" not in limited
        ]
        rows += [Row([sheet.title], "heading"), *ratios] if ratios else []
    columns = [Column("Ratio", width=6), Column("Figure", "percent", 2), Column("Source", width=6)]
    table = Table(columns, rows, notes=["No limit was tested on these. Those that have one are under Every limit."])
    return Section("ratios", "Other ratios", tables=[table]) if rows else None
