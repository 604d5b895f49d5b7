from datetime import date

import pytest
import yaml

from almcheck.model.refusal import Refusal
from almcheck.model.resources import DEMO
from almcheck.workflows.check import check
from lender import AS_OF, BANK, NBFC, NHB, row, run_book, shipped


def alone(folder, rulebook, policy, **settings):
    """A policy with no positions."""
    (folder / "policy.yaml").write_text(yaml.safe_dump(policy), encoding="utf-8")
    settings = {"name": "Draft", "rulebook": rulebook, "as_of": AS_OF, "policy": "policy.yaml", **settings}
    (folder / "alm.yaml").write_text(yaml.safe_dump(settings), encoding="utf-8")
    return check(folder / "alm.yaml")


def unsound(results):
    return {
        check.id.removeprefix("policy."): check.status
        for check in results.checks
        if check.id.startswith("policy.") and check.status != "pass"
    }


@pytest.mark.parametrize(
    ("rulebook", "file"), [(NBFC, "hfc/policy.yaml"), (NHB, "hfc/policy-2010.yaml"), (BANK, "bank/policy-2010.yaml")]
)
def test_a_sound_policy_passes_without_positions(tmp_path, rulebook, file):
    policy = yaml.safe_load((DEMO / file).read_text(encoding="utf-8"))
    (tmp_path / "policy.pdf").write_bytes(b"Read on paper")
    policy["written"] = {"document": "policy.pdf", "confirmed": {"by": "Head of Internal Audit"}}
    met = {"finding": "met", "passages": [{"words": "As the policy has it."}]}
    policy["duties"] = {duty.id: met for duty in shipped(rulebook)[1].duties}
    as_of = policy["approved"]["date"].replace(month=9, day=30)
    results = alone(tmp_path, rulebook, policy, as_of=as_of, company={"total_assets": 10**10})
    assert (unsound(results), results.exit_code) == ({}, 0)
    assert results.check("policy.approved").status == "pass"


def test_an_empty_policy_is_flagged_for_what_it_lacks_and_not_evaluated_for_what_it_cannot_show(tmp_path):
    results = alone(tmp_path, NBFC, {})
    flags = (
        "limits.cumulative_mismatch",
        "limits.mismatch",
        "limits.rate_gap",
        "limits.stock_ratios",
        "approved",
        "validation",
        "limits_reviewed",
        "duties",
    )
    assert unsound(results) == dict.fromkeys(flags, "flag") | dict.fromkeys(
        ("alco_chair", "trading_book"), "not_evaluated"
    )
    assert results.check("policy.trading_book").missing == ["trading_book"]


def test_with_no_policy_nothing_about_it_passes(tmp_path):
    found = [check for check in run_book(tmp_path, BANK, [row("cash", 1)]).checks if check.id.startswith("policy.")]
    assert [(check.status, check.missing) for check in found] == [("not_evaluated", ["policy"])]


def test_a_bucket_without_a_limit_is_named(tmp_path):
    found = alone(tmp_path, NBFC, {"limits": {"cumulative_mismatch": {"2m": 10, "6m": 0}}}).check(
        "policy.limits.cumulative_mismatch"
    )
    assert found.status == "flag"
    assert "for 3m and 1y" in found.message


@pytest.mark.parametrize(("looser", "status"), [(-0.01, "pass"), (0, "pass"), (0.01, "breach")])
@pytest.mark.parametrize(
    ("rulebook", "measure", "bucket", "limit"),
    [
        (NHB, "mismatch", "14d", 15),
        (NHB, "mismatch", "1m", 15),
        (NHB, "cumulative_mismatch", "14d", 15),
        (NHB, "cumulative_mismatch", "1y", 15),
        (NBFC, "mismatch", "7d", 10),
        (NBFC, "cumulative_mismatch", "14d", 10),
        (NBFC, "cumulative_mismatch", "1m", 20),
    ],
)
def test_a_board_limit_on_the_regulators_and_to_either_side(tmp_path, rulebook, measure, bucket, limit, looser, status):
    results = alone(tmp_path, rulebook, {"limits": {measure: {bucket: round(limit + looser, 2)}}})
    assert results.check("policy.within_regulation").status == status


def test_limits_on_different_figures_are_not_compared(tmp_path):
    results = alone(tmp_path, NHB, {"limits": {"cumulative_mismatch": {"1m": 40}, "mismatch": {"1y": 40}}})
    assert results.check("policy.within_regulation").status == "pass"


@pytest.mark.parametrize(
    ("company", "status"),
    [
        ({"deposit_taking": True}, "breach"),
        ({}, "not_evaluated"),
        ({"deposit_taking": False, "total_assets": 1}, "pass"),
    ],
)
def test_a_low_floor_under_coverage_is_a_breach_only_where_the_ratio_binds(tmp_path, company, status):
    results = alone(tmp_path, NBFC, {"limits": {"lcr": {"min_pct": 99.99}}}, company=company)
    assert results.check("policy.within_regulation").status == status


@pytest.mark.parametrize(
    ("chair", "status"),
    [
        *(
            (name, "pass")
            for name in ("M.D. & C.E.O.", "the Managing Director", "Executive Director (Finance)", "MD-cum-CEO")
        ),
        *(
            (name, "flag")
            for name in ("Deputy Managing Director", "Non-Executive Director", "Chairman", "Head of Treasury")
        ),
        (" ", "not_evaluated"),
    ],
)
def test_the_chair_is_known_by_office(tmp_path, chair, status):
    assert alone(tmp_path, NBFC, {"alco": {"chair": chair}}).check("policy.alco_chair").status == status


@pytest.mark.parametrize("policy", [{}, {"trading_book": False}, {"trading_book": "none"}])
def test_trading_positions_need_a_trading_book(tmp_path, policy):
    rows = [row("equity_investments", 1, book="trading")]
    assert run_book(tmp_path, NBFC, rows, policy).check("policy.trading_book").status == "flag"


def test_each_override_is_judged_and_the_faulty_one_named(tmp_path):
    sound = {"split": {"3y": 100}, "study": {"from": date(2023, 4, 1), "to": date(2026, 3, 31), "reviewed": AS_OF}}
    short = sound | {"study": sound["study"] | {"to": date(2026, 3, 30)}}
    found = alone(tmp_path, BANK, {"behaviour": {"savings_deposits": sound, "current_deposits": short}}).check(
        "policy.studies"
    )
    assert found.status == "flag"
    assert "Current" in found.message
    assert "Savings" not in found.message


@pytest.mark.parametrize(("independent", "status"), [(True, "pass"), (False, "flag"), (None, "not_evaluated")])
def test_a_validation_must_be_independent(tmp_path, independent, status):
    policy = {"validation": {"by": "Internal Audit", "date": AS_OF, "independent": independent}}
    assert alone(tmp_path, BANK, policy).check("policy.validation").status == status


def test_a_study_that_runs_backwards_is_refused(tmp_path):
    study = {"from": date(2026, 3, 31), "to": date(2022, 4, 1)}
    with pytest.raises(Refusal, match="ends before it starts"):
        alone(tmp_path, BANK, {"behaviour": {"savings_deposits": {"split": {"3y": 100}, "study": study}}})


@pytest.mark.parametrize(
    ("entry", "named"),
    [
        ("governance: [{id: alco_chair, tests: [{key: alco.chairman, what: x}]}]", "alco.chair"),
        ("governance: [{id: alco_chair, tests: [{key: alco.chair, what: x, within: 1y}]}]", "fit for this test"),
        ("governance: [{id: alco_chair, tests: [{key: alco.chair, what: x, one_of: [king]}]}]", "king"),
        ("board_limits: [{id: gaps, cite: x, says: x}]", "gaps"),
        ("stock_ratios: [{id: commercial_paper_to_total_assets, of: paper}]", "paper"),
        ("stocks: [{id: long_term_assets, after: 2y}]", "2y"),
        ("stocks: [{id: commercial_paper, when: {head: paper}}]", "paper"),
        ("liquidity_coverage: {view: dynamic_liquidity}", "dynamic_liquidity"),
        ("liquidity_coverage: {no_inflow: [{id: x, cite: x, says: x, when: {pledged: x}}]}", "pledged"),
        ("dynamic_liquidity: {assets: [{id: x, label: x, rest: true, heads: [bonds]}]}", "bonds"),
        ("maturity_pattern: {id: x, cite: x, says: x, title: x, assets: [], liabilities: []}", "rest"),
    ],
)
def test_a_broken_reference_in_a_rulebook_is_refused_with_its_line(tmp_path, entry, named):
    (tmp_path / "own").mkdir()
    (tmp_path / "own" / "rulebook.yaml").write_text(f"id: own\nextends: {NBFC}\n{entry}\n", encoding="utf-8")
    with pytest.raises(Refusal) as refusal:
        alone(tmp_path, "own", {})
    assert any(
        (fault.file, fault.line) == ("own/rulebook.yaml", 3) and named in str(fault) for fault in refusal.value.faults
    )
