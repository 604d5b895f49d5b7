"""What became of a form: each row's figures, and the amounts that have no place in it."""

from dataclasses import dataclass, field
from decimal import Decimal
from typing import Literal

from almcheck.rulebook.forms import Side

# A cell, by its row and its column as a spreadsheet counts them, from 1.
Cell = tuple[int, int]
# `blank` is a row that should have figures and has none. `kept` is one that is the form's own, such as a limit.
Status = Literal["filled", "blank", "kept"]


@dataclass
class FilledRow:
    number: int
    label: str
    # What the user calls it in own-form.yaml. No two rows of a table have the same name.
    name: str
    status: Status = "blank"
    side: Side | None = None
    # What it was read as, or why it is blank.
    says: str = ""
    # By column. Money is in the form's unit, and is not rounded. None is a figure that is not known.
    figures: dict[int, Decimal | None] = field(default_factory=dict)
    kind: Literal["money", "per_cent", "number", "count"] = "money"
    # How many rows it stands under. None for a total, a gap or a ratio.
    depth: int | None = None
    # It was placed by a name that is only like the line's own.
    is_by_likeness: bool = False
    # It is no line, total or gap of the statement, so the form's own formulas may work it out.
    is_extra: bool = False
    # What the user has said that it is.
    chosen: list[str] = field(default_factory=list)
    # The ids of the lines and heads that it holds, whoever said so.
    holds: list[str] = field(default_factory=list)


@dataclass(frozen=True)
class LeftOver:
    """An amount of ours that no row or no column takes, in the form's unit."""

    label: str
    amount: Decimal
    # The id by which the user can give it a row.
    id: str | None = None
    side: Side | None = None
    # The label of the row that includes it, where it is only the sub-rows that do not.
    within: str | None = None
    # The form includes it in a wider row or in its column of totals, so the ties count it as placed.
    is_included: bool = False


@dataclass(frozen=True)
class Tie:
    """One side over all its buckets, in the form's unit. The statement's total is the sum of the two parts."""

    label: str
    on_rows: Decimal
    without_a_place: Decimal


@dataclass
class FilledTable:
    sheet: str
    # Its key under `filed`, such as structural_liquidity or lcr.
    statement: str
    title: str
    unit: str
    columns: list[int]
    rows: list[FilledRow] = field(default_factory=list)
    left_over: list[LeftOver] = field(default_factory=list)
    ties: list[Tie] = field(default_factory=list)
    # How it was read, and what must be looked at before it is filed.
    notes: list[str] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)
    # The cells whose figures are the form's own, such as factors.
    own_cells: set[Cell] = field(default_factory=set)
    # What a row may be said to be: the label of each id, under a heading for each group of them.
    on_offer: dict[str, dict[str, str]] = field(default_factory=dict)
    has_interest: bool = False

    @property
    def blank_rows(self) -> list[FilledRow]:
        return [row for row in self.rows if row.status == "blank"]

    @property
    def kept_rows(self) -> list[FilledRow]:
        return [row for row in self.rows if row.status == "kept"]

    @property
    def block(self) -> str:
        """The cells to paste, as in C6:M48."""
        return f"{address((self.rows[0].number, self.columns[0]))}:{address((self.rows[-1].number, self.columns[-1]))}"


@dataclass
class FilledForm:
    file: str
    tables: list[FilledTable]
    # Grave doubts about the data, which put every figure in doubt.
    doubts: list[str] = field(default_factory=list)
    # Of the file as a whole.
    warnings: list[str] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)

    @property
    def is_complete(self) -> bool:
        is_lacking = any(table.blank_rows or table.left_over or table.warnings for table in self.tables)
        is_unsure = any(row.is_by_likeness for table in self.tables for row in table.rows)
        return not (is_lacking or is_unsure or self.doubts or self.warnings)

    @property
    def exit_code(self) -> int:
        return 0 if self.is_complete else 3


def letters(column: int) -> str:
    """A for 1, and AA for 27."""
    rounds, rest = divmod(column - 1, 26)
    return (letters(rounds) if rounds else "") + chr(ord("A") + rest)


def address(cell: Cell) -> str:
    return f"{letters(cell[1])}{cell[0]}"
