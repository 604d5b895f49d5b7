"""Format 1 gave the coverage ratio, the stock ratios and two disclosures sections of their own. They are read as
worksheets."""

from collections.abc import Callable, Iterator
from decimal import Decimal
from typing import Any

from almcheck.model.columns import ADJUSTMENT, NON_CASH
from almcheck.model.refusal import Refusal
from almcheck.model.resources import RULEBOOKS
from almcheck.model.yamlfile import Document, as_percent, read_yaml
from almcheck.rulebook.extending import removed_ids
from almcheck.rulebook.forms import LIQUIDITY
from almcheck.rulebook.worksheets import CAPITAL_RATIO, COVERAGE_CLASS, LCR, REAL_ESTATE, STOCK_RATIOS

Data = dict[str, Any]
# The worksheet that each section becomes.
_SECTIONS = {"liquidity_coverage": LCR, "stocks": STOCK_RATIOS, "stock_ratios": STOCK_RATIOS}
_SECTIONS |= {"capital_ratio": CAPITAL_RATIO, "real_estate": REAL_ESTATE}
_CAPITAL_SHEETS = "rbi-basel2-2007/worksheets.yaml"
_VALUE = ["market_value", "amount_less_provision"]


def as_extended_by(parent: Document, child: Data) -> Document:
    """Where a child changes one of these sections, its parent has that section in place of the worksheet."""
    own = {sheet["id"] for sheet in parent.data.get("worksheets", ())}
    if not (sheets := own & {_SECTIONS[key] for key in child if key in _SECTIONS}):
        return parent
    sections = read_yaml(RULEBOOKS / "format-1.yaml", "format-1.yaml").data
    data = parent.data | {key: sections[key] for key, sheet in _SECTIONS.items() if sheet in sheets}
    if LCR in sheets:
        data["liquidity_coverage"] = _completed(sections["liquidity_coverage"], parent.data, child)
    gone = {*sheets, *([COVERAGE_CLASS] if LCR in sheets else ())}
    data |= {
        key: [one for one in data[key] if one["id"] not in gone] for key in data.keys() & {"worksheets", "classes"}
    }
    return Document(parent.name, data | ({"statutory_rate": None} if LCR in sheets else {}), parent.places)


def _completed(section: Data, shipped: Data, child: Data) -> Data:
    """The section, with the cases and lines of the shipped rulebook that it names only by their ids."""
    sheet = _by_id(shipped["worksheets"])[LCR]
    lines, cases = _by_id(sheet["lines"]), _by_id(_by_id(shipped["classes"])[COVERAGE_CLASS]["cases"])
    dropped_heads = removed_ids(child, "heads")
    completed = section | {"says": sheet["says"], "note": sheet["note"]}
    for key, entries in (("before_liquid_assets", cases), ("deductions", lines), ("memoranda", lines)):
        # The examples hold for the shipped percentages, which the child may have changed.
        completed[key] = [_without_heads(_but(entries[name], "examples"), dropped_heads) for name in section[key]]
    return completed


def _by_id(entries: list[Data]) -> dict[str, Data]:
    return {entry["id"]: entry for entry in entries}


def _without_heads(part: Any, heads: set[str]) -> Any:
    """A part of a rulebook, with these heads taken out of every condition in it."""
    if isinstance(part, list):
        return [_without_heads(inner, heads) for inner in part]
    if not isinstance(part, dict):
        return part
    named = [part["head"]] if isinstance(part.get("head"), str) else part.get("head", [])
    if heads.intersection(named):
        return part | {"head": [head for head in named if head not in heads]}
    return {key: _without_heads(inner, heads) for key, inner in part.items()}


def migrated(written: Document) -> Document:
    if written.data.get("kind") == "capital":
        # A copy of format 1's capital rulebook has the percentages, and not the worksheets that name them.
        sheets = {} if "worksheets" in written.data else read_yaml(RULEBOOKS / _CAPITAL_SHEETS, _CAPITAL_SHEETS).data
        return Document(written.name, written.data | sheets, written.places)
    if not _SECTIONS.keys() & written.data.keys():
        return written
    data, places = {key: one for key, one in written.data.items() if key not in _SECTIONS}, dict(written.places)
    for section, convert in _CONVERSIONS.items():
        start = next(
            (places[key,] for key in _SECTIONS if _SECTIONS[key] == _SECTIONS[section] and (key,) in places), None
        )
        try:
            for key, entry in convert(written.data) if written.data.get(section) else ():
                loc = (key,) if key == "statutory_rate" else (key, len(data.get(key, ())))
                data[key] = [*data.get(key, ()), entry] if loc[1:] else entry
                places = {at: place for at, place in places.items() if at[: len(loc)] != loc}
                places |= {loc: start} if start else {}
        except (LookupError, TypeError, AttributeError, ValueError) as error:
            remedy = f"Mend it (see {error}), or write it under `worksheets`."
            raise Refusal(written.fault((section,), "is not as format 1 has it", remedy)) from None
    return Document(written.name, data, places)


def _but(entry: Data, *keys: str) -> Data:
    return {key: value for key, value in entry.items() if key not in keys}


def _name(entry_id: str) -> str:
    return entry_id.replace("-", "_")


def _coverage(data: Data) -> Iterator[tuple[str, Data]]:
    old = data["liquidity_coverage"]
    kinds, cap = old["liquid_assets"], old.get("statutory_cap")
    cases = [_but(one, "label", "counts", "haircut_pct") | {"when": _whens(one["counts"])} for one in kinds]
    cited = {key: old[key] for key in ("cite", "source") if key in old}
    classes = {"id": COVERAGE_CLASS, "says": "A row is a liquid asset, brings no inflow, or is neither."}
    cases = [*old.get("before_liquid_assets", ()), *cases, *old.get("no_inflow", ())]
    yield "classes", classes | cited | {"cases": cases, "otherwise": "other"}
    liquid: list[Data] = [
        {key: one[key] for key in ("label", "cite", "source") if key in one}
        | {"id": _name(one["id"]), "when": {COVERAGE_CLASS: one["id"]}, "of": _VALUE}
        | {"factor_pct": 100 - Decimal(as_percent(one["haircut_pct"])), "stricter": "lower"}
        for one in kinds
    ]
    lines = [*liquid, _line("liquid_assets", "Liquid assets", " + ".join(one["id"] for one in liquid) or "0")]
    if cap:
        yield from [("statutory_rate", cap["rate"])] if cap.get("rate") else ()
        lines += _statutory_cap(cap, liquid)
    horizon = {view["id"]: view for view in data["views"]}[old["view"]]["buckets"][0]["up_to"]
    flows = {"view": old["view"], "up_to": horizon, "flows": "both", "by": "line"}
    inflows = {"when": {"side": "asset", COVERAGE_CLASS: "other"}, "factor_pct": old["inflow_pct"], "stricter": "lower"}
    deducted = ["over_statutory_cap"] if cap else []
    deducted += [line["id"] for line in old.get("deductions", ()) if not line.get("working")]
    lines += [
        *old.get("deductions", ()),
        _line("stock", "Stock of liquid assets", " - ".join(["liquid_assets", *deducted]), total=True),
        {
            "id": "outflows",
            "label": "Outflows",
            "when": {"side": "liability"},
            "factor_pct": old["outflow_pct"],
            "stricter": "higher",
        }
        | flows,
        {"id": "inflows", "label": "Inflows"} | inflows | flows,
        _line("inflow_cap", "Cap on inflows", "outflows", factor_pct=old["inflow_cap_pct"], stricter="lower"),
        _line("net_outflows", "Net outflows", "outflows - min(inflows, inflow_cap)", total=True),
        _line("ratio", "Liquidity coverage", "100 * stock / net_outflows", kind="per_cent", total=True),
        *(line | {"view": old["view"], "after": horizon} for line in old.get("memoranda", ())),
    ]
    limit = {"id": LCR, "title": old["title"], "line": "ratio", "at_least": old["min_pct"], "nil_base": "pass"}
    examples = [example for one in (old, *old.get("doubtful", ())) for example in one.get("examples", ())]
    rest = _but(old, "view", "min_pct", "outflow_pct", "inflow_pct", "inflow_cap_pct", "liquid_assets")
    own: Data = {"id": LCR, "lines": lines, "limits": [limit | {"cured_by": "liquid assets, after haircuts"}]}
    own |= {"leaves_out": {ADJUSTMENT: NON_CASH}, "examples": examples}
    rest = _but(rest, "statutory_cap", "doubtful", "no_inflow", "before_liquid_assets", "deductions", "memoranda")
    yield "worksheets", rest | own


def _statutory_cap(cap: Data, liquid: list[Data]) -> Iterator[Data]:
    for one in liquid:
        own = {"id": f"{one['id']}_held", "when": one["when"] | cap["when"], "factor_pct": f"{one['id']}.factor_pct"}
        yield _but(one, "stricter") | own | {"working": True}
    parts = " + ".join(f"{one['id']}_held" for one in liquid) or "0"
    yield _line("statutory", "Mandatory securities that are liquid", parts, working=True)
    yield {"id": "mandatory", "label": "All mandatory securities", "when": cap["when"], "working": True}
    taken = (
        "With no company.statutory_holding, the required holding is taken to be the mandatory securities that are "
        "liquid, which lets the least of them count."
    )
    own = {"otherwise": "statutory.unweighted", "if_otherwise": taken, "working": True}
    yield _line("required", "The required holding", "statutory_holding", **own)
    yield _line(
        "statutory_cap",
        "Cap on the required holding",
        "required",
        factor_pct=cap["share_pct"],
        stricter="lower",
        working=True,
    )
    own = {"otherwise": "statutory.unweighted", "working": True}
    yield _line("against_cap", "What is held for it", "min(statutory.unweighted, statutory_holding)", **own)
    over = "max(against_cap - statutory_cap, 0) * statutory / max(statutory.unweighted, 0.01)"
    yield _line("within_cap", "Mandatory securities that count", f"max(statutory - {over}, 0)", working=True)
    own = _but(cap, "id", "when", "share_pct", "rate")
    yield _line("over_statutory_cap", "Less statutory holdings over their cap", "max(statutory - within_cap, 0)", **own)


def _stock_ratios(data: Data) -> Iterator[tuple[str, Data]]:
    form = next(one for one in data["statements"] if one["id"] == LIQUIDITY)
    edges, ratios = {one["id"]: one.get("up_to") for one in form["buckets"]}, data["stock_ratios"]
    names = {one["id"]: _name(one["id"]) + "_" * any(it["id"] == one["id"] for it in ratios) for one in data["stocks"]}
    labels, lines = {one["id"]: one["label"] for one in data["stocks"]}, []
    for one in data["stocks"]:
        line = _but(one, "side", "but_not", "after", "up_to") | {"id": names[one["id"]], "view": LIQUIDITY}
        line |= {"when": {"side": one["side"], "balance_sheet": "yes", **one.get("when", {})}}
        line |= {new: _whens(one[old]) for old, new in (("but_not", "unless"), ("undecided",) * 2) if one.get(old)}
        lines.append(
            line | {key: edge for key in ("after", "up_to") if (edge := edges.get(one.get(key), one.get(key)))}
        )
    for one in ratios:
        label, formula = f"{labels[one['of']]} to {labels[one['to']]}", f"100 * {names[one['of']]} / {names[one['to']]}"
        lines.append(_but(one, "of", "to") | _line(_name(one["id"]), label, formula, kind="per_cent"))
    lines = [one | {"label": one["label"][:1].upper() + one["label"][1:]} for one in lines]
    front = {"id": STOCK_RATIOS, "title": "Stock ratios", "says": "The Board watches ratios within the balance sheet."}
    yield (
        "worksheets",
        front | {key: ratios[0][key] for key in ("cite", "source") if key in ratios[0]} | {"lines": lines},
    )


def _capital_ratio(data: Data) -> Iterator[tuple[str, Data]]:
    lines = [
        _line(f"tier{tier}", label, f"100 * tier{tier}_capital / risk_weighted_assets", kind="per_cent")
        for tier, label in ((1, "Tier I"), (2, "Tier II"))
    ]
    lines.append(_line("crar", "Total capital (CRAR)", "tier1 + tier2", kind="per_cent", stated="crar", total=True))
    own = {"id": CAPITAL_RATIO, "title": "Capital ratio", "disclosure": "disclosure.capital_ratio", "lines": lines}
    yield "worksheets", data["capital_ratio"] | own


def _real_estate(data: Data) -> Iterator[tuple[str, Data]]:
    old, sides = data["real_estate"], (("asset", "yes"), ("liability", "no"))
    lines = [
        {"id": kind, "label": label, "of": "gross", "stated": f"real_estate.{kind}", "unless": {"real_estate": "none"}}
        | {"when": [{"real_estate": kind, "side": side, "balance_sheet": on} for side, on in sides]}
        for kind, label in old["kinds"].items()
    ]
    lines.append(_line("total", "Exposure to real estate", " + ".join(old["kinds"]), total=True))
    unmarked = {"id": "unmarked", "label": "Loans that are not marked as real estate, and are left out"}
    lines.append(unmarked | {"when": old["when"] | {"real_estate": "none"}, "of": "gross"})
    own = {"id": REAL_ESTATE, "title": "Real-estate exposure", "disclosure": "disclosure.real_estate", "lines": lines}
    yield "worksheets", _but(old, "kinds", "when") | own


def _line(name: str, label: str, formula: str, **further: object) -> Data:
    return {"id": name, "label": label, "formula": formula, **further}


def _whens(selections: list[Data]) -> Data | list[Data]:
    return [one["when"] for one in selections] if len(selections) != 1 else selections[0]["when"]


_CONVERSIONS: dict[str, Callable[[Data], Iterator[tuple[str, Data]]]] = {
    "liquidity_coverage": _coverage,
    "stock_ratios": _stock_ratios,
    "capital_ratio": _capital_ratio,
    "real_estate": _real_estate,
}
