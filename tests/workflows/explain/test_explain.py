"""Explaining an account, a cell and a check."""

import re
import shutil
from collections import Counter

import pytest
from typer.testing import CliRunner

from almcheck import Refusal
from almcheck.cli.main import app
from almcheck.model.resources import DEMO
from almcheck.model.wording import grouped
from almcheck.workflows.explain.command import explain_cell, explain_check, explain_position
from lender import BANK, NHB, flat_curves, row, write_book, write_table
from returns import RATE, run_with_trail


def text(lines):
    return re.sub(r"\s+", " ", " ".join(lines))


@pytest.fixture
def hfc(tmp_path):
    rows = [
        row("term_loans", 1200, "2026-12-31", id="HL-001", repayment="equal_principal", coupon=12),
        row("commercial_paper", 1000, "2026-10-10", id="CP-1"),
        row("commercial_paper", 3000, "2026-10-11", id="CP-2"),
        row("guarantees", 70, "2027-01-15", id="BG"),
        row("cash", 600, id="CASH"),
        row("cash", 50, id="CASH"),
    ]
    return write_book(tmp_path, NHB, rows)


def test_an_account_has_its_row_its_rule_and_its_schedule(hfc):
    said = text(explain_position(hfc, "HL-001"))
    assert "Its row: positions.csv, row 2" in said
    assert "Why Its head is term_loans and asset_class is standard." in said
    assert re.search(r"Source \S.*Annex II", said)
    assert "31 October 2026 400.00 12.00 Over 1 to 2 months 30 November 2026 400.00 8.00" in said
    assert "Total 1,200.00 24.00" in said
    assert said == text(explain_position(hfc, "positions.csv:2"))


def test_an_account_that_a_statement_omits_says_so(hfc):
    assert "It puts nothing in this statement." in text(explain_position(hfc, "BG"))


def test_a_repeated_id_shows_each_row(hfc):
    said = text(explain_position(hfc, "CASH"))
    assert all(words in said for words in ("2 rows have this id", "csv, row 6", "csv, row 7"))


def test_a_mapped_row_is_shown_as_written_and_as_read_with_the_policy_that_slots_it(tmp_path):
    source = {"file": write_table(tmp_path / "sb.csv", [{"A/c": "S1", "Bal": "2.5", "Branch": "Pune"}]), "unit": "lakh"}
    source |= {"columns": {"id": "A/c", "amount": "Bal"}, "constants": {"head": "savings_deposits"}}
    policy = {"behaviour": {"savings_deposits": {"split": {"28d": 20, "3y": 80}}}}
    said = text(explain_position(write_book(tmp_path, BANK, [{"a": 1}], policy, positions=[source]), "S1"))
    assert all(words in said for words in ("Branch Pune", "Bal 2.5 amount Rs 2,50,000.00", "20% to “1-28 days”"))
    assert "cannot be worked out without the curve term_deposit" in said


@pytest.mark.parametrize(
    ("position", "inputs"),
    [
        # Without coupons, the duration is the term ÷ (1 + yield ÷ 2).
        (row("slr_securities", 100, "2029-09-30", coupon=0), "30 September 2029 0.000% 8.000% 2.8846"),
        (row("term_deposits", 100, "2029-09-30", coupon=0), "2 years 0.000% 8.000% 1.9231"),
        (row("term_deposits", 100, "2029-09-30", modified_duration=2.5), "100.00 2.5 "),
        (row("cash", 100), "It is not rate-sensitive"),
    ],
)
def test_a_duration_shows_its_inputs(tmp_path, position, inputs):
    path = write_book(tmp_path, BANK, [position], curves=flat_curves(8, "gsec", "term_deposit"))
    assert inputs in text(explain_position(path, "positions.csv:2"))


def test_a_cell_lists_its_accounts_largest_first_and_sums_the_rest(hfc):
    said = text(explain_cell(hfc, "structural_liquidity.outflows.14d"))
    assert said.startswith("Total outflows, “1-14 days”: Rs 4,000.00 from 2 accounts")
    assert said.index("CP-2 3,000.00") < said.index("CP-1 1,000.00")
    said = text(explain_cell(hfc, "liquidity/gap/14d", 1))
    assert all(words in said for words in ("CP-2 -3,000.00", "3 more -350.00", "Total -3,350.00"))


@pytest.mark.parametrize(("currency", "line", "bucket"), [("ALL", "assets", "3m"), ("INR", "deposits", "1y")])
def test_a_cell_agrees_with_the_statement_and_the_trail(tmp_path, currency, line, bucket):
    path = shutil.copytree(DEMO / "bank", tmp_path / "bank") / "alm-2010.yaml"
    results, slices = run_with_trail(path)
    statement = results.statements.rate_sensitivity[currency]
    parts = next((named.sums for named in statement.lines if named.id == line), [])
    accounts = Counter()
    for part in slices:
        if (
            part["bucket"] == bucket
            and part["currency"] in statement.currencies
            and (part["side"] == line or part["line"] in parts)
        ):
            accounts[part["id"]] += part["amount"]
    said = text(explain_cell(path, f"statements.{RATE}.{currency}.{line}.{bucket}"))
    assert f"Rs {grouped(accounts.total())} from {len(accounts)} accounts" in said
    name, amount = accounts.most_common(1)[0]
    assert f"Rule {name} {grouped(amount)}" in said


def test_a_check_shows_its_arithmetic(hfc):
    said = text(explain_check(hfc, "mismatch.14d"))
    assert said.startswith("Breach")
    assert all(
        words in said for words in ("Value -83.75%", "Limit at least -15%", "Headroom minus Rs 2,750.00", "CP-2")
    )
    assert re.search(r"1\. Inflows.*650\.00 2\. Outflows.*4,000\.00", said)


@pytest.mark.parametrize(
    ("explain", "wanted", "remedy"),
    [
        (explain_position, "hl-01", "Did you mean HL-001"),
        (explain_position, "zzzz", "Give an id as the file spells it"),
        (explain_cell, "liquidity.term_loan.1m", "Did you mean term_loans"),
        (explain_cell, "liquidity.inflows.14 days", "Did you mean 14d"),
        (explain_cell, "inflows", "Write statement.line.bucket"),
        (explain_check, "mismatch.14", "Did you mean mismatch.14d"),
    ],
)
def test_an_unknown_name_gets_the_nearest(hfc, explain, wanted, remedy):
    with pytest.raises(Refusal, match=remedy):
        explain(hfc, wanted)


def test_the_command_takes_exactly_one_thing(hfc):
    done = CliRunner().invoke(app, ["explain", str(hfc), "--position", "CP-1"])
    assert (done.exit_code, done.output.splitlines()[0]) == (0, "CP-1: Commercial paper, Rs 1,000.00")
    assert "takes one thing" in str(CliRunner().invoke(app, ["explain", str(hfc)]).exception)


@pytest.mark.parametrize(
    ("option", "hindi", "english"),
    [
        (("--position", "HL-001"), "इसकी पंक्ति: positions.csv, पंक्ति 2", ("Its row", "Why", "Principal", "October")),
        (("--cell", "liquidity.outflows.14d"), "इसके खाते, सबसे बड़ा पहले", ("Its rules", "accounts", "Total", "Rs ")),
        (("--check", "mismatch.14d"), "इसके आँकड़ों के पीछे के नियम", ("The arithmetic", "Headroom", "as of", "Rs ")),
    ],
)
def test_an_explanation_is_in_hindi_when_asked(hfc, command, option, hindi, english):
    said = command("explain", hfc, *option, "--lang", "hi").stdout
    assert hindi in said
    assert [words for words in english if words in said] == []
