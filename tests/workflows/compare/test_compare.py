"""What moved between two runs."""

import re

from typer.testing import CliRunner

from almcheck.cli.main import app
from almcheck.model.catalogue import InLanguage
from almcheck.report.json_file import to_json
from almcheck.report.plain_text import worded
from almcheck.workflows.compare.runs import compare
from lender import NBFC, NHB, row, run_book


def book(folder, paper_due="2026-11-10", cash=90, rulebook=NHB, policy=None):
    rows = [row("commercial_paper", 100, paper_due), row("cash", cash), row("public_deposits", 50, "2030-01-01")]
    return run_book(folder, rulebook, rows, policy, unit="crore")


def text(old, new):
    return re.sub(r"\s+", " ", re.sub("--+", "", " ".join(compare(old, new))))


def test_one_run_against_itself_shows_nothing(tmp_path):
    said = text(book(tmp_path), book(tmp_path))
    assert all(words in said for words in ("Verdicts that changed None.", "input None.", "No figure moved."))


def test_a_new_breach_comes_with_its_headroom_and_the_lines_that_moved(tmp_path):
    said = text(book(tmp_path), book(tmp_path, "2026-10-10", cash=80))
    assert re.search(r"Pass -> Breach: [^(]* \(mismatch.14d\)", said)
    assert "mismatch.14d -20% 90.00 -5.00 -95.00" in said
    assert "1-14 days 90.00 -20.00 -110.00" in said
    assert "Cash 90.00 80.00 -10.00 1-14 days -10.00" in said
    assert "100.00 100.00 0.00 1-14 days +100.00" in said
    assert "Positions: positions.csv changed." in said


def test_the_days_of_survival_are_compared(tmp_path):
    def with_cash(cash):
        rows = [row("commercial_paper", 100, "2026-10-10", coupon=0), row("cash", cash)]
        return run_book(tmp_path, NBFC, rows, prepare=["survival"])

    assert "Base case Over a year 9 days Over a year 9 days" in text(with_cash(100), with_cash(99))


def test_a_changed_limit_and_assumption_are_named(tmp_path):
    def policy(limit, share):
        split = {"public_deposits": {"split": {"14d": share, "3y": 100 - share}}}
        return {"limits": {"cumulative_mismatch": {"3m": limit}}, "behaviour": split}

    said = text(
        book(tmp_path, policy=policy(10, 20)), book(tmp_path, policy=policy(25, 5) | {"project_interest": False})
    )
    assert "the limit went from -10% to -25%" in said
    assert re.search(r"An assumption changed. Was: .*20% in “.* Now: .*5% in “", said)
    assert "A new assumption. Liquidity counts principal only" in said
    assert "Policy: policy.yaml changed." in said


def test_runs_under_different_rulebooks_can_be_compared(tmp_path):
    said = text(book(tmp_path), book(tmp_path, rulebook=NBFC))
    assert f"The rulebook went from {NHB} to {NBFC}" in said
    assert "Pass -> Not checked" in said
    assert "1-7 days none 90.00" in said


def test_the_command_reads_files_or_their_folders(tmp_path):
    (tmp_path / "old.json").write_bytes(to_json(book(tmp_path)))
    (tmp_path / "results.json").write_bytes(to_json(book(tmp_path, "2026-10-10", cash=80)))
    done = CliRunner().invoke(app, ["compare", str(tmp_path / "old.json"), str(tmp_path)])
    assert (done.exit_code, "Pass -> Breach" in done.output) == (0, True)
    done = CliRunner().invoke(app, ["compare", str(tmp_path / "alm.yaml"), str(tmp_path)])
    assert "is not JSON" in str(done.exception)


def test_a_comparison_can_be_worded_in_hindi(tmp_path):
    lines = compare(book(tmp_path), book(tmp_path, "2026-10-10", cash=80))
    said = " ".join(worded(lines, InLanguage("hi")))
    assert "बदले हुए निर्णय" in said
    assert not any(english in said for english in ("Breach", "headroom", "changed", "Moved most in"))
