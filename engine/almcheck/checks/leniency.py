"""Finds where a user's own rulebook may be looser than the regulator's, for `own_rulebook` to report.

Every difference between the two counts, unless it is plainly no looser. Lowering a `max_pct` from 10 to 5 does not
count. Raising it does, and so does any change whose effect cannot be told. Both rulebooks are read as plain YAML data.
"""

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
    *("heads", "views", "classes", "worksheets", "columns", "inputs", "outlier", "counterparties", "duties"),
    *("policy_flags", "wide_limits"),
}
# Dropping one of these drops no test, since whatever still needs it is refused.
_DEFINITIONS = {"columns", "inputs", "classes", "views", "rate_shocks"}
_DEFINITIONS |= {"run_off", "backtest", "study", "early_repayment"}
# A rulebook that was written before these were has none. The run then has no check on them, and no pass.
_CHECKLIST = {"duties"}
# No verdict rests on these sections.
_NO_VERDICT = {"conventions", "applies", "format", "ledger_words", "return_workbook", "return_sheets"}
_NO_VERDICT |= {"income_simulation", "jumps", "averaging", "duty_topics", "search_words", "policy_words"}
_NO_VERDICT |= {"reverse_stresses"}
# Without one of these a rulebook has the shipped one, and without one of their entries it reports more.
_SHIPPED_IF_LEFT_OUT = {"ignored_facts", "column_sets", "plausibility"}
_SHIPPED_IF_LEFT_OUT |= {"financial_year", "head_roles", "item_qualifiers", "policy_flags", "wide_limits"}
# A copy that lacks one of these keys, each given with its section, behaves as the shipped rulebook does.
_KEYS_WITH_DEFAULTS = {("npa_ageing", "classes"), ("holding_limits", "net_worth_at_end_of")}
# Keys for which a lower figure is stricter, and keys for which a higher one is.
_STRICTER_LOWER = {"max_pct", "at_most", "imbalance_pct", "ceiling_from_pct"}
_STRICTER_HIGHER = {"min_pct", "at_least", "shock_bp", "crar_from", "floor_up_to_pct"}
# Sections of a capital rulebook in which a higher `percent` asks for more capital.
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
    # A folder whose name starts with an underscore holds shared parts, and is no regulator's rulebook.
    return parent if parent and not parent.folders[0].name.startswith("_") else None


def leniencies(base: RulebookText, text: RulebookText, used: Collection[str]) -> Iterator[Difference]:
    """`used` are the rules that governed some row; a change to any other cannot have moved a figure."""
    old = base.document.data
    new = text.document.data
    for change in differences(old, new):
        section = change.path[0]
        if change.kind != "treatment" or section in _NO_VERDICT:
            continue
        if section == "rules" and len(change.path) > 1:
            harmless = change.path[1] not in used or _rule_is_no_looser(change, old, new)
        elif "adjustments" not in new and change.new is None and _is_for_adjustments(change):
            # A rulebook without adjustments refuses the rows that the removed entry was for.
            harmless = True
        else:
            harmless = _adds(change) or _drops_no_test(change, old) or _tightens(change, old)
        if not harmless:
            yield change


def _is_for_adjustments(change: Difference) -> bool:
    """Whether what was removed is the rules on adjustments, or a condition or case that only adjustments can meet."""
    removed = change.old if isinstance(change.old, list) else [change.old]
    conditions: list[Any] = [entry.get("when", entry) if isinstance(entry, dict) else {} for entry in removed]
    return change.path[0] == "adjustments" or all(ADJUSTMENT in (when or {}) for when in conditions)


def _adds(change: Difference) -> bool:
    """Whether it adds a whole entry that can only ask for more, or touches only a form's lines or some spellings."""
    path = change.path
    is_line_of_a_form = path[0] == "statements" and path[2:3] in (("assets",), ("liabilities",))
    if is_line_of_a_form or "spellings" in path or "grouped_as" in path:
        return True
    is_whole_entry = len(path) <= 2 or (path[0] == "worksheets" and len(path) <= 4 and path[2] in ("lines", "limits"))
    return change.old is None and is_whole_entry and path[0] in _ONLY_ADD


def _drops_no_test(change: Difference, old: Any) -> bool:
    """Whether it removes something without which nothing goes untested."""
    if change.new is not None:
        return False
    section, *inside = change.path
    if (section, change.path[-1]) in _KEYS_WITH_DEFAULTS:
        return True
    if section in _CHECKLIST:
        return not inside
    if section in _SHIPPED_IF_LEFT_OUT or section in _DEFINITIONS:
        return len(inside) <= 1
    if section != "worksheets" or not inside:
        return False
    sheet_id, *within_sheet = inside
    sheet = _with_id(old["worksheets"], sheet_id)
    if not within_sheet:
        # A run that asks for a worksheet that was dropped is refused.
        return "prepared_as" in sheet
    # From the first line that has a `form`, the lines only restate figures in the layout of the regulator's form.
    restated = dropwhile(lambda line: "form" not in line, sheet["lines"])
    return within_sheet in [["lines", line["id"]] for line in restated]


def _with_id(entries: list[Any], entry_id: str) -> Any:
    return next(entry for entry in entries if entry["id"] == entry_id)


def _stricter_direction(change: Difference, old: Any) -> str | None:
    """For a change to a line's factor: "lower" or "higher", if the regulator's worksheet says which is stricter."""
    # Such a path is worksheets.<id>.lines.<id>.factor_pct.
    if change.path[::2] != ("worksheets", "lines", "factor_pct"):
        return None
    lines = (line for sheet in old["worksheets"] if sheet["id"] == change.path[1] for line in sheet["lines"])
    return next((line.get("stricter") for line in lines if line["id"] == change.path[3]), None)


def _tightens(change: Difference, old: Any) -> bool:
    """Whether it moves a figure in the stricter direction, or only writes it another way."""
    section = change.path[0]
    key = change.path[-1]
    if key == "shocks_bp":
        return set(change.old or ()) <= set(change.new or ())
    try:
        before = Decimal(str(as_percent(change.old)))
        after = Decimal(str(as_percent(change.new)))
    except (ValueError, ArithmeticError):
        return False
    stricter = _stricter_direction(change, old)
    if stricter == "lower" or key in _STRICTER_LOWER or (key == "percent" and section.endswith("_limit")):
        return after <= before
    if stricter == "higher" or key in _STRICTER_HIGHER or (key == "percent" and section in _CHARGES):
        keeps_its_sign = after * before >= 0
        return abs(after) >= abs(before) and keeps_its_sign
    return after == before


def _rule_is_no_looser(change: Difference, old: Any, new: Any) -> bool:
    """A rate gap is limited both ways, so only liquidity has a stricter slot: outflows sooner, inflows later."""
    rule = _with_id(new["rules"], change.path[1])
    changed_key = change.path[2:]
    named = rule.get("when", {}).get("head") or [head["id"] for head in new["heads"]]
    heads = {named} if isinstance(named, str) else set(named)
    # There are no sides if the rule is only for heads that the regulator's rulebook lacks.
    sides = {head["side"] for head in old["heads"] if head["id"] in heads}
    if not sides or changed_key == ("line",) or (changed_key == ("flag",) and change.new):
        return True
    if changed_key != ("slot",) or rule.get("statement") != LIQUIDITY:
        return False
    buckets = [bucket["id"] for form in new["statements"] if form["id"] == LIQUIDITY for bucket in form["buckets"]]
    before = _due_by(change.old, buckets)
    after = _due_by(change.new, buckets)
    if not before or not after or len(sides) > 1:
        return False
    if sides == {"liability"}:
        return all(new_pct >= old_pct for old_pct, new_pct in zip(before, after, strict=True))
    return all(new_pct <= old_pct for old_pct, new_pct in zip(before, after, strict=True))


def _due_by(slot: Any, buckets: list[str]) -> list[Decimal]:
    """The per cent due by the end of each bucket. Empty for a slot that goes by the row's dates."""
    split = slot.get("split") or ({slot["bucket"]: 100} if slot.get("bucket") else {})
    ends = {FIRST: buckets[0], LAST: buckets[-1]}
    shares = {ends.get(name, name): Decimal(str(as_percent(share))) for name, share in split.items()}
    return list(accumulate(shares.get(name, Decimal(0)) for name in buckets)) if shares else []
