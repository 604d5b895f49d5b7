"""What a check requires, and the figures that it tests."""

from collections.abc import Iterator
from typing import NamedTuple

from almcheck.model.messages import Message
from almcheck.model.results import Results
from almcheck.model.results.base import Check
from almcheck.model.results.warnings import WARNING
from almcheck.report.days import scenario_of
from almcheck.report.evidence import checks_named
from almcheck.report.labels import translatable
from almcheck.report.limits import is_board_limit, kind_of
from almcheck.report.origins import FIGURE_KIND, Figure, Held, Origin
from almcheck.report.tracing import rates
from almcheck.report.tracing.survival import days_figure

_LIQUIDITY = "structural_liquidity"


class Requirement(NamedTuple):
    says: str
    # Where the words are the gist of several paragraphs, of which the check cites one: all of them.
    of_paragraphs: str | None = None


def requirement_of(results: Results, check: Check) -> Requirement | None:
    """In the rulebook's words. None if the check rests on no paragraph.

    A check that has no words of its own, as in the results of an earlier release, takes the gist of the paragraphs
    that the rulebook lists it under.
    """
    if check.says:
        return Requirement(translatable(check.says))
    worksheet = f"worksheets.{check.line.partition('.')[0]}" if check.line and not is_board_limit(check) else None
    coverage = results.rulebook.coverage
    naming_it = [listed for listed in coverage if any(check in checks_named(results, key) for key in listed.evidence)]
    for paragraph in naming_it or [listed for listed in coverage if worksheet in listed.evidence]:
        return Requirement(translatable(paragraph.says), paragraph.cite)
    return None


def as_figure(check: Check) -> Figure:
    """The check's own value, which leads to the check."""
    return Figure(check.title, check.value, FIGURE_KIND[kind_of(check)], Origin(check=check.id))


def figures_tested(results: Results, check: Check) -> list[Figure | str]:
    """The figures behind a check, or their addresses. The one that it is about comes first."""
    check = _limit_behind(results, check)
    if check.line:
        return [check.line]
    family, _, bucket = check.id.removeprefix("board.").removeprefix(WARNING).rpartition(".")
    if family in ("mismatch", "cumulative_mismatch"):
        span = bucket if family == "mismatch" else f"to_{bucket}"
        return [f"{_LIQUIDITY}.{row}.{span}" for row in ("gap", "outflows", "inflows")]
    if family == "rate_gap" and results.statements.rate_sensitivity:
        key, _ = rates.whole_statement(results)
        return [f"{rates.RATE}.{key}.{row}.{bucket}" for row in ("gap", "assets", "liabilities")]
    if family == "reconciliation":
        return list(_differences(results, bucket))
    if check.id == "data.trial_balance":
        differing = [head for head, tie in results.ledger_tie_out.items() if tie.difference]
        return [f"ledger.{head}.{side}" for head in differing for side in ("register", "lines")]
    if check.id == "dynamic_liquidity" and results.dynamic_liquidity:
        return [f"dynamic_liquidity.gap.to_{bucket.id}" for bucket in results.dynamic_liquidity.buckets]
    if family.startswith("backtest."):
        return [f"{check.id}.observed"]
    return _of_the_measure(results, check)


def _limit_behind(results: Results, check: Check) -> Check:
    """An early warning tests the same figures as the limit that it stands beside. Any other check is its own."""
    beside = next((warning.beside for warning in results.early_warnings if warning.id == check.id), None)
    return results.check(beside) if beside else check


def _differences(results: Results, statement: str) -> Iterator[str]:
    """Those of a filed statement, or the lines of a worksheet on which the filed one disagrees."""
    for filed in results.reconciliations:
        if filed.statement == statement:
            yield from (f"filed.{statement}.difference.{number}" for number, _ in enumerate(filed.differences, 1))
    for sheet in results.filed_worksheets:
        if sheet.statement == statement:
            disagreeing = [line for line in sheet.lines if any(figure.agrees == "no" for figure in line.figures)]
            yield from (f"{statement}.{line.line}" for line in disagreeing)


def _of_the_measure(results: Results, check: Check) -> list[Figure | str]:
    if scenario := scenario_of(results, check):
        return [days_figure(results, scenario, with_funding=True)]
    measure = check.measure
    if not measure or check.value is None:
        return []
    if measure.name == "holding":
        origin = Origin(accounts=Held(limit=check.id), address=f"holding.{check.id}")
        return [Figure(Message("The rows that count towards it"), measure.amount, "money", origin)]
    assert measure.shock_bp is not None
    # The measure is for a rise in rates. If that is a gain, the check tests the loss when rates fall.
    shock, change = (-measure.shock_bp, -measure.amount) if measure.amount > 0 else (measure.shock_bp, measure.amount)
    if measure.name == "earnings_change":
        return [rates.earnings_change(results, shock, change), rates.net_interest_income(results)]
    return [rates.equity_change(results, shock, change, measure.book), rates.net_worth(results)]
