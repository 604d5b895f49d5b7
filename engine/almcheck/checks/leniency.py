"""Where a user's rulebook may be kinder than the regulator's. A change counts unless it is plainly no looser."""

from collections.abc import Collection, Iterator
from decimal import Decimal
from itertools import accumulate, dropwhile
from typing import Any

from almcheck.model.columns import ADJUSTMENT
from almcheck.model.resources import RULEBOOKS
from almcheck.model.yamlfile import as_percent, read_yaml
from almcheck.rulebook.differences import Difference, differences
from almcheck.rulebook.folder import FRONT_FILE, RulebookText, read_rulebook, shipped_ids
from almcheck.rulebook.forms import LIQUIDITY
from almcheck.rulebook.rules import FIRST, LAST

# A new entry in these asks for more, or defines something that nothing else uses yet.
_ONLY_ADD = {
    *("limits", "holding_limits", "board_limits", "stresses", "governance", "offices", "returns", "reserved_heads"),
    *("heads", "views", "classes", "worksheets", "columns", "inputs", "outlier", "counterparties"),
}
_DEFINITIONS = {"columns", "inputs", "classes", "views", "rate_shocks"}
_DEFINITIONS |= {"run_off", "backtest", "study", "early_repayment"}
_NO_VERDICT = {"conventions", "applies", "format", "ledger_words", "return_workbook", "return_sheets"}
_NO_VERDICT |= {"income_simulation", "jumps", "averaging"}
# Without one of these a rulebook has the shipped one, and without one of their entries it reports more.
_SHIPPED_IF_LEFT_OUT = {"ignored_facts", "column_sets", "plausibility"}
_STRICTER_LOWER = {"max_pct", "at_most", "imbalance_pct"}
_STRICTER_HIGHER = {"min_pct", "at_least", "shock_bp", "crar_from"}
_CHARGES = {"risk_weights", "haircuts", "specific_risk", "alternative_charges", "equity_risk", "minimum_ratio"}


def regulators_text(text: RulebookText) -> RulebookText | None:
    """The shipped rulebook that a user's extends, or of which it is an edited copy."""
    own = text.document.data
    if text.shipped or not own:
        return None
    if own["id"] in shipped_ids():
        return read_rulebook(RULEBOOKS / own["id"])
    parent = read_rulebook(text.folders[1], text.folders[1].parent) if len(text.folders) > 1 else None
    if parent and parent.document.data.get("source") == own["source"]:
        return parent
    for name in shipped_ids():
        if read_yaml(RULEBOOKS / name / FRONT_FILE, name).data["source"] == own["source"]:
            return read_rulebook(RULEBOOKS / name)
    return parent if parent and not parent.folders[0].name.startswith("_") else None


def leniencies(base: RulebookText, text: RulebookText, used: Collection[str]) -> Iterator[Difference]:
    """`used` are the rules that governed some row; a change to any other cannot have moved a figure."""
    old, new = base.document.data, text.document.data
    for change in differences(old, new):
        section = change.path[0]
        if change.kind != "treatment" or section in _NO_VERDICT:
            continue
        if section == "rules" and len(change.path) > 1:
            harmless = change.path[1] not in used or _rule_is_no_looser(change, old, new)
        elif "adjustments" not in new and change.new is None and _is_for_adjustments(change):
            # Such a rulebook refuses the rows that these are for.
            harmless = True
        else:
            harmless = _adds(change) or _drops_no_test(change, old) or _tightens(change, _stricter(change, old))
        if not harmless:
            yield change


def _is_for_adjustments(change: Difference) -> bool:
    """Whether what was removed is their rules, or a condition or case that only they can meet."""
    removed = change.old if isinstance(change.old, list) else [change.old]
    conditions: list[Any] = [entry.get("when", entry) if isinstance(entry, dict) else {} for entry in removed]
    return change.path[0] == "adjustments" or all(ADJUSTMENT in (when or {}) for when in conditions)


def _adds(change: Difference) -> bool:
    path = change.path
    form_line = path[0] == "statements" and path[2:3] in (("assets",), ("liabilities",))
    whole = len(path) <= 2 or (path[0] == "worksheets" and len(path) <= 4 and path[2] in ("lines", "limits"))
    return form_line or "spellings" in path or (change.old is None and whole and path[0] in _ONLY_ADD)


def _drops_no_test(change: Difference, old: Any) -> bool:
    """Whatever still needs a dropped definition, or asks for a dropped return, is refused."""
    if change.path[0] in _SHIPPED_IF_LEFT_OUT:
        return change.new is None and len(change.path) <= 2
    section, *inside = change.path
    if change.new is not None or section != "worksheets" or not inside:
        return change.new is None and len(inside) <= 1 and section in _DEFINITIONS
    sheet = next(one for one in old["worksheets"] if one["id"] == inside[0])
    restated = [["lines", line["id"]] for line in dropwhile(lambda one: "form" not in one, sheet["lines"])]
    return inside[1:] in restated if inside[1:] else "prepared_as" in sheet


def _stricter(change: Difference, old: Any) -> str | None:
    """What the regulator's worksheet says of a line's factor."""
    if change.path[::2] != ("worksheets", "lines", "factor_pct"):
        return None
    lines = (line for sheet in old["worksheets"] if sheet["id"] == change.path[1] for line in sheet["lines"])
    return next((line.get("stricter") for line in lines if line["id"] == change.path[3]), None)


def _tightens(change: Difference, stricter: str | None) -> bool:
    section, key = change.path[0], change.path[-1]
    if key == "shocks_bp":
        return set(change.old or ()) <= set(change.new or ())
    try:
        old, new = (Decimal(str(as_percent(value))) for value in (change.old, change.new))
    except (ValueError, ArithmeticError):
        return False
    if stricter == "lower" or key in _STRICTER_LOWER or (key == "percent" and section.endswith("_limit")):
        return new <= old
    if stricter == "higher" or key in _STRICTER_HIGHER or (key == "percent" and section in _CHARGES):
        return abs(new) >= abs(old) and new * old >= 0
    return new == old


def _rule_is_no_looser(change: Difference, old: Any, new: Any) -> bool:
    """A rate gap is limited both ways, so only liquidity has a stricter slot: outflows sooner, inflows later."""
    rule = next(one for one in new["rules"] if one["id"] == change.path[1])
    named = rule.get("when", {}).get("head") or [head["id"] for head in new["heads"]]
    heads = {named} if isinstance(named, str) else set(named)
    sides = {head["side"] for head in old["heads"] if head["id"] in heads}
    if not sides or change.path[2:] == ("line",) or (change.path[2:] == ("flag",) and change.new):
        return True
    if change.path[2:] != ("slot",) or rule.get("statement") != LIQUIDITY:
        return False
    buckets = [one["id"] for form in new["statements"] if form["id"] == LIQUIDITY for one in form["buckets"]]
    before, after = (_due_by(slot, buckets) for slot in (change.old, change.new))
    if not before or not after or len(sides) > 1:
        return False
    sooner, later = (after, before) if sides == {"liability"} else (before, after)
    return all(one >= other for one, other in zip(sooner, later, strict=True))


def _due_by(slot: Any, buckets: list[str]) -> list[Decimal]:
    """The per cent due by the end of each bucket. Empty for a slot that goes by the row's dates."""
    split = slot.get("split") or ({slot["bucket"]: 100} if slot.get("bucket") else {})
    ends = {FIRST: buckets[0], LAST: buckets[-1]}
    shares = {ends.get(name, name): Decimal(str(as_percent(share))) for name, share in split.items()}
    return list(accumulate(shares.get(name, Decimal(0)) for name in buckets)) if shares else []
