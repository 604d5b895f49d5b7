"""Flags on single rows of the book, which are still counted."""

from collections.abc import Iterator
from decimal import Decimal

from almcheck.checks.data import OWN_CHECK
from almcheck.checks.verdicts import Question
from almcheck.intake.cash_flows import CashFlows
from almcheck.ladder.tally import EXAMPLES_KEPT, Remark, Tally
from almcheck.ladder.terms import Terms
from almcheck.measures.currencies import balance_sheet
from almcheck.model.results.base import Account, Check, rupees
from almcheck.model.tenor import in_words
from almcheck.model.wording import counted, in_rupees, listed, per_cent
from almcheck.rulebook.forms import LIQUIDITY
from almcheck.rulebook.model import Rulebook

_IDS_IN_A_SENTENCE = 5
_ODD_ONLY_IF_WIDESPREAD = ("quick_repayment", "distant_due_dates")


def row_checks(terms: Terms, tally: Tally) -> Iterator[Check]:
    rulebook = terms.rulebook
    sheet = balance_sheet(terms, tally)
    size = max(abs(sheet.assets), abs(sheet.liabilities))
    if terms.cash_flows:
        yield _unused_flows(terms.cash_flows, tally, rulebook.plausibility.widespread_pct * size / 100)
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
    for kind, (title, what, effect) in (_kinds(rulebook) | _slips(rulebook)).items():
        citation = rulebook.citation(rulebook.long_overdue) if kind == "long_overdue" else OWN_CHECK
        check = _on_rows(Question(f"data.{kind}", title, citation), tally.remarks.get(kind, Remark()), what, effect)
        if kind in tally.remarks:
            _weigh(check, kind, tally, rulebook, size)
        yield check
    for rule in rulebook.rules:
        if rule.flag and (flagged := tally.remarks.get(f"rule.{rule.id}")):
            question = Question(f"data.rule.{rule.id}", f"Rows under the rule {rule.id}", rulebook.citation(rule))
            yield _on_rows(question, flagged, rule.flag, rule.says)


def _weigh(check: Check, kind: str, tally: Tally, rulebook: Rulebook, size: Decimal) -> None:
    # A missing coupon can hide a shortfall only where the interest is owed.
    telling = tally.remarks.get("no_coupon_owed" if kind == "no_coupon" else kind)
    held, grave_past = abs(rupees(telling.paise if telling else 0)), _grave_past(rulebook).get(kind)
    check.grave = grave_past is not None and (not grave_past or 100 * held > grave_past * size)
    if kind == "stale_dates" and check.grave:
        check.message += " So much is past its date that as_of may be later than the data."
    # Every book has loans that are all but repaid, or paid ahead.
    trifling = kind == "instalment_scale" and 100 * held <= rulebook.plausibility.trifling_pct * size
    if trifling or (kind in _ODD_ONLY_IF_WIDESPREAD and not check.grave):
        check.status = "pass"
        check.message += " So small a share of the book is usual."


def _grave_past(rulebook: Rulebook) -> dict[str, Decimal]:
    """The per cent of the balance sheet past which such rows are a grave doubt.

    It is nothing where the harm is not bounded by the row's own amount, or where one row shows that a date is wrong.
    """
    bounds = rulebook.plausibility
    impossible = ["later_dates", "market_value_scale", "maturity_amount_scale"]
    impossible += ["duration_scale"] if rulebook.duration else []
    unlikely = ("instalment_scale", "provision_scale", "excess_provision", "implausible_rates", "long_paper")
    usual = ("stale_dates", "long_overdue", "low_instalment", "no_coupon", "implausible_terms")
    unmapped = ("unused_reset", "unused_instalment")
    return (
        dict.fromkeys(impossible, Decimal(0))
        | dict.fromkeys(unlikely, bounds.material_pct)
        | dict.fromkeys(usual + unmapped + _ODD_ONLY_IF_WIDESPREAD, bounds.widespread_pct)
    )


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
    check = _on_rows(
        question,
        Remark(len(unused), paise, accounts),
        "dated cash flows but no position",
        "Those flows are not counted.",
    )
    check.grave = rupees(abs(paise)) > grave_past
    return check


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
            "In a liquidity statement, that part goes to the first bucket.",
        ),
        "low_instalment": (
            "Instalments below interest",
            "an instalment smaller than the period’s interest, or an EMI no larger",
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
        "unused_terms": (
            "Terms that are not used",
            "an undrawn_amount without being a loan, or an interest_from_date before its last two payments",
            "That term is ignored. Give a line of credit that is available as a row of its own.",
        ),
        "no_interest": (
            "Maturity amounts without interest",
            "a coupon, but a maturity_amount no larger than its amount",
            "It brings no interest; if it pays coupons, give its frequency.",
        ),
        "unused_provision": (
            "Provisions on performing rows",
            "a provision but no asset class",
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


def _slips(rulebook: Rulebook) -> dict[str, tuple[str, str, str]]:
    """The same, for a figure that the row's others contradict."""
    bounds, unit = rulebook.plausibility, "It is used as given; check that it is in the same unit as the amount."
    return {
        "later_dates": (
            "Data later than the reporting date",
            "a start_date or npa_date after the reporting date",
            "Check as_of: if it is too early, every due date seems further off than it is.",
        ),
        "stale_class": (
            "Sub-standard for too long",
            "the class substandard, but an npa_date so old that it would be doubtful",
            "It is slotted as sub-standard, which is sooner.",
        ),
        "long_paper": (
            "Short-term paper with a long term",
            f"a money-market head but more than {in_words(bounds.short_term)} to run",
            "It is used as given; check the year, the unit of the term and the head.",
        ),
        "instalment_scale": (
            "Instalments out of scale",
            "an instalment far from what its balance, rate and term call for",
            unit,
        ),
        "quick_repayment": (
            "Instalments that repay a loan at once",
            "no maturity, and an instalment that repays it almost at once",
            unit,
        ),
        "distant_due_dates": (
            "Distant next instalments",
            f"no moratorium, but a next_due_date more than {in_words(bounds.short_term)} away",
            "It is used as given; check its year, and as_of.",
        ),
        "market_value_scale": ("Market values out of scale", "a market_value far from its amount", unit),
        "maturity_amount_scale": (
            "Maturity amounts out of scale",
            "a maturity_amount far from what its amount grows to",
            unit,
        ),
        "provision_scale": (
            "Provisions out of scale",
            f"a provision under {per_cent(bounds.least_provision_pct)} of a non-performing balance",
            unit,
        ),
        "duration_scale": (
            "Durations out of scale",
            "a modified_duration beyond its maturity, negative, or far too short for a fixed rate",
            "It is used as given; check that it is in years.",
        ),
    }
