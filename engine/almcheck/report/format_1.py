"""Shows results that were written before there were worksheets.

They hold four returns under keys of their own: the liquidity coverage, the stock ratios, the capital ratio and the
exposure to real estate. This turns each into a worksheet, so that reports and `compare` need know only worksheets.
"""

from decimal import Decimal
from typing import Any

from almcheck.model.format_words import CAPITAL_RATIO, LCR, REAL_ESTATE, STOCK_RATIOS
from almcheck.model.messages import Message
from almcheck.model.results import Results
from almcheck.model.results.returns import LiquidityCoverage, StockRatio, Weighted
from almcheck.model.results.worksheets import Part, Range, Worksheet, WorksheetLine
from almcheck.report.labels import SIDES


def worksheets_of(results: Results) -> dict[str, Worksheet]:
    if results.worksheets:
        return results.worksheets
    sheets = []
    if results.liquidity_coverage:
        sheets.append(_coverage(results.liquidity_coverage))
    if ratios := results.stock_ratios:
        sheets.append(
            _sheet(STOCK_RATIOS, Message("Stock ratios"), ratios[0].citation, list(map(_stock_ratio, ratios)))
        )
    if ratio := results.capital_ratio:
        lines = [
            _line("tier1", Message("Tier I"), ratio.tier1, kind="per_cent"),
            _line("tier2", Message("Tier II"), ratio.tier2, kind="per_cent"),
            _line("crar", Message("Total capital (CRAR)"), ratio.crar, kind="per_cent"),
        ]
        sheets.append(_sheet(CAPITAL_RATIO, Message("Capital ratio"), ratio.citation, lines))
    if estate := results.real_estate:
        lines = [_line(kind.id, kind.label, kind.amount) for kind in estate.kinds]
        lines.append(_line("total", Message("Total"), estate.total, total=True))
        lines.append(_line("unmarked", Message("Not marked"), estate.unmarked))
        sheets.append(_sheet(REAL_ESTATE, Message("Real-estate exposure"), estate.citation, lines))
    return {sheet.id: sheet for sheet in sheets}


def _sheet(sheet_id: str, title: str, citation: str, lines: list[WorksheetLine]) -> Worksheet:
    return Worksheet(id=sheet_id, title=title, citation=citation, lines=lines, applies=True, reason="")


def _line(line_id: str, label: str, value: Any, citation: str | None = None, **fields: Any) -> WorksheetLine:
    return WorksheetLine(id=line_id, label=label, value=value, citation=citation or "", **fields)


def _stock_ratio(ratio: StockRatio) -> WorksheetLine:
    says = Message("Rs {amount} over Rs {base}.", amount=ratio.amount, base=ratio.base)
    return _line(ratio.id, ratio.title, ratio.value, ratio.citation, kind="per_cent", missing=ratio.missing, says=says)


def _coverage(old: LiquidityCoverage) -> Worksheet:
    lines = [
        _weighted(asset.id.replace("-", "_"), asset.label, [asset], citation=asset.citation)
        for asset in old.liquid_assets
    ]
    lines += [
        _line("over_statutory_cap", Message("Less statutory holdings over their cap"), old.over_statutory_cap),
        _line("stock", Message("Stock of liquid assets"), old.stock, total=True),
        _flows("outflows", old.outflows),
        _flows("inflows", old.inflows),
        _line("inflow_cap", Message("Cap on inflows"), old.inflow_cap),
        _line("net_outflows", Message("Net outflows"), old.net_outflows, total=True),
        _line("ratio", Message("Liquidity coverage"), old.ratio, kind="per_cent", total=True),
    ]
    kept = {name: getattr(old, name) for name in ("applies", "reason", "missing", "notes")}
    return _sheet(LCR, old.title, old.citation, lines).model_copy(update=kept)


def _flows(side: str, flows: list[Weighted]) -> WorksheetLine:
    parts = [Part(id=flow.id, label=flow.label, value=flow.amount) for flow in flows]
    return _weighted(side, SIDES[side], flows, parts=parts)


def _weighted(line_id: str, label: str, amounts: list[Weighted], **fields: Any) -> WorksheetLine:
    """One line for amounts that all have the same weight."""
    if amounts:
        fields["unweighted"] = Range(value=sum(entry.amount for entry in amounts))
        fields["factor_pct"] = amounts[0].weight_pct
    return _line(line_id, label, sum((entry.weighted for entry in amounts), Decimal(0)), **fields)
