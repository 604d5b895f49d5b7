"""The facts on page one, which the workbook's first sheet repeats."""

from typing import NamedTuple

from almcheck.model.messages import Message
from almcheck.model.results import Results
from almcheck.model.results.base import Check
from almcheck.report import verdict
from almcheck.report.figures import Unit, unit_for
from almcheck.report.labels import translatable
from almcheck.report.table import Cell

TITLE = Message("Asset-liability compliance report")
CAPITAL_TITLE = Message("Capital charge report")
SCOPE = Message(
    "The verdict covers the checks listed in this report, on the files supplied. It is not an audit opinion, and it "
    "does not show that the files are complete."
)


class Cover(NamedTuple):
    """What differs between the report of a check, of a study and of a trend."""

    title: str
    unit: Unit
    scope: str
    headline: str
    findings: list[Check]


def cover(results: Results) -> Cover:
    return Cover(title(results), unit_for(results), SCOPE, verdict.headline(results), verdict.leading_findings(results))


def title(results: Results) -> str:
    return CAPITAL_TITLE if results.capital and not results.balance_sheet else TITLE


def key_figures(results: Results) -> list[tuple[str, Cell]]:
    """Each with its label. Those that this run does not have are left out."""
    sheet = results.balance_sheet
    duration = results.duration_gap
    figures: list[tuple[str, Cell]] = [
        (Message("Total assets"), Cell(sheet.assets if sheet else None, "money")),
        (Message("Net worth"), Cell(results.net_worth, "money")),
        (Message("Net interest income"), Cell(results.net_interest_income, "money")),
        (Message("Modified duration gap"), Cell(duration.mdg if duration else None, "number", places=3)),
    ]
    if capital := results.capital:
        figures += [
            (Message("Credit risk-weighted assets"), Cell(capital.credit_rwa, "money")),
            (Message("Credit and market risk charges"), Cell(capital.total_charge, "money")),
            (Message("Capital funds"), Cell(capital.funds.total if capital.funds else None, "money")),
        ]
    if rows := sum(file.rows_used or 0 for file in results.inputs if file.role in ("positions", "exposures")):
        figures.append((Message("Rows tested"), Cell(rows, "count")))
    return [(label, cell) for label, cell in figures if cell.value is not None]


def caveats(results: Results, cover: Cover) -> list[str]:
    return [*map(translatable, results.rulebook.caveats), cover.scope]
