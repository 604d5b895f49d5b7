from lender import BANK, row, run_book

IN_FORCE = "rbi-bank-alm-2025"
SPLITS = {"split": {"28d": 20, "last": 80}, "splits": {"structural_liquidity": {"1d": 100}}}
POLICY = {"behaviour": {"savings_deposits": SPLITS}}


def overrides(results):
    return {
        assumption.id: assumption.says for assumption in results.assumptions if assumption.id.startswith("behaviour.")
    }


def test_each_override_names_its_statement_and_its_buckets(tmp_path):
    results = run_book(tmp_path, IN_FORCE, [row("savings_deposits", 100)], POLICY)
    said = overrides(results)
    buckets = results.statements.rate_sensitivity["ALL"].buckets
    assert "for structural liquidity," in said["behaviour.savings_deposits.splits.structural_liquidity"]
    assert "for rate sensitivity," in said["behaviour.savings_deposits.split"]
    assert f"20% in “{buckets[0].label}” and 80% in “{buckets[-2].label}”" in said["behaviour.savings_deposits.split"]


def test_a_split_that_reaches_no_statement_is_not_listed(tmp_path):
    results = run_book(tmp_path, BANK, [row("savings_deposits", 100)], POLICY)
    assert list(overrides(results)) == ["behaviour.savings_deposits.split"]


def test_heads_with_one_approval_are_named_together(tmp_path):
    behaviour = {"split": {"1y": 100}, "approved": {"by": "ALCO", "date": "2026-05-10"}}
    policy = {"behaviour": {head: dict(behaviour) for head in ("current_deposits", "savings_deposits")}}
    assert run_book(tmp_path, BANK, [row("cash", 1)], policy).check("policy.behaviour_approved").message == (
        "Current deposits and savings bank deposits: the approver is “ALCO”. The approval is dated 10 May 2026."
    )


def test_a_return_that_hangs_on_what_no_input_shows_is_left_open(tmp_path):
    applies = {filing.id: filing.applies for filing in run_book(tmp_path, IN_FORCE, [row("cash", 1)]).returns}
    assert (applies["structural_liquidity"], applies["overseas_liquidity"]) == (True, None)
