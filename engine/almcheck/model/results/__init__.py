"""The results of a run, as results.json holds them. A report may see nothing else.

Each other module of this package has the records of one part. A field's name is its key in results.json, and None is
written there as null. `base` has the types that they share: `Money`, `Words` and `Record`.
"""

from __future__ import annotations

from datetime import date
from typing import TYPE_CHECKING, Literal

from almcheck.model.results.base import Check, Money, Status, Words
from almcheck.model.results.basis import Assumption, RulebookInfo, RuleUse
from almcheck.model.results.capital import Capital
from almcheck.model.results.challenge import Challenge
from almcheck.model.results.checklist import Checklist
from almcheck.model.results.filed import FiledWorksheet, Reconciliation
from almcheck.model.results.history import History, OverTime
from almcheck.model.results.income import Income
from almcheck.model.results.inputs import InputFile
from almcheck.model.results.ledger import HeadTie, ManagedBook
from almcheck.model.results.responses import Response
from almcheck.model.results.returns import Returns
from almcheck.model.results.statements import BalanceSheet, DurationGap, Statements
from almcheck.model.results.survival import Horizon, Maturity
from almcheck.model.results.warnings import WARNING, EarlyWarning
from almcheck.model.results.worksheets import RateShockLosses, Worksheet

if TYPE_CHECKING:
    import pandas as pd


class Results(Returns):
    """All that one run of `almcheck check` found. Amounts are rupees, whatever the unit of the input."""

    # The version of this layout.
    format: Literal[1] = 1
    # The version of almcheck that made the run.
    almcheck: str
    # Which of our two rule matchers ran. Both give the same figures.
    matcher: str
    # The lender's name.
    name: str
    # The reporting date.
    as_of: date
    # A line from alm.yaml that is printed on every page.
    notice: str | None = None
    rulebook: RulebookInfo
    net_worth: Money | None = None
    net_interest_income: Money | None = None
    checks: list[Check]
    statements: Statements = Statements()
    balance_sheet: BalanceSheet | None = None
    duration_gap: DurationGap | None = None
    # The change in earnings, by the rise in rates in basis points, such as "100". A loss is negative.
    earnings_at_risk: dict[str, Money] | None = None
    earnings_citation: Words | None = None
    capital: Capital | None = None
    # By id, such as `lcr`.
    worksheets: dict[str, Worksheet] = {}
    # Interest rate risk in the banking book.
    irrbb: RateShockLosses | None = None
    # One for each filed gap statement.
    reconciliations: list[Reconciliation] = []
    filed_worksheets: list[FiledWorksheet] = []
    # By head: those whose positions were compared with the trial balance.
    ledger_tie_out: dict[str, HeadTie] = {}
    # By head: those that have no positions, so that the trial balance alone supplies them.
    ledger_only: dict[str, HeadTie] = {}
    # By head.
    managed_books: dict[str, ManagedBook] = {}
    challenge: Challenge | None = None
    # By scenario, and first `base`. Empty unless it is asked for, or the policy limits it.
    survival: dict[str, Horizon] = {}
    # With the survival horizon: the largest single payments and receipts of the next 90 days, by date.
    large_maturities: list[Maturity] = []
    early_warnings: list[EarlyWarning] = []
    # Management's answers to the checks that did not pass, by the check's id.
    responses: dict[str, Response] = {}
    # The duties of a written policy, and how far the lender's meets them.
    policy_checklist: Checklist | None = None
    history: History | None = None
    income_simulation: Income | None = None
    # For `almcheck trend`, which reads only results.
    over_time: OverTime | None = None
    # The rules that were used.
    rules: list[RuleUse] = []
    assumptions: list[Assumption] = []
    inputs: list[InputFile] = []

    @property
    def verdict(self) -> Status:
        """The worst status of any check. An early warning is never more than a flag, even if it is not evaluated."""
        found = {
            "flag" if check.id.startswith(WARNING) and check.status != "pass" else check.status for check in self.checks
        }
        worst_first: tuple[Status, ...] = ("breach", "not_evaluated", "flag")
        return next((status for status in worst_first if status in found), "pass")

    @property
    def exit_code(self) -> int:
        return {"breach": 1, "not_evaluated": 3}.get(self.verdict, 0)

    def overtaken_warnings(self) -> dict[str, str]:
        """The early warnings that add nothing to the finding on their limit. By the id of each, that of its limit."""
        statuses = {check.id: check.status for check in self.checks}
        return {
            warning.id: warning.beside
            for warning in self.early_warnings
            if warning.beside and statuses.get(warning.id) in ("flag", "not_evaluated")
            if warning.state == "red" or statuses[warning.id] == statuses.get(warning.beside) == "not_evaluated"
        }

    def check(self, check_id: str) -> Check:
        return {check.id: check for check in self.checks}[check_id]

    def frames(self) -> dict[str, pd.DataFrame]:
        """Every statement, by its path in results.json, such as `rate_sensitivity.INR`."""
        by_currency = self.statements.rate_sensitivity
        found = {f"rate_sensitivity.{currency}": statement.frame() for currency, statement in by_currency.items()}
        if self.statements.structural_liquidity:
            found["structural_liquidity"] = self.statements.structural_liquidity.frame()
        return found
