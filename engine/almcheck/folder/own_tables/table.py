"""One of the small tables, as the page holds it between its file and its form."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Literal

from almcheck.folder.project import Folder
from almcheck.intake.cash_flows import CASH_FLOW_COLUMNS
from almcheck.intake.curves import CURVE_COLUMNS
from almcheck.intake.doubts import Doubt
from almcheck.intake.projections import PROJECTION_COLUMNS
from almcheck.intake.source import Source, Unit
from almcheck.model.columns import Column
from almcheck.model.messages import Message
from almcheck.rulebook.model import Rulebook

# Each is the key of alm.yaml that names the table's file.
Kind = Literal["curves", "cash_flows", "projections"]
TITLES: dict[Kind, str] = {
    "curves": Message("Yield curves"),
    "cash_flows": Message("Repayment schedules"),
    "projections": Message("Projections"),
}
# Put before the heading of a column that no check reads, this gives the name of its cell in a row.
OTHER = "other:"
# A saved table has this column if some of its rows are not to be counted.
COUNTED = "Counted"
ONLY_COUNTED = {COUNTED: ["yes"]}
_HEADINGS = {
    "curve": Message("Curve"),
    "currency": Message("Currency"),
    "tenor": Message("Term"),
    "rate": Message("Rate (%)"),
    "id": Message("Account number"),
    "date": Message("Date"),
    "principal": Message("Principal"),
    "interest": Message("Interest"),
    "item": Message("Kind of flow"),
    "amount": Message("Amount"),
    "until": Message("Spread until"),
}


@dataclass(frozen=True)
class Row:
    """Its cells by column, without the blank ones. A date is 2026-09-30, and an amount a figure in the table's unit."""

    cells: Mapping[str, str]
    # The columns whose cells could not be read, and so are as their file had them.
    unread: frozenset[str] = frozenset()

    def __getitem__(self, column: str) -> str:
        return self.cells.get(column, "")


@dataclass(frozen=True)
class Table:
    kind: Kind
    # Its entry in alm.yaml, if it has one.
    source: Source | None
    unit: Unit
    rows: Sequence[Row] = ()
    # Whether alm.yaml names a file that has not come yet, as in a new period.
    is_awaited: bool = False
    # Whether its file is one that the page wrote, and that nobody has changed since.
    is_typed: bool = False
    # The rows that the user's settings leave out, and the lines of text above and below. They are saved as they are.
    uncounted: Sequence[Row] = ()
    titles: Sequence[str] = ()
    notes: Sequence[str] = ()
    doubts: Sequence[Doubt] = ()
    # The file and the number of each of `rows`, as it was read.
    places: Sequence[tuple[str, int]] = field(default=(), compare=False)

    @property
    def is_users_file(self) -> bool:
        return bool(self.source) and not (self.is_awaited or self.is_typed)

    @property
    def grave_doubts(self) -> list[Doubt]:
        """Those on the user's own file. A copy of its rows might no longer show them."""
        return [doubt for doubt in self.doubts if doubt.grave and self.is_users_file]


def rules_of(folder: Folder) -> Rulebook:
    """For code that is reached only when `kinds_of` has named a table."""
    rulebook = folder.rulebook.asset_liability
    assert rulebook is not None
    return rulebook


def kinds_of(folder: Folder) -> list[Kind]:
    """The tables that this rulebook reads. One that is named all the same is listed, so that it can be taken out."""
    rulebook = folder.rulebook.asset_liability
    if rulebook is None:
        return []
    simulates_on_curves = rulebook.income_simulation and any(rule.coupon.curve for rule in rulebook.rules)
    is_read = {
        "curves": rulebook.duration or rulebook.rate_shocks or simulates_on_curves,
        "cash_flows": True,
        "projections": rulebook.dynamic_liquidity,
    }
    return [kind for kind in TITLES if is_read[kind] or source_of(folder, kind)]


def source_of(folder: Folder, kind: Kind) -> Source | None:
    source: Source | None = getattr(folder.settings, kind)
    return source


def items_of(folder: Folder) -> list[str]:
    """The kinds of flow that a projection may be."""
    form = rules_of(folder).dynamic_liquidity
    return list(form.items) if form else []


def columns_of(folder: Folder, kind: Kind) -> list[Column]:
    """Amounts stay in each row's own currency, so no exchange rate is needed to read them."""
    columns = {"curves": CURVE_COLUMNS, "cash_flows": CASH_FLOW_COLUMNS, "projections": PROJECTION_COLUMNS}[kind]
    return [
        replace(column, in_rupees=True, choices=tuple(items_of(folder)) if column.name == "item" else ())
        for column in columns
    ]


def other_columns(rows: Sequence[Row]) -> list[str]:
    return list(dict.fromkeys(name for row in rows for name in row.cells if name.startswith(OTHER)))


def heading_of(column: str) -> str:
    """As the form shows it."""
    return _HEADINGS.get(column) or column.removeprefix(OTHER)
