"""Flags the rows of the book that look wrong. Such rows are still counted.

The ladder notes these rows by kind as it slots them, in `tally.remarks`. row-doubts.yaml says how each kind is worded,
what share of the book makes it a grave doubt, and what share is usual. This module makes one check of each kind.
"""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from decimal import Decimal

from almcheck.checks.verdicts import OWN_CHECK, Question, row_doubts, some_of
from almcheck.intake.cash_flows import CashFlows
from almcheck.intake.doubts import NAMED, first_few
from almcheck.ladder.blank_coupons import NO_COUPON
from almcheck.ladder.run_context import RunContext
from almcheck.ladder.tally import EXAMPLES_KEPT, Remark, Tally
from almcheck.ladder.unused_facts import UNUSED
from almcheck.measures.currencies import balance_sheet
from almcheck.model.catalogue import blanks_in
from almcheck.model.messages import Message, Plural, RulebookWords, Setting, Term, column_setting, sentences
from almcheck.model.results.base import Account, Check, rupees
from almcheck.model.tenor import in_words
from almcheck.model.wording import in_rupees, per_cent
from almcheck.rulebook.forms import LIQUIDITY
from almcheck.rulebook.model import Rulebook


@dataclass(frozen=True)
class _Entry:
    """What row-doubts.yaml has for one kind of doubt. That file explains the keys."""

    title: str
    has: str
    effect: str
    grave_past: str | None = None
    usual_up_to: str | None = None
    usual_if_nil: bool = False


def row_checks(
    context: RunContext, tally: Tally, at_stake: Mapping[str, Sequence[Check]] | None = None
) -> Iterator[Check]:
    """`at_stake` has, by kind of doubt, the limits that another reading of its rows could turn."""
    for check in _row_checks(context, tally):
        kind = check.id.removeprefix("data.")
        if limits := (at_stake or {}).get(kind):
            titles = [Message("“{title}”", title=limit.title) for limit in limits[:NAMED]]
            _make_grave(
                check, Message("Read otherwise, they could turn {limits}.", limits=first_few(titles, len(limits)))
            )
        elif kind in tally.unreadable:
            _make_grave(check, Message("What they would do to the limits if read otherwise cannot be worked out."))
        elif kind != NO_COUPON and any(key.kind == kind for key in tally.readings):
            check.message = sentences(check.message, Message("Read otherwise, they would turn no limit."))
        yield check


def doubt_subject(kind: str) -> Message:
    """Names the rows of one kind of doubt, for a sentence about a limit that they could turn."""
    family, _, column = kind.partition(".")
    if family == UNUSED:
        return Message("the rows whose {column} is not used", column=column_setting(column))
    return Message("the rows under “{title}”", title=_worded(_entry(kind).title, kind, {}))


def is_doubt_of_rows(kind: str) -> bool:
    """Whether `doubt_subject` can name it."""
    family, _, column = kind.partition(".")
    return family == UNUSED or family in row_doubts()["columns" if column else "positions"]


def _make_grave(check: Check, reason: str) -> None:
    check.status = "flag"
    check.grave = True
    check.message = sentences(check.message, reason)


def _row_checks(context: RunContext, tally: Tally) -> Iterator[Check]:
    rulebook = context.rulebook
    sheet = balance_sheet(context, tally)
    book_size = max(abs(sheet.assets), abs(sheet.liabilities))
    if context.cash_flows:
        yield _unused_flows(context.cash_flows, tally, rulebook.plausibility.widespread_pct * book_size / 100)
    yield from _interest_twice(rulebook, tally)
    bounds = _bounds_in_words(rulebook)
    for kind in _kinds_to_check(rulebook, tally):
        entry = _entry(kind)
        citation = rulebook.citation(rulebook.long_overdue) if kind == "long_overdue" else OWN_CHECK
        question = Question(f"data.{kind}", _worded(entry.title, kind, bounds), citation)
        rows = tally.remarks.get(kind, Remark())
        fault = _worded(entry.has, kind, bounds)
        if not rows.rows and kind not in tally.examined:
            message = Message("It looks for rows that have {fault}. No row gives the details for that.", fault=fault)
            yield question.nothing_to_test(message, value=0, unit="rows")
            continue
        check = _on_rows(question, rows, fault, _worded(entry.effect, kind, bounds))
        if kind in tally.remarks:
            check.grave = _is_grave(rulebook, tally, kind, book_size)
            if kind == "stale_dates" and check.grave:
                hint = Message(
                    "So much is past its date that {as_of} may be later than the data.", as_of=Setting("as_of", "as_of")
                )
                check.message = sentences(check.message, hint)
            if _is_usual(rulebook, entry, rows, book_size):
                check.status = "pass"
                check.message = sentences(check.message, Message("So small a share of the book is usual."))
        yield check
    yield from _flagged_by_rules(rulebook, tally)


def _kinds_to_check(rulebook: Rulebook, tally: Tally) -> list[str]:
    """A kind that is about one column, such as unused.coupon, has a check only if some row is of that kind."""
    kinds = list(row_doubts()["positions"])
    if not any(form.home_currency_only for form in rulebook.statements):
        kinds.remove("foreign_commitments")
    return kinds + sorted(kind for kind in tally.remarks if kind.partition(".")[0] in row_doubts()["columns"])


def _entry(kind: str) -> _Entry:
    family, _, column = kind.partition(".")
    return _Entry(**row_doubts()["columns" if column else "positions"][family])


def _bounds_in_words(rulebook: Rulebook) -> dict[str, object]:
    """The values that a sentence of row-doubts.yaml may name in braces."""
    bounds = rulebook.plausibility
    words = {name: per_cent(bound) if name.endswith("_pct") else bound for name, bound in bounds}
    return words | {
        "longest_term": in_words(bounds.longest_term),
        "short_term": in_words(bounds.short_term),
        "lowest_rate": f"{bounds.lowest_rate:g}",
        "highest_rate": f"{bounds.highest_rate:g}",
        "overdue_days": rulebook.long_overdue.days,
    }


def _worded(template: str, kind: str, bounds: Mapping[str, object]) -> RulebookWords:
    """A sentence of row-doubts.yaml, with the values that it names."""
    column = kind.partition(".")[2]
    values = {name: column_setting(column) if name == "column" else bounds[name] for name in blanks_in(template) or ()}
    return RulebookWords(template, **values)


def _is_grave(rulebook: Rulebook, tally: Tally, kind: str, book_size: Decimal) -> bool:
    """Whether the rows of one kind are a grave doubt by their amount alone."""
    grave_past = _entry(kind).grave_past
    # A wrong duration does no harm where nothing is measured on it.
    if grave_past is None or (kind == "duration_scale" and not rulebook.duration):
        return False
    # A missing coupon can hide a shortfall only where the lender owes the interest.
    harmful = tally.remarks.get("no_coupon_owed" if kind == "no_coupon" else kind, Remark())
    allowed_pct = Decimal(0) if grave_past == "nothing" else getattr(rulebook.plausibility, grave_past)
    return allowed_pct == 0 or 100 * abs(rupees(harmful.paise)) > allowed_pct * book_size


def _is_usual(rulebook: Rulebook, entry: _Entry, rows: Remark, book_size: Decimal) -> bool:
    """Whether the rows are so small a share of the book that any book has as many."""
    if entry.usual_up_to is None or (rows.paise == 0 and not entry.usual_if_nil):
        return False
    usual_pct: Decimal = getattr(rulebook.plausibility, entry.usual_up_to)
    return 100 * abs(rupees(rows.paise)) <= usual_pct * book_size


def _on_rows(question: Question, remark: Remark, fault: str, effect: str) -> Check:
    """`fault` is what such a row has, and `effect` is a sentence on what is done with it."""
    figures = {"value": remark.rows, "unit": "rows", "accounts": remark.accounts}
    if not remark.rows:
        return question.answer("pass", Message("No row has {fault}.", fault=fault), **figures)
    finding = Plural(
        "{count} row of {amount} has {fault}: {accounts}.",
        "{count} rows of {amount} have {fault}: {accounts}.",
        remark.rows,
        amount=in_rupees(rupees(remark.paise)),
        fault=fault,
        accounts=some_of(remark.accounts, remark.rows),
    )
    return question.answer("flag", sentences(finding, effect), **figures)


def _unused_flows(flows: CashFlows, tally: Tally, grave_past: Decimal) -> Check:
    """Cash flows whose id no position has. If the id is merely written another way, its position lost its schedule."""
    unused = [loan for loan in range(len(flows)) if loan not in tally.scheduled_loans]
    starts = flows.offsets.tolist()
    accounts = [
        Account(id=flows.ids[loan], file=flows.files[loan], row=int(flows.rows[starts[loan]]))
        for loan in unused[:EXAMPLES_KEPT]
    ]
    paise = sum(int(flows.principal[starts[loan] : starts[loan + 1]].sum()) for loan in unused)
    question = Question("data.unused_cash_flows", Message("Cash flows without a position"), OWN_CHECK)
    rows = Remark(len(unused), paise, accounts)
    check = _on_rows(
        question, rows, Message("dated cash flows but no position"), Message("Those flows are not counted.")
    )
    check.grave = rupees(abs(paise)) > grave_past
    return check


def _interest_twice(rulebook: Rulebook, tally: Tally) -> Iterator[Check]:
    rule = rulebook.accrued_interest
    if rule and any(cell.interest for cell in tally.slotted(LIQUIDITY)):
        title = Message("Accrued interest beside projected interest")
        question = Question("data.interest_twice", title, rulebook.citation(rule))
        effect = Message(
            "Projected payments include it, so it may be counted twice. Give its ledger line the due "
            "{non_cash}, leave it out, or set {setting}.",
            setting=Setting("project_interest", "project_interest: false"),
            non_cash=Term("non_cash"),
        )
        rows = tally.remarks.get("accrued_interest", Remark())
        yield _on_rows(question, rows, Message("interest already accrued"), effect)


def _flagged_by_rules(rulebook: Rulebook, tally: Tally) -> Iterator[Check]:
    """A rule may ask for a look at every row that it governs."""
    for rule in rulebook.rules:
        if rule.flag and (rows := tally.remarks.get(f"rule.{rule.id}")):
            title = Message("Rows under the rule {rule}", rule=rule.id)
            question = Question(f"data.rule.{rule.id}", title, rulebook.citation(rule))
            yield _on_rows(question, rows, RulebookWords(rule.flag), RulebookWords(rule.says))
