"""The keys that results.json has for four worksheets besides `worksheets`, which programs read."""

from collections.abc import Iterator, Mapping
from contextlib import suppress
from decimal import Decimal
from typing import Any

from almcheck.ladder.run_context import RunContext
from almcheck.model.formula import added, as_ratio, parsed
from almcheck.model.results import returns as results
from almcheck.model.results.worksheets import Range, Worksheet
from almcheck.model.tenor import after
from almcheck.rulebook.worksheets import CAPITAL_RATIO, COVERAGE_CLASS, LCR, REAL_ESTATE, STOCK_RATIOS


def released_figures(context: RunContext, sheets: Mapping[str, Worksheet]) -> dict[str, object]:
    """One whose lines a user's rulebook has renamed is under `worksheets` alone."""
    found: dict[str, object] = {}
    for key, name, shape in (
        ("liquidity_coverage", LCR, _coverage),
        (STOCK_RATIOS, STOCK_RATIOS, lambda _, sheet: list(_stock_ratios(sheet))),
        (CAPITAL_RATIO, CAPITAL_RATIO, _capital_ratio),
        (REAL_ESTATE, REAL_ESTATE, _real_estate),
    ):
        with suppress(LookupError, TypeError, ValueError):
            found[key] = shape(context, sheets[name])
    return found


def _end(figure: Range | None, end: str = "low") -> Any:
    return figure and (getattr(figure, end) if figure.value is None else figure.value)


def _coverage(context: RunContext, sheet: Worksheet) -> results.LiquidityCoverage:
    """Rows in doubt count neither as liquid assets nor as inflows, and outflows are at their highest."""
    line, rule = {one.id: one for one in sheet.lines}, {one.id: one for one in context.worksheets}[LCR]

    def weighted(name: str, label: str, amount: Decimal, factor: Any, citation: str | None = None) -> results.Weighted:
        share = round(amount * Decimal(str(factor)) / 100, 2)
        return results.Weighted(
            id=name, label=label, citation=citation, amount=amount, weight_pct=factor, weighted=share
        )

    liquid = [line[name] for name in added(parsed(line["liquid_assets"].formula or "")) or ()]
    kinds = {one.id: str((rule.line[one.id].when or [{}])[0].get(COVERAGE_CLASS, one.id)) for one in liquid}
    flows: dict[str, Any] = {
        side: [
            weighted(part.id, part.label, _end(part, end), line[side].factor_pct)
            for part in line[side].parts
            if _end(part, end)
        ]
        for side, end in (("outflows", "high"), ("inflows", "low"))
    }
    whole = line["liquid_assets"].unweighted
    return results.LiquidityCoverage(
        **{key: getattr(sheet, key) for key in ("applies", "reason", "missing", "title", "citation", "notes")},
        **flows,
        ends=after(context.settings.as_of, rule.line["outflows"].up_to or ""),
        liquid_assets=[
            weighted(kinds[one.id], one.label, _end(one.unweighted), one.factor_pct, one.citation) for one in liquid
        ],
        over_statutory_cap=_end(line.get("over_statutory_cap"), "high") or Decimal("0.00"),
        stock=_end(line["stock"]),
        stressed_outflows=_end(line["outflows"], "high"),
        stressed_inflows=_end(line["inflows"]),
        inflow_cap_pct=line["inflow_cap"].factor_pct or 0,
        inflow_cap=_end(line["inflow_cap"], "high"),
        net_outflows=_end(line["net_outflows"], "high"),
        ratio=_end(line["ratio"]) if _end(line["net_outflows"], "high") > 0 else None,
        in_doubt=_end(whole, "high") - _end(whole) if whole else Decimal("0.00"),
    )


def _stock_ratios(sheet: Worksheet) -> Iterator[results.StockRatio]:
    for line in sheet.lines:
        if line.kind == "per_cent" and line.formula and (ratio := as_ratio(parsed(line.formula))):
            part, base = (sheet.line(str(name)) for name in ratio[1:])
            missing = list(dict.fromkeys(part.missing + base.missing))
            figures = {"amount": _end(part), "base": _end(base), "value": line.value if _end(base) > 0 else None}
            yield results.StockRatio(id=line.id, title=line.label, citation=line.citation, missing=missing, **figures)


def _capital_ratio(_: RunContext, sheet: Worksheet) -> results.CapitalRatio:
    figures: dict[str, Any] = {name: sheet.line(name).value for name in ("crar", "tier1", "tier2")}
    return results.CapitalRatio(
        citation=sheet.citation, **(figures if None not in figures.values() else {"crar": figures["crar"]})
    )


def _real_estate(_: RunContext, sheet: Worksheet) -> results.RealEstate:
    kinds = [sheet.line(name) for name in added(parsed(sheet.line("total").formula or "")) or ()]
    stated = any(one.as_stated for one in kinds)
    return results.RealEstate(
        citation=sheet.citation,
        origin="company" if stated else "positions",
        kinds=[
            results.Exposure(id=one.id, label=one.label, amount=_end(Range(value=one.stated) if stated else one))
            for one in kinds
        ],
        total=_end(sheet.line("total"), "value"),
        unmarked=None if stated else _end(sheet.line("unmarked")),
    )
