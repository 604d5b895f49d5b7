"""A user's rulebook can change the financial year, and the heads to which almcheck posts. It need say neither."""

from copy import deepcopy
from dataclasses import replace
from datetime import date

import pytest

from almcheck import Refusal
from almcheck.checks.leniency import leniencies
from almcheck.model.resources import RULEBOOKS
from almcheck.rulebook.model import Rulebook
from almcheck.workflows.what_if import Deal, limits_after
from lender import NBFC, NHB, filled_from_its_ledger, own_rulebook, row, run_book, run_file, shipped, write_book

BANK = "rbi-bank-alm-2025"
POLICY = {"limits": {"cumulative_mismatch": {"1y": 5}}}
BOND = row("other_securities", 6000, "2029-09-30", id="S", coupon=7, market_value=5400, issuer="government")
CASH = row("cash", 2000, id="C")
PAPER = row("commercial_paper", 9000, "2026-10-05", id="P", coupon=8, start_date="2026-07-05")


def test_a_rulebook_that_says_none_of_this_gets_what_is_shipped():
    text, whole = shipped(NBFC)
    sections = ("financial_year", "head_roles", "item_qualifiers")
    bare = Rulebook.model_validate({key: part for key, part in text.document.data.items() if key not in sections})
    assert [getattr(bare, key) for key in sections] == [getattr(whole, key) for key in sections]
    assert (bare.financial_year.last_month, bare.provisions_head) == (3, "provisions")


def test_a_whole_copy_that_lacks_these_keys_is_not_doubted_as_looser():
    text, _ = shipped(BANK)
    copy = deepcopy(text.document.data) | {"id": "ours"}
    for section in ("extends", "financial_year", "head_roles", "item_qualifiers"):
        del copy[section]
    del copy["npa_ageing"]["classes"]
    del copy["holding_limits"][0]["net_worth_at_end_of"]
    ours = replace(text, document=replace(text.document, data=copy))
    assert list(leniencies(text, ours, used=[])) == []

    copy["head_roles"] = {"provisions": "reserves"}
    assert [change.path for change in leniencies(text, ours, used=[])] == [("head_roles", "provisions")]


@pytest.mark.parametrize(
    ("month", "half_ends"),
    [("March", date(2026, 9, 30)), ("June", date(2026, 12, 31)), ("December", date(2026, 12, 31))],
)
def test_half_years_are_those_of_the_financial_year(tmp_path, month, half_ends):
    rulebook = own_rulebook(tmp_path, NHB, financial_year={"ends_in": month})
    results = run_book(tmp_path, rulebook, [row("cash", 1)], as_of=date(2026, 8, 31))
    ends = {filing.frequency: filing.period_ends for filing in results.returns}
    assert (ends["quarterly"], ends["half-yearly"]) == (date(2026, 9, 30), half_ends)


def test_a_year_must_end_with_a_quarter(tmp_path):
    with pytest.raises(Refusal, match=r"financial_year\.ends_in"):
        run_book(tmp_path, own_rulebook(tmp_path, NHB, financial_year={"ends_in": "May"}), [row("cash", 1)])


@pytest.mark.parametrize(
    ("changed", "day"),
    [({}, "31 March"), ({"net_worth_at_end_of": "June"}, "30 June"), ({"net_worth_at_end_of": None}, "31 December")],
)
def test_a_limit_dates_its_net_worth_or_else_takes_the_year_end(tmp_path, changed, day):
    limit = {"id": "interbank_liabilities", **changed}
    rulebook = own_rulebook(tmp_path, BANK, financial_year={"ends_in": "December"}, holding_limits=[limit])
    rows = [row("interbank_borrowings", 100, "2027-03-31", coupon=7), row("cash", 100)]
    results = run_book(tmp_path, rulebook, rows, company={"previous_net_worth": 100})
    assert f"last {day}’s net worth" in results.check("interbank_liabilities").message


def test_a_sale_is_posted_to_the_heads_that_the_rulebook_names(tmp_path):
    rulebook = own_rulebook(tmp_path, NBFC, head_roles={"cash": "fixed_assets", "reserves": "other_liabilities"})

    def figures(checks):
        return {check.id: (check.status, check.value) for check in checks if check.id.startswith("board.")}

    def run_after_the_sale(cash_head, gain_head):
        rows = [PAPER, CASH, row(cash_head, 7000, id="P1"), row(gain_head, 1000, id="G")]
        return figures(run_book(tmp_path, rulebook, rows, POLICY).checks)

    path = write_book(tmp_path, rulebook, [BOND, PAPER, CASH], POLICY)
    tried = figures(limits_after(path, [Deal(kind="close", id="S", price=7000)]))
    assert tried == run_after_the_sale("fixed_assets", "other_liabilities")
    assert tried != run_after_the_sale("cash", "other_liabilities")
    assert tried != run_after_the_sale("fixed_assets", "reserves")


def test_a_sale_at_a_loss_is_refused_if_no_head_can_take_the_loss(tmp_path):
    (tmp_path / "ours").mkdir()
    for path in (RULEBOOKS / NBFC).glob("*.yaml"):
        renamed = path.read_text(encoding="utf-8").replace("reserves", "surplus")
        (tmp_path / "ours" / path.name).write_text(renamed, encoding="utf-8")
    with pytest.raises(Refusal, match="no head for the gain or loss"):
        limits_after(write_book(tmp_path, "ours", [BOND, PAPER]), [Deal(kind="close", id="S")])


def test_loan_provisions_stand_under_the_head_that_the_rulebook_names(tmp_path):
    loans = [row("term_loans", 100, "2030-01-15", asset_class="loss", provision=40)]
    balances = {"term_loans": 100, "loan_provisions": 70, "equity_capital": 30}
    ledger = [{"head": head, "amount": amount} for head, amount in balances.items()]

    def liabilities(rulebook):
        results = run_file(filled_from_its_ledger(write_book(tmp_path, rulebook, loans, trial_balance=ledger)))
        assert results.check("data.trial_balance").status == "pass"
        lines = results.statements.structural_liquidity.lines
        totals = {line.id: sum(line.amounts.values()) for line in lines if line.side == "outflows" and not line.sums}
        return {line: total for line, total in totals.items() if total}

    assert liabilities(NBFC) == {"current_liabilities": 30, "equity_capital": 30}
    ours = own_rulebook(tmp_path, NBFC, head_roles={"provisions": "reserves"})
    assert liabilities(ours) == {"reserves": 30, "equity_capital": 30}


@pytest.mark.parametrize(
    ("role", "named"),
    [("cash", "bonds"), ("cash", "csah"), ("reserves", "cash"), ("provisions", "guarantees"), ("usual_funding", ["x"])],
)
def test_a_role_must_be_given_a_head_of_the_right_side(tmp_path, role, named):
    with pytest.raises(Refusal) as refusal:
        run_book(tmp_path, own_rulebook(tmp_path, NBFC, head_roles={role: named}), [row("cash", 1)])
    assert [fault.key for fault in refusal.value.faults] == [f"head_roles.{role}"]


@pytest.mark.parametrize(
    ("ratio", "part_of_whole", "is_doubted"),
    [
        ("commercial_paper_to_total_assets", False, False),
        ("commercial_paper_to_total_assets", None, True),
        ("commercial_paper_to_public_funds", True, True),
        ("commercial_paper_to_public_funds", None, False),
    ],
)
def test_a_limit_of_the_whole_is_doubted_on_a_ratio_that_cannot_pass_it(tmp_path, ratio, part_of_whole, is_doubted):
    sheet = {"id": "stock_ratios", "lines": [{"id": ratio, "part_of_whole": part_of_whole}]}
    rulebook = own_rulebook(tmp_path, NBFC, worksheets=[sheet])
    results = run_book(tmp_path, rulebook, [row("cash", 1)], {"limits": {"stock_ratios": {ratio: 100}}})
    assert any("allows the whole of its base" in check.message for check in results.checks) == is_doubted
