"""Settings that ask for the survival horizon, with a contingency plan and ten scenarios that move liquidity."""

import json
from pathlib import Path

SCENARIOS = 10
_DEPOSITS = {"bank": "term_deposits", "hfc": "public_deposits"}


def settings(plain: Path, lender: str, own_scenarios: int) -> Path:
    """The `plain` settings, with a policy that adds so many runs on deposits to the rulebook's scenarios."""
    run = {"statement": "structural_liquidity", "when": {"head": _DEPOSITS[lender]}, "after": "14d", "to": "14d"}
    policy = {
        "stresses": [
            {"id": f"run-{share}", "title": f"{share}% of deposits leave", "moves": [run | {"share_pct": share}]}
            for share in range(1, own_scenarios + 1)
        ],
        "contingency_funding": [{"id": "bank-lines", "amount": 10**11, "haircut_pct": 20, "days_to_draw": 7}],
        "limits": {"survival_days": {"base": 90}},
    }
    name = f"survival-{lender}.yaml"
    plain.with_name(name).write_text(json.dumps(policy), encoding="utf-8")
    path = plain.with_suffix(".survival.yaml")
    path.write_text(f"{plain.read_text(encoding='utf-8')}policy: {name}\n", encoding="utf-8")
    return path


def scenarios_run(folder: Path) -> int:
    """How many had a horizon in the last run in the folder, beside the base case."""
    return len(json.loads((folder / "out" / "results.json").read_text(encoding="utf-8"))["survival"]) - 1
