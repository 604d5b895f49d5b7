"""A filed liquidity, rate or dynamic statement as it was read: each side's rows under their total, and the rest.

`statement_reader` makes it, and `checks.filed` uses it. All amounts are paise.
"""

from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass, field
from functools import cached_property

from almcheck.intake.filed.bucket_columns import BucketColumn, Buckets, bucket_label
from almcheck.intake.filed.bucket_table import BucketRow
from almcheck.intake.filed.form_lines import KnownLine
from almcheck.intake.filed.names import Role, split_label
from almcheck.intake.filed.phrases import headings_together
from almcheck.model.messages import Message
from almcheck.model.results.statements import BucketInfo
from almcheck.rulebook.forms import RATE, Side

SIDES: tuple[Side, Side] = ("liability", "asset")
# The row number of a total that the return does not print.
NOT_PRINTED = 0
_SIDES_OF_BALANCES = {"liability": Message("liabilities"), "asset": Message("assets")}
_SIDES_OF_FLOWS = {"liability": Message("outflows"), "asset": Message("inflows")}


@dataclass(eq=False)
class StatementRow:
    """`printed` is by column, with None for a blank. `parts` are the rows that add up to it."""

    number: int
    label: str
    printed: list[int | None]
    role: Role = "line"
    side: Side | None = None
    known_as: KnownLine | None = None
    parts: list["StatementRow"] = field(default_factory=list)

    @property
    def mark(self) -> str:
        """The numbering in front of its name, such as (ii)."""
        return split_label(self.label).number

    @property
    def name(self) -> str:
        return split_label(self.label).name

    @property
    def is_blank(self) -> bool:
        return all(paise is None for paise in self.printed)

    @property
    def amounts(self) -> list[int]:
        """As printed. A row that prints nothing stands for the sum of its parts."""
        if self.is_blank:
            return added(self.parts, len(self.printed))
        return [paise or 0 for paise in self.printed]

    @property
    def roundings(self) -> int:
        """How many rounded figures each of its amounts is made of."""
        return sum(part.roundings for part in self.parts) if self.is_blank else 1

    def less(self, others: Sequence["StatementRow"]) -> list[int]:
        taken_off = added(others, len(self.printed))
        return [own - other for own, other in zip(self.amounts, taken_off, strict=True)]

    def walk(self, level: int = 0) -> Iterator[tuple[int, "StatementRow"]]:
        """Itself and every row beneath it, each with its depth."""
        yield level, self
        for part in self.parts:
            yield from part.walk(level + 1)

    def beneath(self) -> list["StatementRow"]:
        """Its parts, their parts, and so on."""
        return [row for _, row in self.walk() if row is not self]


def added(rows: Sequence[StatementRow], width: int) -> list[int]:
    """Column by column."""
    return [sum(column) for column in zip([0] * width, *(row.amounts for row in rows), strict=True)]


@dataclass
class FiledStatement:
    ladder: Buckets
    file: str
    sheet: str | None
    columns: list[BucketColumn]
    last_row: int
    # What one in the last printed digit is worth.
    last_digit: int = 1
    # Each side's total, with its rows beneath it.
    sides: dict[Side, StatementRow] = field(default_factory=dict)
    # Gaps and running totals.
    derived: list[StatementRow] = field(default_factory=list)
    ratios: list[BucketRow] = field(default_factory=list)
    # Rows that belong to neither side.
    aside: list[StatementRow] = field(default_factory=list)
    # The label of every row but the ratios.
    labels: list[str] = field(default_factory=list)
    # How it was read, and why it may not be relied on.
    notes: list[str] = field(default_factory=list)
    doubts: list[str] = field(default_factory=list)
    # It is the table of the notes to the accounts, which gives only some items.
    is_disclosure: bool = False
    # It has the very rows of the rulebook's layout.
    is_laid_out: bool = False

    def side_label(self, side: Side) -> Message:
        labels = _SIDES_OF_BALANCES if self.ladder.form.id == RATE else _SIDES_OF_FLOWS
        return labels[side]

    def total_label(self, side: Side) -> Message:
        return Message("Total {side}", side=self.side_label(side))

    def columns_of(self, buckets: Collection[str]) -> list[int]:
        return [at for at, column in enumerate(self.columns) if column.bucket in buckets]

    @cached_property
    def buckets(self) -> list[str]:
        """Those that it has a column for: all but those merged into a later one, and perhaps the non-sensitive."""
        return [bucket for bucket in self.ladder.ids if self.columns_of([bucket])]

    @cached_property
    def merged(self) -> dict[str, tuple[str, ...]]:
        """The buckets that share a column, by the last of them."""
        return {column.bucket: (*column.merges, column.bucket) for column in self.columns if column.merges}

    @cached_property
    def places(self) -> dict[str, int]:
        """For each bucket of the ladder that the return covers, its place among `buckets`."""
        places: dict[str, int] = {}
        for place, bucket in enumerate(self.buckets):
            places |= dict.fromkeys(self.merged.get(bucket, [bucket]), place)
        return places

    @property
    def covers_every_bucket(self) -> bool:
        """False only of a rate statement that has no column for what is not sensitive."""
        return len(self.places) == len(self.ladder.ids)

    def headings_of(self, bucket: str) -> list[str]:
        return [column.heading for column in self.columns if column.bucket == bucket]

    def label(self, bucket: str) -> str:
        """The rulebook's label, or the return's own heading where buckets are merged."""
        if bucket in self.merged:
            return headings_together(self.headings_of(bucket))
        return bucket_label(self.ladder, bucket)

    def described(self, bucket: BucketInfo) -> BucketInfo:
        return bucket.model_copy(update={"label": self.label(bucket.id)})

    def by_bucket(self, by_column: Sequence[int]) -> list[int]:
        """One amount for each of `buckets`."""
        return [sum(by_column[at] for at in self.columns_of([bucket])) for bucket in self.buckets]

    def as_ladder(self, by_column: Sequence[int]) -> dict[str, int]:
        """One amount for each bucket of the ladder. That of a merged column is put in its last bucket."""
        return dict.fromkeys(self.ladder.ids, 0) | dict(zip(self.buckets, self.by_bucket(by_column), strict=True))

    def over_all_buckets(self, row: StatementRow) -> int:
        return sum(self.by_bucket(row.amounts))

    def roundings(self, row: StatementRow) -> list[int]:
        """How many rounded figures make the row's amount in each of `buckets`."""
        return self.by_bucket([row.roundings] * len(self.columns))

    @property
    def gaps(self) -> list[StatementRow]:
        return [row for row in self.derived if row.role == "gap"]

    @property
    def unmatched(self) -> list[StatementRow]:
        """Rows with amounts that stand for no line of the form, and lie under none."""
        return [row for total in self.sides.values() for row in _unmatched_under(total)]

    @property
    def uncounted(self) -> list[StatementRow]:
        """Rows that belong to neither side, and are not memoranda."""
        return [row for row in self.aside if row.role != "memo"]


def _unmatched_under(row: StatementRow) -> Iterator[StatementRow]:
    for part in row.parts:
        if part.known_as:
            continue
        if part.parts or part.role == "total":
            yield from _unmatched_under(part)
        elif any(part.amounts):
            yield part
