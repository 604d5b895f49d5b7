"""What a formula may name besides lines: the figures of alm.yaml, and those that the engine measures."""

from collections.abc import Iterable
from typing import Any

from almcheck.model.format_words import NDTL, SLR_PCT
from almcheck.model.messages import Message, RulebookWords
from almcheck.rulebook.model import Rulebook
from almcheck.rulebook.worksheets import Kind, OwnInput

_KINDS_AND_BOUNDS: dict[str, dict[str, Any]] = {
    "company.total_assets": {"kind": "money", "at_least": 0},
    "company.public_deposits": {"kind": "money", "at_least": 0},
    "company.statutory_holding": {"kind": "money", "at_least": 0},
    "company.tier2_capital": {"kind": "money", "at_least": 0},
    "company.risk_weighted_assets": {"kind": "money", "at_least": 0},
    NDTL: {"kind": "money", "at_least": 0},
    "company.tier1_capital": {"kind": "money"},
    "company.previous_net_worth": {"kind": "money"},
    "net_worth": {"kind": "money"},
    "net_interest_income": {"kind": "money"},
    "company.crar": {"kind": "per_cent"},
    SLR_PCT: {"kind": "per_cent", "at_least": 0, "at_most": 100},
    "company.deposit_taking": {"kind": "yes_no"},
}
# The inputs that every alm.yaml may have, by their keys.
BUILT_IN = {key: OwnInput.model_construct(id=key, says="", **fields) for key, fields in _KINDS_AND_BOUNDS.items()}

_MEASURES: dict[str, tuple[str, Kind]] = {
    "balance_sheet.assets": (Message("Total assets"), "money"),
    "balance_sheet.earning_assets": (Message("Earning assets"), "money"),
    "balance_sheet.unmarked_collateral": (
        Message("Repo collateral that no security marked as encumbered covers"),
        "money",
    ),
    "duration_gap.rsa": (Message("Rate-sensitive assets"), "money"),
    "duration_gap.rsl": (Message("Rate-sensitive liabilities"), "money"),
    "duration_gap.mda": (Message("Modified duration of assets"), "number"),
    "duration_gap.mdl": (Message("Modified duration of liabilities"), "number"),
    "duration_gap.mdg": (Message("Modified duration gap"), "number"),
    "earnings_at_risk.per_100_bp": (Message("Change in earnings if rates rise by 100 bp"), "money"),
}


def measures(rulebook: Rulebook) -> dict[str, tuple[str, Kind]]:
    """The label and kind of each figure that the engine measures, by the name that a formula gives it."""
    by_name = dict(_MEASURES)
    if not rulebook.rate_shocks:
        return by_name
    for shock in rulebook.rate_shocks.scenarios:
        label = RulebookWords(shock.label)
        by_name[f"irrbb.eve_loss.{shock.id}"] = (Message("Loss of economic value: {shock}", shock=label), "money")
        by_name[f"irrbb.income_loss.{shock.id}"] = (Message("Loss of a year's income: {shock}", shock=label), "money")
    return by_name


def inputs_by_name(own: Iterable[OwnInput]) -> dict[str, tuple[str, OwnInput]]:
    """The built-in inputs and a rulebook's `own`, each with its key in alm.yaml, by the names that a formula may use.

    A formula may leave out `company.`, unless a line has the same name.
    """
    by_key = BUILT_IN | {f"company.{figure.id}": figure for figure in own}
    by_name = {}
    for key, figure in by_key.items():
        by_name[key] = (key, figure)
        by_name[key.removeprefix("company.")] = (key, figure)
    return by_name
