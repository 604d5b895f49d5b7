"""What the balance sheet must disclose: the capital ratio, real-estate exposure and the maturity pattern."""

from almcheck.model.results import Results
from almcheck.model.results.returns import CapitalRatio, MaturityPattern, RealEstate
from almcheck.model.wording import in_rupees
from almcheck.report.sections.ladder import LadderRows
from almcheck.report.table import Cell, Column, Row, Section, Table


def sections(results: Results) -> list[Section]:
    lacking = [check for check in results.checks if check.id.startswith("disclosure.") and check.missing]
    tables = [
        *([_capital(results.capital_ratio)] if results.capital_ratio else ()),
        *([_real_estate(results.real_estate)] if results.real_estate else ()),
        *(Table([], [], one.title, one.citation, paragraphs=[one.message], status=one.status) for one in lacking),
        *([_maturity(results.maturity_pattern)] if results.maturity_pattern else ()),
    ]
    title = "Disclosures in the balance sheet"
    return [Section("disclosures", title, tables=tables, sheet="Disclosures", new_page=True)] if tables else []


def _capital(ratio: CapitalRatio) -> Table:
    figures = {"Total capital (CRAR)": ratio.crar, "Tier I": ratio.tier1, "Tier II": ratio.tier2}
    return Table(
        [Column("Capital", width=5), Column("Of risk-weighted assets", "percent")],
        [Row([label, value]) for label, value in figures.items() if value is not None],
        "Capital ratio",
        ratio.citation,
        ["From the company's own figures, which are not recomputed."],
    )


def _real_estate(exposure: RealEstate) -> Table:
    given = [kind.id for kind in exposure.kinds if kind.amount is not None]
    rows = [
        Row([kind.label, kind.amount if kind.id in given else Cell("Not given", "text")], key=kind.id)
        for kind in exposure.kinds
    ]
    rows.append(Row(["Total", exposure.total], "total", key="total", adds=given))
    notes = [
        "From the positions, before provisions." if exposure.origin == "positions" else "As the company states it."
    ]
    if exposure.unmarked:
        notes.append(f"Loans of {in_rupees(exposure.unmarked)} are not marked as real estate, and are left out.")
    return Table(
        [Column("Kind", width=5), Column("Exposure", "money")],
        rows,
        "Exposure to real estate",
        exposure.citation,
        notes,
    )


def _maturity(pattern: MaturityPattern) -> Table:
    ladder = LadderRows(pattern)
    rows = [*ladder.side("liabilities", pattern.liabilities), *ladder.side("assets", pattern.assets)]
    note = "Principal only, net of provisions on investments and non-performing assets. No limit is tested on it."
    return Table(ladder.columns(), rows, pattern.title, pattern.citation, [note])
