"""A return that the lender filed, and what was found in it.

It is tested twice. It is re-cast, which means that its own totals are added up again. And it is compared with the
figures that almcheck recomputes from the positions. A difference is the filed figure less the recomputed one.
"""

from typing import Literal, Self

from almcheck.model.results.base import Account, Check, Money, Record, Status, Verdict, Words
from almcheck.model.results.statements import BucketInfo, Ladder, SideName
from almcheck.model.results.worksheets import Kind as LineKind
from almcheck.model.results.worksheets import Number, Range

Kind = Literal["shifted", "missing", "excess", "other_line", "mixed"]


def amount_key(line: str, head: str, rule: str, *, is_interest: bool) -> str:
    """Names the amounts that are always matched to one row of a return."""
    return "/".join([line, head, rule, "interest" if is_interest else "principal"])


class RowRead(Record):
    """A row of figures in the return, and what it was taken for."""

    row: int
    label: Words
    side: SideName | None = None
    # How deeply it is nested under other rows.
    level: int = 0
    # What it was taken for, such as a line of the form. None where its name is not known.
    read_as: Words | None = None
    # Its sum over all buckets.
    total: Money | None = None


class Miscast(Record):
    """A printed figure that its own parts do not give, even allowing for their rounding."""

    row: int
    label: Words
    column: Words
    # In words, such as "the sum of its buckets".
    should_be: Words
    unit: Literal["rupees", "percent"]
    printed: Money | float
    # What its parts give.
    recast: Money | float
    # False where the fault may lie in how the table was understood.
    certain: bool


class Comparison(Record):
    """A line or a side's total, bucket by bucket, as filed and as recomputed."""

    label: Words
    side: SideName
    filed: Ladder
    recomputed: Ladder
    # The ids of the buckets in which the two differ by more than rounding.
    differing: list[Words] = []
    # For a line: which of the recomputed amounts it holds, each as `amount_key` writes it.
    holds: list[str] = []


class Candidate(Record):
    """An account, or all the rows under a rule, whose amounts would explain a difference. It is a lead, not proof."""

    name: Words
    account: Account | None = None
    rule: str | None = None
    # Completes "it would give this difference if it were …".
    if_it_were: Words


class Difference(Record):
    """One way in which a filed line differs from the recomputed one."""

    # shifted: an amount is in the wrong bucket.
    # missing: too little was filed.
    # excess: too much was filed.
    # other_line: an amount is on the wrong line.
    # mixed: too much in some buckets and too little in others, and they do not cancel.
    kind: Kind
    label: Words
    side: SideName
    # The sum of the excesses or of the shortfalls, whichever is greater.
    amount: Money
    by_bucket: Ladder
    says: Words
    candidates: list[Candidate] = []
    # How many accounts fit equally well; only the first few are among the candidates.
    accounts_fitting: int = 0


class VerdictChange(Record):
    """A limit's verdict on the filed figures, beside its verdict on the recomputed ones."""

    # The id of its check.
    id: str
    title: Words
    filed: Status
    filed_value: float | None
    recomputed: Status
    recomputed_value: float | None


class FiledLimit(Record):
    """A limit, tested on the figures of a filed return."""

    # The id of its check.
    id: str
    verdict: Verdict
    # In the unit of that check.
    value: float | None

    @classmethod
    def of(cls, check: Check) -> Self:
        return cls(id=check.id, verdict=check.verdict, value=None if check.value is None else float(check.value))


class FiledReturn(Record):
    """What is known of any filed return: where it was read, and whether its own arithmetic holds."""

    # Its key under `filed` in alm.yaml.
    statement: str
    title: Words
    citation: Words
    file: str
    sheet: str | None = None
    # What one in the last printed digit is worth. For crore to two decimals, that is Rs 1 lakh.
    last_digit: Money
    notes: list[Words] = []
    # How many printed figures were worked out again from their parts.
    figures_recast: int
    miscasts: list[Miscast] = []
    # Each limit that its figures bear on. It is empty without positions, where the run's own checks are on the return.
    limits: list[FiledLimit] = []


class Reconciliation(FiledReturn):
    """A filed gap statement, set beside the recomputed one."""

    buckets: list[BucketInfo]
    # For a column that stands for several of the statement's buckets: their ids.
    merged: dict[str, list[str]] = {}
    rows: list[RowRead]
    # This field and those after it are empty if there are no positions to recompute it from.
    totals: list[Comparison] = []
    lines: list[Comparison] = []
    differences: list[Difference] = []
    verdict_changes: list[VerdictChange] = []


class FiledFigure(Record):
    """One figure of a filed worksheet, beside the recomputed one."""

    # The heading of its column.
    column: Words
    filed: Number
    # This and `agrees` are None if there are no positions.
    recomputed: Range | None = None
    # `not_known` where the recomputed figure is a range, of which only a part agrees.
    agrees: Literal["yes", "no", "not_known"] | None = None


class FiledLine(Record):
    """A row of a filed worksheet."""

    row: int
    # As the lender printed it.
    label: Words
    # The id of the rulebook's line that it was matched to. None if there is none.
    line: str | None = None
    # That line's label, or "Part of" the line that the row belongs to.
    read_as: Words | None = None
    kind: LineKind = "money"
    figures: list[FiledFigure] = []


class FiledWorksheet(FiledReturn):
    """A filed worksheet, such as the LCR, set beside the recomputed one."""

    # Whether its figures are averages over a period, and not those of one day.
    averaged: bool = False
    lines: list[FiledLine]
