"""A limit on survival that passes only by money that may not be there, and a line that has not started."""

from datetime import timedelta

import pytest

from lender import AS_OF, NBFC, row, run_book

BANK = "rbi-bank-alm-2025"
FLAG = "survival.unsure_money"
LIMIT = "board.survival.base"
LINES = "credit_lines_available"
BONDS = "other_securities"
MANDATORY = "mandatory_securities"
PAPER = {NBFC: "commercial_paper", BANK: "certificates_of_deposit"}


def day(number):
    return AS_OF + timedelta(days=number)


def due(head, amount, days, **more):
    return row(head, amount, day(days), coupon=0, **more)


def source(name="plan", haircut=0, days=7, **more):
    return {"id": name, "haircut_pct": haircut, "days_to_draw": days, **more}


def run(folder, rulebook, cash, rows, plan, **settings):
    """Paper of 50 is due on day 20, and the limit is 30 days."""
    policy = {"contingency_funding": plan, "limits": {"survival_days": {"base": 30}}}
    return run_book(folder, rulebook, [row("cash", cash), due(PAPER[rulebook], 50, 20), *rows], policy, **settings)


SELLS_BONDS = source("bonds", when={"head": BONDS})
HOLDING = {"company": {"statutory_holding": 45}}
# The rulebook, the cash that is just enough without the unsure money, that money, and the book.
CASES = {
    "plain line": (NBFC, 25, 25, [row(LINES, 25, day(15))], [source(kind="line", amount=25)], {}),
    "plain, of no kind": (NBFC, 10, 25, [row(LINES, 25, day(15))], [source(amount=40)], {}),
    "plain securities": (NBFC, 25, 25, [due(BONDS, 25, 2000)], [source(kind="securities", amount=25), SELLS_BONDS], {}),
    "lead time": (BANK, 50, 50, [row(LINES, 50, "")], [source(haircut=50, days=25, when={"head": LINES})], {}),
    "haircut": (BANK, 10, 10, [row(LINES, 50, "")], [source(haircut=20, days=20, when={"head": LINES})], {}),
    "mandatory": (NBFC, 45, 45, [due(MANDATORY, 50, 2000, defeasance_days=1)], [], HOLDING),
    "no holding given": (NBFC, 50, 50, [due(MANDATORY, 50, 10)], [], {}),
    "pledged": (NBFC, 50, 50, [due(BONDS, 50, 10, listed="yes", encumbered="yes")], [], {}),
    "working capital": (NBFC, 140, 90, [due("working_capital_borrowings", 90, 30)], [], {}),
}


@pytest.mark.parametrize("case", CASES)
@pytest.mark.parametrize("lacks", [0, 1])
def test_it_is_flagged_only_where_the_limit_turns_on_it(tmp_path, case, lacks):
    rulebook, enough, unsure, rows, plan, settings = CASES[case]
    results = run(tmp_path, rulebook, enough - lacks, rows, plan, **settings)
    limit = results.check(LIMIT)
    assert limit.status == "pass"
    flags = [check for check in results.checks if check.id == FLAG]
    assert len(flags) == ("may not be there" in limit.message) == lacks
    for flag in flags:
        assert (flag.status, flag.grave) == ("flag", False)
        assert limit.title in flag.message
        assert f"Rs {unsure}.00 of" in flag.message
        assert "short by as much as Rs 1.00" in flag.message
        assert any(assumption.id.startswith("unsure-") for assumption in results.assumptions)


def test_amounts_that_could_each_be_spared_are_taken_together(tmp_path):
    rows = [due(BONDS, 10, 10, listed="yes", encumbered="yes"), due("working_capital_borrowings", 10, 5)]
    message = run(tmp_path, NBFC, 55, rows, []).check(FLAG).message
    assert "pledged securities" in message
    assert "working capital" in message


def test_other_funding_and_what_is_due_after_the_limit_are_sure(tmp_path):
    rows = [row(LINES, 25, day(15)), due("working_capital_borrowings", 90, 31)]
    results = run(tmp_path, NBFC, 1, rows, [source(kind="other", amount=25)])
    assert results.check(LIMIT).status == "pass"
    assert FLAG not in {check.id for check in results.checks}


def test_a_line_that_has_not_started_is_not_drawn(tmp_path):
    line = row(LINES, 50, "", start_date=day(90), available_until=day(400))
    results = run(tmp_path, NBFC, 10, [line], [source(when={"head": LINES})])
    assert (results.check(LIMIT).status, results.check(LIMIT).value) == ("breach", 19)


@pytest.mark.parametrize(("rulebook", "drawn"), [(NBFC, day(5)), (BANK, "")])
def test_a_line_that_the_statement_counts_before_it_starts_is_doubted(tmp_path, rulebook, drawn):
    results = run(tmp_path, rulebook, 10, [row(LINES, 50, drawn, start_date=day(90))], [])
    assert results.check(LIMIT).status == "not_evaluated"
    assert results.check("data.unused.start_date").status == "flag"
