"""What a formula may name besides lines: the figures of alm.yaml, and those that the engine measures."""

from collections.abc import Iterable
from typing import Any

from almcheck.rulebook.model import Rulebook
from almcheck.rulebook.worksheets import Kind, OwnInput

_MONEY = ("total_assets", "public_deposits", "statutory_holding", "tier2_capital", "risk_weighted_assets", "ndtl")
_KINDS: dict[str, dict[str, Any]] = {
    **{f"company.{name}": {"kind": "money", "at_least": 0} for name in _MONEY},
    **{key: {"kind": "money"} for key in ("company.tier1_capital", "company.previous_net_worth")},
    **{key: {"kind": "money"} for key in ("net_worth", "net_interest_income")},
    "company.crar": {"kind": "per_cent"},
    "company.slr_pct": {"kind": "per_cent", "at_least": 0, "at_most": 100},
    "company.deposit_taking": {"kind": "yes_no"},
}
# Those that every alm.yaml may have, by their keys.
BUILT_IN = {key: OwnInput.model_construct(id=key, says="", **kind) for key, kind in _KINDS.items()}
_MEASURES: dict[str, tuple[str, Kind]] = {
    "balance_sheet.assets": ("Total assets", "money"),
    "balance_sheet.earning_assets": ("Earning assets", "money"),
    "balance_sheet.unmarked_collateral": ("Repo collateral that no security marked as encumbered covers", "money"),
    "duration_gap.rsa": ("Rate-sensitive assets", "money"),
    "duration_gap.rsl": ("Rate-sensitive liabilities", "money"),
    "duration_gap.mda": ("Modified duration of assets", "number"),
    "duration_gap.mdl": ("Modified duration of liabilities", "number"),
    "duration_gap.mdg": ("Modified duration gap", "number"),
    "earnings_at_risk.per_100_bp": ("Change in earnings if rates rise by 100 bp", "money"),
}


def measures(rulebook: Rulebook) -> dict[str, tuple[str, Kind]]:
    """Each one's label and kind."""
    found = dict(_MEASURES)
    for one in rulebook.rate_shocks.scenarios if rulebook.rate_shocks else ():
        found[f"irrbb.eve_loss.{one.id}"] = (f"Loss of economic value: {one.label}", "money")
        found[f"irrbb.income_loss.{one.id}"] = (f"Loss of a year's income: {one.label}", "money")
    return found


def inputs_by_name(own: Iterable[OwnInput]) -> dict[str, tuple[str, OwnInput]]:
    """Each with its key in alm.yaml. A formula may leave out `company.`, unless a line has the same name."""
    by_key = BUILT_IN | {f"company.{one.id}": one for one in own}
    return {name: (key, one) for key, one in by_key.items() for name in (key, key.removeprefix("company."))}
