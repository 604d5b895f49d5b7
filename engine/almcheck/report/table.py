"""What a report holds, whatever its format. The sections build these, and the PDF, HTML and workbook draw them.

A section gives plain values (rupees as Decimal, never a formatted figure), and the column's kind decides how they look.
Its words are messages. A Hindi report gives titles and text cells in both languages, and gives paragraphs, notes and
cells of prose in Hindi alone.
"""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from datetime import date
from decimal import Decimal
from typing import Literal

from almcheck.model.messages import Message
from almcheck.model.results.base import Account
from almcheck.report.origins import Figure, Origin

# money: rupees, shown in the report's unit (crore, unless the book is tiny).  rupees: shown exactly.
# percent: already in per cent.  status: a verdict, such as "breach".  code: an id or a hash, which may break anywhere.
Kind = Literal["text", "code", "money", "rupees", "percent", "number", "count", "date", "status"]
Value = str | Decimal | float | int | date | None
# A heading row holds one cell, which spans the table.
RowStyle = Literal["plain", "heading", "subtotal", "total", "quiet"]
_NIL_LINES_LEFT_OUT = Message(
    "Lines with nothing in them are left out here. The workbook and the HTML report have them."
)


@dataclass(frozen=True)
class Column:
    title: str
    kind: Kind = "text"
    # Its share of the table's width, where a column of figures is 1. Text defaults to 3.
    width: float | None = None
    # Decimals, for percent and number.
    places: int = 2
    # A heading above this column and the neighbours that share it.
    group: str | None = None
    # It holds sentences and not labels, so they are given in one language.
    is_prose: bool = False
    # The PDF and the HTML report give the amounts in its sentences in the report's unit.
    in_unit: bool = False
    # A long text that repeats the one above it is shown as "As above", except in a workbook.
    dittoed: bool = False
    # Its numbers name something, such as a row of a file, and so have no origin.
    is_name: bool = False
    # It holds the rulebook's ids, which the page leaves out.
    holds_ids: bool = False
    # Its amounts can be added up, so a table that is cut short gives the total of the rest.
    is_summed: bool = False


@dataclass(frozen=True)
class Formula:
    """How a workbook works a cell out: `pattern` has {0}, {1}, … for `cells`, each a row's key and a column's index."""

    pattern: str
    cells: Sequence[tuple[str, int]]
    # It is written though its cell has no value yet, because the reader is to fill in a cell that it names.
    awaits_entries: bool = False

    @property
    def is_over_a_range(self) -> bool:
        """Whether it takes every cell along a row, from its first to its second."""
        return "{0}:{1}" in self.pattern and len(self.cells) == 2 and self.cells[0][0] == self.cells[1][0]


@dataclass(frozen=True)
class Detail:
    """What opens in the HTML report when a cell is selected."""

    title: str
    lines: Sequence[str] = ()
    rules: Sequence[str] = ()
    accounts: Sequence[Account] = ()
    check: str | None = None
    # The exact amount, told before the lines where the cell itself is rounded.
    exactly: str = ""


@dataclass(frozen=True)
class Cell:
    """A value that needs more than its column says. Elsewhere a row holds bare values."""

    value: Value
    kind: Kind | None = None
    places: int | None = None
    # Smaller text under the value; in a workbook, only beside text.
    note: str | None = None
    # Drawn in the colour of a breach.
    alert: bool = False
    formula: Formula | None = None
    detail: Detail | None = None
    # As `explain --cell` would name the accounts behind it.
    address: str | None = None
    # An amount to be made good, which is never shown as less than it is.
    is_shortfall: bool = False
    # It is a sentence, in a column of labels or figures.
    is_prose: bool = False
    # In a workbook, the `bookmark` of the row or the section to which a click on it leads.
    leads_to: str | None = None
    # In a workbook, it is shaded, for the reader to fill in.
    is_to_fill: bool = False
    # The note holds a verdict, which a workbook must not lose. There it has a row of its own, under the figure.
    notes_a_verdict: bool = False


@dataclass(frozen=True)
class Row:
    cells: Sequence[Value | Cell]
    style: RowStyle = "plain"
    # Indents the first text column.
    level: int = 0
    # Ids in `results.rules`. A table in which any row has some gains a last column that refers to them.
    rules: Sequence[str] = ()
    # In a workbook, each amount of this row is a live total of the rows with the keys in `adds`, less those in `less`.
    key: str | None = None
    adds: Sequence[str] = ()
    less: Sequence[str] = ()
    # Left out of the PDF, where paper is short.
    unprinted: bool = False
    # Where its figures come from, cell by cell.
    origins: Sequence[Origin | None] = ()
    # A name by which a workbook's other cells lead to it.
    bookmark: str | None = None


@dataclass(frozen=True)
class Table:
    """One without rows is left out. Long ones are slow to print: the PDF and HTML stop at `longest` rows and say so."""

    columns: Sequence[Column]
    rows: Sequence[Row]
    title: str | None = None
    citation: str | None = None
    notes: Sequence[str] = ()
    longest: int = 150
    workbook_only: bool = False
    # Drawn between the title and the rows. A table that has some is kept even without rows.
    paragraphs: Sequence[str] = ()
    # A verdict, drawn beside the title.
    status: str | None = None
    # Smaller than the paragraphs, a step to a line.
    working: Sequence[str] = ()
    # What the PDF says in place of the rows that are `unprinted`.
    for_unprinted: str = _NIL_LINES_LEFT_OUT
    # Of each figure that has neither an origin of its own nor a formula.
    origin: Origin | None = None


@dataclass(frozen=True)
class GapChart:
    """Bars by bucket and a line through their running total, in rupees."""

    title: str
    labels: Sequence[str]
    gaps: Sequence[Decimal]
    cumulative: Sequence[Decimal]
    # By index: the buckets whose gap or running total is limited, which set the scale, and those in breach.
    limited: Sequence[int] = ()
    breached_gaps: Sequence[int] = ()
    breached_totals: Sequence[int] = ()
    # By index: the least running total that a limit allows.
    floors: Mapping[int, Decimal] = field(default_factory=dict)


@dataclass(frozen=True)
class Bar:
    label: str
    value: float
    limit: float | None = None
    status: str = "pass"
    # The figures in words, printed beside the bar.
    says: str = ""


@dataclass(frozen=True)
class LimitChart:
    """Per cent. `use`: level bars, where 100 is the limit. `mismatch`: upright bars, each with its own limit."""

    title: str
    shape: Literal["use", "mismatch"]
    bars: Sequence[Bar]


@dataclass(frozen=True)
class AmountChart:
    """Level bars, in rupees. One that is a range has two different ends."""

    title: str
    bars: Sequence[tuple[str, Decimal, Decimal]]


@dataclass(frozen=True)
class Point:
    """One that is a range has two different ends, and an end that nothing bounds is None. `tone` gives it a dot."""

    day: date
    low: float | None
    high: float | None
    tone: str | None = None


@dataclass(frozen=True)
class Series:
    """Its line breaks at a point that has neither end, or is a range."""

    label: str
    points: Sequence[Point]
    tone: str = "ink"


@dataclass(frozen=True)
class Panel:
    series: Sequence[Series]
    kind: Kind = "money"
    caption: str = ""
    note: str = ""
    from_zero: bool = True


@dataclass(frozen=True)
class TimeChart:
    """Lines through time: one panel across the page, or several side by side."""

    title: str
    panels: Sequence[Panel]
    across: int = 1


@dataclass(frozen=True)
class Course:
    """The running total at the end of each day, in rupees, from day 1."""

    totals: Sequence[Decimal]
    # The legend's words for it.
    says: str
    # The first day below nil, and a cell that leads to what is due on it.
    fails_on: int | None = None
    leads_to: Cell | None = None


@dataclass(frozen=True)
class DaysPanel:
    """One scenario, from day 1 to `last_day`."""

    caption: str
    last_day: int
    alone: Course
    funded: Course | None = None
    limit_days: int | None = None
    has_legend: bool = True
    # Every total is on its scale, however high.
    is_uncut: bool = False
    # Panels that it is compared with, and so shares its scale with.
    beside: Sequence["DaysPanel"] = ()


@dataclass(frozen=True)
class SurvivalChart:
    """Running totals by the day. Each panel has a scale of its own, unless it stands `beside` others."""

    title: str
    panels: Sequence[DaysPanel]
    across: int = 2
    # In the units of a drawing. On a narrower page, a smaller one keeps its words readable.
    width: int = 1000


Chart = GapChart | LimitChart | AmountChart | TimeChart | SurvivalChart


@dataclass(frozen=True)
class Section:
    """Drawn in this order: paragraphs, charts, tables."""

    id: str
    title: str
    citation: str | None = None
    paragraphs: Sequence[str] = ()
    tables: Sequence[Table] = ()
    # Its sheet in the workbook, at most 31 characters. Default: the title. Sections that name one sheet share it.
    sheet: str | None = None
    charts: Sequence[Chart] = ()
    # Starts a page in the PDF.
    new_page: bool = False
    workbook_only: bool = False
    # Numbered, and after the sign-off.
    annex: bool = False
    # Left out of the PDF, which names it under the contents.
    unprinted: bool = False
    # Figures that it does not print, but to which a check leads.
    further_figures: Sequence[Figure] = ()
    # What a workbook prints before its title, such as a working paper's number.
    reference: str | None = None
    # As a row's.
    bookmark: str | None = None


def cell_of(value: Value | Cell) -> Cell:
    return value if isinstance(value, Cell) else Cell(value)


def indented_column(columns: Sequence[Column]) -> int:
    """The index of the column that a row's `level` indents."""
    return next((index for index, column in enumerate(columns) if column.kind == "text"), 0)
