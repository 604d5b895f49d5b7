"""Checks on the input itself. They flag what needs a look; the rows are still counted."""

from collections.abc import Iterator, Mapping, Sequence
from decimal import Decimal

from almcheck.checks.verdicts import Question
from almcheck.intake.cash_flows import CashFlows
from almcheck.intake.doubts import DOUBTS, Doubt
from almcheck.ladder.tally import EXAMPLES_KEPT, Remark, Tally
from almcheck.ladder.terms import Terms
from almcheck.results.base import Account, Check, rupees
from almcheck.results.statements import BalanceSheet
from almcheck.rulebook.forms import LIQUIDITY
from almcheck.tenor import in_words
from almcheck.wording import counted, exact_rupees, in_rupees, listed, per_cent

OWN_CHECK = "almcheck’s own check of the data; no paragraph requires it"
_IDS_IN_A_SENTENCE = 5


def reading_checks(doubts: Sequence[Doubt]) -> Iterator[Check]:
    """What the reader noticed, whatever the rulebook."""
    for kind, title in DOUBTS.items():
        found = [doubt for doubt in doubts if doubt.kind == kind]
        question = Question(f"data.{kind}", title, OWN_CHECK)
        check = (
            question.answer("flag", " ".join(doubt.message for doubt in found))
            if found
            else question.answer("pass", "None was found.")
        )
        check.value, check.unit = sum(doubt.rows for doubt in found), "rows"
        check.accounts = [account for doubt in found for account in doubt.accounts]
        yield check


def row_checks(terms: Terms, tally: Tally) -> Iterator[Check]:
    rulebook = terms.rulebook
    bounds, overdue = rulebook.plausibility, rulebook.long_overdue
    rates = f"{bounds.lowest_rate:g}% to {bounds.highest_rate:g}%"
    kinds = {
        "stale_dates": (
            "Stale dates",
            "a maturity or reset date that has already come",
            "They are slotted as already due.",
        ),
        "long_overdue": (
            "Standard loans long overdue",
            f"dues more than {overdue.days} days old but a standard asset class",
            "They are still counted as performing.",
        ),
        "low_instalment": (
            "Instalments below interest",
            "an instalment smaller than the period’s interest",
            "Their principal falls due at maturity.",
        ),
        "no_coupon": (
            "Missing coupons",
            "no coupon",
            "They are scheduled without interest; give coupon or average_coupons.",
        ),
        "negative_amounts": ("Negative amounts", "a negative amount", "They reduce their own head."),
        "excess_provision": (
            "Provisions above the balance",
            "a provision that is negative or above the balance",
            "Its size is deducted, down to nothing.",
        ),
        "implausible_rates": ("Implausible rates", f"a coupon or yield outside {rates}", "It is used as given."),
        "implausible_terms": (
            "Implausible terms",
            f"a maturity before the start or more than {in_words(bounds.longest_term)} away",
            "It is used as given.",
        ),
        "above_market": (
            "Securities for sale above their market value",
            "a defeasance period and a market value below the amount",
            "The amount is slotted as given, so a sale may bring less.",
        ),
        "unused_reset": (
            "Reset dates on fixed rates",
            "a reset date but no floating rate_type",
            "The date is ignored.",
        ),
        "unused_instalment": (
            "Instalments on bullet loans",
            "an instalment but no emi repayment",
            "The whole amount falls due at maturity.",
        ),
        "unused_provision": (
            "Provisions on performing rows",
            "a provision but a standard asset class",
            "It is not deducted.",
        ),
    }
    if any(form.home_currency_only for form in rulebook.statements):
        kinds["foreign_commitments"] = (
            "Swaps and commitments outside the rupee statement",
            "a foreign currency and no place on the balance sheet",
            "They are left out of the rupee liquidity statement; give any rupee leg as a row in INR.",
        )
    for kind, (title, what, effect) in kinds.items():
        question = Question(f"data.{kind}", title, rulebook.citation(overdue) if kind == "long_overdue" else OWN_CHECK)
        yield _on_rows(question, tally.remarks.get(kind, Remark()), what, effect)
    for rule in rulebook.rules:
        if rule.flag and (remark := tally.remarks.get(f"rule.{rule.id}")):
            question = Question(f"data.rule.{rule.id}", f"Rows under the rule {rule.id}", rulebook.citation(rule))
            yield _on_rows(question, remark, rule.flag, rule.says)


def _on_rows(question: Question, remark: Remark, what: str, effect: str) -> Check:
    if not remark.rows:
        check = question.answer("pass", f"No row has {what}.")
    else:
        ids = [account.id for account in remark.accounts[:_IDS_IN_A_SENTENCE]]
        named = listed(ids + ([f"{remark.rows - len(ids):,} more"] if remark.rows > len(ids) else []))
        verb = "has" if remark.rows == 1 else "have"
        rows = f"{counted(remark.rows, 'row')} of {in_rupees(rupees(remark.paise))} {verb}"
        check = question.answer("flag", f"{rows} {what}: {named}. {effect}")
    check.value, check.unit, check.accounts = remark.rows, "rows", remark.accounts
    return check


def book_checks(terms: Terms, tally: Tally, sheet: BalanceSheet, ledger: Mapping[str, int] | None) -> Iterator[Check]:
    yield _balance(terms, sheet)
    if ledger is not None:
        yield _ledger(terms, tally, ledger)
    if terms.net_worth and terms.net_worth > 0:
        yield _unit(terms, sheet, rupees(terms.net_worth))
    if terms.cash_flows:
        yield _unused_flows(terms.cash_flows, tally)
    accrued = terms.rulebook.accrued_interest
    if accrued and any(cell.interest for cell in tally.slotted(LIQUIDITY)):
        question = Question(
            "data.interest_twice", "Accrued interest beside projected interest", terms.rulebook.citation(accrued)
        )
        rows = tally.remarks.get("accrued_interest", Remark())
        effect = (
            "Projected payments include it, so it may be counted twice; leave it out, or set project_interest: false."
        )
        yield _on_rows(question, rows, "interest already accrued", effect)


def _unused_flows(flows: CashFlows, tally: Tally) -> Check:
    unused = [place for place in range(len(flows)) if place not in tally.scheduled_loans]
    starts = flows.offsets.tolist()
    accounts = [
        Account(id=flows.ids[place], file=flows.files[place], row=int(flows.rows[starts[place]]))
        for place in unused[:EXAMPLES_KEPT]
    ]
    paise = sum(int(flows.principal[starts[place] : starts[place + 1]].sum()) for place in unused)
    question = Question("data.unused_cash_flows", "Cash flows without a position", OWN_CHECK)
    return _on_rows(
        question,
        Remark(len(unused), paise, accounts),
        "dated cash flows but no position",
        "Those flows are not counted.",
    )


def _balance(terms: Terms, sheet: BalanceSheet) -> Check:
    question, allowed = (
        Question("data.balance", "Assets against liabilities", OWN_CHECK),
        terms.rulebook.plausibility.imbalance_pct,
    )
    difference, larger = abs(sheet.assets - sheet.liabilities), max(abs(sheet.assets), abs(sheet.liabilities))
    sides = f"Assets are {in_rupees(sheet.assets)} and liabilities with equity {in_rupees(sheet.liabilities)}"
    if not difference:
        check = question.answer("pass", f"Assets equal liabilities with equity, at {in_rupees(sheet.assets)}.")
    elif 100 * difference <= allowed * larger:
        check = question.answer("pass", f"{sides}: they differ by {in_rupees(difference)}, within {per_cent(allowed)}.")
    else:
        check = question.answer(
            "flag", f"{sides}: they differ by {in_rupees(difference)}, so part of the book may be missing."
        )
    check.value, check.unit = difference, "rupees"
    return check


def _unit(terms: Terms, sheet: BalanceSheet, net_worth: Decimal) -> Check:
    question, bounds = Question("data.unit", "Unit of the amounts", OWN_CHECK), terms.rulebook.plausibility
    multiple = float(max(sheet.assets, sheet.liabilities) / net_worth)
    said = f"The balance sheet is {multiple:,.{2 if multiple >= 0.1 else 7}f} times net worth"
    if bounds.least_leverage <= multiple <= bounds.most_leverage:
        return question.answer("pass", f"{said}, which is plausible.")
    usual = f"{bounds.least_leverage:g} to {bounds.most_leverage:g}"
    return question.answer("flag", f"{said}, against a usual {usual}. Check `unit`, which also applies to net_worth.")


def _ledger(terms: Terms, tally: Tally, ledger: Mapping[str, int]) -> Check:
    """Each head's gross amount against the trial balance, to the paisa."""
    question, heads = (
        Question("data.trial_balance", "Positions against the trial balance", OWN_CHECK),
        terms.rulebook.heads,
    )
    held = {head.id: sum(paise for _, paise in tally.held({"head": head.id}, "gross")) for head in heads}
    tied = [head for head in heads if head.id in ledger or (held[head.id] and head.balance_sheet)]
    apart = {head.id: gap for head in tied if (gap := held[head.id] - ledger.get(head.id, 0))}
    if apart:
        named = listed(f"{head} by {in_rupees(rupees(gap))}" for head, gap in apart.items())
        check = question.answer("flag", f"Positions less the ledger differ under {named}.")
    else:
        check = question.answer("pass", f"All {counted(len(tied), 'head')} agree with the ledger.")
    check.value, check.unit = rupees(max(map(abs, apart.values()), default=0)), "rupees"
    check.working = [
        f"{head.label}: positions {exact_rupees(rupees(held[head.id]))}, "
        f"ledger {exact_rupees(rupees(ledger.get(head.id, 0)))}"
        + (f", difference {exact_rupees(rupees(apart[head.id]))}" if head.id in apart else "")
        for head in tied
    ]
    return check
