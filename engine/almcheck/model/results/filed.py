"""A filed statement, re-cast and set beside the recomputed one. A difference is the filed figure less the other."""

from typing import Literal

from almcheck.model.results.base import Account, Money, Record, Status, Words
from almcheck.model.results.statements import BucketInfo, Ladder, SideName
from almcheck.model.results.worksheets import Kind as LineKind
from almcheck.model.results.worksheets import Number, Range

Kind = Literal["shifted", "missing", "excess", "other_line", "mixed"]


class RowRead(Record):
    """A row of figures in the return, and what it was taken for."""

    row: int
    label: Words
    side: SideName | None = None
    level: int = 0
    # Null where its name is not known.
    read_as: Words | None = None
    total: Money | None = None


class Miscast(Record):
    """A printed figure that its own parts do not give, even allowing for their rounding."""

    row: int
    label: Words
    column: Words
    should_be: Words
    unit: Literal["rupees", "percent"]
    printed: Money | float
    recast: Money | float
    # False where the fault may lie in how the table was understood.
    certain: bool


class Comparison(Record):
    """A line or a side's total, as filed and as recomputed. `differing` are the buckets where rounding is no excuse."""

    label: Words
    side: SideName
    filed: Ladder
    recomputed: Ladder
    differing: list[Words] = []


class Candidate(Record):
    """An account, or all the rows under a rule, whose amounts would give a difference. It is no proof."""

    name: Words
    account: Account | None = None
    rule: str | None = None
    # Completes "it would give this difference if it were …".
    if_it_were: Words


class Difference(Record):
    kind: Kind
    label: Words
    side: SideName
    amount: Money
    by_bucket: Ladder
    says: Words
    candidates: list[Candidate] = []
    # How many accounts fit equally well; only the first few are among the candidates.
    accounts_fitting: int = 0


class VerdictChange(Record):
    id: str
    title: Words
    filed: Status
    filed_value: float | None
    recomputed: Status
    recomputed_value: float | None


class FiledReturn(Record):
    """`statement` is its key under `filed`."""

    statement: str
    title: Words
    citation: Words
    file: str
    sheet: str | None = None
    # What one in the last printed digit is worth.
    last_digit: Money
    notes: list[Words] = []
    figures_recast: int
    miscasts: list[Miscast] = []


class Reconciliation(FiledReturn):
    """Without positions, the fields from `totals` on are empty."""

    buckets: list[BucketInfo]
    rows: list[RowRead]
    totals: list[Comparison] = []
    lines: list[Comparison] = []
    differences: list[Difference] = []
    verdict_changes: list[VerdictChange] = []


class FiledFigure(Record):
    """Without positions, nothing is recomputed."""

    column: Words
    filed: Number
    recomputed: Range | None = None
    agrees: Literal["yes", "no", "not_known"] | None = None


class FiledLine(Record):
    """A row of a filed worksheet. One that was not recognised has no `line`."""

    row: int
    label: Words
    line: str | None = None
    read_as: Words | None = None
    kind: LineKind = "money"
    figures: list[FiledFigure] = []


class FiledWorksheet(FiledReturn):
    averaged: bool = False
    lines: list[FiledLine]
