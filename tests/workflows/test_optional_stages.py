"""A run loads the code of a stage only if that stage runs."""

import json
import subprocess
import sys
from pathlib import Path

import pytest

DEMO = Path(__file__).parents[2] / "fixtures" / "demo"
# The modules, or packages, that only each stage needs.
STAGES = {
    "capital": (
        "almcheck.rulebook.capital",
        "almcheck.measures.capital",
        "almcheck.checks.capital",
        "almcheck.workflows.capital",
    ),
    "filed": ("almcheck.workflows.filed_returns", "almcheck.checks.filed", "almcheck.checks.filed_worksheets"),
    "history": (
        "almcheck.workflows.history",
        "almcheck.intake.history",
        "almcheck.measures.early_repayment",
        "almcheck.checks.backtest",
    ),
    "income": ("almcheck.workflows.income", "almcheck.measures.income", "almcheck.ladder.repricing"),
    "return_workbook": ("almcheck.workflows.return_workbook", "almcheck.measures.return_workbook"),
    "what_if": ("almcheck.workflows.what_if", "almcheck.workflows.closed_rows"),
    "explain": ("almcheck.workflows.explain",),
}
PROBE = "import json, sys, almcheck; almcheck.check(sys.argv[1]); print(json.dumps(list(sys.modules)))"


def modules_loaded_by(alm_yaml: Path) -> set[str]:
    child = subprocess.run([sys.executable, "-c", PROBE, alm_yaml], capture_output=True, text=True, check=True)
    return set(json.loads(child.stdout))


def stages_among(modules: set[str]) -> set[str]:
    return {stage for stage, names in STAGES.items() if modules.intersection(names)}


def small_book(folder: Path, rulebook: str, key: str, rows: str) -> Path:
    (folder / "rows.csv").write_text(rows)
    (folder / "alm.yaml").write_text(f"name: Lender\nrulebook: {rulebook}\nas_of: 2026-09-30\n{key}: rows.csv\n")
    return folder / "alm.yaml"


@pytest.mark.parametrize("rulebook", ["rbi-nbfc-alm-2025", "rbi-bank-alm-2025"])
def test_a_book_of_positions_alone_loads_no_optional_stage(tmp_path, rulebook):
    book = small_book(tmp_path, rulebook, "positions", "id,head,amount\nC1,cash,100\nR1,reserves,100\n")
    assert stages_among(modules_loaded_by(book)) == set()


def test_a_capital_run_loads_no_other_stage(tmp_path):
    book = small_book(tmp_path, "rbi-basel2-2007", "exposures", "id,kind,counterparty,amount\nL1,loan,corporate,100\n")
    modules = modules_loaded_by(book)
    assert stages_among(modules) == {"capital"}
    assert modules.issuperset(STAGES["capital"])
    assert "almcheck.workflows.asset_liability" not in modules


def test_a_book_loads_the_stages_that_it_asks_for():
    asked = {"filed", "history", "income", "return_workbook"}
    modules = modules_loaded_by(DEMO / "hfc" / "alm.yaml")
    assert stages_among(modules) == asked
    assert modules.issuperset(name for stage in asked for name in STAGES[stage])
