"""Results written before there were worksheets have four returns under keys of their own. Reports show them alike."""

from decimal import Decimal
from typing import Any

from almcheck.model.results import Results
from almcheck.model.results.returns import LiquidityCoverage, StockRatio, Weighted
from almcheck.model.results.worksheets import Part, Range, Worksheet, WorksheetLine


def worksheets_of(results: Results) -> dict[str, Worksheet]:
    if results.worksheets:
        return results.worksheets
    found = [_coverage(results.liquidity_coverage)] if results.liquidity_coverage else []
    if ratios := results.stock_ratios:
        found.append(_sheet("stock_ratios", "Stock ratios", ratios[0].citation, list(map(_ratio, ratios))))
    if ratio := results.capital_ratio:
        labels = {"tier1": "Tier I", "tier2": "Tier II", "crar": "Total capital (CRAR)"}
        lines = [_line(name, label, getattr(ratio, name), kind="per_cent") for name, label in labels.items()]
        found.append(_sheet("capital_ratio", "Capital ratio", ratio.citation, lines))
    if estate := results.real_estate:
        lines = [_line(kind.id, kind.label, kind.amount) for kind in estate.kinds]
        lines += [_line("total", "Total", estate.total, total=True), _line("unmarked", "Not marked", estate.unmarked)]
        found.append(_sheet("real_estate", "Real-estate exposure", estate.citation, lines))
    return {sheet.id: sheet for sheet in found}


def _sheet(name: str, title: str, citation: str, lines: list[WorksheetLine]) -> Worksheet:
    return Worksheet(id=name, title=title, citation=citation, lines=lines, applies=True, reason="")


def _line(name: str, label: str, value: Any, citation: str | None = None, **more: Any) -> WorksheetLine:
    return WorksheetLine(id=name, label=label, value=value, citation=citation or "", **more)


def _ratio(ratio: StockRatio) -> WorksheetLine:
    says = f"Rs {ratio.amount} over Rs {ratio.base}."
    return _line(ratio.id, ratio.title, ratio.value, ratio.citation, kind="per_cent", missing=ratio.missing, says=says)


def _coverage(old: LiquidityCoverage) -> Worksheet:
    def weighted(name: str, label: str, some: list[Weighted], **more: Any) -> WorksheetLine:
        more |= (
            {"unweighted": Range(value=sum(one.amount for one in some)), "factor_pct": some[0].weight_pct}
            if some
            else {}
        )
        return _line(name, label, sum((one.weighted for one in some), Decimal(0)), **more)

    def flows(name: str, some: list[Weighted]) -> WorksheetLine:
        parts = [Part(id=one.id, label=one.label, value=one.amount) for one in some]
        return weighted(name, name.capitalize(), some, parts=parts)

    lines = [
        *(weighted(one.id.replace("-", "_"), one.label, [one], citation=one.citation) for one in old.liquid_assets),
        _line("over_statutory_cap", "Less statutory holdings over their cap", old.over_statutory_cap),
        _line("stock", "Stock of liquid assets", old.stock, total=True),
        flows("outflows", old.outflows),
        flows("inflows", old.inflows),
        _line("inflow_cap", "Cap on inflows", old.inflow_cap),
        _line("net_outflows", "Net outflows", old.net_outflows, total=True),
        _line("ratio", "Liquidity coverage", old.ratio, kind="per_cent", total=True),
    ]
    kept = {name: getattr(old, name) for name in ("applies", "reason", "missing", "notes")}
    return _sheet("lcr", old.title, old.citation, lines).model_copy(update=kept)
