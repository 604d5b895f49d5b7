"""Turns each section of format 1 into the worksheet that gives the same figures.

Everything here is plain data, as it would be read from YAML. The labels are a rulebook's words, and not messages.
"""

from collections.abc import Callable, Iterator
from decimal import Decimal
from typing import Any

from almcheck.model.columns import ADJUSTMENT, NON_CASH
from almcheck.model.format_words import CAPITAL_RATIO, COVERAGE_CLASS, LCR, REAL_ESTATE, STOCK_RATIOS
from almcheck.model.yamlfile import as_percent
from almcheck.rulebook.forms import LIQUIDITY

Data = dict[str, Any]
# The entries that one section becomes, each with the key of the rulebook under which it goes.
Converted = Iterator[tuple[str, Data]]
# The keys of the coverage section that become lines, cases or limits. Its other keys pass to the worksheet.
_CONVERTED_COVERAGE_KEYS = (
    *("view", "min_pct", "outflow_pct", "inflow_pct", "inflow_cap_pct", "liquid_assets"),
    *("statutory_cap", "doubtful", "no_inflow", "before_liquid_assets", "deductions", "memoranda"),
)


def by_id(entries: list[Data]) -> dict[str, Data]:
    return {entry["id"]: entry for entry in entries}


def without(entry: Data, *keys: str) -> Data:
    return {key: value for key, value in entry.items() if key not in keys}


def _only(entry: Data, *keys: str) -> Data:
    return {key: entry[key] for key in keys if key in entry}


def _line_id(entry_id: str) -> str:
    """A formula would read a hyphen as a minus."""
    return entry_id.replace("-", "_")


def _formula_line(line_id: str, label: str, formula: str, **further: object) -> Data:
    return {"id": line_id, "label": label, "formula": formula, **further}


def _conditions(selections: list[Data]) -> Data | list[Data]:
    if len(selections) == 1:
        only: Data = selections[0]["when"]
        return only
    return [selection["when"] for selection in selections]


def _coverage(data: Data) -> Converted:
    section = data["liquidity_coverage"]
    yield "classes", _coverage_classes(section)

    liquid_lines = [_liquid_asset_line(asset) for asset in section["liquid_assets"]]
    all_liquid = " + ".join(line["id"] for line in liquid_lines) or "0"
    lines = [*liquid_lines, _formula_line("liquid_assets", "Liquid assets", all_liquid)]
    if cap := section.get("statutory_cap"):
        if cap.get("rate"):
            yield "statutory_rate", cap["rate"]
        lines += _statutory_cap_lines(cap, liquid_lines)
    horizon = by_id(data["views"])[section["view"]]["buckets"][0]["up_to"]
    lines += _stock_lines(section)
    lines += _ratio_lines(section, horizon)
    lines += [line | {"view": section["view"], "after": horizon} for line in section.get("memoranda", ())]

    limit = {
        "id": LCR,
        "title": section["title"],
        "line": "ratio",
        "at_least": section["min_pct"],
        "nil_base": "pass",
        "cured_by": "liquid assets, after haircuts",
    }
    with_examples = (section, *section.get("doubtful", ()))
    sheet = {
        "id": LCR,
        "lines": lines,
        "limits": [limit],
        "leaves_out": {ADJUSTMENT: NON_CASH},
        "examples": [example for entry in with_examples for example in entry.get("examples", ())],
    }
    yield "worksheets", without(section, *_CONVERTED_COVERAGE_KEYS) | sheet


def _coverage_classes(section: Data) -> Data:
    liquid_cases = [
        without(asset, "label", "counts", "haircut_pct") | {"when": _conditions(asset["counts"])}
        for asset in section["liquid_assets"]
    ]
    return {
        "id": COVERAGE_CLASS,
        "says": "A row is a liquid asset, brings no inflow, or is neither.",
        **_only(section, "cite", "source"),
        "cases": [*section.get("before_liquid_assets", ()), *liquid_cases, *section.get("no_inflow", ())],
        "otherwise": "other",
    }


def _liquid_asset_line(asset: Data) -> Data:
    return {
        **_only(asset, "label", "cite", "source"),
        "id": _line_id(asset["id"]),
        "when": {COVERAGE_CLASS: asset["id"]},
        "of": ["market_value", "amount_less_provision"],
        "factor_pct": 100 - Decimal(as_percent(asset["haircut_pct"])),
        "stricter": "lower",
    }


def _stock_lines(section: Data) -> list[Data]:
    """The deductions from the liquid assets, and the stock that is left."""
    deductions = section.get("deductions", ())
    terms = ["liquid_assets"]
    if section.get("statutory_cap"):
        terms.append("over_statutory_cap")
    terms += [line["id"] for line in deductions if not line.get("working")]
    return [*deductions, _formula_line("stock", "Stock of liquid assets", " - ".join(terms), total=True)]


def _ratio_lines(section: Data, horizon: str) -> list[Data]:
    """The stressed flows within the horizon, and the ratio of the stock to the net outflows."""
    within_horizon = {"view": section["view"], "up_to": horizon, "flows": "both", "by": "line"}
    outflows = {
        "id": "outflows",
        "label": "Outflows",
        "when": {"side": "liability"},
        "factor_pct": section["outflow_pct"],
        "stricter": "higher",
    }
    inflows = {
        "id": "inflows",
        "label": "Inflows",
        "when": {"side": "asset", COVERAGE_CLASS: "other"},
        "factor_pct": section["inflow_pct"],
        "stricter": "lower",
    }
    inflow_cap_pct = section["inflow_cap_pct"]
    return [
        outflows | within_horizon,
        inflows | within_horizon,
        _formula_line("inflow_cap", "Cap on inflows", "outflows", factor_pct=inflow_cap_pct, stricter="lower"),
        _formula_line("net_outflows", "Net outflows", "outflows - min(inflows, inflow_cap)", total=True),
        _formula_line("ratio", "Liquidity coverage", "100 * stock / net_outflows", kind="per_cent", total=True),
    ]


def _statutory_cap_lines(cap: Data, liquid_lines: list[Data]) -> list[Data]:
    """The lines that take out of the stock what is held against a statutory requirement beyond its cap."""
    held_lines = []
    for line in liquid_lines:
        held = {
            "id": f"{line['id']}_held",
            "when": line["when"] | cap["when"],
            "factor_pct": f"{line['id']}.factor_pct",
            "working": True,
        }
        held_lines.append(without(line, "stricter") | held)
    all_held = " + ".join(line["id"] for line in held_lines) or "0"
    over_cap = "max(against_cap - statutory_cap, 0) * statutory / max(statutory.unweighted, 0.01)"
    return [
        *held_lines,
        _formula_line("statutory", "Mandatory securities that are liquid", all_held, working=True),
        {"id": "mandatory", "label": "All mandatory securities", "when": cap["when"], "working": True},
        _formula_line(
            "required",
            "The required holding",
            "statutory_holding",
            otherwise="statutory.unweighted",
            if_otherwise="With no company.statutory_holding, the required holding is taken to be the mandatory "
            "securities that are liquid, which lets the least of them count.",
            working=True,
        ),
        _formula_line(
            "statutory_cap",
            "Cap on the required holding",
            "required",
            factor_pct=cap["share_pct"],
            stricter="lower",
            working=True,
        ),
        _formula_line(
            "against_cap",
            "What is held for it",
            "min(statutory.unweighted, statutory_holding)",
            otherwise="statutory.unweighted",
            working=True,
        ),
        _formula_line("within_cap", "Mandatory securities that count", f"max(statutory - {over_cap}, 0)", working=True),
        _formula_line(
            "over_statutory_cap",
            "Less statutory holdings over their cap",
            "max(statutory - within_cap, 0)",
            **without(cap, "id", "when", "share_pct", "rate"),
        ),
    ]


def _stock_ratios(data: Data) -> Converted:
    stocks = data["stocks"]
    ratios = data["stock_ratios"]
    form = next(statement for statement in data["statements"] if statement["id"] == LIQUIDITY)
    edges = {bucket["id"]: bucket.get("up_to") for bucket in form["buckets"]}
    labels = {stock["id"]: stock["label"] for stock in stocks}
    # A stock and a ratio could share an id in format 1, and two lines cannot.
    ratio_ids = [ratio["id"] for ratio in ratios]
    line_ids = {name: _line_id(name) + ("_" if name in ratio_ids else "") for name in labels}

    lines = [_stock_line(stock, line_ids[stock["id"]], edges) for stock in stocks]
    for ratio in ratios:
        label = f"{labels[ratio['of']]} to {labels[ratio['to']]}"
        formula = f"100 * {line_ids[ratio['of']]} / {line_ids[ratio['to']]}"
        lines.append(without(ratio, "of", "to") | _formula_line(_line_id(ratio["id"]), label, formula, kind="per_cent"))
    for line in lines:
        line["label"] = line["label"][:1].upper() + line["label"][1:]
    sheet = {
        "id": STOCK_RATIOS,
        "title": "Stock ratios",
        "says": "The Board watches ratios within the balance sheet.",
        **_only(ratios[0], "cite", "source"),
        "lines": lines,
    }
    yield "worksheets", sheet


def _stock_line(stock: Data, line_id: str, edges: dict[str, str | None]) -> Data:
    """Format 1 bounded a stock by the ids of buckets. `edges` gives the time at which each bucket ends."""
    line = without(stock, "side", "but_not", "after", "up_to") | {"id": line_id, "view": LIQUIDITY}
    line["when"] = {"side": stock["side"], "balance_sheet": "yes", **stock.get("when", {})}
    if stock.get("but_not"):
        line["unless"] = _conditions(stock["but_not"])
    if stock.get("undecided"):
        line["undecided"] = _conditions(stock["undecided"])
    for key in ("after", "up_to"):
        bucket = stock.get(key, "")
        if edge := edges.get(bucket, bucket):
            line[key] = edge
    return line


def _capital_ratio(data: Data) -> Converted:
    lines = [
        _formula_line("tier1", "Tier I", "100 * tier1_capital / risk_weighted_assets", kind="per_cent"),
        _formula_line("tier2", "Tier II", "100 * tier2_capital / risk_weighted_assets", kind="per_cent"),
        _formula_line("crar", "Total capital (CRAR)", "tier1 + tier2", kind="per_cent", stated="crar", total=True),
    ]
    sheet = {"id": CAPITAL_RATIO, "title": "Capital ratio", "disclosure": "disclosure.capital_ratio", "lines": lines}
    yield "worksheets", data["capital_ratio"] | sheet


def _real_estate(data: Data) -> Converted:
    section = data["real_estate"]
    lines = [_real_estate_line(kind, label) for kind, label in section["kinds"].items()]
    lines.append(_formula_line("total", "Exposure to real estate", " + ".join(section["kinds"]), total=True))
    lines.append(
        {
            "id": "unmarked",
            "label": "Loans that are not marked as real estate, and are left out",
            "when": section["when"] | {"real_estate": "none"},
            "of": "gross",
        }
    )
    sheet = {"id": REAL_ESTATE, "title": "Real-estate exposure", "disclosure": "disclosure.real_estate", "lines": lines}
    yield "worksheets", without(section, "kinds", "when") | sheet


def _real_estate_line(kind: str, label: str) -> Data:
    """One kind of exposure: the assets on the balance sheet, and the commitments off it."""
    return {
        "id": kind,
        "label": label,
        "of": "gross",
        "stated": f"real_estate.{kind}",
        "unless": {"real_estate": "none"},
        "when": [
            {"real_estate": kind, "side": "asset", "balance_sheet": "yes"},
            {"real_estate": kind, "side": "liability", "balance_sheet": "no"},
        ],
    }


# Each takes the whole rulebook's data, since a section may refer to others.
CONVERSIONS: dict[str, Callable[[Data], Converted]] = {
    "liquidity_coverage": _coverage,
    "stock_ratios": _stock_ratios,
    "capital_ratio": _capital_ratio,
    "real_estate": _real_estate,
}
