"""A rulebook in words, as tables to tick against its source."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from decimal import Decimal
from difflib import get_close_matches
from typing import Any

from almcheck.model.refusal import Fault, Refusal
from almcheck.model.wording import listed, long_date
from almcheck.rule_tools.entries import Entry, Opened, sheet_of
from almcheck.rulebook.forms import Form
from almcheck.rulebook.ignored_facts import IgnoredFacts
from almcheck.rulebook.model import Rulebook
from almcheck.rulebook.provision import Cited, Provision
from almcheck.rulebook.return_layout import ReturnSheet
from almcheck.rulebook.rules import Rule, Schedule, Slot
from almcheck.rulebook.worksheets import Part

COVERAGE = {
    "computed": "Computed",
    "policy": "Checked from the policy",
    "judgement": "Left to the auditor's judgement",
    "not_covered": "Not covered",
}
_BOUNDS = {"over": "over", "from": "from", "under": "under", "up_to": "up to"}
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
_LAYOUT = {"label", "number", "heading", "total", "working"}


@dataclass(frozen=True)
class RuleTable:
    title: str
    headings: tuple[str, ...]
    rows: list[tuple[str, ...]]


def period(opened: Opened) -> str:
    applies = opened.rulebook.applies
    return f"from {long_date(applies.from_)}" + (f" to {long_date(applies.to)}" if applies.to else "")


def tables(opened: Opened, subject: str | None = None) -> list[RuleTable]:
    """`subject` narrows them to the rules for a head or counterparty, or to the entry with that id."""
    sections: dict[str, list[tuple[str, ...]]] = defaultdict(list)
    rulebook = opened.rulebook
    for entry in _chosen(opened, subject) if subject else opened.entries:
        cited, title = entry.cited, str(entry.loc[0]).replace("_", " ").capitalize()
        if isinstance(cited, Rule) and isinstance(rulebook, Rulebook):
            title = rulebook.form[cited.statement].title
        elif sheet := sheet_of(rulebook, cited):
            title, cited = (
                f"Worksheet {sheet.id}: {sheet.title}",
                sheet.citing(cited) if isinstance(cited, Part) else cited,
            )
        elif len(entry.loc) == 1:
            title = "Measures and single provisions"
        cite = f"{cited.source}, {cited.cite}" if cited.source else cited.cite
        rows = "\nor ".join(map(condition, _conditions(opened, entry)))
        sections[title].append((f"{cite}\n{entry.name}", rows, _treatment(opened, entry), _says(cited)))
    found = [_table(title, rows) for title, rows in sections.items()]
    return found if subject else [*found, *_lists(opened)]


def _conditions(opened: Opened, entry: Entry) -> list[dict[str, Any]]:
    when = opened.data(entry.loc).get("rows" if isinstance(entry.cited, IgnoredFacts) else "when") or []
    return when if isinstance(when, list) else [when]


def _table(title: str, rows: list[tuple[str, ...]]) -> RuleTable:
    headings = ("Paragraph and id", "Rows", "Treatment", "Says")
    used = [column for column in range(len(headings)) if any(row[column] for row in rows)]
    return RuleTable(title, tuple(headings[at] for at in used), [tuple(row[at] for at in used) for row in rows])


def _chosen(opened: Opened, subject: str) -> list[Entry]:
    def names(entry: Entry) -> list[str]:
        if isinstance(entry.cited, Rule) and isinstance(opened.rulebook, Rulebook):
            return [entry.name, *opened.rulebook.heads_of(entry.cited)]
        facts = ("head", "counterparty", "collateral")
        tests = [when[fact] for when in _conditions(opened, entry) for fact in facts if fact in when]
        tests += [sheet.id] if (sheet := sheet_of(opened.rulebook, entry.cited)) else []
        return [entry.name, *(word for test in tests for word in (test if isinstance(test, list) else [test]))]

    if chosen := [entry for entry in opened.entries if subject in names(entry)]:
        return chosen
    known = {str(name) for entry in opened.entries for name in names(entry)}
    near = get_close_matches(subject, known, n=1, cutoff=0.4)
    remedy = f"Did you mean {near[0]}?" if near else "Leave it out to see them all."
    raise Refusal(Fault(opened.rulebook.id, "this is not one of its heads or entries", remedy, value=subject))


def _lists(opened: Opened) -> Iterator[RuleTable]:
    if isinstance(opened.rulebook, Rulebook):
        heads = [
            (head.id, head.label, head.side + ("" if head.balance_sheet else ", off the balance sheet"))
            for head in opened.rulebook.heads
        ]
        yield RuleTable("Heads", ("Head", "Name", "Side"), list(heads))
    yield from own_names(opened, "Its own columns and inputs")
    yield coverage(opened)


def own_names(opened: Opened, title: str) -> Iterator[RuleTable]:
    """The columns of the positions, and the figures under `company`, that only this rulebook reads."""
    rulebook = opened.rulebook
    rows: list[tuple[str, ...]] = []
    for column in rulebook.columns if isinstance(rulebook, Rulebook) else ():
        blank = "worked out; no file gives it" if column.customer_total else column.default or "not known"
        bounds = ", {:g} to {:g} times the amount".format(*column.times_amount) if column.times_amount else ""
        rows.append((column.id, ", ".join(column.values) or column.kind + bounds, blank, column.says))
    for one in rulebook.inputs:
        blank = "not known" if one.default is None else plain(one.default)
        blank += ", unless the book has rows that need it" if one.default is not None and one.needed_for else ""
        rows.append((f"company.{one.id}", one.kind, blank, one.says))
    if rows:
        yield RuleTable(title, ("Name", "Holds", "If not given", "Says"), rows)


def coverage(opened: Opened) -> RuleTable:
    paragraphs = [
        (one.cite, COVERAGE[one.status], one.says, "\n".join(one.evidence)) for one in opened.rulebook.coverage
    ]
    return RuleTable("Coverage", ("Paragraph", "Status", "Says", "Evidence"), list(paragraphs))


def _says(cited: Cited) -> str:
    lines = [getattr(cited, "label", None) if isinstance(cited, Part) else None, cited.says]
    lines += [cited.because and f"Assumption: {cited.because}", cited.note and f"Note: {cited.note}"]
    return "\n".join(filter(None, lines))


def condition(when: dict[str, Any]) -> str:
    def test(value: Any) -> str:
        if isinstance(value, dict):
            return ", ".join(f"{_BOUNDS[bound]} {number}" for bound, number in value.items())
        return ", ".join(map(str, value)) if isinstance(value, list) else str(value)

    return "\n".join(test(value) if fact == "head" else f"{fact}: {test(value)}" for fact, value in when.items())


def _treatment(opened: Opened, entry: Entry) -> str:
    cited = entry.cited
    if isinstance(cited, Rule):
        elsewhere = [f"In {view}: {'; '.join(_slot(slot))}" for view, slot in cited.in_views.items()]
        return "\n".join([*_slot(cited.slot), *_provisos(cited), *elsewhere, *_rates(cited)])
    if isinstance(cited, IgnoredFacts):
        column_sets = opened.rulebook.column_sets if isinstance(opened.rulebook, Rulebook) else []
        sets = {named.id: named.columns for named in column_sets}
        columns = ", ".join(column for name in cited.columns for column in sets.get(name, [name]))
        exceptions = (f"But not for {plain(when)}" for when in cited.but_not)
        return "\n".join([f"Does not matter: {columns}", *exceptions])
    if isinstance(cited, Form):
        return "\n".join(f"{bucket.id}: {bucket.label}" for bucket in cited.buckets)
    if isinstance(cited, ReturnSheet):
        return "\n".join(f"{row.label}: {', '.join(row.lines)}" for row in cited.in_order if row.lines)
    figures = {key: value for key, value in opened.data(entry.loc).items() if key not in _SHOWN_ELSEWHERE}
    shown = (
        key for key in figures if not (_holds_entries(figures[key]) or (isinstance(cited, Part) and key in _LAYOUT))
    )
    return "\n".join(f"{key}: {plain(figures[key])}" for key in shown)


def _holds_entries(value: Any) -> bool:
    return any(isinstance(one, dict) and "cite" in one for one in (value if isinstance(value, list) else [value]))


def plain(value: Any) -> str:
    if isinstance(value, dict):
        return "{" + ", ".join(f"{key}: {plain(one)}" for key, one in value.items()) + "}"
    if isinstance(value, list):
        return "[" + ", ".join(map(plain, value)) + "]"
    return ("yes" if value else "no") if isinstance(value, bool) else str(value)


def _slot(slot: Slot) -> Iterator[str]:
    if slot.bucket:
        yield f"All to {slot.bucket}"
    elif slot.split:
        yield ", ".join(f"{Decimal(share):f}% to {bucket}" for bucket, share in slot.split.items())
    elif slot.schedule:
        yield from _schedule(slot.schedule)
    elif slot.legs:
        yield from (f"{leg.side.capitalize()} at {leg.at}" for leg in slot.legs)
        yield from [f"Scaled by {slot.scale_by}"] if slot.scale_by else []
    else:
        yield f"Refused: {slot.refuse.column} {slot.refuse.problem}" if slot.refuse else "Left out"


def _schedule(schedule: Schedule) -> Iterator[str]:
    yield "By due dates" + (f", or an earlier {listed(schedule.until, 'or')}" if schedule.until else "")
    if schedule.within:
        yield f"Defeasance within {schedule.within}"
    if schedule.undated:
        yield "No maturity: " + ("that date" if schedule.undated == "until" else schedule.undated)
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
    coupon = rule.coupon
    if coupon.fixed is not None or coupon.curve:
        yield f"Coupon: {coupon.curve if coupon.fixed is None else f'{coupon.fixed:g}%'}"
    elif coupon.default is not None:
        yield f"Coupon: the row's, else {coupon.default:g}%"
    if source := rule.yield_:
        parts = [source.curve or "the coupon", source.spread_curve or (source.spread and f"{source.spread} spread")]
        yield "Yield: " + " + ".join(filter(None, parts))
    if rule.duration == "actual":
        yield "Duration row by row"
    if rule.flag:
        yield "Flagged"
    if rule.line:
        yield f"Line: {rule.line}"
    if rule.policy_may:
        barred = f", with nothing in {', '.join(rule.policy_not_in)}" if rule.policy_not_in else ""
        yield f"A policy may replace the slotting{barred}"
