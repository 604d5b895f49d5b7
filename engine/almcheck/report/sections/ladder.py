"""Turns a statement into the rows of a table: the form's lines down, its buckets across, and totals at the right.

The sections on liquidity, rate sensitivity and the other returns call this. Each row has a key, such as
"outflows.deposits" or "gap", by which a workbook's formulas refer to it and the page links to its accounts.
"""

import heapq
from collections.abc import Mapping, Sequence
from dataclasses import replace
from decimal import Decimal
from typing import Literal

from almcheck.model.messages import Message
from almcheck.model.results.statements import NON_SENSITIVE, BucketInfo, Ladder, Line, Statement
from almcheck.model.wording import exact_rupees, listed
from almcheck.report.labels import SIDES, qualified, translatable
from almcheck.report.origins import Figure, InStatement, OnDrawnForm, Origin, given
from almcheck.report.table import Cell, Column, Detail, Formula, GapChart, Row, RowStyle, Value, cell_of
from almcheck.report.tracing.rates import average, share_of

# The index of the first bucket's column, after the line's number and label.
_FIRST_BUCKET = 2
_ACCOUNTS_OF_A_SUM = 5
_AS_FILED = Message("These are the lender's own figures, as filed. No account stands behind them in this run.")
_TOTALS = {
    "assets": Message("Total assets"),
    "liabilities": Message("Total liabilities"),
    "inflows": Message("Total inflows"),
    "outflows": Message("Total outflows"),
}


class LadderRows:
    """Builds the rows of one statement. Each ends in its totals and then in `extra` columns.

    `address` is the statement's name in `explain --cell`. It is used only where accounts stand behind the figures.
    A statement that is drawn from another's flows is named by `drawn_as` instead.
    """

    def __init__(
        self,
        statement: Statement,
        extra: Sequence[Column] = (),
        address: str | None = None,
        drawn_as: Literal["dynamic_liquidity", "maturity_pattern"] | None = None,
    ) -> None:
        self._statement = statement
        self._address = address if statement.origin == "positions" else None
        self._drawn_as = drawn_as
        self._name = address or drawn_as
        self._buckets = statement.buckets
        self._extra = extra
        self._lines = {(line.side, line.id): line for line in statement.lines}
        every_bucket = list(range(len(self._buckets)))
        self._time_buckets = [index for index in every_bucket if self._buckets[index].id != NON_SENSITIVE]
        # The title of each column of totals, with the indexes of the buckets that it adds up.
        self._totals: dict[str, list[int]] = {}
        if self._time_buckets != every_bucket:
            self._totals[Message("Total sensitive")] = self._time_buckets
        self._totals[Message("Total")] = every_bucket

    def columns(self) -> list[Column]:
        titles = [*(bucket.label for bucket in self._buckets), *self._totals]
        figures = [Column(title, "money") for title in titles]
        return [Column(Message("No."), "code", 0.45), Column(Message("Item"), width=4.4), *figures, *self._extra]

    def side(self, side: str, total: Ladder) -> list[Row]:
        """A heading, the lines and their total, whose key is the side's name. One is added if the form has none."""
        lines = [line for line in self._statement.lines if line.side == side]
        leaves = [line for line in lines if not line.sums]
        own_total = self.own_total(side)
        rows = [Row([SIDES[side]], "heading")]
        rows += [self._line(line, is_side_total=line is own_total) for line in lines]
        if not own_total:
            cells = self._cells(side, "", _TOTALS[side], total)
            row = Row(cells, "total", key=side, adds=[_key(line) for line in leaves])
            rows.append(self._with_origins(row))
        return rows

    def own_total(self, side: str) -> Line | None:
        """The form's own line for the total of a side, if it has one."""
        lines = [line for line in self._statement.lines if line.side == side]
        leaf_ids = {line.id for line in lines if not line.sums}
        totals = [line for line in lines if line.sums and {leaf.id for leaf in self._leaves(line)} == leaf_ids]
        return totals[-1] if totals else None

    def gap(self, label: str, plus: str, minus: str) -> Row:
        """The row whose key is `plus`, less the row whose key is `minus`."""
        cells = self._cells("gap", "", label, self._statement.gap)
        return self._with_origins(Row(cells, "total", key="gap", adds=[plus], less=[minus]))

    def running(self, label: str, key: str, of: str, amounts: Ladder, style: RowStyle = "plain") -> Row:
        """The running total of the row whose key is `of`."""
        cells: list[Value | Cell] = ["", label]
        for column, bucket in enumerate(self._buckets, _FIRST_BUCKET):
            if bucket.id not in amounts:
                cells.append(None)
                continue
            formula = Formula("SUM({0}:{1})", [(of, _FIRST_BUCKET), (of, column)])
            cells.append(Cell(amounts[bucket.id], formula=formula, address=self._address_of(of, f"to_{bucket.id}")))
        origins = [
            self._origin(of, f"to_{bucket.id}", self._up_to(label, bucket), self._buckets[: index + 1])
            for index, bucket in enumerate(self._buckets)
        ]
        return Row(self._padded(cells), style, key=key, origins=[None, None, *origins])

    def ratio(self, label: str, of: str, over: str, values: Mapping[str, float | None], alerts: set[str]) -> Row:
        """One row as a per cent of another. `alerts` are the buckets in breach."""
        cells: list[Value | Cell] = ["", label]
        for column, bucket in enumerate(self._buckets, _FIRST_BUCKET):
            value = values.get(bucket.id)
            if value is None:
                cells.append(None)
                continue
            formula = Formula('IF({1}=0,"",100*{0}/{1})', [(of, column), (over, column)])
            address = self._address_of("gap", bucket.id if of == "gap" else f"to_{bucket.id}")
            cells.append(Cell(value, "percent", alert=bucket.id in alerts, formula=formula, address=address))
        span = "" if of == "gap" else "to_"
        origins = [
            share_of(f"{self._name}.gap.{span}{bucket.id}", f"{self._name}.outflows.{span}{bucket.id}")
            for bucket in self._buckets
        ]
        return Row(self._padded(cells), origins=[None, None, *origins])

    def running_totals(self, key: str, label: str, amounts: Ladder) -> list[Figure]:
        """Of the row with this key, where the statement does not print them."""
        figures = []
        for index in self._time_buckets:
            buckets = self._buckets[: index + 1]
            title = self._up_to(label, buckets[-1])
            origin = self._origin(key, f"to_{buckets[-1].id}", title, buckets)
            parts = [f"{self._name}.{key}.{bucket.id}" for bucket in buckets]
            total = sum((amounts[bucket.id] for bucket in buckets), Decimal())
            figures.append(Figure(title, total, "money", replace(origin, sums=parts)))
        return figures

    def chart(self, title: str) -> GapChart:
        buckets = [self._buckets[index] for index in self._time_buckets]
        return GapChart(
            title,
            labels=[bucket.label for bucket in buckets],
            gaps=[self._statement.gap[bucket.id] for bucket in buckets],
            cumulative=[self._statement.cumulative_gap[bucket.id] for bucket in buckets],
        )

    def _line(self, line: Line, *, is_side_total: bool) -> Row:
        key = line.side if is_side_total else _key(line)
        cells = self._cells(key, line.number, line.label, line.amounts, line)
        if self._extra:
            cells[-1] = line.modified_duration
        is_nil = not any(amount for leaf in self._leaves(line) for amount in leaf.amounts.values())
        row = Row(
            cells,
            _style(line, is_nil=is_nil),
            line.level,
            rules=[] if line.sums else line.rules,
            key=key,
            adds=[_key(self._lines[line.side, part]) for part in line.sums],
            unprinted=is_nil and not line.is_total,
        )
        return self._with_origins(row, line)

    def _with_origins(self, row: Row, line: Line | None = None) -> Row:
        """For a row that has an amount in each bucket, and then its totals."""
        key = str(row.key)
        label = row.cells[1]
        assert isinstance(label, str)
        origins: list[Origin | None] = [None, None]
        for column, bucket in enumerate(self._buckets, _FIRST_BUCKET):
            origin = self._origin(key, bucket.id, qualified(label, bucket.label), [bucket])
            detail = cell_of(row.cells[column]).detail
            origins.append(replace(origin, largest=detail.accounts) if detail else origin)
        for title, indexes in self._totals.items():
            buckets = [self._buckets[index] for index in indexes]
            origins.append(self._origin(key, f"to_{buckets[-1].id}", qualified(label, title), buckets))
        if self._extra and line:
            sensitive = [self._buckets[index].id for index in self._time_buckets]
            total = sum((line.amounts[bucket] for bucket in sensitive), Decimal())
            origins.append(average(f"{self._name}.{key}.to_{sensitive[-1]}", "duration", total, label))
        return replace(row, origins=origins)

    def _origin(self, key: str, span: str, title: str, buckets: Sequence[BucketInfo]) -> Origin:
        """`span` names the `buckets` as an address does."""
        address = f"{self._name}.{key}.{span}"
        if self._drawn_as:
            accounts = OnDrawnForm(self._drawn_as, key, [bucket.id for bucket in buckets])
            return Origin(accounts=accounts, address=address, title=title)
        if self._address:
            return Origin(accounts=InStatement(address), address=address, title=title)
        return replace(given(_AS_FILED), address=address, title=title)

    @staticmethod
    def _up_to(label: str, bucket: BucketInfo) -> str:
        return qualified(label, Message("all buckets to “{bucket}”", bucket=translatable(bucket.label)))

    def _cells(
        self, key: str, number: str, label: str, amounts: Ladder, line: Line | None = None
    ) -> list[Value | Cell]:
        values = [amounts[bucket.id] for bucket in self._buckets]
        cells: list[Value | Cell] = [number, label]
        for bucket, value in zip(self._buckets, values, strict=True):
            if value:
                detail = self._detail(line, bucket) if line else None
                cells.append(Cell(value, detail=detail, address=self._address_of(key, bucket.id)))
            else:
                cells.append(value)
        for indexes in self._totals.values():
            total = sum((values[index] for index in indexes), Decimal())
            formula = Formula("SUM({0}:{1})", [(key, _FIRST_BUCKET + indexes[0]), (key, _FIRST_BUCKET + indexes[-1])])
            address = self._address_of(key, f"to_{self._buckets[indexes[-1]].id}")
            cells.append(Cell(total, formula=formula, address=address if total else None))
        return self._padded(cells)

    def _address_of(self, key: str, bucket: str) -> str | None:
        return f"{self._address}.{key}.{bucket}" if self._address else None

    def _padded(self, cells: list[Value | Cell]) -> list[Value | Cell]:
        width = _FIRST_BUCKET + len(self._buckets) + len(self._totals) + len(self._extra)
        return cells + [None] * (width - len(cells))

    def _leaves(self, line: Line) -> list[Line]:
        """The lines that hold amounts of their own, and that this line adds up. Such a line is its own leaf."""
        if not line.sums:
            return [line]
        return [leaf for part in line.sums for leaf in self._leaves(self._lines[line.side, part])]

    def _detail(self, line: Line, bucket: BucketInfo) -> Detail:
        leaves = [leaf for leaf in self._leaves(line) if leaf.amounts[bucket.id]]
        accounts = [account for leaf in leaves for account in leaf.largest.get(bucket.id, [])]
        said = []
        if line.sums:
            accounts = heapq.nlargest(
                _ACCOUNTS_OF_A_SUM, accounts, key=lambda account: abs(account.amount or Decimal())
            )
            said.append(Message("The sum of {lines}.", lines=listed(translatable(leaf.label) for leaf in leaves)))
        rules = [account.rule for account in accounts if account.rule]
        if not line.sums:
            rules += line.rules
        exactly = Message("{clause}.", clause=exact_rupees(line.amounts[bucket.id]))
        return Detail(qualified(line.label, bucket.label), said, list(dict.fromkeys(rules)), accounts, exactly=exactly)


def _style(line: Line, *, is_nil: bool) -> RowStyle:
    if line.is_total:
        return "total"
    if line.sums:
        return "subtotal"
    return "quiet" if is_nil else "plain"


def _key(line: Line) -> str:
    return f"{line.side}.{line.id}"
