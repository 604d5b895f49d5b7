"""`explain`, `compare` and `rules` on a worksheet that no code knows of."""

import copy
import re

import pytest

from almcheck import Refusal
from almcheck.rule_tools.entries import opened_from
from almcheck.rule_tools.example_book import open_bench
from almcheck.rule_tools.examples import failures
from almcheck.rule_tools.lint import lint
from almcheck.workflows.compare.runs import compare
from almcheck.workflows.explain.command import explain_cell, explain_position
from covenants import CRORE, ROWS, SECTIONS, book
from lender import run_file


def flat(lines):
    return re.sub(r"\s+", " ", " ".join(lines))


def test_a_line_is_explained_down_to_its_rows(tmp_path):
    said = flat(explain_cell(book(tmp_path), "pact.open", 1))
    assert "Rs 50,00,00,000.00 × 150% = Rs 75,00,00,000.00" in said
    assert "B1 30,00,00,000.00 positions.csv:2 1 more 20,00,00,000.00 Total 50,00,00,000.00" in said
    with pytest.raises(Refusal, match="Did you mean open"):
        explain_cell(book(tmp_path), "pact.opne")


def test_an_account_shows_the_lines_that_it_may_be_on(tmp_path):
    said = flat(explain_position(book(tmp_path, [ROWS[0] | {"secured": ""}, *ROWS[1:]]), "B1"))
    assert "All debt debt 30,00,00,000.00" in said
    assert "Backed backed 30,00,00,000.00 the secured column" in said


def test_compare_lists_the_lines_that_moved(tmp_path):
    old = run_file(book(tmp_path))
    new = run_file(book(tmp_path, [*ROWS[:3], ROWS[3] | {"amount": 15 * CRORE}, ROWS[4]]))
    said = flat(compare(old, new))
    assert "All debt 70.00 80.00 +10.00 Backed 8.00 12.00 +4.00" in said


@pytest.mark.parametrize(("factor", "failed"), [(150, 0), (151, 1)])
def test_its_examples_run_as_tests(tmp_path, factor, failed):
    sections = copy.deepcopy(SECTIONS)
    sections["worksheets"][0]["prepared_as"] = "pact"
    sections["worksheets"][0]["lines"][1]["factor_pct"] = factor
    opened = opened_from(book(tmp_path, sections=sections).parent / "ours")
    with open_bench() as bench:
        assert len(list(failures(opened, [one for one in opened.entries if one.name == "pact"], bench))) == failed


def test_lint_asks_for_an_example(tmp_path):
    sections = copy.deepcopy(SECTIONS)
    assert not list(lint(opened_from(book(tmp_path, sections=sections).parent / "ours")))
    del sections["worksheets"][0]["examples"]
    (fault,) = lint(opened_from(book(tmp_path, sections=sections).parent / "ours"))
    assert (fault.value, fault.problem) == ("pact", "this has no example")
