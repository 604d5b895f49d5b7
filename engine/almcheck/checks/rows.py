"""Flags on single rows of the book, which are still counted."""

from collections.abc import Iterator, Mapping, Sequence
from decimal import Decimal

from almcheck.checks.verdicts import OWN_CHECK, Question, row_doubts, some_of
from almcheck.intake.cash_flows import CashFlows
from almcheck.intake.doubts import NAMED, first_few
from almcheck.ladder.run_context import RunContext
from almcheck.ladder.tally import EXAMPLES_KEPT, Remark, Tally
from almcheck.ladder.unused_facts import UNUSED
from almcheck.measures.currencies import balance_sheet
from almcheck.model.results.base import Account, Check, rupees
from almcheck.model.tenor import in_words
from almcheck.model.wording import counted, in_rupees, per_cent
from almcheck.rulebook.forms import LIQUIDITY
from almcheck.rulebook.plausibility import Plausibility

_ODD_ONLY_IF_WIDESPREAD = ("quick_repayment", "distant_due_dates")


def row_checks(
    context: RunContext, tally: Tally, at_stake: Mapping[str, Sequence[Check]] | None = None
) -> Iterator[Check]:
    """`at_stake` has, by kind of doubt, the limits that another reading of its rows could turn."""
    for check in _row_checks(context, tally):
        kind = check.id.removeprefix("data.")
        if limits := (at_stake or {}).get(kind):
            titles = [f"“{limit.title}”" for limit in limits]
            check.status, check.grave = "flag", True
            check.message += f" Read otherwise, they could turn {first_few(titles[:NAMED], len(titles))}."
        elif kind in tally.unreadable:
            check.status, check.grave = "flag", True
            check.message += " What they would do to the limits if read otherwise cannot be worked out."
        elif any(key.kind == kind for key in tally.readings):
            check.message += " Read otherwise, they would turn no limit."
        yield check


def doubt_subject(kind: str) -> str:
    """As it would stand in a sentence."""
    family, _, column = kind.partition(".")
    return f"the rows whose {column} is not used" if family == UNUSED else f"the rows under “{_text(kind)['title']}”"


def _text(kind: str) -> dict[str, str]:
    """Of a kind that is about one column, with that column's name put in."""
    family, _, column = kind.partition(".")
    if not column:
        return dict(row_doubts()["positions"][kind])
    return {key: text.replace("COLUMN", column) for key, text in row_doubts()["columns"][family].items()}


def _row_checks(context: RunContext, tally: Tally) -> Iterator[Check]:
    rulebook = context.rulebook
    sheet = balance_sheet(context, tally)
    size = max(abs(sheet.assets), abs(sheet.liabilities))
    if context.cash_flows:
        yield _unused_flows(context.cash_flows, tally, rulebook.plausibility.widespread_pct * size / 100)
    accrued = rulebook.accrued_interest
    if accrued and any(cell.interest for cell in tally.slotted(LIQUIDITY)):
        question = Question(
            "data.interest_twice", "Accrued interest beside projected interest", rulebook.citation(accrued)
        )
        rows = tally.remarks.get("accrued_interest", Remark())
        effect = (
            "Projected payments include it, so it may be counted twice. Give its ledger line the due non_cash, leave "
            "it out, or set project_interest: false."
        )
        yield _on_rows(question, rows, "interest already accrued", effect)
    bounds = rulebook.plausibility
    words = dict(bounds) | {name: in_words(getattr(bounds, name)) for name in ("longest_term", "short_term")}
    words |= {name: per_cent(bound) for name, bound in dict(bounds).items() if name.endswith("_pct")}
    words |= {"overdue_days": rulebook.long_overdue.days}
    on_columns = sorted(kind for kind in tally.remarks if kind.partition(".")[0] in row_doubts()["columns"])
    for kind in (*row_doubts()["positions"], *on_columns):
        text = _text(kind)
        if kind == "foreign_commitments" and not any(form.home_currency_only for form in rulebook.statements):
            continue
        citation = rulebook.citation(rulebook.long_overdue) if kind == "long_overdue" else OWN_CHECK
        question, rows = Question(f"data.{kind}", text["title"], citation), tally.remarks.get(kind, Remark())
        check = _on_rows(question, rows, text["has"].format_map(words), text["effect"])
        # A duration does no harm where nothing is measured on it.
        if kind in tally.remarks and "grave_past" in text and (kind != "duration_scale" or rulebook.duration):
            _weigh(check, kind, tally, bounds, size, text["grave_past"])
        if "usual_up_to" in text and 0 < 100 * abs(rupees(rows.paise)) <= getattr(bounds, text["usual_up_to"]) * size:
            check.status = "pass"
            check.message += " So small a share of the book is usual."
        yield check
    for rule in rulebook.rules:
        if rule.flag and (flagged := tally.remarks.get(f"rule.{rule.id}")):
            question = Question(f"data.rule.{rule.id}", f"Rows under the rule {rule.id}", rulebook.citation(rule))
            yield _on_rows(question, flagged, rule.flag, rule.says)


def _weigh(check: Check, kind: str, tally: Tally, bounds: Plausibility, size: Decimal, grave_past: str) -> None:
    # A missing coupon can hide a shortfall only where the interest is owed.
    telling = tally.remarks.get("no_coupon_owed" if kind == "no_coupon" else kind)
    held = abs(rupees(telling.paise if telling else 0))
    share = 0 if grave_past == "nothing" else getattr(bounds, grave_past)
    check.grave = not share or 100 * held > share * size
    if kind == "stale_dates" and check.grave:
        check.message += " So much is past its date that as_of may be later than the data."
    # Every book has loans that are all but repaid, or paid ahead.
    trifling = kind == "instalment_scale" and 100 * held <= bounds.trifling_pct * size
    if trifling or (kind in _ODD_ONLY_IF_WIDESPREAD and not check.grave):
        check.status = "pass"
        check.message += " So small a share of the book is usual."


def _on_rows(question: Question, remark: Remark, what: str, effect: str) -> Check:
    figures = {"value": remark.rows, "unit": "rows", "accounts": remark.accounts}
    if not remark.rows:
        return question.answer("pass", f"No row has {what}.", **figures)
    rows = f"{counted(remark.rows, 'row')} of {in_rupees(rupees(remark.paise))} {'has' if remark.rows == 1 else 'have'}"
    return question.answer("flag", f"{rows} {what}: {some_of(remark.accounts, remark.rows)}. {effect}", **figures)


def _unused_flows(flows: CashFlows, tally: Tally, grave_past: Decimal) -> Check:
    """If the ids are merely written another way, those positions are slotted without their schedules."""
    unused = [place for place in range(len(flows)) if place not in tally.scheduled_loans]
    starts = flows.offsets.tolist()
    accounts = [
        Account(id=flows.ids[place], file=flows.files[place], row=int(flows.rows[starts[place]]))
        for place in unused[:EXAMPLES_KEPT]
    ]
    paise = sum(int(flows.principal[starts[place] : starts[place + 1]].sum()) for place in unused)
    question = Question("data.unused_cash_flows", "Cash flows without a position", OWN_CHECK)
    rows = Remark(len(unused), paise, accounts)
    check = _on_rows(question, rows, "dated cash flows but no position", "Those flows are not counted.")
    check.grave = rupees(abs(paise)) > grave_past
    return check
