"""A capital rulebook."""

from collections.abc import Iterator, Sequence
from typing import Literal, Self

from pydantic import Field, model_validator

from almcheck.model.columns import YES_NO
from almcheck.rulebook.capital.cells import (
    CollateralKind,
    Counterparty,
    Haircut,
    HoldingPeriod,
    HorizontalDisallowance,
    Mismatch,
    MismatchAdjustment,
    Percentage,
    Rate,
    RatingScale,
    Scaling,
    TableCell,
    TimeBand,
)
from almcheck.rulebook.capital.ignored_facts import IgnoredExposureFacts, shipped_entries
from almcheck.rulebook.front import FrontMatter
from almcheck.rulebook.provision import BLANK, Provision

CLAIMS = ("loan", "security", "equity", "repo_borrowing", "repo_lending", "derivative")
# What the fact `counterparty` is for a word that the rulebook lacks, a bad debt, and banking-book shares.
OTHER, NON_PERFORMING, EQUITY = "other", "non_performing", "equity"


class CapitalRulebook(FrontMatter):
    kind: Literal["capital"] = "capital"
    counterparties: list[Counterparty]
    collaterals: list[CollateralKind]
    rating_scales: list[RatingScale]

    minimum_ratio: Percentage
    ipdi_limit: Percentage
    tier2_limit: Percentage
    holdings_limit: Percentage
    tier1_share: Percentage

    risk_weights: list[Rate]
    mitigation: Provision
    haircuts: list[Haircut]
    currency_haircut: Percentage
    ineligible_haircut: Percentage
    holding_periods: list[HoldingPeriod]
    scaling: Scaling
    mismatches: list[Mismatch]
    mismatch_adjustment: MismatchAdjustment
    repo_borrowing: Percentage
    repo_lending: Provision

    specific_risk: list[Rate]
    alternative_charges: list[Rate]
    available_for_sale: Provision
    equity_risk: list[Rate]
    equity_general_risk: Percentage
    derivative_legs: Provision
    time_bands: list[TimeBand]
    vertical_disallowance: Percentage
    horizontal_disallowances: list[HorizontalDisallowance]

    ignored_facts: list[IgnoredExposureFacts] = Field(
        default_factory=shipped_entries, validate_default=True, description="Default: the shipped ones."
    )

    @model_validator(mode="after")
    def _names_are_known(self) -> Self:
        scales, parties = {one.id for one in self.rating_scales}, {one.id for one in self.counterparties}
        named: list[Counterparty | CollateralKind] = [*self.counterparties, *self.collaterals]
        unknown = [f"the scale {one.scale} of {one.id}" for one in named if one.scale not in scales]
        unknown += [f"the issuer of {one.id}" for one in self.collaterals if one.issuer not in {None, *parties}]
        unknown += [f"the counterparty {OTHER}"] * (OTHER not in parties)
        if unknown:
            raise ValueError(f"does not define {', '.join(unknown)}. Add it, or correct the name")
        return self

    @property
    def percentages(self) -> dict[str, Percentage]:
        """By the names that formulas give them."""
        return {f"{name}.percent": section for name, section in self if isinstance(section, Percentage)}

    def tables(self) -> dict[str, Sequence[TableCell]]:
        """In each, exactly one rule must match any facts that reach it."""
        return {
            "risk_weights": self.risk_weights,
            "haircuts": self.haircuts,
            "holding_periods": self.holding_periods,
            "mismatches": self.mismatches,
            "specific_risk": self.specific_risk,
            "alternative_charges": self.alternative_charges,
            "equity_risk": self.equity_risk,
            "time_bands": self.time_bands,
        }

    def fact_values(self, table: str = "risk_weights") -> dict[str, tuple[str, ...]]:
        """The words that each fact can be in a table. A number has only `none`, or nothing if it is never blank."""
        grades = (*dict.fromkeys(grade for scale in self.rating_scales for grade in scale.grades), BLANK)
        shares = (EQUITY,) if table == "risk_weights" else ()
        return {
            "kind": CLAIMS,
            "counterparty": (*(one.id for one in self.counterparties), NON_PERFORMING, *shares),
            "rating": grades,
            "scheduled": (*YES_NO, BLANK),
            "collateral": tuple(one.id for one in self.collaterals),
            "collateral_rating": grades,
            "mismatch": (*YES_NO, "unknown"),
            **dict.fromkeys(("capital_instrument", "originator", "below_threshold", "depositor_consent"), YES_NO),
            **dict.fromkeys(("crar", "collateral_months", "original_months"), (BLANK,)),
            **dict.fromkeys(("amount", "residual_months", "protection_months", "band_months"), ()),
        }

    def provisions(self) -> Iterator[Provision]:
        """Every rule and table cell, without the conventions and the ignored facts."""
        for name, section in self:
            if name not in ("conventions", "worksheets", "ignored_facts"):
                entries = section if isinstance(section, list) else [section]
                yield from (entry for entry in entries if isinstance(entry, Provision))
