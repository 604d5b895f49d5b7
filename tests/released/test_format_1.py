"""What users stored with the first release (commit 58ea5e8, which wrote `format-1`) opens whole, with its figures."""

import importlib
import zipfile
from pathlib import Path

import pytest

import almcheck
from almcheck.report.formats import render
from almcheck.report.json_file import load_results
from released.stored import lost, tree, written

STORED = Path(__file__).parent / "format-1"
BOOKS = ["bank", "hfc"]
FIGURES = ("statements", "balance_sheet", "duration_gap", "earnings_at_risk", "liquidity_coverage", "stock_ratios")


def numbers(part):
    if isinstance(part, dict):
        return {key: numbers(one) for key, one in part.items() if key == "id" or not isinstance(one, str)}
    return [numbers(one) for one in part] if isinstance(part, list) else part


@pytest.mark.parametrize("book", BOOKS)
def test_stored_results_open_whole(book):
    stored = STORED / book / "results.json"
    assert lost(tree(stored.read_bytes()), written(load_results(stored))) == []


@pytest.mark.parametrize("book", BOOKS)
def test_a_stored_book_policy_and_rulebook_give_the_same_figures_and_verdicts(book):
    stored, results = STORED / book / "results.json", almcheck.check(STORED / book / "alm.yaml")
    old, new = tree(stored.read_bytes()), written(results)
    figures = {name: numbers(old[name]) for name in FIGURES if old.get(name)}
    assert len(figures) >= 4
    assert lost(figures, new) == []
    limits = [one for one in old["checks"] if one["limit"] is not None]
    kept = [{name: one[name] for name in ("id", "status", "value", "limit", "headroom")} for one in limits]
    assert lost(kept, new["checks"]) == []
    assert {one["id"] for one in old["checks"]} <= {one.id for one in results.checks}
    assert results.exit_code == load_results(stored).exit_code


def test_a_stored_packs_book_still_runs(tmp_path):
    with zipfile.ZipFile(STORED / "pack.zip") as pack:
        pack.extractall(tmp_path)
    (settings,), (stored,) = (list(tmp_path.rglob(name)) for name in ("alm.yaml", "results.json"))
    old = tree(stored.read_bytes())
    assert lost(numbers(old["statements"]), written(almcheck.check(settings))["statements"]) == []


def test_the_python_interface_is_as_the_first_manual_showed_it(tmp_path):
    results = almcheck.check(str(STORED / "bank" / "alm.yaml"))
    old = tree((STORED / "bank" / "results.json").read_bytes())
    first = old["checks"][0]
    check = results.check(first["id"])
    assert check in results.checks
    assert (check.status, check.citation) == (first["status"], first["citation"])
    assert {"value", "limit", "headroom"} <= set(dict(check))
    assert (results.verdict, results.exit_code) in {("breach", 1), ("not_evaluated", 3), ("flag", 0), ("pass", 0)}
    assert results.duration_gap.mdg == pytest.approx(float(old["duration_gap"]["mdg"]))
    assert results.earnings_at_risk["200"] == old["earnings_at_risk"]["200"]
    frame = results.frames()["rate_sensitivity.INR"]
    gap = frame.loc["assets"].sum() - frame.loc["liabilities"].sum()
    expected = old["statements"]["rate_sensitivity"]["INR"]["gap"]
    assert gap.to_dict() == pytest.approx({bucket: float(amount) for bucket, amount in expected.items()})
    assert results.statements.rate_sensitivity["INR"].frame().equals(frame)
    for name, content in render(results, ["xlsx", "json"]).files.items():
        (tmp_path / name).write_bytes(content)
    assert load_results(tmp_path / "results.json").verdict == results.verdict
    with pytest.raises(almcheck.Refusal) as refused:
        almcheck.check("missing.yaml")
    (fault,) = refused.value.faults
    assert (fault.file, fault.row, fault.column, fault.value) == ("missing.yaml", None, None, None)
    assert fault.problem in str(refused.value) and fault.remedy in str(refused.value)


@pytest.mark.parametrize(
    ("path", "name"),
    [
        ("run", "check"),
        ("refusal", "Refusal"),
        ("results", "Results"),
        ("results.supplements", "LiquidityCoverage"),
        ("capital.model", "CapitalRulebook"),
        ("audit.compare", "compare"),
        ("pack.verify", "verify"),
        ("report.look", "Look"),
    ],
)
def test_a_module_that_has_moved_still_imports_from_where_it_did(path, name):
    assert callable(getattr(importlib.import_module(f"almcheck.{path}"), name))


def test_a_former_path_gives_the_same_classes():
    from almcheck.refusal import Refusal
    from almcheck.results import Results

    from almcheck import run

    assert Refusal is almcheck.Refusal
    assert isinstance(run.check(STORED / "hfc/alm.yaml"), Results)
