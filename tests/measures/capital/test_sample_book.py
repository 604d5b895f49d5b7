"""The sample book: its trail, its explanations and its part of the report."""

import csv
import re
import subprocess
import sys
from collections import Counter
from decimal import Decimal

import pytest

from almcheck.ladder.trail import Trail
from almcheck.model.refusal import Refusal
from almcheck.report.sections.capital import sections
from almcheck.report.table import cell_of
from almcheck.workflows.check import evaluate
from almcheck.workflows.explain.command import explain_cell, explain_position
from measures.capital.books import SAMPLE, loan, opened, rulebook, run


@pytest.fixture(scope="module")
def results():
    return evaluate(opened(SAMPLE), rulebook())


def test_the_trail_adds_up_to_every_line_to_the_paisa(tmp_path, results):
    with Trail(tmp_path / "trail.csv") as trail:
        evaluate(opened(SAMPLE, batch_rows=4), rulebook(), trail)
    sums = Counter()
    with (tmp_path / "trail.csv").open(encoding="utf-8") as file:
        for row in csv.DictReader(file):
            sums[row["statement"], row["line"], row["side"], row["rule"]] += Decimal(row["amount"])
    lines = results.capital.lines
    assert sums == {
        (entry.statement, entry.line, entry.side, entry.rule): entry.amount for entry in lines if entry.amount
    }
    assert sum(amount for key, amount in sums.items() if key[0] == "credit_rwa") == results.capital.credit_rwa


def test_the_size_of_a_batch_changes_nothing(results):
    assert evaluate(opened(SAMPLE, batch_rows=2), rulebook()).capital == results.capital


def test_a_total_is_rounded_once(tmp_path):
    assert run(tmp_path, *[loan(amount=0.01, rating="AA")] * 100).capital.credit_rwa == Decimal("0.30")


def test_what_the_rows_lose_is_what_the_funds_lose(results):
    funds = results.capital.funds
    assert (24000 + 4000 + 11000) * 10**5 - funds.total == results.capital.deduction


def test_every_rule_that_the_report_refers_to_is_cited(results):
    referred = {rule for part in sections(results) for table in part.tables for row in table.rows for rule in row.rules}
    assert len(referred) > 40
    assert referred <= {rule.id for rule in results.rules if rule.citation}


def test_a_rule_on_collateral_is_listed_with_the_collateral_that_it_governed(results):
    assert {rule.id: rule.amount for rule in results.rules}["collateral-equity"] == 6000 * 10**5


def test_each_total_of_the_report_is_live_and_is_the_sum_of_its_rows(results):
    tables = [table for part in sections(results) for table in part.tables if table.rows and table.rows[-1].adds]
    assert len(tables) == 8
    for table in tables:
        *rows, total = table.rows
        parts = [cell_of(row.cells[-1]).value for row in rows if row.key in total.adds]
        assert abs(sum(parts) - total.cells[-1]) <= Decimal("0.01") * len(parts), table.title


def unwrapped(lines):
    return " ".join(" ".join(lines).split())


def test_a_position_is_explained_with_its_basket_rules_and_arithmetic():
    said = unwrapped(explain_position(SAMPLE, "L-05"))
    assert "L-05: loans.csv, row 6" in said
    assert "L-05b: loans.csv, row 8" in said
    assert "The counterparty is corporate and rating is BBB." in said
    assert "less 2.8284% (2% × 1.4142, held 20 days), × 0.6364 for maturity" in said
    assert "Shares or convertible bonds, Rs 60,00,00,000.00: not eligible." in said


def test_a_repo_is_explained_with_the_charge_of_its_security():
    said = unwrapped(explain_position(SAMPLE, "R-01"))
    assert "para 7.3.8 A" in said
    assert "duration 4.5000 × 0.7% = Rs 3,30,75,000.00" in said


def test_a_cell_lists_as_many_exposures_as_are_asked_for_largest_first():
    lines = explain_cell(SAMPLE, "credit_rwa.own_weight", 2)
    assert lines[0] == "credit_rwa.own_weight: Rs 1,35,50,00,000.00 from 3 rows"
    assert re.search(r"L-15 95,00,00,000.00 .* L-10 21,00,00,000.00 .* 1 more 19,50,00,000.00 ", unwrapped(lines))


@pytest.mark.parametrize("explain", [explain_position, explain_cell])
def test_what_is_not_in_the_run_is_refused(explain):
    with pytest.raises(Refusal, match="nothing"):
        explain(SAMPLE, "nothing")


def test_the_alm_path_does_not_load_capital_code():
    probe = "import sys, almcheck.workflows.asset_liability; sys.exit('almcheck.measures.capital' in sys.modules)"
    assert subprocess.run([sys.executable, "-c", probe], check=False).returncode == 0
