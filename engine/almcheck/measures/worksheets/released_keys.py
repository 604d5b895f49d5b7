"""The keys that results.json has for four worksheets, besides their entries under `worksheets`.

Users' programs read these keys, so their shapes stay as they were released.
"""

from collections.abc import Iterator, Mapping
from contextlib import suppress
from decimal import Decimal
from typing import Any

from almcheck.ladder.run_context import RunContext
from almcheck.model.format_words import CAPITAL_RATIO, COVERAGE_CLASS, LCR, REAL_ESTATE, STOCK_RATIOS
from almcheck.model.formula import added, as_ratio, parsed
from almcheck.model.results import returns as results
from almcheck.model.results.worksheets import Range, Worksheet, WorksheetLine
from almcheck.model.tenor import after

# What reading a worksheet raises if the run lacks it, or if a user's rulebook has renamed its lines.
_OTHER_SHAPE = (LookupError, TypeError, ValueError)
_NIL = Decimal("0.00")


def released_figures(context: RunContext, sheets: Mapping[str, Worksheet]) -> dict[str, object]:
    """A worksheet that does not have the expected lines gets no key here, and is under `worksheets` alone."""
    figures: dict[str, object] = {}
    with suppress(*_OTHER_SHAPE):
        figures["liquidity_coverage"] = _coverage(context, sheets[LCR])
    with suppress(*_OTHER_SHAPE):
        figures[STOCK_RATIOS] = list(_stock_ratios(sheets[STOCK_RATIOS]))
    with suppress(*_OTHER_SHAPE):
        figures[CAPITAL_RATIO] = _capital_ratio(sheets[CAPITAL_RATIO])
    with suppress(*_OTHER_SHAPE):
        figures[REAL_ESTATE] = _real_estate(sheets[REAL_ESTATE])
    return figures


def _low(figure: Range | None) -> Any:
    """The figure's value, or the low end of its range."""
    if figure is None:
        return None
    return figure.low if figure.value is None else figure.value


def _high(figure: Range | None) -> Any:
    """The figure's value, or the high end of its range."""
    if figure is None:
        return None
    return figure.high if figure.value is None else figure.value


def _lines_added_in(sheet: Worksheet, total: str) -> list[WorksheetLine]:
    return [sheet.line(name) for name in added(parsed(sheet.line(total).formula or "")) or ()]


def _weighted(name: str, label: str, amount: Decimal, factor_pct: Any, citation: str | None = None) -> results.Weighted:
    weighted = round(amount * Decimal(str(factor_pct)) / 100, 2)
    return results.Weighted(
        id=name, label=label, citation=citation, amount=amount, weight_pct=factor_pct, weighted=weighted
    )


def _coverage(context: RunContext, sheet: Worksheet) -> results.LiquidityCoverage:
    """Rows in doubt count neither as liquid assets nor as inflows, and outflows are at their highest."""
    lines = {line.id: line for line in sheet.lines}
    definition = {worksheet.id: worksheet for worksheet in context.worksheets}[LCR]
    liquid_assets = []
    for line in _lines_added_in(sheet, "liquid_assets"):
        # A line goes by the class of asset that it selects, if it selects one.
        first_condition = (definition.line[line.id].when or [{}])[0]
        name = str(first_condition.get(COVERAGE_CLASS, line.id))
        liquid_assets.append(_weighted(name, line.label, _low(line.unweighted), line.factor_pct, line.citation))
    outflows = lines["outflows"]
    inflows = lines["inflows"]
    net_outflows = _high(lines["net_outflows"])
    before_haircuts = lines["liquid_assets"].unweighted
    return results.LiquidityCoverage(
        **{key: getattr(sheet, key) for key in ("applies", "reason", "missing", "title", "citation", "notes")},
        ends=after(context.settings.as_of, definition.line["outflows"].up_to or ""),
        liquid_assets=liquid_assets,
        over_statutory_cap=_high(lines.get("over_statutory_cap")) or _NIL,
        stock=_low(lines["stock"]),
        outflows=[
            _weighted(part.id, part.label, _high(part), outflows.factor_pct) for part in outflows.parts if _high(part)
        ],
        inflows=[
            _weighted(part.id, part.label, _low(part), inflows.factor_pct) for part in inflows.parts if _low(part)
        ],
        stressed_outflows=_high(outflows),
        stressed_inflows=_low(inflows),
        inflow_cap_pct=lines["inflow_cap"].factor_pct or 0,
        inflow_cap=_high(lines["inflow_cap"]),
        net_outflows=net_outflows,
        ratio=_low(lines["ratio"]) if net_outflows > 0 else None,
        in_doubt=_high(before_haircuts) - _low(before_haircuts) if before_haircuts else _NIL,
    )


def _stock_ratios(sheet: Worksheet) -> Iterator[results.StockRatio]:
    for line in sheet.lines:
        ratio = as_ratio(parsed(line.formula)) if line.kind == "per_cent" and line.formula else None
        if not ratio:
            continue
        _, numerator, denominator = ratio
        amount = sheet.line(str(numerator))
        base = sheet.line(str(denominator))
        yield results.StockRatio(
            id=line.id,
            title=line.label,
            citation=line.citation,
            amount=_low(amount),
            base=_low(base),
            value=line.value if _low(base) > 0 else None,
            missing=list(dict.fromkeys(amount.missing + base.missing)),
        )


def _capital_ratio(sheet: Worksheet) -> results.CapitalRatio:
    """The tiers are given only if all three figures are known."""
    figures: dict[str, Any] = {name: sheet.line(name).value for name in ("crar", "tier1", "tier2")}
    if None in figures.values():
        return results.CapitalRatio(citation=sheet.citation, crar=figures["crar"])
    return results.CapitalRatio(citation=sheet.citation, **figures)


def _real_estate(sheet: Worksheet) -> results.RealEstate:
    kinds = _lines_added_in(sheet, "total")
    as_stated = any(line.as_stated for line in kinds)
    return results.RealEstate(
        citation=sheet.citation,
        origin="company" if as_stated else "positions",
        kinds=[
            results.Exposure(id=line.id, label=line.label, amount=line.stated if as_stated else _low(line))
            for line in kinds
        ],
        total=sheet.line("total").value,
        unmarked=None if as_stated else _low(sheet.line("unmarked")),
    )
