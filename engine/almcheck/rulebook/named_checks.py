"""The id of each check that an asset-liability rulebook asks for, with the entry that asks, for the reference."""

from __future__ import annotations

from collections.abc import Iterator
from typing import TYPE_CHECKING

from almcheck.rulebook.front import NamedCheck
from almcheck.rulebook.provision import Cited

if TYPE_CHECKING:
    from almcheck.rulebook.model import Rulebook

# Some keys under a policy's `limits` hold several limits. Each of those is a check, with an id of this form.
_BOARD_CHECKS = {
    "mismatch": "mismatch.BUCKET",
    "cumulative_mismatch": "cumulative_mismatch.BUCKET",
    "rate_gap": "rate_gap.BUCKET",
    "survival_days": "survival.SCENARIO",
    "stock_ratios": "stock_ratio.RATIO",
    "lines": "WORKSHEET.LINE",
}


def checks_asked_by(rulebook: Rulebook) -> Iterator[NamedCheck]:
    for mismatch in rulebook.limits:
        yield NamedCheck(f"{mismatch.measure}.{mismatch.bucket}", mismatch)
    for holding in rulebook.holding_limits:
        yield NamedCheck(holding.id, holding)
    yield from _of_single_sections(rulebook)
    yield from _of_the_policy(rulebook)
    for period in rulebook.survival.least_periods if rulebook.survival else ():
        for scenario in period.scenarios:
            yield NamedCheck(f"survival_period.{scenario}", period)
            yield NamedCheck(f"policy.survival_period.{scenario}", period)
    for reserved in rulebook.reserved_heads:
        yield NamedCheck(f"data.{reserved.id}", reserved)
    for rule in rulebook.rules:
        if rule.flag:
            yield NamedCheck(f"data.rule.{rule.id}", rule)
        if rule.policy_for and rule.policy_for.settled_by:
            yield NamedCheck(f"data.{rule.policy_for.settled_by}", rule)


def _of_single_sections(rulebook: Rulebook) -> Iterator[NamedCheck]:
    """The sections that are one entry, and that a rulebook may leave out."""
    entries: dict[str, Cited | None] = {
        "rulebook.scope": rulebook.scope,
        "equity_outlier": rulebook.outlier,
        "equity_excessive": rulebook.duration.excessive if rulebook.duration else None,
        "dynamic_liquidity": rulebook.dynamic_liquidity,
        "backtest.HEAD.BUCKET": rulebook.backtest,
        "study.HEAD": rulebook.study,
        "study.MEASURE.HEAD": rulebook.early_repayment,
        "income_simulation": rulebook.income_simulation,
        "data.long_overdue": rulebook.long_overdue,
        "data.interest_twice": rulebook.accrued_interest,
        "data.statutory_holding": rulebook.statutory_rate,
        "data.reinvestment": rulebook.reinvestment,
        "data.repo_collateral": rulebook.repo_collateral,
    }
    if rulebook.reinvestment:
        entries[f"data.{rulebook.reinvestment.settled_by}"] = rulebook.reinvestment
    for check_id, entry in entries.items():
        if entry:
            yield NamedCheck(check_id, entry)


def _of_the_policy(rulebook: Rulebook) -> Iterator[NamedCheck]:
    """That the Board's limits are kept, that it has set those which it must, and that its governance is in order."""
    for limit in rulebook.board_limits:
        yield NamedCheck(f"board.{_BOARD_CHECKS.get(limit.id, limit.id)}", limit)
    for limit in rulebook.board_limits:
        if limit.required:
            yield NamedCheck(f"policy.limits.{limit.id}", limit)
    for requirement in (*rulebook.governance, *rulebook.policy_flags):
        yield NamedCheck(f"policy.{requirement.id}", requirement)
