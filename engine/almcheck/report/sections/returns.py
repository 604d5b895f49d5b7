"""Dynamic liquidity, the maturity pattern, what was not prepared, and the returns that are due."""

from almcheck.model.results import Results
from almcheck.model.results.returns import DynamicLiquidity, MaturityPattern, ReturnDue
from almcheck.model.wording import in_rupees, listed
from almcheck.report.sections.ladder import LadderRows
from almcheck.report.table import Cell, Column, Row, Section, Table

_MUST_FILE = {True: "Yes", False: "No", None: "Not known"}


def sections(results: Results) -> list[Section]:
    found = [_dynamic(results.dynamic_liquidity)] if results.dynamic_liquidity else []
    if results.maturity_pattern:
        found.append(_maturity(results.maturity_pattern))
    for one in results.unprepared:
        says = f"This was not prepared, and no limit in it was tested. It needs {listed(one.missing)} in alm.yaml."
        found.append(Section(one.id, one.title, one.citation, [says], sheet="Returns"))
    if results.returns:
        found.append(_returns(results.returns))
    return found


def _dynamic(statement: DynamicLiquidity) -> Section:
    ladder = LadderRows(statement)
    rows = [
        *ladder.side("outflows", statement.outflows),
        *ladder.side("inflows", statement.inflows),
        Row(["Mismatch"], "heading"),
        ladder.gap("Mismatch (inflows less outflows)", "inflows", "outflows"),
        ladder.running("Cumulative mismatch", "run-gap", "gap", statement.cumulative_gap, "total"),
        ladder.ratio("Mismatch as % of outflows", "gap", "outflows", statement.gap_pct, set()),
    ]
    notes = [
        "The book's own flows, with the lender's projections of new business. A net line is netted in each bucket."
    ]
    if statement.projected_later:
        notes.append(
            f"Projections of {in_rupees(statement.projected_later)} fall after the last bucket, and are left out."
        )
    table = Table(ladder.columns(), rows, notes=notes)
    return Section(
        "dynamic-liquidity",
        statement.title,
        statement.citation,
        tables=[table],
        sheet="Dynamic liquidity",
    )


def _maturity(pattern: MaturityPattern) -> Section:
    ladder = LadderRows(pattern)
    rows = [*ladder.side("liabilities", pattern.liabilities), *ladder.side("assets", pattern.assets)]
    note = "Principal only, net of provisions on investments and non-performing assets. No limit is tested on it."
    table = Table(ladder.columns(), rows, notes=[note])
    return Section("maturity-pattern", pattern.title, pattern.citation, tables=[table], sheet="Disclosures")


def _returns(returns: list[ReturnDue]) -> Section:
    columns = [
        Column("Return", width=4),
        Column("Must be filed", width=4),
        Column("How often", width=1.2),
        Column("Next as of", "date", 1.2),
        Column("Due by", "date", 1.4),
    ]
    rows = []
    for one in returns:
        dates = [None, None] if one.applies is False else [one.period_ends, one.due or Cell("Not in the text", "text")]
        must = Cell(_MUST_FILE[one.applies], note=one.reason)
        rows.append(Row([Cell(one.title, note=one.citation), must, one.frequency.capitalize(), *dates]))
    notes = list(dict.fromkeys(one.note for one in returns if one.note))
    return Section("returns", "Returns to be filed", tables=[Table(columns, rows, notes=notes)], sheet="Returns")
