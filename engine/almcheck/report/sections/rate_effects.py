"""The columns for what a change in rates does to earnings and equity. The scenarios and the two books share them."""

from collections.abc import Mapping

from almcheck.model.messages import Message
from almcheck.model.results import Results
from almcheck.model.results.challenge import RateEffect
from almcheck.report.origins import Origin
from almcheck.report.table import Cell, Column
from almcheck.report.tracing import rates as origins


def effect_columns(results: Results) -> list[Column]:
    earnings = Message("Change in earnings")
    columns = [Column(Message("Amount"), "money", group=earnings), Column(Message("Of NII"), "percent", group=earnings)]
    if results.duration_gap:
        equity = Message("Change in equity")
        columns += [
            Column(Message("Amount"), "money", group=equity),
            Column(Message("Of net worth"), "percent", group=equity),
        ]
    return columns


def effect_cells(results: Results, effect: RateEffect) -> list[Cell]:
    cells = [Cell(effect.earnings_change), Cell(effect.earnings_change_pct)]
    if results.duration_gap:
        cells += [Cell(effect.equity_change), Cell(effect.equity_change_pct)]
    return cells


def effect_origins(
    results: Results, effect: RateEffect, shock: int | Mapping[str, int], book: str | None = None
) -> list[Origin]:
    earnings = origins.earnings_change(results, shock, effect.earnings_change, book)
    equity = origins.equity_change(results, shock, effect.equity_change, book)
    return [
        origins.titled(earnings),
        origins.share_of(earnings, origins.net_interest_income(results)),
        origins.titled(equity),
        origins.share_of(equity, origins.net_worth(results)),
    ]
