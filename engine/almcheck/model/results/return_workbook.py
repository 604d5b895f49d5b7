"""The return, on the rows and columns of the regulator's form."""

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
    """`id` is a bucket's, or `total`."""

    id: str
    heading: Words
    code: str | None = None


class FormRow(Record):
    """Figures are by column, in rupees and not rounded. A cell in neither `amounts` nor `per_cents` is blank."""

    id: str
    label: Words
    code: str | None = None
    shows: Shows
    level: int = 0
    amounts: Ladder = {}
    per_cents: dict[str, float] = {}
    remark: Words | None = None


class FormSheet(Record):
    """`id` is its statement's."""

    id: str
    name: str
    title: Words
    citation: Words
    columns: list[FormColumn]
    rows: list[FormRow]


class FilledReturn(Record):
    """The unit and the decimals are those in which return.xlsx is written."""

    unit: str
    rupees_in_unit: int
    decimals: int
    percent_decimals: int
    remarks: list[Words] = []
    sheets: list[FormSheet]
