"""A capital rulebook."""

from collections.abc import Iterator, Sequence
from decimal import Decimal
from typing import Literal, Self

from pydantic import Field, model_validator

from almcheck.model.columns import YES_NO, Column
from almcheck.model.messages import Message, joined
from almcheck.model.refusal import InvalidValue
from almcheck.model.results import Results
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
from almcheck.rulebook.capital.columns import CLAIMS as CLAIMS
from almcheck.rulebook.capital.columns import exposure_columns
from almcheck.rulebook.capital.examples import example_figures
from almcheck.rulebook.capital.ignored_facts import IgnoredExposureFacts, shipped_entries
from almcheck.rulebook.front import DecisionTable, FrontMatter, NamedCheck
from almcheck.rulebook.provision import BLANK, Provision

# What the fact `counterparty` is for a word that the rulebook lacks, for a bad debt, and for banking-book shares.
OTHER = "other"
NON_PERFORMING = "non_performing"
EQUITY = "equity"


class CapitalRulebook(FrontMatter):
    rows_key = "exposures"
    unused_keys = (
        "positions",
        "filed",
        "policy",
        "cash_flows",
        "projections",
        "trial_balance",
        "history",
        "income_simulation",
    )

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
        scales = {scale.id for scale in self.rating_scales}
        parties = {party.id for party in self.counterparties}
        rated: list[Counterparty | CollateralKind] = [*self.counterparties, *self.collaterals]
        undefined = [
            Message("the scale {scale} of {entry}", scale=entry.scale, entry=entry.id)
            for entry in rated
            if entry.scale not in scales
        ]
        for collateral in self.collaterals:
            if collateral.issuer is not None and collateral.issuer not in parties:
                undefined.append(Message("the issuer of {collateral}", collateral=collateral.id))
        if OTHER not in parties:
            undefined.append(Message("the counterparty {name}", name=OTHER))
        if undefined:
            problem = Message("does not define {names}", names=joined(undefined))
            raise InvalidValue(problem, Message("Add it, or correct the name."))
        return self

    def row_columns(self) -> tuple[Column, ...]:
        return exposure_columns(self)

    def decision_tables(self) -> Iterator[DecisionTable]:
        for name, cells in self.tables().items():
            conditions = {index: cell.when for index, cell in enumerate(cells)}
            yield DecisionTable(name, name, conditions, self.fact_values(name))

    def named_checks(self) -> Iterator[NamedCheck]:
        """A cell that flags its rows is a check, and so is each least holding period."""
        for entry in self.provisions():
            flag = getattr(entry, "flag", None)
            if flag or isinstance(entry, HoldingPeriod):
                yield NamedCheck(f"data.{entry.id.replace('-', '_')}", entry, flag.message if flag else None)

    def example_figures(self, results: Results) -> dict[str, Decimal | str]:
        return example_figures(results)

    @property
    def percentages(self) -> dict[str, Percentage]:
        """The sections that are one percentage, by the names that formulas give them."""
        return {f"{name}.percent": section for name, section in self if isinstance(section, Percentage)}

    @property
    def other_ids(self) -> list[str]:
        return [*(party.id for party in self.counterparties), *(kind.id for kind in self.collaterals)]

    def tables(self) -> dict[str, Sequence[TableCell]]:
        """The cells of each table. Exactly one cell must match any row that is looked up in a table."""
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
            "counterparty": (*(party.id for party in self.counterparties), NON_PERFORMING, *shares),
            "rating": grades,
            "scheduled": (*YES_NO, BLANK),
            "collateral": tuple(collateral.id for collateral in self.collaterals),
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
