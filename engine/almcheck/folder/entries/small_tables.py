"""The tables that are no part of the book: curves, projections, and past balances, loans and deposits."""

from collections.abc import Sequence
from dataclasses import replace

from almcheck.intake.curves import CURVE_COLUMNS
from almcheck.intake.history import BALANCE_COLUMNS, DEPOSIT_COLUMNS, LOAN_COLUMNS
from almcheck.intake.projections import PROJECTION_COLUMNS
from almcheck.model.columns import Column
from almcheck.model.messages import Message
from almcheck.model.yamlfile import Loc
from almcheck.rulebook.front import FrontMatter

# By the keys of alm.yaml that list them, in the order of their tabs: what each is called, and its columns.
SMALL_TABLES: dict[str, tuple[str, Sequence[Column]]] = {
    "curves": (Message("Yield curves"), CURVE_COLUMNS),
    "projections": (Message("Projections"), PROJECTION_COLUMNS),
    "history.balances": (Message("Past balances"), BALANCE_COLUMNS),
    "history.loans": (Message("Past loans"), LOAN_COLUMNS),
    "history.deposits": (Message("Past deposits"), DEPOSIT_COLUMNS),
}


def listed_under(loc: Loc) -> str:
    """As in history.loans, for the entry at ("history", "loans", 0)."""
    return ".".join(part for part in loc if isinstance(part, str))


def columns_of_small_table(loc: Loc, rulebook: FrontMatter) -> list[Column]:
    """With the heads and the kinds of projected flow that the rulebook has."""
    _, columns = SMALL_TABLES[listed_under(loc)]
    choices: dict[str, tuple[str, ...]] = {}
    if alm := rulebook.asset_liability:
        choices["head"] = tuple(alm.head)
        choices["item"] = tuple(alm.dynamic_liquidity.items) if alm.dynamic_liquidity else ()
    return [replace(column, choices=choices.get(column.name, column.choices)) for column in columns]
