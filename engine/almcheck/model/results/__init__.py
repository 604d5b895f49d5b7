"""The typed results of a run: all that a report may see."""

from __future__ import annotations

from datetime import date
from typing import TYPE_CHECKING, Literal

from almcheck.model.results.base import Check, Money, Status, Words
from almcheck.model.results.basis import Assumption, RulebookInfo, RuleUse
from almcheck.model.results.capital import Capital
from almcheck.model.results.challenge import Challenge
from almcheck.model.results.filed import FiledWorksheet, Reconciliation
from almcheck.model.results.history import History, OverTime
from almcheck.model.results.income import Income
from almcheck.model.results.inputs import InputFile
from almcheck.model.results.ledger import HeadTie, ManagedBook
from almcheck.model.results.responses import Response
from almcheck.model.results.returns import Returns
from almcheck.model.results.statements import BalanceSheet, DurationGap, Statements
from almcheck.model.results.worksheets import RateShockLosses, Worksheet

if TYPE_CHECKING:
    import pandas as pd


class Results(Returns):
    """Amounts are rupees, whatever the unit of the input."""

    format: Literal[1] = 1
    almcheck: str
    matcher: str
    name: str
    as_of: date
    notice: str | None = None
    rulebook: RulebookInfo
    net_worth: Money | None = None
    net_interest_income: Money | None = None
    checks: list[Check]
    statements: Statements = Statements()
    balance_sheet: BalanceSheet | None = None
    duration_gap: DurationGap | None = None
    earnings_at_risk: dict[str, Money] | None = None
    earnings_citation: Words | None = None
    capital: Capital | None = None
    worksheets: dict[str, Worksheet] = {}
    irrbb: RateShockLosses | None = None
    reconciliations: list[Reconciliation] = []
    filed_worksheets: list[FiledWorksheet] = []
    # By head: those whose positions were set against the ledger, and those that the ledger alone supplies.
    ledger_tie_out: dict[str, HeadTie] = {}
    ledger_only: dict[str, HeadTie] = {}
    managed_books: dict[str, ManagedBook] = {}
    challenge: Challenge | None = None
    # By check, for the findings that stand.
    responses: dict[str, Response] = {}
    history: History | None = None
    income_simulation: Income | None = None
    over_time: OverTime | None = None
    rules: list[RuleUse] = []
    assumptions: list[Assumption] = []
    inputs: list[InputFile] = []

    @property
    def verdict(self) -> Status:
        """The worst status of any check."""
        found = {check.status for check in self.checks}
        worst_first: tuple[Status, ...] = ("breach", "not_evaluated", "flag")
        return next((status for status in worst_first if status in found), "pass")

    @property
    def exit_code(self) -> int:
        return {"breach": 1, "not_evaluated": 3}.get(self.verdict, 0)

    def check(self, check_id: str) -> Check:
        return {check.id: check for check in self.checks}[check_id]

    def frames(self) -> dict[str, pd.DataFrame]:
        """Every statement, by its path in results.json, such as `rate_sensitivity.INR`."""
        by_currency = self.statements.rate_sensitivity
        found = {f"rate_sensitivity.{currency}": statement.frame() for currency, statement in by_currency.items()}
        if self.statements.structural_liquidity:
            found["structural_liquidity"] = self.statements.structural_liquidity.frame()
        return found
