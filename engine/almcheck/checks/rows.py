"""Flags on single rows of the book, which are still counted."""

from collections.abc import Iterator

from almcheck.checks.data import OWN_CHECK
from almcheck.checks.verdicts import Question
from almcheck.intake.cash_flows import CashFlows
from almcheck.ladder.tally import EXAMPLES_KEPT, Remark, Tally
from almcheck.ladder.terms import Terms
from almcheck.results.base import Account, Check, rupees
from almcheck.rulebook.forms import LIQUIDITY
from almcheck.rulebook.model import Rulebook
from almcheck.tenor import in_words
from almcheck.wording import counted, in_rupees, listed

_IDS_IN_A_SENTENCE = 5


def row_checks(terms: Terms, tally: Tally) -> Iterator[Check]:
    rulebook = terms.rulebook
    if terms.cash_flows:
        yield _unused_flows(terms.cash_flows, tally)
    accrued = rulebook.accrued_interest
    if accrued and any(cell.interest for cell in tally.slotted(LIQUIDITY)):
        question = Question(
            "data.interest_twice", "Accrued interest beside projected interest", rulebook.citation(accrued)
        )
        rows = tally.remarks.get("accrued_interest", Remark())
        effect = (
            "Projected payments include it, so it may be counted twice; leave it out, or set project_interest: false."
        )
        yield _on_rows(question, rows, "interest already accrued", effect)
    for kind, (title, what, effect) in _kinds(rulebook).items():
        citation = rulebook.citation(rulebook.long_overdue) if kind == "long_overdue" else OWN_CHECK
        yield _on_rows(Question(f"data.{kind}", title, citation), tally.remarks.get(kind, Remark()), what, effect)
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


def _kinds(rulebook: Rulebook) -> dict[str, tuple[str, str, str]]:
    """For each kind of remark: its title, what such a row has, and what is done with it."""
    bounds, overdue = rulebook.plausibility, rulebook.long_overdue
    rates = f"{bounds.lowest_rate:g}% to {bounds.highest_rate:g}%"
    kinds = {
        "stale_dates": (
            "Stale dates",
            "a maturity, reset or forward start date that has already come",
            "They are slotted as already due.",
        ),
        "long_overdue": (
            "Standard loans long overdue",
            f"dues more than {overdue.days} days old but a standard asset class",
            "They are still counted as performing.",
        ),
        "arrears": (
            "Arrears on liabilities",
            "an overdue_amount that the lender itself owes",
            "Where liquidity follows the row’s dates, that part goes to the first bucket.",
        ),
        "low_instalment": (
            "Instalments below interest",
            "an instalment smaller than the period’s interest",
            "No payment brings more interest than that, and principal that it leaves unpaid falls due at maturity.",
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
            "Reset dates that are not used",
            "a reset date but a fixed rate_type, or a rule that goes by maturity alone",
            "The date is ignored.",
        ),
        "unused_instalment": (
            "Instalments on bullet loans",
            "an instalment but a single repayment",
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
    return kinds
