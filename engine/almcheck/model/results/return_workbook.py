"""The return as it is filed, on the rows and columns of the regulator's form. return.xlsx is written from it."""

from typing import Literal

from almcheck.model.results.base import Record, Words
from almcheck.model.results.statements import Ladder

TOTAL = "total"
Shows = Literal[
    "lines",
    "heading",
    "outflows",
    "cumulative_outflows",
    "inflows",
    "gap",
    "cumulative_gap",
    "gap_pct",
    "cumulative_gap_pct",
]


class FormColumn(Record):
    """A column of the form."""

    # A bucket's id, or `total`.
    id: str
    heading: Words
    # The regulator's code for it, if the form has one.
    code: str | None = None


class FormRow(Record):
    """A row of the form. A cell that is in neither `amounts` nor `per_cents` is blank."""

    id: str
    label: Words
    # The regulator's code for it, if the form has one.
    code: str | None = None
    # `lines` is a sum of the statement's lines, and `heading` has no figures. The others are totals, gaps and ratios.
    shows: Shows
    # How deeply it is nested under other rows.
    level: int = 0
    # By column. These are in rupees, and are not rounded to the return's unit.
    amounts: Ladder = {}
    per_cents: dict[str, float] = {}
    remark: Words | None = None


class FormSheet(Record):
    """One sheet of the return, which shows one statement."""

    # The statement's id.
    id: str
    # The name of its tab.
    name: str
    title: Words
    citation: Words
    columns: list[FormColumn]
    rows: list[FormRow]


class FilledReturn(Record):
    """The whole return, and how return.xlsx writes its figures."""

    # Such as crore.
    unit: str
    rupees_in_unit: int
    # The decimal places of an amount, and of a percentage.
    decimals: int
    percent_decimals: int
    remarks: list[Words] = []
    sheets: list[FormSheet]
