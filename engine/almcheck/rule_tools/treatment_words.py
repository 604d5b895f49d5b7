"""What an entry of a rulebook does, in a few short lines. This is the column "Treatment" in `describe`'s tables.

slot: {schedule: {until: [option_date]}}   is   By due dates, or an earlier option_date
"""

from collections.abc import Iterator
from decimal import Decimal
from typing import Any

from almcheck.model.wording import listed
from almcheck.rule_tools.entries import Entry, Opened
from almcheck.rulebook.forms import RATE, Form
from almcheck.rulebook.ignored_facts import IgnoredFacts
from almcheck.rulebook.provision import Provision
from almcheck.rulebook.return_layout import ReturnSheet
from almcheck.rulebook.rules import Rule, Schedule, Slot
from almcheck.rulebook.stresses import Stress
from almcheck.rulebook.worksheets import Part

# Keys that have a column or a row of their own in the table, or are only wording.
_SHOWN_ELSEWHERE = {
    *Provision.model_fields,
    "when",
    "title",
    "rates_title",
    "labels",
    "used_for",
    "lines",
    "limits",
    "cases",
    "dated_notes",
}
# Keys of a worksheet's line that only say how it is printed.
_LAYOUT = {"label", "number", "heading", "total", "working"}


def treatment(opened: Opened, entry: Entry) -> str:
    return "\n".join(_lines(opened, entry))


def plain(value: Any) -> str:
    """A value much as YAML writes it on one line."""
    if isinstance(value, dict):
        return "{" + ", ".join(f"{key}: {plain(inner)}" for key, inner in value.items()) + "}"
    if isinstance(value, list):
        return "[" + ", ".join(map(plain, value)) + "]"
    if isinstance(value, bool):
        return "yes" if value else "no"
    return str(value)


def as_list(value: Any) -> list[Any]:
    """For a key under which YAML may have one value, or a list of them."""
    return value if isinstance(value, list) else [value]


def _lines(opened: Opened, entry: Entry) -> Iterator[str]:
    cited = entry.cited
    if isinstance(cited, Rule):
        yield from _of_rule(cited)
    elif isinstance(cited, IgnoredFacts):
        columns = [column for name in cited.columns for column in opened.rulebook.columns_meant_by(name)]
        yield f"Does not matter: {', '.join(columns)}"
        yield from (f"But not for {plain(when)}" for when in cited.but_not)
    elif isinstance(cited, Stress):
        yield from _of_stress(opened.data(entry.loc))
    elif isinstance(cited, Form):
        yield from (f"{bucket.id}: {bucket.label}" for bucket in cited.buckets)
    elif isinstance(cited, ReturnSheet):
        yield from (f"{row.label}: {', '.join(row.lines)}" for row in cited.in_order if row.lines)
    else:
        yield from _keys_as_written(opened, entry)


def _keys_as_written(opened: Opened, entry: Entry) -> Iterator[str]:
    left_out = _SHOWN_ELSEWHERE | _LAYOUT if isinstance(entry.cited, Part) else _SHOWN_ELSEWHERE
    for key, value in opened.data(entry.loc).items():
        # An entry within this one gets a row of its own.
        holds_entries = any(isinstance(inner, dict) and "cite" in inner for inner in as_list(value))
        if key not in left_out and not holds_entries:
            yield f"{key}: {plain(value)}"


def _of_stress(written: dict[str, Any]) -> Iterator[str]:
    """One line for each of its treatments."""
    if written.get("only_with_survival"):
        yield "Only with the survival horizon"
    if "made_of" in written:
        yield f"Made of {listed(written['made_of'])}"
    if "shock_bp" in written:
        yield f"shock_bp: {plain(written['shock_bp'])}"
    yield from map(_of_move, written.get("moves", ()))
    for rows in written.get("no_rollover", ()):
        yield f"Not rolled over: {_rows(rows)}"
    for withdrawal in written.get("withdrawn", ()):
        yield f"Withdrawn: {withdrawal['share_pct']}% of {_rows(withdrawal)}"
    for recall in written.get("recalls", ()):
        size = f" of Rs {recall['rows_from_crore']} crore or more" if "rows_from_crore" in recall else ""
        recalled = f"{recall['share_pct']}% of {_rows(recall)}{size}"
        yield f"The largest {recall['largest']} recall {recalled}, in {recall['to']}"
    for sale in written.get("sales", ()):
        share = f"{sale['share_pct']}% of " if "share_pct" in sale else ""
        when = f"in {sale['to']}" if "to" in sale else "where the statement counts on a sale"
        yield f"Sold at a haircut of {sale['haircut_pct']}%: {share}{_rows(sale)}, {when}"
    for kind, cut in written.get("plan_cut_pct", {}).items():
        yield f"The plan's sources of the kind {kind} bring {cut}% less"


def _of_move(move: dict[str, Any]) -> str:
    buckets = "".join(f" {key.replace('_', ' ')} {move[key]}" for key in ("after", "up_to") if key in move)
    whole = ", of the whole undrawn amount" if move.get("of_whole") else ""
    interest = f"; interest {move['interest']}" if "interest" in move else ""
    statement = move.get("statement", RATE)
    return f"In {statement}, {move['share_pct']}% of {_rows(move)}{buckets} moves to {move['to']}{whole}{interest}"


def _rows(treatment: dict[str, Any]) -> str:
    return plain(treatment["when"])


def _of_rule(rule: Rule) -> Iterator[str]:
    yield from _slot(rule.slot)
    yield from _provisos(rule)
    for view, slot in rule.in_views.items():
        yield f"In {view}: {'; '.join(_slot(slot))}"
    yield from _rates(rule)
    if rule.flag:
        yield "Flagged"
    if rule.line:
        yield f"Line: {rule.line}"
    if rule.policy_may and rule.policy_not_in:
        yield f"A policy may replace the slotting, with nothing in {', '.join(rule.policy_not_in)}"
    elif rule.policy_may:
        yield "A policy may replace the slotting"


def _slot(slot: Slot) -> Iterator[str]:
    if slot.bucket:
        yield f"All to {slot.bucket}"
    elif slot.split:
        yield ", ".join(f"{Decimal(share):f}% to {bucket}" for bucket, share in slot.split.items())
    elif slot.schedule:
        yield from _schedule(slot.schedule)
    elif slot.legs:
        yield from (f"{leg.side.capitalize()} at {leg.at}" for leg in slot.legs)
        if slot.scale_by:
            yield f"Scaled by {slot.scale_by}"
    elif slot.refuse:
        yield f"Refused: {slot.refuse.column} {slot.refuse.problem}"
    else:
        yield "Left out"


def _schedule(schedule: Schedule) -> Iterator[str]:
    if schedule.until:
        yield f"By due dates, or an earlier {listed(schedule.until, 'or')}"
    else:
        yield "By due dates"
    if schedule.within:
        yield f"Defeasance within {schedule.within}"
    if schedule.undated == "until":
        yield "No maturity: that date"
    elif schedule.undated:
        yield f"No maturity: {schedule.undated}"
    if defer := schedule.defer:
        yield f"Due within {defer.within}: to {defer.to}; later: put off by {defer.within}"
    if schedule.not_before:
        yield f"Not before {schedule.not_before}"
    if schedule.overdue:
        yield "Past due: by its age"
    if schedule.interest:
        yield "With future interest"


def _provisos(rule: Rule) -> Iterator[str]:
    if rule.exception_to:
        yield f"An exception to {listed(rule.exception_to)}"
    if rule.value.less_provision:
        yield "Net of provisions"
    if rule.value.below_market:
        yield f"Above market value: {rule.value.below_market}"
    if rule.latest:
        yield f"No later than {rule.latest}"
    if rule.policy_may and rule.policy_for:
        yield f"A policy reaches only {rule.policy_for.says}"


def _rates(rule: Rule) -> Iterator[str]:
    """Where the coupon and the yield come from, for the duration of its rows."""
    coupon = rule.coupon
    if coupon.fixed is not None:
        yield f"Coupon: {coupon.fixed:g}%"
    elif coupon.curve:
        yield f"Coupon: {coupon.curve}"
    elif coupon.default is not None:
        yield f"Coupon: the row's, else {coupon.default:g}%"
    if source := rule.yield_:
        parts = [source.curve or "the coupon"]
        if source.spread_curve:
            parts.append(source.spread_curve)
        elif source.spread:
            parts.append(f"{source.spread} spread")
        yield "Yield: " + " + ".join(parts)
    if rule.duration == "actual":
        yield "Duration row by row"
